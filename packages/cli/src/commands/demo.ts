import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { PagedResource } from "pagepace"
import { type Job, readJob } from "pagepace/internal"
import { FakeApi } from "pagepace/testing"
import { context } from "../args/context.js"
import type { CommonValues } from "../args/flags.js"
import { type FakeApiValues, readFakeApi } from "../fakeApi.js"
import type { Totals } from "../progress/tracker.js"
import { watch } from "../progress/watch.js"
import { print } from "../stdout.js"
import { say } from "../terminal.js"
import { number, span } from "../words.js"

/** Keeps nothing, but fails unless the ids run from 1 to `expected`. */
const readChecking = (
  job: Job,
  flags: CommonValues,
  expected: number
): Effect.Effect<Totals, unknown> =>
  Effect.gen(function* () {
    let inOrder = 0
    let count = 0
    const { totals } = yield* watch(job, flags, (resource, { onPage }) =>
      Stream.runForEach(PagedResource.pages(resource), (page) => {
        onPage(page)
        for (const item of page.items) if ((item as FakeApi.Listing).id === ++count) inOrder++
        return Effect.void
      })
    )
    if (count === expected && inOrder === expected) return totals
    return yield* Effect.dieMessage(
      `Got ${count} of ${expected} listings, ${inOrder} in their place.`
    )
  })

/** `pagepace demo`: the job of `get`, against the built-in API, judged by that API's own record. */
export const run = (flags: FakeApiValues & CommonValues): Effect.Effect<void, unknown> =>
  Effect.gen(function* () {
    const { options, items, description } = readFakeApi(flags)
    const api = yield* FakeApi.serve(options)
    if (!flags.quiet) {
      say(`The built-in API serves ${description}.`)
      say("pagepace is told only its URL.\n")
    }

    const { connection, list } = readJob({ url: api.url }, context)
    const direct = { ...connection, transport: { proxy: false as const } }
    const totals = yield* readChecking({ connection: direct, list }, flags, items)

    const { rejections, elapsedMs, leastMs, efficiency } = api.summary()
    yield* print(
      [
        `Items       ${number(totals.items)}, each once and in order`,
        `Pages       ${number(totals.pages)}`,
        `Rejections  ${number(rejections)}`,
        `Time        ${span(elapsedMs)}, against the least possible ${span(leastMs)}`,
        `Efficiency  ${efficiency.toFixed(2)}\n`
      ].join("\n")
    )
  }).pipe(Effect.scoped)
