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

/** Windows between probes: after one that confirmed the measure, and at most. */
const FIRST_PATIENCE = 2
const MOST_PATIENCE = 8

export interface Window {
  readonly limit: number
  readonly windowMs: number
  readonly log: UsageLog
  readonly probeFrom: number
  /** 0 until a probe has checked the first measure. */
  readonly patience: number
  /** What the current probe has sent beyond the limit, and the serial of its last call. */
  readonly beyond: number
  readonly probeSerial: number
}

/** The successes since the last wait, and when the first of them left. */
export interface Run {
  readonly successes: number
  readonly startedAt: number
}

const withinLimitAt = (window: Window, wanted: number, load: Load, now: number): number =>
  roomAt(window.log, window, load.cost, wanted, now)

export const readyAt = (window: Window, demand: Demand, load: Load, now: number): number => {
  const wanted = demand.ahead + Math.min(demand.cost, window.limit)
  const regular = withinLimitAt(window, wanted, load, now)
  if (regular <= now || demand.ahead > 0) return regular
  // The first probe tests the limit at once. Later ones test the length too, from halfway through.
  const early = window.patience === 0 || window.beyond > 0 ? AT_ONCE : regular - window.windowMs / 2
  const probeAt = Math.max(early, window.probeFrom)
  if (probeAt > now + EPSILON) return Math.min(regular, probeAt)
  return load.calls > 0 ? AFTER_A_CALL : AT_ONCE
}

export const depart = (window: Window, sent: Departure, load: Load): Window => {
  const wanted = Math.min(sent.cost, window.limit)
  const isProbe = withinLimitAt(window, wanted, load, sent.at) > sent.at + EPSILON
  return isProbe ? { ...window, probeSerial: sent.serial } : window
}

export const succeed = (window: Window, sent: Departure, now: number): Window | undefined => {
  const beyond = window.beyond + (sent.serial === window.probeSerial ? sent.cost : 0)
  const lifted = beyond > 2 * window.limit + 4
  if (lifted) return undefined
  return { ...window, beyond, log: record(window.log, now, sent.cost, window.windowMs) }
}

const measure = (run: Run, retryAfterMs: number, now: number): Window => {
  const longestMs = now + retryAfterMs - run.startedAt
  // A wait in whole seconds is rounded up, and windows are nearly always whole seconds too.
  const windowMs = retryAfterMs % SECOND === 0 ? longestMs - (longestMs % SECOND) : longestMs
  const fresh = { log: [], probeFrom: now, patience: 0, beyond: 0, probeSerial: 0 }
  return { limit: run.successes, windowMs, ...fresh }
}

const afterProbe = (window: Window, resumeAt: number): Window => {
  const { limit, windowMs, beyond } = window
  const patience =
    beyond > 0 ? 1 : Math.min(MOST_PATIENCE, Math.max(FIRST_PATIENCE, window.patience * 4))
  // Up to one more limit's worth at half time is what a bucket or a shorter window gives.
  const shorter = window.patience > 0 && beyond <= limit + 1
  return {
    ...window,
    limit: shorter ? limit : limit + beyond,
    windowMs: shorter ? (windowMs * limit) / (limit + Math.min(limit, beyond)) : windowMs,
    patience,
    probeFrom: resumeAt + patience * windowMs,
    beyond: 0
  }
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
  if (window === undefined) return measure(run, retryAfterMs, now)
  const sameWindow = retryAfterMs <= 2 * window.windowMs + SECOND || window.patience > 0
  if (sent.serial === window.probeSerial && sameWindow) {
    return afterProbe(window, now + retryAfterMs)
  }
  const nearlyRight = run.successes > 2 * window.limit && retryAfterMs <= window.windowMs + SECOND
  if (!nearlyRight) return measure(run, retryAfterMs, now)
  const probeFrom = now + retryAfterMs + MOST_PATIENCE * window.windowMs
  return { ...window, windowMs: window.windowMs * 1.1, beyond: 0, probeFrom }
}

/** A call that left before the rejection succeeded after it, so the limit is that much higher. */
export const addLateSuccess = (window: Window, cost: number): Window =>
  window.patience === 0 && window.log.length === 0
    ? { ...window, limit: window.limit + cost }
    : window

export const gauges = (window: Window | undefined, now: number): ReadonlyArray<Gauge> => {
  if (window === undefined) return []
  const { limit, windowMs, log } = window
  return [{ limit, windowMs, remaining: Math.max(0, limit - spentAfter(log, now - windowMs)) }]
}
