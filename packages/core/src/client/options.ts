import type { HttpClient } from "@effect/platform/HttpClient"
import type { DurationInput } from "effect/Duration"
import type { Effect } from "effect/Effect"
import type { Redacted } from "effect/Redacted"
import type { PermitOptions } from "../RateLimiter.js"
import type { ApiError, Where } from "./errors.js"

/** A value that is never printed, whichever way it is given. */
export type Secret = string | Redacted<string>

/** How to sign in. */
export type Auth =
  | { readonly username: Secret; readonly password: Secret }
  | { readonly bearer: Secret }
  | RenewableAuth

/** A bearer token that is renewed when the server refuses it: once, however many requests meet that. */
export interface RenewableAuth {
  /** The token to start with. Without one, the first request calls `renew`. */
  readonly bearer?: Secret | undefined
  /** Another header to carry the token, without `Bearer`. Default: `Authorization`. */
  readonly header?: string | undefined
  /** Gets a new token. The client given shares the quota and sends no token. */
  readonly renew: (client: HttpClient.With<ApiError>) => Effect<Secret | Grant, unknown>
}

/** A token with its lifetime. It is renewed shortly before that ends, outside the quota. */
export interface Grant {
  readonly token: Secret
  readonly expiresIn?: DurationInput | undefined
}

/** What `isThrottled` sees of a response. */
export interface ThrottleCandidate {
  readonly status: number
  readonly headers: Readonly<Record<string, string | undefined>>
  /** The parsed body, or `undefined` where it is not JSON. */
  readonly body: unknown
  readonly text: string
}

/** Something that happened to a request. */
export type Event = Where & { readonly attributes: Readonly<Record<string, unknown>> } & Happening

/** The part of an `Event` that differs by kind. */
export type Happening =
  /** An attempt has its permit and is leaving. */
  | { readonly _tag: "Attempt"; readonly key: string; readonly waitedMs: number }
  /** An attempt was answered, with any status. */
  | {
      readonly _tag: "Response"
      readonly key: string
      readonly status: number
      readonly remaining: number | undefined
    }
  /** That answer was a rate-limit rejection. */
  | {
      readonly _tag: "Rejected"
      readonly status: number
      readonly retryAfterMs: number | undefined
    }
  /** The client waits `waitMs`, then repeats the request. The limiter's own waits are not included. */
  | {
      readonly _tag: "Retry"
      readonly error: ApiError
      readonly retry: number
      readonly waitMs: number
    }

/** Settings for a client, a derived client or one request. The nearest wins; records are merged. */
export interface Options extends PermitOptions {
  /** Goes before each relative URL, with its path and query kept. */
  readonly baseUrl?: string | URL | undefined
  /** Values for each `{name}` in a URL. They are encoded, so they cannot change its shape. */
  readonly variables?: Readonly<Record<string, Secret | number | bigint | boolean>> | undefined
  /** Default headers. A request's own win. */
  readonly headers?: Readonly<Record<string, Secret | undefined>> | undefined
  readonly cookies?: Readonly<Record<string, Secret>> | undefined
  /** Values that no message may show, such as a key in a URL's path. Each is shown as `{{name}}`. */
  readonly secrets?: Readonly<Record<string, Secret>> | undefined
  /** Default `pagepace`. */
  readonly userAgent?: string | undefined
  readonly auth?: Auth | undefined
  /** The only origin that gets your headers and cookies. Default: the base URL's, else the request's. */
  readonly homeOrigin?: string | undefined
  /** Whether a request is safe to repeat after a failure. Default: all but POST and PATCH. */
  readonly idempotent?: boolean | undefined
  /** For one whole attempt, not counting the wait for quota. Default 2 minutes. */
  readonly timeout?: DurationInput | undefined
  /** Default 10 seconds. */
  readonly connectTimeout?: DurationInput | undefined
  /** The longest silence. Default: `timeout` if given, else 30 seconds; in a stream, 5 minutes. */
  readonly readTimeout?: DurationInput | undefined
  /** The longest that an upload may stall. Default: `timeout` if given, else 30 seconds. */
  readonly writeTimeout?: DurationInput | undefined
  /** Default 10. With 0, a redirect is returned as the response. */
  readonly maxRedirects?: number | undefined
  /** After decompression; in a stream, for each item. Default 64 MiB. */
  readonly maxBodyBytes?: number | undefined
  /** Marks a rate-limit rejection whose body says so in words that the client does not know. */
  readonly isThrottled?: ((response: ThrottleCandidate) => boolean) | undefined
  /** Added to spans, logs and events, and readable in filters. Never sent. */
  readonly attributes?: Readonly<Record<string, unknown>> | undefined
  /** Sends `traceparent` and `b3` headers to the home origin. Default false. */
  readonly propagateTrace?: boolean | undefined
  /** Is told of every attempt, response, rejection and retry. Listeners of all levels are called. */
  readonly onEvent?: ((event: Event) => void) | undefined
}
