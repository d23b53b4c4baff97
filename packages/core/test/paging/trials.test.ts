import { PagedResource, Paginator } from "pagepace"
import { describe, expect, it } from "vitest"
import {
  Answer,
  type Api,
  type Call,
  ORIGIN,
  pageOf,
  post,
  read,
  refuse,
  rows,
  sliceOf
} from "./support.js"

const all = rows(58)
const names = (call: Call) => [...call.url.searchParams.keys()]

/** Bare arrays, which show nothing of how they page. */
const bare = {
  page:
    (name: string, size: number, first = 1): Api =>
    (call) =>
      pageOf(all, Math.max(first, call.int(name, first)) + 1 - first, size).items,
  offset:
    (name: string, size: number, first = 0): Api =>
    (call) =>
      sliceOf(all, call.int(name, first) - first, size).items
}

/** `api`, but it answers 400 to the first parameter that `isBad`. */
const refusing =
  (isBad: (name: string) => boolean, api: Api, words = (name: string) => `Bad "${name}".`): Api =>
  (call) => {
    const bad = names(call).find(isBad)
    return bad === undefined ? api(call) : refuse(400, words(bad))
  }

describe("a first reply that shows neither more nor an end", () => {
  it.each<[string, Api, string?]>([
    ["pages of 7", bare.page("page", 7)],
    ["pages of 1", bare.page("page", 1)],
    ["pages from 0", bare.page("page", 13, 0)],
    ["pageNo", bare.page("pageNo", 24)],
    ["offsets", bare.offset("offset", 17)],
    ["offsets from 1", bare.offset("startIndex", 17, 1)],
    ["skip", bare.offset("skip", 40)],
    ["start, which counts pages", bare.page("start", 10, 0)],
    ["the last id", (call) => all.filter(({ id }) => id > call.int("since_id", 0)).slice(0, 11)],
    ["a sibling of the size", bare.offset("opts[offset]", 8), "?opts[limit]=8"],
    ["a sibling with a dot", bare.offset("paging.offset", 8), "?paging.limit=8"],
    [
      "a field of a JSON parameter",
      (call) => sliceOf(all, JSON.parse(call.text("filter") ?? "").skip ?? 0, 8).items,
      '?filter={"limit":8}'
    ],
    ["only its own names", refusing((name) => name !== "offset", bare.offset("offset", 12))],
    [
      "only its own among the names with a $",
      refusing((name) => /^\$(?!skip$|top$)/.test(name), bare.offset("$skip", 12))
    ],
    [
      "no `from` but a date, and a refusal that does not say so",
      refusing(
        (name) => name === "from",
        bare.offset("skip", 12),
        () => "Bad request."
      )
    ],
    [
      "a name that its refusal lists",
      refusing(
        (name) => name !== "first_result",
        bare.offset("first_result", 12),
        (name) => `Unknown ${name}: expected sort or first_result.`
      )
    ],
    [
      "any other name as a filter",
      (call) =>
        names(call).every((name) => name === "offset") ? bare.offset("offset", 20)(call) : []
    ]
  ])("is read whole where the server takes %s", async (_, api, query = "") => {
    expect(await read(api, { request: `${ORIGIN}/things${query}` })).toMatchObject({
      items: all,
      warnings: [],
      verdict: { kind: "Complete" }
    })
  })

  it("is read whole where only the size can be raised", async () => {
    const { items, error, warnings } = await read((call) => all.slice(0, call.int("count", 6)))
    expect({ items, error, warnings }).toEqual({ items: all, warnings: [] })
  })

  it("keeps equal rows where only the size can be raised", async () => {
    const votes = rows(9).map(({ id }) => ({ yes: id % 3 === 0 }))
    expect((await read((call) => votes.slice(0, call.int("limit", 6)))).items).toEqual(votes)
  })

  it("fails where the size can be raised only so far", async () => {
    const { items, verdict } = await read((call) => rows(Math.min(100, call.int("limit", 15))))
    expect([items, verdict]).toMatchObject([rows(100), { kind: "Incomplete", capped: true }])
  })

  it("is paged in the body of a POST that gives cause for doubt", async () => {
    const api: Api = ({ body }) => sliceOf(all, body.query.offset ?? 0, body.query.limit).items
    const { items } = await read(api, { request: post({ query: { limit: 12 } }) })
    expect(items).toEqual(all)
  })
})

describe("a list that has no pages", () => {
  let tick = 0
  it.each<[string, Api]>([
    ["ignores every parameter", () => rows(7)],
    [
      "refuses every parameter",
      refusing(
        () => true,
        () => rows(7)
      )
    ],
    ["is signed", (call) => (call.url.search ? refuse(403) : rows(7))],
    ["takes any parameter for a filter", (call) => (call.url.search ? [] : rows(7))],
    ["fails on any parameter", (call) => (call.url.search ? refuse(500) : rows(7))],
    ["takes a size", (call) => rows(7).slice(0, call.int("limit", 99))],
    ["is drawn at random", () => rows(7).map(() => ({ id: ++tick }))],
    ["is drawn from a few", () => rows(7).map(({ id }) => ({ id: (id * 5 + 3 * ++tick) % 23 }))],
    ["is shuffled", () => (++tick % 2 ? rows(7) : rows(7).reverse())],
    [
      "draws more only from a wide pool",
      () => rows(7).map(({ id }) => ({ id: id < 4 ? id : 9 + ++tick }))
    ],
    ["slides", () => rows(++tick + 7).slice(-7)],
    ["has live values", () => rows(7).map(({ id }) => ({ city: `c${id}`, heat: ++tick }))],
    ["has live values and no key", () => rows(7).map(() => [++tick, 0.5])]
  ])("costs three more requests at most, and no warning, if it %s", async (_, api) => {
    const { items, error, warnings, calls, verdict } = await read(api)
    expect([items.length, error, warnings, verdict?.kind]).toEqual([7, undefined, [], "Unproven"])
    expect(calls.length).toBeLessThanOrEqual(4)
  })

  it("is proven whole at a round length, if an offset of 1 leaves out just its first item", async () => {
    const { verdict, warnings } = await read(
      (call) => sliceOf(rows(20), call.int("skip", 0), 20).items
    )
    expect([verdict?.kind, warnings]).toEqual(["Complete", []])
  })

  it("is not proven whole where most names are filters that match nothing", async () => {
    const { verdict, warnings } = await read(({ url }) =>
      [...url.searchParams.keys()].every((name) => name.startsWith("_")) ? rows(100) : []
    )
    expect([verdict?.kind, warnings.length]).toEqual(["Unproven", 1])
  })

  it("is downloaded only once more if it is large", async () => {
    const { calls } = await read(() =>
      rows(7).map((row) => ({ ...row, text: "a".repeat(200_000) }))
    )
    expect(calls).toHaveLength(2)
  })

  it("is proven whole by an empty second page", async () => {
    const { verdict, calls } = await read((call) => pageOf(rows(7), call.int("page", 1), 9).items)
    expect(verdict).toMatchObject({ kind: "Complete", reason: expect.stringContaining('"page"') })
    expect(calls.length).toBeLessThanOrEqual(4)
  })

  it.each([
    ["a 201", post({ copies: 10 }), new Answer(rows(10), { status: 201 })],
    ["a mutation", post({ query: "mutation { add { id } }" }), { data: { add: rows(10) } }],
    ["a POST that gives no cause for doubt", post({ q: "a" }), rows(7)],
    ["a lone record", `${ORIGIN}/things/1`, { id: 1, tags: ["a", "b"] }]
  ])("is not asked for again after %s", async (_, request, reply) => {
    const { error, calls } = await read(() => reply, { request })
    expect([error, calls.length]).toEqual([undefined, 1])
  })
})

describe("a trial that fails", () => {
  it("under a 200 is an answer only if the first request still works", async () => {
    let asked = 0
    const broken = await read(() => (asked++ ? { error: "no backend" } : rows(50)))
    const strict = await read((call) => (call.url.search ? { error: "bad name" } : rows(50)))
    expect([broken.error?._tag, strict.error]).toEqual(["ErrorBodyError", undefined])
  })

  it.each([401, 429, 502])(
    "with %i fails the job only if there is cause for doubt",
    async (status) => {
      const failing = (count: number) =>
        read((call) => (call.url.search ? refuse(status) : rows(count)))
      expect(await failing(7)).toMatchObject({ error: undefined, verdict: { kind: "Unproven" } })
      expect(await failing(50)).toMatchObject({ items: rows(50), error: expect.any(Error) })
    }
  )
})

describe("a way on that no table knows", () => {
  const api: Api = (call) => {
    const { items, end, more } = sliceOf(all, Number(call.text("marke")?.slice(1) ?? 0), 9)
    return { items, next_cursor: more ? `m${end}` : null }
  }

  it("fails with the flags to try, which then read it", async () => {
    const { error } = await read(api)
    expect(error?.message).toContain("--cursor-path next_cursor --cursor-param NAME")
    const paginator = Paginator.cursor({ from: "next_cursor", param: "marke" })
    expect((await read(api, { paginator })).items).toEqual(all)
  })
})

describe("lists that share their lessons", () => {
  const readAll = async (serve: (length: number) => Api, lengths: Array<number>) => {
    const lessons = PagedResource.makeLessons()
    const requests: Array<number> = []
    for (const length of lengths) {
      const { items, calls } = await read(serve(length), { lessons })
      expect(items).toEqual(rows(length))
      requests.push(calls.length)
    }
    return requests
  }

  it("are not tested again once a longer one has been", async () => {
    expect(await readAll((length) => () => rows(length), [6, 2, 6, 7])).toEqual([4, 1, 1, 1])
  })

  it("trust a length at which three have ended, until a longer one comes", async () => {
    const paged =
      (length: number): Api =>
      (call) =>
        pageOf(rows(length), call.int("page", 1), 8).items
    const requests = await readAll(paged, [5, 5, 5, 5, 4, 19])
    expect(requests.slice(1, 5)).toEqual([2, 2, 1, 1])
  })

  it("take the route that the first found, and test one that is longer than any before", async () => {
    const paged =
      (length: number): Api =>
      (call) =>
        sliceOf(rows(length), call.int("skip", 0), 12).items
    const requests = await readAll(paged, [3, 30, 30, 5])
    expect(requests.slice(2)).toEqual([4, 1])
  })
})
