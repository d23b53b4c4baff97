const utf8 = new TextDecoder("utf-8", { fatal: true })

/** The charset of a body: what its first bytes show, else what is declared, else UTF-8. */
export const charsetOf = (start: Uint8Array, contentType: string | undefined): string => {
  const first = start[0]
  const second = start[1]
  if (first === 0xef && second === 0xbb) return "utf-8"
  if (first === 0xff && second === 0xfe) return "utf-16le"
  if (first === 0xfe && second === 0xff) return "utf-16be"
  // JSON starts with an ASCII character, which UTF-16 pads with a zero.
  if (first === 0 && second) return "utf-16be"
  if (first && second === 0) return "utf-16le"
  const declared = contentType && /charset\s*=\s*["']?([\w:.-]+)/i.exec(contentType)?.[1]
  return declared && !/utf-?8|ascii/i.test(declared) && isKnown(declared) ? declared : "utf-8"
}

/** The text, without a byte-order mark. Throws on bytes that the charset does not allow. */
export const decodeText = (bytes: Uint8Array, charset: string): string => {
  if (charset === "utf-8") return utf8.decode(bytes)
  // Outside streaming mode, some Node versions misread windows-1252's 0x80 to 0x9F.
  const decoder = new TextDecoder(charset, { fatal: true })
  return decoder.decode(bytes, { stream: true }) + decoder.decode()
}

/** Like `decodeText`, for a body that arrives in chunks. Call `decode()` with none at its end. */
export const makeTextDecoder = (contentType: string | undefined) => {
  let decoder: TextDecoder | undefined
  let start = new Uint8Array()
  return {
    charset: (): string => charsetOf(start, contentType),
    decode: (chunk?: Uint8Array): string => {
      const stream = chunk !== undefined
      if (decoder) return decoder.decode(chunk, { stream })
      start = Uint8Array.from([...start, ...(chunk ?? [])])
      // It takes two bytes to tell the charset.
      if (stream && start.length < 2) return ""
      decoder = new TextDecoder(charsetOf(start, contentType), { fatal: true })
      return decoder.decode(start, { stream })
    }
  }
}

const isKnown = (charset: string): boolean => {
  try {
    return new TextDecoder(charset).encoding !== "replacement"
  } catch {
    return false
  }
}
