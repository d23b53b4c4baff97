// Writes the files that package.json's `exports` name.
//
// Beside the wrong Effect, Node fails to find a module before it runs a line of ours, and says
// which file imported it. So each entry first imports a file whose path tells what to do. A check
// that ran would need a top-level `await`, and then nothing could `require` the library.
import { join } from "node:path"
import { importPath, write } from "./imports.js"

const effects = {
  3: { other: 4, onlyItHas: ["effect/Either", "@effect/platform/HttpMethod"] },
  4: { other: 3, onlyItHas: ["effect/Result"] }
}

/** `rightName` is the entry to import on the other Effect. */
export const writeEntry = ({ file, module, effect, folder, rightName }) => {
  const { other, onlyItHas } = effects[effect]
  const check = join(folder, `needs-effect-${effect}/on-effect-${other}-import`, `${rightName}.js`)
  const advice = `// This entry needs Effect ${effect}. On Effect ${other}, import "${rightName}".`
  write(check, onlyItHas.map((name) => `import "${name}" ${advice}\n`).join(""))
  const exports = `export * from "${importPath(file, module)}"\n`
  write(file, `import "${importPath(file, check)}"\n${exports}`)
  write(file.replace(/\.js$/, ".d.ts"), exports)
}
