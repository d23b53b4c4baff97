/**
 * All that a key's answers have shown of the server's limits, and which of them each answer is about.
 */
import type { NamedQuota } from "../headers/types.js"
import { SECOND } from "../millis.js"
import {
  AFTER_A_CALL,
  type Arrival,
  AT_ONCE,
  type Demand,
  type Departure,
  EPSILON,
  type Load,
  type Reading
} from "../model.js"
import * as announced from "./announced/quota.js"
import * as announcedWait from "./announced/wait.js"
import * as timeline from "./calls/timeline.js"
import * as traffic from "./calls/traffic.js"
import type { Context } from "./context.js"
import type { Estimate } from "./estimate.js"
import { type Evidence, justCounted } from "./evidence.js"
import * as hidden from "./hidden/limits.js"

export interface Inference {
  readonly traffic: traffic.Traffic
  readonly announced: ReadonlyArray<announced.Announced>
  readonly hidden: hidden.Hidden
}

export const NONE: Inference = { traffic: traffic.NONE, announced: [], hidden: hidden.NONE }

/** Bounds the state against a server that names a new quota in every response. */
const MOST_QUOTAS = 8

const CONCURRENT = "concurrent-requests"

const estimatesOf = (known: Inference): ReadonlyArray<Estimate> =>
  [...known.announced, ...known.hidden.limits].map(({ estimate }) => estimate)

/** The longest period that the answers point to. */
const periodOf = (known: Inference): number =>
  Math.max(0, ...estimatesOf(known).map(({ candidates }) => candidates[0]?.longestMs ?? 0))

/** With no limit in sight, the past is kept only for the day that one shows. */
const COARSE: traffic.Detail = { entries: 96, horizonMs: 10 * SECOND }
/**
 * After so many calls, a few more or less no longer change what a first refusal shows. Calls that
 * come in quick succession then share an entry, which spares most of the work for each.
 */
const COARSEST_FROM = 256
const COARSEST: traffic.Detail = { ...COARSE, tickMs: 16 }
const isBrisk = ({ roundTrips, accepted }: traffic.Traffic, now: number): boolean =>
  roundTrips >= COARSEST_FROM && timeline.after(accepted.answered, now - SECOND) >= COARSEST_FROM
const FINE_ENTRIES = 160

const isUnlimited = (known: Inference): boolean =>
  known.announced.length === 0 && known.hidden.limits.length === 0

const detailOf = (known: Inference): traffic.Detail =>
  isUnlimited(known)
    ? COARSE
    : { entries: FINE_ENTRIES, horizonMs: Math.max(SECOND, periodOf(known)) }

export const depart = (known: Inference, sent: Departure, load: Load): Inference => ({
  traffic: traffic.depart(known.traffic, sent),
  announced: known.announced.map((held) =>
    announcedWait.depart(held, known.traffic, sent.cost, load, sent.at)
  ),
  hidden: known.hidden
})

const refunded = (held: announced.Announced, { cost }: Departure): announced.Announced => ({
  ...held,
  credit: held.credit + cost * (held.weight ?? 1)
})

const charged = (held: announced.Announced, { cost }: Departure): announced.Announced => ({
  ...held,
  remainder: {
    ...held.remainder,
    remaining: Math.max(0, held.remainder.remaining - cost * (held.weight ?? 1))
  },
  isRechecking: false
})

/** A permit that was never used. */
export const giveBack = (known: Inference, sent: Departure, load: Load): Inference => ({
  traffic: traffic.forget(known.traffic, sent, load.calls),
  announced: known.announced.map((held) => refunded(held, sent)),
  hidden: known.hidden
})

const land = (
  known: Inference,
  fate: traffic.Fate,
  { sent, now, load }: Arrival,
  detail = detailOf(known)
): traffic.Traffic =>
  traffic.land(traffic.forget(known.traffic, sent, load.calls), sent, fate, now, detail)

/** A call that got no word from the server may still have been counted. */
export const lose = (known: Inference, arrival: Arrival): Inference => ({
  traffic: land(known, "unknown", arrival),
  announced: known.announced.map((held) => charged(held, arrival.sent)),
  hidden: known.hidden
})

/** A limit of 0 is no quota: Okta says so when it refuses for concurrency. */
const paces = ({ limit, unit, remaining, windowMs }: NamedQuota): boolean =>
  limit !== 0 &&
  unit !== CONCURRENT &&
  (remaining !== undefined || (windowMs !== undefined && unit === undefined))

const isSpent = (quota: NamedQuota, { cost }: Departure): boolean =>
  paces(quota) && (quota.remaining ?? cost) < (quota.unit ? EPSILON : cost)

const readAnnounced = (
  quotas: Inference["announced"],
  reading: Reading,
  context: Context
): Inference["announced"] => {
  const { sent } = context.arrival
  const isSilent = reading.quotas.length === 0
  // An error page from a gateway says nothing about whether the quotas still stand.
  if (isSilent && reading.status >= 300) return quotas.map((held) => charged(held, sent))
  const rescaled = reading.quotas.filter((quota) => quota.rescaled)
  const valid = quotas.filter(({ id }) => !rescaled.some(({ name }) => id.startsWith(`${name}/`)))
  const mentioned = reading.quotas
    .filter(paces)
    .slice(0, MOST_QUOTAS)
    .map((quota) => {
      const old = valid.find(({ id }) => id === announced.idOf(quota))
      return announced.read(old, quota, reading, isSpent(quota, sent), context)
    })
  // A quota that is not mentioned once it has reset is gone.
  const rest = valid
    .filter((held) => !mentioned.some(({ id }) => id === held.id))
    .filter((held) => !held.isRechecking && sent.at + EPSILON < held.remainder.resetAt)
    .map((held) => (isSilent ? charged(held, sent) : refunded(held, sent)))
  return [...mentioned, ...rest].slice(0, MOST_QUOTAS)
}

/** Takes in an answer. Hidden limits are looked for only if the limiter `learns`. */
export const read = (
  known: Inference,
  reading: Reading,
  arrival: Arrival,
  declared: Context["declared"],
  learns: boolean
): Inference => {
  const { sent, now } = arrival
  const isSilent = reading.quotas.length === 0
  // A failure that names a quota has come through the limiter, and was counted.
  const isRefused = reading.rejected || (isSilent && hidden.statusOf(reading) !== undefined)
  if (!isRefused && isSilent && reading.status >= 500) return lose(known, arrival)
  if (!isRefused && isSilent && isUnlimited(known)) {
    const detail = isBrisk(known.traffic, now) ? COARSEST : COARSE
    const plain = land(known, "accepted", arrival, detail)
    return { traffic: plain, announced: known.announced, hidden: known.hidden }
  }

  const after = land(known, isRefused ? "refused" : "accepted", arrival)
  const counted: Array<Evidence> = [
    justCounted(after, { cost: sent.cost, sentAt: sent.at, answeredAt: now }, isRefused)
  ]
  if (after.widest > known.traffic.widest) counted.push({ type: "widened", calls: after.widest })
  const context = { arrival, before: known.traffic, traffic: after, counted, declared }
  const isExplained = reading.rejected && reading.quotas.some((quota) => isSpent(quota, sent))
  const isUnexplained = hidden.statusOf(reading) !== undefined && !isExplained
  let unstated = known.hidden
  if (learns && isUnexplained && after.roundTrips > 0)
    unstated = hidden.refuse(unstated, reading, context)
  else if (!isRefused && unstated.limits.length > 0) unstated = hidden.accept(unstated, context)
  return {
    traffic: after,
    announced: readAnnounced(known.announced, reading, context),
    hidden: unstated
  }
}

/** The latest time that any announced quota names, unless one of them waits for an answer. */
export const announcedReadyAt = (
  known: Inference,
  reserve: number,
  demand: Demand,
  load: Load,
  now: number
): number => {
  let at = AT_ONCE
  let needsAnswer = false
  for (const held of known.announced) {
    const next = announcedWait.readyAt(held, known.traffic, reserve, demand, load, now)
    if (next === AFTER_A_CALL) needsAnswer = true
    else at = Math.max(at, next)
  }
  return needsAnswer && at <= now ? AFTER_A_CALL : at
}

/** The concurrency cap that a response announces. */
export const concurrencyIn = (reading: Reading): number | undefined =>
  reading.quotas.find((quota) => quota.unit === CONCURRENT && quota.limit)?.limit

/** Until when the past matters to some limit. */
export const idleAt = (known: Inference): number =>
  Math.max(
    (known.traffic.accepted.answered.times.at(-1) ?? 0) + periodOf(known),
    ...known.announced.map(({ remainder }) => remainder.resetAt)
  )
