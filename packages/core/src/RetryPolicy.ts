/**
 * Whether and when a failed request is tried again.
 */
import * as Context from "effect/Context"
import * as Duration from "effect/Duration"
import * as Layer from "effect/Layer"
import * as Schedule from "effect/Schedule"
import type { ConfigurationError } from "./ConfigurationError.js"
import type { ApiError } from "./client/errors.js"
import { checking, positiveMs, wholeNumber } from "./options/validate.js"

/** What a policy decides. `ApiClient` asks it only about requests that are safe to repeat. */
export interface Service {
  /** Stepped, for each request anew, with every network error, timeout and transient status. */
  readonly schedule: Schedule.Schedule<unknown, ApiError>
  /** The statuses that count as transient. */
  readonly statuses: ReadonlySet<number>
  /** How many rate-limit rejections one request is repeated after. They do not step the schedule. */
  readonly rejections: number
}

/** Decides whether and when to try again. */
export class RetryPolicy extends Context.Tag("pagepace/RetryPolicy")<RetryPolicy, Service>() {}

/** Options for `layer`. */
export interface Options {
  /** Retries for each request. Default 8; with a `schedule`, as many as it allows. */
  readonly retries?: number | undefined
  /** The first wait, which then doubles. Jitter takes up to half off each. Default 200 ms. */
  readonly baseDelay?: Duration.DurationInput | undefined
  /** The longest wait. Default 5 seconds, or `baseDelay` if that is longer. */
  readonly maxDelay?: Duration.DurationInput | undefined
  /** Replaces the exponential backoff. */
  readonly schedule?: Schedule.Schedule<unknown, ApiError> | undefined
  /** Default 408, 500, 502, 503, 504, 520 to 524 and 529. */
  readonly statuses?: Iterable<number> | undefined
  /** How many rate-limit rejections one request is repeated after. Default 15. */
  readonly rejections?: number | undefined
}

const transientStatuses = [408, 500, 502, 503, 504, 520, 521, 522, 523, 524, 529]

const backoff = (options: Options) => {
  const baseMs = positiveMs("baseDelay", options.baseDelay ?? 200)
  const maxMs = positiveMs("maxDelay", options.maxDelay ?? Math.max(baseMs, 5000))
  return Schedule.forever.pipe(
    Schedule.addDelay((retry) => Duration.millis(Math.min(baseMs * 2 ** retry, maxMs))),
    Schedule.jitteredWith({ min: 0.5, max: 1 })
  )
}

const make = (options: Options): Service => {
  const retries = wholeNumber("retries", options.retries ?? (options.schedule ? Infinity : 8), 0)
  return {
    schedule: Schedule.intersect(options.schedule ?? backoff(options), Schedule.recurs(retries)),
    statuses: new Set(options.statuses ?? transientStatuses),
    rejections: wholeNumber("rejections", options.rejections ?? 15, 0)
  }
}

/** Capped exponential backoff with jitter, or a `Schedule` of your own. */
export const layer = (options: Options = {}): Layer.Layer<RetryPolicy, ConfigurationError> =>
  Layer.effect(
    RetryPolicy,
    checking(() => make(options))
  )

/** Repeats nothing, not even after a rate-limit rejection. */
export const layerNone: Layer.Layer<RetryPolicy> = Layer.sync(RetryPolicy, () =>
  make({ retries: 0, rejections: 0 })
)
