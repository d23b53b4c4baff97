import { describe, expect, it } from "vitest"
import { formatPath, getPath, parsePath } from "../../src/paging/path.js"
import { byCursor, numbered, pageOf, read, refuse, rows, withBareTotal } from "./support.js"

describe("finding the items", () => {
  const items = rows(3)
  const other = [{ id: "x" }, { id: "y" }, { id: "z" }, { id: "w" }]

  it.each([
    [
      "beside included, errors and links",
      { included: other, errors: [], links: other, widgets: items }
    ],
    ["beside plain values", { tags: ["a", "b", "c", "d"], widgets: items }],
    ["by a usual name", { authors: other, results: items }],
    ["by the URL's last word", { authors: other, things: items }],
    ["by a count", { authors: other, widgets: items, count: 3 }],
    ["by a key that names them", { authors: other, widgets: items, meta: { key: "widgets" } }],
    ["deep down", { a: { b: { c: { widgets: items } } } }],
    ["beside another thing's total", { owner: { followers: { total: 500 } }, items }],
    ["in a bare array", items]
  ])("%s", async (_, body) => {
    expect(await read(() => body)).toMatchObject({
      items,
      error: undefined,
      warnings: []
    })
  })

  it("takes a lone record as the one item", async () => {
    const record = { id: 1, name: "x", tags: ["a"] }
    expect((await read(() => record)).items).toEqual([record])
  })

  it.each([
    [{ cats: items, dogs: items }, undefined, "several lists: cats, dogs"],
    [{ temperature: 20 }, undefined, "no list of items"],
    [{ widgets: items }, "wigdets", "no list at wigdets, but one at widgets"]
  ])("names the option when it cannot tell: %j", async (body, path, problem) => {
    const { error } = await read(() => body, { items: path })
    expect(error).toMatchObject({ _tag: "DetectionError", option: "items" })
    expect(error?.message).toContain(problem)
  })
})

describe("an unpaged list of a round length", () => {
  it.each([
    ["ignores parameters", () => rows(100), 5],
    ["is signed", ({ url }: { url: URL }) => (url.search ? refuse(403) : rows(100)), 3]
  ])("costs a few trials and a warning where the server %s", async (_, api, requests) => {
    const { items, error, warnings, calls } = await read(api)
    expect({ items, error, warnings, requests: calls.length }).toEqual({
      items: rows(100),
      warnings: [expect.stringContaining("round number")],
      requests
    })
  })
})

describe("a live list", () => {
  it("of figures that change is not taken for pages", async () => {
    let price = 0
    const { items, calls } = await read(() =>
      rows(20).map(({ id }) => ({ symbol: `S${id}`, price: price++ }))
    )
    expect([items.length, calls.length]).toEqual([20, 5])
  })

  it("with a new first item does not make page 1 pass for page 2", async () => {
    let served = 0
    const { items } = await read(
      (call) => {
        const all = served++ === 0 ? rows(25) : [{ id: 0 }, ...rows(25)]
        return { total_pages: 3, data: pageOf(all, call.int("page", 1), 10).items }
      },
      { dedupe: "id" }
    )
    expect(items).toEqual([...rows(25), { id: 0 }])
  })
})

describe("a bare total", () => {
  it("is not settled in silence by a blank page", async () => {
    const upTo3 = (blank: unknown) =>
      read((call) => (call.int("page", 1) > 3 ? blank : withBareTotal(rows(300), "pages")(call)))
    expect((await upTo3(undefined)).error).toMatchObject({ reason: "EmptyPage", page: 4 })
    expect((await upTo3({ data: [] })).warnings).toEqual([expect.stringContaining("count items")])
  })

  it.each([
    ["pages, more than a page holds", 295, "pages", 30],
    ["pages, as many as a page holds", 95, "pages", 11],
    ["items, with a short last page", 25, "total", 3],
    ["items, with a full last page", 30, "total", 4]
  ] as const)("is settled as %s", async (_, count, counts, requests) => {
    const { items, error, warnings, calls } = await read(withBareTotal(rows(count), counts), {
      size: "default"
    })
    expect({ items, error, warnings, requests: calls.length }).toEqual({
      items: rows(count),
      warnings: [],
      requests
    })
  })
})

describe("pages", () => {
  it("show their position, totals and headers, and what was detected", async () => {
    const { pages } = await read(numbered(rows(25)))
    expect(pages.map(({ number, hasNext }) => [number, hasNext])).toEqual([
      [1, true],
      [2, true],
      [3, false]
    ])
    expect(pages[0]).toMatchObject({
      totalItems: 25,
      totalPages: 3,
      pageSize: 10,
      headers: { "content-type": expect.any(String) },
      paging: {
        kind: "page",
        items: "listings",
        param: "page",
        guessed: true,
        parallel: true,
        reason: "pagination.page is the current page"
      }
    })
    expect(pages[1]?.paging.guessed).toBe(false)
  })

  it("mask secrets in their URL", async () => {
    const { pages } = await read(byCursor(rows(3)), {
      request: "https://api.example.com/x?api_key=hunter2"
    })
    expect(pages[0]?.url).toBe("https://api.example.com/x?api_key=REDACTED")
  })
})

describe("paths", () => {
  const value = { "a.b": { c: 1 }, a: { b: 2, list: [{ n: 3 }, { n: 4 }] }, "@odata.count": 5 }

  it.each([
    ["a.b", 2],
    ["a.b.c", 1],
    ["a\\.b", { c: 1 }],
    ['["a.b"].c', 1],
    ["@odata.count", 5],
    ["$.a.list[0].n", 3],
    ["a.list[-1].n", 4],
    ["a.list[].n", [3, 4]],
    ["a.constructor", undefined],
    [".", value]
  ])("%s", (path, expected) => {
    expect(getPath(value, parsePath(path))).toEqual(expected)
    expect(parsePath(formatPath(parsePath(path)))).toEqual(parsePath(path))
  })
})
