/** A run of a project: lock its tables, and sync its sources side by side. */
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import { ApiClient, type ConfigurationError, type PagedResource, type RateLimiter } from "pagepace"
import { resourceOf } from "pagepace/internal"
import { runList } from "../job/record.js"
import type { StoreError } from "../job/run.js"
import type { ListStatus } from "../job/status.js"
import * as Target from "../Target.js"
import type { RunRecord } from "../tables/runs.js"
import { type Connected, connect } from "./connect.js"
import type { ProjectError } from "./errors.js"
import type { ProjectList, Source } from "./file/read.js"
import { lockTables } from "./lock.js"
import { type ListReport, notReached, type Report, reportOf, withTurn } from "./report.js"
import { byTarget, statusOf } from "./status.js"
import { takeTurns } from "./turns.js"

/** Follows one turn of one list, for a display. */
export interface Watcher {
  readonly onEvent?: ((event: ApiClient.Event) => void) | undefined
  readonly onPage?: ((page: PagedResource.Page<unknown>) => void) | undefined
  readonly onChildren?: ((done: number, due: number) => void) | undefined
  /** Told what the list has come to, also when the run is interrupted. */
  readonly onEnd?: ((report: ListReport) => void) | undefined
}

/** A list at the start of its turn. */
export interface Turn {
  readonly source: string
  readonly name: string
  /** The source's. */
  readonly limiter: RateLimiter.Service
}

export interface RunOptions {
  /** Reads every list from its beginning, and prunes those that have `prune`, due or not. */
  readonly full?: boolean | undefined
  readonly watch?: ((turn: Turn) => Watcher) | undefined
}

/** Each list under way has a connection to the database, and Postgres allows 100 by default. */
const LISTS_AT_ONCE = { ofSource: 12, inAll: 36 }

/** A run from cron starts a little sooner or later each night, which must not cost a day. */
const NEARLY = 0.99

const isPruneDue = (
  { pruneEveryMs }: ProjectList,
  { lastPrune }: ListStatus,
  nowMs: number
): boolean =>
  pruneEveryMs !== undefined &&
  Math.abs(nowMs - (lastPrune?.startedAt.getTime() ?? -Infinity)) >= pruneEveryMs * NEARLY

const lastRunMs = ({ lastSuccess, lastError }: ListStatus): number =>
  Math.max(lastSuccess?.endedAt.getTime() ?? 0, lastError?.endedAt.getTime() ?? 0)

export const runSources = (
  sources: ReadonlyArray<Source>,
  { full, watch }: RunOptions,
  mask: (text: string) => string
): Effect.Effect<Report, ProjectError | StoreError | ConfigurationError> =>
  Effect.gen(function* () {
    const all = sources.flatMap(({ lists }) => lists)
    const connections = yield* Effect.forEach(sources, connect)
    for (const [into, lists] of byTarget(all)) {
      yield* Effect.provide(lockTables(into, lists), Target.layer(into))
    }
    const statuses = yield* statusOf(all)
    const statusIn = (list: ProjectList): ListStatus => statuses.get(list) ?? {}
    const nowMs = yield* Clock.currentTimeMillis
    const reports = new Map(all.map((list) => [list, notReached(list.source, list.name)]))

    /** Tells whether the list ran out of requests. */
    const runTurn = (list: ProjectList, { limiter, as }: Connected): Effect.Effect<boolean> =>
      Effect.suspend(() => {
        const { source, name, into } = list
        const { onEvent, onPage, onChildren, onEnd } = watch?.({ source, name, limiter }) ?? {}
        const options: ProjectList["options"] = {
          ...list.options,
          prune: full ? list.options.prune : isPruneDue(list, statusIn(list), nowMs),
          ...(full && { full }),
          onPage,
          onChildren
        }
        const end = ({ error, warnings, ...record }: RunRecord): void => {
          const masked = { ...record, error: error && mask(error), warnings: warnings.map(mask) }
          const report = withTurn(reports.get(list) as ListReport, masked)
          reports.set(list, report)
          onEnd?.(report)
        }
        const { maxItems, maxPages } = list.list.resource
        const synced = ApiClient.withOptions(runList(resourceOf(list.list), options, name), {
          onEvent
        })
        return as(list, synced).pipe(
          // The target was opened for the lock, and the only option is a function.
          Effect.provide(Target.layer(into)),
          Effect.orDie,
          Effect.tap(({ record }) => Effect.sync(() => end(record))),
          Effect.tap(({ record: { error } }) =>
            error === null
              ? Effect.void
              : Effect.logError(`${source}.${name} failed: ${mask(error)}`)
          ),
          Effect.map(
            ({ record }) => record.verdict === "Stopped" && (maxItems ?? maxPages) === undefined
          )
        )
      })

    const concurrency = Math.min(
      LISTS_AT_ONCE.ofSource,
      Math.ceil(LISTS_AT_ONCE.inAll / sources.length)
    )
    const runSource = ({ lists, maxRequests }: Source, at: number) => {
      const run = (list: ProjectList) => runTurn(list, connections[at] as Connected)
      if (maxRequests === undefined)
        return Effect.forEach(lists, run, { concurrency, discard: true })
      const inOrder = lists.toSorted((a, b) => lastRunMs(statusIn(a)) - lastRunMs(statusIn(b)))
      return takeTurns(inOrder, maxRequests, run)
    }
    yield* Effect.forEach(sources, runSource, { concurrency: LISTS_AT_ONCE.inAll, discard: true })
    return reportOf([...reports.values()])
  }).pipe(Effect.scoped)
