import * as Effect from "effect/Effect"
import { FakeApi } from "pagepace/testing"
import type { CommonValues, serveFlags, Values } from "../args/flags.js"
import { type FakeApiValues, readFakeApi, readRate } from "../fakeApi.js"
import { print } from "../stdout.js"
import { say, sayLast } from "../terminal.js"
import { counted } from "../words.js"

const logRequests = Effect.fnUntraced(function* (api: FakeApi.Service) {
  for (let logged = 0; ; yield* Effect.sleep("200 millis")) {
    const fresh = api.served().slice(logged)
    for (const { status, url } of fresh) say(`${status} ${url}`)
    logged += fresh.length
  }
})

/** In turn: adds a listing, marks one as sold, and deletes the first. */
const keepEditing = Effect.fnUntraced(function* (api: FakeApi.Service, gapMs: number) {
  const listings = api.items() as ReadonlyArray<FakeApi.Listing>
  for (let first = 1; ; first++) {
    const last = first + listings.length
    const steps = [
      () => api.add({ ...listings[first % listings.length], id: last }, Date.now()),
      () => api.edit(Math.ceil((first + last) / 2), { status: "Sold" }),
      () => api.remove(first)
    ]
    for (const step of steps) yield* Effect.delay(Effect.sync(step), gapMs)
  }
})

const offersOn =
  (count: number) =>
  ({ id, price }: FakeApi.Listing): ReadonlyArray<unknown> =>
    Array.from({ length: count }, (_, at) => ({ id: (id - 1) * count + at + 1, price }))

const summarize = ({ requests, rejections, mostAtOnce, efficiency }: FakeApi.Summary) =>
  `Served ${counted(requests, "request")}: ${counted(rejections, "rejection")}, at most ${mostAtOnce} at once, efficiency ${efficiency.toFixed(2)}.`

/** `pagepace serve`: the built-in API until Ctrl-C. Stdout gets only its URL, for scripts. */
export const run = (
  flags: FakeApiValues & Values<typeof serveFlags> & CommonValues
): Effect.Effect<void, unknown> =>
  Effect.gen(function* () {
    const { options, description } = readFakeApi(flags)
    const edits = flags.edits === undefined ? undefined : readRate(flags.edits)
    const api = yield* FakeApi.serve({
      ...options,
      port: flags.port,
      changed: edits && "updated_at",
      cap: flags.cap === undefined ? undefined : { max: flags.cap },
      children: flags.offers === undefined ? undefined : { offers: offersOn(flags.offers) }
    })
    if (!flags.quiet) {
      say(`Serving ${description}. Stop with Ctrl-C.`)
      yield* Effect.addFinalizer(() => Effect.sync(() => sayLast(summarize(api.summary()))))
    }
    yield* print(`${api.url}\n`)
    yield* Effect.zip(
      flags.verbose ? logRequests(api) : Effect.never,
      edits ? keepEditing(api, edits.window / edits.requests) : Effect.void,
      { concurrent: true }
    )
  }).pipe(Effect.scoped)
