/** Where a read starts, and where it leaves the mark. */
import type { PagedResource } from "pagepace"
import type { Item } from "./items.js"
import { type Plan, startsMidway } from "./options.js"
import type { Rival } from "./store.js"

/** What a read has shown about time. */
export interface Evidence {
  /** The latest change among its items. */
  latestMs: number
  earliestMs: number
  /** Its last few times of change, for as long as they have only risen. */
  rising: Array<number> | undefined
  /** The earliest time of change from which an edit moved an item. */
  movedFromMs?: number
  /** The mark may go no further: the read's start by the server's clock, or less. */
  ceilingMs: number
  /** A sign, beyond the verdict's, that items were missed. */
  doubt: string | undefined
  items: number
  /** Items with no time of change. */
  undated: number
  /** Items that replaced another with their key, though no time shows an edit, and one such key. */
  clashes: number
  clashingKey?: string
}

/** One late edit can look like the end of a list in order of change, and so many hardly do. */
export const RISING = 5

/** The evidence before the first page. */
export const newEvidence = (ceilingMs: number): Evidence => ({
  latestMs: -Infinity,
  earliestMs: Infinity,
  rising: [],
  ceilingMs,
  doubt: undefined,
  items: 0,
  undated: 0,
  clashes: 0
})

/** Where a run with this mark starts. Not before 1970 by overlap alone: few servers read that. */
export const sinceOf = (markMs: number, { overlapMs }: Plan): number =>
  Math.max(markMs - overlapMs, Math.min(markMs, 0))

/** A time by the server's clock at which the read had surely not begun, from its first page. */
export const startByServer = (
  page: PagedResource.Page<unknown>,
  startMs: number,
  nowMs: number
): number => {
  const sentMs = Date.parse(page.headers.date ?? "")
  return Number.isNaN(sentMs) ? startMs : sentMs - (nowMs - startMs)
}

/** Takes in a page that has been stored. */
export const notePage = (
  evidence: Evidence,
  page: PagedResource.Page<unknown>,
  items: ReadonlyArray<Item>,
  serverStartMs: number
): void => {
  evidence.ceilingMs = Math.min(evidence.ceilingMs, serverStartMs)
  evidence.items += items.length
  if (page.invalid.length > 0) evidence.doubt = "items that did not decode were set aside"
  for (const { changedMs } of items) {
    if (changedMs === undefined) {
      evidence.undated++
      continue
    }
    const { rising } = evidence
    if (changedMs < (rising?.at(-1) ?? -Infinity)) evidence.rising = undefined
    else if (rising && rising.push(changedMs) > RISING) rising.shift()
    evidence.latestMs = Math.max(evidence.latestMs, changedMs)
    evidence.earliestMs = Math.min(evidence.earliestMs, changedMs)
  }
}

/**
 * An item that comes twice, edited in between, shows a list sorted by something that edits change.
 * By page or offset, another item slid back past the reader. Cursors are meant to prevent that, but
 * some only wrap an offset: in the usual order, by time of change, that item is no older than this.
 */
export const noteRival = (
  evidence: Evidence,
  page: PagedResource.Page<unknown>,
  { key, earlierMs }: Rival
): void => {
  if (earlierMs === undefined) {
    evidence.clashes++
    evidence.clashingKey ??= key
    return
  }
  evidence.movedFromMs = Math.min(evidence.movedFromMs ?? Infinity, earlierMs)
  if (page.paging.kind === "cursor") evidence.ceilingMs = Math.min(evidence.ceilingMs, earlierMs)
  else evidence.doubt = "an item was edited and moved to a later page, which can hide another"
}

/** Why the read cannot move the mark, as a phrase. */
export const obstacleIn = (
  plan: Plan,
  { kind, reason, doubt }: PagedResource.Verdict
): string | undefined => {
  if (startsMidway(plan.list)) return "the list was not read from its start"
  return doubt ?? (kind === "Complete" || kind === "Unproven" ? undefined : reason)
}

/** The mark after a read, or `undefined` if it stays. */
export const nextMark = (
  plan: Plan,
  storedMs: number | undefined,
  { latestMs, ceilingMs }: Evidence,
  verdict: PagedResource.Verdict
): number | undefined => {
  const isWhole = obstacleIn(plan, verdict) === undefined
  const markMs = Math.min(latestMs, ceilingMs)
  return isWhole && markMs > (storedMs ?? -Infinity) ? markMs : undefined
}

/**
 * A capped list moves the mark as it goes. If an edit then turns out to have hidden an item behind
 * it, this gives the time to go back to. `startMs` is the mark as the run found it.
 */
export const retreat = (
  startMs: number | undefined,
  storedMs: number | undefined,
  { movedFromMs = Infinity }: Evidence
): number | undefined => {
  const backMs = Math.max(movedFromMs, startMs ?? -Infinity)
  return backMs < (storedMs ?? -Infinity) ? backMs : undefined
}
