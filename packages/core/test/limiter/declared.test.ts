import { Clock, Duration, Effect, Fiber, Option, Stream, TestClock } from "effect"
import { Limit, RateLimiter } from "pagepace"
import { describe, expect, it } from "vitest"
import { Lanes } from "../../src/limiter/runtime/lanes.js"
import { mostInSpan, now, starts, underTestClock, withLimiter } from "./support.js"

describe("limits", () => {
  it("holds 5 a minute when 10 calls come at 59.999 s", () =>
    withLimiter({ limits: ["5/min"] }, function* (limiter) {
      yield* Effect.sleep(59_999)
      const times = yield* starts(limiter, 10)
      expect(times).toEqual([...Array(5).fill(59_999), ...Array(5).fill(119_999)])
    }))

  it("counts a call from its end", () =>
    withLimiter({ limits: ["2/s"] }, function* (limiter) {
      expect(yield* starts(limiter, 3, {}, 300)).toEqual([0, 0, 1300])
    }))

  it("counts a call that spans a fixed boundary on both sides", () =>
    withLimiter({ limits: [Limit.fixedWindow(2, 1000)] }, function* (limiter) {
      yield* Effect.fork(starts(limiter, 1, {}, 1100))
      yield* Effect.sleep(1)
      expect(yield* starts(limiter, 3)).toEqual([1, 1000, 2000])
    }))

  it("holds 4 a second and 60 a minute together", () =>
    withLimiter({ limits: ["4/s", "60/min"] }, function* (limiter) {
      const times = yield* starts(limiter, 130)
      expect([mostInSpan(times, 1000), mostInSpan(times, 60_000)]).toEqual([4, 60])
      expect(times.at(-1)).toBe(122_000)
    }))

  it("spaces starts, or ends and starts", async () => {
    const run = (limit) =>
      withLimiter({ limits: [limit] }, function* (limiter) {
        return yield* starts(limiter, 3, {}, 500)
      })
    expect(await run(Limit.spaced(100))).toEqual([0, 100, 200])
    expect(await run(Limit.delay(100))).toEqual([0, 600, 1200])
  })

  it("counts costs, and refuses one that no window can hold", () =>
    withLimiter({ limits: ["100/s"] }, function* (limiter) {
      expect(mostInSpan(yield* starts(limiter, 60, { cost: 4 }), 1000)).toBe(25)
      const error = yield* Effect.flip(limiter.withPermit(Effect.void, { cost: 101 }))
      expect(error).toMatchObject({ _tag: "CostTooHighError", cost: 101, limit: 100 })
    }))

  it("paces a stream by its bytes", async () => {
    const times = await Stream.make(
      new Uint8Array(500),
      new Uint8Array(2000),
      new Uint8Array(1)
    ).pipe(
      RateLimiter.throttle({ cost: (bytes) => bytes.length }),
      Stream.mapEffect(() => now),
      Stream.runCollect,
      Effect.provide(RateLimiter.layer({ limits: [Limit.smooth({ perSecond: 1000 })] })),
      underTestClock
    )
    expect([...times]).toEqual([0, 500, 2500])
  })

  it("refuses a waiter whose cost no longer fits a lowered limit", () =>
    withLimiter({ limits: ["10/s"] }, function* (limiter) {
      yield* starts(limiter, 1, { cost: 10 })
      const waiter = yield* Effect.fork(
        Effect.flip(Effect.timeout(starts(limiter, 1, { cost: 8 }), 5000))
      )
      yield* Effect.sleep(100)
      yield* limiter.update({ limits: ["5/s"] })
      expect(yield* Fiber.join(waiter)).toMatchObject({ _tag: "CostTooHighError", limit: 5 })
    }))

  it("keeps what was spent when a limit changes, and wakes waiters", () =>
    withLimiter({ limits: ["2/min"] }, function* (limiter) {
      const calls = yield* Effect.fork(starts(limiter, 5))
      yield* Effect.sleep(1000)
      yield* limiter.update({ limits: ["3/10s"] })
      expect(yield* Fiber.join(calls)).toEqual([0, 0, 1000, 10_000, 10_000])
    }))
})

describe("waiting", () => {
  it("serves priorities first, and equals in order", () =>
    withLimiter({ concurrency: 1 }, function* (limiter) {
      const order = []
      const call = (name, priority) =>
        limiter.withPermit(
          Effect.andThen(Effect.sleep(10), () => order.push(name)),
          { priority }
        )
      const calls = [
        call("a", 0),
        call("b", 0),
        call("c", 5),
        call("d", -1),
        call("e", 5),
        call("f", 0)
      ]
      yield* Effect.all(calls, { concurrency: "unbounded" })
      expect(order.join("")).toBe("acebfd")
    }))

  it("does not let cheap calls pass a costly one", () =>
    withLimiter({ limits: ["10/s"] }, function* (limiter) {
      const calls = [6, 8, 1].map((cost) => limiter.withPermit(now, { cost }))
      expect(yield* Effect.all(calls, { concurrency: 3 })).toEqual([0, 1000, 1000])
    }))

  it.each([
    Limit.slidingWindow(1, 1000),
    Limit.fixedWindow(1, 1000),
    Limit.smooth({ perSecond: 1 })
  ])("charges an interrupted waiter nothing ($_tag)", (limit) =>
    withLimiter({ limits: [limit] }, function* (limiter) {
      yield* starts(limiter, 1)
      yield* Effect.ignore(Effect.timeout(starts(limiter, 3), 500))
      expect(yield* starts(limiter, 1)).toEqual([1000])
    })
  )

  it("frees the slot of a call that fails or is interrupted", () =>
    withLimiter({ concurrency: 1 }, function* (limiter) {
      yield* Effect.ignore(limiter.withPermit(Effect.fail("no")))
      yield* Effect.ignore(Effect.timeout(limiter.withPermit(Effect.never), 10))
      expect(yield* starts(limiter, 1)).toEqual([10])
    }))

  it("tries without waiting, for a slot too, and keeps the effect's own errors", () =>
    withLimiter({ concurrency: 1 }, function* (limiter) {
      const inner = limiter.withPermitIfAvailable(Effect.succeed(1))
      expect(yield* limiter.withPermitIfAvailable(inner)).toEqual(Option.some(Option.none()))
      const own = new RateLimiter.WaitTooLongError({ waitMs: 1, maxWaitMs: 0 })
      expect(yield* Effect.flip(limiter.withPermitIfAvailable(Effect.fail(own)))).toBe(own)
    }))

  it("does not hold a wait for a slot against maxWait", () =>
    withLimiter({ concurrency: 1, maxWait: 10 }, function* (limiter) {
      expect(yield* starts(limiter, 2, {}, 500)).toEqual([0, 500])
    }))

  it("gives each key its own quota", () =>
    withLimiter({ limits: ["1/s"] }, function* (limiter) {
      const calls = ["a", "b", "a"].map((key) => limiter.withPermit(now, { key }))
      expect(yield* Effect.all(calls, { concurrency: 3 })).toEqual([0, 0, 1000])
    }))

  it("remembers a spent key among many others", () =>
    withLimiter({ limits: ["1/min"] }, function* (limiter) {
      for (let key = 0; key < 500; key++) yield* limiter.withPermit(now, { key: `${key}` })
      expect(yield* limiter.withPermit(now, { key: "0" })).toBe(60_000)
    }))

  it("drops idle keys", () => {
    const lanes = new Lanes((key) => ({ key, isIdle: () => key !== "busy" }))
    const busy = lanes.get("busy")
    for (let key = 0; key < 10_000; key++) lanes.get(`${key}`)
    expect(lanes.all().length).toBeLessThan(100)
    expect(lanes.get("busy")).toBe(busy)
  })
})

describe("clocks", () => {
  /** Runs a limiter on TestClock, with some of the clock's methods replaced. */
  const onClock = (replace, options, use) =>
    underTestClock(
      Effect.gen(function* () {
        const clock = yield* Effect.clock
        const odd = Object.assign(Object.create(clock), replace(clock))
        const limiter = yield* Effect.withClock(RateLimiter.make(options), odd)
        return yield* Effect.gen(() => use(limiter))
      })
    )

  it("waits a month, on timers that overflow at 25 days", () =>
    onClock(
      (clock) => ({
        sleep: (time) => (Duration.toMillis(time) < 2 ** 31 ? clock.sleep(time) : Effect.never)
      }),
      { limits: ["1/month"] },
      function* (limiter) {
        expect(yield* starts(limiter, 2)).toEqual([0, Duration.toMillis("31 days")])
      }
    ))

  it("holds 900 a minute for 30 minutes on timers that fire late and in bunches", () =>
    onClock(
      (clock) => ({
        sleep: (time) => {
          const at = clock.unsafeCurrentTimeMillis()
          return clock.sleep(Math.ceil((at + Duration.toMillis(time)) / 7001) * 7001 - at)
        }
      }),
      { limits: ["900/min"] },
      function* (limiter) {
        const times = yield* Effect.replicateEffect(limiter.withPermit(now), 27_000)
        const shortest = times
          .slice(900)
          .reduce((least, at, i) => Math.min(least, at - times[i]), 1e9)
        expect(shortest).toBeGreaterThanOrEqual(60_000)
        expect(times.at(-1)).toBeLessThan(29 * 67_001)
      }
    ))

  it("releases no burst when the date jumps ahead", () => {
    let jump = 0
    return onClock(
      (clock) => ({
        unsafeCurrentTimeMillis: () => clock.unsafeCurrentTimeMillis() + jump,
        unsafeCurrentTimeNanos: () => clock.unsafeCurrentTimeNanos()
      }),
      { limits: ["2/min"] },
      function* (limiter) {
        yield* starts(limiter, 2)
        jump = 3_600_000
        expect(yield* starts(limiter, 1)).toEqual([60_000])
      }
    )
  })

  it("neither bursts nor stalls when the clock goes back", () =>
    withLimiter({ limits: ["1/s"] }, function* (limiter) {
      yield* Effect.sleep("1 hour")
      yield* starts(limiter, 1)
      yield* TestClock.setTime(0)
      expect(yield* limiter.withPermit(Clock.currentTimeMillis)).toBe(1000)
    }))
})
