/**
 * From a body's bytes to its text. Labels are often wrong, so the bytes have the first word.
 */
const UTF8 = "utf-8"
const utf8 = new TextDecoder(UTF8, { fatal: true })

/** What a byte-order mark or UTF-16's padding shows. */
const shownByStart = (bytes: Uint8Array): string | undefined => {
  const first = bytes[0]
  const second = bytes[1]
  if (first === 0xef && second === 0xbb) return UTF8
  if (first === 0xff && second === 0xfe) return "utf-16le"
  if (first === 0xfe && second === 0xff) return "utf-16be"
  // JSON starts with an ASCII character, which UTF-16 pads with a zero.
  if (first === 0 && second) return "utf-16be"
  return first && second === 0 ? "utf-16le" : undefined
}

const named = (label: string | undefined): string => {
  if (!label || /utf-?8|ascii/i.test(label)) return UTF8
  try {
    return new TextDecoder(label).encoding
  } catch {
    return UTF8
  }
}

/** XML names its own charset, which outranks a UTF-8 that the server adds to every type. */
const declaredFor = (bytes: Uint8Array, contentType = ""): string => {
  const byServer = named(/charset\s*=\s*["']?([\w:.-]+)/i.exec(contentType)?.[1])
  if (byServer !== UTF8 || bytes.find((byte) => byte > 0x20) !== 0x3c) return byServer
  const start = String.fromCharCode(...bytes.subarray(0, 200))
  return named(/^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w:.-]+)/.exec(start)?.[1])
}

/** One character of these charsets can by chance be a valid two bytes of UTF-8. */
const DOUBLE_BYTE = /^(gb|big5|euc|shift)/
const SURELY_UTF8 = /[\u0800-\u{10ffff}]|[A-Za-z]\P{ASCII}|\P{ASCII}[A-Za-z]|\P{ASCII}{4}/u

/** Text in another charset is hardly ever valid UTF-8. The bytes may end within a character. */
const isUtf8Despite = (declared: string, bytes: Uint8Array, isWhole: boolean): boolean => {
  if (declared === "iso-2022-jp" && bytes.includes(0x1b)) return false
  try {
    const text = new TextDecoder(UTF8, { fatal: true }).decode(bytes, { stream: !isWhole })
    return !DOUBLE_BYTE.test(declared) || SURELY_UTF8.test(text)
  } catch {
    return false
  }
}

/** The charset of a body: what its bytes show, else what is declared, else UTF-8. */
export const charsetOf = (
  bytes: Uint8Array,
  contentType: string | undefined,
  isWhole = true
): string => {
  const shown = shownByStart(bytes)
  if (shown) return shown
  const declared = declaredFor(bytes, contentType)
  return declared === UTF8 || isUtf8Despite(declared, bytes, isWhole) ? UTF8 : declared
}

/** The text, without a byte-order mark. Throws on bytes that the charset does not allow. */
export const decodeText = (bytes: Uint8Array, charset: string): string => {
  if (charset === UTF8) return utf8.decode(bytes)
  // Outside streaming mode, some Node versions misread windows-1252's 0x80 to 0x9F.
  const decoder = new TextDecoder(charset, { fatal: true })
  return decoder.decode(bytes, { stream: true }) + decoder.decode()
}

/** Whether bytes that `decodeText` refuses only lack the rest of their last character. */
export const endsWithinCharacter = (bytes: Uint8Array, charset: string): boolean => {
  try {
    new TextDecoder(charset, { fatal: true }).decode(bytes, { stream: true })
    return true
  } catch {
    return false
  }
}

/** Like `decodeText`, for a body that arrives in chunks. Call `decode()` with none at its end. */
export interface ChunkDecoder {
  readonly charset: () => string
  readonly decode: (chunk?: Uint8Array) => string
}

/** Such a byte reads the same in every charset but UTF-16. */
const isPlain = (byte: number): boolean => byte > 0 && byte < 0x80 && byte !== 0x1b

/** The charset is chosen at the first character that would differ by it. */
export const makeTextDecoder = (contentType: string | undefined): ChunkDecoder => {
  let decoder: TextDecoder | undefined
  let held = new Uint8Array()
  let isStart = true
  return {
    charset: () => decoder?.encoding ?? UTF8,
    decode: (chunk) => {
      const stream = chunk !== undefined
      if (decoder) return decoder.decode(chunk, { stream })
      const bytes = new Uint8Array(held.length + (chunk?.length ?? 0))
      bytes.set(held)
      bytes.set(chunk ?? [], held.length)
      const firstOdd = bytes.findIndex((byte) => !isPlain(byte))
      const mayBeCut = firstOdd >= 0 && firstOdd > bytes.length - 4 && bytes.at(-1) !== 0x0a
      const waits = stream && (mayBeCut || (isStart && bytes.length < 2))
      held = waits ? bytes : new Uint8Array()
      if (waits) return ""
      isStart = false
      if (firstOdd < 0) return utf8.decode(bytes)
      decoder = new TextDecoder(charsetOf(bytes, contentType, !stream), { fatal: true })
      return decoder.decode(bytes, { stream })
    }
  }
}
