/**
 * How many calls may be in flight against a server that states no limit.
 *
 * The width grows by time, not by answers. So when a hidden limit is met, few calls are in flight
 * to be rejected, and yet a slow server is soon used in parallel.
 */
import { AFTER_A_CALL, AT_ONCE, type Departure, type Load } from "../model.js"

const WIDEN_EVERY_MS = 100

/** From this width on, it grows by a tenth at each step instead of by one. */
const STEEPER_FROM = 10

/** Full rounds of successes before a cap is tested: at first, and at most. */
const FIRST_PATIENCE = 2
const MOST_PATIENCE = 40

/** Full rounds of successes above a cap that show it to be gone. */
const ROUNDS_TO_LIFT = 2

interface Cap {
  readonly slots: number
  readonly patience: number
  readonly successes: number
  /** The width before it, to return to if it proves to be chance. */
  readonly formerSlots: number
}

export interface Width {
  readonly slots: number
  readonly widenedAt: number
  readonly cap?: Cap | undefined
}

export const initial = (now: number): Width => ({ slots: 1, widenedAt: now })

const isTested = (cap: Cap): boolean => cap.successes >= cap.slots * cap.patience

export const readyAt = ({ slots, widenedAt, cap }: Width, load: Load): number => {
  if (cap !== undefined) {
    return load.calls < cap.slots + (isTested(cap) ? 1 : 0) ? AT_ONCE : AFTER_A_CALL
  }
  if (load.calls < slots) return AT_ONCE
  return widenedAt + WIDEN_EVERY_MS * Math.min(1, STEEPER_FROM / slots)
}

export const depart = (width: Width, sent: Departure): Width =>
  sent.level > width.slots ? { ...width, slots: sent.level, widenedAt: sent.at } : width

export const succeed = (width: Width, sent: Departure, now: number): Width => {
  const { cap } = width
  if (cap === undefined || (isTested(cap) && sent.level <= cap.slots)) return width
  const successes = cap.successes + 1
  return successes < cap.slots * cap.patience + (cap.slots + 1) * ROUNDS_TO_LIFT
    ? { ...width, cap: { ...cap, successes } }
    : { slots: Math.max(width.slots, cap.formerSlots), widenedAt: now }
}

/** Whether a failure with `level` calls in flight can be blamed on their number. */
export const mayBeCap = ({ cap }: Width, level: number): boolean => level > (cap?.slots ?? 1)

/** One call of `level` failed: take the rest as the cap. A cap that holds is tested less often. */
export const capBelow = (width: Width, level: number, now: number): Width => ({
  slots: level - 1,
  widenedAt: now,
  cap: {
    slots: level - 1,
    patience: width.cap ? Math.min(MOST_PATIENCE, width.cap.patience * 3) : FIRST_PATIENCE,
    successes: 0,
    formerSlots: level
  }
})

/** A call failed within the cap, so the cap explains nothing. */
export const uncap = (width: Width, now: number): Width =>
  width.cap === undefined ? width : { slots: width.cap.formerSlots, widenedAt: now }

/** Another call of the same round failed. */
export const narrow = (width: Width): Width =>
  width.cap === undefined
    ? width
    : { ...width, cap: { ...width.cap, slots: Math.max(1, width.cap.slots - 1) } }
