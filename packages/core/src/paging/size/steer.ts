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
import { compare } from "../audit/repeats.js"
import type { SeenSoFar } from "../audit/seen.js"
import type { Rules, Step, Transition, Walk } from "../audit/state.js"
import { factsIn } from "../audit/totals.js"
import { afterName, isOfName } from "./narrow.js"
import { goOn } from "./onward.js"
import { addressingOf, joinOf, pageHolding, recounted, rowsBefore } from "./place.js"
import { afterSizedFailure, fallBack, readAgain, shrink } from "./retreat.js"
import { afterFailedTrial, isSized, type SizedWalk, weigh, withSizing, withTrial } from "./trial.js"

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
