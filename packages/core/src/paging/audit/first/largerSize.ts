/** The last resort: no parameter leads on, but a larger size brings more. */
import { isRound } from "../../read/names.js"
import { assign, merge } from "../../request/template.js"
import type { FirstPage } from "../../route/firstPage.js"
import { sizeParameters } from "../../route/guesses.js"
import type { NextRequest } from "../../strategy.js"
import { findingOn } from "../ends.js"
import { compare, sortOut } from "../repeats.js"
import type { SeenSoFar } from "../seen.js"
import type { Ending, Step, Transition } from "../state.js"
import type { Result, Search } from "./effects.js"
import { type Opening, unsolved } from "./opening.js"

/** How many times the first page's length a trial asks for, and by how much each further one. */
export const FIRST_RAISE = 2
const RAISE = 4

/** Beyond this, one reply would strain both sides. */
const LARGEST_SIZE = 1_000_000

/** The change that asks for a size by every likely name. */
export const sized = (first: FirstPage, size: number): NextRequest =>
  merge(sizeParameters(first).map((parameter) => assign(first.template, parameter, size)))

const endingOf = (opening: Opening, isCut: boolean): Ending => {
  const promise = "brought more with a larger size"
  if (!isCut) return { kind: "Unproven", phrase: `${promise}, which it did not fill` }
  const why = "no more than this, and no usual parameter leads on"
  return { ...unsolved({ ...opening, promise }, why), capped: true }
}

/** Raises the size for as long as the server fills it, and delivers the rest of the longest reply. */
export function* raiseSize(
  opening: Opening,
  longer: Result,
  seen: SeenSoFar,
  ask: (step: Step) => Search<Result>
): Search<Transition> {
  const { walk, first } = opening
  const step: Step = { number: 2, change: {}, expect: "open" }
  let best = longer
  let size = FIRST_RAISE * walk.received
  while (best.items.length >= size && size < LARGEST_SIZE) {
    const result = yield* ask({ ...step, change: sized(first, size * RAISE) })
    if (result.effect !== "longer") break
    best = result
    size *= RAISE
  }

  const { items, page: { reply } = first } = best
  const comparison = compare(items, walk, seen)
  const sorted = sortOut(comparison, walk, step, { growth: comparison.leading, mayWait: false })
  const byPosition = comparison.repeats.hasEqualRows
  const kept = byPosition ? [...items.keys()].slice(walk.received) : sorted.kept
  const received = walk.received + (kept ?? items).length
  const isShort = received < (walk.tally.totalItems ?? 0)
  const ending = endingOf(opening, isShort || items.length >= size || isRound(items.length))
  return {
    walk: { ...walk, received, next: undefined, end: findingOn(reply, 2, ending) },
    page: { reply, number: 2, items, kept, duplicates: 0, prints: sorted.prints, isRepair: false }
  }
}
