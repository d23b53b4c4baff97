// For the two bundles that carry an Effect of their own: the command, and `pagepace/promise`.
import { readdirSync, readFileSync, writeFileSync } from "node:fs"
import { join, resolve } from "node:path"
import { resolveOnEffect4, root } from "./resolve.js"

/** An esbuild plugin that builds the source on Effect 4. */
export const onEffect4 = {
  name: "effect4",
  setup(build) {
    build.onResolve({ filter: /^(\.|effect|@effect\/|pagepace)/ }, ({ path, importer, kind }) => {
      if (!importer.endsWith(".ts")) return undefined
      const target = resolveOnEffect4(path, importer)
      if (!target) return undefined
      const specifier = target.endsWith(".ts") ? target : target.replace("effect", "effect4")
      // esbuild's own resolver also tells which files are free of side effects.
      return build.resolve(specifier, { kind, resolveDir: root })
    })
  }
}

const noticeOf = (folder) => {
  const read = (file) => readFileSync(join(folder, file), "utf8")
  const { name, version, license } = JSON.parse(read("package.json"))
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry))
  if (!file) throw new Error(`${name} is in the bundle, but has no licence file to ship with it.`)
  return `${name} ${version} (${license})\n\n${read(file).trim()}\n`
}

/** Writes the licences of the packages that are in a bundle. */
export const writeNotices = (metafile, outdir) => {
  const folders = Object.values(metafile.outputs)
    .flatMap((output) => Object.keys(output.inputs))
    .flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [])
  const notices = [...new Set(folders)].map((folder) => noticeOf(resolve(root, folder))).sort()
  writeFileSync(join(outdir, "THIRD-PARTY-NOTICES.txt"), notices.join(`\n${"-".repeat(80)}\n\n`))
}
