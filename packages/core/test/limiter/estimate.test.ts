/**
 * The estimator on its own: pure steps against small servers, with no clock or fiber.
 */
import { FastCheck as fc } from "effect"
import { describe, expect, it } from "vitest"
import { decide } from "../../src/limiter/decide.js"
import * as timeline from "../../src/limiter/estimate/calls/timeline.js"
import { readRate } from "../../src/limiter/rateText.js"
import { FRESH } from "../../src/limiter/state.js"
import { describe as statusOf } from "../../src/limiter/status.js"
import { depart, departureOf, step } from "../../src/limiter/step.js"

const policy = { reserve: 0, learn: true }
const demand = { cost: 1, ahead: 0, waitedMs: 0, reports: true }
const TRIP_MS = 200

/** Makes calls one by one until `count` are accepted. `store` is run on the state between calls. */
const drive = (accepts, count, store = (state) => state) => {
  const [accepted, refused] = [[], []]
  let [state, now] = [FRESH, 0]
  while (accepted.length < count) {
    const wait = decide(policy, state, demand, now)
    if (wait !== undefined) {
      expect(wait.until).toBeGreaterThan(now)
      now = wait.until
      continue
    }
    const sent = departureOf(state, 1, now)
    const rejected = !accepts(now + TRIP_MS / 2)
    const reading = { status: rejected ? 429 : 200, rejected, retryAfterMs: undefined, quotas: [] }
    ;(rejected ? refused : accepted).push(now)
    now += TRIP_MS
    state = step(
      policy,
      depart(policy, state, sent, true),
      { _tag: "Answered", sent, reading },
      now
    )
    state = store(step(policy, state, { _tag: "Ended", sent, answered: true }, now))
  }
  return { accepted, refused, state, status: statusOf(policy, state, demand, 0, now) }
}

/** Accepts `limitAt(now)` calls in any span of `windowMs`. */
const moving = (limitAt, windowMs) => {
  const times = []
  return (now) => times.filter((at) => at > now - windowMs).length < limitAt(now) && times.push(now)
}

/** Regains a call every `gapMs`. Others take one every `othersMs`, whether there is room or not. */
const bucket = (gapMs, burst, othersMs = Infinity) => {
  let [fullAt, othersAt] = [0, othersMs]
  return (now) => {
    for (; othersAt <= now; othersAt += othersMs) fullAt = Math.max(fullAt, othersAt) + gapMs
    if (fullAt - now > (burst - 1) * gapMs) return false
    fullAt = Math.max(fullAt, now) + gapMs
    return true
  }
}

const perMinute = (limit) => moving(() => limit, 60_000)

describe("from bare refusals", () => {
  it("finds 25 a minute in a few tries, and then keeps to it", () => {
    const { accepted, refused, status } = drive(perMinute(25), 125)
    expect(refused.length).toBeLessThanOrEqual(8)
    expect(accepted.at(-1)).toBeLessThan(4 * 60_000 + 15_000)
    expect(status.belief).toMatchObject({ rate: "25/min", isSure: true })
  })

  it("finds the rate and the burst of a bucket", () => {
    const { accepted, refused, status } = drive(bucket(2000, 10), 120)
    expect(refused.length).toBeLessThanOrEqual(8)
    expect(accepted.at(-1)).toBeLessThan(110 * 2000 * 1.05)
    expect(status.belief.description).toBe("30/min from a bucket of 10")
  })

  it("finds a period that is no usual one", () => {
    const { limit, windowMs } = readRate(
      drive(
        moving(() => 12, 7000),
        300
      ).status.belief.rate
    )
    expect((limit / windowMs) * 7000).toBeGreaterThan(11)
    expect((limit / windowMs) * 7000).toBeLessThan(12.5)
  })

  it("follows a limit that falls", () => {
    const falling = moving((now) => (now < 150_000 ? 40 : 20), 60_000)
    const { refused, status } = drive(falling, 300)
    expect(refused.length).toBeLessThan(20)
    expect(status.belief.rate).toBe("20/min")
  })

  it.each([1500, 1730, 2100])(
    "keeps going where others take a bucket's one place every %i ms",
    (othersMs) => {
      const { accepted } = drive(bucket(600, 1, othersMs), 150)
      expect(accepted.at(-1)).toBeLessThan(150 * 10_000)
    }
  )

  it("tries every five minutes while a server refuses everything", () => {
    const { accepted } = drive((now) => now < 1000 || now > 3 * 3_600_000, 6)
    expect(accepted.at(-1)).toBeLessThan(3 * 3_600_000 + 25 * 60_000)
  })

  it("believes nothing of a server that refuses nothing", () => {
    const { accepted, status } = drive(() => true, 50)
    expect([accepted.at(-1), status.belief]).toEqual([49 * TRIP_MS, undefined])
  })
})

describe("the state", () => {
  it("leads to the same calls after a trip through JSON", () => {
    const viaJson = (state) => ({ ...FRESH, ...JSON.parse(JSON.stringify(state)) })
    const [kept, stored] = [drive(perMinute(25), 80), drive(perMinute(25), 80, viaJson)]
    expect([stored.accepted, stored.refused]).toEqual([kept.accepted, kept.refused])
  })

  it("stays under 50 kB in a long job", () => {
    expect(JSON.stringify(drive(bucket(500, 5), 3000).state).length).toBeLessThan(50_000)
  })
})

it("a thinned timeline keeps its total, and errs to one side only", () => {
  const entries = fc.array(fc.tuple(fc.nat(10_000), fc.integer({ min: 1, max: 5 })))
  const holds = fc.property(entries, fc.nat(10_000), (calls, time) => {
    const exact = calls.reduce((sum, [at, cost]) => timeline.add(sum, at, cost), timeline.EMPTY)
    const [early, late] = ["earlier", "later"].map((towards) => timeline.thin(exact, towards, 1000))
    expect([timeline.total(early), timeline.total(late)]).toEqual(
      Array(2).fill(timeline.total(exact))
    )
    expect(timeline.until(early, time)).toBeGreaterThanOrEqual(timeline.until(exact, time))
    expect(timeline.until(late, time)).toBeLessThanOrEqual(timeline.until(exact, time))
  })
  fc.assert(holds, { seed: 3 })
})

it("counts the calls before a refusal, though all came in one millisecond", () => {
  let state = FRESH
  for (const [index, rejected] of [false, false, false, true].entries()) {
    const sent = departureOf(state, 1, 0.1 + 0.2 * index)
    const retryAfterMs = rejected ? 600_000 : undefined
    const reading = { status: rejected ? 429 : 200, rejected, retryAfterMs, quotas: [] }
    state = depart(policy, state, sent, true)
    state = step(policy, state, { _tag: "Answered", sent, reading }, sent.at + 0.1)
    state = step(policy, state, { _tag: "Ended", sent, answered: true }, sent.at + 0.1)
  }
  expect(statusOf(policy, state, demand, 0, 1).quotas).toMatchObject([{ limit: 3 }])
})
