import { Clock, Effect, Either, Fiber, Layer, TestClock, TestContext } from "effect"
import { PagedResource, Pagepace } from "pagepace"
import { FakeApi } from "pagepace/testing"
import { expect, it } from "vitest"
import { resourceOf } from "../../src/options/list.js"
import { survey } from "../../src/survey/survey.js"

const URL = "https://api.example.com/listings"

const listOf = (url = URL, resource = {}, children = []) => ({
  request: { url },
  resource,
  bounds: undefined,
  children,
  table: {}
})

/** Runs against a fresh API, and gives the result, the requests and the time that it took. */
const against = (options, effect) =>
  Effect.gen(function* () {
    const timed = Effect.zip(Effect.either(effect), Clock.currentTimeMillis)
    const fiber = yield* Effect.fork(timed)
    yield* TestClock.adjust("1 hour")
    const [result, ms] = yield* Fiber.join(fiber)
    const served = (yield* FakeApi.FakeApi).served()
    return {
      found: Either.isLeft(result) ? result.left : result.right,
      requests: served.length,
      served,
      ms
    }
  }).pipe(
    Effect.provide(Layer.provideMerge(Pagepace.layer(), FakeApi.layer(options))),
    Effect.provide(TestContext.TestContext),
    Effect.runPromise
  )

const both = async (options, list) => ({
  ...(await against(options, survey(list))),
  job: await against(options, PagedResource.fetchAll(resourceOf(list)))
})

it.each(["discogs", "link", "offset"])(
  "finds the largest size and the job's requests, with %s paging",
  async (paging) => {
    const options = { paging, items: 2150, pageSize: 10, maxPageSize: 100 }
    const { found, requests, job } = await both(options, listOf(URL, { concurrency: 1 }))
    expect(requests).toBeLessThanOrEqual(3)
    expect(found).toMatchObject({ size: 100, total: { isAtLeast: false } })
    // A total of pages tells the items only to within one page.
    expect(Math.abs(found.total.items - 2150)).toBeLessThan(100)
    // The job may yet spend a few requests on a larger size, or on proving the end.
    expect(Math.abs(found.total.requests - job.requests)).toBeLessThanOrEqual(3)
  }
)

it("tells the time under a quota", async () => {
  const limit = { requests: 10, window: "1 minute" }
  const { found, job } = await both({ items: 2250, limit, dialect: "ietf" }, listOf())
  expect(found.total.ms / job.ms).toBeCloseTo(1, 1)
})

it.each(["cursor", "next-url"])(
  "gives a least cost where %s paging has no total",
  async (paging) => {
    const options = { paging, items: 2150, pageSize: 10, maxPageSize: 100 }
    const { found } = await against(options, survey(listOf()))
    expect(found).toMatchObject({ size: 100, total: { isAtLeast: true } })
  }
)

it.each([
  ["a list of one page", { items: 7 }, {}, 7],
  ["a size that is left alone", { items: 500 }, { size: "default" }, 500],
  ["a maximum of pages", { items: 500 }, { maxPages: 3 }, 150],
  [
    "a quota that is spent",
    { limit: { requests: 1, window: "1 minute" }, dialect: "ietf" },
    {},
    250
  ]
])("spends one request on %s", async (_, options, resource, items) => {
  const { found, requests } = await against(options, survey(listOf(URL, resource)))
  expect({ requests, items: found.total.items }).toEqual({ requests: 1, items })
})

it("counts the children from one item's", async () => {
  const options = {
    items: 40,
    children: { offers: ({ id }) => [1, 2, 3].map((n) => ({ id: 10 * id + n })) }
  }
  const children = [
    { name: "offers", kind: "each", list: listOf("/listings/{{item:id}}/offers") },
    { name: "seller", kind: "one", list: listOf("/sellers/{{item:id}}") }
  ]
  const { found, requests, job } = await both(options, listOf(URL, {}, children))
  expect(requests).toBe(2)
  expect(found.children[0]).toMatchObject({ name: "offers", items: 120, requests: 40 })
  expect(found.total.requests).toBe(job.requests)
})

it("fills in the bounds", async () => {
  const list = { ...listOf(`${URL}?since={{since:date}}`), bounds: { from: 0 } }
  const { served } = await against({ items: 7 }, survey(list))
  expect(`${served[0].url}`).toContain("since=1970-01-01")
})

it("fails with its first page, and keeps what it has when a later one fails", async () => {
  const refusing = (isRefused) => ({
    intercept: ({ url }) => (isRefused(url) ? { status: 403 } : undefined)
  })
  const first = await against(
    refusing(() => true),
    survey(listOf())
  )
  expect(first.found).toMatchObject({ _tag: "StatusError", status: 403 })
  const later = await against(
    refusing((url) => url.search !== ""),
    survey(listOf(), 6)
  )
  expect(later.found.total.items).toBe(250)
  expect(later.found.sample.problem).toMatchObject({ status: 403 })
})
