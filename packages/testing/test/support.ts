import { HttpClient } from "@effect/platform"
import { Effect, Fiber, TestClock } from "effect"
import { FakeApi } from "pagepace/testing"

/** Sends one request at each of the times, and gives the responses and the API's record. */
export const requestAt = (timesMs: ReadonlyArray<number>, options: FakeApi.Options) =>
  Effect.gen(function* () {
    const api = yield* FakeApi.FakeApi
    const fiber = yield* Effect.fork(
      Effect.forEach(timesMs, (ms) => Effect.delay(HttpClient.get(api.url), ms), {
        concurrency: "unbounded"
      })
    )
    yield* TestClock.adjust("1 day")
    const responses = yield* Fiber.join(fiber)
    return { api, responses, statuses: responses.map(({ status }) => status) }
  }).pipe(Effect.provide(FakeApi.layer(options)))
