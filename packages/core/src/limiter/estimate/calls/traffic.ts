/**
 * Our own calls to one key, which is all that a server's meter is known to have counted.
 *
 * Times are times of departure: a call "counted at t" was counted like one that left at t and met no
 * delay. So a call is counted between its departure and its answer less the fastest round trip, and
 * a steady latency, however long, costs no quota.
 */
import { SECOND } from "../../millis.js"
import type { Departure } from "../../model.js"
import * as timeline from "./timeline.js"

/** The same calls twice: by when they left, and by when they were answered. */
export interface Calls {
  readonly sent: timeline.Timeline
  readonly answered: timeline.Timeline
}

export interface Traffic {
  readonly accepted: Calls
  readonly refused: Calls
  /** The newest calls that have no answer yet, oldest first. */
  readonly flying: ReadonlyArray<readonly [at: number, cost: number]>
  /** The most calls that were under way together and accepted, since the last refusal. */
  readonly widest: number
  readonly roundTrips: number
  readonly fastestMs: number
  readonly usualMs: number
}

const NO_CALLS: Calls = { sent: timeline.EMPTY, answered: timeline.EMPTY }

export const NONE: Traffic = {
  accepted: NO_CALLS,
  refused: NO_CALLS,
  flying: [],
  widest: 1,
  roundTrips: 0,
  fastestMs: 0,
  usualMs: 0
}

const MOST_FLYING = 128
const MOST_REFUSED = 48

/** A call that is slower than the fastest by more than this is being worked on, and was counted. */
export const LONGEST_DELAY_MS = 2 * SECOND

/** How many round trips the usual one is averaged over. */
const USUAL_OF = 16

/** How finely past calls are kept: in how many entries, and up to which age all matter alike. */
export interface Detail {
  readonly entries: number
  readonly horizonMs: number
  /** Calls this close share an entry. */
  readonly tickMs?: number
}

const record = (calls: Calls, sent: Departure, answeredAt: number, detail: Detail): Calls => {
  const { tickMs } = detail
  const add = (
    before: timeline.Timeline,
    at: number,
    towards: "earlier" | "later"
  ): timeline.Timeline => {
    const added = timeline.add(before, at, sent.cost)
    return added.times.length > detail.entries
      ? timeline.thin(added, towards, detail.horizonMs)
      : added
  }
  return {
    sent: add(calls.sent, tickMs ? Math.floor(sent.at / tickMs) * tickMs : sent.at, "earlier"),
    answered: add(
      calls.answered,
      tickMs ? Math.ceil(answeredAt / tickMs) * tickMs : answeredAt,
      "later"
    )
  }
}

const withFlying = (traffic: Traffic, flying: Traffic["flying"]): Traffic => ({
  accepted: traffic.accepted,
  refused: traffic.refused,
  flying,
  widest: traffic.widest,
  roundTrips: traffic.roundTrips,
  fastestMs: traffic.fastestMs,
  usualMs: traffic.usualMs
})

export const depart = (traffic: Traffic, { at, cost }: Departure): Traffic => {
  const flying = traffic.flying.slice(1 - MOST_FLYING)
  flying.push([at, cost])
  return withFlying(traffic, flying)
}

/** Takes a call out of flight. `calls` are those left, which clears a dead process's too. */
export const forget = (traffic: Traffic, sent: Departure, calls: number): Traffic => {
  const others = traffic.flying.slice()
  const index = others.findIndex((call) => call[0] === sent.at && call[1] === sent.cost)
  if (index >= 0) others.splice(index, 1)
  return withFlying(traffic, others.length > calls ? others.slice(others.length - calls) : others)
}

/** How many of the calls under way with this one have been refused, and so took no slot. */
export const refusedBeside = (traffic: Traffic, sent: Departure): number =>
  Math.round(timeline.after(traffic.refused.answered, sent.at) / (sent.cost || 1))

/** What became of a call. An `"unknown"` one may have been counted, and shows no round trip. */
export type Fate = "accepted" | "refused" | "unknown"

export const land = (
  traffic: Traffic,
  sent: Departure,
  fate: Fate,
  now: number,
  detail: Detail
): Traffic => {
  const { accepted, refused, flying, widest, fastestMs, usualMs } = traffic
  const tookMs = now - sent.at
  const answeredAt = (fastest: number): number =>
    Math.min(now, sent.at + fastest + LONGEST_DELAY_MS)
  if (fate === "refused") {
    const few = { ...detail, entries: MOST_REFUSED }
    return { ...traffic, refused: record(refused, sent, answeredAt(fastestMs), few), widest: 1 }
  }
  if (fate === "unknown") {
    return { ...traffic, accepted: record(accepted, sent, answeredAt(fastestMs), detail) }
  }
  const roundTrips = traffic.roundTrips + 1
  const fastest = roundTrips === 1 ? tookMs : Math.min(tookMs, fastestMs)
  return {
    accepted: record(accepted, sent, answeredAt(fastest), detail),
    refused,
    flying,
    widest: refusedBeside(traffic, sent) > 0 ? widest : Math.max(widest, sent.level),
    roundTrips,
    fastestMs: fastest,
    usualMs: usualMs + (tookMs - usualMs) / Math.min(roundTrips, USUAL_OF)
  }
}

/** How much longer than the fastest a round trip usually takes. */
export const jitterMs = ({ usualMs, fastestMs }: Traffic): number =>
  Math.max(0, usualMs - fastestMs)

/** What to take off a time of answer. The fewer the round trips, the likelier a faster one. */
export const leadMs = (traffic: Traffic): number => {
  const { fastestMs, roundTrips } = traffic
  if (roundTrips === 0) return 0
  const doubtMs = fastestMs / roundTrips ** 2 + (2 * jitterMs(traffic)) / Math.sqrt(roundTrips)
  return Math.max(0, fastestMs - doubtMs)
}

/** The latest that a call can have been counted. */
export const countedBy = (sentAt: number, answeredAt: number, leadMs: number): number =>
  Math.max(sentAt, Math.min(answeredAt - leadMs, sentAt + LONGEST_DELAY_MS))
