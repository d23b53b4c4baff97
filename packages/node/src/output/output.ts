import type * as Effect from "effect/Effect"
import type { Checkpoint } from "pagepace"
import type { OutputError } from "./errors.js"
import type { Texts } from "./format.js"

/** Every way in which an output can fail. */
export type OutputFailure = OutputError | Checkpoint.CheckpointError

/** The checkpoint that goes with an output. */
export interface Resumable {
  /** For messages. */
  readonly name: string
  /** Where paging keeps its place. */
  readonly slot: Checkpoint.Slot
  /** Whether each place is flushed to disk. */
  readonly saving: "always" | "sometimes"
  /** An earlier run left nothing to do. */
  readonly wasComplete: boolean
}

/** What a job that stopped early has left to go on from. */
export interface Kept {
  /** The file that holds the items so far. */
  readonly path: string
  readonly items: number
}

/** Where a job's items go. */
export interface Output {
  readonly write: (items: Texts) => Effect.Effect<void, OutputFailure>
  /** Completes the output, after the last item. */
  readonly finish: Effect.Effect<void, OutputFailure>
  /** Ends a run that has spent its budget. */
  readonly pause: Effect.Effect<Kept | undefined, OutputFailure>
  /** Keeps what it can of a job that stopped early. */
  readonly salvage: Effect.Effect<Kept | undefined>
  readonly resumable?: Resumable
}
