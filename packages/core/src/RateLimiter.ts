/**
 * Decides when a call may leave: by the limits that you declare, those that the server announces,
 * and those that it only shows by rejecting.
 */
import * as Config from "effect/Config"
import type { ConfigError } from "effect/ConfigError"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { dual } from "effect/Function"
import * as Layer from "effect/Layer"
import type * as Option from "effect/Option"
import type * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import { ConfigurationError } from "./ConfigurationError.js"
import type { WaitTooLongError } from "./limiter/errors.js"
import { fake } from "./limiter/runtime/fake.js"
import * as runtime from "./limiter/runtime/make.js"
import type { Options, PermitOptions, RateLimitError, Service } from "./limiter/service.js"

export { CostTooHighError, WaitTooLongError } from "./limiter/errors.js"
export type { Answer } from "./limiter/headers/types.js"
export type {
  Assessment,
  Belief,
  Options,
  Permit,
  PermitOptions,
  RateLimitError,
  Restore,
  Service,
  Status,
  Verdict,
  WaitReason
} from "./limiter/service.js"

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

/**
 * A limiter for tests, which runs `beforeCall` in place of every wait: to record the call, to delay
 * it, or to refuse it.
 *
 * @example
 * const keys: Array<string | undefined> = []
 * const Recording = RateLimiter.layerFake(({ key }) => Effect.sync(() => keys.push(key)))
 */
export const layerFake = (
  beforeCall: (options: PermitOptions) => Effect.Effect<unknown, RateLimitError>
): Layer.Layer<RateLimiter> => Layer.effect(RateLimiter, fake(beforeCall))

/** Lets every call go at once. */
export const layerUnlimited: Layer.Layer<RateLimiter> = layerFake(() => Effect.void)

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
  <B, E, R>(
    // `B extends A` would say the same, but a pipe cannot infer `A` through a constraint.
    stream: Stream.Stream<B, E, R> & Stream.Stream<A, E, R>
  ): Stream.Stream<B, E | RateLimitError, R | RateLimiter> =>
    Stream.mapEffect(stream, (element: B) =>
      withPermit(Effect.succeed(element), { ...options, cost: options.cost?.(element as A & B) })
    )
