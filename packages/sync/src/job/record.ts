/** Runs one list, and keeps the record of it: in `_pagepace_runs`, and as a value. */
import * as Cause from "effect/Cause"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Logger from "effect/Logger"
import * as LogLevel from "effect/LogLevel"
import type * as Scope from "effect/Scope"
import { ApiClient, ConfigurationError, type PagedResource } from "pagepace"
import { Target, transaction } from "../database/database.js"
import { hash } from "../hash.js"
import { nextRunNumber } from "../tables/catalog.js"
import { releaseClaims } from "../tables/claims.js"
import { checkFormat } from "../tables/format.js"
import { type RunRecord, saveRun } from "../tables/runs.js"
import { changeSettings } from "../tables/settings.js"
import type { Place } from "../tables/table.js"
import { throwing } from "../throwing.js"
import { checkChildren } from "./children.js"
import { wipeIfDue } from "./clean.js"
import { newCounter } from "./compare.js"
import { shown } from "./items.js"
import { locate, makeSchema } from "./locate.js"
import { type Options, type Plan, type Resource, toPlan } from "./options.js"
import type { Services } from "./read.js"
import { lockOf, type Run, type StoreError, startRun } from "./run.js"
import { boundsOf, type Summary, sync } from "./sync.js"

type Failure = StoreError | PagedResource.FetchError

/** How a run ended. */
export interface Outcome {
  readonly record: RunRecord
  readonly exit: Exit.Exit<Summary, Failure>
}

/** What is known of a run so far. */
interface Journal {
  readonly startMs: number
  readonly warnings: Array<string>
  name: string | undefined
  requests: number
  rejections: number
  verdict?: PagedResource.Verdict
  /** Set once the database is open. */
  place?: Place
  run?: Run
}

/** A warning for each child would make a record of any size. */
const MOST_WARNINGS = 100

const listening = <A, E, R>(
  journal: Journal,
  work: Effect.Effect<A, E, R>
): Effect.Effect<A, E, R> => {
  const onEvent = ({ _tag }: ApiClient.Event): void => {
    if (_tag === "Attempt") journal.requests++
    if (_tag === "Rejected") journal.rejections++
  }
  const logger = Logger.make(({ logLevel, message }) => {
    if (!LogLevel.greaterThanEqual(logLevel, LogLevel.Warning)) return
    if (journal.warnings.length < MOST_WARNINGS) journal.warnings.push([message].flat().join(" "))
  })
  return Effect.provide(ApiClient.withOptions(work, { onEvent }), Logger.add(logger))
}

/** What stands for the request in `_pagepace`. */
const identify = ({ list, changed, account }: Plan): Effect.Effect<string, Failure, Services> =>
  Effect.map(ApiClient.identify(list.options.request), (request) =>
    hash(JSON.stringify([request, list.options.items, changed, account]), 16)
  )

const warnOfFindings = ({ plan, findings, ownColumns }: Run): Effect.Effect<void> => {
  const { outdated, outdatedKey = "" } = findings
  const warnings = ownColumns.warnings()
  if (outdated > 0) {
    warnings.push(
      `${outdated} items came with an earlier ${plan.changed} than their rows have, such as ${shown(outdatedKey)}. The newer rows were kept. If the source has gone back to those versions, delete the rows. If they are other items, give \`key\` (--key) fields that tell them apart.`
    )
  }
  return Effect.forEach(warnings, (warning) => Effect.logWarning(warning), { discard: true })
}

const attempt = (
  journal: Journal,
  resource: Resource,
  options: Options
): Effect.Effect<Summary, Failure, Target | Services | Scope.Scope> =>
  Effect.gen(function* () {
    const onVerdict = (verdict: PagedResource.Verdict): void => {
      journal.verdict = verdict
      resource.options.onVerdict?.(verdict)
    }
    const watched = { ...resource, options: { ...resource.options, onVerdict } }
    const given = yield* throwing(ConfigurationError, () => toPlan(watched, options))
    journal.name ??= given.table
    const bounds = yield* throwing(ConfigurationError, () => boundsOf(given, journal.startMs))
    if (given.children.length > 0) yield* checkChildren(given)

    const target = yield* Target
    if (given.schema !== undefined && !target.hasSchemas) {
      const problem = "only Postgres has schemas. Drop it, or name another file."
      return yield* new ConfigurationError({ option: "schema", problem })
    }
    const connected = yield* target.connect
    const { database, table } = target.hasSchemas
      ? yield* locate(connected, given)
      : { database: connected, table: given.table }
    if (given.schema !== undefined) yield* makeSchema(database)
    journal.place = { database, table: database.dialect.fold(table) }

    const plan = { ...given, table }
    const request = yield* identify(plan)
    const run = yield* startRun(database, plan, { request, name: journal.name })
    journal.run = run
    if (yield* wipeIfDue(run.entry)) {
      yield* run.transact(() => changeSettings(run.entry, { needsWipe: undefined }))
    }
    const summary = yield* sync(run, bounds).pipe(
      Effect.tapError((error) => Effect.sync(() => plan.privateFields?.hideInError(error))),
      Effect.ensuring(Effect.suspend(() => warnOfFindings(run)))
    )
    const { held } = run.interference
    if (held === undefined) return summary
    return { ...summary, mark: held.markMs === undefined ? undefined : new Date(held.markMs) }
  })

const messageOf = (cause: Cause.Cause<unknown>): string => {
  if (Cause.isInterruptedOnly(cause)) return "The run was interrupted."
  const error = Cause.squash(cause)
  return error instanceof Error ? error.message : String(error)
}

const recordOf = (journal: Journal, exit: Outcome["exit"], endMs: number): RunRecord => {
  const { name = "", run, verdict, requests, rejections, warnings, startMs } = journal
  const counts = run?.counter ?? newCounter()
  return {
    name,
    ok: Exit.isSuccess(exit),
    verdict: verdict?.kind ?? null,
    items: counts.added + counts.changed + counts.unchanged,
    ...counts,
    requests,
    rejections,
    seconds: (endMs - startMs) / 1000,
    warnings: warnings.map((text) => run?.plan.privateFields?.hideInMessage(text) ?? text),
    error: Exit.isSuccess(exit) ? null : messageOf(exit.cause),
    pruned: run?.findings.hasPruned ?? false,
    startedAt: new Date(startMs),
    endedAt: new Date(endMs)
  }
}

/** A run that was refused at its start gets a row only where this release has been before. */
const save = (
  { place, run, startMs }: Journal,
  record: RunRecord
): Effect.Effect<void, StoreError> =>
  place === undefined
    ? Effect.void
    : transaction(
        place.database,
        lockOf(place.table),
        Effect.gen(function* () {
          if (!run && !(yield* checkFormat(place.database)).has("settings")) return
          const number = run?.number ?? (yield* nextRunNumber(place, startMs))
          yield* saveRun(place.database, place.table, number, record)
          yield* releaseClaims(place, number)
        })
      )

/**
 * Syncs a list. It never fails: the outcome says how it went. `name` is what the record calls the
 * list, by default its table.
 */
export const runList = (
  resource: Resource,
  options: Options,
  name?: string
): Effect.Effect<Outcome, never, Target | Services> =>
  Effect.uninterruptibleMask((restore) =>
    Effect.gen(function* () {
      const startMs = yield* Clock.currentTimeMillis
      const journal: Journal = { startMs, name, warnings: [], requests: 0, rejections: 0 }
      const ran = yield* Effect.exit(
        restore(listening(journal, attempt(journal, resource, options)))
      )
      const endMs = yield* Clock.currentTimeMillis
      const saved = yield* Effect.exit(save(journal, recordOf(journal, ran, endMs)))
      // A success that `status` cannot see would pass for none.
      const exit = Exit.isSuccess(ran) && Exit.isFailure(saved) ? Exit.failCause(saved.cause) : ran
      const record = recordOf(journal, exit, endMs)
      options.onEnd?.(record)
      return { record, exit }
    }).pipe(Effect.scoped)
  )
