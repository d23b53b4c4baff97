import * as Effect from "effect/Effect"
import { type Given, readJob, UsageError } from "pagepace/internal"
import { Sync, Target } from "pagepace/sync"
import { context } from "../args/context.js"
import type { CommonValues, summaryFlags, Values } from "../args/flags.js"
import { saySummary } from "../progress/display.js"
import { watch } from "../progress/watch.js"
import { type Enter, summarized } from "../summary.js"
import { describe } from "../syncSummary.js"
import { say } from "../terminal.js"

/** The table is named after the path's last segment, and its name is stored and shown. */
const checkTableName = (url: string): void => {
  const segment = new URL(url).pathname.split("/").findLast(Boolean) ?? ""
  if (context.mask(segment) === segment) return
  throw new UsageError(
    "The URL's path ends in a secret, which cannot name the table. Give --table."
  )
}

const sync = (flags: CommonValues, given: Given, enter: Enter): Effect.Effect<void, unknown> =>
  Effect.gen(function* () {
    const job = readJob(given, context)
    const { into, ...options } = job.list.table
    if (into === undefined) {
      const problem = "Say where the copy goes: --into shop.db, or --into postgres://host/database."
      return yield* Effect.fail(new UsageError(problem))
    }
    if (options.table === undefined) checkTableName(job.list.request.url)

    const onEnd = ({ pruned, startedAt, endedAt, ...list }: Sync.RunRecord): void => enter(list)
    const { result, totals } = yield* watch(job, flags, (resource, { onPage, onChildren }) =>
      Effect.provide(
        Sync.run(resource, { ...options, onPage, onChildren, onEnd }),
        Target.layer(into)
      )
    )

    if (flags.quiet) return
    for (const line of describe(result)) say(line)
    saySummary(totals)
  })

/** `pagepace sync`: keeps a table equal to a list. */
export const run = (
  flags: CommonValues & Values<typeof summaryFlags>,
  given: Given
): Effect.Effect<void, unknown> =>
  summarized(flags.summary, [given.into], (enter) => sync(flags, given, enter))
