/** Keeps a table equal to a paged list. A run that is killed leaves whole rows, and the next goes on. */
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import type { ApiClient, PagedResource, Paginator } from "pagepace"
import { ConfigurationError } from "pagepace"
import { Target } from "./database/database.js"
import type { SyncError, TargetError } from "./errors.js"
import { checkChildren } from "./job/children.js"
import { type Options, type Resource, toPlan } from "./job/options.js"
import { boundsOf, type Summary, sync } from "./job/sync.js"
import { throwing } from "./throwing.js"

export { SyncError } from "./errors.js"
export type { Counts } from "./job/compare.js"
export type { Options } from "./job/options.js"
export type { Summary } from "./job/sync.js"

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
> =>
  Effect.gen(function* () {
    const nowMs = yield* Clock.currentTimeMillis
    const plan = yield* throwing(ConfigurationError, () => toPlan(resource as Resource, options))
    const bounds = yield* throwing(ConfigurationError, () => boundsOf(plan, nowMs))
    if (plan.children.length > 0) yield* checkChildren(plan)
    return yield* sync(yield* (yield* Target).connect, plan, bounds)
  }).pipe(Effect.scoped)
