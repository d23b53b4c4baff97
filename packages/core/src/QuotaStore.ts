/**
 * Where limiters in several processes keep one quota. Without one, a limiter counts in memory.
 */
import * as Context from "effect/Context"
import type * as Effect from "effect/Effect"
import { TaggedError } from "./taggedError.js"

/** What a change makes of a key. */
export interface Change<A> {
  readonly result: A
  /** The text to store, and how long to keep it. Absent: leave the key as it is. */
  readonly write?: { readonly value: string; readonly ttlMs: number } | undefined
}

/** What a store does. It holds text and tells the time; all arithmetic is the limiter's. */
export interface Service {
  /**
   * Reads a key, applies `change` with the store's own clock in ms, and writes the outcome,
   * atomically. `change` is pure, so a store may run it again after a conflict.
   */
  readonly modify: <A>(
    key: string,
    change: (stored: string | undefined, now: number) => Change<A>
  ) => Effect.Effect<A, StoreError>
  /** How long a silent process keeps its permits. */
  readonly leaseMs: number
}

/** Provide it to `RateLimiter.layer`. */
export class QuotaStore extends Context.Tag("pagepace/QuotaStore")<QuotaStore, Service>() {}

/** The store cannot be reached, or holds something that this version cannot read. */
export class StoreError extends TaggedError("StoreError")<{
  readonly message: string
  readonly cause?: unknown
}> {}
