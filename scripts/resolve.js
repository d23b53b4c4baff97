// Where an import leads in the Effect 4 build. The build and the tests ask here, and
// packages/effect4/tsconfig.json says the same to the compiler.
import { existsSync, readFileSync } from "node:fs"
import { dirname, join, resolve } from "node:path"

export const root = resolve(import.meta.dirname, "..")

const { paths } = JSON.parse(readFileSync(join(root, "tsconfig.base.json"), "utf8")).compilerOptions

/** The source file of each of our own entries, by the name that it is imported under. */
export const sources = new Map(
  Object.entries(paths).map(([name, [file]]) => [name, join(root, file)])
)

const renames = join(root, "packages/core/src/compat/effect4")

/**
 * Gives the path of a source file, or a name such as `effect/Stream` that means Effect 4's own
 * module. Any other package gives nothing.
 */
export const resolveOnEffect4 = (specifier, importer) => {
  if (specifier.startsWith(".")) {
    const base = resolve(dirname(importer), specifier).replace(/\.js$/, "")
    return [`${base}.effect4.ts`, `${base}.ts`].find(existsSync)
  }
  if (/^effect4(\/|$)/.test(specifier)) return specifier.replace("effect4", "effect")
  const module = /^effect\/(.+)/.exec(specifier.replace("@effect/platform/", "effect/http/"))?.[1]
  if (!module) return sources.get(specifier)
  const renamed = join(renames, `${module}.ts`)
  return existsSync(renamed) ? renamed : `effect/${module}`
}
