/**
 * The declared limits of one key. They live in its state, so that a process which declares none
 * still keeps to those of the processes that it shares the key with.
 */
import type { Limit } from "../../Limit.js"
import { AT_ONCE, type Demand, type Departure, type Gauge, type Load } from "../model.js"
import type { Algorithm } from "./algorithm.js"
import { delay } from "./delay.js"
import { fixedWindow } from "./fixedWindow.js"
import { slidingWindow } from "./slidingWindow.js"
import { smooth } from "./smooth.js"
import { spaced } from "./spaced.js"

const algorithms = {
  SlidingWindow: slidingWindow,
  FixedWindow: fixedWindow,
  Smooth: smooth,
  Spaced: spaced,
  Delay: delay
} satisfies Record<Limit["_tag"], unknown>

const algorithmOf = (limit: Limit): Algorithm<Limit, unknown> =>
  algorithms[limit._tag] as Algorithm<Limit, unknown>

export interface Meter {
  readonly limit: Limit
  readonly state: unknown
}

export type Meters = ReadonlyArray<Meter>

export const windowOf = (limit: Limit): number | undefined =>
  "windowMs" in limit ? limit.windowMs : undefined

export const sameLimit = (a: Limit, b: Limit): boolean =>
  a === b || JSON.stringify(a) === JSON.stringify(b)

/**
 * One meter for each of `limits`. A changed limit takes over the history of the nearest old one,
 * so that a change never hands out a fresh quota.
 */
export const align = (
  meters: Meters,
  limits: ReadonlyArray<Limit>,
  createdAt: number,
  now: number
): Meters => {
  const inStep = (limit: Limit, index: number): boolean => meters[index]?.limit === limit
  if (meters.length === limits.length && limits.every(inStep)) return meters
  return limits.map((limit): Meter => {
    const same = meters.find((meter) => sameLimit(meter.limit, limit))
    if (same !== undefined) return { limit, state: same.state }
    const kin = meters.filter((meter) => meter.limit._tag === limit._tag)
    const old = kin.find((meter) => windowOf(meter.limit) === windowOf(limit)) ?? kin[0]
    const algorithm = algorithmOf(limit)
    if (old === undefined) return { limit, state: algorithm.initial(limit, createdAt) }
    return { limit, state: algorithm.retire?.(old.limit, old.state, now) ?? old.state }
  })
}

/** The limits of several processes, each once. */
export const union = (lists: ReadonlyArray<ReadonlyArray<Limit>>): ReadonlyArray<Limit> =>
  lists
    .flat()
    .filter((limit, index, all) => all.findIndex((other) => sameLimit(limit, other)) === index)

export const readyAt = (meters: Meters, demand: Demand, load: Load, now: number): number => {
  let at = AT_ONCE
  for (const { limit, state } of meters) {
    at = Math.max(at, algorithmOf(limit).readyAt(limit, state, demand, load, now))
  }
  return at
}

/** Runs a hook on every meter. Where an algorithm lacks the hook, its meter stays as it is. */
const update = (
  meters: Meters,
  hook: (algorithm: Algorithm<Limit, unknown>, limit: Limit, state: unknown) => unknown
): Meters =>
  meters.map((meter) => {
    const state = hook(algorithmOf(meter.limit), meter.limit, meter.state)
    return state === undefined ? meter : { limit: meter.limit, state }
  })

export const depart = (meters: Meters, cost: number, now: number): Meters =>
  update(meters, (algorithm, limit, state) => algorithm.depart?.(limit, state, cost, now))

export const answer = (meters: Meters, sent: Pick<Departure, "cost" | "at">, now: number): Meters =>
  update(meters, (algorithm, limit, state) => algorithm.answer?.(limit, state, sent, now))

export const release = (meters: Meters, now: number): Meters =>
  update(meters, (algorithm, limit, state) => algorithm.release?.(limit, state, now))

export const drain = (meters: Meters, load: Load, now: number): Meters =>
  update(meters, (algorithm, limit, state) => algorithm.drain?.(limit, state, load, now))

export const idleAt = ({ limit, state }: Meter): number => algorithmOf(limit).idleAt(limit, state)

export const gauge = ({ limit, state }: Meter, load: Load, now: number): Gauge =>
  algorithmOf(limit).gauge(limit, state, load, now)
