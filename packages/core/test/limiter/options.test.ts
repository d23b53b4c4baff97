import { Config, ConfigProvider, Effect, Layer } from "effect"
import { ConfigurationError, Limit, RateLimiter } from "pagepace"
import { describe, expect, it } from "vitest"
import { starts, underTestClock, withLimiter } from "./support.js"

describe("Limit.parse", () => {
  it.each([
    ["25/min", 25, 60_000],
    ["25 / Minute", 25, 60_000],
    [" 25 per minute ", 25, 60_000],
    ["25 requests a minute", 25, 60_000],
    ["25/2s", 25, 2000],
    ["25 every 2 seconds", 25, 2000],
    ["5,000/h", 5000, 3_600_000],
    ["10k/day", 10_000, 86_400_000],
    ["0.5/s", 1, 2000],
    ["20r/s", 20, 1000],
    ["60 rpm", 60, 60_000],
    ["1/100ms", 1, 100],
    ["1000/month", 1000, 31 * 86_400_000]
  ])("reads %s", (text, limit, windowMs) => {
    expect(Limit.parse(text)).toEqual(Limit.slidingWindow(limit, windowMs))
  })

  it.each(["", "25", "fast", "0/s", "-5/s", "5/0s", "0,5/s", "25/fortnight", "25/min/s"])(
    "refuses %j",
    (text) => expect(() => Limit.parse(text)).toThrow(ConfigurationError)
  )
})

describe("building the layer", () => {
  it.each([
    [{ limits: [Limit.slidingWindow(0, "1 second")] }, "limits[0].limit"],
    [{ limits: ["5/s", Limit.fixedWindow(Number.NaN, "1 second")] }, "limits[1].limit"],
    [{ limits: [Limit.slidingWindow(5, -1)] }, "limits[0].window"],
    [{ limits: [Limit.slidingWindow(5, "soon")] }, "limits[0].window"],
    [{ limits: [Limit.smooth({ perSecond: -1 })] }, "limits[0].perSecond"],
    [{ limits: [Limit.smooth({ perSecond: 1, burst: -1 })] }, "limits[0].burst"],
    [{ limits: [Limit.smooth({ perSecond: 1, warmUp: -5 })] }, "limits[0].warmUp"],
    [{ limits: [Limit.spaced(0)] }, "limits[0].interval"],
    [{ limits: [Limit.delay(Number.NaN)] }, "limits[0].gap"],
    [{ limits: ["quick"] }, "limits[0]"],
    [{ limits: [25] }, "limits[0]"],
    [{ limits: "25/min" }, "limits"],
    [{ concurrency: 0 }, "concurrency"],
    [{ concurrency: 1.5 }, "concurrency"],
    [{ reserve: -1 }, "reserve"],
    [{ maxWait: -1 }, "maxWait"]
  ])("refuses %j, naming %s", async (options, option) => {
    const error = await underTestClock(Effect.flip(Layer.build(RateLimiter.layer(options))))
    expect(error).toMatchObject({ _tag: "ConfigurationError", option })
  })

  it("reads options from Config", async () => {
    const layer = RateLimiter.layerConfig({ limits: Config.array(Config.string(), "RATE") })
    const times = await underTestClock(
      Effect.flatMap(RateLimiter.RateLimiter, (limiter) => starts(limiter, 3)).pipe(
        Effect.provide(layer),
        Effect.withConfigProvider(ConfigProvider.fromMap(new Map([["RATE", "2/s"]])))
      )
    )
    expect(times).toEqual([0, 0, 1000])
  })
})

it.each([-1, Number.NaN])("refuses a cost of %d", (cost) =>
  withLimiter({}, function* (limiter) {
    const error = yield* Effect.flip(limiter.withPermit(Effect.void, { cost }))
    expect(error).toMatchObject({ _tag: "ConfigurationError", option: "cost" })
  })
)

describe("named limiters", () => {
  const call = (name) =>
    Effect.flatMap(RateLimiter.RateLimiter, (limiter) => starts(limiter, 1)).pipe(
      Effect.provide(RateLimiter.layerNamed(name))
    )
  const registry = RateLimiter.layerRegistry({ a: { limits: ["1/s"] }, b: { limits: ["1/s"] } })

  it("are shared by name", async () => {
    const calls = Effect.all([call("a"), call("b"), call("a")])
    expect(await underTestClock(Effect.provide(calls, registry))).toEqual([[0], [0], [1000]])
  })

  it("list the known names for an unknown one", async () => {
    const error = await underTestClock(Effect.flip(Effect.provide(call("c"), registry)))
    expect(error.message).toContain("a, b")
  })
})
