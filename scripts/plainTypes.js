// Declarations for `pagepace/promise`, which must compile with no Effect installed. They are the
// compiler's own, less every statement that the entries do not reach.
import { join, relative } from "node:path"
import { importPath, redirectImports, ts, write } from "./imports.js"
import { root, sources } from "./resolve.js"

const packages = join(root, "packages")

const declarationOf = (source) => source.replace(/([\\/])src([\\/].*)\.ts$/, "$1dist$2.d.ts")

/** Holds plain types under Effect's names, for the few that a promise's types mention. */
const standIns = join(packages, "node/dist/promise/plainEffect.d.ts")

const resolve = (specifier, importer) => {
  if (specifier.startsWith(".")) return join(importer, "..", specifier.replace(/js$/, "d.ts"))
  if (/^@?effect\//.test(specifier)) return importer === standIns ? undefined : standIns
  return sources.has(specifier) ? declarationOf(sources.get(specifier)) : undefined
}

const programOf = (files) => {
  const options = { noLib: true, types: [], module: ts.ModuleKind.ESNext }
  const host = ts.createCompilerHost(options)
  host.resolveModuleNames = (names, importer) =>
    names.map((name) => resolve(name, importer)).map((file) => file && { resolvedFileName: file })
  return ts.createProgram(files, options, host)
}

/** The statement that holds a node, or the one name among the braces of an import or export. */
const partOf = (node) =>
  ts.findAncestor(
    node,
    (one) => ts.isImportOrExportSpecifier(one) || (one.parent && ts.isSourceFile(one.parent))
  )

/** The parts that the files' exports depend on. */
const reachedFrom = (program, files) => {
  const checker = program.getTypeChecker()
  const reached = new Set()
  const reach = (symbol) => {
    for (const part of symbol?.declarations?.map(partOf) ?? []) if (part) reached.add(part)
    if (symbol?.flags & ts.SymbolFlags.Alias) reach(checker.getImmediateAliasedSymbol(symbol))
  }
  const visit = (node) => {
    if (ts.isIdentifier(node)) reach(checker.getSymbolAtLocation(node))
    ts.forEachChild(node, visit)
  }
  const reachExports = (module) => {
    for (const symbol of checker.getExportsOfModule(module)) {
      reach(symbol)
      const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
      if (target.declarations?.some(ts.isSourceFile)) reachExports(target)
    }
  }
  for (const file of files) reachExports(checker.getSymbolAtLocation(program.getSourceFile(file)))
  for (const part of reached) visit(part)
  return reached
}

const textOf = (statement, reached) => {
  const list = statement.importClause?.namedBindings ?? statement.exportClause
  if (!list?.elements) {
    const passesOn = ts.isExportDeclaration(statement) && !list
    return passesOn || reached.has(statement) ? statement.getFullText() : ""
  }
  const names = list.elements.filter((name) => reached.has(name)).map((name) => name.getText())
  return names.length === 0
    ? ""
    : statement.getFullText().replace(list.getText(), `{ ${names.join(", ")} }`)
}

/** Writes the declarations of the source files into a folder, and gives where each is. */
export const writePlainTypes = (entries, folder) => {
  const files = entries.map(declarationOf)
  const program = programOf(files)
  const reached = reachedFrom(program, files)
  const shipped = (file) => join(folder, relative(packages, file))
  const pending = new Set(files)
  for (const file of pending) {
    const { statements } = program.getSourceFile(file)
    const text = `${statements.map((one) => textOf(one, reached)).join("")}\nexport {}\n`
    const redirect = (specifier) => {
      const target = resolve(specifier, file)
      if (!target) return specifier
      pending.add(target)
      return importPath(shipped(file), shipped(target).replace(/d\.ts$/, "js"))
    }
    write(shipped(file), redirectImports(text, redirect))
  }
  return files.map(shipped)
}
