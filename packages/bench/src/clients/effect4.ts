import { Effect, Layer, Schedule } from "effect4"
import { FetchHttpClient, HttpClient } from "effect4/http"
import { RateLimiter } from "effect4/persistence"
import { type Body, job, MOST_RETRIES, pagesAfter, pageUrl, print, rate } from "./job.js"

const program = Effect.gen(function* () {
  const client = (yield* HttpClient.HttpClient).pipe(
    HttpClient.withRateLimiter({
      limiter: yield* RateLimiter.RateLimiter,
      key: "api",
      limit: rate.limit,
      window: rate.windowMs
    }),
    HttpClient.filterStatusOk,
    HttpClient.retryTransient({
      times: MOST_RETRIES,
      schedule: Schedule.min([Schedule.exponential(200), Schedule.spaced(5000)])
    })
  )
  const get = (page: number) =>
    Effect.gen(function* () {
      const body = (yield* (yield* client.get(pageUrl(page))).json) as unknown as Body
      print(body.listings)
      return body
    })
  yield* Effect.forEach(pagesAfter(yield* get(1)), get, {
    concurrency: job.inFlight,
    discard: true
  })
})

const limiter = Layer.provide(RateLimiter.layer, RateLimiter.layerStoreMemory)
await Effect.runPromise(Effect.provide(program, [FetchHttpClient.layer, limiter]))
