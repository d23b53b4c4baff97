/**
 * Opens the state of a key that format 1 of the shared store holds. Declared limits are stored as they
 * were. Each announced quota and each learned limit becomes an estimate that is sure of its meter.
 */
import type { Announced } from "./estimate/announced/quota.js"
import * as timeline from "./estimate/calls/timeline.js"
import * as traffic from "./estimate/calls/traffic.js"
import { type Candidate, fresh } from "./estimate/candidate.js"
import { EMPTY, type Estimate } from "./estimate/estimate.js"
import type { HiddenLimit } from "./estimate/hidden/limits.js"
import type { Inference } from "./estimate/inference.js"
import type { Pause } from "./pause.js"
import { FRESH, type KeyState } from "./state.js"
import type { UsageLog } from "./usageLog.js"
import type { Width } from "./width.js"

interface OldQuota {
  readonly id: string
  readonly limit?: number
  readonly windowMs?: number
  readonly remaining?: number
  readonly readAt: number
  readonly weight?: number
  // With a reset:
  readonly resetAt?: number
  readonly resetIsGuess?: boolean
  readonly slackMs?: number
  // With a moving window:
  readonly own?: UsageLog
  readonly others?: number
  readonly othersUntil?: number
}

interface OldLearned {
  readonly width: Width & { readonly cap?: { readonly slots: number } }
  readonly blamesRate: boolean
  readonly rate?: { readonly nextAt: number; readonly measure?: { readonly perMs: number } }
  readonly window?: { readonly limit: number; readonly windowMs: number; readonly log: UsageLog }
}

export interface OldKeyState extends Omit<KeyState, "inferred" | "width" | "pause"> {
  readonly answers?: number
  readonly announced?: ReadonlyArray<OldQuota>
  readonly learned?: OldLearned
  readonly pause?: Omit<Pause, "since"> | undefined
}

const sureOf = (meter: Candidate, capacity: number): Estimate => ({
  ...EMPTY,
  candidates: [{ ...meter, leastCapacity: capacity, mostCapacity: capacity }]
})

const toAnnounced = (old: OldQuota, costInFlight: number): Announced => {
  const { limit, windowMs, remaining = 0, readAt, weight, own, others = 0 } = old
  const resetAt = old.resetAt ?? old.othersUntil ?? readAt
  const isMoving = own !== undefined && limit !== undefined && windowMs !== undefined
  return {
    id: old.id.replace(/\/moving$/, ""),
    limit,
    windowMs,
    remainder: {
      remaining,
      readAt,
      resetAt,
      resetFrom: isMoving || old.resetIsGuess ? undefined : resetAt
    },
    credit: remaining - costInFlight * (weight ?? 1),
    estimate: isMoving ? sureOf(fresh("moving", 1, windowMs), Math.max(1, limit - others)) : EMPTY,
    weight,
    answers: 1,
    since: readAt,
    slackMs: old.slackMs ?? 0,
    isRechecking: false,
    othersPerMs: 0
  }
}

const toHidden = (
  { width, window, rate, blamesRate }: OldLearned,
  now: number
): ReadonlyArray<HiddenLimit> => {
  const perMs = blamesRate ? rate?.measure?.perMs : undefined
  const fullAt = rate?.nextAt ?? now
  return [
    window && sureOf(fresh("moving", 1, window.windowMs), Math.max(1, Math.floor(window.limit))),
    perMs && sureOf({ ...fresh("bucket", 1, 1 / perMs), earliest: fullAt, latest: fullAt }, 1),
    width.cap && sureOf(fresh("cap", 1, 1), width.cap.slots)
  ].flatMap((estimate) =>
    estimate ? { estimate, since: now, accepted: 0, penaltyMs: 0, streakMs: 0 } : []
  )
}

/** Each log holds the same calls, so the one that reaches back furthest holds them all. */
const toTraffic = ({ announced = [], learned }: OldKeyState): traffic.Traffic => {
  const logs = [learned?.window?.log, ...announced.map(({ own }) => own)].map((log) => log ?? [])
  const [longest = []] = logs.sort(
    (a, b) => timeline.total(toTimeline(b)) - timeline.total(toTimeline(a))
  )
  const calls = toTimeline(longest)
  return { ...traffic.NONE, accepted: { sent: calls, answered: calls } }
}

const toTimeline = (log: UsageLog): timeline.Timeline =>
  log.reduce((sum, [at, cost]) => timeline.add(sum, at, cost), timeline.EMPTY)

/** `writtenAt` is the time of the state. */
export const migrate = (old: OldKeyState, writtenAt: number): KeyState => {
  const { announced = [], learned, pause, answers: _answers, ...unchanged } = old
  const inferred: Inference = {
    traffic: toTraffic(old),
    announced: announced.map((quota) => toAnnounced(quota, old.load.cost)),
    hidden: {
      limits: learned ? toHidden(learned, writtenAt) : [],
      askedMs: 0,
      patience: { provenMs: learned?.window?.windowMs ?? 0, streaks: 0, from: writtenAt }
    }
  }
  const { cap: _cap, ...width } = learned?.width ?? {}
  return {
    ...FRESH,
    ...unchanged,
    inferred: announced.length > 0 || learned ? inferred : undefined,
    width: learned && (width as Width),
    pause: pause && { since: writtenAt, until: pause.until, lastSerial: pause.lastSerial }
  }
}
