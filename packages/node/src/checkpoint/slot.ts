import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { Checkpoint } from "pagepace"
import { CheckpointFile } from "./file.js"
import { lock } from "./lock.js"

const toCheckpointError = (path: string) => (cause: unknown) =>
  cause instanceof Checkpoint.CheckpointError
    ? cause
    : new Checkpoint.CheckpointError({
        reason: "Storage",
        message: `Cannot use the checkpoint ${path} (${(cause as Error).message}). Check the disk's free space and the folder's permissions.`,
        cause
      })

/** A checkpoint that this process holds. */
export interface Held {
  readonly load: Effect.Effect<Checkpoint.Saved | undefined, Checkpoint.CheckpointError>
  /** Comes after `load` or `remove`. */
  readonly save: Checkpoint.Slot["save"]
  readonly remove: Effect.Effect<void, Checkpoint.CheckpointError>
}

/** Locks the checkpoint at `path` until the scope closes. */
export const hold = (path: string): Effect.Effect<Held, Checkpoint.CheckpointError, Scope.Scope> =>
  Effect.gen(function* () {
    const onError = toCheckpointError(path)
    yield* Effect.acquireRelease(
      Effect.tryPromise({ try: () => lock(path), catch: onError }),
      (unlock) => Effect.ignore(Effect.try(unlock))
    )
    const file = new CheckpointFile(path)
    return {
      load: Effect.try({ try: () => file.load(), catch: onError }),
      // An interrupted save that went on by itself could outlast the lock.
      save: (state, newKeys) =>
        Effect.uninterruptible(
          Effect.tryPromise({ try: () => file.save(state, newKeys), catch: onError })
        ),
      remove: Effect.try({ try: () => file.remove(), catch: onError })
    }
  })

/** Locks and reads the checkpoint at `path`. */
export const openSlot = (
  path: string
): Effect.Effect<Checkpoint.Slot, Checkpoint.CheckpointError, Scope.Scope> =>
  Effect.flatMap(hold(path), ({ load, save }) => Effect.map(load, (saved) => ({ saved, save })))
