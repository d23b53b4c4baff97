/** What a trial is, and what its answer did to the list. */
import type { Reply } from "../../read/reply.js"
import { identityOf, isCounted, moveFrom } from "../../route/moves.js"
import { type Read, readPage, withItems } from "../audit.js"
import { hasNoBody } from "../faults.js"
import { WIDTH } from "../prints.js"
import { lagOf } from "../repeatedPage.js"
import { type Comparison, compare } from "../repeats.js"
import type { SeenSoFar } from "../seen.js"
import { isExpected, type Rules, type Step, type Transition, type Walk } from "../state.js"
import { factsIn } from "../totals.js"
import type { Way } from "./opening.js"

/** A request to make, and whether its failure would fail the job. */
export interface Trial {
  readonly step: Step
  readonly matters: boolean
  /** Whether it sets several names at once, on which a server may stumble. */
  readonly isBundle?: boolean
}

/** The server's answer that it does not take the request. */
export interface Refusal {
  readonly status: number
  readonly words: string
}

/** `undefined` stands for a trial that could not be made. */
export type Answer = Reply | Refusal | undefined

/** A search in progress. It yields each request, and is given the answer. */
export type Search<A = Transition> = Generator<Trial, A, Answer>

/** An answer, held against the first page. */
export interface Result {
  /** `longer` is the same list, and more. */
  readonly effect: "moved" | "longer" | "same" | "empty" | "refused" | "failed"
  readonly page?: Read
  readonly refusal?: Refusal
  readonly items: ReadonlyArray<unknown>
  /** The keys of its new items. */
  readonly fresh: ReadonlySet<number>
}

const NOTHING = { items: [], fresh: new Set<number>() }

/** A live list renews some of its items by itself. This share of them is more than that. */
const MOVED_SHARE = 0.4

const effectOf = (page: Comparison, firstLength: number): Result["effect"] => {
  const { standings, known, leading, hasHead } = page
  const { length } = standings
  if (length === 0) return "empty"
  if (length > firstLength && hasHead && leading >= 0.8 * firstLength) return "longer"
  if (page.repeats.hasEqualRows) return page.isKnownPage ? "same" : "moved"
  const hasSlid = known < length && known === leading && !hasHead
  return hasSlid || length - known > MOVED_SHARE * length ? "moved" : "same"
}

/** Holds an answer against the first page, after which the job stands at `walk`. */
export const resultOf = (answer: Answer, walk: Walk, rules: Rules, seen: SeenSoFar): Result => {
  if (answer === undefined) return { ...NOTHING, effect: "failed" }
  if ("words" in answer) return { ...NOTHING, effect: "refused", refusal: answer }
  const page = readPage(answer, walk)
  if (page.content._tag !== "Items") return { ...NOTHING, effect: "refused", page }
  const { items } = page.content
  const comparison = compare(items, withItems(walk, page, rules), seen)
  const fresh = comparison.standings.flatMap((standing, at) =>
    standing === "new" ? (comparison.prints[at * WIDTH] ?? 0) : []
  )
  return { effect: effectOf(comparison, walk.received), page, items, fresh: new Set(fresh) }
}

/** Whether a reply shows by its own fields that the server has heeded the request. */
export const isHeeded = ({ walk, step }: Way, result: Result, rules: Rules): boolean => {
  const { page, effect, items } = result
  if (page === undefined) return false
  const { reply } = page
  const { plan } = walk
  // What is wrong with such a reply is for the audit to say.
  if (step.change.url !== undefined || reply.status === 202) return true
  if (effect === "refused") return false
  if (hasNoBody(reply)) return isExpected(step)
  if (isCounted(plan.route)) {
    const facts = factsIn(reply, plan, items.length)
    if (lagOf({ step, facts }, walk) !== 0) return false
    // A server that took the parameter for a filter has found nothing, and says so in its total.
    const isFiltered = (facts.totalItems ?? facts.total) === 0
    return effect === "empty" ? !isFiltered : walk.repeats.hasEqualRows === true
  }
  const onward = moveFrom({ reply, items, step }, 0, plan, rules)
  const pointsOn = !("halt" in onward) && identityOf(onward.change) !== identityOf(step.change)
  return effect === "empty" && pointsOn
}
