/**
 * One suite for both stores. Redis has its own clock, so these run in real time, and assert only
 * that nothing goes too early: a slow machine cannot fail them.
 */
import { Effect, Option } from "effect"
import { Limit, RateLimiter } from "pagepace"
import { describe, expect, it } from "vitest"
import { needs } from "../../../test/support/programs.js"
import { freshPrefix, limiterOn, run, time, useRedis } from "./support.js"

const answer = (limiter, status, headers = {}) =>
  Effect.gen(function* () {
    const permit = yield* limiter.acquire()
    yield* permit.report({ status, headers })
    yield* permit.release
    yield* limiter.status()
  })

const refusal = (limiter) => Effect.flip(limiter.withPermit(Effect.void, { maxWait: 0 }))

/** `pair` gives two limiters that must act as one. */
const suite = (pair) => {
  const spread = (limiters, count, work) =>
    Effect.all(
      Array.from({ length: count }, (_, index) => limiters[index % 2].withPermit(work)),
      { concurrency: "unbounded" }
    )

  it("holds a sliding window", () =>
    run(function* () {
      const times = yield* spread(yield* pair({ limits: ["4/200ms"] }), 14, time)
      times.sort((a, b) => a - b)
      const gaps = times.slice(4).map((at, index) => at - times[index])
      expect(Math.min(...gaps)).toBeGreaterThan(199)
    }))

  it.each([
    Limit.fixedWindow(1, "1 hour"),
    Limit.smooth({ perSecond: 1 / 3600 }),
    Limit.spaced("1 hour"),
    Limit.delay("1 hour")
  ])("holds a limit of kind $_tag", (limit) =>
    run(function* () {
      const [a, b] = yield* pair({ limits: [limit] })
      yield* a.withPermit(Effect.void)
      expect((yield* refusal(b)).waitMs).toBeGreaterThan(3_500_000)
      expect(yield* b.withPermitIfAvailable(Effect.void, { key: "other" })).toEqual(
        Option.some(undefined)
      )
    })
  )

  it("holds the concurrency cap", () =>
    run(function* () {
      let atOnce = 0
      let most = 0
      const work = Effect.gen(function* () {
        most = Math.max(most, ++atOnce)
        yield* Effect.sleep(20)
        atOnce--
      })
      yield* spread(yield* pair({ concurrency: 3 }), 20, work)
      expect(most).toBe(3)
    }))

  it("shares an announced quota", () =>
    run(function* () {
      const [a, b] = yield* pair({})
      yield* answer(a, 200, { ratelimit: '"q";r=0;t=600' })
      expect((yield* refusal(b)).waitMs).toBeGreaterThan(500_000)
    }))

  it("shares a pause, and the limit learned from it", () =>
    run(function* () {
      const [a, b] = yield* pair({})
      for (const limiter of [a, b, a]) yield* answer(limiter, 200)
      yield* answer(a, 429, { "retry-after": "600" })
      const { wait, quotas } = yield* b.status()
      expect(wait.inMs).toBeGreaterThan(500_000)
      expect(quotas).toMatchObject([{ source: "learned", limit: 3 }])
    }))

  it("drains", () =>
    run(function* () {
      const [a, b] = yield* pair({ limits: ["50/h"] })
      yield* a.drain()
      expect((yield* refusal(b))._tag).toBe("WaitTooLongError")
    }))

  it("leaks no permit when calls are interrupted at any point", () =>
    run(function* () {
      const limiters = yield* pair({ concurrency: 2 })
      yield* Effect.forEach(
        Array.from({ length: 60 }),
        (_, index) =>
          Effect.ignore(Effect.timeout(limiters[index % 2].withPermit(Effect.sleep(3)), index % 7)),
        { concurrency: 8 }
      )
      for (const limiter of [...limiters, ...limiters]) yield* limiter.status()
      expect(yield* limiters[0].status()).toMatchObject({ inFlight: 0, waiting: 0 })
    }))
}

describe("memory", () => {
  suite((options) => Effect.map(RateLimiter.make(options), (limiter) => [limiter, limiter]))
})

describe.runIf(needs("redis-server"))("Redis", () => {
  const redis = useRedis()
  suite((options) =>
    Effect.replicateEffect(limiterOn({ url: redis.url, prefix: freshPrefix() }, options), 2)
  )
})
