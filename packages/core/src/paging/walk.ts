/**
 * What a job asks of the pure steps: the walk after each reply, failure or search. The audit decides
 * what a page means, and `size/` at which size to ask for the next.
 */
import { advance, readPage } from "./audit/audit.js"
import type { Search } from "./audit/first/effects.js"
import { type Beginning, begin, blankWalk, type Opening } from "./audit/first/opening.js"
import { retrial, Trials } from "./audit/first/trials.js"
import type { SeenSoFar } from "./audit/seen.js"
import type { Rules, Step, Transition, Walk } from "./audit/state.js"
import type { Lessons } from "./lessons.js"
import type { Reply } from "./read/reply.js"
import type { Failure } from "./size/objection.js"
import { goOn } from "./size/onward.js"
import { afterSizedFailure } from "./size/retreat.js"
import { checkTaught, openingAt, startSizing } from "./size/start.js"
import { advanceSized } from "./size/steer.js"
import { isSized, withTrial } from "./size/trial.js"

/** What a list's steps draw on, beside its walk. */
export interface ListContext {
  readonly rules: Rules
  readonly seen: SeenSoFar
  readonly lessons: Lessons | undefined
}

/** Starts the search for a size once the route is sure, and shares what that search learns. */
const withSize = <T extends Transition>(
  before: Walk | undefined,
  transition: T,
  list: ListContext
): T => {
  const { walk, page } = transition
  const { rules, lessons } = list
  if (isSized(walk)) {
    const { known } = walk.sizing
    const earlier = isSized(before) ? before.sizing.known : undefined
    if (known !== earlier) lessons?.learnSize(earlier, known)
    const shared = lessons?.size ?? known
    if (walk.end && !shared.found) {
      const earlierPages = shared.earlierPages + walk.tally.pages - 1
      lessons?.learnSize(shared, { ...shared, earlierPages })
    }
    return transition
  }
  const isSettled = walk?.next && !walk.trial && walk.repair.pass === 1 && !transition.problem
  if (!isSettled || walk.sizing === false || !page?.items.length) return transition
  const sizing = startSizing(walk, page, rules, lessons)
  return {
    ...transition,
    walk: sizing ? withTrial({ ...walk, sizing }, rules) : { ...walk, sizing }
  }
}

const hasBegun = ({ tally, repair }: Walk): boolean => tally.pages > 0 || repair.pass > 1

/** What follows from the reply to `step`. A first reply may open the trials. */
export const afterReply = (
  walk: Walk | undefined,
  step: Step,
  reply: Reply,
  list: ListContext
): Beginning => {
  const { rules, seen, lessons } = list
  if (walk && hasBegun(walk)) {
    const page = readPage(reply, walk)
    const transition = isSized(walk)
      ? advanceSized(walk, step, page, rules, seen)
      : advance(walk, step, page, rules, seen)
    return withSize(walk, transition, list)
  }
  const usualSize = isSized(walk) ? walk.sizing.known.usual : undefined
  const beginning = begin(reply, rules, { tries: walk?.tries ?? 0, seen, lessons, usualSize })
  if (isSized(walk) && step.size) return checkTaught(walk, step.size, beginning, rules, lessons)
  lessons?.learnLength(beginning.page?.items.length ?? 0)
  return withSize(undefined, beginning, list)
}

/** What follows from a failure that the page size may have caused. `undefined` if it has not. */
export const afterSizeFailure = (
  walk: Walk | undefined,
  step: Step,
  failure: Failure,
  list: ListContext
): Transition | undefined => {
  if (!isSized(walk)) return undefined
  if (!hasBegun(walk)) {
    // A list that is missing or forbidden says nothing of the size.
    const isOfSize = ![401, 403, 404, 410].includes(failure.status ?? 0)
    if (isOfSize) list.lessons?.learnSize(walk.sizing.known, undefined)
    return failure.status === 404 ? undefined : { walk: blankWalk(list.rules, 0) }
  }
  const transition = afterSizedFailure(walk, step, failure, list.rules)
  return transition && withSize(walk, transition, list)
}

/** The trials for a route, at the size of the first page. Without its `opening`, the job was resumed. */
export function* searchRoute(
  walk: Walk,
  step: Step,
  opening: Opening | undefined,
  list: ListContext
): Search {
  const { rules, seen, lessons } = list
  const search = opening
    ? new Trials(opening, rules, seen, lessons).run()
    : retrial(walk, step, rules, seen)
  const size = isSized(walk) ? walk.sizing.inUse : undefined
  let turn = search.next()
  while (!turn.done)
    turn = search.next(yield { ...turn.value, step: { ...turn.value.step, ...(size && { size }) } })
  const { walk: found, page } = turn.value
  if (!isSized(walk) || !found || !page) return withSize(walk, turn.value, list)
  const tally = { ...found.tally, usualSize: walk.tally.usualSize }
  const after = { ...found, last: { ...found.last, size }, tally, sizing: walk.sizing }
  return withSize(walk, goOn(walk, { ...turn.value, walk: after }, size, rules), list)
}

/** The walk that reads the first page again, at the size that it had. */
export const firstPageAgain = (walk: Walk, { rules }: ListContext): Walk | undefined =>
  isSized(walk) && walk.sizing.inUse
    ? openingAt(walk.sizing.inUse, walk.sizing.known, rules)
    : undefined
