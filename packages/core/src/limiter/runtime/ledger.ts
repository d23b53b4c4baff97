import type { StoreError } from "../../QuotaStore.js"
import type { KeyState } from "../state.js"
import { FRESH } from "../state.js"
import { type Declaration, declare, idleAt } from "../step.js"

export interface TurnOptions {
  /** The turn must be stored even if it lets nobody go. */
  readonly mustWrite: boolean
  readonly localNow: number
}

/** A state that can be read and replaced with no wait. */
export interface Direct {
  read(now: number): KeyState
  write(state: KeyState): void
}

/** Where one key's state is kept. It calls back, since memory answers at once and a store later. */
export interface Ledger {
  /** For a ledger in memory, which spares a lone caller the work of a turn. */
  readonly direct?: Direct
  /** Runs `turn` atomically. */
  transact<A extends { readonly state: KeyState }>(
    turn: (state: KeyState, now: number) => A,
    occasion: TurnOptions,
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

export class MemoryLedger implements Ledger, Direct {
  readonly direct: Direct = this
  private state: KeyState = FRESH
  private declared: Declaration | undefined

  constructor(private readonly local: Local) {}

  read(now: number): KeyState {
    const declaration = this.local.declaration()
    if (declaration !== this.declared) {
      this.declared = declaration
      this.state = declare(this.state, declaration, 0, now)
    }
    return this.state
  }

  write(state: KeyState): void {
    this.state = state
  }

  transact<A extends { readonly state: KeyState }>(
    turn: (state: KeyState, now: number) => A,
    { localNow: now }: TurnOptions,
    done: (outcome: A) => void
  ): void {
    const outcome = turn(this.read(now), now)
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
