/**
 * How a source's lists share `max-requests`. They go one by one, the one that has waited longest
 * first, and each may spend an equal share of what is left. With 90 requests and lists that need 500,
 * 2 and 10, the first spends 30 and the others 2 and 10. The 48 that remain go to the first again.
 */
import * as Effect from "effect/Effect"
import type { ConfigurationError } from "pagepace"
import { budgetOf, withBudget } from "pagepace/internal"

/** Fewer may all go on finding the place again, so that a list would never get further. */
const LEAST_SHARE = 10

/**
 * `run` tells whether the list has more to read. A list is not run at all once the requests are spent,
 * and then has waited longest in the next run.
 */
export const takeTurns = <List, R>(
  lists: ReadonlyArray<List>,
  maxRequests: number,
  run: (list: List) => Effect.Effect<boolean, never, R>
): Effect.Effect<void, ConfigurationError, R> =>
  Effect.gen(function* () {
    const whole = yield* budgetOf(maxRequests)
    const round = (waiting: ReadonlyArray<List>) =>
      Effect.gen(function* () {
        const unfinished: Array<List> = []
        for (const [at, list] of waiting.entries()) {
          const left = whole?.left ?? 0
          if (left <= 0) break
          const share = Math.max(LEAST_SHARE, Math.floor(left / (waiting.length - at)))
          const hasMore = yield* withBudget(run(list), yield* withBudget(budgetOf(share), whole))
          if (hasMore && share < left) unfinished.push(list)
        }
        return unfinished
      })
    // The last of a round may spend all, so each round is shorter than the one before.
    for (let waiting = lists; waiting.length > 0; ) waiting = yield* round(waiting)
  })
