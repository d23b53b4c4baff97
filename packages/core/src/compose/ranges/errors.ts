/** Why a span could not be read whole. */
import { IncompleteError, ItemError } from "../../paging/errors.js"
import { onPage } from "../../paging/job/fetch.js"
import type { Page } from "../../paging/resource.js"
import type { Verdict } from "../../paging/verdict.js"
import type { End } from "../../source/source.js"
import type { RangeEnd } from "./caps.js"
import type { Chain } from "./chain.js"
import { describeSpan, type Span } from "./formats.js"

/** What keeps a range from being split: its width, or items that lack this key. */
type Obstacle = { readonly span: Span } | { readonly key: string }

const incomplete = (
  error: IncompleteError,
  facts: Omit<Verdict, "kind" | "doubt">,
  allowShortfall: boolean | undefined
): End => {
  const verdict = { ...facts, kind: "Incomplete", doubt: facts.reason } as const
  return allowShortfall ? { verdict, warnings: [error.finding] } : { verdict, error, warnings: [] }
}

/** The end of a range that holds more than the server gives, and cannot be split. */
export const cannotSplit = (
  { last, total }: Chain,
  end: RangeEnd,
  obstacle: Obstacle,
  allowShortfall: boolean | undefined
): End => {
  const why =
    "span" in obstacle
      ? `the range ${describeSpan(obstacle.span)} is too narrow to split`
      : `it cannot be split, as the items have no ${obstacle.key} of their own to drop repeats by. Name their key with \`dedupe\` (--dedupe)`
  const { received } = end
  if (!last && end.error) return { ...end, error: onPage(end.error, `Refused, and ${why}`) }
  const problem = `is as far as the server goes for one range, and ${why}`
  const where = { page: last?.number ?? 1, url: last?.url ?? "" }
  const expected = total !== undefined && total > received ? total : undefined
  const error = new IncompleteError({ ...where, reason: "Shortfall", received, expected, problem })
  const reason = `the server gives ${received} items for one range, and ${why}`
  return incomplete(error, { reason, received, expected, capped: true }, allowShortfall)
}

/** The end of a job whose ranges hold less than the first page of the whole span announces. */
export const shortOfTotal = (
  { url, totalItems: expected }: Page<unknown>,
  { ranges, items: received }: { readonly ranges: number; readonly items: number },
  allowShortfall: boolean | undefined
): End => {
  const problem = `announces more for the whole span than its ${ranges} ranges hold`
  const where = { page: 1, url }
  const error = new IncompleteError({ ...where, reason: "Shortfall", received, expected, problem })
  return incomplete(error, { reason: `the server ${problem}` }, allowShortfall)
}

/** The end of a range that the server has narrowed, where the rest cannot be asked for. */
export const narrowed = (
  { last, items: received, piece }: Chain,
  served: Span,
  allowShortfall: boolean | undefined
): End => {
  const problem = `is for a narrower range than was asked for: ${describeSpan(served)}, not ${describeSpan(piece)}. With both {{since}} and {{until}} in the request, the rest would be read. Or give a later \`from\` (--from)`
  const where = { page: last?.number ?? 1, url: last?.url ?? "" }
  const error = new IncompleteError({
    ...where,
    reason: "Shortfall",
    received,
    expected: undefined,
    problem
  })
  return incomplete(error, { reason: "the server narrowed the range", received }, allowShortfall)
}

/** The warning for a time of which the server keeps nothing. */
export const notKept = (span: Span): string =>
  `The server gives nothing for the range ${describeSpan(span)}: asked for that, it answered for another.`

/** Splitting would never end. */
export const ignoredBounds = ({ number, url, items }: Page<unknown>): IncompleteError =>
  new IncompleteError({
    page: number,
    url,
    reason: "Shortfall",
    received: items.length,
    expected: undefined,
    problem:
      "repeats the items of a range far from its own, so the server ignores {{since}} or {{until}}. Check their parameters' names, and their format"
  })

/** An item that could come twice unnoticed. */
export const missingKey = (
  { number, url }: Page<unknown>,
  index: number,
  item: unknown,
  field: string
): ItemError =>
  new ItemError({
    page: number,
    url,
    index,
    item,
    field,
    option: "dedupe",
    problem: "ranges drop repeats by this key, which is missing or shared with another item"
  })
