/**
 * An HTTP client that paces, retries, follows redirects and keeps secrets. Its value is an
 * @effect/platform client, so that package's combinators apply.
 */
import * as HttpClient from "@effect/platform/HttpClient"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as FiberRef from "effect/FiberRef"
import { dual } from "effect/Function"
import * as Layer from "effect/Layer"
import type { ConfigurationError } from "./ConfigurationError.js"
import { makeClient } from "./client/client.js"
import { wireBehind } from "./client/directWire.js"
import type { ApiError } from "./client/errors.js"
import type { Options } from "./client/options.js"
import { platformWire } from "./client/platformWire.js"
import { currentOverrides, defaults, refine } from "./client/settings.js"
import { checking } from "./options/validate.js"
import { RateLimiter } from "./RateLimiter.js"
import { RetryPolicy } from "./RetryPolicy.js"

export type { AnySchema, TypeOf } from "./client/decoder.js"
export {
  type ApiError,
  AuthError,
  BodyError,
  DecodeError,
  InvalidRequestError,
  NetworkError,
  RedirectError,
  RejectedError,
  StatusError,
  TimeoutError
} from "./client/errors.js"
export type { Auth, Event, Options, Secret, ThrottleCandidate } from "./client/options.js"
export { body, ensureOk, entity, json } from "./client/read.js"
export { events, ndjson, type ServerEvent, streaming } from "./client/streams.js"
export { metrics } from "./client/telemetry.js"

/**
 * The client. It succeeds with the response, its body already read, for any status that it does not
 * retry, and fails with an `ApiError` once the retries end.
 */
export class ApiClient extends Context.Tag("pagepace/ApiClient")<
  ApiClient,
  HttpClient.HttpClient.With<ApiError>
>() {}

/** Builds the client on a transport, a limiter and a retry policy. */
export const layer = (
  options: Options = {}
): Layer.Layer<ApiClient, ConfigurationError, HttpClient.HttpClient | RateLimiter | RetryPolicy> =>
  Layer.scoped(
    ApiClient,
    Effect.gen(function* () {
      const settings = yield* checking(() => refine(defaults, options))
      const transport = yield* HttpClient.HttpClient
      const direct = wireBehind(transport)
      const services = {
        wire: direct ?? (yield* platformWire(transport)),
        showsFraming: direct !== undefined,
        limiter: yield* RateLimiter,
        policy: yield* RetryPolicy
      }
      return makeClient(services, settings)
    })
  )

/** Applies options to every request that an effect makes. */
export const withOptions: {
  (options: Options): <A, E, R>(effect: Effect.Effect<A, E, R>) => Effect.Effect<A, E, R>
  <A, E, R>(effect: Effect.Effect<A, E, R>, options: Options): Effect.Effect<A, E, R>
} = dual(2, <A, E, R>(effect: Effect.Effect<A, E, R>, options: Options) =>
  Effect.locallyWith(effect, currentOverrides, (outer) => [...outer, options])
)

/** A client with other defaults. It shares the original's quota and connections, and leaves it alone. */
export const derive: {
  (
    options: Options
  ): <E, R>(client: HttpClient.HttpClient.With<E, R>) => HttpClient.HttpClient.With<E, R>
  <E, R>(
    client: HttpClient.HttpClient.With<E, R>,
    options: Options
  ): HttpClient.HttpClient.With<E, R>
} = dual(2, <E, R>(client: HttpClient.HttpClient.With<E, R>, options: Options) =>
  HttpClient.transformResponse(
    client,
    Effect.locallyWith(currentOverrides, (nearer) => [options, ...nearer])
  )
)

/** The `attributes` that `withOptions` has set, for a filter to read. */
export const attributes: Effect.Effect<Readonly<Record<string, unknown>>> = Effect.map(
  FiberRef.get(currentOverrides),
  (overrides) => Object.assign({}, ...overrides.map((options) => options.attributes))
)
