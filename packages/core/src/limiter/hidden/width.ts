/**
 * How many calls may be in flight against a server that states no limit.
 *
 * The width grows by time, not by answers. So when a hidden limit is met, few calls are in flight
 * to be rejected, and yet a slow server is soon used in parallel.
 */
import { AFTER_A_CALL, AT_ONCE, type Departure, type Load } from "../model.js"

/** One more call at a time is tried every three quarters of a round trip, within these bounds. */
const SHORTEST_STEP_MS = 100
const LONGEST_STEP_MS = 400

/** From this width on, it grows by a tenth at each step instead of by one. */
const STEEPER_FROM = 10

/** Full rounds of successes before a cap is tested: at first, and at most. */
const FIRST_PATIENCE = 2
const MOST_PATIENCE = 40

/** Full rounds of successes above a cap that show it to be gone. */
const ROUNDS_TO_LIFT = 2

interface Cap {
  readonly slots: number
  /** The successes after which one more slot is tried. */
  readonly testAfter: number
  readonly successes: number
  /** The width before it, to return to if it proves to be chance. */
  readonly formerSlots: number
}

export interface Width {
  readonly slots: number
  readonly widenedAt: number
  readonly stepMs: number
  readonly cap?: Cap | undefined
}

export const initial = (now: number): Width => ({
  slots: 1,
  widenedAt: now,
  stepMs: SHORTEST_STEP_MS
})

const isTested = (cap: Cap): boolean => cap.successes >= cap.testAfter

export const readyAt = ({ slots, widenedAt, stepMs, cap }: Width, load: Load): number => {
  if (cap !== undefined) {
    return load.calls < cap.slots + (isTested(cap) ? 1 : 0) ? AT_ONCE : AFTER_A_CALL
  }
  return load.calls < slots ? AT_ONCE : widenedAt + stepMs * Math.min(1, STEEPER_FROM / slots)
}

export const depart = (width: Width, sent: Departure): Width =>
  sent.level > width.slots ? { ...width, slots: sent.level, widenedAt: sent.at } : width

/** The cap explains nothing, or no longer holds. */
export const uncap = (width: Width, now: number): Width =>
  width.cap === undefined
    ? width
    : { slots: width.cap.formerSlots, widenedAt: now, stepMs: width.stepMs }

export const succeed = (width: Width, sent: Departure, now: number): Width => {
  const { cap } = width
  if (cap === undefined) {
    const stepMs = Math.min(LONGEST_STEP_MS, Math.max(SHORTEST_STEP_MS, 0.75 * (now - sent.at)))
    // The first answer earns a second slot at once.
    const slots = Math.max(2, width.slots)
    if (stepMs === width.stepMs && slots === width.slots) return width
    return { slots, stepMs, widenedAt: slots === width.slots ? width.widenedAt : now }
  }
  if (isTested(cap) && sent.level <= cap.slots) return width
  const successes = cap.successes + 1
  return successes < cap.testAfter + (cap.slots + 1) * ROUNDS_TO_LIFT
    ? { ...width, cap: { ...cap, successes } }
    : uncap(width, now)
}

/** Whether a failure with `level` calls in flight can be blamed on their number. */
export const mayBeCap = ({ cap }: Width, level: number): boolean => level > (cap?.slots ?? 1)

/**
 * One call of `level` failed: take the rest as the cap. It stays untested for at least `leastWait`
 * successes, and a cap that holds is tested less and less often.
 */
export const capBelow = (width: Width, level: number, leastWait: number): Width => {
  const slots = level - 1
  const wanted = Math.max(leastWait, slots * FIRST_PATIENCE, 3 * (width.cap?.testAfter ?? 0))
  const testAfter = Math.min(wanted, Math.max(slots, 3) * MOST_PATIENCE)
  return { ...width, slots, cap: { slots, testAfter, successes: 0, formerSlots: level } }
}

/** Another call of the same round failed. */
export const narrow = (width: Width): Width =>
  width.cap === undefined
    ? width
    : { ...width, cap: { ...width.cap, slots: Math.max(1, width.cap.slots - 1) } }
