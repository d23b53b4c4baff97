import type { Quota } from "pagepace/internal"

export { estimateMs, extentOf, type Quota } from "pagepace/internal"

/** The most requests that the quotas allow in a millisecond, in the long run. */
export const allowedPerMs = (quotas: ReadonlyArray<Quota>): number =>
  Math.min(
    ...quotas.map(({ limit, windowMs }) => (limit && windowMs ? limit / windowMs : Infinity))
  )

/** Fewer steps, or a shorter time, tell more of connecting than of the job. */
const LEAST_SAMPLE = { steps: 3, ms: 2000 }

/** How long a page or a parent has taken on average, once enough of them have come to tell. */
export const msPerStep = (steps: number, elapsedMs: number): number | undefined =>
  steps >= LEAST_SAMPLE.steps && elapsedMs >= LEAST_SAMPLE.ms ? elapsedMs / steps : undefined
