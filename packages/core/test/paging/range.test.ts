/** Paging by `Range` and `Content-Range`. */
import { HttpClientRequest } from "@effect/platform"
import { PagedResource, Paginator } from "pagepace"
import { describe, expect, it } from "vitest"
import { Answer, makeStore, ORIGIN, read, refuse, rows, withHeaders, withQuota } from "./support.js"

interface Ranged {
  readonly total?: number
  /** The empty one is how PostgREST writes ranges. */
  readonly unit?: string
  readonly usual?: number
  readonly most?: number
  readonly first?: number
  readonly refuses?: boolean
  readonly counts?: boolean
  readonly delayMs?: number
}

const ranged =
  ({ total = 319, unit = "items", usual = 25, most = usual, first = 0, ...how }: Ranged = {}) =>
  ({ headers }) => {
    const pattern = new RegExp(`^${unit && `${unit}=`}(\\d+)-(\\d+)$`)
    const [, from = first, to = first + usual - 1] = pattern.exec(headers.range)?.map(Number) ?? []
    const asked = to - from + 1
    if (how.refuses && asked > most) return refuse(416, "Range too wide.")
    const page = rows(total).slice(from - first, from - first + Math.min(asked, most))
    if (page.length === 0 && total > 0) return refuse(416)
    const range = `${unit} ${from}-${from + page.length - 1}/${how.counts === false ? "*" : total}`
    const init = { status: 206, headers: { "content-range": range.trim() }, delayMs: how.delayMs }
    return new Answer(page, init)
  }

const rangesOf = (calls) => calls.map(({ headers }) => headers.range)

describe.each([undefined, Paginator.range({ size: "max" })])(
  "with the paginator %j",
  (paginator) => {
    it.each<[string, Ranged]>([
      ["clamps a range", {}],
      ["has a unit of its own", { unit: "records", most: 100 }],
      ["names no unit, and no total", { unit: "", most: 100, counts: false }],
      ["ends on a full page, with no total", { total: 75, counts: false }],
      ["counts from 1", { first: 1, most: 100 }],
      ["refuses a wide range", { total: 2000, most: 100, refuses: true }],
      ["has one page", { total: 7 }]
    ])("every item comes once from a server that %s", async (_name, server) => {
      const { items, verdict, warnings } = await read(ranged(server), { paginator })
      expect([items, verdict?.kind, warnings]).toEqual([rows(server.total ?? 319), "Complete", []])
    })
  }
)

it("finds the largest range", async () => {
  const { items, calls, pages } = await read(ranged({ total: 3000, most: 500 }))
  expect(items).toEqual(rows(3000))
  expect(calls.length).toBeLessThanOrEqual(8)
  expect(pages.at(-1)?.paging).toMatchObject({ kind: "range", size: 500, parallel: true })
})

it("asks for the size that is given", async () => {
  const { items, calls } = await read(ranged({ most: 500 }), { size: 100 })
  expect([items, rangesOf(calls).at(-2)]).toEqual([rows(319), "items=150-249"])
})

it("goes on from the user's own range, at its size", async () => {
  const request = HttpClientRequest.get(`${ORIGIN}/things`, { headers: { range: "items=40-49" } })
  const { items, calls, verdict } = await read(ranged({ total: 95, most: 500 }), { request })
  expect([items, verdict?.kind]).toEqual([rows(95).slice(40), "Complete"])
  expect(rangesOf(calls)).toEqual([40, 50, 60, 70, 80, 90].map((at) => `items=${at}-${at + 9}`))
})

it("reads ahead, so that a slow range does not hold back the next", async () => {
  const api = (call) => ranged({ delayMs: call.headers.range === "items=100-124" ? 900 : 10 })(call)
  const { items } = await read(api, { size: "default", ordered: false })
  const ids = items.map(({ id }) => id)
  expect(ids.indexOf(126)).toBeLessThan(ids.indexOf(101))
  expect(items.toSorted((a, b) => a.id - b.id)).toEqual(rows(319))
})

it("reads a long list whole with the ranges that a short one has taught", async () => {
  const lessons = PagedResource.makeLessons()
  await read(ranged({ total: 3, counts: false }), { lessons })
  const { items, calls } = await read(ranged({ total: 120, counts: false }), { lessons })
  expect(items).toEqual(rows(120))
  expect(calls.length).toBeLessThan(10)
})

it("resumes at a grown size", async () => {
  const store = makeStore()
  const api = ranged({ total: 1000, most: 100 })
  const before = await store.run(withQuota(api, 5))
  const after = await store.run(api)
  expect(before.error?._tag).toBe("StatusError")
  expect([...before.items, ...after.items]).toEqual(rows(1000))
  const at = before.items.length
  expect(rangesOf(after.calls)[0]).toBe(`items=${at}-${at + 99}`)
})

it.each(["", "?limit=10"])("beside other paging, it is only a total: %s", async (query) => {
  const { items, pages } = await read(
    ({ int, headers }) => {
      const offset = int("offset", 0)
      // PostgREST gives what lies in both the range and the limit.
      const page = headers.range && query ? [] : rows(35).slice(offset, offset + 10)
      return withHeaders(page, { "content-range": `${offset}-${offset + page.length - 1}/35` })
    },
    { request: `${ORIGIN}/things${query}` }
  )
  expect([items, pages.at(-1)?.paging.kind, pages[0]?.totalItems]).toEqual([rows(35), "offset", 35])
})

it("never takes bytes for items", async () => {
  const headers = { "content-range": "bytes 0-63/64", "accept-ranges": "bytes" }
  const { items, calls, error } = await read(() => withHeaders(rows(7), headers))
  expect([items, error, rangesOf(calls).filter(Boolean)]).toEqual([rows(7), undefined, []])
})

it("fails where a server announces more and ignores every range", async () => {
  const api = () => withHeaders(rows(25), { "content-range": "items 0-24/319" })
  const { items, error } = await read(api, { paginator: Paginator.range() })
  expect([items, error?._tag]).toEqual([rows(25), "IncompleteError"])
})
