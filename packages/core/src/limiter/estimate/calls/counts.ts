/**
 * How many of our calls a meter can have counted since some time: surely, and perhaps.
 */
import * as timeline from "./timeline.js"
import { type Calls, LONGEST_DELAY_MS, leadMs, type Traffic } from "./traffic.js"

/** Absorbs floating-point error in sums of times. */
export const INSTANT_MS = 1e-3

/** The calls up to one moment. */
export class Counts {
  constructor(
    private readonly accepted: Calls,
    /** For a meter that counts these too. */
    private readonly refused: Calls | undefined,
    /** Calls in flight, by the latest that they are counted. */
    readonly flying: timeline.Timeline,
    readonly leadMs: number,
    /** The cost of all calls that are answered by this moment. */
    private readonly answered: number,
    /** The cost of those that have left, and are not. */
    readonly pending: number
  ) {}

  /** The cost that was surely counted at or after `time`. */
  surelySince(time: number): number {
    const refused = this.refused ? timeline.until(this.refused.sent, time - INSTANT_MS) : 0
    return Math.max(
      0,
      this.answered - timeline.until(this.accepted.sent, time - INSTANT_MS) - refused
    )
  }

  /** The cost that may have been counted after `time`. */
  perhapsAfter(time: number): number {
    const answeredBy = time + this.leadMs + INSTANT_MS
    const before =
      timeline.until(this.accepted.answered, answeredBy) +
      (this.refused ? timeline.until(this.refused.answered, answeredBy) : 0) +
      timeline.until(this.flying, time + INSTANT_MS)
    return Math.max(0, this.answered + this.pending - before)
  }

  /** The earliest that a call can have been counted, of those that may have been from `time` on. */
  firstFrom(time: number): number {
    const before = timeline.until(this.accepted.answered, time + this.leadMs - INSTANT_MS)
    return Math.max(time, timeline.passedAt(this.accepted.sent, before + 1e-9) ?? time)
  }
}

/** The counts for both kinds of server. */
export interface View {
  readonly ofAccepted: Counts
  readonly ofAll: Counts
}

/** The cost of the calls in flight that left by `time`, with those too old to be listed. */
export const flyingBy = ({ flying }: Traffic, costInFlight: number, time: number): number => {
  let cost = costInFlight
  for (const [at, each] of flying) if (at > time) cost -= each
  return Math.max(0, cost)
}

/** As of an answer, to a call that was counted by `countedBy`. Calls that left later played no part. */
export const viewBack = (
  traffic: Traffic,
  answeredAt: number,
  countedBy: number,
  flyingCost: number
): View => {
  const { accepted, refused } = traffic
  const lead = leadMs(traffic)
  const [good, bad] = [accepted, refused].map(({ sent, answered }) => {
    const landed = timeline.until(answered, answeredAt + INSTANT_MS)
    return { landed, pending: Math.max(0, timeline.until(sent, countedBy + INSTANT_MS) - landed) }
  }) as [Part, Part]
  const pending = good.pending + flyingCost
  return {
    ofAccepted: new Counts(accepted, undefined, timeline.EMPTY, lead, good.landed, pending),
    ofAll: new Counts(
      accepted,
      refused,
      timeline.EMPTY,
      lead,
      good.landed + bad.landed,
      pending + bad.pending
    )
  }
}

interface Part {
  readonly landed: number
  readonly pending: number
}

/** For the next call. Calls in flight are taken to meet the usual delay, unless they are late already. */
export const viewAhead = (
  traffic: Traffic,
  costInFlight: number,
  now: number,
  marginMs: number
): View => {
  const { accepted, refused, usualMs } = traffic
  const lead = Math.max(0, leadMs(traffic) - marginMs)
  const times: Array<number> = []
  const totals: Array<number> = []
  let total = flyingBy(traffic, costInFlight, Number.NEGATIVE_INFINITY)
  for (const [at, cost] of traffic.flying) {
    total += cost
    times.push(Math.min(Math.max(at + usualMs, now) - lead, at + LONGEST_DELAY_MS))
    totals.push(total)
  }
  const flying = { times, totals }
  const landed = timeline.total(accepted.answered)
  return {
    ofAccepted: new Counts(accepted, undefined, flying, lead, landed, total),
    ofAll: new Counts(
      accepted,
      refused,
      flying,
      lead,
      landed + timeline.total(refused.answered),
      total
    )
  }
}
