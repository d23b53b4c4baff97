import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import { Project } from "pagepace/sync"
import { refuseUnknown } from "./decode.js"
import { warningsTo } from "./session.js"

/** Which lists of a project to run, and how. */
export interface RunOptions extends Project.Selection {
  /** Reads every list from its beginning, and prunes those that have `prune`, due or not. */
  readonly full?: boolean | undefined
  readonly signal?: AbortSignal | undefined
  /** Told of each warning, and of each list that fails. Default `console.warn`. */
  readonly onWarning?: ((message: string) => void) | undefined
}

const NAMES = ["only", "overrides", "env", "full", "signal", "onWarning"] satisfies Array<
  keyof RunOptions
>

/**
 * Syncs every list of a project: a file, by default `pagepace.yaml`, or the keys that it would hold.
 * A list that fails does not stop the others, and the report is then not `ok`. Only in Node.
 */
export const run = async (
  project?: Project.Definition,
  options: RunOptions = {}
): Promise<Project.Report> => {
  refuseUnknown(options, NAMES)
  const { signal, onWarning = console.warn, ...rest } = options
  signal?.throwIfAborted()
  const work = Effect.provide(Project.run(project, rest), warningsTo(onWarning))
  const exit = await Effect.runPromiseExit(work, signal && { signal })
  if (Exit.isSuccess(exit)) return exit.value
  signal?.throwIfAborted()
  throw Cause.squash(exit.cause)
}
