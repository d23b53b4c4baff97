import { decide, type Policy, statedConcurrency } from "./decide.js"
import * as declared from "./declared/meters.js"
import { announcedGauges, beliefOf, learnedConcurrency, learnedGauges } from "./estimate/belief.js"
import { NONE } from "./estimate/inference.js"
import type { Demand, Gauge } from "./model.js"
import type { Status } from "./service.js"
import type { KeyState } from "./state.js"

type QuotaSource = Status["quotas"][number]["source"]

const from = (source: QuotaSource, gauges: ReadonlyArray<Gauge>): Status["quotas"] =>
  gauges.map((gauge) => ({ source, ...gauge }))

/** A key's state in the user's terms. `next` is the call whose wait is shown. */
export const describe = (
  policy: Policy,
  state: KeyState,
  next: Demand,
  waiting: number,
  now: number
): Status => {
  const { load, inferred = NONE } = state
  const wait = decide(policy, state, next, now)
  const cap = Math.min(statedConcurrency(state), learnedConcurrency(inferred))
  const belief = beliefOf(inferred)
  return {
    inFlight: load.slots,
    waiting,
    quotas: [
      ...from(
        "declared",
        state.declared.map((meter) => declared.gauge(meter, load, now))
      ),
      ...from("announced", announcedGauges(inferred, now)),
      ...from("learned", learnedGauges(inferred))
    ],
    ...(belief && { belief }),
    concurrency: Number.isFinite(cap) ? cap : undefined,
    wait: wait && {
      reason: wait.reason,
      inMs: wait.until === undefined ? undefined : wait.until - now
    }
  }
}
