/**
 * The wait sequences of Guava's RateLimiterTest and Resilience4j's AtomicRateLimiterTest.
 */
import { Effect, Fiber, Option } from "effect"
import { Limit } from "pagepace"
import { describe, expect, it } from "vitest"
import { now, starts, withLimiter } from "./support.js"

const times = (count, value) => Array(count).fill(value)
const one = (count) => times(count, 1)
const idle = (seconds) => ({ idle: seconds })
const rate = (perSecond) => ({ perSecond })
const attempt = (maxWait, cost = 1) => ({ maxWait, cost })

/** A number acquires that many. Gives each wait in seconds, or "no". */
const play = (smooth, script) =>
  withLimiter({ limits: [Limit.smooth(smooth)] }, function* (limiter) {
    const waits = []
    for (const move of script.flat()) {
      if (move.idle) yield* Effect.sleep(move.idle * 1000)
      else if (move.perSecond)
        yield* limiter.update({ limits: [Limit.smooth({ ...smooth, ...move })] })
      else {
        const before = yield* now
        const options = typeof move === "number" ? { cost: move } : move
        const went = yield* Effect.isSuccess(limiter.withPermit(Effect.void, options))
        waits.push(went ? Math.round(((yield* now) - before) / 10 + 1e-3) / 100 : "no")
      }
    }
    return waits
  })

describe("Limit.smooth, as Guava", () => {
  const A = [0, 1.38, 1.13, 0.88, 0.63, 0.5, 0.5, 0.5]
  const B = [0, 1.75, 1.26, 0.76, 0.3, 0.2, 0.2, 0.2]
  const warmA = { perSecond: 2, warmUp: 4000 }
  const warmB = { perSecond: 5, warmUp: 4000, coldFactor: 10 }

  // biome-ignore format: a table
  it.each([
    ["simple", rate(5), one(3), [0, 0.2, 0.2]],
    ["with a wait", rate(5), [1, idle(0.2), 1, 1], [0, 0, 0.2]],
    ["earliest time in the past", rate(5), [1, idle(0.4), one(3)], [0, 0, 0, 0.2]],
    ["weights", rate(1), [1, 1, 2, 4, 8, 1], [0, 1, 1, 2, 4, 8]],
    ["one second's burst", rate(5), [idle(2), 1, 1, 3, 1, 1], [0, 0, 0, 0, 0.2]],
    ["bursty and updated", rate(1), [1, 1, rate(2), 1, 2, 4, 1], [0, 1, 1, 0.5, 1, 2]],
    ["from and to infinity", rate(Infinity), [times(3, 5e8), rate(2), one(5), rate(Infinity), one(3)],
      [0, 0, 0, 0, 0, 0, 0.5, 0.5, 0.5, 0, 0]],
    ["warm-up", warmA, [one(8), idle(4.5), one(8), idle(2.5), one(8)], [A, A, 0, times(7, 0.5)]],
    ["cold factor 10", warmB, [one(8), idle(4.2), one(8), idle(1.2), one(8)], [B, B, 0, times(7, 0.2)]],
    ["cold factor 1", { ...warmB, coldFactor: 1 }, [one(8), idle(0.34), one(8)],
      [0, times(7, 0.2), 0, times(7, 0.2)]],
    ["warm-up and update", warmA, [one(8), idle(4.5), one(3), rate(4), one(5), idle(4.25), one(11)],
      [A, 0, 1.38, 1.13, 0.88, 0.34, 0.28, 0.25, 0.25, 0, 0.72, 0.66, 0.59, 0.53, 0.47, 0.41, 0.34, 0.28, 0.25, 0.25]],
    ["cold factor and update", warmB, [one(8), idle(4.2), one(3), rate(10), one(5), idle(4.1), one(11)],
      [B, 0, 1.75, 1.26, 0.76, 0.2, times(3, 0.1), 0, 0.94, 0.81, 0.69, 0.57, 0.44, 0.32, 0.2, times(3, 0.1)]],
    ["try, no wait", rate(5), [times(3, attempt(0)), idle(0.1), attempt(0)], [0, "no", "no", "no"]],
    ["try, some wait", rate(5), [attempt(0), attempt(200), attempt(100), idle(0.1), attempt(100)],
      [0, 0.2, "no", 0.1]],
    ["try, after a costly call", rate(5), [attempt(0, 5), idle(0.9), attempt(0), idle(0.1), attempt(0)],
      [0, "no", 0]],
    ["a warm-up of zero still limits", { perSecond: 5, warmUp: 0 }, [idle(3), one(3)], [0, 0.2, 0.2]],
    ["a chosen burst", { perSecond: 5, burst: 2 }, [idle(9), one(5)], [0, 0, 0, 0.2, 0.2]]
  ])("%s", async (_name, smooth, script, waits) => {
    expect(await play(smooth, script)).toEqual(waits.flat())
  })

  const warmUps = [2, 3, 10].flatMap((factor) => [4, 2, 1, 0.5, 0.1].map((qps) => [factor, qps]))
  it.each(warmUps)(
    "warms up in its time for any split (factor %d, %d/s)",
    async (coldFactor, perSecond) => {
      const warmUp = (5000 * (1 + coldFactor)) / perSecond
      for (const split of [[10], [3, 7], [1, 4, 2, 3]]) {
        const limits = [Limit.smooth({ perSecond, warmUp, coldFactor })]
        const took = await withLimiter({ limits }, function* (limiter) {
          for (const cost of [...split, 1]) yield* limiter.withPermit(Effect.void, { cost })
          return yield* now
        })
        expect(took).toBeCloseTo(warmUp, 1)
      }
    }
  )
})

describe("Limit.fixedWindow, as Resilience4j", () => {
  const limits = [Limit.fixedWindow(1, 250)]
  const goes = (limiter) => Effect.map(limiter.withPermitIfAvailable(Effect.void), Option.isSome)
  const nextWait = (limiter) =>
    limiter.withPermit(Effect.void, { maxWait: 0 }).pipe(
      Effect.flip,
      Effect.map((error) => error.waitMs)
    )
  const remaining = (limiter) => Effect.map(limiter.status(), ({ quotas }) => quotas[0].remaining)

  it("refreshes each period", () =>
    withLimiter({ limits }, function* (limiter) {
      expect([yield* goes(limiter), yield* goes(limiter)]).toEqual([true, false])
      yield* Effect.sleep(250)
      expect([yield* goes(limiter), yield* goes(limiter)]).toEqual([true, false])
    }))

  it("reserves a future period, refuses beyond maxWait at once, and saves nothing up", () =>
    withLimiter({ limits, maxWait: 250 }, function* (limiter) {
      const two = yield* Effect.fork(starts(limiter, 2))
      yield* Effect.sleep(0.001)
      const error = yield* Effect.flip(limiter.withPermit(Effect.void))
      expect(error).toMatchObject({ _tag: "WaitTooLongError", waitMs: 499.999, maxWaitMs: 250 })
      expect(yield* Fiber.join(two)).toEqual([0, 250])
      yield* Effect.sleep(1250)
      expect(yield* remaining(limiter)).toBe(1)
    }))

  it("reserves up front as far as maxWait reaches", () =>
    withLimiter({ limits: [Limit.fixedWindow(3, 10)], maxWait: 12 }, function* (limiter) {
      const call = Effect.orElseSucceed(limiter.withPermit(now), () => -1)
      const waits = yield* Effect.all(times(9, call), { concurrency: "unbounded" })
      expect(waits).toEqual([0, 0, 0, 10, 10, 10, -1, -1, -1])
    }))

  it("lets a call save up over several periods", () =>
    withLimiter({ limits, maxWait: 1250 }, function* (limiter) {
      expect(yield* starts(limiter, 1, { cost: 3 })).toEqual([500])
      expect(yield* starts(limiter, 1)).toEqual([750])
    }))

  it("applies a new limit from the next period", () =>
    withLimiter({ limits }, function* (limiter) {
      const two = yield* Effect.fork(starts(limiter, 2))
      yield* Effect.sleep(50)
      expect(yield* nextWait(limiter)).toBe(450)
      yield* limiter.update({ limits: [Limit.fixedWindow(2, 250)] })
      expect(yield* nextWait(limiter)).toBe(200)
      expect(yield* Fiber.join(two)).toEqual([0, 250])
      expect(yield* remaining(limiter)).toBe(1)
    }))

  it("drains the current period only", () =>
    withLimiter({ limits: [Limit.fixedWindow(3, 250)] }, function* (limiter) {
      yield* Effect.sleep(300)
      yield* limiter.drain()
      expect(yield* starts(limiter, 4)).toEqual([500, 500, 500, 750])
    }))
})
