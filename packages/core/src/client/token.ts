import type { HttpClient } from "@effect/platform/HttpClient"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { quote } from "../text/redact.js"
import { type ApiError, AuthError } from "./errors.js"
import { headerProblem, reveal } from "./headers.js"
import type { RenewableAuth, Secret } from "./options.js"
import { type Outgoing, whereOf } from "./outgoing.js"

/** A bearer token that many requests share. */
export class Token {
  /** The header's value, once there is a token. */
  authorization: string | undefined
  /** Counts renewals, failed ones too, so that a request can tell whether one ran since it left. */
  version = 0
  #lastRenewal: Either.Either<void, unknown> = Either.void
  readonly #lock = Effect.unsafeMakeSemaphore(1)

  constructor(private readonly auth: RenewableAuth) {
    if (auth.bearer) this.#lastRenewal = this.#accept(auth.bearer)
  }

  /** Replaces the token seen at `version`, or shares the outcome of the renewal that already has. */
  renew(
    version: number,
    client: HttpClient.With<ApiError>,
    outgoing: Outgoing
  ): Effect.Effect<void, AuthError> {
    const renewOnce = Effect.gen(this, function* () {
      if (version === this.version) {
        const fetched = yield* Effect.either(this.auth.renew(client))
        this.#lastRenewal = Either.flatMap(fetched, (token) => this.#accept(token))
        this.version++
      }
      return yield* this.#lastRenewal
    })
    return Effect.mapError(this.#lock.withPermits(1)(renewOnce), (cause) => {
      const detail = quote(cause instanceof Error ? cause.message || cause.name : String(cause))
      return new AuthError({ ...whereOf(outgoing), detail, cause })
    })
  }

  #accept(token: Secret): Either.Either<void, string> {
    const authorization = `Bearer ${reveal(token)}`
    const problem = headerProblem("authorization", authorization)
    if (problem) return Either.left(problem)
    this.authorization = authorization
    return Either.void
  }
}

const tokens = new WeakMap<RenewableAuth, Token>()

/** The token that belongs to an `auth` option, however many clients are given that option. */
export const tokenFor = (auth: RenewableAuth): Token => {
  const token = tokens.get(auth) ?? new Token(auth)
  tokens.set(auth, token)
  return token
}
