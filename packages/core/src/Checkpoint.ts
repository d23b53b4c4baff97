/**
 * Where a job keeps its place, so that it can go on after a failure.
 */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Predicate from "effect/Predicate"
import type * as Scope from "effect/Scope"
import { TaggedError } from "./taggedError.js"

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
export class CheckpointError extends TaggedError("CheckpointError")<{
  readonly reason: "Locked" | "Damaged" | "DifferentRequest" | "NewerVersion" | "Storage"
  readonly message: string
  readonly cause?: unknown
}> {}

/** How far a job has come. */
export interface Progress {
  /** Items that the consumer has finished with. */
  readonly items: number
  readonly pages: number
  /** Whether nothing is left to fetch. */
  readonly finished: boolean
}

/** Reads the progress from a saved `state`. Gives `undefined` for anything else. */
export const progress = (state: unknown): Progress | undefined => {
  if (!Predicate.isRecord(state)) return undefined
  const { items, pages, finished } = state
  return typeof items === "number" && typeof pages === "number" && typeof finished === "boolean"
    ? { items, pages, finished }
    : undefined
}

/** Keeps checkpoints for as long as the layer lives: enough to go on after a failed request. */
export const layerMemory: Layer.Layer<Checkpoint> = Layer.sync(Checkpoint, () => {
  const jobs = new Map<string, { readonly state: unknown; readonly keys: Array<string> }>()
  const held = new Set<string>()

  const slot = (name: string): Slot => {
    const job = jobs.get(name)
    const keys = job?.keys ?? []
    return {
      saved: job && { state: job.state, keys: [...keys] },
      save: (state, newKeys) =>
        Effect.sync(() => {
          for (const key of newKeys) keys.push(key)
          jobs.set(name, { state, keys })
        })
    }
  }

  const hold = (name: string): Effect.Effect<Slot, CheckpointError> => {
    if (held.has(name)) {
      const message = `The checkpoint "${name}" is in use by another run. Wait for it to end, or use another name.`
      return Effect.fail(new CheckpointError({ reason: "Locked", message }))
    }
    held.add(name)
    return Effect.succeed(slot(name))
  }

  return {
    open: (name) =>
      Effect.acquireRelease(
        Effect.suspend(() => hold(name)),
        () => Effect.sync(() => held.delete(name))
      )
  }
})
