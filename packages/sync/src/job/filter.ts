/**
 * Checks `{{since}}` against its result. A run starts before the mark, so the row at the mark should
 * come again. If it does not, it was edited or deleted, or the server reads the time as a later one,
 * as in its own zone. A read from further back tells which, and brings what was left out.
 */
import * as Effect from "effect/Effect"
import type { PagedResource } from "pagepace"
import type { Item } from "./items.js"
import { obstacleIn } from "./mark.js"
import { type Bounds, type Read, read, type Services } from "./read.js"
import type { Run, StoreError } from "./run.js"

const DAY_MS = 86_400_000

/** A day covers any zone. The longer steps are for a filter that has let nothing through. */
const STEPS_MS = [DAY_MS, 32 * DAY_MS, Infinity]

/** `{{since}}` may be written in whole seconds, and leave out its own. */
const SLACK_MS = 1000

const iso = (ms: number): string => new Date(ms).toISOString().replace(".000", "")

const misread = (fromMs: number, missedMs: number): string =>
  `Asked for the changes since ${iso(fromMs)}, the server left out one of ${iso(missedMs)}, so they were read again from further back. It may read {{since}} in its own time zone, or want another format: try {{since:local}} or {{since:epoch}}, or give \`overlap\` (--overlap) a day.`

/** A server may refuse an early start. That shows nothing either way. */
const isRefusal = (error: StoreError | PagedResource.FetchError): boolean =>
  error._tag === "StatusError" && [400, 422].includes(error.status)

/** Gives the first read, with what the check has added. `earliestMs` is the user's own bound. */
export const checkFilter = (
  run: Run,
  { from = Infinity, to }: Bounds,
  first: Read,
  earliestMs = 0
): Effect.Effect<Read, StoreError | PagedResource.FetchError, Services> =>
  Effect.gen(function* () {
    const { plan, markMs = -Infinity } = run
    const { evidence, verdict } = first
    const expectsRow =
      plan.range.since && !plan.list.options.shard && from + SLACK_MS < markMs && markMs < to
    // A mark that the run's start held back has no row, but later ones come again.
    const hasCome = evidence.earliestMs <= markMs || run.counter.unchanged > 0
    if (!expectsRow || hasCome || obstacleIn(plan, verdict)) return first

    let missedMs: number | undefined
    const gapEndMs = Math.min(evidence.earliestMs, evidence.ceilingMs)
    const onItems = (items: ReadonlyArray<Item>): void => {
      for (const { changedMs = from } of items) {
        if (changedMs > from + SLACK_MS && changedMs < gapEndMs) missedMs ??= changedMs
      }
    }
    for (const stepMs of STEPS_MS) {
      const start = Math.max(from - stepMs, Math.min(earliestMs, from - DAY_MS))
      const wider = yield* read(run, { from: start, to }, { isFirst: false, onItems }).pipe(
        Effect.catchIf(isRefusal, () => Effect.succeed(undefined))
      )
      if (wider === undefined) return first
      if (missedMs !== undefined) yield* Effect.logWarning(misread(from, missedMs))
      const doubt = obstacleIn(plan, wider.verdict)
      if (doubt) return { ...first, verdict: { ...verdict, doubt } }
      const latestMs = Math.max(evidence.latestMs, wider.evidence.latestMs)
      if (latestMs > -Infinity) return { ...first, evidence: { ...evidence, latestMs } }
      if (start <= earliestMs) break
    }
    return first
  })
