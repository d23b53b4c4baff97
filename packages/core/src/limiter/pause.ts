/**
 * The wait that a rejection puts on every caller of a key.
 */
import { MINUTE } from "./millis.js"
import type { Arrival } from "./model.js"

const FIRST_BACKOFF_MS = 250
const LONGEST_BACKOFF_MS = MINUTE

/** While an estimate says when to try again, the pause only keeps tries this share of the time apart. */
const GROWTH = 0.25

export interface Pause {
  readonly since: number
  readonly until: number
  /** Calls up to this one left before the pause, so their answers are out of date. */
  readonly lastSerial: number
}

/** Waits as asked, and the longer the longer the refusals have lasted. */
export const extend = (
  pause: Pause | undefined,
  askedMs: number | undefined,
  isEstimated: boolean,
  { sent, now, lastSerial }: Arrival
): Pause => {
  const until = Math.max(pause?.until ?? now, now + (askedMs ?? 0))
  if (pause !== undefined && sent.serial <= pause.lastSerial) return { ...pause, until }
  const since = pause?.since ?? now
  const backoffMs = isEstimated || askedMs ? GROWTH * (now - since) : FIRST_BACKOFF_MS + now - since
  return {
    since,
    until: Math.max(until, now + Math.min(LONGEST_BACKOFF_MS, backoffMs)),
    lastSerial
  }
}

/** A call that left after the pause and got through ends the matter. */
export const afterSuccess = (pause: Pause | undefined, { sent }: Arrival): Pause | undefined =>
  pause !== undefined && sent.serial <= pause.lastSerial ? pause : undefined
