import { Effect, Fiber, FastCheck as fc } from "effect"
import { Limit } from "pagepace"
import { expect, it } from "vitest"
import { mostInSpan, now, withLimiter } from "./support.js"

const call = fc.record({
  arrival: fc.nat(1500),
  cost: fc.integer({ min: 1, max: 4 }),
  priority: fc.nat(2),
  there: fc.nat(300),
  back: fc.nat(300),
  patience: fc.option(fc.nat(1200), { freq: 2, nil: undefined })
})
const calls = fc.array(call, { minLength: 8, maxLength: 25 })
const window = fc.record({
  limit: fc.integer({ min: 4, max: 12 }),
  windowMs: fc.integer({ min: 100, max: 1500 })
})

/** Plays the calls, some of them interrupted, and gives what the server counted and when. */
const play = (options, script, answer = () => ({ status: 200, headers: {} })) =>
  withLimiter(options, function* (limiter) {
    const seen = []
    let atOnce = 0
    let mostAtOnce = 0
    const request = ({ cost, there, back }, permit) =>
      Effect.gen(function* () {
        mostAtOnce = Math.max(mostAtOnce, ++atOnce)
        yield* Effect.sleep(there)
        const at = yield* now
        seen.push({ at, cost })
        const reply = answer(at, cost)
        yield* Effect.sleep(back + 1)
        yield* permit.report(reply)
      }).pipe(Effect.ensuring(Effect.sync(() => atOnce--)))

    // A waiter that starved would leave this unfinished, which the runner reports as a deadlock.
    const one = (item) =>
      Effect.gen(function* () {
        yield* Effect.sleep(item.arrival)
        const fiber = yield* Effect.fork(
          Effect.uninterruptibleMask((restore) =>
            Effect.flatMap(limiter.acquire(item, restore), (permit) =>
              Effect.ensuring(restore(request(item, permit)), permit.release)
            )
          )
        )
        if (item.patience === undefined) return yield* Fiber.join(fiber)
        yield* Effect.delay(Fiber.interrupt(fiber), item.patience)
      })
    yield* Effect.forEach(script, one, { concurrency: "unbounded" })
    expect(yield* limiter.status()).toMatchObject({ inFlight: 0, waiting: 0 })
    expect(seen.length).toBeGreaterThanOrEqual(
      script.filter((c) => c.patience === undefined).length
    )
    return { seen, mostAtOnce }
  })

const check = (...parts) =>
  fc.assert(fc.asyncProperty(...parts), { seed: 7, numRuns: 40, endOnFailure: true })

it("the server never sees a sliding window or the concurrency cap exceeded", () =>
  check(
    calls,
    fc.array(window, { minLength: 1, maxLength: 2 }),
    fc.integer({ min: 1, max: 8 }),
    async (script, windows, concurrency) => {
      const limits = windows.map(({ limit, windowMs }) => Limit.slidingWindow(limit, windowMs))
      const { seen, mostAtOnce } = await play({ limits, concurrency }, script)
      expect(mostAtOnce).toBeLessThanOrEqual(concurrency)
      for (const { limit, windowMs } of windows) {
        const [times, costs] = [seen.map(({ at }) => at), seen.map(({ cost }) => cost)]
        expect(mostInSpan(times, windowMs, costs)).toBeLessThanOrEqual(limit)
      }
    }
  ))

const mostInPeriod = (seen, windowMs) => {
  const spent = new Map()
  for (const { at, cost } of seen) {
    const period = Math.floor(at / windowMs)
    spent.set(period, (spent.get(period) ?? 0) + cost)
  }
  return Math.max(...spent.values())
}

it("the server never sees a fixed window exceeded", () =>
  check(calls, window, async (script, { limit, windowMs }) => {
    const { seen } = await play({ limits: [Limit.fixedWindow(limit, windowMs)] }, script)
    expect(mostInPeriod(seen, windowMs)).toBeLessThanOrEqual(limit)
  }))

it("a smooth limit never runs ahead of its rate by more than its burst and one call", () =>
  check(calls, fc.integer({ min: 2, max: 30 }), async (script, perSecond) => {
    const direct = script.map((item) => ({ ...item, there: 0 }))
    const { seen } = await play({ limits: [Limit.smooth({ perSecond, burst: 3 })] }, direct)
    const [times, costs] = [seen.map(({ at }) => at), seen.map(({ cost }) => cost)]
    expect(mostInSpan(times, 1000, costs)).toBeLessThanOrEqual(perSecond + 3 + 4)
  }))

it("an announced fixed window is never exceeded, however answers overtake each other", () =>
  check(
    calls,
    fc.integer({ min: 4, max: 12 }),
    fc.integer({ min: 1, max: 3 }),
    async (script, limit, seconds) => {
      const windowMs = seconds * 1000
      const spent = new Map()
      const answer = (at, cost) => {
        const period = Math.floor(at / windowMs)
        spent.set(period, (spent.get(period) ?? 0) + cost)
        const reset = Math.ceil(((period + 1) * windowMs - at) / 1000)
        const ratelimit = `"q";r=${limit - spent.get(period)};t=${reset}`
        return {
          status: 200,
          headers: { ratelimit, "ratelimit-policy": `"q";q=${limit};w=${seconds}` }
        }
      }
      const patient = script.map((item) => ({ ...item, cost: 1, patience: undefined }))
      const { seen } = await play({}, patient, answer)
      expect(mostInPeriod(seen, windowMs)).toBeLessThanOrEqual(limit)
    }
  ))
