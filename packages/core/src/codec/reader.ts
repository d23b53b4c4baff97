/** Puts a codec in front of a list's replies. A parser is loaded when a reply first needs it. */
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { ConfigurationError } from "../ConfigurationError.js"
import { BodyError, type NetworkError } from "../client/errors.js"
import { secretsIn, whereOf } from "../client/request/secrets.js"
import { type Content, cutShort, type Reader, webPage } from "../client/response/content.js"
import type { Options } from "../paging/resource.js"
import { stringifyJson } from "../text/json.js"
import { quote } from "../text/redact.js"
import {
  type Codec,
  type CodecBody,
  CutOff,
  type Decoded,
  FORMATS,
  type Format,
  Unreadable
} from "./codec.js"
import type { Layout } from "./csv.js"
import { formatOf, isWebPage, labelOf, opensAsJson } from "./detect.js"
import { decodeNdjson, isJson } from "./ndjson.js"

/** The options that say how replies are read. */
export type InputOptions = Pick<Options, "input" | "delimiter">

const refuse = (option: string, problem: string): never => {
  throw new ConfigurationError({ option, problem })
}

const check = ({ input, delimiter }: InputOptions): void => {
  const isCodec = typeof input === "object" && typeof input?.decode === "function"
  if (input !== undefined && !isCodec && !FORMATS.includes(input as Format)) {
    refuse(
      "input",
      `expected one of ${FORMATS.join(", ")}, or a codec with a name and a decode function.`
    )
  }
  if (delimiter === undefined) return
  if (typeof delimiter !== "string" || !/^[^"\r\n]+$/.test(delimiter)) {
    refuse("delimiter", 'expected what separates the cells, such as ";" or a tab.')
  }
  if ((input ?? "csv") !== "csv") refuse("delimiter", "only CSV has one. Leave it out.")
}

const textOf = ({ text }: Content): string => {
  if (Either.isLeft(text)) throw text.left
  return text.right
}

const quoter = (content: Content) => (text: string) => quote(text, secretsIn(content.asked))

const byCodec = async (codec: Codec, content: Content): Promise<Decoded> => {
  const { bytes, contentType } = content
  const body: CodecBody = {
    bytes,
    contentType,
    get text() {
      return textOf(content)
    }
  }
  try {
    if (codec.isCutOff?.(body)) throw new CutOff()
    return { text: stringifyJson(await codec.decode(body)) }
  } catch (error) {
    if (error instanceof CutOff || error instanceof BodyError) throw error
    const cause = quoter(content)(error instanceof Error ? error.message : String(error))
    throw new Unreadable(`is not valid ${codec.name}: ${cause}.`)
  }
}

/** The built-in codecs for one list. Its first page tells how to read a last one of one row or none. */
class BuiltIn {
  #earlier: Format | undefined
  #layout: Layout | undefined

  constructor(
    private readonly given: Format | undefined,
    private readonly delimiter: string | undefined
  ) {}

  formatOf({ bytes, contentType }: Content): Format {
    return this.given ?? formatOf(bytes, this.#expected(contentType))
  }

  /** Gives `undefined` for a body that is to be read as JSON after all. */
  async decode(format: Format, content: Content): Promise<Decoded | undefined> {
    const text = textOf(content)
    const { contentType } = content
    if (/^\s*</.test(text) && isWebPage(text, contentType)) {
      throw webPage(text, content.asked)
    }
    const quote = quoter(content)
    if (format === "xml") {
      if (!/\S/.test(text)) return undefined
      if (!/^\s*</.test(text)) throw new Unreadable(`is not XML: ${quote(text)}. Check --input.`)
      const { decodeXml, loadParser } = await import("./xml.js")
      return decodeXml(await loadParser(), text, quote)
    }
    const decoded = format === "csv" ? await this.#csv(text, content) : this.#ndjson(text, content)
    if (decoded) this.#earlier ??= format
    return decoded
  }

  #expected(contentType: string | undefined): Format | undefined {
    return this.#earlier ?? (this.delimiter === undefined ? labelOf(contentType) : "csv")
  }

  #ndjson(text: string, content: Content): Decoded | undefined {
    // One array under a label of NDJSON is more likely the whole list than its only item.
    const isOneArray = !this.given && !this.#earlier && /^\s*\[\s*[{\]]/.test(text) && isJson(text)
    return isOneArray ? undefined : decodeNdjson(text, quoter(content))
  }

  async #csv(text: string, content: Content): Promise<Decoded | undefined> {
    const { bytes, contentType } = content
    const isCsv = (this.given ?? this.#expected(contentType)) === "csv"
    const isReallyJson = (opensAsJson(bytes) || !isCsv) && isJson(text)
    if (isReallyJson && !this.given) return undefined
    const { decodeCsv, loadParser } = await import("./csv.js")
    const known = { isCsv, contentType, delimiter: this.delimiter, earlier: this.#layout }
    const quote = quoter(content)
    const decoded = isReallyJson ? undefined : decodeCsv(await loadParser(), text, known, quote)
    if (!decoded && isCsv)
      throw new Unreadable(`is not CSV: ${quote(text)}. Check the URL and --input.`)
    this.#layout ??= decoded?.layout
    return decoded
  }
}

/** Makes one list's `Reader`. Throws a `ConfigurationError`. */
export const makeReader = (options: InputOptions): Reader => {
  check(options)
  const { input, delimiter } = options
  const builtIn = new BuiltIn(typeof input === "string" ? input : undefined, delimiter)

  const decoderFor = (content: Content, status: number) => {
    // Whatever the format of its pages, a server may refuse in XML.
    if (status >= 300) {
      const isXml = formatOf(content.bytes, undefined) === "xml"
      return isXml ? () => builtIn.decode("xml", content).catch(() => undefined) : undefined
    }
    if (status === 204) return undefined
    if (typeof input === "object") return () => byCodec(input, content)
    const format = builtIn.formatOf(content)
    return format === "json" ? undefined : () => builtIn.decode(format, content)
  }

  return (content, status) => {
    const decode = content.decoded ? undefined : decoderFor(content, status)
    if (decode === undefined) return undefined
    const attempt = async (): Promise<Either.Either<void, NetworkError>> => {
      try {
        const decoded = await decode()
        content.decoded = decoded && Either.right(decoded)
      } catch (error) {
        if (error instanceof CutOff || content.endsWithinCharacter)
          return Either.left(cutShort(content.asked))
        if (error instanceof BodyError) content.decoded = Either.left(error)
        else if (error instanceof Unreadable) {
          const { reason, message: problem } = error
          content.decoded = Either.left(
            new BodyError({ ...whereOf(content.asked), reason, problem })
          )
        } else throw error
      }
      return Either.right(undefined)
    }
    return Effect.flatMap(Effect.promise(attempt), (result) => result)
  }
}
