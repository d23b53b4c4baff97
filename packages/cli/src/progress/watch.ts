import * as Effect from "effect/Effect"
import type { ApiClient, PagedResource } from "pagepace"
import { type Job, layerOf, resourceOf, type Services } from "pagepace/internal"
import type { CommonValues } from "../args/flags.js"
import { platform } from "../platform.js"
import { logEvent, showProgress, statusOf } from "./display.js"
import { type Totals, Tracker } from "./tracker.js"

/** What the work tells the display. */
type Watcher = Pick<Tracker, "onPage" | "onResume" | "onChildren">

/** Runs work on a job's resource, showing the progress as the flags ask, and gives the totals. */
export const watch = <A, E>(
  { connection, list }: Job,
  { quiet, verbose }: CommonValues,
  work: (
    resource: PagedResource.PagedResource<unknown>,
    watcher: Watcher
  ) => Effect.Effect<A, E, Services>,
  /** Told the totals, however the work ends. */
  onEnd?: (totals: Totals) => void
): Effect.Effect<{ readonly result: A; readonly totals: Totals }, unknown> =>
  Effect.suspend(() => {
    const tracker = new Tracker(list)
    const onEvent = (event: ApiClient.Event): void => {
      tracker.onEvent(event)
      if (verbose) logEvent(event)
    }
    const { onVerdict } = tracker
    const resource = resourceOf({ ...list, resource: { ...list.resource, onVerdict } })
    const layer = layerOf({ ...connection, client: { ...connection.client, onEvent } }, platform)
    return Effect.gen(function* () {
      if (!quiet) yield* showProgress(tracker)
      const result = yield* work(resource, tracker)
      const totals = tracker.totals()
      const status = totals.rejections > 0 ? yield* statusOf(tracker) : undefined
      return { result, totals: { ...totals, belief: tracker.beliefIn(status) } }
    }).pipe(
      Effect.scoped,
      Effect.provide(layer),
      Effect.ensuring(Effect.sync(() => onEnd?.(tracker.totals())))
    )
  })
