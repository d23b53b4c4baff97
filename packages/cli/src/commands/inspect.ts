import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { type ApiClient, PagedResource, RateLimiter } from "pagepace"
import type { JobValues } from "../args/flags.js"
import { writeCode } from "../inspect/code.js"
import { writeFindings } from "../inspect/findings.js"
import { layerOf, readJob } from "../job/job.js"
import { stdoutSink } from "../output/sink.js"
import { logEvent } from "../progress/display.js"
import { printable } from "../terminal.js"

/** `pagepace inspect`: what one request shows of an API, and the code to read it. */
export const run = (flags: JobValues, url: string): Effect.Effect<void, unknown> =>
  Effect.suspend(() => {
    const job = readJob(url, flags)
    const attempt = { key: "", sentAtMs: 0, tookMs: 0 }
    const onEvent = (event: ApiClient.Event) => {
      if (flags.verbose) logEvent(event)
      if (event._tag === "Response") attempt.tookMs = performance.now() - attempt.sentAtMs
      if (event._tag === "Attempt")
        Object.assign(attempt, { key: event.key, sentAtMs: performance.now() })
    }
    // One request means one, unless retries are asked for.
    const retries = flags.retries ?? 0
    const wholeFirstPage = { ...job.resource, shard: undefined, maxItems: undefined }

    return Effect.gen(function* () {
      const page = yield* Effect.flatten(
        Stream.runHead(PagedResource.pages(PagedResource.make(wholeFirstPage)))
      )
      const status = yield* (yield* RateLimiter.RateLimiter).status(attempt.key)
      const findings = writeFindings(job, page, status, attempt.tookMs)
      yield* stdoutSink()(printable(`${findings}\n\n${writeCode(job, page)}\n`))
    }).pipe(Effect.provide(layerOf(job, onEvent, { retries, rejections: retries })))
  })
