import * as Context from "effect/Context"
import * as Data from "effect/Data"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"

/** What one call asks of the limiter. */
export interface PermitOptions {
  /** Each key has a quota of its own. `ApiClient` uses the request's origin. */
  readonly key?: string | undefined
  /** Points that the call spends. Default 1. */
  readonly cost?: number | undefined
  /** Higher goes first; equals go in order of arrival. Default 0. */
  readonly priority?: number | undefined
  /** Overrides the limiter's `maxWait` for this call. */
  readonly maxWait?: Duration.DurationInput | undefined
}

/** What the server answered. */
export interface Answer {
  readonly status: number
  /** With lower-case names. */
  readonly headers: Readonly<Record<string, string | undefined>>
  /** Marks a rejection that only the body shows. */
  readonly throttled?: boolean | undefined
}

/** What the limiter made of an answer. */
export interface Verdict {
  /**
   * The server refused the call for its rate. The limiter has set the wait, so ask for a new permit
   * at once. A bare 503 or 500 is no rejection, though the limiter may learn from it.
   */
  readonly rejected: boolean
  /** The wait that the server asked for. */
  readonly retryAfterMs: number | undefined
  /** The least announced quota left. */
  readonly remaining: number | undefined
}

/** The right to make one call. */
export interface Permit {
  /** How long the call waited for it. */
  readonly waitedMs: number
  /** Tells the limiter the answer, at most once. The permit keeps its concurrency slot. */
  readonly report: (answer: Answer) => Effect.Effect<Verdict>
  /** Ends the call. Safe to run twice. */
  readonly release: Effect.Effect<void>
}

/** Why callers are waiting. */
export type WaitReason = "declared" | "announced" | "learned" | "paused" | "concurrency"

/** One key, as it stands now. */
export interface Status {
  readonly inFlight: number
  readonly waiting: number
  /** Every limit in force that counts calls. */
  readonly quotas: ReadonlyArray<{
    readonly source: "declared" | "announced" | "learned"
    readonly limit?: number | undefined
    readonly remaining?: number | undefined
    readonly windowMs?: number | undefined
    readonly resetInMs?: number | undefined
  }>
  /** The lowest concurrency cap in force. */
  readonly concurrency: number | undefined
  /** What holds the next caller back. No `inMs` means until a call ends. */
  readonly wait: { readonly reason: WaitReason; readonly inMs: number | undefined } | undefined
}

/** The quota would come later than `maxWait` allows. */
export class WaitTooLongError extends Data.TaggedError("WaitTooLongError")<{
  readonly waitMs: number
}> {}

/** Every way in which asking for a permit can fail. More members follow; all have a `message`. */
export type RateLimitError = WaitTooLongError

/** What a limiter does. */
export interface Service {
  /**
   * Waits for a permit, which the caller must release. Run it with interruption masked, as
   * `Effect.acquireUseRelease` does: the wait itself stays interruptible.
   */
  readonly acquire: (options?: PermitOptions) => Effect.Effect<Permit, RateLimitError>
  readonly status: (key?: string) => Effect.Effect<Status, RateLimitError>
}

/** Decides when a call may leave. */
export class RateLimiter extends Context.Tag("pagepace/RateLimiter")<RateLimiter, Service>() {}

/** Lets every call go at once. */
export const layerUnlimited: Layer.Layer<RateLimiter> = Layer.succeed(RateLimiter, {
  acquire: () =>
    Effect.succeed({
      waitedMs: 0,
      report: () =>
        Effect.succeed({ rejected: false, retryAfterMs: undefined, remaining: undefined }),
      release: Effect.void
    }),
  status: () =>
    Effect.succeed({ inFlight: 0, waiting: 0, quotas: [], concurrency: undefined, wait: undefined })
})
