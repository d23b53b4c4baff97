/** The files and the environment that a project's keys refer to. */
import { closeSync, openSync, readSync } from "node:fs"
import { resolve } from "node:path"
import { getSystemErrorMap } from "node:util"
import {
  type Context,
  decodeTextFile,
  FLAGS,
  type Given,
  makeContext,
  UsageError
} from "pagepace/internal"

const MOST_BYTES = 2 ** 20

/** Reads no further than the limit, as a path may lead to a pipe or to something endless. */
const readBytes = (path: string): Uint8Array => {
  const descriptor = openSync(path, "r")
  try {
    const bytes = new Uint8Array(MOST_BYTES + 1)
    for (let length = 0; ; ) {
      const added = readSync(descriptor, bytes, length, bytes.length - length, null)
      if (added === 0) return bytes.subarray(0, length)
      length += added
      if (length > MOST_BYTES) throw new Error("it is over 1 MB, which no project needs")
    }
  } finally {
    closeSync(descriptor)
  }
}

/** Throws a `UsageError`. */
export const readText = (path: string, name = path): string => {
  try {
    return decodeTextFile(readBytes(path), name)
  } catch (error) {
    if (error instanceof UsageError) throw error
    const { errno = 0, message } = error as NodeJS.ErrnoException
    const reason = getSystemErrorMap().get(errno)?.[1] ?? message
    throw new UsageError(`Cannot read ${path}: ${reason}. Check the path.`)
  }
}

/**
 * Checks the flags, and gives the context for a project in `folder`. A path in the file is relative
 * to that, and a path in a flag to the working directory. Throws a `UsageError`.
 */
export const contextFor = (folder: string, env: Context["env"], flags: Given): Context => {
  const contextWith = (locate: Context["locate"], spell: Context["spell"]): Context =>
    makeContext({ env, locate, spell, readText: (path) => readText(locate(path), path) })
  const inFlags = new Set<string>()
  const noting = contextWith(
    (path) => {
      inFlags.add(path)
      return resolve(path)
    },
    (flag) => `--${flag}`
  )
  for (const [flag, value] of Object.entries(flags)) {
    if (flag !== "prune") FLAGS[flag]?.takes.read(value, `--${flag}`, noting)
  }
  return contextWith(
    (path) => (inFlags.has(path) ? resolve(path) : resolve(folder, path)),
    (flag) => flag
  )
}
