/**
 * Reads a list at the largest size that works. It stands between the job and the audit, which sees only
 * pages that are known to follow the last one.
 *
 * `walk.next` is always a request whose place is sure. A trial goes before it, and is forgotten if it
 * fails. Whenever a grown page gives cause for doubt, the walk falls back to the usual size at the same
 * row, and where it cannot find that row, it reads the list again. So growing may cost requests, but it
 * never turns a whole job into a short one.
 */
import { advance, type Read } from "../audit/audit.js"
import { isLoss } from "../audit/ends.js"
import { endBefore } from "../audit/faults.js"
import { startOver } from "../audit/repair.js"
import { compare } from "../audit/repeats.js"
import type { SeenSoFar } from "../audit/seen.js"
import {
  type Accepted,
  isExpected,
  type Rules,
  type Step,
  type Transition,
  type Walk
} from "../audit/state.js"
import { factsIn, itemsLeft } from "../audit/totals.js"
import { saysExpired } from "../read/caveats.js"
import { mayBeSize } from "../read/names.js"
import type { Spot } from "../read/reply.js"
import type { Size } from "../request/template.js"
import { moveFrom, shift } from "../route/moves.js"
import { tooLarge } from "./choose.js"
import { afterName, isOfName, withOneName } from "./narrow.js"
import { type Failure, objectionIn } from "./objection.js"
import {
  addressingOf,
  joinOf,
  movedTo,
  pageHolding,
  recounted,
  rowsBefore,
  withoutSize
} from "./place.js"
import { afterFailedTrial, type SizedWalk, weigh, withSizing, withTrial } from "./trial.js"

export const isSized = (walk: Walk | undefined): walk is SizedWalk => Boolean(walk?.sizing)

/** Goes on at the usual size, `delivered` rows after the place that `step` asks for. */
const fallBack = (
  walk: SizedWalk,
  step: Step,
  size: Size,
  rules: Rules,
  delivered = 0
): SizedWalk => {
  const { sizing, tally, plan } = walk
  const { usual } = sizing.known
  const addressing = addressingOf(plan.route)
  const plain = { ...withoutSize(step, size, sizing), number: tally.pages + 1 }
  const { start = 0 } = plan.route.numbering ?? {}
  let next: Step = plain
  if (addressing === "page") {
    next = pageHolding(rowsBefore(step, walk, usual) + delivered, usual, plain, walk, rules)
  } else if (addressing === "offset") {
    next = movedTo(plain, (step.at ?? start) - start + delivered, walk, rules)
  }
  const retreats = sizing.retreats + 1
  const notBefore = tally.pages + retreats ** 2
  const sized = withSizing(walk, { inUse: undefined, retreats, notBefore })
  return { ...sized, next, end: undefined, tries: 0 }
}

/** Falls back from a size that has failed. It is tried again much later, in case the cause has passed. */
const shrink = (walk: SizedWalk, step: Step, size: Size, rules: Rules, maximum?: number) => {
  const { known, regain } = walk.sizing
  const after = 2 * walk.tally.pages + 10
  const shrunk = withSizing(walk, {
    known: tooLarge(known, size, maximum),
    regain:
      maximum === undefined && known.hasPaged ? { size: regain?.size ?? size, after } : undefined,
    keepsPlace: addressingOf(walk.plan.route) === "opaque"
  })
  return fallBack(shrunk, step, size, rules)
}

/** The last resort: another pass at the usual size, which delivers only what this one has not. */
const readAgain = (walk: SizedWalk, step: Step, spot: Spot, rules: Rules): Transition => {
  const { known } = walk.sizing
  const plain = withSizing(walk, {
    known: { ...known, guesses: [], found: undefined },
    inUse: undefined,
    caps: [],
    keepsPlace: false
  })
  const plan = { ...walk.plan, nominalSize: known.usual }
  const again = startOver(
    { ...plain, plan, tally: { ...walk.tally, pageSize: known.usual } },
    rules
  )
  if (again) return { walk: again }
  const phrase = "cannot be joined to the larger pages before it"
  const advice = 'Keep the server\'s own page size with `size: "default"` (--page-size default).'
  return endBefore(plain, step, spot, rules, { kind: "Shortfall", phrase, advice })
}

/** What the failure of `step` means for the size. `undefined` leaves it to the audit. */
export const afterSizedFailure = (
  walk: SizedWalk,
  step: Step,
  failure: Failure,
  rules: Rules
): Transition | undefined => {
  const { sizing, repair, last } = walk
  const { size } = step
  const { status = 500, spot } = failure
  if (repair.back || step.isProbe) return undefined
  if (size === undefined) {
    // The cursor was made with another size, which is then why it is refused.
    const isRefused = status >= 400 && status < 500 && status !== 401 && spot !== undefined
    const isOfCursor =
      last.size && objectionIn(failure, last.size).isOfCursor && !saysExpired(status, failure.words)
    const isBound = isRefused && last.size && sizing.keepsPlace && (sizing.mayBeBound || isOfCursor)
    return isBound ? readAgain(walk, step, spot, rules) : undefined
  }
  if (walk.trial) {
    return walk.next && { walk: shrink({ ...walk, trial: undefined }, walk.next, size, rules) }
  }
  if (sizing.trial && isOfName(walk, size)) return afterName(walk, size, undefined)
  if (sizing.trial) return { walk: withTrial(afterFailedTrial(walk, step, size, failure), rules) }
  if ((status === 404 || status === 416) && !isExpected(step)) {
    return sizing.known.hasPaged ? undefined : { walk: fallBack(walk, step, size, rules) }
  }
  const { found } = sizing.known
  if (found && found.value > size.value && status === 400 && !sizing.known.hasPaged) {
    // A cursor may be bound to the size that was asked, though fewer were served.
    const isOpaque = addressingOf(walk.plan.route) === "opaque"
    if (isOpaque)
      return { walk: { ...withSizing(walk, { inUse: found }), next: { ...step, size: found } } }
  }
  const { maximum } = objectionIn(failure, size)
  const mayBeBound = maximum !== undefined || status >= 500 || status === 413
  return { walk: withSizing(shrink(walk, step, size, rules, maximum), { mayBeBound }) }
}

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

/** A page may count its pages by the size that was asked. So where that was not served, it is not heard. */
const advanceUncounted = (walk: Walk, step: Step, page: Read, rules: Rules, seen: SeenSoFar) => {
  const { plan } = walk
  const sources = { ...plan.sources, totalPages: undefined, lastUrl: undefined }
  const transition = advance({ ...walk, plan: { ...plan, sources } }, step, page, rules, seen)
  const after = transition.walk
  return {
    ...transition,
    walk: after && { ...after, plan: { ...after.plan, sources: plan.sources } }
  }
}

/** The first page at the usual size after larger ones. */
const rejoin = (
  walk: SizedWalk,
  step: Step,
  page: Read,
  rules: Rules,
  seen: SeenSoFar
): Transition => {
  const { reply, content } = page
  const items = content._tag === "Items" ? content.items : []
  const facts = factsIn(reply, walk.plan, items.length)
  const go = (joined: Step) => {
    const { sizing } = walk
    const counted = recounted(walk, joined, sizing.known.usual, { facts, count: items.length })
    return goOn(walk, advance(counted, joined, page, rules, seen), undefined, rules)
  }
  if (
    step.joins === undefined &&
    step.at !== undefined &&
    items.length > 0 &&
    addressingOf(walk.plan.route) === "page"
  ) {
    const { usual } = walk.sizing.known
    const rows = rowsBefore(step, walk, usual)
    const next = pageHolding(rows, usual, { ...step, expect: "pointed" }, walk, rules)
    if (rows > 0) return { walk: { ...walk, next } }
  }
  if (step.joins === undefined) {
    const hasSlipped = walk.sizing.keepsPlace && compare(items, walk, seen).known > 1
    return hasSlipped ? readAgain(walk, step, reply, rules) : go(step)
  }
  if (
    items.length === 0 &&
    (content._tag !== "Items" || step.expect === "promised") &&
    walk.tries < 2
  ) {
    return go(step)
  }
  const join = joinOf(items, step.joins, walk, seen)
  if (join === undefined) return readAgain(walk, step, reply, rules)
  const transition = go({ ...step, joins: join.joins, mayOverlap: true })
  const after = transition.walk
  if (join.isReached || !isSized(after) || !after.next) return transition
  return { ...transition, walk: { ...withSizing(after, {}), next: { ...after.next, joins: 1 } } }
}

/** Reads the response to `step`, which is the one that the walk makes now. */
export const advanceSized = (
  walk: SizedWalk,
  step: Step,
  page: Read,
  rules: Rules,
  seen: SeenSoFar
): Transition => {
  const { sizing, last, repair } = walk
  const { size } = step
  const { content, reply } = page
  const audit = () => goOn(walk, advance(walk, step, page, rules, seen), size, rules)
  if (repair.back || step.isProbe) return audit()
  if (size === undefined) {
    const isAfterGrown =
      step.joins !== undefined || (last.size !== undefined && walk.tally.pages > 0)
    return isAfterGrown ? rejoin(walk, step, page, rules, seen) : audit()
  }
  const items = content._tag === "Items" ? content.items : undefined
  if (sizing.trial && isOfName(walk, size)) {
    const named = afterName(walk, size, page)
    return named.step ? advanceSized(named.walk, named.step, page, rules, seen) : named
  }
  if (sizing.trial) {
    const weighed = weigh(walk, step, size, page, rules, seen)
    if (!weighed.step) return { walk: withTrial(weighed.walk, rules) }
    const read = items?.length === size.value ? advance : advanceUncounted
    const transition = read(
      weighed.walk,
      { ...weighed.step, isSizeTrial: false },
      page,
      rules,
      seen
    )
    if (transition.page) return goOn(walk, transition, size, rules)
    // Whatever the audit objects to, it is to judge in an ordinary page.
    return { walk: afterFailedTrial(walk, step, size, { status: undefined, words: "" }) }
  }
  if (items === undefined) {
    return afterSizedFailure(walk, step, { status: 400, words: reply.text }, rules) ?? audit()
  }
  if (page.caveats.partial && walk.tries > 0) return { walk: shrink(walk, step, size, rules) }
  const addressing = addressingOf(walk.plan.route)
  if (items.length === 0 && addressing !== "opaque") {
    const isOdd = !sizing.known.hasPaged || (step.expect === "promised" && walk.tries > 0)
    if (isOdd) return { walk: fallBack(walk, step, size, rules) }
  }
  if (addressing !== "page" || items.length === size.value) return audit()
  // A server that has lowered its maximum counts its pages anew, and so gives rows again.
  const isMisplaced = items.length > size.value || compare(items, walk, seen).known > 0
  if (isMisplaced) {
    return {
      walk: shrink(walk, step, size, rules, items.length < size.value ? items.length : undefined)
    }
  }
  return goOn(walk, advanceUncounted(walk, step, page, rules, seen), size, rules)
}
