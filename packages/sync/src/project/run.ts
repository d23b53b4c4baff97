/** A run of a project: lock its tables, and sync its sources side by side. */
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { ApiClient, type ConfigurationError, type PagedResource, type RateLimiter } from "pagepace"
import { resourceOf } from "pagepace/internal"
import { runList } from "../job/record.js"
import type { StoreError } from "../job/run.js"
import type { ListStatus } from "../job/status.js"
import * as Target from "../Target.js"
import type { RunRecord } from "../tables/runs.js"
import { sharedChecks } from "./checks.js"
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

/** What the lists of a source share while it runs. */
interface SourceRun extends Connected, RunOptions {
  readonly hasPassed: ReturnType<typeof sharedChecks>
  readonly mask: (text: string) => string
  /** What each list has come to so far. */
  readonly reports: Map<ProjectList, ListReport>
}

/** Syncs one list, and tells whether it ran out of requests. */
const runTurn = (run: SourceRun, list: ProjectList, prune: boolean): Effect.Effect<boolean> =>
  Effect.suspend(() => {
    const { limiter, full, mask, reports } = run
    const { source, name, into } = list
    const { onEvent, onPage, onChildren, onEnd } = run.watch?.({ source, name, limiter }) ?? {}
    let checkRequests = 0
    const countCheck = ({ _tag }: ApiClient.Event): void => {
      if (_tag === "Attempt") checkRequests++
    }
    const report = ({ error, warnings, requests, ...record }: RunRecord): void => {
      const turn = {
        ...record,
        error: error && mask(error),
        warnings: warnings.map(mask),
        requests: requests + checkRequests
      }
      const soFar = withTurn(reports.get(list) as ListReport, turn)
      reports.set(list, soFar)
      onEnd?.(soFar)
    }
    const syncing = Effect.gen(function* () {
      // A prune keeps its own check, which is made again before any row is deleted.
      const isChecked =
        !prune && (yield* ApiClient.withOptions(run.hasPassed(list), { onEvent: countCheck }))
      const check = isChecked ? undefined : list.options.check
      const options = { ...list.options, prune, full, check, onPage, onChildren, onEnd: report }
      const { record } = yield* runList(resourceOf(list.list), options, name)
      if (record.error !== null)
        yield* Effect.logError(`${source}.${name} failed: ${mask(record.error)}`)
      const { maxItems, maxPages } = list.list.resource
      return record.verdict === "Stopped" && (maxItems ?? maxPages) === undefined
    })
    // The target's layer cannot fail here, as the lock was taken through it.
    const target = Layer.orDie(Target.layer(into))
    return run.as(list, Effect.provide(ApiClient.withOptions(syncing, { onEvent }), target))
  })

export const runSources = (
  sources: ReadonlyArray<Source>,
  options: RunOptions,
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
    const concurrency = Math.min(
      LISTS_AT_ONCE.ofSource,
      Math.ceil(LISTS_AT_ONCE.inAll / sources.length)
    )

    const runSource = ({ lists, maxRequests }: Source, at: number) => {
      const connected = connections[at] as Connected
      const shared = { ...options, ...connected, mask, reports, hasPassed: sharedChecks() }
      const run = (list: ProjectList) =>
        runTurn(shared, list, isPruneDue(list, options.full ? {} : statusIn(list), nowMs))
      if (maxRequests === undefined) {
        return Effect.forEach(lists, run, { concurrency, discard: true })
      }
      const inOrder = lists.toSorted((a, b) => lastRunMs(statusIn(a)) - lastRunMs(statusIn(b)))
      return takeTurns(inOrder, maxRequests, run)
    }
    yield* Effect.forEach(sources, runSource, { concurrency: LISTS_AT_ONCE.inAll, discard: true })
    return reportOf([...reports.values()])
  }).pipe(Effect.scoped)
