import { UsageError } from "./UsageError.js"

/** Without a byte-order mark, UTF-16 shows in the zero byte beside its first, ASCII character. */
const encodingOf = ([first, second]: Uint8Array): string => {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le"
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be"
  return "utf-8"
}

/** Whether the replacement character was written as such, and is no sign of a wrong encoding. */
const holdsReplacement = (bytes: Uint8Array): boolean =>
  bytes.some((byte, at) => byte === 0xef && bytes[at + 1] === 0xbf && bytes[at + 2] === 0xbd)

const decode = (bytes: Uint8Array, name: string): string => {
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, "\n")
  const badAt = text.search(holdsReplacement(bytes) ? /\0/ : /[\0\ufffd]/)
  if (badAt === -1) return text
  const line = text.slice(0, badAt).split("\n").length
  throw new UsageError(`Line ${line} of ${name} is not UTF-8 or UTF-16 text. Save it as UTF-8.`)
}

/** The text of a file as people save it, with `\n` line ends. Throws a `UsageError`. */
export const decodeTextFile = (bytes: Uint8Array, name: string): string => {
  const text = decode(bytes, name)
    // Joined files keep a mark each; DOS editors end a file with Ctrl-Z.
    .replace(/^\ufeff+/gm, "")
    .replace(/\p{Cc}(?<!\s)\s*$/u, "")
  if (text.trim() === "") throw new UsageError(`Nothing is in ${name}. Fill it, or leave it out.`)
  return text
}
