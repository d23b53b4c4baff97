import { Effect, RateLimiter } from "effect"
import { type Body, fetchPage, job, pagesAfter, print, rate, retryDelayMs } from "./job.js"

const program = Effect.gen(function* () {
  const limited = yield* RateLimiter.make({ limit: rate.limit, interval: rate.windowMs })
  const get = (page: number, retries = 0): Effect.Effect<Body> =>
    limited(Effect.tryPromise({ try: () => fetchPage(page), catch: (error) => error })).pipe(
      Effect.tap((body) => print(body.listings)),
      Effect.catchAll((error) => Effect.delay(get(page, retries + 1), retryDelayMs(error, retries)))
    )
  yield* Effect.forEach(pagesAfter(yield* get(1)), (page) => get(page), {
    concurrency: job.inFlight,
    discard: true
  })
})

await Effect.runPromise(Effect.scoped(program))
