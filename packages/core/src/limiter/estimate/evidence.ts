/**
 * What answers have shown, in the one form that announced and hidden limits share.
 */
import { flyingBy, type View, viewBack } from "./calls/counts.js"
import * as timeline from "./calls/timeline.js"
import {
  type Calls,
  countedBy,
  jitterMs,
  LONGEST_DELAY_MS,
  leadMs,
  type Traffic
} from "./calls/traffic.js"
import type { CountedCall, ResetSpan } from "./meters.js"

/** An answer that told more than that its call was accepted. */
export interface Note {
  readonly cost: number
  readonly sentAt: number
  readonly answeredAt: number
  readonly refusal?: Refusal | undefined
  readonly remaining?: number | undefined
  readonly reset?: WrittenReset | undefined
}

/** A reset as an answer gave it. */
export interface WrittenReset {
  /** The least and the most time to it, given its rounding. */
  readonly leastMs: number
  readonly mostMs: number
  /** It runs from the answer's arrival, and not from when the call was counted. */
  readonly isAbsolute: boolean
}

export interface Refusal {
  /** A 500 comes from a cap, if from any limit. A 503 may come from any. */
  readonly status: "rejected" | "unavailable" | "failed"
  /** Whether it began a streak, or its call left before or after the streak's first was known. */
  readonly place: "first" | "along" | "again"
  /** No call has been accepted since the last refusal. */
  readonly isInARow: boolean
  /** A `Retry-After` that differs from the last. One that never changes says nothing of the meter. */
  readonly waitMs?: number | undefined
  /** The calls under way with this one, and the most that had been accepted together. */
  readonly company: number
  readonly widest: number
}

/** What a candidate is weighed by. */
export type Evidence =
  | { readonly type: "accepted" | "refused"; readonly call: CountedCall; readonly view: View }
  | { readonly type: "widened"; readonly calls: number }
  | Noted

/** A note, set against the calls before it. */
export interface Noted {
  readonly type: "noted"
  readonly call: CountedCall
  readonly view: View
  readonly refusal: Refusal | undefined
  readonly remaining: number | undefined
  readonly reset: ResetSpan | undefined
  /** The cost of answered calls that may have been counted after this one. */
  readonly overtaken: number
  readonly jitterMs: number
}

/** What all evidence on a limit is set against. */
export interface Setting {
  readonly traffic: Traffic
  readonly costInFlight: number
  /** The capacity, if answers state it. */
  readonly limit: number | undefined
}

/** The cost of other accepted calls that were answered while this one may not yet have been counted. */
export const overtakenBy = (
  traffic: Traffic,
  { sentAt, answeredAt, cost, refusal }: Note
): number => {
  const { answered } = traffic.accepted
  const during =
    timeline.until(answered, answeredAt) - timeline.until(answered, sentAt + leadMs(traffic) - 1e-3)
  return Math.max(0, during - (refusal ? 0 : cost))
}

/** Timers and clocks blur every time by about this much. */
const TICK_MS = 2

export const noted = (note: Note, { traffic, costInFlight, limit }: Setting): Noted => {
  const { cost, sentAt, answeredAt, refusal, remaining, reset } = note
  const latest = countedBy(sentAt, answeredAt, leadMs(traffic))
  return {
    type: "noted",
    call: { cost, earliest: sentAt, latest },
    view: viewBack(traffic, answeredAt, latest, flyingBy(traffic, costInFlight, latest)),
    refusal,
    remaining,
    reset: reset && {
      earliest: sentAt + reset.leastMs,
      latest: (reset.isAbsolute ? answeredAt : latest) + reset.mostMs,
      aboveMs: reset.isAbsolute ? 0 : reset.leastMs,
      used: limit === undefined || remaining === undefined ? undefined : limit - remaining
    },
    overtaken: overtakenBy(traffic, note),
    jitterMs: jitterMs(traffic) + TICK_MS
  }
}

const counted = (
  type: "accepted" | "refused",
  traffic: Traffic,
  cost: number,
  earliest: number,
  answeredAt: number
): Evidence => {
  const latest = Math.max(earliest, answeredAt - leadMs(traffic))
  return { type, call: { cost, earliest, latest }, view: viewBack(traffic, answeredAt, latest, 0) }
}

/** The answer that has just come. It stands for the oldest call in flight, so that times stay in order. */
export const justCounted = (
  traffic: Traffic,
  { cost, sentAt, answeredAt }: Note,
  isRefused: boolean
): Evidence => {
  const oldest = Math.max(traffic.flying[0]?.[0] ?? sentAt, sentAt - LONGEST_DELAY_MS)
  const countedAt = Math.min(answeredAt, sentAt + traffic.fastestMs + LONGEST_DELAY_MS)
  return counted(
    isRefused ? "refused" : "accepted",
    traffic,
    cost,
    Math.min(sentAt, oldest),
    countedAt
  )
}

type Timed = readonly [answeredAt: number, evidence: Evidence]

const entries = (
  type: "accepted" | "refused",
  traffic: Traffic,
  { sent, answered }: Calls
): Array<Timed> =>
  answered.times.map((answeredAt, index) => {
    const before = answered.totals[index - 1] ?? 0
    const cost = (answered.totals[index] as number) - before
    const earliest = timeline.passedAt(sent, before + 1e-9) ?? answeredAt
    return [answeredAt, counted(type, traffic, cost, earliest, answeredAt)]
  })

const widenedTo = (calls: number): Evidence => ({ type: "widened", calls })

/** All that is remembered, in the order in which it came. */
export const history = (notes: ReadonlyArray<Note>, setting: Setting): ReadonlyArray<Evidence> => {
  const { traffic } = setting
  const timed: Array<Timed> = [
    ...entries("accepted", traffic, traffic.accepted),
    ...entries("refused", traffic, traffic.refused),
    ...notes.flatMap(
      (note): Array<Timed> => [
        ...(note.refusal ? [[note.answeredAt, widenedTo(note.refusal.widest)] as const] : []),
        [note.answeredAt, noted(note, setting)]
      ]
    )
  ]
  const inOrder = timed.sort((a, b) => a[0] - b[0]).map(([, evidence]) => evidence)
  return [...inOrder, widenedTo(traffic.widest)]
}

const MOST_NOTES = 32

/** Adds a note. To make room, the one goes that has the closest neighbours for its age. */
export const keep = (notes: ReadonlyArray<Note>, note: Note): ReadonlyArray<Note> => {
  const all = [...notes, note]
  if (all.length <= MOST_NOTES) return all
  const timeOf = (index: number): number => (all[index] as Note).answeredAt
  let dropped = 0
  // The oldest goes once it is no further back than the rest.
  let leastLoss = 0.25
  for (let index = 1; index < MOST_NOTES; index++) {
    const gapMs = timeOf(index + 1) - timeOf(index - 1)
    const worth = (all[index] as Note).refusal?.place === "first" ? 1 : 0
    const loss = Math.max(0.2 * worth, gapMs / (note.answeredAt - timeOf(index - 1) + 1))
    if (loss < leastLoss) [dropped, leastLoss] = [index, loss]
  }
  all.splice(dropped, 1)
  return all
}
