import * as Cause from "effect/Cause"
import type * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Layer from "effect/Layer"
import * as Logger from "effect/Logger"
import * as LogLevel from "effect/LogLevel"
import * as ManagedRuntime from "effect/ManagedRuntime"
import * as Struct from "effect/Struct"
import type { ApiClient, Paginator } from "pagepace"
import * as NodePagepace from "../NodePagepace.js"
import { type ClientOptions, clientOptionNames } from "./options.js"

/** One quota and one pool of connections, behind promises. */
export interface Session {
  /** Rejects with the effect's own error, or with the signal's reason. */
  readonly run: <A, E>(
    effect: Effect.Effect<A, E, ApiClient.ApiClient | Paginator.Paginator>,
    signal?: AbortSignal | undefined
  ) => Promise<A>
  readonly close: () => Promise<void>
}

/** Nothing is built until the first `run`. */
export const openSession = (options: ClientOptions): Session => {
  const { limits = [], retries, onWarning = console.warn } = options
  const shared = Struct.pick(options, ...clientOptionNames)
  const warnings = Logger.make(({ logLevel, message }) => {
    if (LogLevel.greaterThanEqual(logLevel, LogLevel.Warning)) onWarning([message].flat().join(" "))
  })
  const runtime = ManagedRuntime.make(
    Layer.provideMerge(
      NodePagepace.layer({ ...shared, limits: [limits].flat(), retry: { retries } }),
      Logger.replace(Logger.defaultLogger, warnings)
    )
  )
  return {
    run: async (effect, signal) => {
      signal?.throwIfAborted()
      const exit = await runtime.runPromiseExit(effect, { signal })
      if (Exit.isSuccess(exit)) return exit.value
      signal?.throwIfAborted()
      throw Cause.squash(exit.cause)
    },
    close: () => runtime.dispose()
  }
}
