import type { Limit } from "../Limit.js"
import { TaggedError } from "../taggedError.js"
import { format } from "../text/duration.js"

/** The quota, or the time that a failing server names for another try, would come later than `maxWait` allows. */
export class WaitTooLongError extends TaggedError("WaitTooLongError")<{
  /** The least time that the call would still have had to wait. */
  readonly waitMs: number
  readonly maxWaitMs: number
  /** The status of the failure, where the wait is for another try after one. */
  readonly status?: number | undefined
}> {
  override get message(): string {
    const what = this.status
      ? `The server answered ${this.status} and asks for another try`
      : "The rate limit frees up"
    return `${what} in ${format(this.waitMs)}, and maxWait allows ${format(this.maxWaitMs)} in all. Raise maxWait, or try again later.`
  }
}

/** A call costs more than a sliding window ever holds. */
export class CostTooHighError extends TaggedError("CostTooHighError")<{
  readonly cost: number
  readonly limit: number
}> {
  override get message(): string {
    return `A call costs ${this.cost}, but the whole window allows ${this.limit}, so it could never go. Split the call, raise the limit, or use Limit.smooth.`
  }
}

/** The refusal of a cost that the limit could never let go. */
export const costTooHigh = (cost: number, limit: Limit): CostTooHighError | undefined =>
  limit._tag === "SlidingWindow" && cost > limit.limit
    ? new CostTooHighError({ cost, limit: limit.limit })
    : undefined
