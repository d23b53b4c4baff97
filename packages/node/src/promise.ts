/**
 * pagepace for applications that do not use Effect: async iterables, promises and ordinary errors.
 */
import { Project, Sync, Target } from "pagepace/sync"
import { type Api, makeApi } from "./promise/api.js"
import { onNode } from "./promise/onNode.js"

export * from "./promise/exports.js"
export { type RunOptions, run } from "./promise/project.js"

/** What a `run` did. */
export type Report = Project.Report

/** A project's file is wrong, or another run has one of its tables. */
export const ProjectError: typeof Project.ProjectError = Project.ProjectError
export type ProjectError = Project.ProjectError

/** Going on would make the copy wrong. */
export const SyncError: typeof Sync.SyncError = Sync.SyncError
export type SyncError = Sync.SyncError

/** The database cannot be opened or written. */
export const TargetError: typeof Target.TargetError = Target.TargetError
export type TargetError = Target.TargetError

const api = makeApi(onNode)

/** Every item behind a paged URL, in order. Nothing is requested until the loop starts. */
export const paginate: Api["paginate"] = api.paginate

/** Every item behind a paged URL, in an array. */
export const fetchAll: Api["fetchAll"] = api.fetchAll

/** Brings a table in SQLite or Postgres up to date with a paged URL. Only in Node. */
export const sync: Api["sync"] = api.sync

/** A client whose jobs and requests all share one quota for each origin. */
export const createClient: Api["createClient"] = api.createClient

/** A `fetch` that paces and retries, to hand to any SDK. */
export const throttledFetch: Api["throttledFetch"] = api.throttledFetch
