/**
 * Decides when a call may leave: by the limits that you declare, those that the server announces,
 * and those that it only shows by rejecting.
 */
import * as Config from "effect/Config"
import type { ConfigError } from "effect/ConfigError"
import * as Context from "effect/Context"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { dual } from "effect/Function"
import * as Layer from "effect/Layer"
import type * as Option from "effect/Option"
import type * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import { ConfigurationError } from "./ConfigurationError.js"
import type { Dialect } from "./Dialect.js"
import type { Limit } from "./Limit.js"
import type { CostTooHighError, WaitTooLongError } from "./limiter/errors.js"
import * as runtime from "./limiter/runtime/make.js"
import { unlimited } from "./limiter/runtime/unlimited.js"
import type { StoreError } from "./QuotaStore.js"

export { CostTooHighError, WaitTooLongError } from "./limiter/errors.js"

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
   * has no known length and never fails. Default: as long as it takes.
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

/** What `Effect.uninterruptibleMask` hands out. */
export type Restore = <A, E, R>(effect: Effect.Effect<A, E, R>) => Effect.Effect<A, E, R>

/** What a limiter does. A `key` that is left out is the one that `withPermit` uses by default. */
export interface Service {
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
  readonly status: (key?: string) => Effect.Effect<Status, StoreError>
  /** Gives up what the declared limits would let go right now. */
  readonly drain: (key?: string) => Effect.Effect<void, StoreError>
  /** Replaces the options that are given, for waiters too. What was spent stays spent. */
  readonly update: (
    options: Pick<Options, "limits" | "concurrency">
  ) => Effect.Effect<void, ConfigurationError | StoreError>
}

/** The limiter that `ApiClient` and `withPermit` use. */
export class RateLimiter extends Context.Tag("pagepace/RateLimiter")<RateLimiter, Service>() {}

/** A limiter that counts in memory, or in the `QuotaStore` if one is provided. */
export const make = (
  options: Options = {}
): Effect.Effect<Service, ConfigurationError, Scope.Scope> => runtime.make(options)

/** Provides {@link make}'s limiter. With no options it follows what the server shows. */
export const layer = (options: Options = {}): Layer.Layer<RateLimiter, ConfigurationError> =>
  Layer.scoped(RateLimiter, make(options))

/** Like {@link layer}, with options from `Config`. */
export const layerConfig = (
  options: Config.Config.Wrap<Options>
): Layer.Layer<RateLimiter, ConfigurationError | ConfigError> =>
  Layer.scoped(RateLimiter, Effect.flatMap(Config.unwrap(options), make))

/** Lets every call go at once. */
export const layerUnlimited: Layer.Layer<RateLimiter> = Layer.effect(RateLimiter, unlimited)

/** Limiters by name, for the parts of a program that must share one. */
export class Registry extends Context.Tag("pagepace/RateLimiter/Registry")<
  Registry,
  ReadonlyMap<string, Service>
>() {}

/** Builds one limiter for each name. */
export const layerRegistry = (
  limiters: Readonly<Record<string, Omit<Options, "name">>>
): Layer.Layer<Registry, ConfigurationError> =>
  Effect.forEach(Object.entries(limiters), ([name, options]) =>
    Effect.map(make({ ...options, name }), (limiter) => [name, limiter] as const)
  ).pipe(
    Effect.map((entries) => new Map(entries)),
    Layer.scoped(Registry)
  )

/** The registry's limiter of this name. */
export const layerNamed = (name: string): Layer.Layer<RateLimiter, ConfigurationError, Registry> =>
  Effect.flatMap(Registry, (limiters) => {
    const limiter = limiters.get(name)
    if (limiter !== undefined) return Effect.succeed(limiter)
    const problem = `no limiter is called "${name}". The registry has: ${[...limiters.keys()].join(", ")}.`
    return Effect.fail(new ConfigurationError({ option: "name", problem }))
  }).pipe(Layer.effect(RateLimiter))

/** Runs any effect under the limiter. */
export const withPermit: {
  <A, E, R>(
    effect: Effect.Effect<A, E, R>,
    options?: PermitOptions
  ): Effect.Effect<A, E | RateLimitError, R | RateLimiter>
  (
    options?: PermitOptions
  ): <A, E, R>(
    effect: Effect.Effect<A, E, R>
  ) => Effect.Effect<A, E | RateLimitError, R | RateLimiter>
} = dual(
  (args) => Effect.isEffect(args[0]),
  <A, E, R>(effect: Effect.Effect<A, E, R>, options?: PermitOptions) =>
    Effect.flatMap(RateLimiter, (limiter) => limiter.withPermit(effect, options))
)

/** Runs the effect only if it may go right now, and otherwise gives `None` and spends nothing. */
export const withPermitIfAvailable = <A, E, R>(
  effect: Effect.Effect<A, E, R>,
  options?: Omit<PermitOptions, "maxWait">
): Effect.Effect<
  Option.Option<A>,
  E | Exclude<RateLimitError, WaitTooLongError>,
  R | RateLimiter
> => Effect.flatMap(RateLimiter, (limiter) => limiter.withPermitIfAvailable(effect, options))

/** Paces a stream's elements. With `cost: (bytes) => bytes.length`, a limit counts bytes. */
export const throttle =
  <A>(options: Omit<PermitOptions, "cost"> & { readonly cost?: (element: A) => number } = {}) =>
  <B extends A, E, R>(
    stream: Stream.Stream<B, E, R>
  ): Stream.Stream<B, E | RateLimitError, R | RateLimiter> =>
    Stream.mapEffect(stream, (element) =>
      withPermit(Effect.succeed(element), { ...options, cost: options.cost?.(element) })
    )
