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

export interface DeclaredMeter {
  readonly limit: Limit
  readonly state: unknown
}

export type Meters = ReadonlyArray<DeclaredMeter>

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
  return limits.map((limit): DeclaredMeter => {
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

type Hook = "depart" | "answer" | "release" | "drain"

/** Runs one hook of every algorithm that has it. Each takes the limit, its state, a subject and the time. */
const update = (meters: Meters, hook: Hook, subject: unknown, now: number): Meters => {
  let updated: Array<DeclaredMeter> | undefined
  for (let index = 0; index < meters.length; index++) {
    const { limit, state } = meters[index] as DeclaredMeter
    const run = algorithmOf(limit)[hook]
    if (run === undefined) continue
    updated ??= meters.slice()
    updated[index] = { limit, state: run(limit, state, subject as never, now) }
  }
  return updated ?? meters
}

export const depart = (meters: Meters, sent: Departure, now: number): Meters =>
  update(meters, "depart", sent, now)

export const answer = (meters: Meters, sent: Departure, now: number): Meters =>
  update(meters, "answer", sent, now)

export const release = (meters: Meters, sent: Departure, now: number): Meters =>
  update(meters, "release", sent, now)

export const drain = (meters: Meters, load: Load, now: number): Meters =>
  update(meters, "drain", load, now)

export const idleAt = ({ limit, state }: DeclaredMeter): number =>
  algorithmOf(limit).idleAt(limit, state)

export const gauge = ({ limit, state }: DeclaredMeter, load: Load, now: number): Gauge =>
  algorithmOf(limit).gauge(limit, state, load, now)
