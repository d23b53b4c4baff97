import { Paginator } from "pagepace"
import { describe, expect, it } from "vitest"
import {
  Answer,
  type Api,
  byCursor,
  byLink,
  byOffset,
  numbered,
  ORIGIN,
  pageOf,
  read,
  refuse,
  rows,
  sliceOf,
  withBareTotal,
  withHeaders
} from "./support.js"

/** `api`, but with another reply to page 3, `times` times. */
const withPage3 = (api: Api, reply: unknown, times = Infinity): Api => {
  let left = times
  return (call) => (call.int("page", 1) === 3 && left-- > 0 ? reply : api(call))
}

/** Cursor pages by the cursor that asks for each. */
const scripted =
  (pages: Record<string, unknown>): Api =>
  (call) =>
    pages[call.text("cursor") ?? ""]

const linksEndingAt =
  (count: number, total: number): Api =>
  (call) => {
    const { items, page, more } = pageOf(rows(count), call.int("page", 1), 50)
    return { count: total, next: more ? call.link({ page: page + 1 }) : null, results: items }
  }

describe("a throttled, empty reply for page 3 of 5", () => {
  const all = rows(50)
  const intact = { pagination: { page: 3, pages: 5, per_page: 10, items: 50 }, listings: [] }
  const cases = [
    ["an empty object", numbered(all), {}],
    ["no body", numbered(all), new Answer(undefined)],
    ["zeroed totals", numbered(all), { pagination: { page: 3, pages: 0, items: 0 }, listings: [] }],
    ["intact totals", numbered(all), intact],
    ["an empty array", byLink(all), []],
    ["a total that counts pages", withBareTotal(all, "pages"), { data: [] }]
  ] as const

  it.each(cases)("%s, once, is asked for again", async (_, api, reply) => {
    const { items, error, calls } = await read(withPage3(api, reply, 1), { size: "default" })
    expect({ items, error, requests: calls.length }).toEqual({ items: all, requests: 6 })
  })

  it.each(cases)("%s, every time, is an error after two pages", async (_, api, reply) => {
    const { items, error } = await read(withPage3(api, reply))
    expect(items).toEqual(rows(20))
    expect(error).toMatchObject({ _tag: "IncompleteError", reason: "EmptyPage", page: 3 })
  })
})

describe("empty and short pages", () => {
  it("are asked for twice more where a cursor leads to nothing at all", async () => {
    let served = 0
    const { items } = await read((call) =>
      [3, 4].includes(++served) ? { data: [] } : byCursor(rows(50))(call)
    )
    expect(items).toEqual(rows(50))
  })

  it("go on while a cursor moves", async () => {
    const { items, error } = await read(
      scripted({
        "": { data: rows(2), next_cursor: "a" },
        a: { next_cursor: "b" },
        b: { data: rows(4).slice(2), next_cursor: null }
      })
    )
    expect({ items, error }).toEqual({ items: rows(4) })
  })

  it("may come first, without their items key", async () => {
    const { items } = await read(scripted({ "": { nextCursor: "a" }, a: { books: rows(3) } }))
    expect(items).toEqual(rows(3))
  })

  it("go on while page numbers are announced", async () => {
    const pages = [rows(3), [], rows(4).slice(3)]
    const { items, error } = await read((call) => {
      const page = call.int("page", 1)
      return { page, total_pages: 3, data: pages[page - 1] }
    })
    expect({ items, error }).toEqual({ items: rows(4) })
  })

  it("step by what came when the server cuts the size", async () => {
    const { items, queries } = await read(
      (call) => ({ ...(byOffset(rows(230), 50)(call) as object), limit: 100 }),
      { request: `${ORIGIN}/things?limit=100` }
    )
    expect(items).toEqual(rows(230))
    expect(queries.at(-1)).toBe("?limit=100&offset=200")
  })

  it("repeat nothing where hidden rows shorten an offset page", async () => {
    const isVisible = ({ id }: { id: number }) => id !== 13 && id !== 14
    const { items, error } = await read((call) => {
      const { items, offset } = sliceOf(rows(45), call.int("offset", 0), 10)
      return { offset, total: 43, items: items.filter(isVisible) }
    })
    expect({ items, error }).toEqual({ items: rows(45).filter(isVisible) })
  })
})

describe("a total that is not reached", () => {
  it("is an error with both counts, after the items", async () => {
    const { items, error } = await read(linksEndingAt(250, 500))
    expect(items).toEqual(rows(250))
    expect(error).toMatchObject({ reason: "Shortfall", received: 250, expected: 500 })
    expect(error?.message).toMatch(/^Got 250 of 500 items: page 5 \(https:.*allowShortfall/)
  })

  it("is a warning when short by less than a page, or when allowed", async () => {
    const slight = await read(linksEndingAt(250, 260))
    const allowed = await read(linksEndingAt(250, 500), { allowShortfall: true })
    expect([slight.error, allowed.error]).toEqual([undefined, undefined])
    expect(slight.warnings).toEqual([expect.stringContaining("250 of 260")])
    expect(allowed.warnings).toEqual([expect.stringContaining("250 of 500")])
  })

  it("can be ignored", async () => {
    const paginator = Paginator.nextUrl({ totalItems: false })
    expect(await read(linksEndingAt(250, 500), { paginator })).toMatchObject({
      error: undefined,
      warnings: []
    })
  })

  it("allows for a start in the middle", async () => {
    for (const [api, query] of [
      [numbered(rows(47)), "page=3"],
      [byOffset(rows(47)), "offset=20"]
    ] as const) {
      const { items, error, warnings } = await read(api, { request: `${ORIGIN}/things?${query}` })
      expect({ items, error, warnings }).toEqual({ items: rows(47).slice(20), warnings: [] })
    }
  })
})

describe("result caps", () => {
  const capped: Api = (call) =>
    call.int("page", 1) > 100 ? refuse(403) : numbered(rows(300), 2)(call)

  it("give the pages up to a refusal, then its error with the count, and no retry", async () => {
    const { items, error, queries } = await read(capped)
    expect(items).toEqual(rows(200))
    expect(error).toMatchObject({ _tag: "StatusError", status: 403 })
    expect(error?.message).toMatch(/^Page 101, after 200 of 300 items: GET/)
    expect(queries.filter((query) => query === "?page=101")).toHaveLength(1)
  })

  it("are a warning when a shortfall is allowed", async () => {
    const { error, warnings } = await read(capped, { allowShortfall: true })
    expect({ error, warnings }).toEqual({ warnings: [expect.stringContaining("200 of 300")] })
  })

  it("are seen behind a has_more of false", async () => {
    const { items, error } = await read(() => ({
      results: rows(3),
      has_more: false,
      request_status: { type: "incomplete" }
    }))
    expect(items).toEqual(rows(3))
    expect(error?.message).toContain("request_status.type that the result was cut short")
  })

  it("are suspected where unknown names count beside a round list", async () => {
    const foreign = await read(() => ({ eintraege: rows(10), seite: 1, seiten: 5 }))
    expect(foreign.warnings).toEqual([expect.stringContaining('"seiten" may count more')])
    const plain = await read(() => ({ things: rows(10), status: 200 }))
    expect(plain.warnings).toEqual([expect.not.stringContaining("may count more")])
  })

  it("are suspected where a list without a total ends at 1,000", async () => {
    const { error, warnings } = await read(byCursor(rows(1000), 250))
    expect({ error, warnings }).toEqual({ warnings: [expect.stringContaining("round number")] })
  })
})

describe("loops and ends", () => {
  const page = (id: number, next: string) => ({ data: [{ id }], next_cursor: next })

  it.each([
    ["A, A", { "": page(1, "A"), A: page(2, "A") }, 2],
    ["A, B, A", { "": page(1, "A"), A: page(2, "B"), B: page(3, "A") }, 3]
  ])("cursors %s stop before a request is repeated", async (_, pages, count) => {
    const { items, error, calls } = await read(scripted(pages))
    expect([items, calls.length]).toEqual([rows(count), count])
    expect(error).toMatchObject({ reason: "Loop" })
  })

  it("a repeated cursor on an empty page is a clean end", async () => {
    const { error, calls } = await read(
      scripted({ "": page(1, "A"), A: { data: [], next_cursor: "A" } }),
      {
        paginator: Paginator.cursor({ param: "cursor" })
      }
    )
    expect([error, calls.length]).toEqual([undefined, 2])
  })

  it.each([
    ["has_more is false beside a cursor", { ...page(1, "A"), has_more: false }],
    ["the Link header is blank", withHeaders(rows(10), { link: "" })]
  ])("no further request is made when %s", async (_, reply) => {
    const { error, calls } = await read(() => reply)
    expect([error, calls.length]).toEqual([undefined, 1])
  })

  it("a last page repeated past the end is delivered once", async () => {
    const api: Api = (call) => pageOf(rows(30), Math.min(3, call.int("page", 1)), 10).items
    const { items, error } = await read(api, { request: `${ORIGIN}/things?page=1` })
    expect({ items, error }).toEqual({ items: rows(30) })
  })

  it.each([
    ["the user's own parameter", "?page=1", rows(10), "IgnoredParameter"],
    ["every guess", "", { total: 50, data: rows(10) }, "IgnoredParameter"],
    [
      "a flag with no way on",
      "",
      { has_more: true, next: null, data: rows(10) },
      "IgnoredParameter"
    ],
    ["a broken Link header", "", withHeaders(rows(10), { link: "/p2; rel=next" }), "Unreachable"]
  ])("more that cannot be reached is an error: %s", async (_, query, reply, reason) => {
    const { items, error } = await read(() => reply, { request: `${ORIGIN}/things${query}` })
    expect(items).toEqual(rows(10))
    expect(error).toMatchObject({ _tag: "IncompleteError", reason })
  })
})

describe("drift", () => {
  /** Changes the list after the second page. */
  const drifting = (style: typeof numbered, after: ReadonlyArray<unknown>): Api => {
    let served = 0
    return (call) => style(served++ < 2 ? rows(45) : after)(call)
  }

  it.each([numbered, byOffset])(
    "repeats no item that has a key, and is reported",
    async (style) => {
      const inserted = [...rows(8).map(({ id }) => ({ id: -id })), ...rows(45)]
      const { items, error, warnings } = await read(drifting(style, inserted), {
        dedupe: "id",
        concurrency: 1
      })
      expect({ items, error }).toEqual({ items: rows(45) })
      expect(warnings[0]).toContain("changes the total from 45 to 53")
    }
  )

  it("follows a total that grows past the first one's pages", async () => {
    expect((await read(drifting(numbered, rows(80)))).items).toEqual(rows(80))
  })

  it("ends with a total that shrinks", async () => {
    const { items, error, warnings } = await read(drifting(numbered, rows(25)))
    expect({ items, error }).toEqual({ items: rows(25) })
    expect(warnings).toEqual([expect.stringContaining("from 45 to 25")])
  })
})

describe("a 200 with an error body", () => {
  it.each([
    { ok: false, error: "no such shop" },
    { data: null, errors: [{ message: "no such shop" }] },
    { listings: [], error: { text: "no such shop" } },
    { message: "no such shop" }
  ])("is quoted, on the first page or a later one: %j", async (body) => {
    for (const [api, count] of [
      [() => body, 0],
      [withPage3(numbered(rows(50)), body), 20]
    ] as const) {
      const { items, error } = await read(api)
      expect(items).toEqual(rows(count))
      expect(error).toMatchObject({
        _tag: "ErrorBodyError",
        message: expect.stringContaining("no such shop")
      })
    }
  })
})
