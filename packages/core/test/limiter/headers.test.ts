import { describe, expect, it } from "vitest"
import { Dialect } from "../../src/index.js"
import { answerReader } from "../../src/limiter/headers/reader.js"
import cases from "./fixtures/header-cases.json" with { type: "json" }

const clockAt = (time) => ({ unsafeCurrentTimeMillis: () => Date.parse(time) })
const NOW = "2026-03-10T14:20:00.000Z"
const read = (status, headers, dialects = []) =>
  answerReader(clockAt(NOW), dialects)({ status, headers }, 0)

const sorted = (quotas) =>
  quotas
    .map(({ limit, remaining, windowMs, resetInMs, unit }) => ({
      limit,
      remaining,
      windowMs,
      resetInMs,
      unit
    }))
    .sort((a, b) => (a.limit ?? 0) - (b.limit ?? 0))

// The cases are composed from vendors' documentation and model-labelled, not captured.
describe("header cases", () => {
  it.each(cases)("$name", ({ status, headers, localNow, expect: expected }) => {
    const { quotas, retryAfterMs } = answerReader(clockAt(localNow), [])({ status, headers }, 0)
    // The reset of a window on the clock is worked out, not stated.
    const stated = quotas.map((quota) =>
      quota.windowKind === "clock" && quota.resetIsPlain === undefined
        ? { ...quota, resetInMs: undefined }
        : quota
    )
    expect(sorted(stated)).toEqual(sorted(expected.quotas))
    expect(retryAfterMs).toBe(expected.retryAfterMs)
  })
})

describe("rejections", () => {
  it.each([
    [429, {}, true],
    [420, {}, true],
    [403, {}, false],
    [403, { "x-ratelimit-remaining": "12" }, false],
    [403, { "x-ratelimit-remaining": "0" }, true],
    [403, { "retry-after": "60" }, true],
    [403, { "sforce-limit-info": "api-usage=9000/9000" }, true],
    [403, { "retry-after": "0", "x-ratelimit-remaining": "12" }, false],
    [418, { "retry-after": "120" }, true],
    [503, { "retry-after": "5" }, true],
    [503, {}, false],
    [200, { "x-ratelimit-remaining": "0" }, false]
  ])("%i with %o: %s", (status, headers, rejected) => {
    expect(read(status, headers).rejected).toBe(rejected)
  })

  it.each([
    [{}, 2000],
    [{ "x-ratelimit-remaining": "0" }, 2000],
    [{ "x-ratelimit-remaining": "7" }, undefined],
    [{ "x-ratelimit-remaining-minute": "0", "x-ratelimit-remaining-day": "7" }, 2000]
  ])("Retry-After on a success with %o asks for %s ms", (headers, retryAfterMs) => {
    const reading = read(200, { "retry-after": "2", ...headers })
    expect(reading).toMatchObject({ rejected: false, retryAfterMs })
  })

  it("ignores a Retry-After of years", () => {
    expect(read(429, { "retry-after": "99999999" }).retryAfterMs).toBeUndefined()
  })

  it("reads an epoch in Retry-After as a time", () => {
    const epoch = `${Date.parse(NOW) / 1000 + 30}`
    expect(read(429, { "retry-after": epoch }).retryAfterMs).toBe(30_000)
  })
})

describe("dialects", () => {
  const family = (prefix, values) =>
    Object.fromEntries(Object.entries(values).map(([name, text]) => [`${prefix}-${name}`, text]))

  it.each([
    [
      { limit: "20, 15000", remaining: "1, 1000", reset: "1, 900", policy: "20;w=1, 15000;w=3600" },
      [
        { limit: 20, remaining: 1, resetInMs: 1000, windowMs: 1000 },
        { limit: 15_000, remaining: 1000, resetInMs: 900_000, windowMs: 3_600_000 }
      ]
    ],
    [
      { limit: "100;w=21600", remaining: "76;w=21600" },
      [{ limit: 100, remaining: 76, windowMs: 21_600_000 }]
    ],
    [{ remaining: "76; w=60", reset: "9" }, [{ remaining: 76, windowMs: 60_000, resetInMs: 9000 }]],
    [{ limit: "5,100", remaining: "4,999" }, []]
  ])("reads lists and parameters: %j", (values, expected) => {
    const own = Dialect.fromHeaders({
      limit: "a-limit",
      remaining: "a-remaining",
      reset: "a-reset"
    })
    for (const prefix of ["ratelimit", "x-ratelimit"]) {
      expect(read(200, family(prefix, values)).quotas).toMatchObject(expected)
    }
    expect(read(200, family("a", values), [own]).quotas.map(({ remaining }) => remaining)).toEqual(
      expected.map(({ remaining }) => remaining)
    )
  })

  it("ignores the quotas of a cached response", () => {
    expect(read(200, { age: "40", "x-ratelimit-remaining": "0" }).quotas).toEqual([])
  })

  it("finds the reset of a window that follows the clock", () => {
    const { quotas } = read(200, { "x-ratelimit-limit": "200,2000", "x-ratelimit-usage": "1,1" })
    expect(quotas.map((quota) => quota.resetInMs)).toEqual([600_000, 34_800_000])
  })

  it("takes self-hosted Jira's refill interval as the reset", () => {
    const { quotas } = read(200, {
      "x-ratelimit-limit": "20",
      "x-ratelimit-remaining": "0",
      "x-ratelimit-fillrate": "5",
      "x-ratelimit-interval-seconds": "4"
    })
    expect(quotas).toMatchObject([{ limit: 20, remaining: 0, resetInMs: 4000 }])
  })

  it("reads header names of the user's own", () => {
    const own = Dialect.fromHeaders({ limit: "Api-Max", used: "Api-Used", reset: "Api-Wait" })
    const { quotas } = read(200, { "api-max": "9", "api-used": "2", "api-wait": "3" }, [own])
    expect(quotas).toMatchObject([{ limit: 9, remaining: 7, resetInMs: 3000 }])
  })

  it("lets a user's dialect overrule a built-in one, as for resets in milliseconds", () => {
    const own = Dialect.fromHeaders({
      remaining: "X-Rate-Limit-Remaining",
      reset: "X-Rate-Limit-Reset",
      timeUnit: "millis"
    })
    const headers = { "x-rate-limit-remaining": "4", "x-rate-limit-reset": "1500" }
    expect(read(200, headers, [own]).quotas).toMatchObject([{ remaining: 4, resetInMs: 1500 }])
  })

  it("uses the finer local clock until a Date disputes it", () => {
    const reader = answerReader(clockAt("2026-03-10T14:20:00.700Z"), [])
    const resetBy = (date) => {
      const headers = { date, "x-ratelimit-remaining": "1", "x-ratelimit-reset": "1773152402" }
      return reader({ status: 200, headers }, 20).quotas[0].resetInMs
    }
    expect(resetBy("Tue, 10 Mar 2026 14:20:00 GMT")).toBe(1300)
    expect(resetBy("Tue, 10 Mar 2026 14:19:59 GMT")).toBe(3000)
    expect(resetBy("Tue, 10 Mar 2026 14:20:00 GMT")).toBe(2000)
  })
})
