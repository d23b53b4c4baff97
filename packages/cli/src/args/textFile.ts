import { readFileSync } from "node:fs"
import { describeSystemError } from "../systemError.js"
import { UsageError } from "../UsageError.js"

const STDIN = 0

/** Without a byte-order mark, UTF-16 shows in the zero byte beside its first, ASCII character. */
const encodingOf = ([first, second]: Uint8Array) => {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le"
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be"
  return "utf-8"
}

const decode = (bytes: Uint8Array, name: string) => {
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, "\n")
  const wasWritten = Buffer.from(bytes).includes("\ufffd")
  const badAt = text.search(wasWritten ? /\0/ : /[\0\ufffd]/)
  if (badAt === -1) return text
  const line = text.slice(0, badAt).split("\n").length
  throw new UsageError(`Line ${line} of ${name} is not UTF-8 or UTF-16 text. Save it as UTF-8.`)
}

const readBytes = (path: string) => {
  try {
    return readFileSync(path === "-" ? STDIN : path)
  } catch (error) {
    throw new UsageError(`Cannot read ${path}: ${describeSystemError(error)}. Check the path.`)
  }
}

/** Reads a file (`-` is stdin) as people save it, and gives its text with `\n` line ends. */
export const readTextFile = (path: string): string => {
  const name = path === "-" ? "the standard input" : path
  const text = decode(readBytes(path), name)
    // Joined files keep a mark each; DOS editors end a file with Ctrl-Z.
    .replace(/^\ufeff+/gm, "")
    .replace(/\p{Cc}(?<!\s)\s*$/u, "")
  if (text.trim() === "") throw new UsageError(`Nothing is in ${name}. Fill it, or leave it out.`)
  return text
}
