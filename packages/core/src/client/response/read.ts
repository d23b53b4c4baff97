import type { HttpClientResponse } from "@effect/platform/HttpClientResponse"
import * as Effect from "effect/Effect"
import { failureOf, type UnreadableBody } from "../../compat/index.js"
import { mask, quote, type Secrets } from "../../text/redact.js"
import { type ApiError, DecodeError, NetworkError, RejectedError, StatusError } from "../errors.js"
import { type Asked, secretsIn, whereOf } from "../request/secrets.js"
import { Content } from "./content.js"
import { type AnySchema, type DecodeIssue, makeDecoder, type TypeOf } from "./decoder.js"
import { ApiResponse } from "./response.js"

/** The error for a body that could not be read from a response of some other client. */
export const foreignBodyError = (error: UnreadableBody): NetworkError =>
  new NetworkError({
    ...whereOf(error.request),
    code: failureOf(error).reason,
    detail: "the body could not be read"
  })

/** The request that a response answers. A filter may have replaced our response with its own. */
export const askedOf = (response: HttpClientResponse): Asked =>
  response instanceof ApiResponse ? response.asked : response.request

/** Every secret of the request that a response answers. It is worked out anew on each call. */
export const secretsOf = (response: HttpClientResponse): Secrets => secretsIn(askedOf(response))

/** A server's text as one short line that is safe to print, with the request's secrets masked. */
export const redact = (response: HttpClientResponse, text: string): string =>
  quote(text, secretsOf(response))

/** The whole body. */
export const contentOf = (response: HttpClientResponse): Effect.Effect<Content, ApiError> =>
  response instanceof ApiResponse
    ? response.content
    : Effect.mapBoth(response.arrayBuffer, {
        onFailure: foreignBodyError,
        onSuccess: (buffer) =>
          new Content(new Uint8Array(buffer), response.headers["content-type"], response.request)
      })

/**
 * The body as JSON, whatever its charset and content type, or `undefined` if it is empty.
 * An integer beyond 2^53 is a bigint.
 */
export const json = (response: HttpClientResponse): Effect.Effect<unknown, ApiError> =>
  Effect.flatMap(contentOf(response), (content) => content.json)

/** The error for a response's status. */
export const statusError = (response: HttpClientResponse): Effect.Effect<StatusError> =>
  contentOf(response).pipe(
    Effect.match({ onFailure: () => "", onSuccess: (content) => content.excerpt }),
    Effect.map((body) => {
      const asked = askedOf(response)
      return new StatusError({
        ...whereOf(asked),
        status: response.status,
        body,
        response,
        ...(asked.keptFor && { withheldFor: asked.keptFor }),
        ...(response instanceof ApiResponse && response.lasting && { lasting: response.lasting })
      })
    })
  )

/** The error for a rejection that is not repeated. */
export const rejectedError = (
  response: ApiResponse,
  rejections: number,
  retryAfterMs: number | undefined
): RejectedError =>
  new RejectedError({
    ...whereOf(response.asked),
    status: response.status,
    rejections,
    retryAfterMs,
    body: response.whole?.excerpt,
    lasting: response.lasting,
    response
  })

/** Fails with a `StatusError` unless the status is 2xx. */
export const ensureOk = (
  response: HttpClientResponse
): Effect.Effect<HttpClientResponse, ApiError> =>
  response.status >= 200 && response.status < 300
    ? Effect.succeed(response)
    : Effect.flip(statusError(response))

/** The error for a part of a response that does not fit its schema. */
export const decodeError = (
  response: HttpClientResponse,
  { path, message }: DecodeIssue
): DecodeError => {
  const secrets = secretsOf(response)
  const where = whereOf(askedOf(response))
  return new DecodeError({ ...where, path: mask(path, secrets), problem: mask(message, secrets) })
}

/** Decodes the JSON body of a 2xx response with a schema. Any other status is a `StatusError`. */
export const body = <S extends AnySchema>(
  schema: S
): ((response: HttpClientResponse) => Effect.Effect<TypeOf<S>, ApiError>) => {
  const decode = makeDecoder(schema)
  return (response) =>
    ensureOk(response).pipe(
      Effect.flatMap(json),
      Effect.flatMap((value) =>
        Effect.mapError(decode(value), (issue) => decodeError(response, issue))
      )
    )
}

/** Decodes `{ status, headers, body }` with a schema, whatever the status. */
export const entity = <S extends AnySchema>(
  schema: S
): ((response: HttpClientResponse) => Effect.Effect<TypeOf<S>, ApiError>) => {
  const decode = makeDecoder(schema)
  return (response) =>
    Effect.flatMap(json(response), (body) => {
      const headers = Object.fromEntries(Object.entries(response.headers))
      return Effect.mapError(decode({ status: response.status, headers, body }), (issue) =>
        decodeError(response, issue)
      )
    })
}
