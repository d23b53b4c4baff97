/**
 * Empty pages that point on. Some servers hide whole pages of rows, and others link to a next number
 * for ever. After ten such pages, one request far beyond the list tells which it is: links that stop
 * there mean something, and are followed on. Where we give up, that is never taken for the end.
 */
import { moveFrom, type PageInHand, shift } from "../route/moves.js"
import type { Ending, PassTally, Rules, Step, Visit, Walk } from "./state.js"
import { shortfall } from "./totals.js"

/** How many empty pages in a row are walked through, by what leads on from them. */
export const MOST_EMPTY = { total: 2, numbered: 10, trusted: 1000 }

/** By how much a probe's number lies beyond the next page's. */
const FAR = 10_000_000

const givingUp = (tally: PassTally): string => `still points on after ${tally.emptyRun} empty pages`

/** What takes the place of `next` after an empty page: itself, a probe, or the end of this run. */
export const pastEmptyPage = (
  next: Step,
  { tally }: Visit,
  { plan }: Walk,
  rules: Rules
): Step | Ending => {
  if (next.at !== undefined && !tally.doLinksEnd) {
    if (tally.emptyRun < MOST_EMPTY.numbered) return next
    return { ...shift(next, 0, FAR, plan.route, rules), expect: "doubtful", isProbe: true }
  }
  if (tally.emptyRun < MOST_EMPTY.trusted) return next
  const advice = "With a checkpoint (--resume), each further run follows as many again."
  return { kind: "Loop", phrase: givingUp(tally), advice }
}

/** The walk if a probe shows that the links end. `page` is `undefined` where there is none so far on. */
export const trustLinks = (
  walk: Walk,
  { isProbe, ...probe }: Step,
  page: PageInHand | undefined,
  rules: Rules
): Walk | undefined => {
  if (page && !("halt" in moveFrom(page, 0, walk.plan, rules))) return undefined
  const next = { ...shift(probe, 0, -FAR, walk.plan.route, rules), expect: "pointed" } as const
  return { ...walk, next, tries: 0, tally: { ...walk.tally, doLinksEnd: true } }
}

/** The ending where they do not. A short page before the empty ones leaves less cause for doubt. */
export const endlessLinks = ({ tally, plan }: Walk): Ending =>
  shortfall(tally, plan) ?? {
    kind: tally.rows % tally.pageSize > 0 ? "Unproven" : "Doubtful",
    phrase: `was not read: the list ${givingUp(tally)}`
  }

/** A walk from a checkpoint. One that gave up among empty pages gets a new allowance of them. */
export const resumed = (walk: Walk): Walk =>
  walk.tally.emptyRun > MOST_EMPTY.numbered
    ? { ...walk, tally: { ...walk.tally, emptyRun: MOST_EMPTY.numbered } }
    : walk
