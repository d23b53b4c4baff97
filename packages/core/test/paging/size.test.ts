/** Finding the largest page: what it saves, what it costs, and where it is left alone. */
import { PagedResource, Paginator } from "pagepace"
import { describe, expect, it } from "vitest"
import { objectionIn } from "../../src/paging/size/objection.js"
import { type SizedServer, sizedServer } from "./sizedServer.js"
import {
  type Api,
  makeStore,
  type Options,
  ORIGIN,
  post,
  read,
  refuse,
  rows,
  sliceOf,
  withQuota
} from "./support.js"

const LIST = { total: 1130, usual: 20, largest: 100 }
const PAGES: SizedServer = {
  ...LIST,
  route: "page",
  name: "per_page",
  says: ["total", "place", "size"]
}
const OFFSETS: SizedServer = { ...LIST, route: "offset", says: ["total", "place"] }
const CURSOR: SizedServer = { ...LIST, route: "cursor" }

/** Reads a server, and checks that it came whole, in order and with no alarm. */
const readWhole = async (server: SizedServer, options: Options = {}) => {
  const { api, all, request } = sizedServer(server)
  const result = await read(api, { request, ...options })
  const { items, error, warnings, verdict } = result
  expect({ items, error, warnings }).toEqual({ items: all, warnings: [] })
  expect(verdict?.kind).toBe("Complete")
  return result
}

describe("the largest page", () => {
  it.each<[string, SizedServer, extra: number]>([
    ["page numbers", PAGES, 3],
    ["page numbers that skip by the size asked", { ...PAGES, skipsAsked: true }, 3],
    ["page numbers that fall back to the default", { ...PAGES, beyond: "fallBack" }, 5],
    ["a Link header and nothing else", { ...PAGES, says: ["link"] }, 3],
    ["a bare list", { ...PAGES, says: [] }, 4],
    ["offsets", OFFSETS, 1],
    ["offsets in a body", { ...OFFSETS, isPost: true }, 1],
    [
      "offsets in links that step by the size asked",
      { ...OFFSETS, says: ["link"], skipsAsked: true },
      2
    ],
    ["a refusal that names the maximum", { ...OFFSETS, beyond: "name", largest: 120 }, 3],
    ["a refusal that does not", { ...OFFSETS, beyond: "refuse" }, 3],
    ["a maximum of 50", { ...OFFSETS, beyond: "refuse", largest: 50 }, 4],
    ["a crash", { ...OFFSETS, beyond: "crash" }, 4],
    ["a cursor", CURSOR, 3],
    ["a cursor that is a page number", { ...CURSOR, route: "pageCursor" }, 3],
    ["a cursor that is bound to its size", { ...CURSOR, route: "boundCursor" }, 3],
    ["the last id", { ...CURSOR, route: "lastId", says: ["flag"] }, 1]
  ])("is found behind %s", async (_, server, extra) => {
    const { calls, pages } = await readWhole(server)
    expect(calls.length - Math.ceil(server.total / server.largest)).toBeLessThanOrEqual(extra)
    expect(pages.at(-1)?.paging.size).toBe(server.largest)
  })

  it("is asked for under one name, once that has been singled out", async () => {
    const { pages, queries } = await readWhole({ ...PAGES, says: ["total", "link"] })
    expect([pages.at(-1)?.paging.sizeParam, queries.at(-1)]).toEqual([
      "per_page",
      "?page=12&per_page=100"
    ])
  })

  it("is asked for by the variable that a GraphQL query declares", async () => {
    const query =
      "query($n: Int, $after: String) { things(first: $n, after: $after) { nodes { id } } }"
    const api: Api = ({ body: { variables = {} } }) => {
      const size = Math.min(100, variables.n ?? 10)
      const { items, end, more } = sliceOf(rows(450), Number(variables.after?.slice(1) ?? 0), size)
      return {
        data: { things: { nodes: items, pageInfo: { hasNextPage: more, endCursor: `c${end}` } } }
      }
    }
    const { items, calls, pages } = await read(api, { request: post({ query }) })
    expect([items, calls.length]).toEqual([rows(450), 8])
    expect(pages.at(-1)?.paging.sizeParam).toBe("variables.n")
  })

  it.each([PAGES, OFFSETS, CURSOR])("is kept across a resume, by $route", async (server) => {
    const { api, all, request } = sizedServer(server)
    const store = makeStore()
    const first = await store.run(withQuota(api, 6), { request })
    const second = await store.run(api, { request })
    expect([...first.items, ...second.items]).toEqual(all)
    expect(second.calls.length).toBe(Math.ceil(second.items.length / 100))
  })

  it.each([PAGES, OFFSETS, CURSOR])(
    "shrinks with the server's maximum, by $route",
    async (server) => {
      const { calls } = await readWhole({
        ...server,
        beyond: "crash",
        change: { at: 9, largest: 50 }
      })
      expect(calls.length).toBeLessThan(50)
    }
  )

  it("comes back after an outage", async () => {
    const { api, all } = sizedServer({ ...OFFSETS, total: 4000 })
    let calls = 0
    const flaky: Api = (call) => (++calls > 5 && calls < 9 ? refuse(502) : api(call))
    const { items, queries } = await read(flaky, { concurrency: 1 })
    expect([items, queries.at(-1)]).toEqual([all, expect.stringContaining("limit=100")])
  })

  it.each([PAGES, OFFSETS, CURSOR])(
    "is not a cap on the whole result, by $route",
    async (server) => {
      const { calls } = await readWhole({ ...server, caps: true, largest: 1000, says: ["flag"] })
      expect(calls.length).toBeLessThan(57 + 12)
    }
  )

  it("does not make a shortfall of less than a large page pass for a slip of the total", async () => {
    const { api } = sizedServer({ ...OFFSETS, largest: 1000 })
    const { error } = await read((call) => ({ ...api(call).body, total_count: 1400 }))
    expect(error).toMatchObject({ reason: "Shortfall" })
  })
})

describe("a trial", () => {
  it.each<SizedServer>([{ ...PAGES, total: 200 }, OFFSETS, CURSOR])(
    "costs nothing where it is ignored, by $route",
    async (server) => {
      const { calls } = await readWhole({ ...server, beyond: "ignore" })
      expect(calls).toHaveLength(Math.ceil(server.total / 20))
    }
  )

  it("of a route sends few names where the usual ones work", async () => {
    for (const route of ["page", "offset"] as const) {
      const { calls } = await readWhole({ ...LIST, route, beyond: "ignore" })
      expect(Math.max(...calls.map(({ url }) => url.searchParams.size))).toBeLessThanOrEqual(12)
    }
  })
})

describe("the size is left alone", () => {
  const { api } = sizedServer(PAGES)
  it.each<[string, Options]>([
    ["where the URL has one", { request: `${ORIGIN}/things?per_page=30` }],
    ["where the URL is signed", { request: `${ORIGIN}/things?signature=abc` }],
    ["where the URL starts midway", { request: `${ORIGIN}/things?page=3` }],
    ['with size "default"', { size: "default" }],
    ["under maxPages", { maxPages: 9 }],
    ["in a shard", { shard: { index: 1, count: 2 } }],
    ["under a named strategy", { paginator: Paginator.pageNumber() }]
  ])("%s", async (_, options) => {
    const { calls, error } = await read(api, options)
    const sizes = new Set(calls.map((call) => call.text("per_page")))
    expect([error, sizes.size]).toEqual([undefined, 1])
  })

  it("but for one that the server cuts, and may skip by", async () => {
    const server = { ...PAGES, total: 330, largest: 40, skipsAsked: true, says: [] }
    await readWhole(server, { request: `${ORIGIN}/things?per_page=100` })
  })

  it.each([PAGES, OFFSETS, CURSOR])("on a second page with no total, by $route", async (server) => {
    expect((await readWhole({ ...server, total: 33, says: ["link"] })).calls).toHaveLength(2)
  })

  it("where the list is short", async () => {
    expect((await readWhole({ ...PAGES, total: 55 })).queries).toEqual(["", "?page=2", "?page=3"])
  })

  it('unless a named strategy says "max"', async () => {
    const paginator = Paginator.pageNumber({ size: "max" })
    expect((await readWhole(PAGES, { paginator })).calls.length).toBeLessThan(16)
  })
})

describe("a size that is a number", () => {
  it.each([5, 50])("of %i finds its parameter", async (size) => {
    const { pages } = await readWhole({ ...PAGES, total: 230, says: [] }, { size })
    expect(pages[4]?.items).toHaveLength(size)
  })

  it("makes sure of the end of a bare list with one request", async () => {
    const { queries } = await readWhole({ ...PAGES, total: 440, says: [] }, { size: 50 })
    expect(queries.slice(-2)).toEqual(["?per_page=50&page=9", "?page=23"])
  })

  it.each<Options>([{ sizeParam: "per_page" }, { request: `${ORIGIN}/things?per_page=30` }])(
    "is in the first request where that parameter is known: %j",
    async (options) => {
      expect((await readWhole(PAGES, { size: 50, ...options })).queries[0]).toBe("?per_page=50")
    }
  )

  it.each<Options>([
    { size: 0 },
    { size: "big" as "max" },
    { size: 50, shard: { index: 1, count: 2 } }
  ])("is refused as %j", async (options) => {
    expect((await read(() => [], options)).error).toMatchObject({ _tag: "ConfigurationError" })
  })
})

describe("lessons", () => {
  const requestsOf = async (server: SizedServer, lessons: PagedResource.Lessons) =>
    (await readWhole(server, { lessons })).calls.length
  const remembered = (lessons: PagedResource.Lessons) =>
    PagedResource.makeLessons(JSON.parse(JSON.stringify(lessons)))

  it.each([PAGES, OFFSETS, CURSOR])("spare later lists every trial, by $route", async (server) => {
    const lessons = PagedResource.makeLessons()
    await requestsOf({ ...server, total: 330 }, lessons)
    expect(await requestsOf({ ...server, total: 270 }, lessons)).toBe(3)
    expect(await requestsOf({ ...server, total: 47 }, lessons)).toBe(1)
  })

  it("spare a later job its trials, and hold nothing of the request", async () => {
    const [bare, lessons] = [{ ...PAGES, says: [] }, PagedResource.makeLessons()]
    await readWhole(bare, { lessons, request: `${ORIGIN}/things?api_key=hunter2` })
    expect(JSON.stringify(lessons)).not.toMatch(/hunter|example/)
    expect(await requestsOf(bare, remembered(lessons))).toBe(13)
  })

  it.each<[string, Partial<SizedServer>]>([
    ["has a lower maximum", { largest: 40 }],
    ["refuses the size", { largest: 40, beyond: "refuse" }],
    ["ignores the size", { beyond: "ignore" }],
    ["pages in another way", { route: "offset", name: "limit" }]
  ])("are only a guess where the server now %s", async (_, change) => {
    for (const says of [[], PAGES.says]) {
      const lessons = PagedResource.makeLessons()
      await readWhole({ ...PAGES, says }, { lessons })
      await readWhole({ ...PAGES, says, ...change }, { lessons: remembered(lessons) })
    }
  })

  it("remember that one page is everything, until the list is longer", async () => {
    const lessons = PagedResource.makeLessons()
    await read(() => rows(7), { lessons })
    const requests = async (length: number) =>
      (await read(() => rows(length), { lessons: remembered(lessons) })).calls.length
    expect([await requests(7), await requests(6), await requests(8)]).toEqual([1, 1, 4])
  })

  it.each([null, "text", { version: 2 }, { version: 1, size: 3 }])(
    "ignore the memory %j",
    async (memory) => {
      await readWhole(PAGES, { lessons: PagedResource.makeLessons(memory) })
    }
  )
})

it.each([
  ["per_page must be between 1 (inclusive) and 100 (inclusive)", 100],
  ['{"status":"400","detail":"page[size] is 1000, but may be at most 120"}', 120],
  ["limit must be one of 10, 25, 50, 250", 250],
  ["Invalid page size: '1000'. Must be in the range 1-999", 999],
  ["limit must be less than 1,000", 999],
  ['{"code":400,"max":200}', 200],
  ['{"code":122,"id":"77-31","at":"2025-01-30T10:20:30Z"} in API 2.1', undefined],
  ["The response is larger than 7340032 bytes", undefined],
  ["<h1>400 Bad Request</h1> nginx 22", undefined]
])("the maximum in %s is %s", (words, maximum) => {
  expect(objectionIn({ status: 400, words }, { parameters: [], value: 1000 }).maximum).toBe(maximum)
})
