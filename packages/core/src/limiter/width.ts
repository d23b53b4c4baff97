/**
 * How many calls may be in flight while the server has shown no limit. It grows gradually, so that
 * few are there to be rejected when one is met, and shrinks while calls only queue at the server.
 */
import { type Arrival, AT_ONCE, type Departure, type Load } from "./model.js"
import * as queueing from "./queueing.js"

/** One more call at a time is tried every three quarters of a round trip, within these bounds. */
const SHORTEST_STEP_MS = 100
const LONGEST_STEP_MS = 400

/** From this width on, it grows by a twentieth at each step instead of by one. */
const STEEPER_FROM = 20

/** While calls queue, it shrinks to this share of the usual number in flight. */
const SHRUNK_SHARE = 0.8

/** A 5xx that took this long has waited in a queue. So many show that it overflows, and each success fades them. */
const OVERFLOW = { ms: 1000, calls: 4, fading: 0.9 }

export interface Width {
  readonly slots: number
  readonly widenedAt: number
  readonly stepMs: number
  /** These are absent in a state that an earlier release stored. */
  readonly trend?: queueing.Trend | undefined
  readonly hasQueued?: boolean | undefined
  /** Slow failures of late, and when they last cut the width to a quarter. */
  readonly overflows?: number | undefined
  readonly cutAt?: number | undefined
}

export const initial = (now: number): Width => ({
  slots: 1,
  widenedAt: now,
  stepMs: SHORTEST_STEP_MS
})

/** The time from one widening to the next. */
const gapMs = (width: Width, load: Load): number => {
  const { slots, stepMs, trend = queueing.NONE, hasQueued = false } = width
  const roundTripMs = queueing.usualMs(trend)
  // These pass with the next answers, so it grows only if none comes.
  if (queueing.isQueued(trend) || (hasQueued && load.calls > slots)) return 4 * roundTripMs
  // One quick answer says little of the calls after it.
  const isBlind = slots >= queueing.LEAST_ANSWERS && trend.answers < queueing.LEAST_ANSWERS
  const byTimeMs = (isBlind ? LONGEST_STEP_MS : stepMs) * Math.min(1, STEEPER_FROM / slots)
  // No faster than answers come, which must show a queue before it is long.
  const betweenAnswersMs = roundTripMs > LONGEST_STEP_MS ? roundTripMs / slots : 0
  return Math.max(byTimeMs, (hasQueued ? 4 : 1) * betweenAnswersMs)
}

/** It grows by time, not by answers, so that a slow server too is soon used in parallel. */
export const readyAt = (width: Width, load: Load): number =>
  load.calls < width.slots ? AT_ONCE : width.widenedAt + gapMs(width, load)

export const depart = (width: Width, { level, at }: Departure): Width =>
  level > width.slots
    ? { ...width, slots: width.hasQueued ? width.slots + 1 : level, widenedAt: at }
    : width

/** A call from before the last cut says nothing of the new width. */
const isOutdated = ({ cutAt = -Infinity }: Width, sent: Departure): boolean => sent.at < cutAt

export const succeed = (width: Width, { sent, now }: Arrival): Width => {
  if (isOutdated(width, sent)) return width
  const tookMs = now - sent.at
  const { cutAt } = width
  const overflows = (width.overflows ?? 0) * OVERFLOW.fading
  const trend = queueing.add(width.trend ?? queueing.NONE, sent.level, tookMs)
  const stepMs = Math.min(LONGEST_STEP_MS, Math.max(SHORTEST_STEP_MS, 0.75 * tookMs))
  if (queueing.isQueued(trend)) {
    const wanted = Math.floor(SHRUNK_SHARE * queueing.usualLevel(trend))
    const slots = Math.max(2, Math.min(width.slots, wanted))
    return { slots, stepMs, widenedAt: now, trend, hasQueued: true, overflows, cutAt }
  }
  // The first answer earns a second slot at once.
  const slots = Math.max(2, width.slots)
  const widenedAt = slots === width.slots ? width.widenedAt : now
  return { slots, stepMs, widenedAt, trend, hasQueued: width.hasQueued, overflows, cutAt }
}

/** A burst reaches the server in any order, which can hide the slope. Its overflow cannot be missed. */
export const fail = (width: Width, { sent, now }: Arrival): Width => {
  const isOverflow = now - sent.at >= OVERFLOW.ms && sent.level > OVERFLOW.calls
  if (!isOverflow || isOutdated(width, sent)) return width
  const overflows = (width.overflows ?? 0) + 1
  if (overflows < OVERFLOW.calls) return { ...width, overflows }
  const slots = Math.max(2, Math.floor(Math.min(width.slots, sent.level) / 4))
  const trend = queueing.add(queueing.NONE, sent.level, now - sent.at)
  return { slots, stepMs: LONGEST_STEP_MS, widenedAt: now, trend, hasQueued: true, cutAt: now }
}
