import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type * as Scope from "effect/Scope"
import { type ApiClient, RateLimiter } from "pagepace"
import { explain } from "../explain.js"
import { isInteractive, makeRoom, openLiveLines, paint, say } from "../terminal.js"
import { counted, number, span } from "../words.js"
import { renderBar, renderLine, type Snapshot } from "./render.js"
import type { Totals, Tracker } from "./tracker.js"

const BAR_GAP_MS = 100
const SAMPLE_GAP_MS = 500
const LINE_GAP_MS = { first: 5000, most: 60_000 }

const barView = async () => {
  const draw = await openLiveLines()
  return (snapshot: Snapshot) => draw(renderBar(snapshot, process.stderr.columns, paint))
}

/** Lines come ever more rarely, so that a night's job does not flood a log. */
const lineView = () => {
  let gapMs = LINE_GAP_MS.first
  let dueAtMs = performance.now() + gapMs
  let isFirst = true
  return (snapshot: Snapshot) => {
    const beginsLongWait = isFirst && (snapshot.wait?.ms ?? 0) >= LINE_GAP_MS.first
    if (performance.now() < dueAtMs && !beginsLongWait) return
    say(renderLine(snapshot))
    isFirst = false
    gapMs = Math.min(gapMs * 2, LINE_GAP_MS.most)
    dueAtMs = performance.now() + gapMs
  }
}

/** Shows the progress until the scope closes: a bar on a terminal, plain lines elsewhere. */
export const showProgress = (
  tracker: Tracker
): Effect.Effect<void, never, RateLimiter.RateLimiter | Scope.Scope> =>
  Effect.gen(function* () {
    const limiter = yield* RateLimiter.RateLimiter
    const gapMs = isInteractive ? BAR_GAP_MS : SAMPLE_GAP_MS
    const loop = Effect.gen(function* () {
      yield* Effect.sleep(gapMs)
      const show = isInteractive ? yield* Effect.promise(barView) : lineView()
      for (;;) {
        // A shared store that is down must not freeze the display.
        const status = yield* Effect.option(Effect.timeout(limiter.status(tracker.key), 1000))
        show(tracker.sample(Option.getOrUndefined(status)))
        yield* Effect.sleep(gapMs)
      }
    })
    yield* Effect.addFinalizer(() => Effect.sync(makeRoom))
    yield* Effect.forkScoped(loop)
  })

const describe = (event: ApiClient.Event) => {
  switch (event._tag) {
    case "Attempt":
      return `> ${event.method} ${event.url}${event.waitedMs >= 10 ? ` after waiting ${span(event.waitedMs)}` : ""}`
    case "Response":
      return `< ${event.status} ${event.url}${event.remaining === undefined ? "" : ` (quota ${number(event.remaining)} left)`}`
    case "Rejected":
      return `! Rejected by the rate limit${event.retryAfterMs ? `, and asked to wait ${span(event.retryAfterMs)}` : ""}`
    case "Retry":
      return `! Retry ${event.retry} in ${span(event.waitMs)}: ${explain(event.error)}`
  }
}

/** The line that --verbose prints for an event. */
export const logEvent = (event: ApiClient.Event): void => say(describe(event))

/** The sentence that ends a job. */
export const summarize = (totals: Totals): string => {
  const { items, pages, itemsBefore, duplicates, rejections, retries, elapsedMs } = totals
  return [
    `${counted(items, "item")} from ${counted(pages, "page")} in ${span(elapsedMs)}`,
    counted(rejections, "rejection"),
    ...(retries > 0 ? [counted(retries, "retry", "retries")] : []),
    ...(duplicates > 0 ? [`${counted(duplicates, "duplicate")} dropped`] : []),
    ...(itemsBefore > 0 ? [`resumed after ${counted(itemsBefore, "item")}`] : [])
  ].join(", ")
}
