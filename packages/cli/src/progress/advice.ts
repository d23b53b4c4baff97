import { Limit, type RateLimiter } from "pagepace"

type Belief = RateLimiter.Status["belief"]

/** A stretch of a job, up to now. */
export interface Stretch {
  /** The requests that the server did not reject. */
  readonly accepted: number
  readonly elapsedMs: number
}

/**
 * The limiter's belief, if the job has kept to its rate: a server that accepted 26 requests in
 * 7 seconds is not told to have 20 a minute. A server may allow a burst at first, so a window or more
 * since the first rejection counts as the whole job.
 */
export const beliefKeptTo = (
  belief: Belief,
  whole: Stretch,
  sinceRejection: Stretch | undefined
): Belief => {
  if (belief === undefined) return undefined
  const { limit, windowMs } = Limit.parse(belief.rate) as Limit.SlidingWindow
  const { accepted, elapsedMs } =
    sinceRejection && sinceRejection.elapsedMs >= windowMs ? sinceRejection : whole
  return accepted <= limit * (Math.floor(elapsedMs / windowMs) + 1) ? belief : undefined
}
