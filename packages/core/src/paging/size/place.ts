/** Where a page of another size begins, and the proof that it joins the rows already seen. */
import { WIDTH } from "../audit/prints.js"
import { compare } from "../audit/repeats.js"
import type { SeenSoFar } from "../audit/seen.js"
import type { Rules, Sizing, Step, Walk } from "../audit/state.js"
import type { Facts } from "../read/facts.js"
import { getParam, setParams, withoutParams } from "../request/query.js"
import type { Size } from "../request/template.js"
import { shift } from "../route/moves.js"
import type { Route } from "../route/plan.js"

/**
 * How a route names a place. An `offset` and the last item's `key` mean the same at any size. A `page`
 * number does not, and an `opaque` cursor may be a page number in disguise.
 */
export type Addressing = "page" | "offset" | "key" | "opaque"

export const addressingOf = ({ numbering, fromLastItem }: Route): Addressing =>
  numbering?.unit ?? (fromLastItem ? "key" : "opaque")

/** The rows before the first new one that a step by page number asks for. */
export const rowsBefore = (step: Step, { plan }: Walk, usual: number): number => {
  const { start = 0 } = plan.route.numbering ?? {}
  return ((step.at ?? start) - start) * (step.size?.value ?? usual) + (step.joins ?? 0)
}

/** A numbered step, moved to `distance` pages or items from the start. */
export const movedTo = (step: Step, distance: number, { plan }: Walk, rules: Rules): Step => {
  const { start = 0 } = plan.route.numbering ?? {}
  return shift({ ...step, at: start }, 0, distance, plan.route, rules)
}

/** The step to that page of a size which holds the last of the first `rows` rows. */
export const pageHolding = (
  rows: number,
  size: number,
  step: Step,
  walk: Walk,
  rules: Rules
): Step => {
  const index = Math.max(0, Math.floor((rows - 1) / size))
  return { ...movedTo(step, index, walk, rules), joins: rows - index * size || undefined }
}

/** A step with no size. A link has echoed the one that was asked, so that is undone. */
export const withoutSize = (step: Step, asked: Size, { plainLink }: Sizing): Step => {
  let { url } = step.change
  for (const { name } of asked.parameters) {
    if (url === undefined || getParam(url, name) === undefined) continue
    const own = plainLink[name]
    url = own === undefined ? withoutParams(url, [name]) : setParams(url, [[name, own]])
  }
  return { ...step, size: undefined, change: { ...step.change, url } }
}

/** How a page that was asked to overlap the rows already seen does so. */
export interface Join {
  /** The items at its start to pass over. */
  readonly joins: number
  /** Whether the last row seen is among them, so that whatever follows is new. */
  readonly isReached: boolean
  /** Whether no known row comes later in the page, as one does where rows have moved. */
  readonly isClean: boolean
}

/** `undefined` if the page does not begin with a known row, so that rows may lie between. */
export const joinOf = (
  items: ReadonlyArray<unknown>,
  expected: number,
  walk: Walk,
  seen: SeenSoFar
): Join | undefined => {
  const { prints, leading, known } = compare(items, walk, seen)
  const isTailAt = (count: number) => prints[(count - 1) * WIDTH + 1] === walk.repeats.tail
  if (leading >= expected && isTailAt(expected)) {
    return { joins: expected, isReached: true, isClean: true }
  }
  // Among equal rows, only the count shows the place.
  if (leading === 0 || (walk.repeats.hasEqualRows && leading < items.length)) return undefined
  if (leading === items.length)
    return { joins: leading, isReached: isTailAt(leading), isClean: true }
  return { joins: Math.min(leading, expected), isReached: true, isClean: known === leading }
}

/** A bare total counts items if a larger page leaves it as it was, and else pages. */
const withTotalSettled = (walk: Walk, facts: Facts, count: number): Walk => {
  const { plan, tally } = walk
  const { total, ...others } = plan.sources
  if (total === undefined) return walk
  const countsItems = tally.totalIsOpen && (facts.total ?? 0) >= (tally.totalItems ?? 0)
  const isUseless = tally.ignoresTotal || (!countsItems && facts.total === count)
  const sources = isUseless
    ? others
    : { ...others, [countsItems ? "totalItems" : "totalPages"]: total }
  const forgotten = countsItems ? {} : { totalItems: undefined, totalRange: undefined }
  return {
    ...walk,
    plan: { ...plan, sources },
    tally: { ...tally, ...forgotten, totalIsOpen: false }
  }
}

/** The walk as though it had read all its rows in pages of `size`, up to the page that `step` brings. */
export const recounted = (
  before: Walk,
  step: Step,
  size: number,
  { facts, count }: { readonly facts: Facts; readonly count: number }
): Walk => {
  const walk = withTotalSettled(before, facts, count)
  const { plan, tally } = walk
  const { unit, start = 0 } = plan.route.numbering ?? {}
  const rows = tally.rows + count - (step.joins ?? 0)
  const number = unit === "page" ? (step.at ?? start) - start + 1 : Math.ceil(rows / size)
  // A count of pages that stays the same at another size does not count these pages.
  const isStale = (tally.totalPages ?? 0) > 1 && facts.totalPages === tally.totalPages
  const sources = isStale
    ? { ...plan.sources, totalPages: undefined, lastUrl: undefined }
    : plan.sources
  return {
    ...walk,
    plan: { ...plan, sources, nominalSize: size },
    tally: {
      ...tally,
      pageSize: size,
      usualSize: tally.usualSize ?? tally.pageSize,
      lastCount: Math.min(size, tally.lastCount),
      totalPages: undefined,
      renumbered: step.number - number
    }
  }
}
