/** What a page that the audit has taken means for the size and place of the next request. */
import { isLoss } from "../audit/ends.js"
import { endBefore } from "../audit/faults.js"
import {
  type Accepted,
  isExpected,
  type Rules,
  type Step,
  type Transition
} from "../audit/state.js"
import { itemsLeft } from "../audit/totals.js"
import { mayBeSize } from "../read/names.js"
import type { Size } from "../request/template.js"
import { moveFrom, shift } from "../route/moves.js"
import { tooLarge } from "./choose.js"
import { withOneName } from "./narrow.js"
import { addressingOf, movedTo, withoutSize } from "./place.js"
import { fallBack, readAgain } from "./retreat.js"
import { isSized, type SizedWalk, withSizing, withTrial } from "./trial.js"

/** Whether the end that a page of a chosen size shows may be only the end of that size. */
const isDoubtfulEnd = (walk: SizedWalk, count: number): boolean => {
  const { tally, plan, sizing, end } = walk
  const { hasPaged, usual, served } = sizing.known
  if (!tally.totalIsOpen && (itemsLeft(tally, plan) ?? 1) <= 0) return false
  const addressing = addressingOf(plan.route)
  if (addressing === "opaque") return isLoss(end) && !hasPaged && count > usual
  if (isLoss(end)) return true
  // A server that has lowered its maximum may still work out its flags from the size asked.
  return !hasPaged || (addressing !== "key" && count >= usual && count < served)
}

/** Sets a walk on its next request, after the audit has taken the page that was asked for with `asked`. */
export const goOn = (
  before: SizedWalk,
  transition: Transition,
  asked: Size | undefined,
  rules: Rules
): Transition => {
  const { page, problem } = transition
  if (!isSized(transition.walk) || problem) return transition
  const isSamePass = transition.walk.repair.pass === before.repair.pass
  let walk =
    page && isSamePass && !before.repair.back
      ? afterPage(before, transition.walk, page, asked, rules)
      : transition.walk
  const { next, sizing, end, tally } = walk
  const isAtCap = end && sizing.caps.includes(tally.rows) && (itemsLeft(tally, walk.plan) ?? 1) > 0
  const isCut =
    end &&
    page &&
    asked &&
    addressingOf(walk.plan.route) === "opaque" &&
    isDoubtfulEnd(walk, page.items.length)
  if (page && (isAtCap || isCut)) {
    return {
      ...transition,
      walk: readAgain(walk, { ...walk.last, expect: "open" }, page.reply, rules).walk
    }
  }
  if (next && next.size !== sizing.inUse) walk = { ...walk, next: { ...next, size: sizing.inUse } }
  return { ...transition, walk: withOneName(withTrial(walk, rules)) }
}

/** Where the end is likely, a page that would hold only known rows is left out, until rows follow it. */
const pastKnownPage = (walk: SizedWalk, rules: Rules): SizedWalk => {
  const { next, sizing, plan } = walk
  if (next?.joins !== sizing.known.usual) return walk
  const after = shift(next, 0, 1, plan.route, rules)
  return { ...walk, next: { ...after, joins: undefined, expect: "doubtful" } }
}

const afterPage = (
  before: SizedWalk,
  after: SizedWalk,
  { reply, items }: Accepted,
  asked: Size | undefined,
  rules: Rules
): SizedWalk => {
  const walk = withLesson(before, after)
  const { sizing, plan, next } = walk
  const { usual } = sizing.known
  const { length: count } = items
  const step = { ...walk.last, expect: "open" } as Step
  const addressing = addressingOf(plan.route)
  if (asked === undefined) {
    // A short page that ends with the last row seen has made sure of the end already.
    const isConfirmed = step.joins === count && count < usual && next?.expect === "doubtful"
    const ended = isConfirmed && endBefore(walk, next, reply, rules).walk
    return ended && isSized(ended) ? ended : walk
  }
  if (addressing !== "opaque" && count > 0) {
    const isShort = count < asked.value && step.size !== undefined
    const isUnsure = next && !isExpected(next) && !sizing.known.hasPaged && !mayBeSize(count)
    const isOff = addressing === "page" && count !== step.size?.value
    if (next ? isShort && (isOff || isUnsure) : isDoubtfulEnd(walk, count)) {
      const expect =
        next?.expect === "promised" ? "promised" : addressing === "page" ? "pointed" : "doubtful"
      const move = addressing === "key" ? moveFrom({ reply, items, step }, 0, plan, rules) : step
      if ("halt" in move) return walk
      const isLower = isOff && next && isExpected(next) && count > usual
      const known = isLower ? tooLarge(sizing.known, asked, count) : sizing.known
      const from = { ...step, ...move, expect, joins: undefined } as const
      const usually = fallBack(withSizing(walk, { known }), from, asked, rules, count)
      return next && !isExpected(next) ? pastKnownPage(usually, rules) : usually
    }
  }
  if (next === undefined) return walk
  let onward = sizing.inUse ? next : withoutSize(next, asked, sizing)
  // A link may step by the size that was asked, though fewer came.
  const { start = 0 } = plan.route.numbering ?? {}
  const reached = (step.at ?? start) + count
  if (addressing === "offset" && count > 0 && count < asked.value && (next.at ?? 0) > reached) {
    onward = { ...movedTo(onward, reached - start, walk, rules), mayOverlap: true }
  }
  return { ...walk, next: onward }
}

/** New rows after a grown page show that it was as large as they come, and that the size pages. */
const withLesson = ({ last, tally, received }: SizedWalk, walk: SizedWalk): SizedWalk => {
  const { known, inUse } = walk.sizing
  const { found, served } = known
  if (!found || !last.size || walk.received === received) return walk
  const isClamped = tally.lastCount === served && served < found.value
  const hasPaged = known.hasPaged || inUse !== undefined
  const most = inUse ? Math.max(served, walk.tally.lastCount) : served
  if (!isClamped && hasPaged === known.hasPaged && most === served) return walk
  const clamped = isClamped && { found: { ...found, value: served }, tooLarge: served + 1 }
  return withSizing(walk, { known: { ...known, ...clamped, hasPaged, served: most } })
}
