/** The two grants, each as the `renew` of a client's `auth`. */
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Equal from "effect/Equal"
import * as Redacted from "effect/Redacted"
import { ConfigurationError } from "../ConfigurationError.js"
import { AuthError } from "../client/errors.js"
import type { RenewableAuth } from "../client/options.js"
import { checking } from "../options/validate.js"
import { Endpoint } from "./endpoint.js"
import { finishOnceSent } from "./finishOnceSent.js"
import {
  checkOptions,
  isStore,
  type Options,
  paramsOf,
  type Store,
  type Tokens,
  textOf
} from "./options.js"
import type { TokenReply } from "./reply.js"

type Renew = RenewableAuth["renew"]

/** With less left, another run's access token might not outlast the trip. */
const LEAST_LIFE_MS = 1000

const tokenIn = (endpoint: Endpoint, reply: TokenReply): ReturnType<Renew> =>
  reply.accessToken
    ? Effect.succeed({ token: reply.accessToken, expiresIn: reply.expiresInMs })
    : endpoint.refusal(reply)

const byClientCredentials =
  (endpoint: Endpoint): Renew =>
  (client) =>
    Effect.flatMap(endpoint.request(client, { grant_type: "client_credentials" }), (reply) =>
      tokenIn(endpoint, reply)
    )

const byRefreshToken = (endpoint: Endpoint, open: ReturnType<Store["open"]>): Renew => {
  let inUse: Tokens["accessToken"]
  return (client) =>
    Effect.gen(function* () {
      const { saved, save } = yield* open
      const nowMs = yield* Clock.currentTimeMillis
      const leftMs = saved.expiresAtMs && saved.expiresAtMs - nowMs
      const isAlive = leftMs === undefined || leftMs > LEAST_LIFE_MS
      // Another run has refreshed. To do so again could revoke the token that it is using.
      if (saved.accessToken && isAlive && !Equal.equals(saved.accessToken, inUse)) {
        inUse = saved.accessToken
        return { token: inUse, expiresIn: leftMs }
      }

      const keep = ({
        refreshToken,
        accessToken,
        expiresInMs
      }: TokenReply): Effect.Effect<void, Error> =>
        Effect.flatMap(Clock.currentTimeMillis, (answeredAtMs) =>
          save({
            refreshToken: refreshToken ?? saved.refreshToken,
            accessToken,
            expiresAtMs: expiresInMs && answeredAtMs + expiresInMs
          })
        )
      const grant = { grant_type: "refresh_token", refresh_token: textOf(saved.refreshToken) }
      const reply = yield* finishOnceSent(client, (watched) =>
        Effect.tap(endpoint.request(watched, grant), (reply) =>
          (reply.accessToken ?? reply.refreshToken) ? keep(reply) : Effect.void
        )
      )
      inUse = reply.accessToken
      return yield* tokenIn(endpoint, reply)
    }).pipe(
      Effect.scoped,
      Effect.mapError((error) =>
        error instanceof AuthError ? error : endpoint.failure(messageOf(error))
      )
    )
}

const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error)

const inMemory = (first: Tokens["refreshToken"]): Store => {
  let saved: Tokens = { refreshToken: first }
  const save = (tokens: Tokens): Effect.Effect<void> =>
    Effect.suspend(() => {
      const wasFirst = Equal.equals(saved.refreshToken, first)
      saved = tokens
      return wasFirst && !Equal.equals(tokens.refreshToken, first)
        ? Effect.logWarning(
            "The server replaced the refresh token, and the new one will be lost when this program ends. Keep it in a token file."
          )
        : Effect.void
    })
  return { open: () => Effect.sync(() => ({ saved, save })) }
}

/** Tells apart the clients for which an access token is not the same. */
const nameClient = (options: Options): string => {
  const { tokenUrl, clientId = "", scope } = options
  return JSON.stringify([
    String(tokenUrl),
    textOf(clientId),
    scope,
    Object.entries(paramsOf(options))
  ])
}

/** Checks the options and the store. Nothing is requested until the client needs a token. */
export const makeAuth = (options: Options): Effect.Effect<RenewableAuth, ConfigurationError> =>
  Effect.gen(function* () {
    yield* checking(() => checkOptions(options))
    const endpoint = new Endpoint(options)
    const { refreshToken, header } = options
    if (refreshToken === undefined) return { header, renew: byClientCredentials(endpoint) }

    const store = isStore(refreshToken)
      ? refreshToken
      : inMemory(Redacted.make(textOf(refreshToken)))
    const open = store.open(nameClient(options))
    yield* Effect.mapError(
      Effect.scoped(open),
      (error) => new ConfigurationError({ option: "refreshToken", problem: messageOf(error) })
    )
    return { header, renew: byRefreshToken(endpoint, open) }
  })
