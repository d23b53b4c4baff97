/** Keeps a table equal to a paged list. A run that is killed leaves whole rows, and the next goes on. */
import * as Effect from "effect/Effect"
import type { ApiClient, PagedResource, Paginator } from "pagepace"
import type { Target } from "./database/database.js"
import type { SyncError, TargetError } from "./errors.js"
import type { Options, Resource } from "./job/options.js"
import { runList } from "./job/record.js"
import type { Summary } from "./job/sync.js"

export { SyncError } from "./errors.js"
export type { Counts } from "./job/compare.js"
export type { Options } from "./job/options.js"
export type { Summary } from "./job/sync.js"
export type { RunRecord } from "./tables/runs.js"

/**
 * Brings the table up to date, and those of the resource's children. Items are stored as the server
 * sent them: a schema only checks them.
 */
export const run = <A, R = never>(
  resource: PagedResource.PagedResource<A, R>,
  options: Options = {}
): Effect.Effect<
  Summary,
  SyncError | TargetError | PagedResource.FetchError,
  Target | ApiClient.ApiClient | Paginator.Paginator | R
> => Effect.flatMap(runList(resource as Resource, options), ({ exit }) => exit)
