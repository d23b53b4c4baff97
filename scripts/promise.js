// Makes `pagepace/promise`. It carries an Effect of its own, so that it needs none from the user.
// That is Effect 3, since programs on Effect 3 may run the effects in an error's `response`.
import { copyFileSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { build } from "esbuild"
import { writeNotices } from "./bundling.js"
import { importPath, write } from "./imports.js"
import { writePlainTypes } from "./plainTypes.js"
import { root } from "./resolve.js"

const { dependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"))

const entryPoints = {
  index: join(root, "packages/node/src/promise.ts"),
  onFetch: join(root, "packages/node/src/promiseOnFetch.ts"),
  testing: join(root, "packages/testing/src/promise.ts")
}

const outside = {
  name: "outside",
  setup(build) {
    // The application's own Effect, which alone can read the values that it made.
    build.onResolve({ filter: /^effect\// }, ({ kind }) =>
      kind === "dynamic-import" ? { external: true } : undefined
    )
    build.onResolve({ filter: /\/GlobalValue(\.js)?$/ }, () => ({
      path: join(import.meta.dirname, "privateGlobals.js"),
      sideEffects: false
    }))
    build.onResolve({ filter: /^ioredis$/ }, () => ({
      path: join(import.meta.dirname, "unbundledRedis.js")
    }))
    // It must run before undici, and a bundle's own code runs after all that it imports.
    build.onResolve({ filter: /requireInBundles/ }, () => ({
      path: "./requireInBundles.js",
      external: true
    }))
  }
}

export const bundlePromiseApi = async (outdir) => {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints,
    outdir,
    chunkNames: "chunk-[hash]",
    tsconfig: "tsconfig.base.json",
    plugins: [outside],
    external: [...Object.keys(dependencies), "node:*"],
    bundle: true,
    splitting: true,
    metafile: true,
    format: "esm",
    platform: "neutral",
    mainFields: ["module", "main"],
    target: "es2022",
    // Stack traces keep their names. Effect's comments would double the size.
    minifyWhitespace: true,
    lineLimit: 200,
    legalComments: "none"
  })
  writeNotices(metafile, outdir)
  copyFileSync(
    join(root, "packages/node/dist/transport/requireInBundles.js"),
    join(outdir, "requireInBundles.js")
  )

  const typed = ["index", "testing"]
  const declarations = writePlainTypes(
    typed.map((name) => entryPoints[name]),
    join(outdir, "types")
  )
  for (const [index, name] of typed.entries()) {
    const file = join(outdir, `${name}.d.ts`)
    write(
      file,
      `export * from "${importPath(file, declarations[index].replace(/d\.ts$/, "js"))}"\n`
    )
  }
}
