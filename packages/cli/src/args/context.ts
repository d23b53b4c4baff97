import { readFileSync } from "node:fs"
import { type Context, decodeTextFile, FLAGS, makeContext, UsageError } from "pagepace/internal"
import { describeSystemError } from "../systemError.js"

const STDIN = 0

const readBytes = (path: string): Uint8Array => {
  try {
    return readFileSync(path === "-" ? STDIN : path)
  } catch (error) {
    throw new UsageError(`Cannot read ${path}: ${describeSystemError(error)}. Check the path.`)
  }
}

/** This process, as the library's flags see it. It knows every secret that has been filled in. */
export const context: Context = makeContext({
  env: process.env,
  locate: (path) => path,
  readText: (path) => decodeTextFile(readBytes(path), path === "-" ? "the standard input" : path),
  spell: (flag) => (FLAGS[flag]?.short ? `-${FLAGS[flag].short}` : `--${flag}`)
})
