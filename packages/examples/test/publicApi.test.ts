/**
 * Keeps api.txt, the listing of all that is exported, in step with the built declarations.
 * After a change that is meant, run `npx vitest run publicApi --update`.
 */
import { resolve } from "node:path"
import ts from "typescript"
import { expect, it } from "vitest"
import base from "../../../tsconfig.base.json" with { type: "json" }
import { NAMES } from "../../node/src/promise/decode.js"

const root = resolve(import.meta.dirname, "../../..")
// As the compiler emitted them. `pagepace/effect4` is the same source, and has a test of its own.
const entries = Object.entries(base.compilerOptions.paths)
  .filter(([name]) => name !== "pagepace/internal")
  .map(([name, [source]]) => [name, resolve(root, source.replace(/src(.*)\.ts$/, "dist$1.d.ts"))])

const program = ts.createProgram(
  entries.map(([, file]) => file),
  { module: ts.ModuleKind.NodeNext, strict: true, types: [] }
)
const checker = program.getTypeChecker()
const printer = ts.createPrinter({ removeComments: true })

const target = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
const isModule = (symbol) => symbol.declarations?.some(ts.isSourceFile)
const isOurs = (symbol) =>
  symbol.declarations?.every((node) => !node.getSourceFile().fileName.includes("node_modules"))
const isTopLevel = (node) => ts.isSourceFile(node.parent) || ts.isVariableDeclaration(node)

const exportsOf = (module, prefix) =>
  checker
    .getExportsOfModule(module)
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((alias) => {
      const [name, symbol] = [prefix + alias.name, target(alias)]
      return isModule(symbol) ? exportsOf(symbol, `${name}.`) : [[symbol, name]]
    })

const exported = entries.flatMap(([name, file]) =>
  exportsOf(checker.getSymbolAtLocation(program.getSourceFile(file)), `${name}: `)
)

/** The exports, and the types that they mention without exporting them: those are promised too. */
const reachable = new Map(exported)
for (const [symbol, name] of reachable) {
  const visit = (node) => {
    const mentioned = ts.isIdentifier(node) && checker.getSymbolAtLocation(node)
    const found = mentioned && target(mentioned)
    if (found && isOurs(found) && !isModule(found) && found.declarations.every(isTopLevel)) {
      if (!reachable.has(found))
        reachable.set(found, `${found.name} via ${name.split(" via ").at(-1)}`)
    }
    ts.forEachChild(node, visit)
  }
  symbol.declarations.forEach(visit)
}

const textOf = (symbol) =>
  symbol.declarations
    .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
    .join("\n")
    .replace(/^(export )?(declare )?/gm, "")
    .replace(/import\("[^"]+"\)\./g, "")
    // What Effect generates for each tagged error says nothing but its tag.
    .replace(/new <A extends Record<string, any>[\s\S]*?_tag: ("\w+");[\s\S]*$/, "TaggedError<$1>")

it("matches the committed listing", async () => {
  const listing = [...exported, ...[...reachable].slice(new Map(exported).size)].map(
    ([symbol, name]) => `// ${name}\n${textOf(symbol)}\n`
  )
  await expect(listing.join("\n")).toMatchFileSnapshot(resolve(root, "api.txt"))
})

it("documents every export", () => {
  const bare = exported.filter(([symbol]) => symbol.getDocumentationComment(checker).length === 0)
  expect(exported.length).toBeGreaterThan(50)
  expect(bare.map(([, name]) => name)).toEqual([])
})

it("has no any in a public type", () => {
  const loose = [...reachable].filter(([symbol]) => /\bany\b/.test(textOf(symbol)))
  expect(loose.map(([, name]) => name)).toEqual([])
})

it.each([
  ["ClientOptions", NAMES.client],
  ["OAuthOptions", NAMES.oauth],
  ["ResourceOptions", NAMES.resource],
  ["SyncOptions", NAMES.sync],
  ["EachOptions", NAMES.each],
  ["WithOptions", NAMES.with]
])("has a row in the table of options for each field of %s, and no other", (type, names) => {
  const [symbol] = exported.find(([, name]) => name === `pagepace/promise: ${type}`)
  const fields = checker.getDeclaredTypeOfSymbol(symbol).getProperties()
  expect(fields.map(({ name }) => name).sort()).toEqual(names.toSorted())
})
