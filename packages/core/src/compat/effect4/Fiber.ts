import type { Cause } from "effect4/Cause"
import * as Effect from "effect4/Effect"
import type { Exit } from "effect4/Exit"
import type { Fiber } from "effect4/Fiber"
import * as Option from "effect4/Option"

export * from "effect4/Fiber"

/** A fiber from `Runtime.runFork`. */
export interface RuntimeFiber<A, E = never> extends Fiber<A, E>, Effect.Effect<A, E> {
  /** The interruption begins only after the caller's own code is done. */
  unsafeInterruptAsFork(by: undefined): void
  unsafePoll(): Exit<A, E> | null
}

export const failCause = <E>(cause: Cause<E>): Fiber<never, E> =>
  Effect.runFork(Effect.failCause(cause))

export const poll = <A, E>(self: Fiber<A, E>): Effect.Effect<Option.Option<Exit<A, E>>> =>
  Effect.sync(() => Option.fromUndefinedOr(self.pollUnsafe()))
