/**
 * One atomic turn on a key: take in what has happened, then decide on everyone who waits. It changes
 * nothing outside its result, so that a shared store can run it again after a conflict.
 */
import { decide, type Policy, type Wait } from "../decide.js"
import { type CostTooHighError, costTooHigh, WaitTooLongError } from "../errors.js"
import { type Demand, type Departure, EPSILON } from "../model.js"
import type { KeyState } from "../state.js"
import { depart, departureOf, type Event, step } from "../step.js"
import type { Queued, WaitQueue } from "./waitQueue.js"

/** A call that asks for a permit. */
export interface Applicant<W> extends Queued<W> {
  readonly reports: boolean
  /** On the local clock. */
  readonly askedAt: number
  readonly maxWaitMs: number
  /** False for a call that would rather fail than wait, even for a slot. */
  readonly patient: boolean
}

export interface Agenda<W extends Applicant<W>> {
  readonly events: ReadonlyArray<Event>
  readonly queue: WaitQueue<W>
  /** Those who asked since the last turn, highest priority first. */
  readonly newcomers: ReadonlyArray<W>
  readonly localNow: number
}

interface Settled<W> {
  readonly applicant: W
  readonly answer: Departure | WaitTooLongError | CostTooHighError
}

export interface TurnResult<W> {
  readonly state: KeyState
  readonly now: number
  /** Who leaves the queue or never joins it. Everyone else waits. */
  readonly settled: ReadonlyArray<Settled<W>>
  /** What holds back the first of those who wait. */
  readonly wait: Wait | undefined
}

const isRejection = (event: Event): boolean =>
  event._tag === "Answered" && (event.reading.rejected || Boolean(event.reading.retryAfterMs))

export const takeTurn = <W extends Applicant<W>>(
  policy: Policy,
  { events, queue, newcomers, localNow }: Agenda<W>,
  before: KeyState,
  now: number
): TurnResult<W> => {
  let state = before
  for (const event of events) state = step(policy, state, event, now)
  const settled: Array<Settled<W>> = []
  let firstWait: Wait | undefined

  /** Lets the applicant go or refuses it. False: it has to wait. */
  const settle = (applicant: W, ahead: number, isFirst: boolean): boolean => {
    const { cost, reports, maxWaitMs, patient } = applicant
    const demand: Demand = { cost, ahead, reports, waitedMs: localNow - applicant.askedAt }
    const wait = decide(policy, state, demand, now)
    if (wait === undefined && isFirst) {
      const sent = departureOf(state, cost, now)
      state = depart(policy, state, sent, reports)
      settled.push({ applicant, answer: sent })
      return true
    }
    // The limit may have been lowered since it asked, or be another process's.
    for (const { limit } of state.declared) {
      const answer = costTooHigh(cost, limit)
      if (answer === undefined) continue
      settled.push({ applicant, answer })
      return true
    }
    const isForQuota = wait?.until !== undefined && wait.reason !== "concurrency"
    const waitMs = isForQuota && !(wait.mayShorten && maxWaitMs > 0) ? wait.until - now : 0
    if (!patient || (waitMs > 0 && demand.waitedMs + waitMs > maxWaitMs + EPSILON)) {
      const rounded = Math.round(waitMs * 1000) / 1000
      settled.push({ applicant, answer: new WaitTooLongError({ waitMs: rounded, maxWaitMs }) })
      return true
    }
    if (isFirst) firstWait = wait
    return false
  }
  const mayRefuse = (applicant: W): boolean => Number.isFinite(applicant.maxWaitMs)

  let head = queue.first
  let costGone = 0
  while (head !== undefined && settle(head, 0, true)) {
    costGone += head.cost
    head = queue.after(head)
  }

  // A rejection can put the whole queue beyond its patience. Nothing else walks the queue.
  if (head !== undefined && events.some(isRejection)) {
    let ahead = head.cost
    for (let waiter = queue.after(head); waiter !== undefined; waiter = queue.after(waiter)) {
      if (mayRefuse(waiter) && settle(waiter, ahead, false)) costGone += waiter.cost
      else ahead += waiter.cost
    }
  }

  let costJoined = 0
  let anyJoined = false
  for (const newcomer of newcomers) {
    const behindQueue = head !== undefined && head.priority >= newcomer.priority
    const isFirst = !behindQueue && !anyJoined
    if (isFirst || mayRefuse(newcomer)) {
      const queued = behindQueue ? queue.costAhead(newcomer.priority) - costGone : 0
      if (settle(newcomer, queued + costJoined, isFirst)) continue
    }
    costJoined += newcomer.cost
    anyJoined = true
  }
  return { state, now, settled, wait: firstWait }
}
