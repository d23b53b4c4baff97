/**
 * What evidence does to one candidate: it narrows the capacities, and takes from the weight what the
 * candidate held unlikely.
 */
import { SECOND } from "../millis.js"
import type { Counts } from "./calls/counts.js"
import {
  type Candidate,
  countsFor,
  draft,
  has,
  QUIRKS,
  refillMs,
  shareOf,
  UNBOUNDED,
  wholeCalls
} from "./candidate.js"
import type { Evidence, Noted, Refusal } from "./evidence.js"
import { type CountedCall, type Draft, rules } from "./meters.js"
import { isUsual } from "./priors.js"

type Weighed = Draft<Candidate>

// What is left of a weight, after an answer that needs one of these to explain it.
const LIMIT_ROSE = 0.005
const LIMIT_FELL = 0.03
const CAP_IS_SOFT = 0.2
const OTHER_CAUSE = 1e-4
const SERVER_BANS = 0.03
const BAN_GOES_ON = 0.6
const WAIT_IS_FIXED = 0.1
const WAIT_IS_WRONG = 0.01
const START_IS_LOST = 0.3

/** A quirk costs most when it first shows. */
const ODD_RESETS = [0.05, 0.3] as const
const OTHERS_SPEND = [0.05, 0.7] as const

/** Others are the less likely, the more of the limit they would have to spend between two answers. */
const OTHERS_STEEPNESS = 6

/** An outage refuses call after call. */
const OUTAGE_GOES_ON = { along: 0.5, again: 0.3 }

const showQuirk = (
  candidate: Weighed,
  quirk: number,
  [first, later]: readonly [number, number]
): void => {
  candidate.weight *= has(candidate, quirk) ? later : first
  candidate.quirks |= quirk
}

const narrow = (candidate: Weighed, least: number, most: number): void => {
  candidate.weight *= shareOf(candidate, least, most)
  // A refusal fixes the capacity. What range is left comes from doubt about the timing.
  if (candidate.mostCapacity === UNBOUNDED && most < UNBOUNDED) candidate.weight /= most - least + 1
  candidate.leastCapacity = least
  candidate.mostCapacity = most
}

const raise = (candidate: Weighed, calls: number, odds: number): void => {
  candidate.weight *= odds
  candidate.leastCapacity = calls
  candidate.mostCapacity = UNBOUNDED
}

/** So much was accepted at once. */
const atLeast = (candidate: Weighed, calls: number): void => {
  if (calls <= candidate.leastCapacity) return
  if (calls <= candidate.mostCapacity) narrow(candidate, calls, candidate.mostCapacity)
  else raise(candidate, calls, LIMIT_ROSE)
}

/** A call was refused, which would have fitted any capacity above this. */
const atMost = (
  candidate: Weighed,
  calls: number,
  blur: number,
  { place, isInARow }: Refusal
): void => {
  const { leastCapacity, mostCapacity } = candidate
  if (calls >= leastCapacity) narrow(candidate, leastCapacity, Math.min(calls, mostCapacity))
  else if (isInARow)
    showQuirk(candidate, QUIRKS.bans, [SERVER_BANS, place === "again" ? BAN_GOES_ON : 1])
  else if (calls < 1) candidate.weight *= OTHER_CAUSE
  else lower(candidate, calls, blur)
}

/** Less was refused than had been accepted: the limit fell, or the timing is a little off. */
const lower = (candidate: Weighed, calls: number, blur: number): void => {
  const { leastCapacity, mostCapacity } = candidate
  const miss = leastCapacity - calls
  const isNear = miss <= 1 + leastCapacity / 20
  const odds = LIMIT_FELL / (isNear ? 1 : leastCapacity)
  // A capacity that no refusal had fixed is fixed by this one.
  candidate.weight *=
    odds * (mostCapacity === UNBOUNDED ? shareOf(candidate, leastCapacity, leastCapacity) : 1)
  candidate.leastCapacity = Math.ceil(calls - Math.max(0, Math.min(blur, calls / 4)))
  candidate.mostCapacity = calls
}

/** The server said what remains, which gives the capacity that is left for our calls. */
const between = (
  candidate: Weighed,
  least: number,
  most: number,
  limit: number | undefined
): boolean => {
  const { leastCapacity, mostCapacity } = candidate
  if (least <= mostCapacity && most >= leastCapacity) {
    narrow(candidate, Math.max(least, leastCapacity), Math.min(most, mostCapacity))
    return true
  }
  const nearest = Math.max(1, least > mostCapacity ? least : most)
  const whole = limit ?? Math.max(nearest, leastCapacity)
  const miss = Math.max(nearest - mostCapacity, leastCapacity - nearest, 1) / whole
  showQuirk(candidate, QUIRKS.isShared, OTHERS_SPEND)
  candidate.weight *=
    Math.exp(-OTHERS_STEEPNESS * Math.min(1, miss)) * (nearest > whole ? LIMIT_ROSE : 1)
  // A bucket's level takes up the difference.
  if (candidate.kind !== "bucket" || limit === undefined)
    candidate.leastCapacity = candidate.mostCapacity = nearest
  return false
}

/** Sets a bucket's level by the room that it had, so that errors in its rate do not add up. */
const pin = (bucket: Weighed, note: Noted, counts: Counts, isConsistent: boolean): void => {
  const { call, refusal, remaining = 0, overtaken } = note
  const least = bucket.leastCapacity - (refusal ? call.cost : remaining + 1) - counts.pending
  const earliest = call.earliest + least * bucket.shortestMs
  bucket.earliest = isConsistent ? Math.max(bucket.earliest, earliest) : earliest
  if (refusal && isConsistent) return
  const latest = call.latest + (bucket.mostCapacity - remaining + overtaken) * bucket.longestMs
  bucket.latest = isConsistent ? Math.min(bucket.latest, latest) : latest
}

/** Whether the meter has room when `Retry-After` ends, and none a second before. */
const namesWait = (
  candidate: Candidate,
  waitMs: number,
  call: CountedCall,
  counts: Counts
): boolean => {
  const { least, most } = rules[candidate.kind]
  const needs = (level: number): number => wholeCalls(level + call.cost)
  return (
    needs(least(candidate, call.latest + waitMs, counts)) <= candidate.mostCapacity &&
    (waitMs <= SECOND ||
      needs(most(candidate, call.earliest + waitMs - SECOND, counts)) > candidate.leastCapacity)
  )
}

const oddsOfWait = (
  candidate: Candidate,
  waitMs: number,
  call: CountedCall,
  counts: Counts
): number => {
  if (waitMs === candidate.longestMs || namesWait(candidate, waitMs, call, counts)) return 1
  if (has(candidate, QUIRKS.bans)) return WAIT_IS_FIXED
  return isUsual(waitMs) ? WAIT_IS_FIXED : WAIT_IS_WRONG
}

/** The most that the meter can have read, with this call. */
const highestWith = (candidate: Candidate, { call, refusal }: Noted, counts: Counts): number => {
  const level = rules[candidate.kind].most(candidate, call.earliest, counts)
  if (refusal && !has(candidate, QUIRKS.countsRefused)) return level + call.cost
  // In a bucket that was surely full, the doubt about this call's own time is no level.
  const wasFull =
    candidate.kind === "bucket" && counts.pending === 0 && candidate.freshFrom <= call.earliest
  return wasFull ? call.cost : level
}

const weighRate = (candidate: Weighed, note: Noted, limit: number | undefined): void => {
  const { call, refusal, remaining, reset, overtaken } = note
  const { kind, longestMs } = candidate
  const { least, announces } = rules[kind]
  const counts = countsFor(candidate, note.view)
  const outlastsWindow = reset !== undefined && kind !== "bucket" && reset.aboveMs >= longestMs
  const isResetOdd =
    reset !== undefined &&
    !refusal &&
    (outlastsWindow || !announces(candidate, reset, call, counts))
  const highest = highestWith(candidate, note, counts)
  const lowest = least(candidate, call.latest, counts)
  let isConsistent = true
  if (remaining !== undefined) {
    const from = refusal ? 1 : wholeCalls(lowest + Math.max(0, remaining - overtaken))
    isConsistent = between(candidate, from, wholeCalls(highest + (refusal ? -1 : remaining)), limit)
  } else if (refusal) {
    atMost(candidate, wholeCalls(highest - 1), highest - call.cost - lowest, refusal)
  }
  // Where calls set the timing, those of others may have.
  const mayBeTheirs =
    has(candidate, QUIRKS.isShared) && (kind === "opened" || kind === "moving") && !outlastsWindow
  if (isResetOdd && !(mayBeTheirs && reset.earliest <= call.latest + longestMs)) {
    showQuirk(candidate, QUIRKS.oddResets, ODD_RESETS)
  }
  // A meter that fills and empties within the jitter could explain any refusal, or any remainder.
  if (refusal || (reset?.used ?? 2) > 1) {
    candidate.weight /= 1 + (note.jitterMs / refillMs(candidate)) ** 2
  }
  if (kind === "bucket" && !(refusal?.isInARow && has(candidate, QUIRKS.bans))) {
    pin(candidate, note, counts, isConsistent)
  }
  if (refusal?.waitMs) candidate.weight *= oddsOfWait(candidate, refusal.waitMs, call, counts)
}

/** Its period is the number of calls for each failure. */
const weighChance = (chance: Weighed, { status, place, isInARow }: Refusal): void => {
  const isOutage = isInARow && status !== "rejected"
  chance.weight *= isOutage
    ? OUTAGE_GOES_ON[place === "along" ? place : "again"]
    : 1 / chance.longestMs
}

const widenCap = (cap: Weighed, calls: number): void => {
  cap.latest = Math.max(cap.latest, calls)
  if (calls <= cap.mostCapacity) atLeast(cap, calls)
  else raise(cap, calls, CAP_IS_SOFT)
}

/**
 * A call holds a server's slot for only part of its round trip, so more than the cap may pass now
 * and then. The cap that counts is the number that is never refused.
 */
const weighCap = (cap: Weighed, { company, waitMs }: Refusal): void => {
  const { leastCapacity, mostCapacity } = cap
  const calls = company - 1
  if (waitMs && !isUsual(waitMs)) cap.weight *= WAIT_IS_WRONG
  if (calls < Math.max(1, cap.latest / 2.5)) {
    cap.weight *= OTHER_CAUSE
  } else if (calls < mostCapacity) {
    const nearest = Math.max(calls, leastCapacity)
    cap.weight *= shareOf(cap, nearest, nearest) * (nearest > calls ? CAP_IS_SOFT : 1)
    cap.leastCapacity = cap.mostCapacity = calls
  }
}

const weighNote = (candidate: Weighed, note: Noted, limit: number | undefined): void => {
  const { refusal } = note
  if (refusal && candidate.kind === "chance") weighChance(candidate, refusal)
  else if (refusal && candidate.kind === "cap") weighCap(candidate, refusal)
  else if (refusal?.status === "failed") candidate.weight *= OTHER_CAUSE
  else weighRate(candidate, note, limit)
}

const weighAccepted = (
  candidate: Weighed,
  call: CountedCall,
  counts: Counts,
  isStated: boolean
): void => {
  const { kind } = candidate
  if (kind === "chance") {
    if (call.latest > candidate.freshFrom)
      candidate.weight *= (1 - 1 / candidate.longestMs) ** Math.min(call.cost, 10)
    return
  }
  const { count, least } = rules[kind]
  const openedBy = candidate.latest
  count?.(candidate, call, counts)
  // A window whose start is lost could explain any traffic.
  const isLost = candidate.latest - counts.leadMs - candidate.earliest > candidate.longestMs / 2
  if (kind === "opened" && candidate.latest !== openedBy && isLost)
    candidate.weight *= START_IS_LOST
  if (isStated) return
  atLeast(candidate, wholeCalls(least(candidate, call.latest, counts)))
  if (kind === "bucket") {
    candidate.latest = Math.min(
      candidate.latest,
      call.latest + candidate.mostCapacity * candidate.longestMs
    )
  }
}

/** The candidate after some evidence. `limit` is the capacity, if answers state it. */
export const weigh = (
  before: Candidate,
  evidence: ReadonlyArray<Evidence>,
  limit: number | undefined,
  negligible = 0
): Candidate => {
  const candidate = draft(before)
  const { count } = rules[candidate.kind]
  for (const piece of evidence) {
    if (candidate.weight < negligible) break
    if (piece.type === "accepted") {
      weighAccepted(candidate, piece.call, countsFor(candidate, piece.view), limit !== undefined)
    } else if (piece.type === "noted") {
      weighNote(candidate, piece, limit)
    } else if (piece.type === "widened") {
      if (candidate.kind === "cap") widenCap(candidate, piece.calls)
    } else if (has(candidate, QUIRKS.countsRefused)) {
      count?.(candidate, piece.call, piece.view.ofAll)
    }
  }
  if (candidate.weight < negligible) candidate.weight = 0
  return candidate
}
