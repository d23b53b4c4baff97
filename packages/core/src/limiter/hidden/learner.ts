/**
 * Decides what a failure says about limits that nobody states: a cap, a rate, a window, or nothing.
 *
 * Failures of calls that were in flight together are one round, and count as one signal. A cap is
 * suspected first, as it is the cheapest to try and to drop.
 */
import type { Arrival, Departure, Load, Reading } from "../model.js"
import * as rate from "./rate.js"
import * as run from "./run.js"
import * as width from "./width.js"
import * as window from "./window.js"

/** A 503 that comes alone is an outage. One within this many successes of the last may be a limit. */
const CLUSTER = 12

/** Once slowing down has not helped against 503s, only a streak this long counts, for a while. */
const NOISY_STREAK = 5
const NOISY_SUCCESSES = 300

export interface Learned {
  readonly width: width.Width
  readonly rate?: rate.Rate | undefined
  /** Whether `rate` is taken for a limit, or only counts in case it turns out to be one. */
  readonly blamesRate: boolean
  readonly window?: window.Window | undefined
  readonly run: run.Run
  readonly round?: Round | undefined
  /** Successes left until single 503s are believed again. */
  readonly noisyFor: number
}

/** The last round of failures: the calls up to `lastSerial`. */
interface Round {
  readonly lastSerial: number
  readonly successesSince: number
  /** Rounds in a row with at most one success between them. */
  readonly streak: number
}

export const initial = (now: number): Learned => ({
  width: width.initial(now),
  blamesRate: false,
  run: run.EMPTY,
  noisyFor: 0
})

export const depart = (learned: Learned, sent: Departure, load: Load): Learned => {
  const widened = width.depart(learned.width, sent)
  if (widened === learned.width && !learned.rate && !learned.window) return learned
  return {
    ...learned,
    width: widened,
    rate: learned.rate && rate.depart(learned.rate, sent.at),
    window: learned.window && window.depart(learned.window, sent, load)
  }
}

const succeed = (learned: Learned, { sent, now }: Arrival): Learned => {
  const { round } = learned
  if (round !== undefined && sent.serial <= round.lastSerial) {
    return learned.window
      ? { ...learned, window: window.succeedLate(learned.window, sent, now) }
      : { ...learned, run: run.add(learned.run, sent, now) }
  }
  const paced = learned.rate && rate.succeed(learned.rate)
  return {
    width: width.succeed(learned.width, sent, now),
    rate: paced,
    blamesRate: learned.blamesRate && paced !== undefined,
    window: learned.window && window.succeed(learned.window, sent, now),
    run: run.add(learned.run, sent, now),
    round: round && { ...round, successesSince: round.successesSince + 1 },
    noisyFor: Math.max(0, learned.noisyFor - 1)
  }
}

/** What was learned, and whether every caller should back off for it. */
export interface Lesson {
  readonly learned: Learned
  readonly backOff: boolean
}

const goOn = (learned: Learned): Lesson => ({ learned, backOff: false })

/** A bare 429 or 503, which a rate or a cap may have caused. */
const refusedWithoutHint = (
  learned: Learned,
  last: Round | undefined,
  explicit: boolean,
  level: number,
  { sent, now }: Arrival
): Lesson => {
  const clustered = last !== undefined && last.successesSince <= CLUSTER
  const noted =
    clustered && learned.rate ? rate.countFailure(learned.rate, sent) : rate.startAt(sent)
  if (!learned.blamesRate && width.mayBeCap(learned.width, level)) {
    // If it is a rate after all, it should show within the cap, before the cap is tested.
    // The pause after a 429 refills the bucket, so that takes longer.
    const refilled = explicit ? 2 * (last?.successesSince ?? learned.run.successes) : 0
    const capped = width.capBelow(
      learned.width,
      level,
      learned.noisyFor > 0 ? 0 : refilled + CLUSTER
    )
    return goOn({ ...learned, width: capped, rate: noted })
  }
  const uncapped = { ...learned, width: width.uncap(learned.width, now) }
  const stillSuspect =
    learned.blamesRate &&
    (learned.rate?.measure !== undefined || (last?.successesSince ?? 0) <= 4 * CLUSTER)
  const believed =
    explicit ||
    (learned.noisyFor > 0
      ? (learned.round?.streak ?? 0) >= NOISY_STREAK
      : clustered || stillSuspect)
  if (!believed) return goOn({ ...uncapped, rate: noted, blamesRate: false })
  const measured = learned.rate ? rate.reject(learned.rate, sent) : noted
  return rate.isRefuted(measured)
    ? goOn({ ...uncapped, rate: undefined, blamesRate: false, noisyFor: NOISY_SUCCESSES })
    : { learned: { ...uncapped, rate: measured, blamesRate: true, noisyFor: 0 }, backOff: true }
}

const fail = (before: Learned, reading: Reading, arrival: Arrival): Lesson => {
  const { sent, now, load, lastSerial } = arrival
  const last = before.round
  if (last !== undefined && sent.serial <= last.lastSerial) {
    const counted = before.rate && rate.countFailure(before.rate, sent)
    return goOn({ ...before, width: width.narrow(before.width), rate: counted })
  }
  const streak = last !== undefined && last.successesSince <= 1 ? last.streak + 1 : 1
  const learned = { ...before, round: { lastSerial, successesSince: 0, streak } }
  const level = Math.max(sent.level, load.calls + 1)

  if (reading.rejected && reading.retryAfterMs) {
    const measured = window.reject(learned.window, learned.run, sent, reading.retryAfterMs, now)
    return goOn({ ...learned, window: measured, run: run.EMPTY })
  }
  if (reading.rejected || reading.status === 503) {
    return refusedWithoutHint(learned, last, reading.rejected, level, arrival)
  }
  const next = width.mayBeCap(learned.width, level)
    ? width.capBelow(learned.width, level, 0)
    : width.uncap(learned.width, now)
  return goOn({ ...learned, width: next })
}

/** Takes in a response that the announced quotas do not account for. */
export const read = (learned: Learned, reading: Reading, arrival: Arrival): Lesson => {
  const failed = reading.rejected || reading.status === 500 || reading.status === 503
  if (failed) return fail(learned, reading, arrival)
  return goOn(reading.status < 500 ? succeed(learned, arrival) : learned)
}
