// Copies compiled modules, with their imports pointed elsewhere. Nothing else in them changes.
import { mkdirSync, writeFileSync } from "node:fs"
import { createRequire } from "node:module"
import { dirname, relative } from "node:path"

// `import` would first scan all of it for its exports, which takes seconds.
export const ts = createRequire(import.meta.url)("typescript")

export const write = (file, text) => {
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, text)
}

/** How the file `from` imports the file `to`. */
export const importPath = (from, to) =>
  relative(dirname(from), to)
    .replaceAll("\\", "/")
    .replace(/^(?!\.\.\/)/, "./")

const specifierOf = (node) => {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier
  if (ts.isImportTypeNode(node)) return node.argument.literal
  return node.expression?.kind === ts.SyntaxKind.ImportKeyword ? node.arguments[0] : undefined
}

/** The module's text, with each specifier in it replaced by `redirect(specifier)`. */
export const redirectImports = (text, redirect) => {
  const file = ts.createSourceFile("module.ts", text, ts.ScriptTarget.Latest)
  let [result, copied] = ["", 0]
  const visit = (node) => {
    const specifier = specifierOf(node)
    if (specifier && ts.isStringLiteral(specifier)) {
      result += `${text.slice(copied, specifier.getStart(file))}"${redirect(specifier.text)}"`
      copied = specifier.end
    }
    ts.forEachChild(node, visit)
  }
  visit(file)
  return result + text.slice(copied)
}
