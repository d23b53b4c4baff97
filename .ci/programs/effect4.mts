// An application on Effect 4, tested under its TestClock with a fake HttpClient.
import assert from "node:assert/strict"
import { Clock, Effect, Fiber, Layer, Schema, Stream } from "effect"
import { FetchHttpClient, HttpClient, HttpClientResponse } from "effect/http"
import { TestClock } from "effect/testing"
import { ApiClient, PagedResource, Paginator, RateLimiter, RetryPolicy } from "pagepace/effect4"

const Listing = Schema.Struct({ id: Schema.Number })
const inventory = PagedResource.make({ request: "/users/crate/inventory", item: Listing })
const Api = ApiClient.layer({ baseUrl: "https://api.example.com" }).pipe(
  Layer.provide([RateLimiter.layer({ limits: ["25/min"] }), RetryPolicy.layer()]),
  Layer.merge(Paginator.layerAuto)
)
const job = PagedResource.stream(inventory).pipe(
  Stream.map((listing) => listing.id),
  Stream.runCollect,
  Effect.catchTag("StatusError", (e) => (e.status === 404 ? Effect.succeed([]) : e)),
  Effect.provide(Api)
)
export const live: Effect.Effect<ReadonlyArray<number>, Error> = Effect.provide(
  job,
  FetchHttpClient.layer
)

const pages = 80
let lastMs = 0
const fake = HttpClient.make((request, url) =>
  Effect.map(Clock.currentTimeMillis, (nowMs) => {
    lastMs = nowMs
    const page = Number(url.searchParams.get("page") ?? 1)
    const body = { pagination: { page, pages, items: pages }, listings: [{ id: page }] }
    return HttpClientResponse.fromWeb(request, Response.json(body))
  })
)

const ids = await Effect.gen(function* () {
  const fiber = yield* Effect.forkChild(job)
  yield* TestClock.adjust("4 minutes")
  return yield* Fiber.join(fiber)
}).pipe(
  Effect.provide([TestClock.layer(), Layer.succeed(HttpClient.HttpClient, fake)]),
  Effect.runPromise
)

assert.deepEqual(
  ids,
  Array.from({ length: pages }, (_, index) => index + 1)
)
assert.equal(Math.floor(lastMs / 60_000), 3)
