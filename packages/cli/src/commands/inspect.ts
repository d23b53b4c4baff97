import * as Chunk from "effect/Chunk"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { type ApiClient, PagedResource, RateLimiter } from "pagepace"
import { type Given, layerOf, readJob, resourceOf } from "pagepace/internal"
import { context } from "../args/context.js"
import type { CommonValues } from "../args/flags.js"
import { writeCode } from "../inspect/code.js"
import { writeFindings } from "../inspect/findings.js"
import { platform } from "../platform.js"
import { logEvent } from "../progress/display.js"
import { print } from "../stdout.js"
import { printable } from "../terminal.js"

/** `pagepace inspect`: what one request shows of an API, and the code to read it. */
export const run = (flags: CommonValues, given: Given): Effect.Effect<void, unknown> =>
  Effect.suspend(() => {
    const job = readJob(given, context)
    const { connection, list } = job
    const attempt = { key: "", sentAtMs: 0, tookMs: 0 }
    const onEvent = (event: ApiClient.Event) => {
      if (flags.verbose) logEvent(event)
      if (event._tag === "Response") attempt.tookMs = performance.now() - attempt.sentAtMs
      if (event._tag === "Attempt")
        Object.assign(attempt, { key: event.key, sentAtMs: performance.now() })
    }
    // One request means one, unless retries are asked for.
    const retries = connection.retry.retries ?? 0
    const retry = { retries, rejections: retries }
    const layer = layerOf(
      { ...connection, retry, client: { ...connection.client, onEvent } },
      platform
    )
    let verdict: PagedResource.Verdict | undefined
    const onVerdict = (reached: PagedResource.Verdict): void => {
      verdict = reached
    }
    const whole = { ...list.resource, shard: undefined, maxItems: undefined, onVerdict }
    const resource = resourceOf({ ...list, resource: whole })

    return Effect.gen(function* () {
      // A job that has no next page runs to its verdict, which costs no request.
      const pages = Stream.takeUntil(PagedResource.pages(resource), ({ hasNext }) => hasNext)
      const page = yield* Effect.flatten(Effect.map(Stream.runCollect(pages), Chunk.head))
      const status = yield* (yield* RateLimiter.RateLimiter).status(attempt.key)
      const findings = writeFindings(list, given, { page, verdict, status, tookMs: attempt.tookMs })
      yield* print(printable(`${findings}\n\n${writeCode(job, given, page)}\n`))
    }).pipe(Effect.provide(layer))
  })
