/**
 * Others who spend the same quota: how fast they do, and how much to leave for them.
 */
import { SECOND } from "../millis.js"
import type { Arrival } from "../model.js"
import type { Remainder, Resetting } from "./resetting.js"

/** A neighbour who seems to spend faster than this share of the quota spent it in one lump. */
const STEADY_SHARE = 0.4

/** How much of a neighbour's pace is remembered through a window without a sign of them. */
const MEMORY = 0.7

const ACCEPTED_RISK = 0.005

/**
 * How much of a quota to leave for a neighbour who may spend it between the server's last word and
 * our next request's arrival. Their requests are taken to come at random (a Poisson process).
 */
export const headroom = (othersPerMs: number, blindMs: number, limit: number): number => {
  const expected = othersPerMs * blindMs
  const most = Math.floor(limit / 4)
  // Past this the sum below underflows, and the normal approximation is good.
  if (expected > 30) return Math.min(most, Math.ceil(expected + 3 * Math.sqrt(expected)))
  let chanceOfExactly = Math.exp(-expected)
  let chanceOfMore = 1 - chanceOfExactly
  let room = 0
  while (chanceOfMore > ACCEPTED_RISK && room < most) {
    room++
    chanceOfExactly *= expected / room
    chanceOfMore -= chanceOfExactly
  }
  return room
}

/** A pace, one window later. */
export const fade = (perMs = 0): number => perMs * MEMORY

/** The pace of a neighbour, from what was already spent when we first saw this window. */
export const impliedPace = (
  old: Resetting | undefined,
  quota: Remainder,
  arrival: Arrival
): number => {
  const fading = fade(old?.impliedPerMs)
  const { limit, resetInMs } = quota
  const spanMs = quota.windowMs ?? old?.spanMs
  if (limit === undefined || resetInMs === undefined || !spanMs || quota.unit) return fading
  const rounding = resetInMs % SECOND === 0 ? SECOND : 0
  const elapsedMs = Math.min(spanMs, Math.max(1, spanMs - resetInMs + rounding))
  const mayBeOurs = old !== undefined && old.readAt > arrival.now - elapsedMs
  const spent = limit - quota.remaining - arrival.sent.cost - arrival.load.cost
  if (spent <= 0 || mayBeOurs) return fading
  const steady = spent <= 1 + (STEADY_SHARE * limit * elapsedMs) / spanMs
  return steady ? Math.min(spent / elapsedMs, (STEADY_SHARE * limit) / spanMs) : 0
}

/** A neighbour's pace, now that they are seen to have spent this much more. */
export const paceAfter = (held: Resetting, spent: number, now: number): number => {
  const fastest = (STEADY_SHARE * held.capacity) / Math.max(held.spanMs, SECOND)
  return Math.min(fastest, held.seenPerMs + spent / Math.max(1, now - held.openedAt))
}
