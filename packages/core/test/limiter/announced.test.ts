import { Effect, Fiber } from "effect"
import { describe, expect, it } from "vitest"
import { exchange, exchanges, now, withLimiter } from "./support.js"

const quota = (limit, remaining, reset, status = 200) => ({
  status,
  headers: {
    "x-ratelimit-limit": `${limit}`,
    "x-ratelimit-remaining": `${remaining}`,
    ...(reset === undefined ? {} : { "x-ratelimit-reset": `${reset}` })
  }
})
const retryAfter = (seconds) => ({ status: 429, headers: { "retry-after": `${seconds}` } })
const discogs = (limit, remaining) => ({
  headers: { "x-discogs-ratelimit": `${limit}`, "x-discogs-ratelimit-remaining": `${remaining}` }
})
const left = (limiter) => Effect.map(limiter.status(), ({ quotas }) => quotas.at(-1).remaining)

describe("announced quotas", () => {
  it("sends one request first, then the whole remainder at once", () =>
    withLimiter({}, function* (limiter) {
      expect(yield* exchanges(limiter, 5, quota(5, 4, 60), 100)).toEqual([0, 100, 100, 100, 100])
    }))

  it("sends one request first after each reset", () =>
    withLimiter({}, function* (limiter) {
      yield* exchange(limiter, quota(3, 0, 10))
      expect(yield* exchanges(limiter, 3, quota(3, 2, 10), 100)).toEqual([10_000, 10_100, 10_100])
    }))

  it("keeps the lowest remainder and the tightest reset when answers overtake each other", () =>
    withLimiter({}, function* (limiter) {
      yield* exchange(limiter, quota(3, 2, 10))
      const late = exchange(limiter, quota(3, 1, 10), 900)
      yield* Effect.all([late, exchange(limiter, quota(3, 0, 10), 10)], { concurrency: 2 })
      expect(yield* exchange(limiter, {})).toBe(10_000)
    }))

  it("asks before it takes the last place of a window that it has spent slowly", () =>
    withLimiter({}, function* (limiter) {
      yield* exchange(limiter, quota(4, 3, 60), 100)
      yield* exchange(limiter, quota(4, 2, 60), 100)
      // The first answer shows that somebody else has taken that place.
      expect(yield* exchanges(limiter, 2, quota(4, 0, 60), 100)).toEqual([200, 60_100])
    }))

  it("ignores an answer from an earlier window", () =>
    withLimiter({}, function* (limiter) {
      yield* exchange(limiter, quota(5, 1, 1))
      const stale = yield* Effect.fork(exchange(limiter, quota(5, 0, 1), 3000))
      yield* Effect.sleep(1000)
      yield* exchange(limiter, quota(5, 4, 60))
      yield* Fiber.join(stale)
      expect(yield* left(limiter)).toBe(4)
    }))

  it("counts a call that got no answer", () =>
    withLimiter({}, function* (limiter) {
      yield* exchange(limiter, quota(5, 4, 60))
      yield* (yield* limiter.acquire()).release
      expect(yield* left(limiter)).toBe(3)
    }))

  it("holds every quota of a response", () =>
    withLimiter({}, function* (limiter) {
      yield* exchange(limiter, { headers: { ratelimit: '"second";r=9;t=1, "day";r=0;t=500' } })
      expect(yield* exchange(limiter, {})).toBe(500_000)
    }))

  it("holds a policy that states no remainder", () =>
    withLimiter({}, function* (limiter) {
      const answer = { headers: { "ratelimit-policy": '"p";q=2;w=5' } }
      expect(yield* exchanges(limiter, 3, answer)).toEqual([0, 0, 5000])
    }))

  it("holds an announced concurrency cap", () =>
    withLimiter({}, function* (limiter) {
      const answer = { headers: { "ratelimit-policy": '"slots";q=2;qu="concurrent-requests"' } }
      expect(yield* exchanges(limiter, 4, answer, 100)).toEqual([0, 100, 100, 200])
    }))

  it("estimates what a call takes of a quota of tokens", () =>
    withLimiter({}, function* (limiter) {
      const headers = {
        "x-ratelimit-limit-tokens": "3000",
        "x-ratelimit-remaining-tokens": "2000",
        "x-ratelimit-reset-tokens": "20s"
      }
      expect(yield* exchanges(limiter, 4, { headers }, 100)).toEqual([0, 100, 100, 200])
    }))

  it("leaves the reserve to others, but never the whole quota", async () => {
    const second = (reserve) =>
      withLimiter({ reserve }, function* (limiter) {
        yield* exchange(limiter, quota(10, 3, 60))
        return yield* exchange(limiter, {})
      })
    expect([await second(2), await second(3), await second(99)]).toEqual([0, 60_000, 60_000])
  })

  it("gives Discogs' quota the declared window, or else a minute", async () => {
    const second = (limits) =>
      withLimiter({ limits }, function* (limiter) {
        yield* exchange(limiter, discogs(25, 0))
        return yield* exchange(limiter, {})
      })
    expect([await second(["25/2s"]), await second([])]).toEqual([2000, 60_000])
  })

  it("looks again after a second where no reset is given", () =>
    withLimiter({}, function* (limiter) {
      yield* exchange(limiter, { headers: { "x-shopify-shop-api-call-limit": "40/40" } })
      expect(yield* exchange(limiter, {})).toBe(1000)
    }))

  it("allows for a server that rounds its resets down", () =>
    withLimiter({}, function* (limiter) {
      yield* exchange(limiter, quota(1, 0, 0, 429))
      const at = yield* exchange(limiter, quota(1, 0, 5))
      expect((yield* exchange(limiter, {})) - at).toBe(6000)
    }))

  it.each([
    ["a limit of 0", quota(0, 0, 3600, 429)],
    ["a reset in decades", quota(10, 0, 999_999_999)],
    ["a Retry-After of years", retryAfter(99_999_999)]
  ])("is not wedged by %s", (_name, answer) =>
    withLimiter({}, function* (limiter) {
      yield* exchange(limiter, answer)
      expect(yield* exchange(limiter, {})).toBeLessThanOrEqual(1000)
    })
  )
})

describe("pauses", () => {
  it("stops ten queued calls for as long as a 429 asks", () =>
    withLimiter({ concurrency: 1 }, function* (limiter) {
      yield* exchange(limiter, {})
      const [, queued] = yield* Effect.all(
        [exchange(limiter, retryAfter(2), 100), exchanges(limiter, 10, {})],
        { concurrency: 2 }
      )
      expect(Math.min(...queued)).toBe(2100)
    }))

  it("lets only one call find out that the quota was spent before we began", () =>
    withLimiter({}, function* (limiter) {
      expect(yield* exchanges(limiter, 3, quota(9, 0, 30, 429))).toEqual([0, 30_000, 60_000])
    }))

  it("lets Retry-After outrank the reset", () =>
    withLimiter({}, function* (limiter) {
      const { headers } = quota(9, 0, 60)
      yield* exchange(limiter, { status: 429, headers: { ...headers, "retry-after": "2" } })
      expect(yield* exchange(limiter, {})).toBe(2000)
    }))

  it("waits longer and longer without a hint", () =>
    withLimiter({}, function* (limiter) {
      expect(yield* exchanges(limiter, 5, { status: 429 })).toEqual([0, 250, 750, 1750, 3750])
    }))

  it("fails every waiter at once when asked for an hour with a maxWait of 10 minutes", () =>
    withLimiter({ maxWait: "10 minutes" }, function* (limiter) {
      const refused = Effect.flip(exchange(limiter, {}))
      const [, ...errors] = yield* Effect.all(
        [exchange(limiter, retryAfter(3600), 50), refused, refused],
        { concurrency: 3 }
      )
      expect(errors.map((error) => error.waitMs)).toEqual([3_600_000, 3_600_000])
      expect(errors[0].message).toContain("60 min")
      expect(yield* now).toBe(50)
    }))

  it("says why and how long callers wait", () =>
    withLimiter({}, function* (limiter) {
      yield* exchange(limiter, retryAfter(30))
      expect((yield* limiter.status()).wait).toEqual({ reason: "paused", inMs: 30_000 })
    }))
})
