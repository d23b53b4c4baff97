import type { ResponseError } from "@effect/platform/HttpClientError"
import type { HttpClientResponse } from "@effect/platform/HttpClientResponse"
import * as Effect from "effect/Effect"
import { quote } from "../text/redact.js"
import { Content } from "./content.js"
import { type AnySchema, type DecodeIssue, makeDecoder, type TypeOf } from "./decoder.js"
import { type ApiError, DecodeError, NetworkError, StatusError } from "./errors.js"
import { secretsIn } from "./headers.js"
import { whereOf } from "./outgoing.js"
import { ApiResponse } from "./response.js"

/** The error for a body that could not be read from a response of some other client. */
export const foreignBodyError = ({ request, reason }: ResponseError): NetworkError =>
  new NetworkError({ ...whereOf(request), code: reason, detail: "the body could not be read" })

/** A filter may have replaced our response with one of its own. */
const contentOf = (response: HttpClientResponse): Effect.Effect<Content, ApiError> =>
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
    Effect.map(
      (body) =>
        new StatusError({ ...whereOf(response.request), status: response.status, body, response })
    )
  )

/** Fails with a `StatusError` unless the status is 2xx. */
export const ensureOk = (
  response: HttpClientResponse
): Effect.Effect<HttpClientResponse, ApiError> =>
  response.status >= 200 && response.status < 300
    ? Effect.succeed(response)
    : Effect.flip(statusError(response))

/** The error for a part of a response that does not fit its schema. */
export const decodeError = (
  { request }: HttpClientResponse,
  { path, message }: DecodeIssue
): DecodeError => {
  const problem = secretsIn(request.url, request.headers).some((secret) => message.includes(secret))
    ? quote(message, secretsIn(request.url, request.headers))
    : message
  return new DecodeError({ ...whereOf(request), path, problem })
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
