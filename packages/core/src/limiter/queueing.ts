/**
 * Whether more calls at once only make each answer slower. They are then waiting in the server's
 * queue, which on a small server overflows into 500s long before any 429.
 *
 * The measure is the slope of the round trip against the calls in flight, both as logarithms, over
 * the last few round trips:
 *
 *   calls in flight            1      2      4      8     slope
 *   a slow, large server     800    800    800    800 ms    0     twice the calls, twice the answers
 *   one processor            200    400    800   1600 ms    1     no more answers a second
 *
 * Pages that get slower by themselves can look like a queue, but only until fewer calls turn out to
 * be no faster. And while the number of calls stays the same the slope fades, so more are tried again.
 */

/** Weighted means, of `x` for the calls in flight and `y` for the round trip. */
export interface Trend {
  readonly answers: number
  readonly x: number
  readonly y: number
  readonly xx: number
  readonly xy: number
  readonly yy: number
}

export const NONE: Trend = { answers: 0, x: 0, y: 0, xx: 0, xy: 0, yy: 0 }

/** A quicker answer has waited in no queue that matters, so a fast server is never held back. */
const HARMLESS_MS = 150

/** How many answers are remembered: this many, and so many more for each call in flight. */
const LEAST_MEMORY = 8
const MEMORY_PER_CALL = 2

export const add = (trend: Trend, level: number, tookMs: number): Trend => {
  // A quick, lone call is often of another kind, such as the list whose children follow.
  if (level === 1 && tookMs < HARMLESS_MS) return trend
  const x = Math.log(level)
  const y = Math.log(Math.max(1, tookMs / HARMLESS_MS))
  const answers = Math.min(trend.answers + 1, LEAST_MEMORY + MEMORY_PER_CALL * level)
  const mix = (mean: number, value: number): number => mean + (value - mean) / answers
  return {
    answers,
    x: mix(trend.x, x),
    y: mix(trend.y, y),
    xx: mix(trend.xx, x * x),
    xy: mix(trend.xy, x * y),
    yy: mix(trend.yy, y * y)
  }
}

/** At this slope, twice the calls bring only a third more answers. */
const QUEUED_SLOPE = 0.55

/** Draws the slope towards 0 where the calls in flight hardly vary. */
const LEAST_SPREAD = 0.01

/** By how many standard errors the slope must pass the mark, so that jitter does not. */
const DOUBT = 1.5

/** Fewer answers show no slope. */
export const LEAST_ANSWERS = 4

export const isQueued = ({ answers, x, y, xx, xy, yy }: Trend): boolean => {
  if (answers < LEAST_ANSWERS) return false
  const spread = xx - x * x + LEAST_SPREAD
  const slope = (xy - x * y) / spread
  const unexplained = Math.max(0, yy - y * y - slope * slope * spread)
  return slope - DOUBT * Math.sqrt(unexplained / spread / (answers - 2)) > QUEUED_SLOPE
}

export const usualLevel = ({ x }: Trend): number => Math.exp(x)

export const usualMs = ({ y }: Trend): number => HARMLESS_MS * Math.exp(y)
