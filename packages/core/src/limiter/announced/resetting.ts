/**
 * A quota that says what remains until a reset: a fixed window, or a bucket.
 *
 * What is available is the lowest remainder seen in this window, less what is in flight. After the
 * reset one call, the scout, goes first, and its answer opens the next window.
 */
import type { Quota } from "../../Dialect.js"
import { SECOND } from "../millis.js"
import { AFTER_A_CALL, type Arrival, AT_ONCE, type Demand, EPSILON, type Load } from "../model.js"
import { fade, headroom, impliedPace, paceAfter } from "./neighbour.js"

/** Most servers round a reset to this. */
const ROUNDING_MS = SECOND

/** How long a remainder is trusted when the server does not say when it resets. */
const GUESSED_RESET_MS = SECOND

export interface Resetting {
  readonly kind: "resetting"
  readonly id: string
  readonly limit?: number | undefined
  readonly windowMs?: number | undefined
  /** The most that was ever known to fit a window, and the longest time that one was known to last. */
  readonly capacity: number
  readonly spanMs: number
  readonly remaining: number
  readonly resetAt: number
  readonly resetIsGuess: boolean
  /** Added to each reset, once the server has shown that it rounds them down. */
  readonly slackMs: number
  readonly scouting: boolean
  /** The remainders that came in while the scout was out. Their calls may have been counted after it. */
  readonly sinceScout: ReadonlyArray<number>
  readonly openedAt: number
  readonly openerSerial: number
  readonly readAt: number
  readonly roundTripMs: number
  /** What one point of cost takes from a quota of tokens or bytes. Absent for requests. */
  readonly weight?: number | undefined
  /** What would remain if every call of ours were counted. Any less is a neighbour's doing. */
  readonly expected: number
  /** A neighbour's pace: as seen between our own answers, and as implied when a window opens. */
  readonly seenPerMs: number
  readonly impliedPerMs: number
}

export type Remainder = Quota & { readonly remaining: number }

const resetOf = (
  quota: Remainder,
  slackMs: number,
  { sent, now }: Arrival
): Pick<Resetting, "resetAt" | "resetIsGuess"> => {
  // A well-filled bucket resets sooner than an answer travels. Scouting each time would halve the pace.
  const fleeting =
    quota.resetInMs !== undefined &&
    quota.resetInMs < now - sent.at &&
    quota.remaining > (quota.limit ?? Number.POSITIVE_INFINITY) / 2
  return quota.resetInMs === undefined || fleeting
    ? { resetAt: now + GUESSED_RESET_MS, resetIsGuess: true }
    : { resetAt: now + quota.resetInMs + slackMs, resetIsGuess: false }
}

/** Starts a window from the first answer that shows it. */
export const open = (
  id: string,
  old: Resetting | undefined,
  quota: Remainder,
  arrival: Arrival
): Resetting => {
  const { sent, now, load } = arrival
  const slackMs = old?.slackMs ?? 0
  const used = (quota.limit ?? quota.remaining) - quota.remaining
  const seen = old?.sinceScout ?? []
  const overtakers = seen.filter(
    (left) => left >= quota.remaining - (seen.length + load.calls) * (sent.cost || 1)
  )
  const firstWeight = Math.max(1, used / Math.max(1, sent.cost))
  return {
    kind: "resetting",
    id,
    limit: quota.limit,
    windowMs: quota.windowMs,
    capacity: Math.max(quota.limit ?? old?.capacity ?? 0, quota.remaining + 1),
    spanMs: quota.windowMs ?? Math.max(old?.spanMs ?? 0, quota.resetInMs ?? 0),
    remaining: Math.min(quota.remaining, ...overtakers),
    ...resetOf(quota, slackMs, arrival),
    slackMs,
    scouting: false,
    sinceScout: [],
    openedAt: sent.at,
    openerSerial: sent.serial,
    readAt: now,
    roundTripMs: now - sent.at,
    weight: quota.unit === undefined ? undefined : (old?.weight ?? firstWeight),
    expected: quota.remaining - load.cost,
    seenPerMs: fade(old?.seenPerMs),
    impliedPerMs: impliedPace(old, quota, arrival)
  }
}

const lower = (held: Resetting, quota: Remainder, arrival: Arrival): Resetting => {
  const { sent, now } = arrival
  const reset = resetOf(quota, held.slackMs, arrival)
  // If we have spent more than the window opened with, we have had what the tightest reset promised.
  const refillSpent = held.expected < 0 && quota.remaining <= held.remaining
  const keepsReset =
    !held.resetIsGuess &&
    (reset.resetIsGuess ||
      (refillSpent ? held.resetAt >= reset.resetAt : held.resetAt <= reset.resetAt))
  const drop = held.remaining - quota.remaining
  const byOthers = held.weight === undefined ? Math.max(0, held.expected - quota.remaining) : 0
  return {
    ...held,
    ...(keepsReset ? undefined : reset),
    remaining: Math.min(held.remaining, quota.remaining),
    readAt: now,
    roundTripMs: Math.max(now - sent.at, held.roundTripMs * 0.9),
    weight:
      held.weight !== undefined && drop > 0
        ? (held.weight + drop / Math.max(1, sent.cost)) / 2
        : held.weight,
    expected: held.expected - byOthers,
    seenPerMs: paceAfter(held, byOthers, now)
  }
}

/** Takes in what an answer says of this quota. */
export const read = (held: Resetting, quota: Remainder, arrival: Arrival): Resetting => {
  const { sent, now, load } = arrival
  if (sent.at + EPSILON >= held.resetAt && sent.serial > held.openerSerial) {
    return open(held.id, held, quota, arrival)
  }
  if (held.scouting) return { ...held, sinceScout: [...held.sinceScout, quota.remaining] }
  const resetAt = now + (quota.resetInMs ?? 0)
  if (sent.serial < held.openerSerial) {
    // It left before the call that opened this window. It counts only if that call overtook it.
    const overtaken =
      (held.resetIsGuess || resetAt >= held.resetAt - held.slackMs - ROUNDING_MS) &&
      quota.remaining >= held.remaining - (load.cost + sent.cost) * (held.weight ?? 1)
    return overtaken ? { ...held, remaining: Math.min(held.remaining, quota.remaining) } : held
  }
  const refilled =
    arrival.newest &&
    quota.remaining >= held.remaining &&
    (held.resetIsGuess || sent.at + (quota.resetInMs ?? 0) > held.resetAt + ROUNDING_MS)
  return refilled ? open(held.id, held, quota, arrival) : lower(held, quota, arrival)
}

/**
 * Takes in an answer that does not mention this quota. `charged`: it may have counted all the same.
 * If it was the scout's, the quota is gone.
 */
export const miss = (
  held: Resetting,
  charged: boolean,
  { sent }: Arrival
): Resetting | undefined => {
  if (sent.at + EPSILON >= held.resetAt) return undefined
  if (!charged) return held
  return { ...held, remaining: Math.max(0, held.remaining - sent.cost * (held.weight ?? 1)) }
}

/** A call that got no word on quotas may have been counted, and a scout that got none is lost. */
export const unanswered = (held: Resetting, arrival: Arrival): Resetting =>
  miss(held, true, arrival) ?? { ...held, scouting: false, sinceScout: [] }

/** The server refused a call because this quota is spent. Its `Retry-After` outranks its reset. */
export const exhausted = (
  held: Resetting,
  quota: Remainder,
  retryAfterMs: number | undefined,
  { sent, now }: Arrival
): Resetting => ({
  ...held,
  // Unless it was the scout, we had seen room for it, so somebody else has taken that.
  seenPerMs: paceAfter(held, sent.serial > held.openerSerial ? sent.cost : 0, now),
  slackMs: quota.resetInMs === 0 ? ROUNDING_MS : held.slackMs,
  ...(retryAfterMs ? { resetAt: now + retryAfterMs, resetIsGuess: false } : undefined)
})

export const depart = (held: Resetting, cost: number, now: number): Resetting => ({
  ...held,
  expected: held.expected - cost,
  scouting: held.scouting || now + EPSILON >= held.resetAt
})

export const readyAt = (
  held: Resetting,
  reserve: number,
  demand: Demand,
  load: Load,
  now: number
): number => {
  const weight = held.weight ?? 1
  if (now + EPSILON >= held.resetAt) {
    const blocked =
      held.scouting || held.expected < 0 || (load.cost + demand.cost) * weight > held.capacity
    return blocked && load.calls > 0 ? AFTER_A_CALL : AT_ONCE
  }
  const blindMs = now - held.readAt + 1.5 * held.roundTripMs
  const spare = headroom(Math.max(held.seenPerMs, held.impliedPerMs), blindMs, held.capacity)
  const kept = held.weight === undefined ? Math.min(reserve, held.capacity - 1) : 0
  const short = (demand.ahead + demand.cost) * weight - (held.remaining - kept - spare)
  // A window spent over several round trips gives an unseen neighbour time to take its last place.
  // So that place waits for the answers in flight, which show whether it is still there.
  const isDrawnOut = held.readAt - held.openedAt > 1.5 * held.roundTripMs
  const lastPlace = isDrawnOut && spare === 0 && load.calls > 0 && held.weight === undefined ? 1 : 0
  if (short + load.cost * weight + lastPlace <= 0) return AT_ONCE
  // The calls in flight may be in the remainder already: their answers will tell.
  if (short <= 0) return AFTER_A_CALL
  const laterWindows = demand.ahead === 0 ? 0 : Math.ceil(short / (held.capacity - kept)) - 1
  return held.resetAt + laterWindows * (held.windowMs ?? 0)
}
