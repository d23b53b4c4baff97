/**
 * One key in one process: its queue of waiters, and the turns that it takes on the key's state.
 * Whatever happens during a turn is batched into the next, so a store sees one request at a time.
 */
import type { StoreError } from "../../QuotaStore.js"
import { decide, type Policy, type Wait } from "../decide.js"
import type { CostTooHighError, WaitTooLongError } from "../errors.js"
import { DAY } from "../millis.js"
import type { Departure } from "../model.js"
import { depart, departureOf, type Event, step } from "../step.js"
import type { Direct, Ledger } from "./ledger.js"
import { LongWaits } from "./longWait.js"
import { type Agenda, type Applicant, type TurnResult, takeTurn } from "./turn.js"
import { WaitQueue } from "./waitQueue.js"

export type Decision = Departure | WaitTooLongError | CostTooHighError | StoreError

export interface Waiter extends Applicant<Waiter> {
  stage: "new" | "queued" | "gone"
  answer: Decision | undefined
  /** For the waiter to log, as only its own fiber has the caller's logger. */
  warning: string | undefined
  /** Called when there is an answer or a warning. */
  wake: (() => void) | undefined
}

export type Observer = (outcome: TurnResult<Waiter> | StoreError) => void

export interface Surroundings {
  readonly policy: Policy
  readonly now: () => number
  /** Calls back after a time, unless the function that it returns is called first. */
  readonly setTimer: (ms: number, wake: () => void) => () => void
}

/** Timers overflow at 25 days, so a longer wait is slept in parts. */
const LONGEST_SLEEP_MS = DAY

export const isDeparture = (answer: Decision): answer is Departure => !("_tag" in answer)

export class Lane {
  readonly queue: WaitQueue<Waiter> = new WaitQueue()
  private events: Array<Event> = []
  private newcomers: Array<Waiter> = []
  private observers: Array<Observer> = []
  private inTurn = false
  private wantsTurn = false
  private timer: { readonly at: number; readonly cancel: () => void } | undefined

  private longWaits: LongWaits | undefined

  constructor(
    readonly key: string,
    private readonly ledger: Ledger,
    private readonly around: Surroundings
  ) {}

  /** The state, if it is at hand and nobody waits. */
  private get direct(): Direct | undefined {
    return this.inTurn || this.queue.size > 0 ? undefined : this.ledger.direct
  }

  /** Lets a call go that has nothing to wait for. Any other has to `ask`. */
  admit(cost: number, reports: boolean, now: number): Departure | undefined {
    const { direct } = this
    if (direct === undefined) return undefined
    const { policy } = this.around
    const state = direct.read(now)
    if (decide(policy, state, { cost, ahead: 0, reports, waitedMs: 0 }, now)) return undefined
    const sent = departureOf(state, cost, now)
    direct.write(depart(policy, state, sent, reports))
    return sent
  }

  /** In memory, a waiter that need not wait has its answer when this returns. */
  ask(waiter: Waiter): void {
    const isBehind = !this.inTurn && (this.queue.first?.priority ?? -Infinity) >= waiter.priority
    // A turn could neither let it go nor refuse it.
    if (isBehind && waiter.maxWaitMs === Infinity) {
      this.enqueue(waiter)
    } else {
      this.newcomers.push(waiter)
      this.requestTurn()
    }
  }

  /** Takes a waiter out, and hands back its permit if one had just come. */
  withdraw(waiter: Waiter): void {
    const wasFirst = this.queue.first === waiter
    this.dismiss(waiter)
    if (waiter.answer !== undefined && isDeparture(waiter.answer)) {
      this.tell({ _tag: "Returned", sent: waiter.answer })
    } else if (wasFirst) {
      this.requestTurn()
    }
  }

  tell(event: Event): void {
    const { direct } = this
    if (direct === undefined) {
      this.events.push(event)
      this.requestTurn()
    } else {
      const now = this.around.now()
      direct.write(step(this.around.policy, direct.read(now), event, now))
    }
  }

  /** Calls back after a turn that has taken in everything up to now. */
  observe(observer: Observer): void {
    this.observers.push(observer)
    this.requestTurn()
  }

  hasUnsavedEvents(): boolean {
    return this.inTurn || this.events.length > 0
  }

  isIdle(): boolean {
    return !this.hasUnsavedEvents() && this.queue.size === 0 && this.ledger.isIdle()
  }

  stopTimer(): void {
    this.timer?.cancel()
    this.timer = undefined
  }

  private requestTurn(): void {
    this.wantsTurn = true
    // A loop, not recursion: in memory each turn is over by the time that `startTurn` returns.
    while (this.wantsTurn && !this.inTurn) this.startTurn()
  }

  private startTurn(): void {
    const { events, newcomers, observers, queue } = this
    this.events = []
    this.newcomers = []
    this.observers = []
    if (newcomers.length > 1) newcomers.sort(byPriority)
    const agenda: Agenda<Waiter> = { events, queue, newcomers, localNow: this.around.now() }
    let returned = false
    const finish = (outcome: TurnResult<Waiter> | StoreError): void => {
      for (const observer of observers) observer(outcome)
      this.inTurn = false
      if (returned && this.wantsTurn) this.requestTurn()
    }
    this.inTurn = true
    this.wantsTurn = false
    this.ledger.transact(
      (state, now) => takeTurn(this.around.policy, agenda, state, now),
      { mustWrite: events.length > 0 || observers.length > 0, localNow: agenda.localNow },
      (outcome) => {
        this.apply(outcome, agenda)
        finish(outcome)
      },
      (error) => {
        this.failAll(error, agenda)
        finish(error)
      }
    )
    returned = true
  }

  private apply({ settled, wait, now }: TurnResult<Waiter>, { newcomers }: Agenda<Waiter>): void {
    for (const { applicant, answer } of settled) this.answer(applicant, answer)
    for (const waiter of newcomers) {
      if (waiter.stage === "new") {
        this.enqueue(waiter)
      } else if (waiter.answer === undefined) {
        // It withdrew during the turn, so the turn's wait may have been its wait.
        this.wantsTurn = true
      }
    }
    if (wait?.until !== undefined) this.warnOf(wait, now)
    const waitMs = (wait?.until ?? Number.POSITIVE_INFINITY) - now
    this.wakeIn(this.ledger.nextTurnInMs(this.queue.size > 0 ? waitMs : undefined))
  }

  private warnOf(wait: Wait, now: number): void {
    const waiter = this.queue.first
    if (waiter === undefined) return
    this.longWaits ??= new LongWaits()
    waiter.warning ??= this.longWaits.warningFor(wait, now)
    if (waiter.warning !== undefined) waiter.wake?.()
  }

  /** Nobody goes unthrottled. The events are kept for when the store is back. */
  private failAll(error: StoreError, { events, newcomers }: Agenda<Waiter>): void {
    this.events = [...events, ...this.events]
    for (const waiter of [...newcomers, ...this.newcomers.splice(0)]) this.answer(waiter, error)
    while (this.queue.first !== undefined) this.answer(this.queue.first, error)
    this.wantsTurn = this.observers.length > 0
    this.wakeIn(this.ledger.nextTurnInMs(undefined))
  }

  private answer(waiter: Waiter, answer: Decision): void {
    if (waiter.stage === "gone") {
      if (isDeparture(answer)) this.tell({ _tag: "Returned", sent: answer })
      return
    }
    this.dismiss(waiter)
    waiter.answer = answer
    waiter.wake?.()
  }

  private enqueue(waiter: Waiter): void {
    waiter.stage = "queued"
    this.queue.add(waiter)
  }

  private dismiss(waiter: Waiter): void {
    if (waiter.stage === "queued") this.queue.remove(waiter)
    waiter.stage = "gone"
  }

  /** A timer that is due sooner is left to run: waking early only costs a turn. */
  private wakeIn(ms: number): void {
    if (ms === Number.POSITIVE_INFINITY) {
      if (this.queue.size === 0) this.stopTimer()
      return
    }
    const sleepMs = Math.min(ms, LONGEST_SLEEP_MS)
    const at = this.around.now() + sleepMs
    if (this.timer !== undefined && this.timer.at <= at + 0.001) return
    this.stopTimer()
    const cancel = this.around.setTimer(sleepMs, () => {
      this.timer = undefined
      this.requestTurn()
    })
    this.timer = { at, cancel }
  }
}

const byPriority = (a: Waiter, b: Waiter): number => b.priority - a.priority
