/**
 * Everything that a paged job needs, in one layer.
 */
import * as Layer from "effect/Layer"
import { ApiClient, type ConfigurationError, Paginator, RateLimiter, RetryPolicy } from "pagepace"
import * as NodeTransport from "./NodeTransport.js"

/** The options of `ApiClient.layer` and `RateLimiter.layer` together, and those of the other parts. */
export interface Options extends ApiClient.Options, RateLimiter.Options {
  readonly retry?: RetryPolicy.Options | undefined
  readonly transport?: NodeTransport.Options | undefined
  /** Default: detected for each resource. */
  readonly paginator?: Paginator.Strategy | undefined
}

/**
 * A paced, retrying client on undici, with its limiter and a paginator. The quota is kept in memory,
 * unless a `QuotaStore` is provided to this layer.
 */
export const layer = (
  options: Options = {}
): Layer.Layer<
  ApiClient.ApiClient | RateLimiter.RateLimiter | Paginator.Paginator,
  ConfigurationError
> =>
  ApiClient.layer(options).pipe(
    Layer.provide([RetryPolicy.layer(options.retry), NodeTransport.layer(options.transport)]),
    Layer.provideMerge(RateLimiter.layer(options)),
    Layer.merge(Paginator.layer(options.paginator ?? Paginator.auto))
  )
