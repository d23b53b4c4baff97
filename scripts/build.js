// The part of `npm run build` that follows the compiler: every entry of the library.
import { readFileSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { buildSync } from "esbuild"
import { linkEffect4, shippedFrom } from "./effect4.js"
import { writeEntry } from "./entries.js"
import { bundlePromiseApi } from "./promise.js"
import { root, sources } from "./resolve.js"

const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"))
const folders = { 3: join(root, "dist"), 4: join(root, "packages/effect4/dist") }

for (const folder of Object.values(folders)) rmSync(folder, { recursive: true, force: true })

/** Such as `/node`, and the empty text for the main entry. */
const subpaths = Object.keys(exports)
  .filter((path) => path.startsWith("./effect4"))
  .map((path) => path.slice("./effect4".length))

linkEffect4(subpaths.map((subpath) => sources.get(`pagepace${subpath}`)))

for (const subpath of subpaths) {
  const source = sources.get(`pagepace${subpath}`)
  writeEntry({
    effect: 3,
    folder: folders[3],
    file: join(root, exports[`.${subpath}`]),
    module: source.replace(/src([\\/]\w+)\.ts$/, "dist$1.js"),
    rightName: `pagepace/effect4${subpath}`
  })
  writeEntry({
    effect: 4,
    folder: folders[4],
    file: join(root, exports[`./effect4${subpath}`]),
    module: `${shippedFrom(source)}.js`,
    rightName: `pagepace${subpath}`
  })
}
// Bundled first: in an install from git, no link lets one of our packages import another.
const [schemaModule] = buildSync({
  absWorkingDir: root,
  entryPoints: ["packages/sync/src/project/file/schema.ts"],
  tsconfig: "tsconfig.base.json",
  bundle: true,
  format: "esm",
  platform: "node",
  write: false
}).outputFiles
const { jsonSchema } = await import(`data:text/javascript,${encodeURIComponent(schemaModule.text)}`)
writeFileSync(join(folders[3], "project.schema.json"), `${JSON.stringify(jsonSchema(), null, 2)}\n`)
await bundlePromiseApi(join(folders[3], "promise"))
