import { SECOND } from "../../millis.js"
import { AFTER_A_CALL, AT_ONCE, type Demand, type Load } from "../../model.js"
import { viewAhead } from "../calls/counts.js"
import { jitterMs, type Traffic } from "../calls/traffic.js"
import { type Candidate, has, QUIRKS, rateOf, refillMs } from "../candidate.js"
import { shareThat } from "../estimate.js"
import { marginMs, type Stakes, worthItAt } from "../risk.js"
import * as neighbour from "./neighbour.js"
import { type Announced, refillsEarly } from "./quota.js"

/** After a silence of this share of the window, others may have spent what remained. */
const STALE_SHARE = 0.1

const needsRecheck = ({ remainder }: Announced, traffic: Traffic, at: number): boolean => {
  const staleAt =
    remainder.resetFrom ?? remainder.readAt + STALE_SHARE * (remainder.resetAt - remainder.readAt)
  return at >= staleAt && at - remainder.readAt > traffic.usualMs
}

const creditOf = ({ credit, remainder }: Announced, load: Load): number =>
  load.calls > 0 ? credit : Math.max(credit, remainder.remaining)

export const depart = (
  held: Announced,
  traffic: Traffic,
  cost: number,
  load: Load,
  now: number
): Announced => ({
  ...held,
  credit: creditOf(held, load) - cost * (held.weight ?? 1),
  isRechecking: held.isRechecking || (load.calls === 0 && needsRecheck(held, traffic, now))
})

/** What a refusal costs, in calls. It is high, as answers tell nearly all without one. */
const PRICE = 25

const stakesOf = (
  held: Announced,
  leader: Candidate,
  { traffic, cost, room, load, now }: Need
): Stakes => ({
  view: viewAhead(traffic, load.cost, now, marginMs(leader)),
  cost: cost || 1,
  room,
  calls: load.calls + 1,
  roundTripMs: traffic.usualMs,
  price: PRICE,
  penaltyMs: SECOND,
  banMs: 0,
  bannedUntil: 0,
  since: held.since,
  isFlowing: true,
  bonus: 0
})

/** A call for which nothing remains. `room` is its cost, and what is left for others. */
interface Need {
  readonly traffic: Traffic
  readonly cost: number
  readonly room: number
  readonly load: Load
  readonly now: number
}

/** From this many answers on, the estimate may overrule a reset. Jitter of a whole period adds more. */
const TRUSTED_FROM = 4
const MORE_FOR_JITTER = 100

const isTrusted = ({ answers }: Announced, leader: Candidate, traffic: Traffic): boolean => {
  const blur = jitterMs(traffic) / Math.max(SECOND, refillMs(leader))
  return answers >= TRUSTED_FROM + Math.floor(MORE_FOR_JITTER * blur)
}

/** Others who spend fewer calls than this in a period have gone. */
const LEAST_OF_OTHERS = 0.3

const hasNeighbour = ({ estimate, othersPerMs }: Announced, leader: Candidate): boolean =>
  othersPerMs * leader.longestMs >= LEAST_OF_OTHERS &&
  shareThat(estimate, (candidate) => has(candidate, QUIRKS.isShared)) >= 0.5

/** Between which times the estimate may choose, given the server's last word. */
const leeway = (
  held: Announced,
  leader: Candidate,
  { traffic, room }: Need
): readonly [from: number, to: number] => {
  const { resetFrom, resetAt } = held.remainder
  if (!isTrusted(held, leader, traffic)) return [resetAt, resetAt]
  const isShared = hasNeighbour(held, leader)
  if (!isShared && resetFrom === undefined) return [AT_ONCE, Infinity]
  // Two weighted windows are still full at their reset, and have room a few calls' time later.
  const lateMs =
    (2 * room) / rateOf({ ...leader, leastCapacity: held.limit ?? leader.leastCapacity })
  if (refillsEarly(held.estimate)) return [AT_ONCE, resetAt + lateMs]
  return isShared ? [resetAt, resetAt] : [resetFrom ?? AT_ONCE, resetAt + lateMs]
}

/** A wait of this share of the period costs little. */
const CHEAP_SHARE = 0.03

/** When the estimate finds room, though by the server's last word there is none. */
const estimatedAt = (held: Announced, need: Need): number => {
  const { estimate, remainder } = held
  const { traffic, load, now } = need
  const [leader] = estimate.candidates
  if (leader === undefined) return load.calls > 0 ? AFTER_A_CALL : remainder.resetAt
  // What comes free may go to others, so answers confirm it where others show or that costs little.
  const cheapMs = CHEAP_SHARE * leader.longestMs
  const confirms =
    estimate.notes.length > 0 && (hasNeighbour(held, leader) || traffic.usualMs < cheapMs)
  if (confirms && load.calls > 0) return AFTER_A_CALL
  const [from, to] = leeway(held, leader, need)
  const stakes = stakesOf(held, leader, need)
  const at = worthItAt(estimate.candidates, stakes, Math.max(now, from))
  if (load.calls > 0) return at
  // Others who wait for a full window take its first free places, so a first call waits for more.
  const hasNoReset = leader.kind === "moving" && remainder.resetFrom === undefined
  if (confirms && hasNoReset && needsRecheck(held, traffic, at)) {
    const roomy = worthItAt(estimate.candidates, { ...stakes, room: leader.leastCapacity / 2 }, at)
    if (roomy <= at + cheapMs) return roomy
  }
  // No answer is coming to correct the estimate, so the server's word bounds the wait.
  return Math.min(at === AFTER_A_CALL ? remainder.resetAt : at, to)
}

/** A first window that is spent over several round trips gives an unseen neighbour time to take its last place. */
const mayHideNeighbour = (
  { answers, limit = 0, remainder, since, weight }: Announced,
  traffic: Traffic
): boolean =>
  answers <= limit - remainder.remaining &&
  answers < limit &&
  weight === undefined &&
  remainder.readAt - since > traffic.usualMs / 2

/**
 * Others who have only spent before our first call of a window get no margin. In the first window
 * that is not known yet, so it ends a call at a time. With no reset, no call is a window's first.
 */
const needsMargin = (
  { isContended, remainder, answers, limit = 0 }: Announced,
  load: Load
): boolean =>
  isContended || remainder.resetFrom === undefined || (load.calls > 0 && answers < limit)

/** What remains is spent at once, less the `reserve` and a margin for any neighbour. */
export const readyAt = (
  held: Announced,
  traffic: Traffic,
  reserve: number,
  demand: Demand,
  load: Load,
  now: number
): number => {
  const { limit, remainder, weight = 1 } = held
  if (held.isRechecking && load.calls > 0) return AFTER_A_CALL
  const kept = held.weight === undefined ? Math.min(reserve, (limit ?? reserve + 1) - 1) : 0
  const blindMs = 1.5 * traffic.usualMs + (load.calls > 0 ? 0 : now - remainder.readAt)
  const othersPerMs = needsMargin(held, load) ? held.othersPerMs : 0
  const spare = neighbour.headroom(othersPerMs, blindMs, limit ?? remainder.remaining)
  const room = demand.cost * weight + kept + spare
  const short = demand.ahead * weight + room - creditOf(held, load)
  if (short > -1 && short <= 0 && load.calls > 0 && mayHideNeighbour(held, traffic))
    return AFTER_A_CALL
  if (short <= 0) return AT_ONCE
  const laterWindows = demand.ahead > 0 && limit ? Math.ceil(short / (limit - kept)) - 1 : 0
  return (
    estimatedAt(held, { traffic, cost: demand.cost, room, load, now }) +
    laterWindows * (held.windowMs ?? 0)
  )
}
