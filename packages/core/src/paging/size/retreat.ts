/** The ways back to the usual size, when a larger one fails or gives cause for doubt. */
import { endBefore } from "../audit/faults.js"
import { startOver } from "../audit/repair.js"
import { isExpected, type Rules, type Step, type Transition } from "../audit/state.js"
import { saysExpired } from "../read/caveats.js"
import type { Spot } from "../read/reply.js"
import type { Size } from "../request/template.js"
import { tooLarge } from "./choose.js"
import { afterName, isOfName } from "./narrow.js"
import { type Failure, objectionIn } from "./objection.js"
import { addressingOf, movedTo, pageHolding, rowsBefore, withoutSize } from "./place.js"
import { afterFailedTrial, type SizedWalk, withSizing, withTrial } from "./trial.js"

/** Goes on at the usual size, `delivered` rows after the place that `step` asks for. */
export const fallBack = (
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
export const shrink = (walk: SizedWalk, step: Step, size: Size, rules: Rules, maximum?: number) => {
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
export const readAgain = (walk: SizedWalk, step: Step, spot: Spot, rules: Rules): Transition => {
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
