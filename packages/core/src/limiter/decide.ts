/**
 * When a call may leave. Declared, announced and learned limits all hold; the strictest decides.
 */

import * as declared from "./declared/meters.js"
import * as hidden from "./estimate/hidden/wait.js"
import { announcedReadyAt } from "./estimate/inference.js"
import { AFTER_A_CALL, type Demand, EPSILON } from "./model.js"
import type { WaitReason } from "./service.js"
import type { KeyState } from "./state.js"
import * as width from "./width.js"

/** The settings that a process does not share with others. */
export interface Policy {
  readonly reserve: number
  readonly learn: boolean
}

export interface Wait {
  readonly reason: WaitReason
  /** When to ask again. Absent: when a call is answered or ends. */
  readonly until: number | undefined
  /** The answer of a call in flight may bring `until` forward. */
  readonly mayShorten?: boolean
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
  (state.inferred?.hidden.limits.length ?? 0) > 0 ||
  (statedConcurrency(state) === Number.POSITIVE_INFINITY &&
    (state.width?.hasQueued === true ||
      (state.declared.length === 0 && (state.inferred?.announced.length ?? 0) === 0)))

/** What holds the call back, or nothing if it may leave now. */
export const decide = (
  policy: Policy,
  state: KeyState,
  demand: Demand,
  now: number
): Wait | undefined => {
  const { load, inferred, pause } = state
  let wait = stricter(
    undefined,
    "declared",
    declared.readyAt(state.declared, demand, load, now),
    now
  )
  if (pause !== undefined) wait = stricter(wait, "paused", pause.until, now)
  if (inferred !== undefined) {
    const certain = wait
    wait = stricter(
      wait,
      "announced",
      announcedReadyAt(inferred, policy.reserve, demand, load, now),
      now
    )
    if (policy.learn) {
      wait = stricter(
        wait,
        "learned",
        hidden.readyAt(inferred.hidden, inferred.traffic, demand, load, now),
        now
      )
    }
    if (wait !== undefined && wait !== certain && load.calls > 0)
      wait = { ...wait, mayShorten: true }
  }
  const awaitsFirstAnswer = demand.reports && state.lastAnswerAt === undefined && load.calls > 0
  if (awaitsFirstAnswer || load.slots >= statedConcurrency(state)) {
    return stricter(wait, "concurrency", AFTER_A_CALL, now)
  }
  return policy.learn && state.width && demand.reports && widensGradually(state)
    ? stricter(wait, "concurrency", width.readyAt(state.width, load), now)
    : wait
}
