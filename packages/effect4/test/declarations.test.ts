/** The built declarations, as a program on Effect 4 sees them. */
import { resolve } from "node:path"
import ts from "typescript"
import { expect, it } from "vitest"
import manifest from "../../../package.json" with { type: "json" }

const root = resolve(import.meta.dirname, "../../..")
const subpaths = Object.keys(manifest.exports).filter((path) => path.startsWith("./effect4"))
const fileOf = (path) => resolve(root, manifest.exports[path].replace(/js$/, "d.ts"))

const programOf = (paths) =>
  ts.createProgram(paths.map(fileOf), {
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    strict: true,
    types: ["node"]
  })

const program = programOf(subpaths)
const checker = program.getTypeChecker()
const isOurs = ({ fileName }) => !fileName.includes("node_modules")

/** Every exported name, with its symbol. */
const exportsOf = (within, paths) => {
  const types = within.getTypeChecker()
  const inside = (module, prefix) =>
    types.getExportsOfModule(module).flatMap((alias) => {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? types.getAliasedSymbol(alias) : alias
      const name = `${prefix}.${alias.name}`
      return symbol.declarations?.some(ts.isSourceFile) ? inside(symbol, name) : [[name, symbol]]
    })
  return paths.flatMap((path) =>
    inside(
      types.getSymbolAtLocation(within.getSourceFile(fileOf(path))),
      path.replace("/effect4", "")
    )
  )
}

it("compile against Effect 4, and reach no other Effect", () => {
  const problems = program
    .getSourceFiles()
    .filter(isOurs)
    .flatMap((file) => program.getSemanticDiagnostics(file))
    .map(
      ({ file, messageText }) =>
        `${file.fileName}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`
    )
  expect(problems).toEqual([])
  const effects = program
    .getSourceFiles()
    .flatMap(({ fileName }) => /effect[@+][^/.]+/.exec(fileName)?.[0] ?? [])
  expect(new Set(effects)).toEqual(new Set(["effect@4"]))
})

it("export what those for Effect 3 do", () => {
  const paths3 = subpaths.map((path) => path.replace("/effect4", ""))
  const names = (exported) => exported.map(([name]) => name).sort()
  expect(names(exportsOf(program, subpaths))).toEqual(names(exportsOf(programOf(paths3), paths3)))
})

it("have no any in what the exports reach", () => {
  const reached = new Map(exportsOf(program, subpaths).map(([name, symbol]) => [symbol, name]))
  const loose = new Set()
  for (const [symbol, name] of reached) {
    const visit = (node) => {
      // Effect's own bound on the fields of an error.
      if (node.getText() === "A extends Record<string, any> = {}") return
      if (node.kind === ts.SyntaxKind.AnyKeyword) loose.add(name)
      const mentioned = ts.isIdentifier(node) && checker.getSymbolAtLocation(node)
      const found =
        mentioned?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(mentioned) : mentioned
      const isInside = found?.declarations?.every(
        (one) => isOurs(one.getSourceFile()) && !ts.isSourceFile(one)
      )
      if (isInside && !reached.has(found)) reached.set(found, name)
      ts.forEachChild(node, visit)
    }
    symbol.declarations.forEach(visit)
  }
  expect(reached.size).toBeGreaterThan(500)
  expect([...loose]).toEqual([])
})
