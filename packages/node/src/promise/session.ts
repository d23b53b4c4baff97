import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as ExecutionStrategy from "effect/ExecutionStrategy"
import * as Exit from "effect/Exit"
import * as FiberId from "effect/FiberId"
import * as Layer from "effect/Layer"
import * as Logger from "effect/Logger"
import * as LogLevel from "effect/LogLevel"
import * as ManagedRuntime from "effect/ManagedRuntime"
import * as Runtime from "effect/Runtime"
import * as Scope from "effect/Scope"
import { layerOf, type Services } from "pagepace/internal"
import { toConnection } from "./decode.js"
import { fromEffect4, holdsEffect4 } from "./fromEffect4.js"
import type { ClientOptions } from "./options.js"
import type { PromisePlatform } from "./platform.js"

/** The client was closed before or during a call. */
export class ClosedError extends Error {
  override readonly name = "ClosedError"
  override readonly message = "The client is closed. Close it later, or make a new one."
}

/** One quota and one pool of connections, behind promises. */
export interface Session {
  readonly platform: PromisePlatform
  readonly options: ClientOptions
  /** Effects start in the order of the calls. Rejects with the effect's own error, or the signal's reason. */
  readonly run: <A, E>(
    effect: Effect.Effect<A, E, Services>,
    signal?: AbortSignal | undefined
  ) => Promise<A>
  /** A scope that closes with the session, if not before. */
  readonly makeScope: () => Scope.CloseableScope
  readonly close: () => Promise<void>
}

/** Hands the warnings and errors of the log to a function. */
export const warningsTo = (onWarning: (message: string) => void): Layer.Layer<never> =>
  Logger.replace(
    Logger.defaultLogger,
    Logger.make(({ logLevel, message }) => {
      if (LogLevel.greaterThanEqual(logLevel, LogLevel.Warning))
        onWarning([message].flat().join(" "))
    })
  )

/** Nothing is built until the first `run`. Throws a `ConfigurationError`. */
export const openSession = (platform: PromisePlatform, options: ClientOptions): Session => {
  const warnings = warningsTo(options.onWarning ?? console.warn)
  const connect = (given: ClientOptions) => layerOf(toConnection(given), platform)
  const connection = holdsEffect4(options)
    ? Layer.unwrapEffect(Effect.promise(() => fromEffect4(options).then(connect)))
    : connect(options)
  const services = ManagedRuntime.make(Layer.provideMerge(connection, warnings))
  // It closes first, so that no request takes the end of its connection for a fault to retry.
  const work = Effect.runSync(Scope.make(ExecutionStrategy.parallel))
  let built: Promise<Exit.Exit<Runtime.Runtime<Services>, unknown>> | undefined
  let closing: Promise<void> | undefined

  const throwIfStopped = (signal: AbortSignal | undefined): void => {
    signal?.throwIfAborted()
    if (closing) throw new ClosedError()
  }
  const valueIn = <A>(exit: Exit.Exit<A, unknown>, signal: AbortSignal | undefined): A => {
    if (Exit.isSuccess(exit)) return exit.value
    throwIfStopped(signal)
    throw Cause.squash(exit.cause)
  }

  return {
    platform,
    options,
    run: async (effect, signal) => {
      throwIfStopped(signal)
      built ??= Effect.runPromiseExit(services.runtimeEffect)
      const runtime = valueIn(await built, signal)
      throwIfStopped(signal)
      return valueIn(await runIn(runtime, work, effect, signal), signal)
    },
    makeScope: () => Effect.runSync(Scope.fork(work, ExecutionStrategy.sequential)),
    close: () => {
      closing ??= Promise.resolve().then(() =>
        Effect.runPromise(Effect.zipRight(Scope.close(work, Exit.void), services.disposeEffect))
      )
      return closing
    }
  }
}

/** Unlike `Runtime.runPromiseExit`, this takes its listener off the signal, which may outlive many runs. */
const runIn = <A, E>(
  runtime: Runtime.Runtime<Services>,
  scope: Scope.Scope,
  effect: Effect.Effect<A, E, Services>,
  signal: AbortSignal | undefined
): Promise<Exit.Exit<A, E>> =>
  new Promise((resolve) => {
    const fiber = Runtime.runFork(runtime, effect, { scope })
    const stop = (): void => fiber.unsafeInterruptAsFork(FiberId.none)
    if (signal?.aborted) stop()
    signal?.addEventListener("abort", stop)
    fiber.addObserver((exit) => {
      signal?.removeEventListener("abort", stop)
      resolve(exit)
    })
  })
