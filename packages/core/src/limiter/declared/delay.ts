import type { Delay } from "../../Limit.js"
import type { Algorithm } from "./algorithm.js"

/** The state is the time of the next start. A call under way is taken to end now. */
export const delay: Algorithm<Delay, number> = {
  initial: (_limit, createdAt) => createdAt,
  readyAt: ({ gapMs }, nextAt, { ahead, cost }, load, now) =>
    (load.slots > 0 ? now + gapMs : Math.max(nextAt, now)) +
    Math.floor(ahead / (cost || 1)) * gapMs,
  release: ({ gapMs }, _nextAt, _sent, now) => now + gapMs,
  idleAt: (_limit, nextAt) => nextAt,
  gauge: ({ gapMs }) => ({ limit: 1, windowMs: gapMs })
}
