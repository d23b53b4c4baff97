/** What Effect 3 keeps in a runtime is all in Effect 4's context. */
import type { Context } from "effect4/Context"
import * as Effect from "effect4/Effect"
import * as Fiber from "effect4/Fiber"
import type { Scope } from "effect4/Scope"
import type { RuntimeFiber } from "./Fiber.js"
import { deferred, soon } from "./soon.js"

export type Runtime<R> = Context<R>

interface ForkOptions {
  readonly immediate?: boolean
  readonly scope?: Scope
}

const forkIn = <A, E, R>(
  runtime: Runtime<R>,
  effect: Effect.Effect<A, E, R>,
  { immediate = true, scope }: ForkOptions = {}
): RuntimeFiber<A, E> => {
  const started = immediate ? effect : deferred(effect)
  const fiber = Effect.runForkWith(runtime)(started)
  if (scope) Fiber.runIn(fiber, scope)
  return Object.assign(fiber, {
    unsafeInterruptAsFork: () => soon(() => fiber.interruptUnsafe()),
    unsafePoll: () => fiber.pollUnsafe() ?? null
  })
}

export function runFork<R>(
  runtime: Runtime<R>
): <A, E>(effect: Effect.Effect<A, E, R>) => RuntimeFiber<A, E>
export function runFork<A, E, R>(
  runtime: Runtime<R>,
  effect: Effect.Effect<A, E, R>,
  options?: ForkOptions
): RuntimeFiber<A, E>
export function runFork<A, E, R>(
  runtime: Runtime<R>,
  effect?: Effect.Effect<A, E, R>,
  options?: ForkOptions
): unknown {
  return effect
    ? forkIn(runtime, effect, options)
    : (later: Effect.Effect<A, E, R>) => forkIn(runtime, later)
}

/** Effect 4 counts no fibers unless it is asked to. */
export const disableRuntimeFlag = <R>(runtime: Runtime<R>, _flag: "RuntimeMetrics"): Runtime<R> =>
  runtime
