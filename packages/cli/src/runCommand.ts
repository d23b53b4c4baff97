import { setFlagsFromString } from "node:v8"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as FiberId from "effect/FiberId"
import * as Logger from "effect/Logger"
import * as LogLevel from "effect/LogLevel"
import * as Predicate from "effect/Predicate"
import { ConfigurationError } from "pagepace"
import { UsageError } from "pagepace/internal"
import type { Project } from "pagepace/sync"
import { ExitCode } from "./ExitCode.js"
import { explain, nameFlags } from "./explain.js"
import { complain, say, warn } from "./terminal.js"

/** Under npx one Ctrl-C arrives twice: from the terminal, and passed on by npm. */
const ECHO_MS = 500

const warnings = Logger.make(({ logLevel, message }) => {
  if (LogLevel.greaterThanEqual(logLevel, LogLevel.Warning))
    warn(nameFlags([message].flat().join(" ")))
})

/** For work that says its warnings itself. */
export const withoutWarnings = <A, E>(work: Effect.Effect<A, E>): Effect.Effect<A, E> =>
  Effect.provide(
    work,
    Logger.replace(
      warnings,
      Logger.make(() => {})
    )
  )

/** By its tag, so that no other command loads `pagepace/sync` for it. */
const isInvalidProject = (error: unknown): boolean =>
  Predicate.isTagged(error, "ProjectError") && (error as Project.ProjectError).reason === "Invalid"

const report = (cause: Cause.Cause<unknown>) => {
  if (Cause.isInterruptedOnly(cause)) {
    say("Interrupted.")
    return ExitCode.interrupted
  }
  const error = Cause.squash(cause)
  complain(explain(error))
  const isUsage = error instanceof UsageError || error instanceof ConfigurationError
  return isUsage || isInvalidProject(error) ? ExitCode.usage : ExitCode.failed
}

/** Runs a command to its exit code. A signal stops it cleanly, and a second one at once. */
export const runCommand = (command: () => Effect.Effect<void, unknown>): Promise<number> =>
  new Promise((resolve) => {
    // V8 would optimise undici's HTTP parser in the background, and make the exit wait for that.
    setFlagsFromString("--liftoff-only")
    // A page runs hundreds of small functions once each, which Node 20 would optimise only after
    // thousands of pages. Later versions of V8 no longer have this flag.
    if (process.versions.v8.startsWith("11.")) setFlagsFromString("--interrupt-budget=10000")

    let firstSignalAtMs: number | undefined
    const onSignal = () => {
      firstSignalAtMs ??= Date.now()
      if (Date.now() - firstSignalAtMs > ECHO_MS) process.exit(ExitCode.interrupted)
      fiber.unsafeInterruptAsFork(FiberId.none)
    }
    for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, onSignal)

    const fiber = Effect.runFork(
      Effect.provide(Effect.suspend(command), Logger.replace(Logger.defaultLogger, warnings))
    )
    fiber.addObserver((exit) => resolve(Exit.isSuccess(exit) ? ExitCode.done : report(exit.cause)))
  })
