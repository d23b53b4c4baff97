/** Keeps count of what came, against what the server announced. */
import { isUsualPageSize } from "../detect/vocabulary.js"
import { resolveLink } from "../links.js"
import type { Plan } from "../plan.js"
import { getParam } from "../query.js"
import { asCount, asFlag, asTotal, type Reply, read } from "../reply.js"
import type { Expectation, Step } from "./state.js"

/** What one page says of the whole. */
export interface Facts {
  readonly totalItems: number | undefined
  readonly totalPages: number | undefined
  /** A total that may count either. */
  readonly total: number | undefined
  readonly page: number | undefined
  readonly hasMore: boolean | undefined
}

/** The count so far. */
export interface Tally {
  /** The number of the last page read. */
  readonly pages: number
  readonly received: number
  /** Items on the pages left to other shards. */
  readonly passed: number
  readonly pageSize: number
  readonly lastCount: number
  /** Empty pages in a row. */
  readonly emptyRun: number
  /** As last announced. While `totalIsOpen`, this total may yet turn out to count pages. */
  readonly totalItems: number | undefined
  readonly totalPages: number | undefined
  readonly totalIsOpen: boolean
  /** The least and the most that `totalItems` has been. */
  readonly totalRange: readonly [number, number] | undefined
  /** Whether items have been seen to move during the run. */
  readonly drifted: boolean
}

/** The count before the first page. */
export const emptyTally = (plan: Plan): Tally => ({
  pages: 0,
  received: 0,
  passed: 0,
  pageSize: 0,
  lastCount: 0,
  emptyRun: 0,
  totalItems: undefined,
  totalPages: undefined,
  totalIsOpen: plan.sources.total !== undefined,
  totalRange: undefined,
  drifted: false
})

const pagesByLastLink = (reply: Reply, { route, sources }: Plan, size: number) => {
  const { numbering, parameter } = route
  const url = resolveLink(read(reply, sources.lastUrl), reply.url)
  const last = url && parameter ? asCount(getParam(url.href, parameter.name)) : undefined
  if (last === undefined || numbering === undefined) return undefined
  return numbering.unit === "page"
    ? last - numbering.first + 1
    : Math.ceil((last - numbering.start) / Math.max(1, size)) + 1
}

/** Reads a page's facts from where the plan says they are. */
export const factsOf = (reply: Reply, plan: Plan, pageSize: number): Facts => {
  const { sources } = plan
  const isLast = asFlag(read(reply, sources.isLast))
  return {
    totalItems: asTotal(read(reply, sources.totalItems)),
    totalPages: asCount(read(reply, sources.totalPages)) ?? pagesByLastLink(reply, plan, pageSize),
    total: asCount(read(reply, sources.total)),
    page: asCount(read(reply, sources.page)),
    hasMore: asFlag(read(reply, sources.hasMore)) ?? (isLast === undefined ? undefined : !isLast)
  }
}

/** The pages that come before the job's first. */
export const pagesBefore = ({ route: { numbering } }: Plan): number =>
  numbering?.unit === "page" ? numbering.start - numbering.first : 0

/** The items up to the end of the last page read, if that can be known. */
export const covered = (tally: Tally, plan: Plan): number | undefined => {
  if (plan.startsMidway) return undefined
  const { numbering } = plan.route
  const skipped = numbering ? numbering.start - numbering.first : 0
  const before = numbering?.unit === "page" ? skipped * tally.pageSize : skipped
  return before + tally.passed + tally.received
}

/** The items that the total says are still to come. */
export const itemsLeft = (tally: Tally, plan: Plan): number | undefined => {
  const done = covered(tally, plan)
  return done === undefined || tally.totalItems === undefined ? undefined : tally.totalItems - done
}

/** The pages that the total says are still to come. */
export const pagesLeft = (tally: Tally, plan: Plan): number | undefined =>
  plan.startsMidway || tally.totalPages === undefined
    ? undefined
    : tally.totalPages - pagesBefore(plan) - tally.pages

/** The nominal size holds only if the totals bear it out: many servers echo a size that they cut. */
const confirmedSize = ({ totalItems, totalPages }: Facts, { nominalSize }: Plan): number =>
  nominalSize &&
  totalItems &&
  totalPages &&
  totalPages > 1 &&
  Math.ceil(totalItems / nominalSize) === totalPages
    ? nominalSize
    : 0

/** The tally after passing over other shards' pages, which are taken to be full. */
export const passOver = (tally: Tally, plan: Plan, pages: number, isSure = false): Tally => {
  if (pages === 0) return tally
  const most = isSure ? Infinity : Math.max(0, itemsLeft(tally, plan) ?? Infinity)
  const passed = tally.passed + Math.min(most, pages * tally.pageSize)
  return { ...tally, pages: tally.pages + pages, passed }
}

/** The tally after a page of `count` items. */
export const record = (
  before: Tally,
  plan: Plan,
  step: Step,
  facts: Facts,
  count: number
): Tally => {
  const { totalIsOpen } = before
  // A throttled reply may state totals of zero.
  const stated = (total: number | undefined) =>
    total === 0 && count === 0 && step.number > 1 ? undefined : total
  const totalItems = stated(totalIsOpen ? facts.total : facts.totalItems) ?? before.totalItems
  const totalPages = stated(totalIsOpen ? facts.totalPages : (facts.total ?? facts.totalPages))
  const [least, most] = before.totalRange ?? [Infinity, 0]
  const passed = passOver(before, plan, step.number - before.pages - 1, count > 0).passed
  const tally: Tally = {
    pages: step.number,
    received: before.received + count,
    passed,
    pageSize: Math.max(before.pageSize, count, confirmedSize(facts, plan)),
    lastCount: count,
    emptyRun: count === 0 ? before.emptyRun + 1 : 0,
    totalItems,
    totalPages: totalPages ?? before.totalPages,
    totalIsOpen,
    drifted: before.drifted,
    totalRange:
      totalItems === undefined
        ? undefined
        : [Math.min(least, totalItems), Math.max(most, totalItems)]
  }
  return totalIsOpen ? settleTotal(tally, plan) : tally
}

/** An open total counts pages once more items than that have come, or a last link agrees with it. */
const settleTotal = (tally: Tally, plan: Plan): Tally => {
  const { totalItems: total, totalPages, totalRange } = tally
  if (total === undefined || totalRange === undefined) return tally
  const isExceeded = tally.lastCount > 0 && (covered(tally, plan) ?? tally.received) > totalRange[1]
  const isOneEmptyPage = total === 1 && tally.received === 0
  const isConfirmed = total === totalPages && tally.pageSize > 1
  if (!isExceeded && !isOneEmptyPage && !isConfirmed) return tally
  return {
    ...tally,
    totalIsOpen: false,
    totalPages: total,
    totalItems: undefined,
    totalRange: undefined
  }
}

/** Whether the last page held as much as a page can. */
export const wasFull = ({ lastCount, pageSize, pages }: Tally, plan: Plan): boolean => {
  const mayBeCut = pages > 1 || isUsualPageSize(lastCount)
  return lastCount > 0 && lastCount >= Math.max(pageSize, mayBeCut ? 0 : (plan.nominalSize ?? 0))
}

/** What the counts say of the page `stride` pages on. */
export const outlook = (tally: Tally, plan: Plan, stride: number): Expectation | "end" => {
  const isFull = wasFull(tally, plan)
  const total = itemsLeft(tally, plan)
  const items = total === undefined ? undefined : total - (stride - 1) * tally.pageSize
  const pages = plan.route.numbering?.unit === "offset" ? undefined : pagesLeft(tally, plan)

  if (pages !== undefined) {
    if (pages >= stride) return items !== undefined && items <= 0 ? "doubtful" : "promised"
    // A `total` that equals the page's own count may mean no more than that.
    const mayCountPage = plan.sources.total !== undefined && tally.totalPages === tally.lastCount
    return isFull && ((items ?? 0) > 0 || mayCountPage) ? "doubtful" : "end"
  }
  if (total === undefined || items === undefined) return isFull ? "open" : "doubtful"
  if (items > 0) return isFull || items >= tally.pageSize ? "promised" : "doubtful"
  const mayCountPages =
    tally.totalIsOpen && pagesBefore(plan) + tally.pages + stride <= (tally.totalItems ?? 0)
  // One page does not show whether the server has cut the size that was asked for.
  const mayBeFull = isFull || (tally.pages === 1 && !plan.statesSize)
  // A total that has been exceeded was wrong, and says nothing of the end.
  return (mayBeFull && mayCountPages) || (isFull && total < 0) ? "doubtful" : "end"
}

/** How many further pages the counts vouch for. */
export const pagesAhead = (tally: Tally, plan: Plan): number => {
  const items = itemsLeft(tally, plan)
  const byItems = items && tally.pageSize > 0 ? Math.ceil(items / tally.pageSize) : 0
  const isOffset = plan.route.numbering?.unit === "offset"
  return Math.max(
    0,
    isOffset && items !== undefined ? byItems : (pagesLeft(tally, plan) ?? byItems)
  )
}
