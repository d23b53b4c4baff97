import { FastCheck as fc } from "effect"
import { PagedResource } from "pagepace"
import { expect, it } from "vitest"
import { type SizedServer, sizedServer } from "./sizedServer.js"
import { makeStore, read, withQuota } from "./support.js"

const largest = fc.oneof(
  fc.constantFrom(10, 20, 50, 100, 250, 1000),
  fc.integer({ min: 10, max: 160 })
)

const drawn = fc.record({
  route: fc.constantFrom("page", "page", "offset", "cursor", "pageCursor", "boundCursor", "lastId"),
  total: fc.oneof(fc.nat(450), fc.constantFrom(100, 200, 400, 1000, 1130)),
  usual: fc.constantFrom(10, 20, 25, 50),
  largest,
  name: fc.constantFrom("limit", "per_page", "pageSize"),
  beyond: fc.constantFrom(
    "clamp",
    "clamp",
    "refuse",
    "name",
    "crash",
    "fallBack",
    "ignore",
    "filter"
  ),
  skipsAsked: fc.boolean(),
  caps: fc.constantFrom(false, false, false, true),
  says: fc.subarray(["total", "pages", "flag", "place", "size", "link"]),
  change: fc.option(fc.record({ at: fc.integer({ min: 2, max: 9 }), largest }), { freq: 2 }),
  isPost: fc.constantFrom(false, false, true),
  hasIds: fc.constantFrom(true, true, false)
})

/** An opaque cursor that begins midway to skip rows, and shows no total, leaves no trace of them. */
const servers = drawn.map((server) =>
  server.route === "pageCursor" && server.change && !server.says.includes("total")
    ? { ...server, skipsAsked: false }
    : server
) as fc.Arbitrary<SizedServer>

const seed = Number(process.env.SEED ?? 16_180)
const numRuns = Number(process.env.RUNS ?? 120)

/** Every item once, or the job fails. Only a cursor, which can lose its way back, may fail. */
const check = (server: SizedServer, all: Array<unknown>, items: Array<unknown>, error?: Error) => {
  const texts = items.map((item) => JSON.stringify(item))
  expect(texts.length - new Set(texts).size).toBe(0)
  if (server.route !== "pageCursor" && server.route !== "boundCursor")
    expect(error?.message).toBeUndefined()
  if (!error) expect(items.length).toBe(all.length)
}

it("every item comes once at any size, also across a resume", async () => {
  let grown = 0
  const quotas = fc.option(fc.integer({ min: 1, max: 8 }), { freq: 2 })
  const property = fc.asyncProperty(servers, quotas, async (server, quota) => {
    const { api, all, request } = sizedServer(server)
    const store = makeStore()
    const first = await store.run(withQuota(api, quota ?? Infinity), { request })
    const second = first.error?.status === 402 ? await store.run(api, { request }) : undefined
    const { error, pages } = second ?? first
    check(server, all, [...first.items, ...(second?.items ?? [])], error)
    if (pages.some(({ paging }) => paging.size)) grown++
  })
  await fc.assert(property, { seed, numRuns, endOnFailure: true })
  expect(grown).toBeGreaterThan(numRuns / 5)
}, 600_000)

it("every item comes once in lists that take up what another has learned", async () => {
  const property = fc.asyncProperty(
    servers,
    fc.nat(300),
    fc.boolean(),
    async (server, total, isLater) => {
      let lessons = PagedResource.makeLessons()
      const changed = {
        ...server,
        total,
        change: null,
        largest: server.change?.largest ?? server.largest
      }
      for (const each of [{ ...server, change: null }, changed]) {
        const { api, all, request } = sizedServer(each)
        const { items, error } = await read(api, { request, lessons })
        check(each, all, items, error)
        if (isLater) lessons = PagedResource.makeLessons(lessons.toJSON())
      }
    }
  )
  await fc.assert(property, { seed, numRuns: numRuns / 2, endOnFailure: true })
}, 600_000)
