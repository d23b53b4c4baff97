import type { Status } from "../RateLimiter.js"
import * as announced from "./announced/quotas.js"
import { decide, type Policy, statedConcurrency } from "./decide.js"
import * as declared from "./declared/meters.js"
import * as rate from "./hidden/rate.js"
import * as window from "./hidden/window.js"
import type { Demand, Gauge } from "./model.js"
import type { KeyState } from "./state.js"

type Source = Status["quotas"][number]["source"]

const from = (source: Source, gauges: ReadonlyArray<Gauge>): Status["quotas"] =>
  gauges.map((gauge) => ({ source, ...gauge }))

/** A key's state in the user's terms. `next` is the call whose wait is shown. */
export const describe = (
  policy: Policy,
  state: KeyState,
  next: Demand,
  waiting: number,
  now: number
): Status => {
  const { load, learned } = state
  const wait = decide(policy, state, next, now)
  const cap = Math.min(
    statedConcurrency(state),
    learned?.width.cap?.slots ?? Number.POSITIVE_INFINITY
  )
  return {
    inFlight: load.slots,
    waiting,
    quotas: [
      ...from(
        "declared",
        state.declared.map((meter) => declared.gauge(meter, load, now))
      ),
      ...from("announced", announced.gauges(state.announced, now)),
      ...from("learned", [...rate.gauges(learned?.rate), ...window.gauges(learned?.window, now)])
    ],
    concurrency: Number.isFinite(cap) ? cap : undefined,
    wait: wait && {
      reason: wait.reason,
      inMs: wait.until === undefined ? undefined : wait.until - now
    }
  }
}
