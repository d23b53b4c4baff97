import { describe, expect, it } from "@effect/vitest"
import { Clock, Duration, Effect, Layer, Schedule } from "effect"
import { ApiClient, RateLimiter, RetryPolicy } from "pagepace"
import { FakeApi } from "pagepace/testing"
import { scripted, simulate, url } from "./support.js"

/** One request to a server that answers its nth attempt as told, or never. Gives the waits between. */
const timeline = (setup, answer: (attempt: number) => Response | undefined) =>
  Effect.gen(function* () {
    const server = scripted(answer)
    const outcome = yield* simulate(server.layer, setup, (client) =>
      Effect.merge(Effect.flatMap(client.get(url), ApiClient.json))
    )
    return { outcome, waits: server.waits() }
  })

const reply = (status: number, headers: Record<string, string> = {}) =>
  new Response('"ok"', { status, headers })

describe("backoff", () => {
  it.effect("doubles from 200 ms up to 5 s, less up to half in jitter, for 8 retries", () =>
    Effect.gen(function* () {
      const { outcome, waits } = yield* timeline({}, () => reply(502))
      const shares = [200, 400, 800, 1600, 3200, 5000, 5000, 5000].map(
        (full, index) => (waits[index] ?? 0) / full
      )
      expect(outcome).toMatchObject({ _tag: "StatusError", status: 502 })
      expect(waits).toHaveLength(8)
      expect(shares.every((share) => share >= 0.5 && share <= 1)).toBe(true)
      expect(new Set(shares).size).toBeGreaterThan(1)
    })
  )

  it.effect("follows any Schedule, which sees the error", () =>
    Effect.gen(function* () {
      const schedule = Schedule.whileInput(
        Schedule.fibonacci("1 second"),
        (error: ApiClient.ApiError) => "status" in error && error.status === 502
      )
      const { waits } = yield* timeline({ retry: { schedule } }, (n) => reply(n < 5 ? 502 : 500))
      expect(waits).toEqual([1000, 1000, 2000, 3000])
    })
  )

  it.effect("a timeout runs on the Effect clock", () =>
    Effect.gen(function* () {
      const retry = { schedule: Schedule.recurs(2) }
      const { outcome, waits } = yield* timeline({ retry, timeout: "7 seconds" }, () => undefined)
      expect([outcome, waits]).toMatchObject([{ _tag: "TimeoutError" }, [7000, 7000]])
    })
  )

  it.effect.each([{ retries: -1 }, { baseDelay: 0 }, { rejections: 0.5 }])(
    "%j is refused",
    (options) =>
      Effect.gen(function* () {
        const error = yield* Effect.flip(Effect.scoped(Layer.build(RetryPolicy.layer(options))))
        expect(error.option).toBe(Object.keys(options)[0])
      })
  )
})

describe.each([
  ["a real limiter", RateLimiter.layer()],
  ["layerUnlimited", RateLimiter.layerUnlimited]
])("rejections, with %s", (_, limiter) => {
  const setup = { limiter, retry: { retries: 0 } }

  it.effect.each([
    [429, 2],
    [503, 2],
    [429, Duration.toSeconds("30 days")]
  ] as const)("%j: Retry-After is waited out once, and spends no retries", ([status, seconds]) =>
    Effect.gen(function* () {
      const { outcome, waits } = yield* timeline(setup, (n) =>
        n === 1 ? reply(status, { "retry-after": `${seconds}` }) : reply(200)
      )
      expect(outcome).toBe("ok")
      expect(waits[0]).toBeGreaterThanOrEqual(seconds * 1000)
      expect(waits[0]).toBeLessThan(seconds * 1500)
    })
  )

  it.effect.each([{}, { "retry-after": "0" }])(
    "for ever, with %j: no hot loop, and a typed error",
    (headers) =>
      Effect.gen(function* () {
        const { outcome, waits } = yield* timeline(setup, () => reply(429, headers))
        expect(outcome).toMatchObject({ _tag: "RejectedError", rejections: 16 })
        expect(Math.min(...waits)).toBeGreaterThan(0)
        expect(waits.reduce((sum, wait) => sum + wait)).toBeGreaterThan(60_000)
      })
  )

  it.effect("a 200 whose body says throttled is tried again, after a wait", () =>
    Effect.gen(function* () {
      const isThrottled = ({ body }: ApiClient.ThrottleCandidate) => body === "throttled"
      const { outcome, waits } = yield* timeline({ ...setup, isThrottled }, (n) =>
        n < 3 ? Response.json("throttled") : reply(200)
      )
      expect([outcome, waits.map((wait) => wait > 0)]).toEqual(["ok", [true, true]])
    })
  )
})

describe("permits", () => {
  const ratePerHour = (count: number) => RateLimiter.layer({ limits: [`${count}/h`] })
  const minuteOf = <E>(request: Effect.Effect<unknown, E>) =>
    Effect.zipRight(
      request,
      Effect.map(Clock.currentTimeMillis, (ms) => Math.floor(ms / 60_000))
    )

  it.effect("an hourly quota uses up no retries, and its wait meets no timeout", () =>
    Effect.gen(function* () {
      const api = FakeApi.layer({ limit: { requests: 2, window: "1 hour" }, latency: "20 millis" })
      const setup = { limiter: RateLimiter.layer(), retry: { retries: 0 }, timeout: 1000 }
      const minutes = yield* simulate(api, setup, (client) =>
        Effect.replicateEffect(minuteOf(Effect.flatMap(client.get(url), ApiClient.ensureOk)), 5)
      )
      expect(minutes).toEqual([0, 0, 60, 60, 120])
    })
  )

  it.effect(
    "a derived client shares the quota; another origin or key has its own; cost counts",
    () =>
      Effect.gen(function* () {
        const minutes = yield* simulate(FakeApi.layer(), { limiter: ratePerHour(3) }, (client) =>
          Effect.forEach(
            [
              ApiClient.withOptions(client.get(url), { cost: 3 }),
              client.get("https://other.example.com"),
              ApiClient.withOptions(client.get(url), { key: "search" }),
              ApiClient.derive(client, { userAgent: "derived" }).get(url)
            ],
            minuteOf
          )
        )
        expect(minutes).toEqual([0, 0, 0, 60])
      })
  )

  it.effect("every retry and redirect takes one", () =>
    Effect.gen(function* () {
      const answers = [reply(502), reply(302, { location: "/moved" }), reply(200)]
      const { waits } = yield* timeline({ limiter: ratePerHour(1) }, (n) => answers[n - 1])
      expect(waits.map((ms) => Math.round(ms / 1000))).toEqual([3600, 3600])
    })
  )

  it.effect("a repeated request goes before those that have not been sent yet", () =>
    Effect.gen(function* () {
      let requests = 0
      const api = FakeApi.layer({
        intercept: () => (++requests === 1 ? { status: 502 } : undefined)
      })
      const minutes = yield* simulate(api, { limiter: ratePerHour(1) }, (client) =>
        Effect.replicateEffect(minuteOf(client.get(url)), 3, { concurrency: 3 })
      )
      expect(minutes).toEqual([60, 120, 180])
    })
  )

  it.effect("a server that asks for an hour meets maxWait at once", () =>
    Effect.gen(function* () {
      const api = FakeApi.layer({
        intercept: () => ({ status: 429, headers: { "retry-after": "3600" } })
      })
      const setup = { limiter: RateLimiter.layer(), maxWait: "10 minutes" as const }
      const [waited, error] = yield* simulate(api, setup, (client) =>
        Effect.timed(Effect.flip(client.get(url)))
      )
      expect([Duration.toMillis(waited), error._tag]).toEqual([0, "WaitTooLongError"])
    })
  )

  it.effect("a new token that expires during the wait for quota is renewed again", () =>
    Effect.gen(function* () {
      const auth = { renew: () => Effect.succeed("token") }
      const { outcome } = yield* timeline({ limiter: ratePerHour(1), auth }, (n) =>
        n < 3 ? Response.json("expired", { status: 401 }) : reply(200)
      )
      expect(outcome).toBe("ok")
    })
  )

  it.effect("a rule that throws is named in the error", () =>
    Effect.gen(function* () {
      const isThrottled = ({ text }: ApiClient.ThrottleCandidate) =>
        JSON.parse(text).errors.length > 0
      const { outcome } = yield* timeline({ isThrottled }, () => reply(200))
      expect(outcome).toMatchObject({ _tag: "ConfigurationError", option: "isThrottled" })
    })
  )
})

describe("maxWait", () => {
  const limiter = RateLimiter.layer({ maxWait: "2 seconds" })

  it.effect.each([
    [502, { limiter }],
    [502, { maxWait: "2 seconds" }],
    [429, { maxWait: "2 seconds" }]
  ])("refuses the hour that a %i asks for", ([status, setup]) =>
    Effect.gen(function* () {
      const result = yield* timeline(setup, () => reply(status, { "retry-after": "3600" }))
      const outcome = { _tag: "WaitTooLongError", waitMs: 3_600_000, maxWaitMs: 2000 }
      expect(result).toMatchObject({ outcome, waits: [] })
    })
  )

  it.effect("cuts a backoff short, and keeps the retry", () =>
    Effect.gen(function* () {
      const retry = { schedule: Schedule.spaced("1 hour") }
      const result = yield* timeline({ limiter, retry }, (n) => reply(n < 3 ? 502 : 200))
      expect(result).toEqual({ outcome: "ok", waits: [2000, 2000] })
    })
  )
})
