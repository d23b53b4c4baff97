import type { Spaced } from "../../Limit.js"
import type { Algorithm } from "./algorithm.js"

/** The state is the time of the next start. A late start is not made up for. */
export const spaced: Algorithm<Spaced, number> = {
  initial: (_limit, createdAt) => createdAt,
  readyAt: ({ intervalMs }, nextAt, { ahead }, _load, now) =>
    Math.max(nextAt, now) + ahead * intervalMs,
  depart: ({ intervalMs }, _nextAt, { cost }, now) => now + cost * intervalMs,
  idleAt: (_limit, nextAt) => nextAt,
  gauge: ({ intervalMs }) => ({ limit: 1, windowMs: intervalMs })
}
