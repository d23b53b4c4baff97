/**
 * An HTTP client that paces, retries, follows redirects and keeps secrets. Its value is an
 * @effect/platform client, so that package's combinators apply.
 */
import * as HttpClient from "@effect/platform/HttpClient"
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import * as Effect from "effect/Effect"
import * as FiberRef from "effect/FiberRef"
import * as Layer from "effect/Layer"
import type { ConfigurationError } from "./ConfigurationError.js"
import type { Services } from "./client/attempt/pending.js"
import { warnOnce } from "./client/attempt/telemetry.js"
import { ApiClient, makeClient, preparing } from "./client/client.js"
import type { ApiError } from "./client/errors.js"
import type { Options } from "./client/options.js"
import { currentOverrides } from "./client/overrides.js"
import { historiesOf } from "./client/refusal/history.js"
import { identityOf, settingsOf } from "./client/request/identity.js"
import { defaults, refine } from "./client/settings.js"
import { wireBehind } from "./client/wire/directWire.js"
import { platformWire } from "./client/wire/platformWire.js"
import { checking } from "./options/validate.js"
import { layerUnlimited, RateLimiter } from "./RateLimiter.js"
import { RetryPolicy } from "./RetryPolicy.js"

export { metrics } from "./client/attempt/telemetry.js"
export { ApiClient } from "./client/client.js"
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
export type { Auth, Event, Grant, Options, Secret, ThrottleCandidate } from "./client/options.js"
export type { AnySchema, TypeOf } from "./client/response/decoder.js"
export { body, ensureOk, entity, json, redact } from "./client/response/read.js"
export { events, ndjson, type ServerEvent, streaming } from "./client/response/streams.js"
export { derive, withOptions } from "./client/withOptions.js"

/** Builds the client on a transport, a limiter and a retry policy. */
export const layer = (
  options: Options = {}
): Layer.Layer<ApiClient, ConfigurationError, HttpClient.HttpClient | RateLimiter | RetryPolicy> =>
  Layer.scoped(
    ApiClient,
    Effect.gen(function* () {
      const settings = yield* checking(() => refine(defaults, options))
      const transport = yield* HttpClient.HttpClient
      const limiter = yield* RateLimiter
      const direct = wireBehind(transport)
      const services: Services = {
        wire: direct ?? (yield* platformWire(transport)),
        showsFraming: direct !== undefined,
        limiter,
        unlimited: yield* Effect.provide(RateLimiter, layerUnlimited),
        policy: yield* RetryPolicy,
        historyOf: historiesOf(limiter),
        warned: new Set()
      }
      yield* warnOnce(services.warned, settings.warnings, Effect.void)
      return makeClient(services, settings)
    })
  )

/** The `attributes` that `withOptions` has set, for a filter to read. */
export const attributes: Effect.Effect<Readonly<Record<string, unknown>>> = Effect.map(
  FiberRef.get(currentOverrides),
  (overrides) => Object.assign({}, ...overrides.map((options) => options.attributes))
)

/**
 * A text that tells this request from any other, and stays the same when its credentials change.
 * It may still hold a secret under a harmless name, so store only its hash.
 */
export const identify = (
  request: string | URL | HttpClientRequest.HttpClientRequest
): Effect.Effect<string, ApiError, ApiClient> =>
  Effect.flatMap(Effect.flatMap(ApiClient, settingsOf), (settings) => {
    const isUrl = typeof request === "string" || request instanceof URL
    const whole = isUrl ? HttpClientRequest.get(request) : request
    return preparing(() => Effect.succeed(identityOf(whole, settings)))
  })
