import { FakeApi } from "pagepace/testing"
import { expect, it, onTestFinished } from "vitest"

const start = async (options: FakeApi.ServerOptions) => {
  const api = await FakeApi.listen(options)
  onTestFinished(api.close)
  return { ...api, json: async (query = "") => (await fetch(api.url + query)).json() }
}

const letters = { items: ["a", "b", "c"], pageSize: 2 }

it("makes the listings of a huge collection on demand", async () => {
  const api = await start({ items: 1e9, pageSize: 50, maxPageSize: 100 })
  const { pagination, listings } = await api.json("?page=10000000&per_page=500")
  expect(pagination).toMatchObject({ page: 1e7, pages: 1e7, per_page: 100, items: 1e9 })
  expect(listings.at(-1).id).toBe(1e9)
})

it.each([
  ["meta", "?page=2", { data: ["c"], meta: { pagination: { total: 2, current: 2 } } }],
  ["next-url", "?page=2", { results: ["c"], next: null }],
  ["offset", "?offset=1", { items: ["b", "c"], offset: 1, limit: 2, total: 3 }],
  ["meta", "?page=9", { data: [], meta: { pagination: { total: 2, current: 9 } } }]
] as const)("pages by %s at %s", async (paging, query, body) => {
  const api = await start({ ...letters, paging })
  expect(await api.json(query)).toEqual(body)
})

it("pages by Link header", async () => {
  const api = await start({ ...letters, paging: "link" })
  const response = await fetch(api.url)
  expect(await response.json()).toEqual(["a", "b"])
  expect(response.headers.get("link")).toContain(`<${api.url}?page=2>; rel="next"`)
})

it("pages by cursor, and refuses one that it did not give", async () => {
  const api = await start({ ...letters, paging: "cursor" })
  const cursor = encodeURIComponent((await api.json()).next_cursor)
  const last = { data: ["c"], next_cursor: null, has_more: false }
  expect(await api.json(`?cursor=${cursor}`)).toEqual(last)
  expect((await fetch(`${api.url}?cursor=nonsense`)).status).toBe(400)
})

it("prints a bigint as its digits", async () => {
  const api = await start({ items: [2n ** 63n], paging: "link" })
  expect(await (await fetch(api.url)).text()).toBe("[9223372036854775808]")
})

it("enforces its limit and records the answers, intercepted ones too", async () => {
  const limit = { requests: 1, window: "1 hour" } as const
  const api = await start({ limit, intercept: () => ({ status: 502 }) })
  await fetch(api.url)
  await fetch(api.url)
  expect(api.served()).toMatchObject([
    { url: api.url, status: 502, rejected: false },
    { url: api.url, status: 429, rejected: true }
  ])
})

it("says when its port is taken", async () => {
  const port = Number(new URL((await start({})).url).port)
  await expect(FakeApi.listen({ port })).rejects.toThrow(`${port} is in use`)
})
