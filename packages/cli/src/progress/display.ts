import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { type ApiClient, RateLimiter } from "pagepace"
import { explain } from "../explain.js"
import { isInteractive, makeRoom, openLiveLines, paint, say } from "../terminal.js"
import { counted, number, span } from "../words.js"
import { believed, renderBar, renderLine, type Snapshot } from "./render.js"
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

/** The limiter's view of the job. A shared store that is down must not freeze the display. */
export const statusOf = (
  tracker: Tracker
): Effect.Effect<RateLimiter.Status | undefined, never, RateLimiter.RateLimiter> =>
  RateLimiter.RateLimiter.pipe(
    Effect.flatMap((limiter) => limiter.status(tracker.key)),
    Effect.timeout(1000),
    Effect.orElseSucceed(() => undefined)
  )

/** Shows the progress until the scope closes: a bar on a terminal, plain lines elsewhere. */
export const showProgress = (
  tracker: Tracker
): Effect.Effect<void, never, RateLimiter.RateLimiter | Scope.Scope> =>
  Effect.gen(function* () {
    const gapMs = isInteractive ? BAR_GAP_MS : SAMPLE_GAP_MS
    const loop = Effect.gen(function* () {
      yield* Effect.sleep(gapMs)
      const show = isInteractive ? yield* Effect.promise(barView) : lineView()
      for (;;) {
        show(tracker.sample(yield* statusOf(tracker)))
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

/** What a job came to, in a sentence. */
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

/** The lines that end a job: a size and a limit worth declaring, its verdict with the proof, and its totals. */
export const saySummary = (totals: Totals): void => {
  const { verdict, belief, sized } = totals
  if (sized) {
    // A name such as $limit or page[size] means something to a shell.
    const name = sized.sizeParam?.replace(/^.*[^\w.-].*$/, "'$&'")
    const flags = `--page-size ${sized.size}${name ? ` --size-param ${name}` : ""}`
    say(`${sized.size} items a page. To ask for that at once, add ${flags}.`, paint("dim", "Size:"))
  }
  if (belief) {
    say(`${believed(belief)}. To declare it, add --rate ${belief.rate}.`, paint("dim", "Limit:"))
  }
  if (verdict) {
    const isSettled = verdict.kind === "Complete" || verdict.kind === "Stopped"
    say(`${verdict.reason}.`, paint(isSettled ? "green" : "yellow", `${verdict.kind}:`))
  }
  say(`${summarize(totals)}.`, paint("green", "Done:"))
}
