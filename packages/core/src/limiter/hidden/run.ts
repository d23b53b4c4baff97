import type { Departure } from "../model.js"
import type { UsageLog } from "../usageLog.js"

/** The successes since the server last asked for a wait. A window is measured from them. */
export interface Run {
  readonly successes: number
  /** When the first of them left. */
  readonly startedAt: number
  readonly log: UsageLog
}

export const EMPTY: Run = { successes: 0, startedAt: 0, log: [] }

const MOST_ENTRIES = 64

/** No window is known yet to forget by, so each two entries merge into the later one. */
const halve = (log: UsageLog): UsageLog =>
  log
    .filter((_, index) => index % 2 === 1)
    .map((entry, pair) => [entry[0], entry[1] + (log[2 * pair]?.[1] ?? 0)])

export const add = (run: Run, sent: Departure, now: number): Run => ({
  successes: run.successes + sent.cost,
  startedAt: run.successes === 0 ? sent.at : run.startedAt,
  log: (run.log.length < MOST_ENTRIES ? run.log : halve(run.log)).concat([[now, sent.cost]])
})
