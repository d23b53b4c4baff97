import * as Effect from "effect/Effect"
import { FakeApi } from "pagepace/testing"
import type { commonFlags, portFlags } from "../args/flags.js"
import type { Values } from "../args/parse.js"
import { type FakeApiValues, readFakeApi } from "../job/fakeApi.js"
import { stdoutSink } from "../output/sink.js"
import { say, sayLast } from "../terminal.js"
import { counted } from "../words.js"

const logRequests = Effect.fnUntraced(function* (api: FakeApi.Service) {
  for (let logged = 0; ; yield* Effect.sleep("200 millis")) {
    const fresh = api.served().slice(logged)
    for (const { status, url } of fresh) say(`${status} ${url}`)
    logged += fresh.length
  }
})

const summarize = ({ requests, rejections, mostAtOnce, efficiency }: FakeApi.Summary) =>
  `Served ${counted(requests, "request")}: ${counted(rejections, "rejection")}, at most ${mostAtOnce} at once, efficiency ${efficiency.toFixed(2)}.`

/** `pagepace serve`: the built-in API until Ctrl-C. Stdout gets only its URL, for scripts. */
export const run = (
  flags: FakeApiValues & Values<typeof portFlags & typeof commonFlags>
): Effect.Effect<void, unknown> =>
  Effect.gen(function* () {
    const { options, description } = readFakeApi(flags)
    const api = yield* FakeApi.serve({ ...options, port: flags.port })
    if (!flags.quiet) {
      say(`Serving ${description}. Stop with Ctrl-C.`)
      yield* Effect.addFinalizer(() => Effect.sync(() => sayLast(summarize(api.summary()))))
    }
    yield* stdoutSink()(`${api.url}\n`)
    yield* flags.verbose ? logRequests(api) : Effect.never
  }).pipe(Effect.scoped)
