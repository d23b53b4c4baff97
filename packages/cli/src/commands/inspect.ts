import * as Effect from "effect/Effect"
import { type Given, layerOf, readJob, survey } from "pagepace/internal"
import { context } from "../args/context.js"
import type { CommonValues } from "../args/flags.js"
import { writeCode } from "../inspect/code.js"
import { writeFindings } from "../inspect/findings.js"
import { platform } from "../platform.js"
import { logEvent } from "../progress/display.js"
import { print } from "../stdout.js"
import { printable } from "../terminal.js"

/** Enough for a size that is refused once, or for a route that must be tried first. */
const REQUESTS = 4

/** `pagepace inspect`: what a few requests show of an API, and the code to read it. */
export const run = (flags: CommonValues, given: Given): Effect.Effect<void, unknown> =>
  Effect.suspend(() => {
    const job = readJob(given, context)
    const { connection, list } = job
    // No request is repeated, unless retries are asked for.
    const retries = connection.retry.retries ?? 0
    const retry = { retries, rejections: retries }
    const client = { ...connection.client, onEvent: flags.verbose ? logEvent : undefined }

    return Effect.flatMap(survey(list, REQUESTS), (found) => {
      const code = writeCode(job, given, found.sample.first)
      return print(printable(`${writeFindings(list, given, found)}\n\n${code}\n`))
    }).pipe(Effect.provide(layerOf({ ...connection, retry, client }, platform)))
  })
