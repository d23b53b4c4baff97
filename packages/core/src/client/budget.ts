/**
 * The most requests that a job may send, of any kind: pages, trials, retries, redirects and tokens.
 *
 * The request that would go beyond it dies instead of failing. No step on its way can then take that
 * for an answer, as a trial or a retry would, and only the job's owner catches it, in `orWhenSpent`.
 */
import * as Effect from "effect/Effect"
import * as FiberRef from "effect/FiberRef"
import type { ConfigurationError } from "../ConfigurationError.js"
import { checking, wholeNumber } from "../options/validate.js"

export class Budget {
  #spent = 0

  /** A job's own budget lies within any that it shares with others. */
  constructor(
    readonly most: number,
    private readonly outer?: Budget
  ) {}

  get left(): number {
    return Math.min(this.most - this.#spent, this.outer?.left ?? Infinity)
  }

  /** Counts a request while it waits for its permit, so that none waits in vain. */
  spendOn<A, E>(permit: Effect.Effect<A, E>): Effect.Effect<A, E> {
    if (this.left <= 0) return Effect.die(new BudgetSpent())
    this.#add(1)
    return Effect.onError(permit, () => Effect.sync(() => this.#add(-1)))
  }

  #add(requests: number): void {
    this.#spent += requests
    if (this.outer) this.outer.#add(requests)
  }
}

class BudgetSpent extends Error {
  override readonly message = "The requests that `maxRequests` (--max-requests) allows are spent."
}

export const currentBudget = FiberRef.unsafeMake<Budget | undefined>(undefined)

/** The budget that requests made here count against. */
export const ambientBudget: Effect.Effect<Budget | undefined> = FiberRef.get(currentBudget)

/** Makes a budget of `most` within the current one. Without a number, it gives the current one. */
export const budgetOf = (
  most: number | undefined
): Effect.Effect<Budget | undefined, ConfigurationError> =>
  Effect.flatMap(ambientBudget, (outer) =>
    checking(() =>
      most === undefined ? outer : new Budget(wholeNumber("maxRequests", most, 1), outer)
    )
  )

/** Counts every request of an effect against a budget. */
export const withBudget = <A, E, R>(
  effect: Effect.Effect<A, E, R>,
  budget: Budget | undefined
): Effect.Effect<A, E, R> => (budget ? Effect.locally(effect, currentBudget, budget) : effect)

/** Gives what `stopped` makes if the effect runs out of budget. */
export const orWhenSpent = <A, B, E, R>(
  effect: Effect.Effect<A, E, R>,
  stopped: () => B
): Effect.Effect<A | B, E, R> =>
  Effect.catchAllDefect(effect, (defect) =>
    defect instanceof BudgetSpent ? Effect.succeed(stopped()) : Effect.die(defect)
  )
