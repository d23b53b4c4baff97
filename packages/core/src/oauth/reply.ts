/**
 * Reads a token endpoint's reply by what it holds, whatever its status and content type say.
 * A strict reader, such as oauth4webapi, would throw a new refresh token away with a reply that
 * lacks `token_type`.
 */
import type { HttpClientResponse } from "@effect/platform/HttpClientResponse"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Record from "effect/Record"
import * as Redacted from "effect/Redacted"
import { json } from "../client/response/read.js"

/** What a token endpoint said. */
export interface TokenReply {
  readonly accessToken: Redacted.Redacted<string> | undefined
  readonly refreshToken: Redacted.Redacted<string> | undefined
  readonly expiresInMs: number | undefined
  /** Such as `invalid_client`. */
  readonly error: string | undefined
  /** The names at the top of the body. */
  readonly names: ReadonlyArray<string>
  readonly response: HttpClientResponse
}

type Fields = Readonly<Record<string, unknown>>

const fieldsOf = (response: HttpClientResponse): Effect.Effect<Fields> =>
  json(response).pipe(
    Effect.orElse(() =>
      Effect.map(response.text, (form) => Object.fromEntries(new URLSearchParams(form.trim())))
    ),
    Effect.map((body) => (Predicate.isRecord(body) ? body : {})),
    Effect.orElseSucceed(() => ({}))
  )

const inBareLowerCase = (fields: Fields): Fields =>
  Record.mapKeys(fields, (name) => name.replace(/[_-]/g, "").toLowerCase())

/** The fields beside the tokens, at the top or in an envelope such as `data`. */
const grantIn = (fields: Fields): Fields =>
  [fields, ...Object.values(fields).filter(Predicate.isRecord)]
    .map(inBareLowerCase)
    .find(({ accesstoken, refreshtoken }) => accesstoken ?? refreshtoken) ?? {}

const textIn = (value: unknown): string | undefined =>
  typeof value === "string" && value !== "" ? value : undefined

const secretIn = (value: unknown): Redacted.Redacted<string> | undefined => {
  const text = textIn(value)
  return text === undefined ? undefined : Redacted.make(text)
}

/** Servers say 0 or -1 of a token that never runs out, and 0 in its last second. The API will tell. */
const lifeMsIn = (value: unknown): number | undefined => {
  const seconds = Number(value)
  return seconds > 0 && Number.isFinite(seconds) ? seconds * 1000 : undefined
}

/** Never fails: a reply that cannot be read holds nothing. */
export const readReply = (response: HttpClientResponse): Effect.Effect<TokenReply> =>
  Effect.map(fieldsOf(response), (fields) => {
    const grant = grantIn(fields)
    return {
      accessToken: secretIn(grant.accesstoken),
      refreshToken: secretIn(grant.refreshtoken),
      expiresInMs: lifeMsIn(grant.expiresin),
      error: textIn(fields.error),
      names: Object.keys(fields),
      response
    }
  })
