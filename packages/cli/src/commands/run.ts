import * as Effect from "effect/Effect"
import type { Given } from "pagepace/internal"
import { Project } from "pagepace/sync"
import type { CommonValues, runFlags, Values } from "../args/flags.js"
import { projectOf } from "../args/project.js"
import { ProjectDisplay } from "../progress/project.js"
import { withoutWarnings } from "../runCommand.js"
import { summarized } from "../summary.js"
import { paint, say, warn } from "../terminal.js"
import { counted, span } from "../words.js"

const labelsOf = (lists: ReadonlyArray<Project.ListReport>): string =>
  lists.map(({ source, name }) => `${source}.${name}`).join(", ")

/** `pagepace run`: syncs every list of a project. */
export const run = (
  flags: CommonValues & Values<typeof runFlags>,
  given: Given
): Effect.Effect<void, unknown> => {
  const { file, selection } = projectOf(flags, given)
  return summarized(flags.summary, [file, given.into], (enter) =>
    Effect.gen(function* () {
      const startMs = performance.now()
      const display = new ProjectDisplay(flags)
      const watch = (turn: Project.Turn): Project.Watcher => display.watch(turn, enter)
      const { lists, requests } = yield* Effect.scoped(
        Effect.zipRight(
          flags.quiet ? Effect.void : display.show,
          withoutWarnings(Project.run(file, { ...selection, full: flags.full, watch }))
        )
      )
      for (const list of lists) enter(list)

      const waiting = lists.filter(({ ok, requests }) => ok && requests === 0)
      if (waiting.length > 0) {
        warn(`max-requests was spent before ${labelsOf(waiting)}. The next run starts there.`)
      }
      const failed = lists.filter(({ ok }) => !ok)
      if (failed.length > 0) {
        const share = `${failed.length} of ${counted(lists.length, "list")}`
        return yield* Effect.fail(new Error(`${share} failed: ${labelsOf(failed)}.`))
      }
      if (flags.quiet) return
      const rejections = lists.reduce((sum, list) => sum + list.rejections, 0)
      say(
        `${counted(lists.length, "list")}, ${counted(requests, "request")} in ${span(performance.now() - startMs)}, ${counted(rejections, "rejection")}.`,
        paint("green", "Done:")
      )
    })
  )
}
