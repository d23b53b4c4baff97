import * as Effect from "effect/Effect"
import { FakeApi } from "pagepace/testing"
import type { commonFlags } from "../args/flags.js"
import type { Values } from "../args/parse.js"
import { type FakeApiValues, readFakeApi } from "../job/fakeApi.js"
import { fetchInto } from "../job/fetchInto.js"
import { readJob } from "../job/job.js"
import type { Output } from "../output/output.js"
import { stdoutSink } from "../output/sink.js"
import { say } from "../terminal.js"
import { number, span } from "../words.js"

/** Keeps nothing, but fails unless the ids run from 1 to `expected`. */
const checkingOutput = (expected: number): Output => {
  let inOrder = 0
  let count = 0
  return {
    write: (items) =>
      Effect.sync(() => {
        for (const item of items) if ((item as FakeApi.Listing).id === ++count) inOrder++
      }),
    finish: Effect.suspend(() =>
      count === expected && inOrder === expected
        ? Effect.void
        : Effect.dieMessage(`Got ${count} of ${expected} listings, ${inOrder} in their place.`)
    ),
    salvage: Effect.succeed(undefined)
  }
}

/** `pagepace demo`: the job of `get`, against the built-in API, judged by that API's own record. */
export const run = (
  flags: FakeApiValues & Values<typeof commonFlags>
): Effect.Effect<void, unknown> =>
  Effect.gen(function* () {
    const { options, items, description } = readFakeApi(flags)
    const { quiet, verbose } = flags
    const api = yield* FakeApi.serve(options)
    if (!quiet) {
      say(`The built-in API serves ${description}.`)
      say("pagepace is told only its URL.\n")
    }

    const job = readJob(api.url, { ...(quiet && { quiet }), ...(verbose && { verbose }) })
    const totals = yield* fetchInto({ ...job, transport: { proxy: false } }, checkingOutput(items))

    const { rejections, elapsedMs, leastMs, efficiency } = api.summary()
    yield* stdoutSink()(
      [
        `Items       ${number(totals.items)}, each once and in order`,
        `Pages       ${number(totals.pages)}`,
        `Rejections  ${number(rejections)}`,
        `Time        ${span(elapsedMs)}, against the least possible ${span(leastMs)}`,
        `Efficiency  ${efficiency.toFixed(2)}\n`
      ].join("\n")
    )
  }).pipe(Effect.scoped)
