// Bundles the command line from source, into dist or the folder given as an argument.
// One file starts far sooner than hundreds of modules, and what is behind an `import()` in the
// source still runs only when a command asks for it.
import { spawnSync } from "node:child_process"
import * as fs from "node:fs"
import { join, resolve } from "node:path"
import { build } from "esbuild"
import { onEffect4, writeNotices } from "../../scripts/bundling.js"

const here = import.meta.dirname
const root = resolve(here, "../..")
const outdir = resolve(process.argv[2] ?? join(here, "dist"))
const launcher = join(outdir, "pagepace.js")

const bundle = () =>
  build({
    absWorkingDir: root,
    entryPoints: [join(here, "src/main.ts")],
    outfile: join(outdir, "bundle.js"),
    tsconfig: "tsconfig.base.json",
    // A page costs less CPU on Effect 4.
    plugins: [onEffect4],
    bundle: true,
    minify: true,
    metafile: true,
    format: "cjs",
    platform: "node",
    target: "node20",
    // The launcher gives the bundle a `require`, and no `import()`.
    supported: { "dynamic-import": false },
    // Drivers load only when they are used, and libsql is native code.
    // The CSV parser for browsers is never loaded under Node.
    external: ["ioredis", "libsql", "pg", "csv-parse/browser/*"],
    legalComments: "none"
  })

const writeLauncher = () => {
  fs.copyFileSync(join(here, "launcher.cjs"), launcher)
  fs.chmodSync(launcher, 0o755)
  fs.writeFileSync(join(outdir, "package.json"), '{ "type": "commonjs" }\n')
}

/** V8 compiles a function at its first call, so a small job runs first. Failure only costs speed. */
const writeBytecode = () => {
  // Bytecode is valid only under the V8 flags that it was saved with: those of a fresh process.
  const trial = `
    require("node:v8").setFlagsFromString = () => {}
    const { script, bytecodePath } = require(process.argv[1])
    process.on("exit", () => require("node:fs").writeFileSync(bytecodePath, script.createCachedData()))`
  const job = ["demo", "--items=100", "--quiet"]
  spawnSync(process.execPath, ["-e", trial, launcher, ...job], { timeout: 30_000 })
}

// V8 tells stale bytecode only by the source's length.
if (!process.argv[2]) fs.rmSync(outdir, { recursive: true, force: true })
writeNotices((await bundle()).metafile, outdir)
writeLauncher()
writeBytecode()
