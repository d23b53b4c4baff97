/**
 * The limiter's public types. `RateLimiter.ts` hands them on.
 */
import type * as Duration from "effect/Duration"
import type * as Effect from "effect/Effect"
import type * as Option from "effect/Option"
import type { ConfigurationError } from "../ConfigurationError.js"
import type { Limit } from "../Limit.js"
import type { StoreError } from "../QuotaStore.js"
import type { CostTooHighError, WaitTooLongError } from "./errors.js"
import type { Answer, Dialect } from "./headers/types.js"

/** Every way in which asking for a permit can fail. */
export type RateLimitError = WaitTooLongError | CostTooHighError | StoreError | ConfigurationError

/** A limiter's settings. Limits and the concurrency cap apply to each key on its own. */
export interface Options {
  /** All of them hold. A string is read by `Limit.parse`. */
  readonly limits?: ReadonlyArray<Limit | string> | undefined
  /** Most calls under way at once. */
  readonly concurrency?: number | undefined
  /** How much of each announced quota to leave to others. Default 0. */
  readonly reserve?: number | undefined
  /**
   * A call fails as soon as its wait for quota is known to be longer. A wait for a concurrency slot
   * has no known length and never fails. It bounds `ApiClient`'s waits between tries too. Default: as long as it takes.
   */
  readonly maxWait?: Duration.DurationInput | undefined
  /** Whether to widen gradually and measure limits that nobody states. Default true. */
  readonly learn?: boolean | undefined
  /** Header dialects beyond the built-in ones, which they outrank. */
  readonly dialects?: ReadonlyArray<Dialect> | undefined
  /** In a shared `QuotaStore`, limiters of one name have one quota. Default `"default"`. */
  readonly name?: string | undefined
}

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

/** What the limiter made of an answer. */
export interface Assessment {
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

/**
 * The former name of `Assessment`.
 *
 * @deprecated Use `Assessment`.
 */
export type Verdict = Assessment

/** The right to make one call. */
export interface Permit {
  /** How long the call waited for it. */
  readonly waitedMs: number
  /** Tells the limiter the answer, at most once. The permit keeps its concurrency slot. */
  readonly report: (answer: Answer) => Effect.Effect<Assessment>
  /** Ends the call. Safe to run twice. */
  readonly release: Effect.Effect<void>
}

/** Why callers are waiting. */
export type WaitReason = "declared" | "announced" | "learned" | "paused" | "concurrency"

/** The limit that the server's answers point to. */
export interface Belief {
  /** As `limits` and `--rate` take it, such as `25/min`. */
  readonly rate: string
  /** With the way of counting, such as `25/min in a moving window`. */
  readonly description: string
  /** False while other rates explain the answers too. */
  readonly isSure: boolean
}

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
  /** Absent until the server has shown a limit. Of several, the one with the lowest rate. */
  readonly belief?: Belief | undefined
  /** The lowest concurrency cap in force. */
  readonly concurrency: number | undefined
  /** What holds the next caller back. No `inMs` means until a call ends. */
  readonly wait: { readonly reason: WaitReason; readonly inMs: number | undefined } | undefined
}

/** What `Effect.uninterruptibleMask` hands out. */
export type Restore = <A, E, R>(effect: Effect.Effect<A, E, R>) => Effect.Effect<A, E, R>

/** What a limiter does. */
export interface Service {
  /** Its `maxWait`, which also bounds the waits of a client between tries. */
  readonly maxWaitMs?: number | undefined
  /** Runs the effect once it may go. It counts until it ends, however it ends. */
  readonly withPermit: <A, E, R>(
    effect: Effect.Effect<A, E, R>,
    options?: PermitOptions
  ) => Effect.Effect<A, E | RateLimitError, R>
  /** Runs the effect only if it may go right now. */
  readonly withPermitIfAvailable: <A, E, R>(
    effect: Effect.Effect<A, E, R>,
    options?: Omit<PermitOptions, "maxWait">
  ) => Effect.Effect<Option.Option<A>, E | Exclude<RateLimitError, WaitTooLongError>, R>
  /**
   * Waits for a permit for a request whose answer you will report, and which you must release. Run
   * it with interruption masked. The wait runs inside `restore`: by default, interruptibly.
   */
  readonly acquire: (
    options?: PermitOptions,
    restore?: Restore
  ) => Effect.Effect<Permit, RateLimitError>
  /**
   * `ApiClient`'s key is the request's origin. With no `key`: that of the calls which name none, or
   * if there were no such calls, the key used last.
   */
  readonly status: (key?: string) => Effect.Effect<Status, StoreError>
  /**
   * Gives up what the declared limits would let go right now. With no `key`: on that of the calls
   * which name none, or if there were no such calls, on every key.
   */
  readonly drain: (key?: string) => Effect.Effect<void, StoreError>
  /** Replaces the options that are given, for waiters too. What was spent stays spent. */
  readonly update: (
    options: Pick<Options, "limits" | "concurrency">
  ) => Effect.Effect<void, ConfigurationError | StoreError>
}
