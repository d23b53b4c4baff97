/** Small servers written out, for what FakeApi does not play. */
import { Effect } from "effect"
import { describe, expect, it } from "vitest"
import { now, withLimiter } from "./support.js"

/** Makes `count` calls, 64 at most at once, each until it is accepted. `serve` gives the answer. */
const job = (count, serve, options = {}) =>
  withLimiter(options, function* (limiter) {
    let failures = 0
    const call = Effect.gen(function* () {
      const permit = yield* limiter.acquire()
      const { tookMs, status = 200, headers = {} } = serve(yield* now)
      yield* Effect.sleep(tookMs)
      yield* permit.report({ status, headers })
      yield* permit.release
      if (status === 200) return
      failures++
      yield* call
    })
    yield* Effect.all(Array(count).fill(call), { concurrency: 64 })
    return { failures, tookMs: yield* now }
  })

/** So many processors, behind a queue in which a request fails after 2 s. */
const small = (processors, workMs) => {
  const freeAt = Array(processors).fill(0)
  return (at) => {
    const waitMs = Math.max(0, freeAt.sort((a, b) => a - b)[0] - at)
    if (waitMs > 2000) return { tookMs: 2000, status: 500 }
    freeAt[0] = at + waitMs + workMs
    return { tookMs: waitMs + workMs }
  }
}

/** From half to twice `ms`, in no order. */
const uneven = (ms) => {
  let calls = 0
  return () => ({ tookMs: Math.round(ms * 2 ** (2 * ((++calls * 0.618034) % 1) - 1)) })
}

describe("the number of calls at once", () => {
  it.each([
    [1, 200],
    [1, 50],
    [4, 400]
  ])("keeps %i processors of %i ms busy, and their queue short", async (processors, workMs) => {
    const { failures, tookMs } = await job(300, small(processors, workMs))
    expect(failures).toBe(0)
    expect(tookMs).toBeLessThan((1.1 * 300 * workMs) / processors)
  })

  it("overflows a queue little beyond the first burst that a declared limit allows", async () => {
    const { failures } = await job(300, small(1, 200), { limits: ["600/min"] })
    expect(failures).toBeLessThan(80)
  })

  it("goes on rising at a server that is slow but large", async () => {
    expect((await job(600, uneven(1000))).tookMs).toBeLessThan(30_000)
  })

  it("leaves none of a slow server's quota idle", async () => {
    const { tookMs } = await job(300, uneven(1000), { limits: ["60/min"] })
    expect(tookMs).toBeLessThan(5 * 2000 + 4 * 60_000 + 2000)
  })
})

/** A window that its first call opens. `others` gives what somebody else has spent by then. */
const windowed = (limit, windowMs, toHeaders, others = () => 0) => {
  let [start, used, windows] = [-Infinity, 0, 0]
  return (at) => {
    if (at >= start + windowMs) [start, used] = [at, others(windows++)]
    const status = used++ < limit ? 200 : 429
    const resetSeconds = Math.ceil((start + windowMs - at) / 1000)
    return { tookMs: 10, status, headers: toHeaders(Math.max(0, limit - used), resetSeconds) }
  }
}

describe("what the server says is left", () => {
  it.each([2, 3, 6, 11])("returns no sooner than a reset of %i whole seconds", async (seconds) => {
    const toHeaders = (remaining, reset) => ({
      "x-ratelimit-limit": "20",
      "x-ratelimit-remaining": `${remaining}`,
      "x-ratelimit-reset": `${reset}`
    })
    const { failures, tookMs } = await job(100, windowed(20, seconds * 1000, toHeaders))
    expect(failures).toBe(0)
    expect((4 * seconds * 1000) / tookMs).toBeGreaterThan(0.95)
  })

  it.each([
    ["in every window", 70, () => 6],
    ["in the first window", 94, (window) => (window === 0 ? 6 : 0)]
  ])("is all spent, though a neighbour comes before us %s", async (_name, count, others) => {
    const toHeaders = (remaining, reset) => ({
      "x-requests-quota": "20",
      "x-requests-remaining": `${remaining}`,
      "x-window-size": "2",
      "x-window-remaining": `${reset}`
    })
    const { failures, tookMs } = await job(count, windowed(20, 2000, toHeaders, others))
    expect(failures).toBe(0)
    expect(8000 / tookMs).toBeGreaterThan(0.95)
  })
})
