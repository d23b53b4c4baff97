import { Clock, Effect, Fiber, Layer, Random, TestClock, TestContext } from "effect"
import { ApiClient, RateLimiter, RetryPolicy } from "pagepace"
import { FakeApi } from "pagepace/testing"

/** Runs an effect to its end under TestClock, however long it sleeps. */
const fastForward = (effect) =>
  Effect.gen(function* () {
    const fiber = yield* Effect.fork(effect)
    const clock = yield* TestClock.testClock()
    for (let idleRounds = 0; fiber.unsafePoll() === null; ) {
      yield* Effect.async((resume) => void setImmediate(() => resume(Effect.void)))
      const { sleeps } = yield* clock.clockState.get
      const now = clock.unsafeCurrentTimeMillis()
      const due = Array.from(sleeps, ([at]) => at).filter((at) => at >= now)
      if (fiber.unsafePoll() !== null) break
      if (due.length > 0) {
        idleRounds = 0
        yield* TestClock.setTime(Math.min(...due))
      } else if (++idleRounds > 50) {
        return yield* Effect.dieMessage("Deadlock: nothing sleeps and nothing runs.")
      }
    }
    return yield* Fiber.join(fiber)
  })

/** TestClock pauses a real millisecond around each wake-up. Simulations have thousands. */
const withoutRealPauses = Effect.map(TestClock.testClock(), (clock) => {
  clock.yieldTimer = Effect.async((resume) => void setImmediate(() => resume(Effect.void)))
})

export const underTestClock = (effect) =>
  withoutRealPauses.pipe(
    Effect.zipRight(fastForward(Effect.scoped(effect))),
    Effect.provide(TestContext.TestContext),
    Effect.runPromise
  )

/** Runs `use` with a new limiter, under TestClock. */
export const withLimiter = (options, use) =>
  underTestClock(
    Effect.flatMap(RateLimiter.make(options), (limiter) => Effect.gen(() => use(limiter)))
  )

export const now = Clock.currentTimeMillis

/** When each of `count` simultaneous calls starts. */
export const starts = (limiter, count, options = {}, work = 0) =>
  Effect.all(
    Array.from({ length: count }, () =>
      limiter.withPermit(Effect.zipLeft(now, Effect.sleep(work)), options)
    ),
    { concurrency: "unbounded" }
  )

/** One request as ApiClient makes it: gives the time it left, and reports `answer` after `latency`. */
export const exchange = (limiter, answer, latency = 0, options = {}) =>
  Effect.acquireUseRelease(
    limiter.acquire(options),
    (permit) =>
      Effect.gen(function* () {
        const at = yield* now
        yield* Effect.sleep(latency)
        yield* permit.report({ status: 200, headers: {}, ...answer })
        return at
      }),
    (permit) => permit.release
  )

export const exchanges = (limiter, count, answer, latency = 0) =>
  Effect.all(
    Array.from({ length: count }, () => exchange(limiter, answer, latency)),
    { concurrency: "unbounded" }
  )

/** The most of `times` (or of their costs) in any half-open span of `windowMs`. */
export const mostInSpan = (times, windowMs, costs = times.map(() => 1)) =>
  Math.max(
    ...times.map((from) =>
      times.reduce(
        (sum, at, index) => sum + (at >= from && at < from + windowMs - 0.01 ? costs[index] : 0),
        0
      )
    )
  )

/** Makes `requests` through ApiClient against FakeApi, and gives the server's view. */
export const simulate = ({ api, limiter = {}, retry = RetryPolicy.layer(), requests }) =>
  underTestClock(
    Effect.gen(function* () {
      const client = yield* ApiClient.ApiClient
      const fake = yield* FakeApi.FakeApi
      const results = yield* Effect.forEach(
        Array.from({ length: requests }),
        () => Effect.either(client.get(fake.url)),
        { concurrency: 64 }
      )
      const failures = results.filter((r) => r._tag === "Left" || r.right.status !== 200).length
      return { ...fake.summary(), failures, served: fake.served() }
    }).pipe(
      Effect.provide(
        ApiClient.layer().pipe(
          Layer.provide([RateLimiter.layer(limiter), retry]),
          Layer.provideMerge(FakeApi.layer({ items: 1, ...api }))
        )
      ),
      Effect.withRandom(Random.make(api.seed ?? 1))
    )
  )
