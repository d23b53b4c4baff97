import { existsSync } from "node:fs"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { Checkpoint } from "pagepace"
import { type Held, hold } from "../checkpoint/slot.js"
import { tryFile } from "./errors.js"
import { filesOf, sizeOf } from "./files.js"
import type { Format } from "./format.js"
import type { Output, OutputFailure } from "./output.js"
import { type Earlier, type FileState, type Target, WorkFile } from "./workFile.js"

const refuse = (
  reason: Checkpoint.CheckpointError["reason"],
  problem: string
): Checkpoint.CheckpointError =>
  new Checkpoint.CheckpointError({
    reason,
    message: `${problem} Drop \`resume\` (--resume) to start afresh.`
  })

/** What an earlier run left, checked against the files that it speaks of. */
const findEarlier = Effect.fnUntraced(function* ({ files, format }: Target, held: Held) {
  const saved = yield* held.load
  if (!saved) return undefined
  const place = saved.state as FileState
  if (typeof place?.bytes !== "number") {
    return yield* refuse(
      "DifferentRequest",
      `${files.checkpoint} does not belong to an output file.`
    )
  }
  if (place.format !== format.name) {
    return yield* refuse("DifferentRequest", `${files.final} was begun with ${place.format}.`)
  }
  const size = sizeOf(files.work)
  if (size !== undefined && size < place.bytes) {
    return yield* refuse("Damaged", `${files.work} is shorter than its checkpoint says.`)
  }
  const isComplete = place.finished && size === undefined && existsSync(files.final)
  if (isComplete || size !== undefined) return { place, keys: saved.keys, isComplete }
  yield* Effect.logWarning(
    `What was fetched for ${files.final} has been removed, so the job starts afresh.`
  )
  return undefined
})

/** Paging still reads the checkpoint, and so refuses it if the request is another. */
const alreadyComplete = ({ files }: Target, { place, keys }: Earlier): Output => ({
  write: () => refuse("DifferentRequest", `${files.final} is complete for a smaller job.`),
  finish: Effect.void,
  pause: Effect.succeed(undefined),
  salvage: Effect.succeed(undefined),
  resumable: {
    name: files.checkpoint,
    slot: { saved: { state: place.paging, keys }, save: () => Effect.void },
    saving: "sometimes",
    wasComplete: true
  }
})

/** Opens an ordinary file as a job's output, and holds it against other runs. */
export const toFile = (
  path: string,
  format: Format,
  resume: boolean
): Effect.Effect<Output, OutputFailure, Scope.Scope> =>
  Effect.gen(function* () {
    const files = yield* tryFile(path, () => filesOf(path, format.convert !== undefined))
    const target = { files, format, resume }
    const held = yield* hold(files.checkpoint)
    const earlier = resume ? yield* findEarlier(target, held) : undefined
    if (earlier?.isComplete) return alreadyComplete(target, earlier)
    return yield* Effect.acquireRelease(
      Effect.sync(() => new WorkFile(target, held, earlier)),
      (output) => output.close
    )
  })
