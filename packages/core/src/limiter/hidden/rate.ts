/**
 * A rate behind rejections that give no hint.
 *
 * At a rejection the server's bucket is empty. So between two of them, successes over time is its
 * rate. We then run just below that, and speed up, slowly at first, until the next rejection gives
 * a better measure or the limit turns out to be gone.
 */
import { SECOND } from "../millis.js"
import { AT_ONCE, type Demand, type Gauge } from "../model.js"

/** The pace starts at this share of the measured rate. */
const CAUTION = 0.96

/** A measure is trusted for this many times the successes that it rests on, up to a bound. */
const TRUST = 4
const LONGEST_TRUST = 60

/** At this many times the measured rate, the limit counts as lifted. */
const LIFTED = 8

/** The pace that met a rejection is at most this much too fast. */
const DEEPEST_CUT = 0.7

export interface Rate {
  /** The last moment at which the bucket was known to be empty. */
  readonly emptyAt: number
  readonly successes: number
  readonly measure?: Measure | undefined
  readonly nextAt: number
}

interface Measure {
  readonly perMs: number
  /** The successes that it rests on. */
  readonly proof: number
  /** The best rate of the recent measures. */
  readonly bestPerMs: number
}

const speedUp = ({ proof }: Measure, successes: number): number =>
  CAUTION * Math.exp(0.04 * (successes / Math.min(LONGEST_TRUST, proof * TRUST)) ** 3)

const paceOf = (measure: Measure, successes: number): number =>
  measure.perMs * speedUp(measure, successes)

/** The time between two calls, once a rate has been measured. */
export const intervalMs = ({ measure, successes }: Rate): number | undefined =>
  measure === undefined ? undefined : 1 / paceOf(measure, successes)

export const readyAt = (rate: Rate, demand: Demand, now: number): number => {
  const interval = intervalMs(rate)
  return interval === undefined ? AT_ONCE : Math.max(now, rate.nextAt) + demand.ahead * interval
}

/** A late start is made up for, within a tenth of the interval or a timer's usual lateness. */
export const depart = (rate: Rate, cost: number, now: number): Rate => {
  const interval = intervalMs(rate)
  if (interval === undefined) return rate
  const from = Math.max(rate.nextAt, now - Math.max(2, interval / 10))
  return { ...rate, nextAt: from + cost * interval }
}

export const succeed = (rate: Rate, cost: number): Rate | undefined => {
  const successes = rate.successes + cost
  const lifted = rate.measure !== undefined && speedUp(rate.measure, successes) > LIFTED
  return lifted ? undefined : { ...rate, successes }
}

const remeasure = (old: Measure, successes: number, elapsedMs: number): Measure => {
  // A short span is a poor measure, so half of the earlier evidence stays in.
  const carried = successes < old.proof ? old.proof / 2 : 0
  const average = (successes + carried) / (elapsedMs + carried / old.perMs)
  const pace = paceOf(old, successes)
  // If we began far too slowly, the bucket overflowed, and the average understates the rate.
  const perMs = Math.min(Math.max(average, pace * DEEPEST_CUT), pace)
  const sustained = successes >= LONGEST_TRUST
  return {
    perMs,
    proof: successes + carried,
    bestPerMs: sustained ? perMs : Math.max(perMs, old.bestPerMs)
  }
}

/** Takes in a round of rejections, the first of which left at `at`. */
export const reject = (rate: Rate | undefined, at: number): Rate => {
  const emptied = { emptyAt: at, successes: 0, nextAt: at }
  if (rate === undefined) return emptied
  // Nothing got through, so the same dry spell goes on.
  if (rate.successes === 0) return rate
  const elapsedMs = Math.max(1, at - rate.emptyAt)
  if (rate.measure)
    return { ...emptied, measure: remeasure(rate.measure, rate.successes, elapsedMs) }
  const perMs = rate.successes / elapsedMs
  return { ...emptied, measure: { perMs, proof: rate.successes, bestPerMs: perMs } }
}

/** Rejections have gone on at well under half the pace, so it is not the pace that causes them. */
export const isRefuted = ({ measure }: Rate): boolean =>
  measure !== undefined && measure.perMs < 0.4 * measure.bestPerMs

export const gauges = (rate: Rate | undefined): ReadonlyArray<Gauge> =>
  rate?.measure ? [{ limit: rate.measure.perMs * SECOND, windowMs: SECOND }] : []
