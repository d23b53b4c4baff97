import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { Checkpoint, PagedResource } from "pagepace"
import type { Output } from "../output/output.js"
import { logEvent, showProgress } from "../progress/display.js"
import { Tracker } from "../progress/tracker.js"
import { type Job, layerOf } from "./job.js"

/** The pages that the output does not have yet. */
export const pagesOf = ({ resource }: Job, { resumable }: Output) =>
  resumable
    ? Stream.provideService(
        PagedResource.pages(PagedResource.make({ ...resource, checkpoint: resumable.name })),
        Checkpoint.Checkpoint,
        { open: () => Effect.succeed(resumable.slot) }
      )
    : PagedResource.pages(PagedResource.make(resource))

/** Fetches every page into the output, showing the progress, and gives the totals. */
export const fetchInto = (job: Job, output: Output) =>
  Effect.suspend(() => {
    const { quiet, verbose } = job.flags
    const tracker = new Tracker(job, Checkpoint.progress(output.resumable?.slot.saved?.state))
    const layer = layerOf(job, (event) => {
      tracker.onEvent(event)
      if (verbose) logEvent(event)
    })
    return Effect.gen(function* () {
      if (!quiet) yield* showProgress(tracker)
      yield* Stream.runForEach(pagesOf(job, output), (page) => {
        tracker.onPage(page)
        return page.items.length > 0 ? output.write(page.items) : Effect.void
      })
    }).pipe(
      Effect.scoped,
      Effect.provide(layer),
      Effect.zipRight(output.finish),
      Effect.map(() => tracker.totals())
    )
  })
