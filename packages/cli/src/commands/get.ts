import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import type { JobValues } from "../args/flags.js"
import { fetchInto } from "../job/fetchInto.js"
import { readJob } from "../job/job.js"
import { type Output, type OutputFlags, openOutput } from "../output/output.js"
import { summarize } from "../progress/display.js"
import { paint, say, sayLast } from "../terminal.js"
import { counted } from "../words.js"

const adviseAfter = (cause: Cause.Cause<unknown>, output: Output) =>
  Effect.map(output.salvage, (advice) => {
    if (advice) return sayLast(advice)
    if (!Cause.isInterruptedOnly(cause)) return
    sayLast(
      output.resumable
        ? "This run wrote nothing. To go on, run the command again with --resume."
        : "To make a job that can go on where it stopped, add -o FILE --resume."
    )
  })

/** `pagepace get`: every item, to stdout or a file. */
export const run = (flags: JobValues & OutputFlags, url: string): Effect.Effect<void, unknown> =>
  Effect.gen(function* () {
    const job = readJob(url, flags)
    const output = yield* openOutput(flags)
    const totals = yield* Effect.onError(fetchInto(job, output), (cause) =>
      adviseAfter(cause, output)
    )
    if (flags.quiet) return
    if (output.resumable?.wasComplete) {
      const items = counted(totals.items, "item")
      say(
        `Nothing to do: ${flags.output} is already complete, with ${items}. To fetch it again, drop --resume.`
      )
    } else {
      say(`${summarize(totals)}.`, paint("green", "Done:"))
    }
  }).pipe(Effect.scoped)
