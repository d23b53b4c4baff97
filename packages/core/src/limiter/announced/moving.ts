/**
 * A quota that names a window but no reset, as Discogs' does.
 *
 * Our own calls are logged, so we know when each leaves the window. Whatever else the server counts
 * belongs to others. We cannot know when that leaves, so it stays until an answer says otherwise.
 */
import type { Quota } from "../../Dialect.js"
import { AFTER_A_CALL, type Arrival, AT_ONCE, type Demand, type Load } from "../model.js"
import { record, roomAt, spentAfter, type UsageLog } from "../usageLog.js"
import { headroom } from "./neighbour.js"

/** After a silence of this share of the window, one call goes first to see what others spent. */
const STALE_SHARE = 0.1

export interface Moving {
  readonly kind: "moving"
  readonly id: string
  readonly limit: number
  readonly windowMs: number
  /** Doubles each time a window that we only assumed proves too short. */
  readonly stretch: number
  readonly own: UsageLog
  readonly others: number
  /** When all that others were seen to spend has left the window. */
  readonly othersUntil: number
  /** The lowest of the latest remainders. Absent for a bare policy, which states only a limit. */
  readonly remaining: number | undefined
  readonly scouting: boolean
  readonly readAt: number
  readonly roundTripMs: number
}

export type Window = Quota & { readonly limit: number; readonly windowMs: number }

/** An answer describes the window as it was when its call arrived, so old entries are kept a while. */
const log = (held: Moving, { sent, now }: Arrival): UsageLog =>
  record(held.own, now, sent.cost, held.windowMs, held.windowMs * 1.5)

/** Takes in what an answer says of this quota. `declaredMs` stands in for a window that is assumed. */
export const read = (
  id: string,
  old: Moving | undefined,
  quota: Window,
  declaredMs: number | undefined,
  rejected: boolean,
  arrival: Arrival
): Moving => {
  const { sent, now, load } = arrival
  const spent = rejected && quota.remaining === 0
  // Refused although all our calls should have left the window: it is longer than assumed.
  const tooShort = spent && old !== undefined && spentAfter(old.own, sent.at - old.windowMs) === 0
  const stretch = (old?.stretch ?? 1) * (tooShort ? 2 : 1)
  const windowMs =
    quota.windowKind === "assumed" && declaredMs !== undefined
      ? Math.max(declaredMs, Math.min(quota.windowMs, declaredMs * stretch))
      : quota.windowMs
  const held: Moving = {
    kind: "moving",
    id,
    limit: quota.limit,
    windowMs,
    stretch: Math.min(stretch, 2 ** 20),
    own: old?.own ?? [],
    others: old?.others ?? 0,
    othersUntil: now + windowMs,
    remaining: undefined,
    scouting: false,
    readAt: now,
    roundTripMs: Math.max(now - sent.at, (old?.roundTripMs ?? 0) * 0.9)
  }
  const own = spent ? held.own : log(held, arrival)
  if (quota.remaining === undefined) return { ...held, own }

  // The server's count holds some of our calls for sure, and some perhaps. The rest is others'.
  const used = quota.limit - quota.remaining
  const perhaps = spentAfter(own, sent.at - windowMs) + load.cost
  const answeredInFlight = arrival.newest ? 0 : spentAfter(held.own, sent.at - 1)
  const surely = spentAfter(own, now - windowMs + held.roundTripMs) - answeredInFlight
  const others = Math.max(0, used - perhaps, Math.min(held.others, used - surely))
  const remaining = Math.min(
    quota.remaining,
    arrival.newest ? quota.limit : (old?.remaining ?? quota.limit)
  )
  return { ...held, own, others, remaining }
}

/** Takes in a call whose answer does not mention this quota. One long unmentioned is gone. */
export const miss = (held: Moving, arrival: Arrival): Moving | undefined =>
  arrival.sent.at > held.readAt + held.windowMs ? undefined : unanswered(held, arrival)

export const unanswered = (held: Moving, arrival: Arrival): Moving => ({
  ...held,
  own: log(held, arrival),
  scouting: false
})

const needsScout = (held: Moving, load: Load, at: number): boolean =>
  held.remaining !== undefined && load.calls === 0 && at - held.readAt > held.windowMs * STALE_SHARE

export const depart = (held: Moving, load: Load, now: number): Moving =>
  needsScout(held, load, now) ? { ...held, scouting: true } : held

/**
 * Others may be waiting for a full window too, and take the first places that come free. So a scout
 * waits for half of the window to be free, if that takes little longer.
 */
const scoutAt = (held: Moving, earliest: number, now: number): number => {
  const room = (wanted: number): number => roomAt(held.own, held, 0, wanted, AT_ONCE)
  const roomy = room(Math.ceil(held.limit / 2))
  const soon = roomy <= room(held.others + 1) + held.windowMs * STALE_SHARE
  return soon && roomy > now ? Math.max(earliest, roomy) : earliest
}

export const left = (held: Moving, now: number): number => {
  const others = now < held.othersUntil ? held.others : 0
  return Math.max(0, held.limit - others - spentAfter(held.own, now - held.windowMs))
}

const fitsAt = (held: Moving, reserve: number, demand: Demand, load: Load, now: number): number => {
  const { windowMs, others } = held
  const ours = Math.max(1, held.limit - reserve)
  const wanted = demand.ahead + Math.min(demand.cost, ours)
  const alone = roomAt(held.own, { limit: ours, windowMs }, load.cost, wanted, now)
  if (others === 0) return alone
  const share = ours - others - headroom(others / windowMs, 1.5 * held.roundTripMs, held.limit)
  const beside =
    share < demand.cost
      ? AFTER_A_CALL
      : roomAt(held.own, { limit: share, windowMs }, load.cost, wanted, now)
  // Once their calls have surely left, a scout may look again.
  const withoutThem = load.calls > 0 && now >= held.othersUntil ? AFTER_A_CALL : held.othersUntil
  return Math.max(alone, Math.min(beside, withoutThem))
}

export const readyAt = (
  held: Moving,
  reserve: number,
  demand: Demand,
  load: Load,
  now: number
): number => {
  if (held.scouting && load.calls > 0) return AFTER_A_CALL
  const at = fitsAt(held, reserve, demand, load, now)
  // Places that our log says have come free may have gone to others: only the server can confirm them.
  const unconfirmed =
    load.cost + demand.cost > (held.remaining ?? Number.POSITIVE_INFINITY) - reserve
  if (at <= now && unconfirmed && load.calls > 0) return AFTER_A_CALL
  return needsScout(held, load, Math.max(at, now)) ? scoutAt(held, at, now) : at
}
