/** What a run of a project did. */
import type { RunRecord } from "../tables/runs.js"

/** What a run did to one list. The counts of rows are of the list's own table. */
export interface ListReport extends Omit<RunRecord, "pruned" | "startedAt" | "endedAt"> {
  readonly source: string
}

/** As JSON, it is what `--summary` writes. */
export interface Report {
  readonly version: 1
  /** Whether no list failed. One that `max-requests` stopped has not failed. */
  readonly ok: boolean
  readonly requests: number
  readonly lists: ReadonlyArray<ListReport>
}

const SUMS = [
  "items",
  "added",
  "changed",
  "unchanged",
  "deleted",
  "requests",
  "rejections",
  "seconds"
] as const

/** A list whose turn did not come, as the source's requests were spent. */
export const notReached = (source: string, name: string): ListReport => ({
  source,
  name,
  ok: true,
  verdict: "Stopped",
  ...(Object.fromEntries(SUMS.map((sum) => [sum, 0])) as Record<(typeof SUMS)[number], number>),
  warnings: [],
  error: null
})

/** A list may have several turns in one run. */
export const withTurn = (
  before: ListReport,
  { ok, verdict, error, ...turn }: RunRecord
): ListReport => ({
  ...before,
  ...Object.fromEntries(SUMS.map((sum) => [sum, before[sum] + turn[sum]])),
  ok,
  verdict,
  error,
  warnings: [...new Set([...before.warnings, ...turn.warnings])]
})

export const reportOf = (lists: ReadonlyArray<ListReport>): Report => ({
  version: 1,
  ok: lists.every(({ ok }) => ok),
  requests: lists.reduce((sum, { requests }) => sum + requests, 0),
  lists
})
