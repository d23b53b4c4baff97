/**
 * A window behind rejections that carry `Retry-After`.
 *
 * The successes before a rejection are its limit. The time from the first of them to the end of the
 * asked wait is its length. Both can be too cautious: others may have spent part of the quota, and
 * the wait may be a penalty. So now and then a probe sends calls beyond the limit, one at a time,
 * which costs at most one rejection.
 */
import { SECOND } from "../millis.js"
import {
  AFTER_A_CALL,
  AT_ONCE,
  type Demand,
  type Departure,
  EPSILON,
  type Gauge,
  type Load
} from "../model.js"
import { record, roomAt, spentAfter, type UsageLog } from "../usageLog.js"
import type { Run } from "./run.js"

/** Windows between probes: after the one that confirmed the measure, and at most. */
const FIRST_PATIENCE = 2
const MOST_PATIENCE = 8

export interface Window {
  readonly limit: number
  readonly windowMs: number
  readonly log: UsageLog
  /** A larger limit has been rejected, so only the length is still in doubt. */
  readonly limitIsSure: boolean
  /** When the last call within the limit was answered. */
  readonly filledAt: number
  readonly probeFrom: number
  /** 0 until a probe has checked the first measure. */
  readonly patience: number
  /** What the current probe has sent beyond the limit, and the serial of its last call. */
  readonly beyond: number
  readonly probeSerial: number
}

export const readyAt = (window: Window, demand: Demand, load: Load, now: number): number => {
  const wanted = demand.ahead + Math.min(demand.cost, window.limit)
  const regular = roomAt(window.log, window, load.cost, wanted, now)
  if (regular <= now || demand.ahead > 0) return regular
  // A probe comes only in a long wait, where no call of ours can have left the server's window.
  if (window.beyond === 0 && regular - now < Math.min(SECOND, window.windowMs / 4)) return regular
  const halfway = regular - window.windowMs / 2
  // The first one tests the limit at once. Later ones test the length too, from halfway through.
  const early = window.patience === 0 || window.beyond > 0 ? AT_ONCE : halfway
  const probeAt = Math.max(early, window.probeFrom)
  if (probeAt > now + EPSILON) return Math.min(regular, probeAt)
  return load.calls > 0 ? AFTER_A_CALL : AT_ONCE
}

export const depart = (window: Window, sent: Departure, load: Load): Window => {
  const wanted = Math.min(sent.cost, window.limit)
  const isProbe = roomAt(window.log, window, load.cost, wanted, sent.at) > sent.at + EPSILON
  return isProbe ? { ...window, probeSerial: sent.serial } : window
}

const logged = (window: Window, cost: number, now: number): UsageLog =>
  record(window.log, now, cost, window.windowMs)

export const succeed = (window: Window, sent: Departure, now: number): Window | undefined => {
  const log = logged(window, sent.cost, now)
  if (sent.serial !== window.probeSerial) return { ...window, log, filledAt: now }
  const beyond = window.beyond + sent.cost
  const lifted = beyond > 3 * window.limit + 4
  return lifted ? undefined : { ...window, log, beyond }
}

/** A call that left before the rejection succeeded after it, so a new measure was that much short. */
export const succeedLate = (window: Window, sent: Departure, now: number): Window => ({
  ...window,
  limit: window.limit + (window.patience === 0 ? sent.cost : 0),
  log: logged(window, sent.cost, now)
})

const lengthOf = (run: Run, retryAfterMs: number, now: number): number => {
  const longestMs = now + retryAfterMs - run.startedAt
  // A wait in whole seconds is rounded up, and windows are nearly always whole seconds too.
  return retryAfterMs % SECOND === 0 ? longestMs - (longestMs % SECOND) : longestMs
}

const measure = (run: Run, retryAfterMs: number, now: number): Window => ({
  limit: run.successes,
  windowMs: lengthOf(run, retryAfterMs, now),
  log: run.log,
  limitIsSure: false,
  filledAt: now,
  probeFrom: now,
  patience: 0,
  beyond: 0,
  probeSerial: 0
})

/** A failed probe costs the asked wait, so that counts where it is longer than the window. */
const restAfter = (
  window: Window,
  patience: number,
  retryAfterMs: number,
  now: number
): Window => ({
  ...window,
  patience,
  probeFrom: now + retryAfterMs + (patience - 1) * Math.max(window.windowMs, retryAfterMs),
  beyond: 0
})

const afterProbe = (window: Window, retryAfterMs: number, now: number): Window => {
  const { limit, windowMs, beyond, patience } = window
  if (beyond > 0 && !window.limitIsSure && (patience === 0 || beyond > 2 * limit)) {
    return restAfter({ ...window, limit: limit + beyond }, 1, retryAfterMs, now)
  }
  // What came free since the window was full is how fast a bucket or a shorter window refills.
  const refillMs = (limit * (now - window.filledAt)) / beyond
  if (refillMs < windowMs * 0.9) {
    return restAfter({ ...window, windowMs: refillMs }, 2, retryAfterMs, now)
  }
  const longer = Math.min(MOST_PATIENCE, Math.max(FIRST_PATIENCE, patience * 4))
  const higher = window.limitIsSure ? window : { ...window, limit: limit + beyond }
  return restAfter(higher, longer + 1, retryAfterMs, now)
}

/** Takes in the first rejection of a round. */
export const reject = (
  window: Window | undefined,
  run: Run,
  sent: Departure,
  retryAfterMs: number,
  now: number
): Window | undefined => {
  if (run.successes === 0) return window
  if (window === undefined || retryAfterMs > 2 * window.windowMs + SECOND) {
    return measure(run, retryAfterMs, now)
  }
  if (sent.serial === window.probeSerial) return afterProbe(window, retryAfterMs, now)

  // We kept to the measure and were rejected all the same.
  const { limit, windowMs, patience } = window
  const oneRealWindow = !window.limitIsSure && run.successes <= 2 * limit
  if (oneRealWindow && lengthOf(run, retryAfterMs, now) > windowMs) {
    return measure(run, retryAfterMs, now)
  }
  const fitted = spentAfter(window.log, now - windowMs)
  const corrected =
    fitted >= limit / 2 && limit > 1
      ? { ...window, limit: Math.min(fitted, limit - 1), limitIsSure: true }
      : { ...window, windowMs: windowMs * 1.1 }
  return restAfter(corrected, patience === 0 ? 1 : MOST_PATIENCE, retryAfterMs, now)
}

export const gauges = (window: Window | undefined, now: number): ReadonlyArray<Gauge> => {
  if (window === undefined) return []
  const { limit, windowMs, log } = window
  return [{ limit, windowMs, remaining: Math.max(0, limit - spentAfter(log, now - windowMs)) }]
}
