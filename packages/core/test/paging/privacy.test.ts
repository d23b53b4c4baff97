import { FetchHttpClient } from "@effect/platform"
import { Effect, Layer, Schema } from "effect"
import { ApiClient, Children, PagedResource, Paginator, RateLimiter, RetryPolicy } from "pagepace"
import { FakeApi } from "pagepace/testing"
import { expect, test } from "vitest"

const fetchAll = (resource: PagedResource.PagedResource<unknown>) => {
  const items = [1, 2, 3].map((id) => ({ id, mail: `${id}@shop.example` }))
  const children = { lines: () => [{ sku: "a", note: "private" }] }
  const { fetch } = FakeApi.make({ items, children, pageSize: 2 })
  const transport = Layer.provide(
    FetchHttpClient.layer,
    Layer.succeed(FetchHttpClient.Fetch, fetch as never)
  )
  const client = ApiClient.layer({ baseUrl: "https://shop.example" }).pipe(
    Layer.provide([transport, RateLimiter.layer(), RetryPolicy.layer()])
  )
  return Effect.runPromise(
    Effect.provide(PagedResource.fetchAll(resource), [client, Paginator.layerAuto])
  )
}

test("private fields are hidden in items and children, after a child's URL has had them", async () => {
  const exclude = ["mail", "lines.note"]
  const orders = PagedResource.make({ request: "/orders", exclude, hash: "id", hashKey: "pepper" })
  const lines = PagedResource.make({ request: "/orders/{{item:id}}/lines" })
  expect(await fetchAll(Children.each(orders, "lines", lines))).toEqual(
    Array(3).fill({ id: expect.stringMatching(/^[\da-f]{64}$/), lines: [{ sku: "a" }] })
  )
})

test("they cannot go with a schema, whose type would then be wrong", async () => {
  const item = Schema.Struct({ mail: Schema.String })
  const orders = PagedResource.make({ request: "/orders", exclude: "mail", item })
  await expect(fetchAll(orders)).rejects.toThrow("no longer fit their schema")
})
