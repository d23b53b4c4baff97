import * as Headers from "@effect/platform/Headers"
import * as Chunk from "effect/Chunk"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import * as Stream from "effect/Stream"
import { isUnfinishedJson } from "../../text/json.js"
import { quote } from "../../text/redact.js"
import {
  type ApiError,
  BodyError,
  InvalidRequestError,
  NetworkError,
  TimeoutError,
  type Where
} from "../errors.js"
import { type Asked, secretsIn, whereOf } from "../request/secrets.js"
import type { Call, Exchange, Fault, Head } from "../wire/wire.js"
import { decompress, decompressStream, encodingsOf, unreadableIn } from "./compression.js"
import { Content, cutShort, type Reader } from "./content.js"

/** A call, with what messages about it must know. */
export type Sent = Call &
  Pick<Asked, "named" | "keptFor"> & { readonly reader?: Reader | undefined }

/** Reads and decompresses a whole body. `showsFraming` is the wire's. */
export const receiveContent = (
  call: Sent,
  exchange: Exchange,
  { status, headers }: Head,
  maxBytes: number,
  showsFraming: boolean
): Effect.Effect<Content, ApiError> => {
  const toContent = (bytes: Uint8Array): Content =>
    new Content(bytes, headers["content-type"], call)
  // The status of a refusal or redirect stands, whatever becomes of its body.
  const fail = (error: ApiError): Effect.Effect<Content, ApiError> =>
    status >= 300 ? Effect.succeed(toContent(new Uint8Array())) : Effect.fail(error)

  const complete = (sent: Uint8Array): Effect.Effect<Content, ApiError> => {
    let bytes = sent
    try {
      for (const encoding of encodingsOf(headers["content-encoding"])) {
        bytes = decompress(bytes, encoding, maxBytes)
      }
    } catch (cause) {
      const isTooLarge = codeOf(cause) === "ERR_BUFFER_TOO_LARGE"
      return fail(isTooLarge ? tooLarge(whereOf(call), maxBytes) : zlibError(call, cause))
    }
    const content = toContent(bytes)
    const unread = unreadableIn(headers["content-encoding"])
    if (unread && Either.isLeft(content.json)) return fail(unreadable(call, unread))
    const isCut = status < 300 && endsAtClose(headers, showsFraming) && !isWhole(content)
    if (isCut) return Effect.fail(cutShort(call))
    const reading = call.reader?.(content, status)
    return reading ? Effect.as(reading, content) : Effect.succeed(content)
  }

  const received: Array<Uint8Array> = []
  let size = 0
  const readRest: Effect.Effect<Content, ApiError> = Effect.matchEffect(exchange.read, {
    onFailure: (fault) => fail(faultToError(call, fault)),
    onSuccess: ({ chunks, done }) => {
      for (const chunk of chunks) {
        received.push(chunk)
        size += chunk.length
      }
      if (size > maxBytes) return fail(tooLarge(whereOf(call), maxBytes))
      return done ? complete(concat(received)) : readRest
    }
  })
  return readRest
}

/** Where closing the connection marks the end, only the content can show that it came early. */
const endsAtClose = (headers: Head["headers"], showsFraming: boolean): boolean =>
  headers["content-length"] === undefined &&
  headers["transfer-encoding"] === undefined &&
  (showsFraming || headers.connection === "close")

const isWhole = (content: Content): boolean =>
  Either.isRight(content.json) || !isUnfinishedJson(new TextDecoder().decode(content.bytes))

/** A body as it arrives, decompressed. */
export const receiveStream = (
  call: Call,
  exchange: Exchange,
  head: Head
): Stream.Stream<Uint8Array, ApiError> => {
  const unread = unreadableIn(head.headers["content-encoding"])
  if (unread) return Stream.fail(unreadable(call, unread))
  const raw = Stream.paginateChunkEffect(undefined, () =>
    Effect.mapBoth(exchange.read, {
      onFailure: (fault) => faultToError(call, fault),
      onSuccess: ({ chunks, done }) =>
        [
          Chunk.filter(Chunk.fromIterable(chunks), (chunk) => chunk.length > 0),
          done ? Option.none() : Option.some(undefined)
        ] as const
    })
  )
  return encodingsOf(head.headers["content-encoding"]).reduce(
    (stream, encoding) => decompressStream(stream, encoding, (cause) => zlibError(call, cause)),
    raw
  )
}

/** Transports give a header's bytes as Latin-1. Browsers read those of a URL as UTF-8, if they are. */
const asUtf8 = (bytes: string): string =>
  bytes.replace(/[\x80-\xff]+/g, (run) => {
    const text = new TextDecoder().decode(Uint8Array.from(run, (byte) => byte.charCodeAt(0)))
    return text.includes("\ufffd") ? run : encodeURIComponent(text)
  })

/** The head as it is true of the decompressed body, with its URLs in ASCII. */
export const decodedHead = (head: Head): Head => {
  let { headers } = head
  if (encodingsOf(headers["content-encoding"]).length > 0) {
    headers = Headers.remove(headers, ["content-encoding", "content-length"])
  }
  for (const name of ["link", "location"]) {
    const value = headers[name]
    if (value && /[\x80-\xff]/.test(value)) headers = Headers.set(headers, name, asUtf8(value))
  }
  return headers === head.headers ? head : { ...head, headers }
}

/** Joins chunks, without copying a lone one. */
export const concat = (chunks: ReadonlyArray<Uint8Array>): Uint8Array => {
  if (chunks.length === 1 && chunks[0]) return chunks[0]
  const joined = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0))
  let offset = 0
  for (const chunk of chunks) {
    joined.set(chunk, offset)
    offset += chunk.length
  }
  return joined
}

/** The refusal of a body, or of one item of a stream, that passes the limit. */
export const tooLarge = (where: Where, maxBytes: number): BodyError => {
  const size = maxBytes % 2 ** 20 === 0 ? `${maxBytes / 2 ** 20} MiB` : `${maxBytes} bytes`
  const problem = `is larger than the limit of ${size}. Ask for smaller pages, or raise the limit (maxBodyBytes).`
  return new BodyError({ ...where, reason: "TooLarge", problem })
}

/** Says what went wrong. The transport's own error is left out, as it may hold the request. */
export const faultToError = (call: Call, fault: Fault): ApiError => {
  const where = whereOf(call)
  if (fault._tag === "Timeout") {
    return new TimeoutError({
      ...where,
      phase: fault.phase,
      timeoutMs: call.timeoutsMs[fault.phase]
    })
  }
  const cause = rootOf(fault.cause)
  const code = codeOf(cause)
  const text = cause instanceof Error ? cause.message || code || cause.name : String(cause)
  const detail = quote(text, secretsIn(call))
  return fault._tag === "Request"
    ? new InvalidRequestError({
        ...where,
        problem: `${detail}. Check its headers and body.`,
        cause
      })
    : new NetworkError({ ...where, code, detail })
}

const zlibError = (call: Call, cause: unknown): ApiError => {
  if (codeOf(cause) === "Z_BUF_ERROR") return cutShort(call)
  const problem = "cannot be decompressed. Try the header Accept-Encoding: identity."
  return new BodyError({ ...whereOf(call), reason: "Compression", problem })
}

const unreadable = (call: Call, encoding: string): BodyError => {
  const problem = `is compressed with ${encoding}, which pagepace cannot read. Send the header Accept-Encoding: gzip, br.`
  return new BodyError({ ...whereOf(call), reason: "Compression", problem })
}

const codeOf = (error: unknown): string | undefined =>
  Predicate.hasProperty(error, "code") && typeof error.code === "string" ? error.code : undefined

/** Fetch wraps the error that says something in one that says "fetch failed". */
const rootOf = (error: unknown): unknown =>
  error instanceof Error && codeOf(error) === undefined && error.cause ? rootOf(error.cause) : error
