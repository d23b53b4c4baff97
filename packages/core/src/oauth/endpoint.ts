import type { HttpClient } from "@effect/platform/HttpClient"
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import * as Effect from "effect/Effect"
import { derive } from "../ApiClient.js"
import { type ApiError, AuthError } from "../client/errors.js"
import { statusError } from "../client/response/read.js"
import { redactUrl } from "../text/redact.js"
import { type ClientAuth, clientAuthsFor } from "./clientAuth.js"
import { type Options, paramsOf } from "./options.js"
import { readReply, type TokenReply } from "./reply.js"

const ADVICE = new Map([
  ["invalid_client", "Check the client's id and secret."],
  ["invalid_grant", "The refresh token is spent, expired or revoked. Sign in again for a new one."],
  ["invalid_scope", "Check the scope."],
  ["unauthorized_client", "Allow this grant in the client's settings at the provider."],
  [
    "unsupported_grant_type",
    "Check whether the provider wants client credentials or a refresh token."
  ]
])

/** What a server says when it only looked for the client in another place. */
const VAGUE_ERRORS = new Set([undefined, "invalid_client", "invalid_request"])

/** A bare token, read as a form, is one long name. */
const fieldsAmong = (names: ReadonlyArray<string>): string => {
  const words = names.filter((name) => /^[a-z_]{1,20}$/i.test(name)).slice(0, 10)
  return words.length > 0 ? `, only ${words.join(", ")}` : ""
}

/** A token endpoint, and what we have learned of how it wants the client named. */
export class Endpoint {
  #clientAuths: ReadonlyArray<ClientAuth>

  constructor(private readonly options: Options) {
    this.#clientAuths = clientAuthsFor(options)
  }

  /** The first reply that holds a token, or else the refusal that tells most. */
  request(
    client: HttpClient.With<ApiError>,
    grant: Readonly<Record<string, string>>
  ): Effect.Effect<TokenReply, AuthError> {
    return Effect.gen(this, function* () {
      const refusals: Array<TokenReply> = []
      for (const clientAuth of this.#clientAuths) {
        const reply = yield* this.#post(client, grant, clientAuth)
        if (reply.accessToken ?? reply.refreshToken) {
          this.#clientAuths = [clientAuth]
          return reply
        }
        refusals.push(reply)
      }
      return refusals.find(({ error }) => !VAGUE_ERRORS.has(error)) ?? (refusals[0] as TokenReply)
    })
  }

  /** The error for a reply with no access token. */
  refusal({ response, error, names }: TokenReply): Effect.Effect<never, AuthError> {
    return Effect.flatMap(statusError(response), ({ url, status, body }) => {
      const advice =
        ADVICE.get(error ?? "") ?? "Check the token URL, and the client's id and secret."
      // A reply that does not refuse may hold a token under a name that we do not know.
      const refuses = status >= 300 || error !== undefined
      const said = refuses ? body && `: ${body}` : fieldsAmong(names)
      return this.failure(`${url} answered ${status} with no access token${said}. ${advice}`)
    })
  }

  /** It keeps no cause, since a response holds its request, and that holds the secrets. */
  failure(detail: string): AuthError {
    const url = redactUrl(String(this.options.tokenUrl))
    return new AuthError({ method: "POST", url, detail, cause: undefined })
  }

  #post(
    client: HttpClient.With<ApiError>,
    grant: Readonly<Record<string, string>>,
    { headers, fields }: ClientAuth
  ): Effect.Effect<TokenReply, AuthError> {
    const { tokenUrl, scope, json } = this.options
    const all = { ...grant, scope, ...paramsOf(this.options), ...fields }
    const request = HttpClientRequest.post(String(tokenUrl), { headers, acceptJson: true }).pipe(
      json
        ? HttpClientRequest.bodyText(JSON.stringify(all), "application/json")
        : HttpClientRequest.bodyUrlParams(all)
    )
    return derive(client, {
      idempotent: true,
      // A redirect would take the form, secrets and all, to wherever it points.
      maxRedirects: 0,
      // A timeout that suits the API could give up on a reply that holds the next refresh token.
      timeout: "1 minute",
      readTimeout: "1 minute"
    })
      .execute(request)
      .pipe(
        Effect.mapError(({ message }) => this.failure(message)),
        Effect.flatMap(readReply)
      )
  }
}
