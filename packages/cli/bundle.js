// Bundles the command line from source. One small file starts far sooner than hundreds of modules.
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { join, resolve } from "node:path"
import { build } from "esbuild"

const root = resolve(import.meta.dirname, "../..")
const outdir = process.argv[2] ? resolve(process.argv[2]) : join(root, "packages/cli/dist")

const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"))

const noticeOf = (folder) => {
  const { name, version, license } = manifestOf(folder)
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry))
  if (!file) throw new Error(`${name} is in the bundle, but has no licence file to ship with it.`)
  return `${name} ${version} (${license})\n\n${readFileSync(join(folder, file), "utf8").trim()}\n`
}

if (!process.argv[2]) rmSync(outdir, { recursive: true, force: true })

const { metafile } = await build({
  absWorkingDir: root,
  entryPoints: { pagepace: "packages/cli/src/main.ts" },
  outdir,
  tsconfig: "tsconfig.base.json",
  bundle: true,
  splitting: true,
  minify: true,
  metafile: true,
  format: "esm",
  platform: "node",
  target: "node20",
  external: ["ioredis"],
  legalComments: "none",
  // The CommonJS packages in the bundle require Node's own modules.
  banner: {
    js: 'import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);'
  }
})

const bundledFolders = Object.values(metafile.outputs)
  .flatMap((output) => Object.keys(output.inputs))
  .flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [])
const notices = [...new Set(bundledFolders)].map((folder) => noticeOf(resolve(root, folder)))

writeFileSync(
  join(outdir, "THIRD-PARTY-NOTICES.txt"),
  notices.sort().join(`\n${"-".repeat(80)}\n\n`)
)
chmodSync(join(outdir, "pagepace.js"), 0o755)
