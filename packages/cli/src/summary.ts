/** `--summary FILE`: what a command did, as JSON, however it ends. */
import { closeSync, openSync, readSync, statSync, writeFileSync } from "node:fs"
import { resolve } from "node:path"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Logger from "effect/Logger"
import * as LogLevel from "effect/LogLevel"
import { ApiClient } from "pagepace"
import { UsageError } from "pagepace/internal"
import type { Project } from "pagepace/sync"
import { context } from "./args/context.js"
import { explain, nameFlags } from "./explain.js"
import type { Totals } from "./progress/tracker.js"
import { describeSystemError } from "./systemError.js"

/** Only a project's lists have a source. */
export type ListSummary = Omit<Project.ListReport, "source"> & { readonly source?: string }

/** Enters a list at the end of the summary, in place of any earlier entry for it. */
export type Enter = (list: ListSummary) => void

/** Why a command failed, in the words that it prints. */
const failureOf = (exit: Exit.Exit<unknown, unknown>): string | null => {
  if (Exit.isSuccess(exit)) return null
  return Cause.isInterruptedOnly(exit.cause)
    ? "The run was interrupted."
    : explain(Cause.squash(exit.cause))
}

const write = (file: string, entered: ReadonlyArray<ListSummary>, error: string | null): void => {
  const shown = (text: string): string => context.mask(nameFlags(text))
  const lists = entered.map((list) => ({
    ...list,
    name: context.mask(list.name),
    seconds: Number(list.seconds.toFixed(3)),
    warnings: list.warnings.map(shown),
    error: list.error && shown(list.error)
  }))
  const requests = lists.reduce((sum, list) => sum + list.requests, 0)
  const summary = { version: 1, ok: error === null, requests, lists, error: error && shown(error) }
  try {
    writeFileSync(file, `${JSON.stringify(summary, null, 2)}\n`)
  } catch (cause) {
    throw new Error(`Cannot write the summary to ${file}: ${describeSystemError(cause)}.`)
  }
}

const isDatabase = (file: string): boolean => {
  const [descriptor, start] = [openSync(file, "r"), Buffer.alloc(13)]
  readSync(descriptor, start)
  closeSync(descriptor)
  return start.toString() === "SQLite format"
}

/** Until the end, the file says that there was none, so that a killed run cannot pass for the last good one. */
const begin = (file: string, others: ReadonlyArray<unknown>): void => {
  const stats = statSync(file, { throwIfNoEntry: false })
  if (stats && !stats.isFile() && !stats.isDirectory()) return
  const isTaken = others.some((path) => typeof path === "string" && resolve(path) === resolve(file))
  if (isTaken || (stats?.isFile() && isDatabase(file))) {
    throw new UsageError(`--summary would write over ${file}. Give it a file of its own.`)
  }
  write(file, [], "The run has not ended: it is under way, or was killed.")
}

/** Runs a command, and writes its summary if there is a `file`. `others` are the command's other files. */
export const summarized = <A>(
  file: string | undefined,
  others: ReadonlyArray<unknown>,
  command: (enter: Enter) => Effect.Effect<A, unknown>
): Effect.Effect<A, unknown> =>
  Effect.suspend(() => {
    if (file === undefined) return command(() => {})
    begin(file, others)
    const lists = new Map<string, ListSummary>()
    const enter: Enter = (list) => {
      const label = `${list.source}.${list.name}`
      lists.delete(label)
      lists.set(label, list)
    }
    const work = Effect.suspend(() => command(enter))
    return Effect.onExit(work, (exit) =>
      Effect.sync(() => write(file, [...lists.values()], failureOf(exit)))
    )
  })

/** A warning for each child would make a summary of any size. */
const MOST_WARNINGS = 100

/** Enters a job that fills no table, and so has no record in a database. */
export const recorded = <A>(
  name: string,
  enter: Enter,
  job: (onEnd: (totals: Totals) => void) => Effect.Effect<A, unknown>
): Effect.Effect<A, unknown> => {
  const warnings: Array<string> = []
  let totals: Totals | undefined
  let requests = 0
  const logger = Logger.make(({ logLevel, message }) => {
    if (!LogLevel.greaterThanEqual(logLevel, LogLevel.Warning)) return
    if (warnings.length < MOST_WARNINGS) warnings.push([message].flat().join(" "))
  })
  const onEvent = ({ _tag }: ApiClient.Event): void => {
    if (_tag === "Attempt") requests++
  }
  const work = job((reached) => {
    totals = reached
  })
  const end = (error: string | null): void => {
    const { items = 0, rejections = 0, elapsedMs = 0, verdict } = totals ?? {}
    const rows = { added: 0, changed: 0, unchanged: 0, deleted: 0 }
    const counts = { items, ...rows, requests, rejections, seconds: elapsedMs / 1000 }
    enter({ name, ok: error === null, verdict: verdict?.kind ?? null, ...counts, warnings, error })
  }
  return ApiClient.withOptions(work, { onEvent }).pipe(
    Effect.provide(Logger.add(logger)),
    Effect.onExit((exit) => Effect.sync(() => end(failureOf(exit))))
  )
}
