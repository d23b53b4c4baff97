/**
 * Every quota that a key's responses have announced. All of them hold.
 */
import {
  AFTER_A_CALL,
  type Arrival,
  AT_ONCE,
  type Demand,
  type Gauge,
  type Load,
  type Reading
} from "../model.js"
import * as moving from "./moving.js"
import * as resetting from "./resetting.js"

export type Tracked = resetting.Resetting | moving.Moving
export type Quotas = ReadonlyArray<Tracked>

type Announced = Reading["quotas"][number]

/** The window of the declared limit that best matches an announced one. */
export type DeclaredWindow = (limit: number) => number | undefined

/** Bounds the state against a server that names a new quota in every response. */
const MOST_TRACKED = 16

const CONCURRENT = "concurrent-requests"

/** A limit of 0 is no quota: Okta says so when it refuses for concurrency. */
const paces = (quota: Announced): boolean => quota.limit !== 0 && quota.unit !== CONCURRENT

const track = (
  quotas: Quotas,
  quota: Announced,
  reading: Reading,
  arrival: Arrival,
  declaredWindow: DeclaredWindow
): Tracked | undefined => {
  const { limit, remaining, windowMs } = quota
  const name = `${quota.name}/${quota.unit ?? ""}/${windowMs ?? limit ?? ""}`
  const retryAfterMs = reading.rejected && remaining === 0 ? reading.retryAfterMs : undefined

  const hasReset = remaining !== undefined && quota.resetInMs !== undefined
  if (!hasReset && limit !== undefined && windowMs !== undefined && quota.unit === undefined) {
    const id = `${name}/moving`
    const old = quotas.find((held): held is moving.Moving => held.id === id)
    const window = { ...quota, limit, windowMs }
    const next = moving.read(id, old, window, declaredWindow(limit), reading.rejected, arrival)
    return retryAfterMs ? { ...next, othersUntil: arrival.now + retryAfterMs } : next
  }

  if (remaining === undefined) return undefined
  const remainder = { ...quota, remaining }
  const old = quotas.find((held): held is resetting.Resetting => held.id === name)
  const next = old
    ? resetting.read(old, remainder, arrival)
    : resetting.open(name, undefined, remainder, arrival)
  return reading.rejected && remaining === 0 && next.remaining === 0
    ? resetting.exhausted(next, remainder, retryAfterMs, arrival)
    : next
}

/** Takes in a response. */
export const read = (
  quotas: Quotas,
  reading: Reading,
  arrival: Arrival,
  declaredWindow: DeclaredWindow
): Quotas => {
  const silent = reading.quotas.length === 0
  if (silent && quotas.length === 0) return quotas
  // An error page from a gateway says nothing about whether the quotas still stand.
  if (silent && reading.status >= 300) return unanswered(quotas, arrival)
  const mentioned = reading.quotas
    .filter(paces)
    .flatMap((quota) => track(quotas, quota, reading, arrival, declaredWindow) ?? [])
  const rest = quotas
    .filter((held) => !mentioned.some(({ id }) => id === held.id))
    .flatMap(
      (held) =>
        (held.kind === "moving"
          ? moving.miss(held, arrival)
          : resetting.miss(held, silent, arrival)) ?? []
    )
  return [...mentioned, ...rest].slice(0, MOST_TRACKED)
}

/** Takes in a call that ended without a response. */
export const unanswered = (quotas: Quotas, arrival: Arrival): Quotas =>
  quotas.map((held) =>
    held.kind === "moving" ? moving.unanswered(held, arrival) : resetting.unanswered(held, arrival)
  )

export const depart = (quotas: Quotas, cost: number, load: Load, now: number): Quotas =>
  quotas.map((held) =>
    held.kind === "moving" ? moving.depart(held, load, now) : resetting.depart(held, cost, now)
  )

/** The latest time that any quota names, and whether one of them waits for an answer. */
export const readyAt = (
  quotas: Quotas,
  reserve: number,
  demand: Demand,
  load: Load,
  now: number
): number => {
  let at = AT_ONCE
  let needsAnswer = false
  for (const held of quotas) {
    const next =
      held.kind === "moving"
        ? moving.readyAt(held, reserve, demand, load, now)
        : resetting.readyAt(held, reserve, demand, load, now)
    if (next === AFTER_A_CALL) needsAnswer = true
    else at = Math.max(at, next)
  }
  return needsAnswer && at <= now ? AFTER_A_CALL : at
}

/** Whether the response's own figures account for a rejection, so that no limit is hidden. */
export const explainsRejection = (reading: Reading): boolean =>
  reading.quotas.some((quota) => quota.remaining === 0 && quota.limit !== 0)

/** The concurrency cap that a response announces. */
export const concurrencyIn = (reading: Reading): number | undefined =>
  reading.quotas.find((quota) => quota.unit === CONCURRENT && quota.limit)?.limit

export const idleAt = (held: Tracked): number =>
  held.kind === "moving" ? held.readAt + held.windowMs : held.resetAt

export const gauges = (quotas: Quotas, now: number): ReadonlyArray<Gauge> =>
  quotas.flatMap((held): ReadonlyArray<Gauge> => {
    const { limit, windowMs } = held
    if (held.kind === "moving") return [{ limit, windowMs, remaining: moving.left(held, now) }]
    if (held.weight !== undefined) return []
    if (held.resetIsGuess) return [{ limit, windowMs, remaining: held.remaining }]
    if (now >= held.resetAt) return [{ limit, windowMs }]
    return [{ limit, windowMs, remaining: held.remaining, resetInMs: held.resetAt - now }]
  })
