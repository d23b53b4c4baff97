import { Effect, Layer } from "effect"
import { ApiClient, PagedResource, Paginator, RateLimiter, RetryPolicy } from "pagepace"
import { FakeApi } from "pagepace/testing"
import { expect, it } from "vitest"
import { now, underTestClock } from "./support.js"

const fetchAll = (limiter) =>
  PagedResource.fetchAll(PagedResource.make({ request: "https://api.example.com/a" })).pipe(
    Effect.either,
    Effect.zip(now),
    Effect.provide(
      ApiClient.layer().pipe(
        Layer.provide([
          RateLimiter.layer(limiter),
          RetryPolicy.layer(),
          FakeApi.layer({ items: 40, pageSize: 1 })
        ]),
        Layer.merge(Paginator.layerAuto)
      )
    ),
    underTestClock
  )

it("does not hold the queue of pages read ahead against maxWait", async () => {
  const [result, tookMs] = await fetchAll({ limits: ["5/min"], maxWait: "90 seconds" })
  expect(result.right).toHaveLength(40)
  expect(tookMs).toBe(7 * 60_000)
})

it("still fails at once where the next page itself would wait too long", async () => {
  const [result, tookMs] = await fetchAll({ limits: ["5/min"], maxWait: "30 seconds" })
  expect(result.left).toMatchObject({ _tag: "WaitTooLongError", waitMs: 60_000 })
  expect(result.left.message).toContain("Page 6")
  expect(tookMs).toBe(0)
})
