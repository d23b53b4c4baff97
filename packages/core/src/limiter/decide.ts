/**
 * When a call may leave. Declared, announced and learned limits all hold; the strictest decides.
 */
import type { WaitReason } from "../RateLimiter.js"
import * as announced from "./announced/quotas.js"
import * as declared from "./declared/meters.js"
import * as rate from "./hidden/rate.js"
import * as width from "./hidden/width.js"
import * as window from "./hidden/window.js"
import { AFTER_A_CALL, type Demand, EPSILON } from "./model.js"
import type { KeyState } from "./state.js"

/** The settings that a process does not share with others. */
export interface Policy {
  readonly reserve: number
  readonly learn: boolean
}

export interface Wait {
  readonly reason: WaitReason
  /** When to ask again. Absent: when a call is answered or ends. */
  readonly until: number | undefined
}

/** A time outranks "after a call", and a wait for quota outranks one for a slot. */
const stricter = (wait: Wait | undefined, reason: WaitReason, at: number, now: number) => {
  if (at <= now + EPSILON) return wait
  if (at === AFTER_A_CALL) return wait ?? { reason, until: undefined }
  if (wait?.until !== undefined && (wait.until >= at || reason === "concurrency")) return wait
  return { reason, until: at }
}

/** The lowest cap on slots that was declared or announced. */
export const statedConcurrency = (state: KeyState): number =>
  Math.min(
    state.declaredConcurrency ?? Number.POSITIVE_INFINITY,
    state.announcedConcurrency ?? Number.POSITIVE_INFINITY
  )

/** Stated limits are spent at once, unless the server has shown that they are not the whole story. */
const widensGradually = (state: KeyState): boolean =>
  state.learned?.round !== undefined ||
  (state.declared.length === 0 &&
    state.announced.length === 0 &&
    statedConcurrency(state) === Number.POSITIVE_INFINITY)

/** What holds the call back, or nothing if it may leave now. */
export const decide = (
  policy: Policy,
  state: KeyState,
  demand: Demand,
  now: number
): Wait | undefined => {
  const { load, learned, pause } = state
  let wait = stricter(
    undefined,
    "declared",
    declared.readyAt(state.declared, demand, load, now),
    now
  )
  if (state.announced.length > 0) {
    const at = announced.readyAt(state.announced, policy.reserve, demand, load, now)
    wait = stricter(wait, "announced", at, now)
  }
  if (pause !== undefined) wait = stricter(wait, "paused", pause.until, now)
  if (policy.learn && learned?.rate) {
    wait = stricter(wait, "learned", rate.readyAt(learned.rate, demand, now), now)
  }
  if (policy.learn && learned?.window) {
    wait = stricter(wait, "learned", window.readyAt(learned.window, demand, load, now), now)
  }
  const scoutIsOut = demand.reports && state.heardAt === undefined && load.calls > 0
  if (scoutIsOut || load.slots >= statedConcurrency(state)) {
    return stricter(wait, "concurrency", AFTER_A_CALL, now)
  }
  return policy.learn && learned && demand.reports && widensGradually(state)
    ? stricter(wait, "concurrency", width.readyAt(learned.width, load), now)
    : wait
}
