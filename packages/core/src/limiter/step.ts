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
import type { Arrival, Departure, Reading } from "./model.js"
import * as pause from "./pause.js"
import { addLoad, draft, type KeyState } from "./state.js"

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
  if (meters === state.declared && concurrency === state.declaredConcurrency) return state
  const next = draft(state)
  next.declared = meters
  next.declaredConcurrency = concurrency
  return next
}

/** The record of a call that leaves now. */
export const departureOf = (state: KeyState, cost: number, now: number): Departure => ({
  cost,
  at: now,
  serial: state.departures + 1,
  answersBefore: state.answers,
  level: state.load.calls + 1
})

/** Lets a call leave. `decide` says when that is allowed. */
export const depart = (
  policy: Policy,
  state: KeyState,
  sent: Departure,
  reports: boolean
): KeyState => {
  const { load } = state
  const { cost, serial, at: now } = sent
  const next = draft(state)
  next.load = addLoad(load, 1, 1, cost)
  next.departures = serial
  next.declared = declared.depart(state.declared, sent, now)
  next.announced = announced.depart(state.announced, cost, load, now)
  if (policy.learn && reports) {
    next.learned = learner.depart(state.learned ?? learner.initial(now), sent, load)
  }
  return next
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

const pauseAfter = (
  state: KeyState,
  reading: Reading,
  suspectsRate: boolean,
  arrival: Arrival
): pause.Pause | undefined => {
  if (reading.rejected || reading.retryAfterMs || suspectsRate) {
    const intervalMs = state.learned?.rate && rate.intervalMs(state.learned.rate)
    return pause.extend(state.pause, reading.retryAfterMs, intervalMs && 2 * intervalMs, arrival)
  }
  return reading.status < 500 ? pause.afterSuccess(state.pause, arrival) : state.pause
}

const answered = (state: KeyState, sent: Departure, reading: Reading, now: number): KeyState => {
  const arrival = arrivalOf(state, sent, 0, now)
  const hidden = !(reading.rejected && announced.explainsRejection(reading))
  const lesson = state.learned && hidden ? learner.read(state.learned, reading, arrival) : undefined
  const next = draft(state)
  next.load = arrival.load
  next.answers = state.answers + 1
  next.declared = declared.answer(state.declared, sent, now)
  next.announced = announced.read(state.announced, reading, arrival, declaredWindow(state.declared))
  next.announcedConcurrency = announced.concurrencyIn(reading) ?? state.announcedConcurrency
  next.learned = lesson?.learned ?? state.learned
  next.pause = pauseAfter(next, reading, lesson?.backOff ?? false, arrival)
  // A gateway's error or a refused token shows nothing of the quota.
  const useful = reading.quotas.length > 0 || (reading.status < 500 && reading.status !== 401)
  if (next.pause !== undefined) next.heardAt = undefined
  else if (useful) next.heardAt = now
  return next
}

const ended = (state: KeyState, sent: Departure, wasAnswered: boolean, now: number): KeyState => {
  const next = draft(state)
  if (wasAnswered) {
    next.load = addLoad(state.load, -1, 0, 0)
  } else {
    const arrival = arrivalOf(state, sent, -1, now)
    next.load = arrival.load
    next.declared = declared.answer(state.declared, sent, now)
    next.announced = announced.unanswered(state.announced, arrival)
  }
  next.declared = declared.release(next.declared, sent, now)
  return next
}

export const step = (state: KeyState, event: Event, now: number): KeyState => {
  switch (event._tag) {
    case "Answered":
      return answered(state, event.sent, event.reading, now)
    case "Ended":
      return ended(state, event.sent, event.answered, now)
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
