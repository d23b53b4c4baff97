/** A page that has come before: a loop, an ignored parameter, the end, or rows pushed down. */
import { isCounted } from "../route/moves.js"
import { again, endBefore } from "./faults.js"
import { pagesOn } from "./next.js"
import { type Comparison, hasIds } from "./repeats.js"
import {
  type Ending,
  isExpected,
  type Rules,
  type Step,
  type Transition,
  type Visit,
  type Walk
} from "./state.js"
import { itemsLeft, pagesLeft, wasFull } from "./totals.js"

/** How far beyond the job's first page a reply says that it lies, less how far it was asked to. */
export const lagOf = (
  { step, facts }: Pick<Visit, "step" | "facts">,
  { plan }: Walk
): number | undefined => {
  const { unit, start = 0 } = plan.route.numbering ?? {}
  const distance = unit === "page" ? facts.pagesOn : facts.itemsOn
  return distance === undefined || step.at === undefined ? undefined : step.at - start - distance
}

/** More than a page of new rows pushes old ones into a page of their own, but not for ever. */
const mayBePushedDown = (walk: Walk, step: Step, { overlap }: Comparison): boolean => {
  const mayBeLastAgain = !isExpected(step) && overlap > 0
  const isNumbered = step.at !== undefined && step.number > 2
  return isNumbered && !mayBeLastAgain && walk.repair.missed < walk.received
}

/** Whether a page repeats an earlier one, or says itself that it is not the one asked for. */
export const isRepeat = (
  walk: Walk,
  visit: Pick<Visit, "step" | "facts" | "items">,
  page: Comparison,
  growth: number
): boolean => {
  const { step, items } = visit
  const lag = lagOf(visit, walk)
  if (walk.plan.route.numbering?.unit === "page" && (lag ?? 0) > 0) return true
  if (page.known < items.length || growth + (walk.repeats.inserted ?? 0) >= items.length)
    return false
  const isVouched = isExpected(step) && (lag === 0 || (!isCounted(walk.plan.route) && !walk.trial))
  const areIds = hasIds(walk, page) && !page.repeats.hasSharedKeys
  if (isVouched && (page.equal === 0 || page.repeats.hasEqualRows)) return false
  if (page.isKnownPage) return true
  const isOwnOverlap = step.mayOverlap && page.overlap === items.length
  return areIds && !isOwnOverlap && !mayBePushedDown(walk, step, page)
}

/** A counted page that is the one before it again may be no fault. Then the next one tells. */
const pastTwinPage = (
  walk: Walk,
  step: Step,
  count: number,
  rules: Rules
): Transition | undefined => {
  const { plan, tally, repair } = walk
  const { numbering } = plan.route
  const next = pagesOn(step, 1, tally, plan, rules)
  if (tally.rows > tally.lastCount) {
    // With no total, a whole page of new rows looks just like the last page again.
    const missing = { ...repair, missed: repair.missed + count }
    return step.expect === "open" ? again({ ...walk, next, repair: missing }) : undefined
  }
  if (numbering?.unit !== "page" || numbering.start !== 0) return undefined
  // Page 0 was only another name for page 1.
  const route = { ...plan.route, numbering: { ...numbering, first: 1, start: 1 } }
  return again({ ...walk, plan: { ...plan, route }, next: { ...next, number: step.number } })
}

const LOOP: Ending = { kind: "Loop", phrase: "repeats an earlier page" }
const UNMOVED: Ending = {
  kind: "Unproven",
  phrase: "repeats the first, which is no proof of an end"
}

/** The ending where the second page is the first again. `undefined` leaves it to the totals. */
const ignored = ({ plan, tally }: Walk, step: Step): Ending | undefined => {
  if (step.expect === "doubtful") {
    return (itemsLeft(tally, plan) ?? pagesLeft(tally, plan)) === undefined ? UNMOVED : undefined
  }
  const name = plan.route.parameter?.name
  const phrase = `repeats the first, so the server ignores "${name}"`
  return name === undefined ? LOOP : { kind: "IgnoredParameter", phrase }
}

/** What a repeated page means. */
export const repeated = (
  walk: Walk,
  { step, reply, items }: Pick<Visit, "step" | "reply" | "items">,
  page: Comparison,
  rules: Rules
): Transition => {
  const { plan, tally, repair } = walk
  const isTwin = page.repeats.digest === walk.repeats.digest && isCounted(plan.route)
  const mayGoOn = isTwin && walk.tries === 0 && !rules.shard
  const onward = mayGoOn ? pastTwinPage(walk, step, items.length, rules) : undefined
  if (onward) return onward
  // A page that only says that it is another may hold items that have not been delivered.
  if (page.known < items.length && step.expect === "doubtful") {
    const phrase = "is not the page that was asked for, but holds items that no other did"
    return endBefore(walk, step, reply, rules, { kind: "Doubtful", phrase })
  }
  if (tally.rows === tally.lastCount)
    return endBefore(walk, step, reply, rules, ignored(walk, step))
  if (step.expect === "doubtful") return endBefore(walk, step, reply, rules)
  // Past the end, some servers give the last page again. A shard may have taken that for its own.
  const isUnsafe = rules.shard !== undefined && wasFull(tally, plan)
  if (step.expect !== "open" || page.overlap === 0 || isUnsafe)
    return endBefore(walk, step, reply, rules, LOOP)
  // Among equal rows, a page that looks the same may be data, so what was passed over stays missed.
  if (page.repeats.hasEqualRows)
    return endBefore(walk, step, reply, rules, isTwin ? undefined : LOOP)
  const missed = Math.max(0, repair.missed - (walk.tries > 0 ? items.length : 0))
  return endBefore({ ...walk, repair: { ...repair, missed } }, step, reply, rules)
}
