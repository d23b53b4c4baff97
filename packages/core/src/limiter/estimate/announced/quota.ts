/**
 * A quota that answers announce. What the server says remains can be spent at once; the estimate
 * says when there is more.
 */
import type { NamedQuota } from "../../headers/types.js"
import { SECOND } from "../../millis.js"
import type { Reading } from "../../model.js"
import { flyingBy } from "../calls/counts.js"
import * as timeline from "../calls/timeline.js"
import { countedBy, leadMs } from "../calls/traffic.js"
import type { Context } from "../context.js"
import { EMPTY, type Estimate, fit, isStale, shareThat, update } from "../estimate.js"
import { type Note, overtakenBy, type Setting } from "../evidence.js"
import { rules } from "../meters.js"
import { priorsFor } from "./candidates.js"
import * as neighbour from "./neighbour.js"
import { isEarlier, latestOf, type Remainder, remainderOf } from "./remainder.js"

export interface Announced {
  readonly id: string
  readonly limit?: number | undefined
  readonly windowMs?: number | undefined
  readonly remainder: Remainder
  /** What surely remains for calls that have yet to leave. */
  readonly credit: number
  /** Has no candidates while much remains, or for a quota of tokens or bytes. */
  readonly estimate: Estimate
  /** What one point of cost is thought to take from a quota of tokens or bytes. */
  readonly weight?: number | undefined
  readonly answers: number
  /** When it was first read, or last refused a call. */
  readonly since: number
  /** Added to each reset, once the server has shown that it rounds them down. */
  readonly slackMs: number
  /** One call is out to see what remains, and the rest wait for it. */
  readonly isRechecking: boolean
  readonly othersPerMs: number
  /** Others have spent some of it between two of our answers, and not only before our first call. */
  readonly isContended?: boolean | undefined
}

export const idOf = ({ name, unit, windowMs, limit }: NamedQuota): string =>
  `${name}/${unit ?? ""}/${windowMs ?? limit ?? ""}`

/** A declared limit's window replaces one that is only assumed: that of its size, or else the longest. */
const withWindow = (quota: NamedQuota, { declared }: Context): NamedQuota => {
  if (quota.windowKind !== "assumed" || declared.length === 0) return quota
  const sameSize = declared.filter(({ limit }) => limit === quota.limit)
  const windows = (sameSize.length > 0 ? sameSize : declared).map(({ windowMs }) => windowMs)
  return { ...quota, windowMs: Math.max(...windows) }
}

const CLOCK_ERROR_MS = 20

const noteOf = (
  quota: NamedQuota,
  isRefused: boolean,
  slackMs: number,
  { arrival }: Context
): Note => {
  const { remaining, resetInMs, resetStepMs = SECOND, resetIsAbsolute: isAbsolute = false } = quota
  // Where our clock is in doubt, an absolute time was set against `Date`, which is cut to the second.
  const clockErrorMs = (resetInMs ?? 0) % SECOND === 0 ? SECOND : CLOCK_ERROR_MS
  const blurMs = resetStepMs + (isAbsolute ? clockErrorMs : 0)
  return {
    cost: arrival.sent.cost,
    sentAt: arrival.sent.at,
    answeredAt: arrival.now,
    refusal: isRefused
      ? { status: "rejected", place: "first", isInARow: false, company: 1, widest: 1 }
      : undefined,
    remaining,
    reset:
      resetInMs === undefined
        ? undefined
        : { leastMs: resetInMs - blurMs, mostMs: resetInMs + slackMs, isAbsolute }
  }
}

const weightAfter = (
  old: Announced | undefined,
  { limit, remaining = 0 }: NamedQuota,
  cost: number
): number => {
  const took = (old?.remainder.remaining ?? limit ?? remaining) - remaining
  const each = took / Math.max(1, cost)
  if (old?.weight === undefined) return Math.max(1, each)
  return took > 0 ? (old.weight + each) / 2 : old.weight
}

/** For a policy that states no remainder: what our own calls have left of it. */
const unspent = ({ limit = 0, windowMs = 0 }: NamedQuota, { traffic, arrival }: Context): number =>
  Math.max(0, limit - timeline.after(traffic.accepted.answered, arrival.now - windowMs))

/** Whether the answers have shown that quota comes back before a reset. */
export const refillsEarly = (estimate: Estimate): boolean =>
  shareThat(estimate, ({ kind }) => rules[kind].isGradual === true) > 0.9

/** With more than half of a quota left, a fit only serves `status`, so it is rare. */
const isFitDue = (credit: number, limit: number | undefined, answers: number): boolean =>
  credit < Math.max(8, (limit ?? 0) / 2) ||
  (answers >= 4 && Number.isInteger(Math.log2(answers) / 2))

/** Takes in what an answer says of this quota. `isSpent`: it has too little left for the call. */
export const read = (
  old: Announced | undefined,
  written: NamedQuota,
  reading: Reading,
  isSpent: boolean,
  context: Context
): Announced => {
  const { traffic, arrival } = context
  const { sent, now, load } = arrival
  const quota = withWindow(written, context)
  const { limit, windowMs, resetInMs, resetStepMs = SECOND } = quota
  const isRefused = reading.rejected && isSpent
  // An absolute reset may have passed while the answer travelled.
  const wasDue = !quota.resetIsAbsolute || sent.at >= (old?.remainder.resetAt ?? Infinity)
  const slackMs = isRefused && resetInMs === 0 && wasDue ? resetStepMs : (old?.slackMs ?? 0)
  const note = noteOf(quota, isRefused, slackMs, context)
  const answers = (old?.answers ?? 0) + 1
  const weight = quota.unit === undefined ? undefined : weightAfter(old, quota, sent.cost)

  const stated = remainderOf(
    { ...quota, remaining: quota.remaining ?? unspent(quota, context) },
    slackMs,
    arrival
  )
  const promised =
    isRefused && reading.retryAfterMs
      ? { ...stated, resetFrom: now, resetAt: now + reading.retryAfterMs }
      : undefined
  const remainder =
    promised ??
    (old ? latestOf(old.remainder, stated, sent.at, refillsEarly(old.estimate)) : stated)

  const latest = countedBy(sent.at, now, leadMs(traffic))
  const least = stated.remaining - (load.cost + overtakenBy(traffic, note)) * (weight ?? 1)
  const most = stated.remaining - (load.cost - flyingBy(traffic, load.cost, latest)) * (weight ?? 1)
  const kept =
    old && isEarlier(stated, old.remainder) ? old.credit : Math.min(old?.credit ?? least, most)
  const credit = Math.max(least, kept)

  const isSameWindow =
    old !== undefined &&
    sent.at < old.remainder.resetAt &&
    !isEarlier(old.remainder, stated) &&
    !isEarlier(stated, old.remainder)
  const hasLost = isSameWindow && old.limit === limit && (isRefused || most < old.credit)

  const setting: Setting = { traffic, costInFlight: load.cost, limit }
  const hasChanged = old === undefined || old.limit !== limit || old.slackMs !== slackMs
  // A call that another limit refused says nothing sure of this one.
  const tells = quota.remaining !== undefined && (isRefused || !reading.rejected)
  let estimate = hasChanged ? EMPTY : old.estimate
  if (weight === undefined) {
    estimate = update(estimate, context.counted, tells ? note : undefined, setting)
    if (isStale(estimate) && isFitDue(credit, limit, answers)) {
      estimate = fit(estimate, priorsFor(quota, estimate, context), setting)
    }
  }
  const seen = {
    leader: estimate.candidates[0],
    limit,
    sinceLastMs: now - (old?.remainder.readAt ?? now),
    resetInMs: remainder.resetAt - now
  }
  return {
    id: idOf(written),
    limit,
    windowMs,
    remainder,
    credit,
    estimate,
    weight,
    answers,
    since: isRefused ? remainder.resetAt : (old?.since ?? now),
    slackMs,
    isRechecking: old?.isRechecking === true && load.calls > 0 && sent.serial < arrival.lastSerial,
    othersPerMs: neighbour.paceAfter(old?.othersPerMs ?? 0, seen),
    isContended: hasLost || old?.isContended
  }
}
