import type { NoSuchElementError } from "effect4/Cause"
import * as Context from "effect4/Context"
import * as Effect from "effect4/Effect"
import type { Fiber } from "effect4/Fiber"
import { dual } from "effect4/Function"
import * as Latch4 from "effect4/Latch"
import * as Option from "effect4/Option"
import type { Scope } from "effect4/Scope"
import type { Span, SpanOptions } from "effect4/Tracer"
import { type Clock, clockOf } from "./Clock.js"
import * as Either from "./Either.js"
import type { RuntimeFiber } from "./Fiber.js"
import * as Runtime from "./Runtime.js"
import { deferred, soon } from "./soon.js"

export * from "effect4/Effect"
export {
  andThen as zipRight,
  catch as catchAll,
  catch as orElse,
  catchCause as catchAllCause,
  catchDefect as catchAllDefect,
  context as runtime,
  provideService as locally,
  tap as zipLeft,
  tapCause as tapErrorCause,
  updateService as locallyWith,
  withFiber as withFiberRuntime
} from "effect4/Effect"
export {
  make as makeSemaphore,
  makeUnsafe as unsafeMakeSemaphore,
  type Semaphore
} from "effect4/Semaphore"

export const async = <A, E = never, R = never>(
  register: (
    resume: (effect: Effect.Effect<A, E, R>) => void
  ) => void | Effect.Effect<void, never, R>
): Effect.Effect<A, E, R> =>
  Effect.callback<A, E, R>((resume) => {
    let isWaiting = false
    const onInterrupt = register((effect) =>
      isWaiting ? soon(() => resume(effect)) : resume(effect)
    )
    isWaiting = true
    return onInterrupt
  })

/** A new fiber is as interruptible as its parent. */
const asOnEffect3 = { startImmediately: true, uninterruptible: "inherit" } as const

type Forked<A, E, R> = Effect.Effect<Fiber<A, E>, never, R>

export const fork = <A, E, R>(self: Effect.Effect<A, E, R>): Forked<A, E, R> =>
  Effect.forkChild(deferred(self), asOnEffect3)

export const forkDaemon = <A, E, R>(self: Effect.Effect<A, E, R>): Forked<A, E, R> =>
  Effect.forkDetach(deferred(self), asOnEffect3)

export const forkScoped = <A, E, R>(self: Effect.Effect<A, E, R>): Forked<A, E, R | Scope> =>
  Effect.forkScoped(deferred(self), asOnEffect3)

export const forkIn: {
  (scope: Scope): <A, E, R>(self: Effect.Effect<A, E, R>) => Forked<A, E, R>
  <A, E, R>(self: Effect.Effect<A, E, R>, scope: Scope): Forked<A, E, R>
} = dual(2, (self: AnyEffect, scope: Scope) => Effect.forkIn(deferred(self), scope, asOnEffect3))

type AnyEffect = Effect.Effect<unknown, unknown, unknown>

export const gen = ((first: unknown, body?: () => Generator<AnyEffect>) =>
  body
    ? Effect.gen({ self: first }, body)
    : Effect.gen(first as () => Generator<AnyEffect>)) as typeof Effect.gen &
  (<Self, Each extends AnyEffect, A>(
    self: Self,
    body: (this: Self) => Generator<Each, A, never>
  ) => Effect.Effect<A, Effect.Error<Each>, Effect.Services<Each>>)

/** An `Option` is an effect on Effect 3. */
export const flatten = <Inner extends AnyEffect | Option.Option<unknown>, E, R>(
  self: Effect.Effect<Inner, E, R>
): Effect.Effect<
  Inner extends Effect.Effect<infer A, unknown, unknown> | Option.Some<infer A> ? A : never,
  E | Effect.Error<Inner> | (Inner extends Option.None<unknown> ? NoSuchElementError : never),
  R | Effect.Services<Inner>
> =>
  Effect.flatMap(
    self,
    (inner) => (Option.isOption(inner) ? Effect.fromOption(inner) : inner) as Effect.Effect<never>
  )

export const runFork = <A, E>(self: Effect.Effect<A, E>): RuntimeFiber<A, E> =>
  Runtime.runFork(Context.empty(), self)

/** Effect 4 captures no stack here, so it has no `captureStackTrace`. */
export const useSpan: <A, E, R>(
  name: string,
  options: SpanOptions,
  use: (span: Span) => Effect.Effect<A, E, R>
) => Effect.Effect<A, E, R> = Effect.useSpan

export const clockWith = <A, E, R>(
  use: (clock: Clock) => Effect.Effect<A, E, R>
): Effect.Effect<A, E, R> => Effect.withFiber((fiber) => use(clockOf(fiber)))

export const clock: Effect.Effect<Clock> = clockWith(Effect.succeed)

export const dieMessage = (message: string): Effect.Effect<never> =>
  Effect.suspend(() => Effect.die(new Error(message)))

export const either = <A, E, R>(
  self: Effect.Effect<A, E, R>
): Effect.Effect<Either.Either<A, E>, never, R> =>
  Effect.match(self, { onFailure: Either.left, onSuccess: Either.right })

export const once = <A, E, R>(
  self: Effect.Effect<A, E, R>
): Effect.Effect<Effect.Effect<void, E, R>> =>
  Effect.sync(() => {
    let runs = 0
    return Effect.suspend(() => (runs++ === 0 ? Effect.asVoid(self) : Effect.void))
  })

export const scopeWith = <A, E, R>(
  use: (scope: Scope) => Effect.Effect<A, E, R>
): Effect.Effect<A, E, R | Scope> => Effect.flatMap(Effect.scope, use)

export const tryMapPromise = <A, E, R, B, E2>(
  self: Effect.Effect<A, E, R>,
  options: { readonly try: (value: A) => PromiseLike<B>; readonly catch: (error: unknown) => E2 }
): Effect.Effect<B, E | E2, R> =>
  Effect.flatMap(self, (value) =>
    Effect.tryPromise({ try: () => options.try(value), catch: options.catch })
  )

export interface Latch extends Latch4.Latch {
  unsafeOpen(): void
  unsafeClose(): void
}

export const unsafeMakeLatch = (isOpen?: boolean): Latch => {
  const latch = Latch4.makeUnsafe(isOpen)
  const opened = deferred(Effect.void)
  const wait = Effect.andThen(latch.await, opened)
  return Object.assign(latch, {
    unsafeOpen: latch.openUnsafe,
    unsafeClose: latch.closeUnsafe,
    open: Effect.sync(() => latch.openUnsafe()),
    await: Effect.suspend(() => (latch.isOpen() ? Effect.void : wait))
  })
}

export const makeLatch = (isOpen?: boolean): Effect.Effect<Latch> =>
  Effect.sync(() => unsafeMakeLatch(isOpen))
