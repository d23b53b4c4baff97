/** A run from start to end: read, move the mark, prune, and fetch children. */
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { ApiClient, type Children, type PagedResource, Times } from "pagepace"
import { budgetOf, check, withBudget } from "pagepace/internal"
import { markOf, setMark } from "../tables/catalog.js"
import { KEY } from "../tables/table.js"
import { adoptChildren, syncChildren } from "./children.js"
import type { Counts } from "./compare.js"
import { checkFilter } from "./filter.js"
import { loadLessons } from "./lessons.js"
import { nextMark, retreat, sinceOf } from "./mark.js"
import type { Plan } from "./options.js"
import { isOutdated, type ListPause, loadPause, type Pause, savePause } from "./pause.js"
import { checkSoleFiller, prune } from "./prune.js"
import { type Bounds, type Read, read, type Services } from "./read.js"
import { review } from "./review.js"
import type { Run, StoreError } from "./run.js"

/** What a run did. The counts are of the list's own table. */
export interface Summary extends Counts {
  readonly table: string
  /** The counts for each child, by its name. */
  readonly children: Readonly<Record<string, Counts>>
  /** The time from which changes were read. `undefined` if everything was. */
  readonly since: Date | undefined
  /** The mark, as the run left it. */
  readonly mark: Date | undefined
  readonly verdict: PagedResource.Verdict
}

type Step<A> = Effect.Effect<A, StoreError | PagedResource.FetchError, Services>

const identifyChildren = (children: ReadonlyArray<Children.Child>): Step<string> =>
  Effect.forEach(children, ({ name, request, children: inner }) =>
    Effect.all([Effect.succeed(name), ApiClient.identify(request), identifyChildren(inner)])
  ).pipe(Effect.map((parts) => JSON.stringify(parts)))

/** Moves the mark, once every row that justifies it is stored. Gives the mark. */
const finishRead = (run: Run, { evidence, verdict }: Read): Step<number | undefined> =>
  run.transact((table) =>
    Effect.gen(function* () {
      if (table.columns.size === 0) {
        // An empty list still gets a table to query.
        const also = run.plan.key.filter((path) => /^\w+$/.test(path))
        yield* run.write(table, { own: [KEY], rows: [], also })
      }
      const storedMs = yield* markOf(run.entry)
      const markMs =
        nextMark(run.plan, storedMs, evidence, verdict) ?? retreat(run.markMs, storedMs, evidence)
      if (markMs !== undefined) yield* setMark(run.entry, markMs)
      return markMs ?? storedMs
    })
  )

const checkAccess = ({ check: url, list }: Plan): Step<void> =>
  url === undefined ? Effect.void : check(url, list.options.request)

/**
 * The reads that must also lack a row. An edit moves a row past `{{until}}`, so one looks there. A
 * key may be revoked during any of them.
 */
const laterReads = (run: Run, given: Bounds): Array<Step<PagedResource.Verdict>> => {
  let edgeMs: number | undefined
  const next = Effect.flatMap(Clock.currentTimeMillis, (to) => {
    const from = edgeMs === undefined ? given.from : sinceOf(edgeMs, run.plan)
    edgeMs = to
    return Effect.map(read(run, { from, to }, { isFirst: false }), ({ verdict }) => verdict)
  }).pipe(Effect.zipLeft(checkAccess(run.plan)))
  return run.plan.range.until ? [next, next] : [next]
}

/** The user's own bounds. Throws a `ConfigurationError`. */
export const boundsOf = ({ range }: Plan, nowMs: number): Bounds => ({
  from: range.from === undefined ? undefined : Times.parse(range.from, nowMs, "from"),
  to: Times.parse(range.to ?? nowMs, nowMs, "to")
})

const fromMark = ({ plan, markMs }: Run, given: Bounds): Bounds => {
  const canUseMark = plan.changed !== undefined && (plan.range.since ?? plan.newestFirst)
  if (markMs === undefined || !canUseMark) return given
  // A whole read starts at the user's bound, unless the mark would then pass over what lies before it.
  const isWhole = plan.prune || plan.full
  if (isWhole && (given.from ?? -Infinity) <= sinceOf(markMs, plan)) return given
  return { ...given, from: Math.min(sinceOf(markMs, plan), given.to) }
}

const dateOf = (ms: number | undefined): Date | undefined =>
  ms === undefined ? undefined : new Date(ms)

interface ListEnd {
  readonly verdict: PagedResource.Verdict
  readonly markMs: number | undefined
  readonly fromMs?: number | undefined
  readonly pause?: ListPause | undefined
}

const SPREAD = "it was spread over several runs"

/** Reads the list, or the rest of it, and then moves the mark and prunes. */
const syncList = (run: Run, given: Bounds, earlier: ListPause | undefined): Step<ListEnd> =>
  Effect.gen(function* () {
    const bounds = earlier?.bounds ?? fromMark(run, given)
    const onProgress = (soFar: Read): Step<unknown> => finishRead(run, soFar)
    const reading = yield* Effect.either(read(run, bounds, { isFirst: true, earlier, onProgress }))
    if (Either.isLeft(reading)) {
      if (!earlier || !isOutdated(reading.left)) return yield* Effect.fail(reading.left)
      yield* Effect.logWarning(
        `The list cannot go on where the last run stopped, so it starts again. ${reading.left.message}`
      )
      return yield* Effect.zipRight(savePause(run), syncList(run, given, undefined))
    }
    const { pause } = reading.right
    if (pause) return { ...reading.right, markMs: run.markMs, fromMs: bounds.from }
    const isFromMark = !earlier && bounds.from !== given.from
    const first = isFromMark
      ? yield* checkFilter(run, bounds, reading.right, given.from)
      : reading.right
    const { verdict } = first
    const markMs = yield* finishRead(run, first)
    if (earlier) yield* savePause(run)
    yield* review(run, given, first)
    // This run has not seen the rows that earlier ones read.
    const seen = earlier ? { ...verdict, doubt: verdict.doubt ?? SPREAD } : verdict
    if (run.plan.prune) yield* prune(run, seen, laterReads(run, given), given.from)
    return { verdict, markMs, fromMs: bounds.from }
  })

const syncAll = (started: Run, given: Bounds): Step<Summary> =>
  Effect.gen(function* () {
    const { plan } = started
    yield* checkAccess(plan)
    const taught = yield* loadLessons(started)
    const run = { ...started, plan: taught.plan }
    if (plan.prune) yield* checkSoleFiller(run)
    if (plan.children.length > 0) yield* adoptChildren(run)

    const earlier = yield* loadPause(run)
    const list: ListEnd = earlier.children
      ? { verdict: earlier.children.verdict, markMs: run.markMs }
      : yield* syncList(run, given, earlier.list)
    let { verdict } = list
    let ofChildren: PagedResource.FetchError | undefined
    let pause: Pause | undefined = list.pause && { list: list.pause }
    if (plan.children.length > 0 && !pause) {
      const requests = yield* identifyChildren(plan.children)
      const end = yield* syncChildren(run, requests, earlier.children?.after ?? "", given)
      ofChildren = end.error
      if (end.pausedAfter !== undefined) pause = { children: { after: end.pausedAfter, verdict } }
      const isWorse = pause || (verdict.kind === "Complete" && end.verdict?.kind !== "Complete")
      if (isWorse) verdict = end.verdict ?? verdict
    }
    if (pause ?? earlier.children) yield* savePause(run, pause)
    yield* taught.saveLessons
    if (ofChildren) return yield* Effect.fail(ofChildren)
    plan.resource.options.onVerdict?.(verdict)
    const children = Object.fromEntries(run.counters)
    return {
      table: plan.table,
      ...run.counter,
      children,
      since: dateOf(list.fromMs),
      mark: dateOf(list.markMs),
      verdict
    }
  })

/** Brings the table up to date, or as far as `maxRequests` allows. */
export const sync = (run: Run, given: Bounds): Step<Summary> =>
  Effect.flatMap(budgetOf(run.plan.list.options.maxRequests), (budget) =>
    withBudget(syncAll(run, given), budget)
  )
