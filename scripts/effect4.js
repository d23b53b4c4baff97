// Makes `pagepace/effect4` from what the compiler emitted for Effect 4. The compiler leaves each
// import as it was written, so here it is pointed at the module that it was checked against.
import { readFileSync } from "node:fs"
import { join, relative } from "node:path"
import { importPath, redirectImports, write } from "./imports.js"
import { resolveOnEffect4, root } from "./resolve.js"

const packages = join(root, "packages")

const inFolder = (folder, source) =>
  join(packages, "effect4", folder, relative(packages, source)).replace(/\.ts$/, "")

/** Where the compiler put a source file, without the extension. */
export const compiledFrom = (source) => inFolder(".cache/compiled", source)

/** Where a source file ships, without the extension. */
export const shippedFrom = (source) => inFolder("dist", source)

/** Ships the given source files, and all that they import. */
export const linkEffect4 = (entries) => {
  const reached = new Set(entries)
  for (const source of reached) {
    const redirect = (specifier) => {
      const target = resolveOnEffect4(specifier, source)
      if (!target?.endsWith(".ts")) return target ?? specifier
      reached.add(target)
      return importPath(shippedFrom(source), `${shippedFrom(target)}.js`)
    }
    for (const extension of [".js", ".d.ts"]) {
      const text = readFileSync(compiledFrom(source) + extension, "utf8")
      write(shippedFrom(source) + extension, redirectImports(text, redirect))
    }
  }
}
