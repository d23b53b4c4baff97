/** Runs tests that are written for Effect 3 on Effect 4. */
import { join } from "node:path"
import { resolveOnEffect4, root } from "../../../../scripts/resolve.js"

/** What only tests import. */
const standIns = {
  effect: "effect.ts",
  "@effect/platform": "platform.ts",
  "@effect/platform-node/NodeHttpClient": "NodeHttpClient.ts",
  "@effect/vitest": "vitest.ts"
}

export const effect4Plugin = {
  name: "effect4",
  enforce: "pre",
  resolveId(specifier: string, importer?: string) {
    if (!importer) return undefined
    // This is only fast-check, which Effect 4 no longer exports.
    if (specifier === "effect/FastCheck") return this.resolve(specifier, join(root, "package.json"))
    if (specifier in standIns) return join(import.meta.dirname, standIns[specifier])
    const target = resolveOnEffect4(specifier, importer)
    if (!target?.startsWith("effect")) return target
    return this.resolve(target, join(root, "packages/effect4/package.json"))
  }
}
