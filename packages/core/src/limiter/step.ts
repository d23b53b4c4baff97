/**
 * The limiter's core: pure steps from one state of a key to the next. No clock, fiber or I/O.
 */
import type { Limit } from "../Limit.js"
import type { Policy } from "./decide.js"
import * as declared from "./declared/meters.js"
import { blamesRate } from "./estimate/hidden/limits.js"
import * as inference from "./estimate/inference.js"
import { MINUTE } from "./millis.js"
import type { Arrival, Departure, Reading } from "./model.js"
import * as pause from "./pause.js"
import { addLoad, draft, type KeyState } from "./state.js"
import * as width from "./width.js"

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
  | { readonly _tag: "Drained"; readonly agoMs: number }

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
  const known = state.inferred ?? (reports ? inference.NONE : undefined)
  next.inferred = known && inference.depart(known, sent, load)
  if (policy.learn && reports) next.width = width.depart(state.width ?? width.initial(now), sent)
  return next
}

const arrivalOf = (state: KeyState, sent: Departure, slots: number, now: number): Arrival => ({
  sent,
  now,
  load: addLoad(state.load, slots, -1, -sent.cost),
  lastSerial: state.departures
})

const declaredRates = (meters: declared.Meters): Array<{ limit: number; windowMs: number }> =>
  meters.flatMap(({ limit }) => ("windowMs" in limit ? [limit] : []))

const pauseAfter = (
  state: KeyState,
  known: inference.Inference,
  reading: Reading,
  arrival: Arrival
): pause.Pause | undefined => {
  const isLimited = reading.rejected || (reading.status === 503 && blamesRate(known.hidden))
  const hasReset = reading.quotas.some(({ remaining, resetInMs }) => remaining === 0 && resetInMs)
  if (isLimited)
    return pause.extend(
      state.pause,
      reading.retryAfterMs,
      hasReset || known.hidden.streak !== undefined,
      arrival
    )
  if (reading.retryAfterMs)
    return pause.extend(
      undefined,
      Math.max(reading.retryAfterMs, (state.pause?.until ?? 0) - arrival.now),
      true,
      arrival
    )
  return reading.status < 500 ? pause.afterSuccess(state.pause, arrival) : state.pause
}

const answered = (
  policy: Policy,
  state: KeyState,
  sent: Departure,
  reading: Reading,
  now: number
): KeyState => {
  const arrival = arrivalOf(state, sent, 0, now)
  const known = inference.read(
    state.inferred ?? inference.NONE,
    reading,
    arrival,
    declaredRates(state.declared),
    policy.learn
  )
  const next = draft(state)
  next.load = arrival.load
  next.declared = declared.answer(state.declared, sent, now)
  next.inferred = known
  next.announcedConcurrency = inference.concurrencyIn(reading) ?? state.announcedConcurrency
  if (state.width && !reading.rejected)
    next.width = (reading.status < 500 ? width.succeed : width.fail)(state.width, arrival)
  next.pause = pauseAfter(state, known, reading, arrival)
  // A gateway's error or a refused token shows nothing of the quota.
  const useful = reading.quotas.length > 0 || (reading.status < 500 && reading.status !== 401)
  if (next.pause !== undefined) next.lastAnswerAt = undefined
  else if (useful) next.lastAnswerAt = now
  return next
}

export const ended = (
  state: KeyState,
  sent: Departure,
  wasAnswered: boolean,
  now: number
): KeyState => {
  const next = draft(state)
  if (wasAnswered) {
    next.load = addLoad(state.load, -1, 0, 0)
  } else {
    const arrival = arrivalOf(state, sent, -1, now)
    next.load = arrival.load
    next.declared = declared.answer(state.declared, sent, now)
    next.inferred = state.inferred && inference.lose(state.inferred, arrival)
  }
  next.declared = declared.release(next.declared, sent, now)
  return next
}

export const step = (policy: Policy, state: KeyState, event: Event, now: number): KeyState => {
  switch (event._tag) {
    case "Answered":
      return answered(policy, state, event.sent, event.reading, now)
    case "Ended":
      return ended(state, event.sent, event.answered, now)
    case "Returned": {
      const load = addLoad(state.load, -1, -1, -event.sent.cost)
      return {
        ...state,
        load,
        inferred: state.inferred && inference.giveBack(state.inferred, event.sent, load)
      }
    }
    case "Drained": {
      // Meters cannot go back in time once they have counted a call.
      const at = state.departures === 0 ? now - event.agoMs : now
      return { ...state, declared: declared.drain(state.declared, state.load, at) }
    }
  }
}

/** From when a key with no call under way can be forgotten without letting a limit be broken. */
export const idleAt = (state: KeyState): number => {
  const lastActiveAt = state.pause?.until ?? state.lastAnswerAt
  return Math.max(
    lastActiveAt === undefined ? 0 : lastActiveAt + REMEMBER_MS,
    ...state.declared.map(declared.idleAt),
    state.inferred ? inference.idleAt(state.inferred) + REMEMBER_MS : 0
  )
}
