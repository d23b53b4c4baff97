/**
 * Where a job keeps its place, so that it can go on after a failure.
 */
import * as Context from "effect/Context"
import * as Data from "effect/Data"
import type * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"

/** What a job has stored. */
export interface Saved {
  /** JSON data, as last given to `save`. */
  readonly state: unknown
  /** The de-duplication keys of every `save` so far. */
  readonly keys: ReadonlyArray<string>
}

/** One job's checkpoint, held by one run at a time. */
export interface Slot {
  /** What an earlier run left, if anything. */
  readonly saved: Saved | undefined
  /** Replaces the state and adds to the keys: both or, after a crash, neither. */
  readonly save: (
    state: unknown,
    newKeys: ReadonlyArray<string>
  ) => Effect.Effect<void, CheckpointError>
}

/** Storage for checkpoints. */
export class Checkpoint extends Context.Tag("pagepace/Checkpoint")<
  Checkpoint,
  {
    /** Holds the named checkpoint until the scope closes. Fails if a live run holds it. */
    readonly open: (name: string) => Effect.Effect<Slot, CheckpointError, Scope.Scope>
  }
>() {}

/** A checkpoint that cannot be used or written. */
export class CheckpointError extends Data.TaggedError("CheckpointError")<{
  readonly reason: "Locked" | "Damaged" | "DifferentRequest" | "NewerVersion" | "Storage"
  readonly message: string
  readonly cause?: unknown
}> {}
