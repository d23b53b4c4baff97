/**
 * The words that every part of the pure core shares. Times are milliseconds on the store's clock.
 */

export type { Reading } from "./headers/types.js"

/** A `readyAt` that no clock can tell: a call in flight must be answered or end first. */
export const AFTER_A_CALL = Number.POSITIVE_INFINITY

/** A `readyAt` that holds nothing back. */
export const AT_ONCE = Number.NEGATIVE_INFINITY

/** Absorbs floating-point error in sums of times and of costs. */
export const EPSILON = 1e-3

/** What is under way on a key. */
export interface Load {
  /** Calls that hold a concurrency slot. A streamed response holds one after its answer. */
  readonly slots: number
  /** Calls not yet answered, which the server may or may not have counted. */
  readonly calls: number
  /** The cost of those calls. */
  readonly cost: number
}

/** A call that wants to leave. */
export interface Demand {
  readonly cost: number
  /** The cost of the calls that must leave first. With any, `readyAt` is a forecast. */
  readonly ahead: number
  readonly waitedMs: number
  /** Whether its answer will be reported. Only such calls can go first or teach. */
  readonly reports: boolean
}

/** A call that has left. */
export interface Departure {
  readonly cost: number
  readonly at: number
  /** Its place among the key's departures, which orders calls that left in one instant. */
  readonly serial: number
  /** Slots in use once it had left. */
  readonly level: number
}

/** A call's answer, with the key as it stands at that moment. */
export interface Arrival {
  readonly sent: Departure
  readonly now: number
  /** What else is under way. */
  readonly load: Load
  /** The serial of the key's latest departure. */
  readonly lastSerial: number
}

/** One limit in force, for `status`. */
export interface Gauge {
  readonly limit?: number | undefined
  readonly remaining?: number | undefined
  readonly windowMs?: number | undefined
  readonly resetInMs?: number | undefined
}
