/** What a failed request means: the end, an answer to a trial, a cap, or the job's failure. */
import * as Effect from "effect/Effect"
import type { ApiError, StatusError } from "../../client/errors.js"
import { withOverrides } from "../../client/overrides.js"
import { findingOn } from "../audit/ends.js"
import { endBefore, refused } from "../audit/faults.js"
import type { Answer, Refusal, Search, Trial } from "../audit/first/effects.js"
import { isExpected, type Step, type Transition, type Walk } from "../audit/state.js"
import { saysExpired } from "../read/caveats.js"
import type { Failure } from "../size/objection.js"
import { afterSizeFailure, type ListContext } from "../walk.js"
import { type Fetch, onPage, spotOf, toReply } from "./fetch.js"

/** Statuses with which servers refuse the pages beyond a cap. */
const CAP_STATUSES = [400, 403, 404, 410, 416, 422]

/** Statuses with which servers refuse a parameter. */
const REFUSALS = [400, 403, 404, 405, 406, 409, 414, 416, 422, 431, 501]

/** A trial that nothing calls for may wait for its turn, but not for quota to return. */
const IDLE_WAIT_MS = 900

const isSpent = ({ lasting }: StatusError): boolean => lasting === "spent" || lasting === "unpaid"

/** What follows from a response, or from a request that failed. */
export interface Conclusion extends Transition {
  readonly failure?: ApiError
}

/** The error as a failure that another page size might not meet. */
const asSizeFailure = (error: ApiError): Failure | undefined => {
  if (error._tag === "StatusError") {
    return isSpent(error) || error.status === 402
      ? undefined
      : { status: error.status, words: error.body, spot: spotOf(error.response) }
  }
  const mayBeOfSize = ["TimeoutError", "NetworkError", "BodyError"].includes(error._tag)
  return mayBeOfSize ? { status: undefined, words: "" } : undefined
}

/** What the failure of `step` means for a walk. */
export const afterFailure = (
  error: ApiError,
  walk: Walk | undefined,
  step: Step,
  list: ListContext
): Conclusion => {
  const { rules } = list
  const ofSize = walk?.sizing ? asSizeFailure(error) : undefined
  const resized = ofSize && afterSizeFailure(walk, step, ofSize, list)
  if (resized) return resized
  if (walk === undefined || (walk.tally.pages === 0 && walk.repair.pass === 1))
    return { walk, failure: onPage(error, "Page 1") }
  const { totalItems, totalIsOpen } = walk.tally
  const total = totalItems === undefined || totalIsOpen || rules.shard ? "" : ` of ${totalItems}`
  const failure = onPage(error, `Page ${step.number}, after ${walk.received}${total} items`)
  if (error._tag !== "StatusError" || isSpent(error)) return { walk, failure }

  const spot = spotOf(error.response)
  const phrase = `was answered ${error.status}${error.body && `: ${error.body}`}`
  if (step.at === undefined && step.number > 1 && saysExpired(error.status, error.body)) {
    return endBefore(walk, step, spot, rules, {
      kind: "Expired",
      phrase: `has expired: it ${phrase}`
    })
  }
  const outcome = refused(walk, step, error.status, spot, rules)
  if (outcome) return outcome
  if (!CAP_STATUSES.includes(error.status) || step.number === 1) return { walk, failure }
  const end = findingOn(spot, step.number, { kind: "Shortfall", phrase, capped: true })
  return { walk: { ...walk, next: undefined, end }, ...(!rules.allowShortfall && { failure }) }
}

/** The error as the server's answer to a trial, if it is one. */
const asRefusal = (error: ApiError, { step, isBundle, matters }: Trial): Refusal | undefined => {
  if (error._tag === "BodyError") return { status: 200, words: error.problem }
  if (error._tag !== "StatusError" || isSpent(error)) return undefined
  const { status, body } = error
  const isAnswer = REFUSALS.includes(status) && !(status === 403 && isExpected(step))
  return isAnswer || (status === 500 && isBundle && matters) ? { status, words: body } : undefined
}

/** Makes a search's trials. Lists that share their lessons make few between them, so each waits for quota. */
export const runSearch = (
  search: Search,
  fetch: Fetch,
  walk: Walk,
  list: ListContext
): Effect.Effect<Conclusion> =>
  Effect.gen(function* () {
    let turn = search.next()
    while (!turn.done) {
      const trial = turn.value
      const { step, matters } = trial
      const request = Effect.flatMap(fetch(step), (response) => toReply(response, walk.plan.items))
      const manner =
        matters || list.lessons !== undefined
          ? ({ trial: "patient" } as const)
          : ({ trial: "impatient", maxWait: IDLE_WAIT_MS } as const)
      // A page that the server has announced gets all the retries of any other.
      const result = yield* Effect.either(
        isExpected(step) ? request : withOverrides(request, manner)
      )
      let answer: Answer
      if (result._tag === "Right") answer = result.right
      else {
        answer = asRefusal(result.left, trial)
        if (answer === undefined && matters) return afterFailure(result.left, walk, step, list)
      }
      turn = search.next(answer)
    }
    return turn.value
  })
