import { Effect, Layer, Schema } from "effect"
import { ApiClient, PagedResource, Paginator, QuotaStore, RateLimiter } from "pagepace"
import { NodePagepace } from "pagepace/node"
import { FakeApi } from "pagepace/testing"
import { expect, onTestFinished, test } from "vitest"

const startApi = async (options: FakeApi.Options) => {
  const api = await FakeApi.listen(options)
  onTestFinished(api.close)
  return api
}
const listings = PagedResource.make({
  request: "/listings",
  item: Schema.Struct({ id: Schema.Number })
})

test("one layer fetches a throttled resource with no rejection, and exposes its limiter", async () => {
  const api = await startApi({ items: 400, limit: { kind: "moving", requests: 4, window: 300 } })
  const job = Effect.all([
    PagedResource.fetchAll(listings),
    Effect.flatMap(RateLimiter.RateLimiter, (limiter) => limiter.status(api.origin))
  ])
  const [items, status] = await Effect.runPromise(
    Effect.provide(job, NodePagepace.layer({ baseUrl: api.origin, limits: ["4/300ms"] }))
  )
  expect(items).toHaveLength(400)
  expect(api.served().map(({ status }) => status)).toEqual(Array(8).fill(200))
  expect(status.quotas).toMatchObject([{ source: "declared", limit: 4 }])
})

test("each part gets its options", async () => {
  const api = await startApi({ items: 400 })
  const run = (options: NodePagepace.Options) =>
    Effect.runPromise(
      Effect.merge(
        Effect.provide(
          PagedResource.fetchAll(listings),
          NodePagepace.layer({ baseUrl: api.origin, ...options })
        )
      )
    )
  expect(await run({ paginator: Paginator.none })).toHaveLength(50)
  expect(await run({ retry: { retries: -1 } })).toMatchObject({ option: "retries" })
  expect(await run({ transport: { connections: 0 } })).toMatchObject({ option: "connections" })
})

test("two layers on one QuotaStore share a quota", async () => {
  const api = await startApi({})
  const stored = new Map<string, string>()
  const store = Layer.succeed(QuotaStore.QuotaStore, {
    leaseMs: 60_000,
    modify: (key, change) =>
      Effect.sync(() => {
        const { result, write } = change(stored.get(key), Date.now())
        if (write) stored.set(key, write.value)
        return result
      })
  })
  const get = Effect.flatMap(ApiClient.ApiClient, (client) => client.get(api.url)).pipe(
    Effect.provide(
      Layer.provide(NodePagepace.layer({ limits: ["1/h"], maxWait: "1 minute" }), store)
    )
  )
  expect((await Effect.runPromise(get)).status).toBe(200)
  expect(await Effect.runPromise(Effect.flip(get))).toMatchObject({ _tag: "WaitTooLongError" })
})
