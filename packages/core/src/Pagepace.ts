/**
 * Everything that a paged job needs, in one layer, on any platform.
 */
import type { HttpClient } from "@effect/platform/HttpClient"
import * as Layer from "effect/Layer"
import * as ApiClient from "./ApiClient.js"
import type { ConfigurationError } from "./ConfigurationError.js"
import { type Options, optionsByLayer } from "./options/byLayer.js"
import * as Paginator from "./Paginator.js"
import * as RateLimiter from "./RateLimiter.js"
import * as RetryPolicy from "./RetryPolicy.js"

export type { Options } from "./options/byLayer.js"

/**
 * A paced, retrying client on your `HttpClient`, with its limiter and a paginator. The quota is kept
 * in memory, unless a `QuotaStore` is provided to this layer.
 *
 * @example
 * Pagepace.layer({ limits: ["25/min"] }).pipe(Layer.provide(FetchHttpClient.layer))
 */
export const layer = (
  options: Options = {}
): Layer.Layer<
  ApiClient.ApiClient | RateLimiter.RateLimiter | Paginator.Paginator,
  ConfigurationError,
  HttpClient
> => {
  const { client, limiter, retry, paginator } = optionsByLayer(options)
  return ApiClient.layer(client).pipe(
    Layer.provide(RetryPolicy.layer(retry)),
    Layer.provideMerge(RateLimiter.layer(limiter)),
    Layer.merge(Paginator.layer(paginator))
  )
}
