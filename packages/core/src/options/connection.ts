/** A connection is where requests go, who sends them and how fast. Lists may share one. */
import type { HttpClient } from "@effect/platform/HttpClient"
import * as Layer from "effect/Layer"
import * as ApiClient from "../ApiClient.js"
import type { ConfigurationError } from "../ConfigurationError.js"
import * as OAuth from "../OAuth.js"
import * as Paginator from "../Paginator.js"
import * as RateLimiter from "../RateLimiter.js"
import * as RetryPolicy from "../RetryPolicy.js"

/** Each part is the options of one layer. */
export interface Connection {
  readonly client: ApiClient.Options
  /** With `redis`, a URL, the quota is shared through that server. */
  readonly limiter: RateLimiter.Options & { readonly redis?: string | undefined }
  readonly retry: RetryPolicy.Options
  readonly transport: {
    readonly ca?: string | ReadonlyArray<string> | undefined
    readonly proxy?: string | false | undefined
  }
  /** `file` is the path of a token file. */
  readonly oauth: (OAuth.Options & { readonly file?: string | undefined }) | undefined
}

/** What a connection needs and core cannot import. Each throws a `ConfigurationError` if it must. */
export interface Platform {
  readonly transport: (
    options: Connection["transport"]
  ) => Layer.Layer<HttpClient, ConfigurationError>
  readonly tokenFile: (path: string) => OAuth.Store
  /** Needed only for a connection that has `redis`. */
  readonly redisStore?: (url: string) => Layer.Layer<never, ConfigurationError>
}

/** What reading a list needs. */
export type Services = ApiClient.ApiClient | Paginator.Paginator | RateLimiter.RateLimiter

const signIn = (
  { file, ...options }: NonNullable<Connection["oauth"]>,
  platform: Platform
): Layer.Layer<ApiClient.ApiClient, ConfigurationError, ApiClient.ApiClient> =>
  OAuth.layer(file === undefined ? options : { ...options, refreshToken: platform.tokenFile(file) })

const limiterOf = (
  { redis, ...limiter }: Connection["limiter"],
  platform: Platform
): Layer.Layer<RateLimiter.RateLimiter, ConfigurationError> => {
  const store = redis === undefined ? undefined : platform.redisStore?.(redis)
  return Layer.provide(RateLimiter.layer(limiter), store ?? Layer.empty)
}

/**
 * The client, limiter and paginator of a connection. Given the `shared` limiter of another
 * connection, it makes none of its own. Throws a `ConfigurationError`.
 */
export const layerOf = (
  { client, limiter, retry, transport, oauth }: Connection,
  platform: Platform,
  shared?: RateLimiter.Service
): Layer.Layer<Services, ConfigurationError> => {
  const unsigned = ApiClient.layer({ maxWait: limiter.maxWait, ...client })
  return (oauth ? Layer.provide(signIn(oauth, platform), unsigned) : unsigned).pipe(
    Layer.provide([RetryPolicy.layer(retry), platform.transport(transport)]),
    Layer.provideMerge(
      shared ? Layer.succeed(RateLimiter.RateLimiter, shared) : limiterOf(limiter, platform)
    ),
    Layer.merge(Paginator.layerAuto)
  )
}
