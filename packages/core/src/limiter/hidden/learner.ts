/**
 * Decides what a failure says about limits that nobody states: a cap, a rate, a window, or nothing.
 *
 * Failures of calls that were in flight together are one round, and count as one signal. A cap is
 * suspected first, as it is the cheapest to try and to drop.
 */
import type { Arrival, Departure, Load, Reading } from "../model.js"
import * as rate from "./rate.js"
import * as width from "./width.js"
import * as window from "./window.js"

/** A 503 that comes alone is an outage. One within this many successes of the last may be a limit. */
const CLUSTER = 12

/** Once slowing down has not helped, only this many failed rounds in a row count, for a while. */
const NOISY_STREAK = 4
const NOISY_SUCCESSES = 300

export interface Learned {
  readonly width: width.Width
  readonly rate?: rate.Rate | undefined
  readonly window?: window.Window | undefined
  readonly run: window.Run
  /** The last round of failures: the calls up to `lastSerial`. */
  readonly round?: Round | undefined
  /** Successes left until single failures are believed again. */
  readonly noisyFor: number
}

interface Round {
  readonly lastSerial: number
  readonly successesSince: number
  /** Rounds in a row with no success between them. */
  readonly streak: number
}

export const initial = (now: number): Learned => ({
  width: width.initial(now),
  run: { successes: 0, startedAt: now },
  noisyFor: 0
})

export const depart = (learned: Learned, sent: Departure, load: Load): Learned => ({
  ...learned,
  width: width.depart(learned.width, sent),
  rate: learned.rate && rate.depart(learned.rate, sent.cost, sent.at),
  window: learned.window && window.depart(learned.window, sent, load)
})

const succeed = (learned: Learned, { sent, now }: Arrival): Learned => {
  const { round, run } = learned
  if (round !== undefined && sent.serial <= round.lastSerial) {
    // It left before the round failed, so it belongs to the time before.
    return learned.window
      ? { ...learned, window: window.addLateSuccess(learned.window, sent.cost) }
      : { ...learned, run: { ...run, successes: run.successes + sent.cost } }
  }
  return {
    width: width.succeed(learned.width, sent, now),
    rate: learned.rate && rate.succeed(learned.rate, sent.cost),
    window: learned.window && window.succeed(learned.window, sent, now),
    run: {
      successes: run.successes + sent.cost,
      startedAt: run.successes === 0 ? sent.at : run.startedAt
    },
    round: round && { ...round, successesSince: round.successesSince + 1 },
    noisyFor: Math.max(0, learned.noisyFor - 1)
  }
}

/** What was learned, and whether a rate is to blame, in which case every caller should back off. */
export type Lesson = readonly [learned: Learned, blamesRate: boolean]

const fail = (before: Learned, reading: Reading, arrival: Arrival): Lesson => {
  const { sent, now, load } = arrival
  const last = before.round
  if (last !== undefined && sent.serial <= last.lastSerial) {
    return [{ ...before, width: width.narrow(before.width) }, false]
  }
  const streak = last?.successesSince === 0 ? last.streak + 1 : 1
  const learned = {
    ...before,
    round: { lastSerial: arrival.lastSerial, successesSince: 0, streak }
  }
  const level = Math.max(sent.level, load.calls + 1)

  if (reading.rejected && reading.retryAfterMs) {
    const measured = window.reject(before.window, before.run, sent, reading.retryAfterMs, now)
    return [{ ...learned, window: measured, run: { successes: 0, startedAt: now } }, false]
  }

  const mayBeRate = reading.rejected || reading.status === 503
  if (!(mayBeRate && before.rate?.measure) && width.mayBeCap(before.width, level)) {
    const capped = { ...learned, width: width.capBelow(before.width, level, now) }
    return [mayBeRate ? { ...capped, rate: rate.reject(undefined, sent.at) } : capped, false]
  }

  const uncapped = { ...learned, width: width.uncap(before.width, now) }
  const clustered = last !== undefined && last.successesSince <= CLUSTER
  const believed =
    before.noisyFor > 0
      ? streak >= NOISY_STREAK
      : reading.rejected || clustered || before.rate?.measure !== undefined
  if (!mayBeRate) return [uncapped, false]
  if (!believed) return [{ ...uncapped, rate: rate.reject(undefined, sent.at) }, false]
  const measured = rate.reject(before.rate, sent.at)
  return rate.isRefuted(measured)
    ? [{ ...uncapped, rate: undefined, noisyFor: NOISY_SUCCESSES }, false]
    : [{ ...uncapped, rate: measured, noisyFor: 0 }, true]
}

/** Takes in a response that the announced quotas do not account for. */
export const read = (learned: Learned, reading: Reading, arrival: Arrival): Lesson => {
  const failed = reading.rejected || reading.status === 500 || reading.status === 503
  if (failed) return fail(learned, reading, arrival)
  return [reading.status < 500 ? succeed(learned, arrival) : learned, false]
}
