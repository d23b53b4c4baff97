import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { type Change, type Service, StoreError } from "../../QuotaStore.js"
import { SECOND } from "../millis.js"
import type { Load } from "../model.js"
import { checkIn, expiresAt, FRESH_SHARED, type SharedState } from "../sharing.js"
import { addLoad, type KeyState, NO_LOAD } from "../state.js"
import type { Ledger, Local, TurnOptions } from "./ledger.js"
import { decode, encode } from "./storedState.js"

/** Nobody tells us when another process ends a call or learns of an earlier reset, so we look. */
const POLL_FOR_A_CALL_MS = 15
const POLL_IN_A_WAIT_MS = SECOND

export interface Membership extends Local {
  readonly id: string
  readonly store: Service
  readonly fork: (effect: Effect.Effect<void>) => void
}

interface Commit<A> {
  readonly outcome: A
  readonly shared: SharedState
  readonly held: Load
  readonly ttlMs: number
}

/** One key in a `QuotaStore`. */
export class SharedLedger implements Ledger {
  private held: Load = NO_LOAD
  /** The last state seen. If the store loses the key, this keeps what was spent from being spent again. */
  private lastSeen: SharedState = FRESH_SHARED
  private idleAt = 0

  constructor(
    private readonly key: string,
    private readonly me: Membership
  ) {}

  transact<A extends { readonly state: KeyState }>(
    turn: (state: KeyState, now: number) => A,
    { mustWrite }: TurnOptions,
    done: (outcome: A) => void,
    failed: (error: StoreError) => void
  ): void {
    const commit = this.me.store.modify(this.key, (stored, storeNow) => {
      const before = stored === undefined ? this.lastSeen : decode(stored)
      return before instanceof StoreError
        ? ({ result: before } as Change<Commit<A> | StoreError>)
        : this.change(before, storeNow, turn, mustWrite || stored === undefined)
    })
    this.me.fork(
      Effect.matchCause(commit, {
        onFailure: (cause) => {
          const unexpected = (): StoreError =>
            new StoreError({ message: "The quota store failed.", cause: Cause.squash(cause) })
          failed(Option.getOrElse(Cause.failureOption(cause), unexpected))
        },
        onSuccess: (result) => {
          if (result instanceof StoreError) return failed(result)
          this.held = result.held
          this.lastSeen = result.shared
          this.idleAt = this.me.now() + result.ttlMs
          done(result.outcome)
        }
      })
    )
  }

  private change<A extends { readonly state: KeyState }>(
    before: SharedState,
    storeNow: number,
    turn: (state: KeyState, now: number) => A,
    mustWrite: boolean
  ): Change<Commit<A>> {
    const { id, store } = this.me
    const clockOffsetMs = Math.max(before.clockOffsetMs, before.writtenAt - storeNow)
    const now = storeNow + clockOffsetMs
    const me = { id, ...this.me.declaration(), load: this.held, leaseUntil: now + store.leaseMs }
    const joined = checkIn(before, me, now - this.me.now(), now)
    const outcome = turn(joined.key, now)

    const [was, is] = [joined.key.load, outcome.state.load]
    const held = addLoad(this.held, is.slots - was.slots, is.calls - was.calls, is.cost - was.cost)
    const members = joined.members.map((member) => (member === me ? { ...me, load: held } : member))
    const shared = { ...joined, writtenAt: now, clockOffsetMs, members, key: outcome.state }
    // A lease more than the state needs, so that a dead process's calls are still there to count.
    const ttlMs = Math.ceil(expiresAt(shared) - now + store.leaseMs)
    const result = { outcome, shared, held, ttlMs }

    // A look that changes nothing is not written, or waiting processes would conflict all the time.
    const leaseLeftMs = (before.members.find((member) => member.id === id)?.leaseUntil ?? 0) - now
    const unchanged =
      !mustWrite &&
      outcome.state === joined.key &&
      clockOffsetMs === before.clockOffsetMs &&
      members.length === before.members.length &&
      leaseLeftMs > store.leaseMs * 0.75
    return unchanged ? { result } : { result, write: { value: encode(shared), ttlMs } }
  }

  nextTurnInMs(waitMs: number | undefined): number {
    const renewInMs = this.me.store.leaseMs / 3
    if (waitMs === undefined) return this.held.slots > 0 ? renewInMs : Number.POSITIVE_INFINITY
    const pollMs = Number.isFinite(waitMs) ? POLL_IN_A_WAIT_MS : POLL_FOR_A_CALL_MS
    return Math.min(waitMs, pollMs, renewInMs)
  }

  isIdle(): boolean {
    return this.held.slots === 0 && this.idleAt <= this.me.now()
  }
}
