import type { StoreError } from "../../QuotaStore.js"
import type { KeyState } from "../state.js"
import { FRESH } from "../state.js"
import { type Declaration, declare, idleAt } from "../step.js"

export interface Occasion {
  /** The turn must be stored even if it lets nobody go. */
  readonly hasNews: boolean
  readonly localNow: number
}

/** Where one key's state is kept. It calls back, since memory answers at once and a store later. */
export interface Ledger {
  /** Runs `turn` atomically. */
  transact<A extends { readonly state: KeyState }>(
    turn: (state: KeyState, now: number) => A,
    occasion: Occasion,
    done: (outcome: A) => void,
    failed: (error: StoreError) => void
  ): void
  /**
   * How soon to take another turn unasked, given the wait of the first in the queue (infinite: until
   * a call ends; absent: nobody waits).
   */
  nextTurnInMs(waitMs: number | undefined): number
  /** Whether this process can forget the key. */
  isIdle(): boolean
}

/** What the ledgers of one limiter have in common. */
export interface Local {
  /** Milliseconds since the limiter was created. Never goes back. */
  readonly now: () => number
  readonly declaration: () => Declaration
}

export class MemoryLedger implements Ledger {
  private state: KeyState = FRESH

  constructor(private readonly local: Local) {}

  transact<A extends { readonly state: KeyState }>(
    turn: (state: KeyState, now: number) => A,
    { localNow: now }: Occasion,
    done: (outcome: A) => void
  ): void {
    const outcome = turn(declare(this.state, this.local.declaration(), 0, now), now)
    this.state = outcome.state
    done(outcome)
  }

  nextTurnInMs(waitMs: number | undefined): number {
    return waitMs ?? Number.POSITIVE_INFINITY
  }

  isIdle(): boolean {
    return this.state.load.slots === 0 && idleAt(this.state) <= this.local.now()
  }
}
