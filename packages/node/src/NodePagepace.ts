/**
 * Everything that a paged job needs, in one layer.
 */
import * as HttpClient from "@effect/platform/HttpClient"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import {
  ApiClient,
  type ConfigurationError,
  type Pagepace,
  Paginator,
  RateLimiter,
  RetryPolicy
} from "pagepace"
import { optionsByLayer } from "pagepace/internal"
import * as NodeTransport from "./NodeTransport.js"
import { overriding, unlessOverridden } from "./overrides.js"

/** The options of `Pagepace.layer`, and those of the transport. */
export interface Options extends Pagepace.Options {
  readonly transport?: NodeTransport.Options | undefined
}

/** By its key, so that no application loads `pagepace/testing`. */
const FakeApi = Context.GenericTag<unknown>("pagepace/FakeApi")

const warnOfUnusedFake: Effect.Effect<void> = Effect.flatMap(
  Effect.serviceOption(FakeApi),
  (fake) =>
    Option.isSome(fake)
      ? Effect.logWarning(
          "A FakeApi is provided, but NodePagepace.layer will use the real network. Provide NodePagepace.layerOverride(FakeApi.layer(...)) instead."
        )
      : Effect.void
)

/**
 * A paced, retrying client on undici, with its limiter and a paginator. The quota is kept in memory,
 * unless a `QuotaStore` is provided to this layer. To swap any other part, see {@link layerOverride}.
 */
export const layer = (
  options: Options = {}
): Layer.Layer<
  ApiClient.ApiClient | RateLimiter.RateLimiter | Paginator.Paginator,
  ConfigurationError
> => {
  const { transport, ...rest } = options
  const { client, limiter, retry, paginator } = optionsByLayer(rest)
  const network = Layer.tap(NodeTransport.layer(transport), () => warnOfUnusedFake)
  return ApiClient.layer(client).pipe(
    Layer.provide([
      unlessOverridden(RetryPolicy.RetryPolicy, RetryPolicy.layer(retry)),
      unlessOverridden(HttpClient.HttpClient, network)
    ]),
    Layer.provideMerge(unlessOverridden(RateLimiter.RateLimiter, RateLimiter.layer(limiter))),
    Layer.merge(unlessOverridden(Paginator.Paginator, Paginator.layer(paginator)))
  )
}

/**
 * Makes every {@link layer} that this is provided to use the `HttpClient`, `RateLimiter`,
 * `RetryPolicy` or `Paginator` of `services`, and build only the others. A bare `NodeTransport.layer`
 * gives way too. The nearest override of a service wins.
 *
 * @example
 * Effect.provide(program, NodePagepace.layerOverride(FakeApi.layer({ items: 500 })))
 */
export const layerOverride = <A, E, R>(services: Layer.Layer<A, E, R>): Layer.Layer<A, E, R> =>
  overriding(services)
