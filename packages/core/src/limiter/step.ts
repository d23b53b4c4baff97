/**
 * The limiter's core: pure steps from one state of a key to the next. No clock, fiber or I/O.
 */
import type { Limit } from "../Limit.js"
import * as announced from "./announced/quotas.js"
import type { Policy } from "./decide.js"
import * as declared from "./declared/meters.js"
import * as learner from "./hidden/learner.js"
import * as rate from "./hidden/rate.js"
import { MINUTE } from "./millis.js"
import type { Arrival, Demand, Departure, Reading } from "./model.js"
import * as pause from "./pause.js"
import { addLoad, type KeyState } from "./state.js"

/** What the user has declared. */
export interface Declaration {
  readonly limits: ReadonlyArray<Limit>
  readonly concurrency: number | undefined
}

/** Something that happened to a permit or a key. */
export type Event =
  | { readonly _tag: "Answered"; readonly sent: Departure; readonly reading: Reading }
  /** The call is over. If its answer was never reported, the server may still have counted it. */
  | { readonly _tag: "Ended"; readonly sent: Departure; readonly answered: boolean }
  /** The permit was never used. */
  | { readonly _tag: "Returned"; readonly sent: Departure }
  | { readonly _tag: "Drained" }

/** How long what a server has shown is kept once nobody calls it. */
const REMEMBER_MS = 10 * MINUTE

export const declare = (
  state: KeyState,
  { limits, concurrency }: Declaration,
  createdAt: number,
  now: number
): KeyState => {
  const meters = declared.align(state.declared, limits, createdAt, now)
  return meters === state.declared && concurrency === state.declaredConcurrency
    ? state
    : { ...state, declared: meters, declaredConcurrency: concurrency }
}

/** Lets a call leave. `decide` says when that is allowed. */
export const depart = (
  policy: Policy,
  state: KeyState,
  { cost, reports }: Demand,
  now: number
): readonly [KeyState, Departure] => {
  const { load } = state
  const serial = state.departures + 1
  const sent = { cost, at: now, serial, answersBefore: state.answers, level: load.calls + 1 }
  const next: KeyState = {
    ...state,
    load: addLoad(load, 1, 1, cost),
    departures: serial,
    declared: declared.depart(state.declared, cost, now),
    announced: announced.depart(state.announced, cost, load, now),
    learned:
      policy.learn && reports
        ? learner.depart(state.learned ?? learner.initial(now), sent, load)
        : state.learned
  }
  return [next, sent]
}

const arrivalOf = (state: KeyState, sent: Departure, slots: number, now: number): Arrival => ({
  sent,
  now,
  load: addLoad(state.load, slots, -1, -sent.cost),
  newest: sent.answersBefore === state.answers,
  lastSerial: state.departures
})

/** Prefers a declared limit of the announced size, then the longest. */
const declaredWindow =
  (meters: declared.Meters): announced.DeclaredWindow =>
  (announcedLimit) => {
    const windows = meters.flatMap(({ limit }) => ("windowMs" in limit ? [limit] : []))
    const sameSize = windows.filter(({ limit }) => limit === announcedLimit)
    const lengths = (sameSize.length > 0 ? sameSize : windows).map(({ windowMs }) => windowMs)
    return lengths.length > 0 ? Math.max(...lengths) : undefined
  }

const answered = (state: KeyState, reading: Reading, arrival: Arrival): KeyState => {
  const { sent, now } = arrival
  const hidden = !(reading.rejected && announced.explainsRejection(reading))
  const [learned, suspectsRate] =
    state.learned && hidden ? learner.read(state.learned, reading, arrival) : [state.learned, false]
  const backsOff = reading.rejected || suspectsRate || Boolean(reading.retryAfterMs)
  const interval = learned?.rate && rate.intervalMs(learned.rate)
  const paused = backsOff
    ? pause.extend(state.pause, reading.retryAfterMs, interval && 2 * interval, arrival)
    : reading.status < 500
      ? pause.afterSuccess(state.pause, arrival)
      : state.pause
  // A gateway's error or a refused token shows nothing of the quota.
  const useful = reading.quotas.length > 0 || (reading.status < 500 && reading.status !== 401)
  return {
    ...state,
    load: arrival.load,
    answers: state.answers + 1,
    declared: declared.answer(state.declared, sent, now),
    announced: announced.read(state.announced, reading, arrival, declaredWindow(state.declared)),
    announcedConcurrency: announced.concurrencyIn(reading) ?? state.announcedConcurrency,
    learned,
    pause: paused,
    heardAt: paused !== undefined ? undefined : useful ? now : state.heardAt
  }
}

const endedUnanswered = (state: KeyState, arrival: Arrival): KeyState => ({
  ...state,
  load: arrival.load,
  declared: declared.release(
    declared.answer(state.declared, arrival.sent, arrival.now),
    arrival.now
  ),
  announced: announced.unanswered(state.announced, arrival)
})

export const step = (state: KeyState, event: Event, now: number): KeyState => {
  switch (event._tag) {
    case "Answered":
      return answered(state, event.reading, arrivalOf(state, event.sent, 0, now))
    case "Ended":
      return event.answered
        ? {
            ...state,
            load: addLoad(state.load, -1, 0, 0),
            declared: declared.release(state.declared, now)
          }
        : endedUnanswered(state, arrivalOf(state, event.sent, -1, now))
    case "Returned":
      return { ...state, load: addLoad(state.load, -1, -1, -event.sent.cost) }
    case "Drained":
      return { ...state, declared: declared.drain(state.declared, state.load, now) }
  }
}

/** From when a key with no call under way can be forgotten without letting a limit be broken. */
export const idleAt = (state: KeyState): number => {
  const lastWord = state.pause?.until ?? state.heardAt
  return Math.max(
    lastWord === undefined ? 0 : lastWord + REMEMBER_MS + (state.learned?.window?.windowMs ?? 0),
    ...state.declared.map(declared.idleAt),
    ...state.announced.map(announced.idleAt)
  )
}
