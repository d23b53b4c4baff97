import type * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { Decoded } from "../../codec/codec.js"
import { charsetOf, decodeText, endsWithinCharacter } from "../../text/charset.js"
import { JsonTooDeep, maxJsonDepth, parseJson } from "../../text/json.js"
import { quote } from "../../text/redact.js"
import { BodyError, NetworkError } from "../errors.js"
import { type Asked, secretsIn, whereOf } from "../request/secrets.js"

/**
 * Sets the `decoded` of a body that is not JSON, and gives nothing to do for one that is. It fails only
 * if the body was cut off, as that calls for another attempt.
 */
export type Reader = (
  content: Content,
  status: number
) => Effect.Effect<void, NetworkError> | undefined

/** A whole body, which is decoded and parsed at most once. */
export class Content {
  #charset: string | undefined
  #text: Either.Either<string, BodyError> | undefined
  #json: Either.Either<unknown, BodyError> | undefined
  #data: Either.Either<unknown, BodyError> | undefined
  /** What a codec has made of a body that is not JSON. */
  decoded: Either.Either<Decoded, BodyError> | undefined

  constructor(
    readonly bytes: Uint8Array,
    readonly contentType: string | undefined,
    readonly asked: Asked
  ) {}

  /** As `TextDecoder` names it. */
  get charset(): string {
    this.#charset ??= charsetOf(this.bytes, this.contentType)
    return this.#charset
  }

  get text(): Either.Either<string, BodyError> {
    try {
      this.#text ??= Either.right(decodeText(this.bytes, this.charset))
      return this.#text
    } catch {
      return Either.left(badCharset(this.asked, this.charset))
    }
  }

  /** `undefined` for an empty body. */
  get json(): Either.Either<unknown, BodyError> {
    this.#json ??= Either.flatMap(this.text, (text) => readJson(text, this.asked))
    return this.#json
  }

  /** The body's value, in whichever format it came. */
  get data(): Either.Either<unknown, BodyError> {
    if (this.decoded === undefined) return this.json
    this.#data ??= Either.flatMap(this.decoded, ({ text }) => readJson(text, this.asked))
    return this.#data
  }

  /** `data`, as JSON text. */
  get dataText(): string {
    const { decoded } = this
    return (decoded ? Either.getOrUndefined(decoded)?.text : Either.getOrUndefined(this.text)) ?? ""
  }

  /** The name of the root element, if a codec has read the body as XML. */
  get xmlRoot(): string | undefined {
    return this.decoded && Either.getOrUndefined(this.decoded)?.xmlRoot
  }

  /**
   * Lets go of what has been parsed, which is made again if it is asked for. A body that has waited
   * its turn is old to the garbage collector, and would keep its page alive until a full collection.
   */
  forget(): void {
    this.#text = this.#json = this.#data = undefined
  }

  /** Whether the bytes are text, but for a last character that is not all there. */
  get endsWithinCharacter(): boolean {
    return Either.isLeft(this.text) && endsWithinCharacter(this.bytes, this.charset)
  }

  /** The start of the body, safe to print. */
  get excerpt(): string {
    if (this.xmlRoot !== undefined) return quoteFor(this.asked, this.dataText)
    const text = Either.getOrElse(this.text, () => "")
    return isHtml(text) ? describeHtml(text, this.asked) : quoteFor(this.asked, text)
  }
}

/** A body that ended before its content did. */
export const cutShort = (asked: Asked): NetworkError =>
  new NetworkError({ ...whereOf(asked), code: undefined, detail: "the body was cut short" })

/** The refusal of bytes that are not text. */
export const badCharset = (asked: Asked, charset: string): BodyError => {
  const problem = `is not valid ${charset.toUpperCase()} text. The server must declare its real charset in Content-Type.`
  return new BodyError({ ...whereOf(asked), reason: "Charset", problem })
}

/** Parses a body, or one line of it. Blank text gives `undefined`. */
export const readJson = (text: string, asked: Asked): Either.Either<unknown, BodyError> => {
  try {
    return Either.right(/\S/.test(text) ? parseJson(text) : undefined)
  } catch (cause) {
    if (cause instanceof JsonTooDeep) return Either.left(tooDeep(asked))
    return Either.left(htmlInstead(text, asked) ?? notJson(text, asked))
  }
}

/** The refusal of a web page where data was expected, if the text is one. */
export const htmlInstead = (text: string, asked: Asked): BodyError | undefined =>
  isHtml(text) ? webPage(text, asked) : undefined

/** The refusal of a text that is known to be a web page. */
export const webPage = (text: string, asked: Asked): BodyError => {
  const problem = `is ${describeHtml(text, asked)}, not JSON. It may be a login page: check the URL and the credentials.`
  return new BodyError({ ...whereOf(asked), reason: "Html", problem })
}

const tooDeep = (asked: Asked): BodyError => {
  const problem = `is nested more than ${maxJsonDepth} levels deep, which is refused. Check the URL.`
  return new BodyError({ ...whereOf(asked), reason: "TooDeep", problem })
}

const notJson = (text: string, asked: Asked): BodyError => {
  const problem = `is not valid JSON: ${quoteFor(asked, text)}. Check the URL and the Accept header.`
  return new BodyError({ ...whereOf(asked), reason: "NotJson", problem })
}

const quoteFor = (asked: Asked, text: string): string => quote(text, secretsIn(asked))

const isHtml = (text: string): boolean =>
  /^\s*</.test(text) &&
  /<(!doctype html|html|head|body|form|script|meta|h1)\b/i.test(text.slice(0, 4096))

const describeHtml = (html: string, asked: Asked): string => {
  const title = /<title[^<>]*>([^<]+)</i.exec(html.slice(0, 65_536))?.[1]
  return title ? `an HTML page titled "${quoteFor(asked, title)}"` : "an HTML page"
}
