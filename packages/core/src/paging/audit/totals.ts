/** Keeps count of what came, against what the server announced. */
import { type Facts, factsOf } from "../read/facts.js"
import { isRound, mayBeSize } from "../read/names.js"
import { asCount, type Reply, read } from "../read/reply.js"
import { getParam } from "../request/query.js"
import { resolveLink } from "../route/links.js"
import type { Plan } from "../route/plan.js"
import type { Ending, Expectation, PassTally, Step } from "./state.js"

/** The count before the first page. */
export const emptyTally = (plan: Plan): PassTally => ({
  pages: 0,
  rows: 0,
  passed: 0,
  pageSize: 0,
  lastCount: 0,
  emptyRun: 0,
  totalIsOpen: plan.sources.total !== undefined
})

/** A page's facts, where a last link stands in for a count of pages. */
export const factsIn = (reply: Reply, { route, sources }: Plan, size: number): Facts => {
  const facts = factsOf(reply, sources)
  const { numbering, parameter } = route
  if (facts.totalPages !== undefined || !numbering || !parameter) return facts
  const url = resolveLink(read(reply, sources.lastUrl), reply.url)
  const last = asCount(url && getParam(url.href, parameter.name))
  if (last === undefined) return facts
  const byOffset = Math.ceil((last - numbering.start) / Math.max(1, size))
  return {
    ...facts,
    totalPages: 1 + (numbering.unit === "page" ? last - numbering.first : byOffset)
  }
}

const pagesBefore = ({ route: { numbering } }: Plan): number =>
  numbering?.unit === "page" ? numbering.start - numbering.first : 0

const countsItems = (plan: Plan): boolean => plan.route.numbering?.unit === "offset"

/** The items up to the end of the last page read, if that can be known. */
const covered = (tally: PassTally, plan: Plan): number | undefined => {
  if (plan.startsMidway) return undefined
  const { start = 0, first = 0 } = plan.route.numbering ?? {}
  return (start - first) * (countsItems(plan) ? 1 : tally.pageSize) + tally.passed + tally.rows
}

/** The items that a total says are still to come. */
export const itemsLeft = (
  tally: PassTally,
  plan: Plan,
  total = tally.totalItems
): number | undefined => {
  const done = covered(tally, plan)
  return done === undefined || total === undefined ? undefined : total - done
}

/** The pages that the total says are still to come. */
export const pagesLeft = (tally: PassTally, plan: Plan): number | undefined =>
  plan.startsMidway || tally.totalPages === undefined
    ? undefined
    : tally.totalPages - pagesBefore(plan) - tally.pages + (tally.renumbered ?? 0)

/** The tally after passing over other shards' pages, which are taken to be full. */
export const passOver = (
  tally: PassTally,
  plan: Plan,
  pages: number,
  isSure = false
): PassTally => {
  if (pages <= 0) return tally
  const most = isSure ? Infinity : Math.max(0, itemsLeft(tally, plan) ?? Infinity)
  const passed = tally.passed + Math.min(most, pages * tally.pageSize)
  return { ...tally, pages: tally.pages + pages, passed }
}

/** The total of items that a page states. A throttled reply may state one of zero. */
export const totalIn = (facts: Facts, tally: PassTally, count: number): number | undefined => {
  const total = tally.totalIsOpen ? facts.total : facts.totalItems
  return tally.ignoresTotal || (total === 0 && count === 0 && tally.pages > 0) ? undefined : total
}

/** The nominal size holds only if the totals bear it out: many servers echo a size that they cut. */
const confirmedSize = ({ totalItems = 0, totalPages = 0 }: Facts, { nominalSize = 0 }: Plan) =>
  totalPages > 1 && Math.ceil(totalItems / nominalSize) === totalPages ? nominalSize : 0

/** The tally after a page of `count` items, which lie at `rows` new places in the list. */
export const record = (
  before: PassTally,
  plan: Plan,
  step: Step,
  facts: Facts,
  { count, rows }: { readonly count: number; readonly rows: number }
): PassTally => {
  const totalItems = totalIn(facts, before, count) ?? before.totalItems
  const pages = before.totalIsOpen ? facts.totalPages : (facts.total ?? facts.totalPages)
  const [least = Infinity, most = 0] = before.totalRange ?? []
  const isExcessive = count > (plan.nominalSize ?? Infinity)
  const hasRepeats = rows + (step.joins ?? 0) < count
  // An overlap after a step by the size asked for shows that the server did not heed that size.
  const ignoresSize = before.lastCount > (plan.nominalSize ?? Infinity) && hasRepeats
  const tally: PassTally = {
    pages: step.number,
    rows: before.rows + rows,
    passed: passOver(before, plan, step.number - before.pages - 1, count > 0).passed,
    pageSize: Math.max(before.pageSize, count, confirmedSize(facts, plan)),
    usualSize: before.usualSize,
    renumbered: before.renumbered,
    lastCount: count,
    emptyRun: count === 0 ? before.emptyRun + 1 : 0,
    doLinksEnd: before.doLinksEnd,
    totalItems,
    totalPages:
      (pages === 0 && count === 0 && before.pages > 0 ? undefined : pages) ?? before.totalPages,
    totalIsOpen: before.totalIsOpen,
    totalRange:
      totalItems === undefined
        ? undefined
        : [Math.min(least, totalItems), Math.max(most, totalItems)],
    ignoresTotal: before.ignoresTotal,
    hasMoved: before.hasMoved || hasRepeats || totalItems !== (before.totalItems ?? totalItems),
    excess: ignoresSize
      ? "sizeIsIgnored"
      : (before.excess ?? (isExcessive ? "rowsExpand" : undefined))
  }
  return settleTotal(tally, plan)
}

/** A total that the items exceed counts something else: pages, if it was open. */
const settleTotal = (tally: PassTally, plan: Plan): PassTally => {
  const { totalItems: total, totalPages, totalRange, totalIsOpen } = tally
  if (total === undefined || totalRange === undefined) return tally
  const isExceeded = tally.lastCount > 0 && (covered(tally, plan) ?? tally.rows) > totalRange[1]
  const isOneEmptyPage = total === 1 && tally.rows === 0
  const countsPages = isExceeded || isOneEmptyPage || (total === totalPages && tally.pageSize > 1)
  if (!(totalIsOpen ? countsPages : isExceeded)) return tally
  const settled = { ...tally, totalIsOpen: false, totalItems: undefined, totalRange: undefined }
  // A total that only ever matches its own page counts that page.
  const isOfPages = totalIsOpen && (total !== tally.lastCount || total === totalRange[1])
  return isOfPages ? { ...settled, totalPages: total } : { ...settled, ignoresTotal: true }
}

/** Whether the last page held as much as a page can. */
export const wasFull = ({ lastCount, pageSize, pages, excess }: PassTally, plan: Plan): boolean => {
  const mayBeCut = pages > 1 || isRound(lastCount)
  const size = excess === "rowsExpand" ? 1 : pageSize
  return lastCount > 0 && lastCount >= Math.max(size, mayBeCut ? 0 : (plan.nominalSize ?? 0))
}

/** Totals often overstate by less than this. It does not grow with the pages. */
export const smallPage = ({ pageSize, usualSize = pageSize }: PassTally): number =>
  Math.min(pageSize, usualSize)

/** What the counts say of the page `stride` pages on. */
export const outlook = (tally: PassTally, plan: Plan, stride = 1): Expectation | "end" => {
  const isFull = wasFull(tally, plan)
  const total = itemsLeft(tally, plan)
  const items = total === undefined ? undefined : total - (stride - 1) * tally.pageSize
  const pages = countsItems(plan) ? undefined : pagesLeft(tally, plan)
  if (pages !== undefined) {
    if (pages >= stride) return items !== undefined && items <= 0 ? "doubtful" : "promised"
    // A `total` that equals the page's own count may mean no more than that.
    const mayCountPage = plan.sources.total !== undefined && tally.totalPages === tally.lastCount
    return isFull && ((items ?? 0) > 0 || mayCountPage) ? "doubtful" : "end"
  }
  if (items === undefined) return isFull && !tally.excess?.startsWith("rows") ? "open" : "doubtful"
  if (items > 0) return isFull || items >= smallPage(tally) ? "promised" : "doubtful"
  return provesLittle(tally, plan, stride) ? "doubtful" : "end"
}

/** Whether a total that has been reached may still not be that of the whole list. */
const provesLittle = (tally: PassTally, plan: Plan, stride: number): boolean => {
  const { pages, lastCount, totalItems = 0 } = tally
  const isFull = wasFull(tally, plan)
  // One page does not show whether the server has cut the size that was asked for.
  const mayBeFull = isFull || (pages === 1 && !plan.statesSize)
  const mayCountPages = tally.totalIsOpen && pagesBefore(plan) + pages + stride <= totalItems
  // Some totals count only the page that they are on.
  const looksFull = plan.statesSize ? isRound(lastCount) && lastCount >= 100 : mayBeSize(lastCount)
  const mayCountPage = pages === 1 && (lastCount === plan.nominalSize || looksFull)
  const mayCountOther = tally.hasMoved === true || tally.excess === "rowsExpand"
  return (mayBeFull && mayCountPages) || mayCountPage || (isFull && mayCountOther)
}

/** How many further pages the counts vouch for. */
export const pagesAhead = (tally: PassTally, plan: Plan): number => {
  const items = itemsLeft(tally, plan)
  const byItems = items && tally.pageSize > 0 ? Math.ceil(items / tally.pageSize) : 0
  const pages = countsItems(plan) && items !== undefined ? undefined : pagesLeft(tally, plan)
  return Math.max(0, pages ?? byItems)
}

/** A count with its noun. */
export const plural = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? "" : "s"}`

/** Counts at which APIs that announce no total are known to stop without a word. */
const SILENT_CAPS = [1000, 10_000]

const short = (isGrave: boolean, phrase: string): Ending =>
  isGrave ? { kind: "Shortfall", phrase, capped: true } : { kind: "Doubtful", phrase }

/** Holds what came against the totals. They often overstate a little, which is only a doubt. */
export const shortfall = (tally: PassTally, plan: Plan): Ending | undefined => {
  const missing = itemsLeft(tally, plan, tally.totalRange?.[0])
  // One page does not show how large those before it were.
  const isSizeKnown = pagesBefore(plan) === 0 || tally.pages - tally.emptyRun > 1
  const unread = countsItems(plan) ? 0 : (pagesLeft(tally, plan) ?? 0)
  if (missing !== undefined && isSizeKnown) {
    const phrase = `ends the list ${plural(missing, "item")} short of the announced total`
    return missing > 0 ? short(missing >= smallPage(tally) || unread > 0, phrase) : undefined
  }
  const lacking = unread + (tally.rows > 0 ? tally.emptyRun : 0)
  if (pagesLeft(tally, plan) !== undefined && lacking > 0) {
    const phrase = `ends the list ${plural(lacking, "page")} short of the announced ${tally.totalPages}`
    return short(unread > 0 || lacking > 1, phrase)
  }
  const isUncounted = tally.totalItems === undefined && tally.totalPages === undefined
  const phrase = "ends the list at a round number, where some APIs cap a result silently"
  const mayBeCapped =
    isUncounted && (plan.route.from || plan.hasEstimate) && SILENT_CAPS.includes(tally.rows)
  return mayBeCapped ? { kind: "Doubtful", phrase, capped: true } : undefined
}
