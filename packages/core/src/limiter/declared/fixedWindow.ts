import type { FixedWindow } from "../../Limit.js"
import { AT_ONCE, EPSILON } from "../model.js"
import type { Algorithm } from "./algorithm.js"

interface Period {
  readonly endsAt: number
  /** What answered calls have left of it. Calls in flight come off on top, in every period. */
  readonly balance: number
}

const periodAt = ({ limit, windowMs }: FixedWindow, period: Period, now: number): Period => {
  const passed = Math.floor((now + EPSILON - period.endsAt) / windowMs) + 1
  return passed <= 0 ? period : { endsAt: period.endsAt + passed * windowMs, balance: limit }
}

/**
 * Resilience4j's periods. Waiters hold no reservation in the state, so an interrupted one costs
 * nothing; their place in the queue books the future period instead.
 */
export const fixedWindow: Algorithm<FixedWindow, Period> = {
  initial: ({ limit, windowMs }, createdAt) => ({ endsAt: createdAt + windowMs, balance: limit }),

  readyAt: (window, stored, demand, load, now) => {
    // A call that costs more than a period holds saves up over the periods that it has waited.
    const oversized = demand.cost > window.limit && demand.ahead === 0
    const period = periodAt(window, stored, oversized ? now - demand.waitedMs : now)
    const short = demand.ahead + demand.cost - Math.max(0, period.balance - load.cost)
    if (short <= window.limit * 1e-12) return AT_ONCE
    return period.endsAt + (Math.ceil(short / window.limit) - 1) * window.windowMs
  },

  depart: (window, period, _sent, now) => periodAt(window, period, now),

  answer: (window, stored, sent, now) => {
    // An answer on the very boundary belongs to the period that ends there.
    const period = periodAt(window, stored, Math.max(sent.at, now - 2 * EPSILON))
    return { endsAt: period.endsAt, balance: period.balance - sent.cost }
  },

  drain: (window, period, _load, now) => ({ ...periodAt(window, period, now), balance: 0 }),
  retire: periodAt,
  idleAt: (window, period) => period.endsAt + window.windowMs,

  gauge: (window, stored, load, now) => {
    const { endsAt, balance } = periodAt(window, stored, now)
    const remaining = Math.max(0, balance - load.cost)
    return { limit: window.limit, windowMs: window.windowMs, remaining, resetInMs: endsAt - now }
  }
}
