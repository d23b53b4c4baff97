/**
 * Guava's model. A call waits for the one before it, never for itself. Idle time fills a store of
 * permits. Without warm-up they are free, which gives a burst. With warm-up they cost more than
 * fresh ones, the more so the fuller the store, which gives a slow start.
 */
import type { Smooth } from "../../Limit.js"
import { SECOND } from "../millis.js"
import type { Algorithm } from "./algorithm.js"

/** Stands in for an infinite rate, which JSON cannot hold. */
export const UNBOUNDED_RATE = 1e18

interface Stock {
  readonly nextAt: number
  /** From 0 to 1, so that a change of rate scales the stored permits. */
  readonly fill: number
}

interface Shape {
  readonly intervalMs: number
  readonly capacity: number
  readonly refillMs: number
  /** The time that it costs to take the store from this level down to empty. */
  readonly priceOf: (level: number) => number
}

const shapeOf = ({ perSecond, burst, warmUpMs, coldFactor = 3 }: Smooth): Shape => {
  const intervalMs = SECOND / perSecond
  if (!warmUpMs) {
    const capacity = warmUpMs === 0 ? 0 : (burst ?? perSecond)
    return { intervalMs, capacity, refillMs: capacity * intervalMs, priceOf: () => 0 }
  }
  const coldMs = coldFactor * intervalMs
  const warm = warmUpMs / (2 * intervalMs)
  const capacity = warm + (2 * warmUpMs) / (intervalMs + coldMs)
  const slope = (coldMs - intervalMs) / (capacity - warm)
  const priceOf = (level: number): number =>
    level * intervalMs + (slope * Math.max(0, level - warm) ** 2) / 2
  return { intervalMs, capacity, refillMs: warmUpMs, priceOf }
}

const refill = ({ refillMs }: Shape, store: Stock, now: number): Stock =>
  now <= store.nextAt
    ? store
    : { nextAt: now, fill: Math.min(1, store.fill + (now - store.nextAt) / refillMs) }

const take = (limit: Smooth, before: Stock, cost: number, now: number): Stock => {
  const shape = shapeOf(limit)
  const store = refill(shape, before, now)
  const level = store.fill * shape.capacity
  const fromStore = Math.min(cost, level)
  const storedMs = shape.priceOf(level) - shape.priceOf(level - fromStore)
  return {
    nextAt: store.nextAt + storedMs + (cost - fromStore) * shape.intervalMs,
    fill: shape.capacity === 0 ? 0 : (level - fromStore) / shape.capacity
  }
}

export const smooth: Algorithm<Smooth, Stock> = {
  initial: (limit, createdAt) => ({ nextAt: createdAt, fill: limit.warmUpMs ? 1 : 0 }),
  readyAt: (limit, store, { ahead }, _load, now) =>
    ahead === 0 ? store.nextAt : take(limit, store, ahead, now).nextAt,
  depart: (limit, store, { cost }, now) => take(limit, store, cost, now),
  drain: (limit, store, _load, now) =>
    limit.warmUpMs ? store : { nextAt: Math.max(now, store.nextAt), fill: 0 },
  retire: (limit, store, now) => {
    const settled = refill(shapeOf(limit), store, now)
    if (limit.perSecond < UNBOUNDED_RATE) return settled
    return { nextAt: settled.nextAt, fill: limit.warmUpMs ? 0 : 1 }
  },
  idleAt: (limit, store) => store.nextAt + shapeOf(limit).refillMs,
  gauge: (limit) => ({ limit: limit.perSecond, windowMs: SECOND })
}
