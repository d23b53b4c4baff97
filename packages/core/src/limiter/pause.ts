/**
 * The wait that a rejection puts on every caller of a key.
 */
import { MINUTE } from "./millis.js"
import type { Arrival } from "./model.js"

const FIRST_BACKOFF_MS = 250
const LONGEST_BACKOFF_MS = MINUTE

export interface Pause {
  readonly until: number
  /** Calls up to this one left before the pause, so their answers are old news. */
  readonly lastSerial: number
  /** Pauses in a row with no success between them. */
  readonly streak: number
}

/** Waits as asked, or without a hint, twice as long as last time. */
export const extend = (
  pause: Pause | undefined,
  askedMs: number | undefined,
  firstBackoffMs: number | undefined,
  { sent, now, lastSerial }: Arrival
): Pause => {
  const until = Math.max(pause?.until ?? now, now + (askedMs ?? 0))
  if (pause !== undefined && sent.serial <= pause.lastSerial) return { ...pause, until }
  const streak = pause?.streak ?? 0
  const backoffMs = Math.min(LONGEST_BACKOFF_MS, (firstBackoffMs ?? FIRST_BACKOFF_MS) * 2 ** streak)
  return {
    until: askedMs ? until : Math.max(until, now + backoffMs),
    lastSerial,
    streak: streak + 1
  }
}

/** A call that left after the pause and got through ends the matter. */
export const afterSuccess = (pause: Pause | undefined, { sent }: Arrival): Pause | undefined =>
  pause !== undefined && sent.serial <= pause.lastSerial ? pause : undefined
