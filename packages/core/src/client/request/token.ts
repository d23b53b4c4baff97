import type { HttpClient } from "@effect/platform/HttpClient"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { toMillis } from "../../text/duration.js"
import { quote } from "../../text/redact.js"
import { type ApiError, AuthError } from "../errors.js"
import type { Grant, RenewableAuth, Secret } from "../options.js"
import { headerProblem, reveal } from "./headers.js"
import { type Asked, secretsIn, whereOf } from "./secrets.js"

/** A token is renewed this long before it runs out, or at two thirds of a short life. */
const MARGIN_MS = 60_000

const toGrant = (given: Secret | Grant): Grant =>
  typeof given === "object" && "token" in given ? given : { token: given }

/** One token, with its times on Effect's clock. */
export interface Issued {
  /** The header's value. */
  readonly text: string
  readonly atMs: number
  readonly staleAtMs: number
}

/** A bearer token that many requests share. */
export class Token {
  /** The name of the header that carries it. */
  readonly header: string
  current: Issued | undefined
  /** Counts renewals, failed ones too, so that a request can tell whether one ran since it left. */
  version = 0
  /** Whether a token has come with a lifetime. Requests may then renew it while they hold a permit. */
  expires = false
  /** When a new token last met the same 403 as the old. */
  renewedInVainAtMs = -Infinity
  #lastRenewal: Either.Either<void, unknown> = Either.void
  readonly #lock = Effect.unsafeMakeSemaphore(1)

  constructor(private readonly auth: RenewableAuth) {
    this.header = auth.header?.toLowerCase() ?? "authorization"
    if (auth.bearer) this.#lastRenewal = this.#accept({ token: auth.bearer }, 0)
  }

  /** Replaces the token seen at `version`, or shares the outcome of the renewal that already has. */
  renew(
    version: number,
    client: HttpClient.With<ApiError>,
    asked: Asked
  ): Effect.Effect<void, AuthError> {
    const renewOnce = Effect.gen(this, function* () {
      if (version === this.version) {
        const fetched = yield* Effect.either(this.auth.renew(client))
        const nowMs = yield* Clock.currentTimeMillis
        this.#lastRenewal = Either.flatMap(fetched, (given) => this.#accept(toGrant(given), nowMs))
        this.version++
      }
      return yield* this.#lastRenewal
    })
    return Effect.mapError(
      this.#lock.withPermits(1)(renewOnce),
      (cause) => new AuthError({ ...whereOf(asked), detail: this.#describe(cause, asked), cause })
    )
  }

  #describe(cause: unknown, asked: Asked): string {
    if (cause instanceof AuthError) return cause.detail
    const headers = { ...asked.headers, [this.header]: this.current?.text ?? "" }
    const text = cause instanceof Error ? cause.message || cause.name : String(cause)
    return quote(text, secretsIn({ ...asked, headers }))
  }

  #accept({ token, expiresIn }: Grant, nowMs: number): Either.Either<void, string> {
    const text = this.header === "authorization" ? `Bearer ${reveal(token)}` : reveal(token)
    const problem = headerProblem(this.header, text)
    if (problem) return Either.left(problem)
    const lifeMs = (expiresIn === undefined ? undefined : toMillis(expiresIn)) || Infinity
    this.expires ||= lifeMs < Infinity
    const staleAtMs = nowMs + lifeMs - Math.min(MARGIN_MS, lifeMs / 3)
    this.current = { text, atMs: nowMs, staleAtMs }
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
