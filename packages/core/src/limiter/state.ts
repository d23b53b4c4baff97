/**
 * All that is known of one key. It is JSON, as a shared store keeps it: see
 * docs/reference/stored-formats.md.
 */
import type { Meters } from "./declared/meters.js"
import type { Inference } from "./estimate/inference.js"
import type { Load } from "./model.js"
import type { Pause } from "./pause.js"
import type { Width } from "./width.js"

export interface KeyState {
  readonly load: Load
  readonly departures: number
  readonly declared: Meters
  readonly declaredConcurrency: number | undefined
  /** Absent until a call leaves whose answer will be reported. */
  readonly inferred: Inference | undefined
  readonly announcedConcurrency: number | undefined
  readonly width: Width | undefined
  readonly pause: Pause | undefined
  /** When the server last gave a useful answer. Without one, a single call goes first. */
  readonly lastAnswerAt: number | undefined
}

export const NO_LOAD: Load = { slots: 0, calls: 0, cost: 0 }

export const FRESH: KeyState = {
  load: NO_LOAD,
  departures: 0,
  declared: [],
  declaredConcurrency: undefined,
  inferred: undefined,
  announcedConcurrency: undefined,
  width: undefined,
  pause: undefined,
  lastAnswerAt: undefined
}

export const addLoad = (load: Load, slots: number, calls: number, cost: number): Load => ({
  slots: Math.max(0, load.slots + slots),
  calls: Math.max(0, load.calls + calls),
  // Fractional costs would otherwise leave a residue that blocks a full window for good.
  cost: load.calls + calls <= 0 ? 0 : Math.max(0, load.cost + cost)
})

/** A copy for a step to fill in. Spreading would give each step's result a new shape, which is slow. */
export const draft = (
  state: KeyState
): { -readonly [Field in keyof KeyState]: KeyState[Field] } => ({
  load: state.load,
  departures: state.departures,
  declared: state.declared,
  declaredConcurrency: state.declaredConcurrency,
  inferred: state.inferred,
  announcedConcurrency: state.announcedConcurrency,
  width: state.width,
  pause: state.pause,
  lastAnswerAt: state.lastAnswerAt
})
