import type { Demand, Departure, Gauge, Load } from "../model.js"

/** The pure arithmetic of one kind of declared limit `L`, over its JSON state `S`. */
export interface Algorithm<L, S> {
  /** The state of a key that has been idle since the limiter was created. */
  readonly initial: (limit: L, createdAt: number) => S
  /** The earliest time that the call may leave. */
  readonly readyAt: (limit: L, state: S, demand: Demand, load: Load, now: number) => number
  readonly depart?: (limit: L, state: S, sent: Departure, now: number) => S
  readonly answer?: (limit: L, state: S, sent: Departure, now: number) => S
  readonly release?: (limit: L, state: S, sent: Departure, now: number) => S
  /** Gives up what could be spent now. */
  readonly drain?: (limit: L, state: S, load: Load, now: number) => S
  /** Settles the state under a limit that is about to be replaced. */
  readonly retire?: (limit: L, state: S, now: number) => S
  /** From when the state is as good as a new one. */
  readonly idleAt: (limit: L, state: S) => number
  readonly gauge: (limit: L, state: S, load: Load, now: number) => Gauge
}
