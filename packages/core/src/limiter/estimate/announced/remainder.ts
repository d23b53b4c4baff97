/**
 * The server's latest word on a quota: what remains, and until when. Answers overtake each other,
 * so the one that came last need not be it.
 */
import type { NamedQuota } from "../../headers/types.js"
import { SECOND } from "../../millis.js"
import type { Arrival } from "../../model.js"

export interface Remainder {
  readonly remaining: number
  readonly readAt: number
  /** The span that the reset's rounding hides. Without `resetFrom`, the reset is our guess. */
  readonly resetFrom?: number | undefined
  readonly resetAt: number
}

/** How long a remainder is trusted when the server names neither a reset nor a window. */
const GUESSED_RESET_MS = SECOND

export const remainderOf = (
  { remaining = 0, resetInMs, resetStepMs = SECOND, windowMs }: NamedQuota,
  slackMs: number,
  { sent, now }: Arrival
): Remainder => {
  if (resetInMs === undefined)
    return { remaining, readAt: now, resetAt: now + (windowMs ?? GUESSED_RESET_MS) }
  const inMs = resetInMs + slackMs
  return { remaining, readAt: now, resetFrom: sent.at + inMs - resetStepMs, resetAt: now + inMs }
}

/** Whether `remainder` ends before `other` can, which makes it one of an earlier window. */
export const isEarlier = (remainder: Remainder, other: Remainder): boolean =>
  other.resetFrom !== undefined &&
  remainder.resetFrom !== undefined &&
  remainder.resetAt <= other.resetFrom

/** Which of two remainders holds, the second being from an answer to a call that left at `sentAt`. */
export const latestOf = (
  old: Remainder,
  remainder: Remainder,
  sentAt: number,
  isGradual: boolean
): Remainder => {
  const isLater = sentAt >= old.readAt
  if (!isLater && isEarlier(remainder, old)) return old
  if (isEarlier(old, remainder) || sentAt >= old.resetAt) return remainder
  const remaining = isLater ? remainder.remaining : Math.min(old.remaining, remainder.remaining)
  // Each answer rounds one window's reset in its own way, so the tightest is the best.
  const isSameReset =
    !isGradual &&
    sentAt < (old.resetFrom ?? -Infinity) &&
    remainder.remaining <= old.remaining + (isLater ? -1 : Infinity)
  return {
    ...remainder,
    remaining,
    resetAt: isSameReset ? Math.min(old.resetAt, remainder.resetAt) : remainder.resetAt
  }
}
