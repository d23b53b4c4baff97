/**
 * A rate behind rejections that give no hint.
 *
 * At a rejection the server's bucket is empty. So between two of them, successes over time is its
 * rate. We then run just below that, and speed up, slowly at first, until the next rejection gives
 * a better measure or the limit turns out to be gone.
 */
import { SECOND } from "../millis.js"
import { AT_ONCE, type Demand, type Departure, type Gauge } from "../model.js"

/** The pace starts at this share of the measured rate. */
const CAUTION = 0.96

/** A measure is trusted for this many times the successes that it rests on, up to a bound. */
const TRUST = 5
const LONGEST_TRUST = 60

/** The most that one success speeds the pace up. */
const STEEPEST_GROWTH = 0.08

/** At this many times the measured rate, the limit counts as lifted. */
const LIFTED = 10

/** A pace that had been raised until it met a rejection is at most this much too fast. */
const DEEPEST_CUT = 0.7

/** Over a shorter time, one success more or less swamps the measure. */
const SHORTEST_SPAN_MS = 200

/** A measure on fewer successes than this is a first guess. */
const SOLID_PROOF = 6

/** The pace is not the cause if this many rejections come below the rate, or it falls this far. */
const MOST_STRIKES = 4
const DEEPEST_FALL = 0.3

/** The span since the bucket was last known to be empty, and what earlier spans gave. */
export interface Rate {
  readonly emptyAt: number
  /** Calls are counted by departure, since a rejection often comes back before earlier successes. */
  readonly emptySerial: number
  readonly failures: number
  readonly successes: number
  readonly nextAt: number
  readonly measure?: Measure | undefined
}

interface Measure {
  readonly perMs: number
  /** The successes that it rests on. */
  readonly proof: number
  readonly strikes: number
  /** The best rate since the pace last had to be raised to meet a rejection. */
  readonly bestPerMs: number
}

const speedUp = ({ proof }: Measure, successes: number): number => {
  const overdue = successes / Math.min(LONGEST_TRUST, proof * TRUST)
  return CAUTION * Math.exp(Math.min(0.04 * overdue ** 3, STEEPEST_GROWTH * successes))
}

/** The time between two calls, once a rate has been measured. */
export const intervalMs = ({ measure, successes }: Rate): number | undefined =>
  measure === undefined ? undefined : 1 / (measure.perMs * speedUp(measure, successes))

export const readyAt = (rate: Rate, demand: Demand, now: number): number => {
  const interval = intervalMs(rate)
  if (interval === undefined) return AT_ONCE
  return Math.max(now, rate.nextAt) + (demand.ahead / (demand.cost || 1)) * interval
}

/** A late start is made up for, within a tenth of the interval or a timer's usual lateness. */
export const depart = (rate: Rate, now: number): Rate => {
  const interval = intervalMs(rate)
  if (interval === undefined) return rate
  return { ...rate, nextAt: Math.max(rate.nextAt, now - Math.max(2, interval / 10)) + interval }
}

export const succeed = (rate: Rate): Rate | undefined => {
  const successes = rate.successes + 1
  const lifted = rate.measure !== undefined && speedUp(rate.measure, successes) > LIFTED
  return lifted ? undefined : { ...rate, successes }
}

const firstMeasure = (perMs: number, proof: number): Measure => ({
  perMs,
  proof,
  strikes: 0,
  bestPerMs: perMs
})

const remeasure = (old: Measure, raisedBy: number, passed: number, elapsedMs: number): Measure => {
  // A short span is a poor measure, so half of the earlier evidence stays in.
  const carried = passed < old.proof ? old.proof / 2 : 0
  const average = (passed + carried) / (elapsedMs + carried / old.perMs)
  const pace = old.perMs * raisedBy
  // If we began far too slowly, the bucket overflowed, and the average understates the rate.
  if (raisedBy > 1 && average < pace * DEEPEST_CUT) {
    return firstMeasure(pace * DEEPEST_CUT, SOLID_PROOF - 1)
  }
  const surprising = old.proof >= SOLID_PROOF && passed > 2
  const measure = firstMeasure(Math.min(average, pace), passed + carried)
  if (raisedBy > 1.05 && passed > 2 * SOLID_PROOF) return measure
  const bestPerMs = Math.max(measure.perMs, old.bestPerMs)
  return { ...measure, strikes: old.strikes + (surprising ? 1 : 0), bestPerMs }
}

/** Starts a span at a rejected call. */
export const startAt = ({ at, serial }: Departure, measure?: Measure): Rate => ({
  emptyAt: at,
  emptySerial: serial,
  failures: 0,
  successes: 0,
  nextAt: at,
  measure
})

/** Notes a rejection that does not end the span. */
export const countFailure = (rate: Rate, sent: Departure): Rate =>
  sent.serial > rate.emptySerial ? { ...rate, failures: rate.failures + 1 } : rate

/** Takes in the first rejection of a round. */
export const reject = (rate: Rate, sent: Departure): Rate => {
  const { measure } = rate
  const passed = sent.serial - rate.emptySerial - 1 - rate.failures
  const elapsedMs = sent.at - rate.emptyAt
  // After a long dry spell, the first few successes may be the front of a whole window's worth.
  const justReopened = measure === undefined && passed < 3 && elapsedMs > SECOND
  if (justReopened || passed <= 0 || rate.successes === 0 || elapsedMs < SHORTEST_SPAN_MS) {
    return countFailure(rate, sent)
  }
  return startAt(
    sent,
    measure === undefined
      ? firstMeasure(passed / elapsedMs, Math.min(passed, SOLID_PROOF))
      : remeasure(measure, speedUp(measure, rate.successes), passed, elapsedMs)
  )
}

export const isRefuted = ({ measure }: Rate): boolean =>
  measure !== undefined &&
  (measure.strikes >= MOST_STRIKES || measure.perMs < measure.bestPerMs * DEEPEST_FALL)

export const gauges = (rate: Rate | undefined): ReadonlyArray<Gauge> =>
  rate?.measure ? [{ limit: rate.measure.perMs * SECOND, windowMs: SECOND }] : []
