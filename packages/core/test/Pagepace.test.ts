import { it } from "@effect/vitest"
import { Effect, Fiber, Layer, TestClock } from "effect"
import { PagedResource, Pagepace, RateLimiter } from "pagepace"
import { FakeApi } from "pagepace/testing"
import { expect } from "vitest"

const listings = PagedResource.make({ request: "/listings" })
const baseUrl = "https://api.example.com"

it.effect("reads a list through the given HttpClient, at the declared rate", () =>
  Effect.gen(function* () {
    const fiber = yield* Effect.fork(PagedResource.fetchAll(listings))
    yield* TestClock.adjust("1 hour")
    expect(yield* Fiber.join(fiber)).toHaveLength(200)
    expect((yield* FakeApi.FakeApi).summary().rejections).toBe(0)
    expect((yield* (yield* RateLimiter.RateLimiter).status()).inFlight).toBe(0)
  }).pipe(
    Effect.provide(
      Layer.provideMerge(
        Pagepace.layer({ baseUrl, limits: ["3/min"] }),
        FakeApi.layer({ items: 200, pageSize: 10, limit: { requests: 3, window: "1 minute" } })
      )
    )
  )
)

it.effect("hands each part its options", () =>
  Effect.gen(function* () {
    const refusalOf = (options: Pagepace.Options) =>
      Effect.flip(
        Effect.scoped(Layer.build(Layer.provide(Pagepace.layer(options), FakeApi.layer())))
      )
    expect((yield* refusalOf({ retry: { retries: -1 } })).option).toBe("retries")
    expect((yield* refusalOf({ concurrency: 0 })).option).toBe("concurrency")
    expect((yield* refusalOf({ baseUrl: "nowhere" })).option).toBe("baseUrl")
  })
)
