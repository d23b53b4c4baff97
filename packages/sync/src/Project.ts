/** A project is a file of sources and their lists, which one run keeps a whole mirror of. */
import * as Effect from "effect/Effect"
import type { ConfigurationError } from "pagepace"
import type { SyncError, TargetError } from "./errors.js"
import type { ListStatus as StoredStatus } from "./job/status.js"
import { ProjectError } from "./project/errors.js"
import { type Definition, openProject, type Selection } from "./project/file/open.js"
import { readSources, readStored, type Source } from "./project/file/read.js"
import { planSource, type SourcePlan } from "./project/plan.js"
import type { Report } from "./project/report.js"
import { type RunOptions, runSources } from "./project/run.js"
import { statusOf } from "./project/status.js"
import { throwing } from "./throwing.js"

export { ProjectError } from "./project/errors.js"
export type { Definition, Selection } from "./project/file/open.js"
export type { ListPlan, SourcePlan } from "./project/plan.js"
export type { ListReport, Report } from "./project/report.js"
export type { Turn, Watcher } from "./project/run.js"

/** What to run, and how. */
export interface Options extends Selection, RunOptions {}

/** What the database says of one list. */
export interface ListStatus extends StoredStatus {
  readonly source: string
  readonly name: string
}

const USUAL_FILE = "pagepace.yaml"

/**
 * Syncs every list. One that fails does not stop the others, nor fail the effect: it is logged, and
 * the report is not `ok`.
 */
export const run = (
  project: Definition = USUAL_FILE,
  options: Options = {}
): Effect.Effect<Report, ProjectError | TargetError | SyncError | ConfigurationError> =>
  Effect.gen(function* () {
    const opened = yield* openProject(project, options)
    const sources = yield* throwing(ProjectError, () => readSources(opened))
    return yield* runSources(sources, options, opened.context.mask)
  })

/** What a whole read of each source will cost, from a few requests for each list. It writes nothing. */
export const plan = (
  project: Definition = USUAL_FILE,
  selection: Selection = {}
): Effect.Effect<Array<SourcePlan>, ProjectError | ConfigurationError> =>
  Effect.gen(function* () {
    const opened = yield* openProject(project, selection)
    const sources = yield* throwing(ProjectError, () => readSources(opened))
    const planOne = (source: Source) => planSource(source, opened.context.mask)
    return yield* Effect.forEach(sources, planOne, { concurrency: "unbounded" })
  })

/** Each list's rows, mark and last runs, from the database alone. It needs no source's secret. */
export const status = (
  project: Definition = USUAL_FILE,
  selection: Selection = {}
): Effect.Effect<Array<ListStatus>, ProjectError | TargetError | SyncError | ConfigurationError> =>
  Effect.gen(function* () {
    const { entries, context } = yield* openProject(project, selection)
    const lists = yield* throwing(ProjectError, () =>
      entries.map((one) => readStored(one, context))
    )
    const statuses = yield* statusOf(lists)
    return lists.map((list) => ({ source: list.source, name: list.name, ...statuses.get(list) }))
  })
