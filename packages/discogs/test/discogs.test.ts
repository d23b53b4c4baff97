import { describe, expect, it } from "@effect/vitest"
import { Clock, ConfigProvider, Effect, Either, Fiber, Layer, Stream, TestClock } from "effect"
import { Discogs } from "pagepace/discogs"
import { FakeApi } from "pagepace/testing"

interface Simulation {
  readonly total: number
  readonly key?: string
  readonly token?: string
  /** Called before each page, with the ids that it may change. */
  readonly meanwhile?: (ids: Array<number>, url: URL) => void
}

const LATENCY_MS = 200
const idsTo = (count: number) => Array.from({ length: count }, (_, at) => at + 1)
const ascending = (ids: ReadonlyArray<number>) => ids.toSorted((a, b) => a - b)

/** Reads from a Discogs with its moving window, its need for a User-Agent and its cap on pages. */
const simulate = (
  items: Discogs.Items<{ readonly id: number }>,
  { total, key = "listings", token, meanwhile }: Simulation
) => {
  const all = idsTo(total)
  const requests: Array<FakeApi.Request> = []
  const intercept = (request: FakeApi.Request): FakeApi.Reply => {
    requests.push(request)
    meanwhile?.(all, request.url)
    const query = request.url.searchParams
    const page = Number(query.get("page") ?? 1)
    const size = Math.min(100, Number(query.get("per_page") ?? 50))
    const isOwner = request.headers.authorization === "Discogs token=owner"
    if (!request.headers["user-agent"] || (page > 100 && !isOwner)) {
      return { status: 403, body: { message: "Pagination above 100 disabled." } }
    }
    const sorted = query.get("sort_order") === "desc" ? all.toReversed() : all
    const pagination = {
      page,
      pages: Math.ceil(all.length / size),
      per_page: size,
      items: all.length
    }
    const rows = sorted.slice((page - 1) * size, page * size).map((id) => ({ id, year: null }))
    return { status: 200, body: { pagination, [key]: rows } }
  }
  const api = FakeApi.layer({
    limit: { kind: "moving", requests: token ? 60 : 25, window: "1 minute", retryAfter: false },
    dialect: "discogs",
    latency: LATENCY_MS,
    intercept
  })
  const config = new Map(token ? [["DISCOGS_TOKEN", token]] : [])

  return Effect.gen(function* () {
    const ids: Array<number> = []
    const job = Stream.runForEachChunk(items, (chunk) =>
      Effect.sync(() => ids.push(...Array.from(chunk, ({ id }) => id)))
    )
    const fiber = yield* Effect.fork(Effect.zip(Effect.either(job), Clock.currentTimeMillis))
    yield* TestClock.adjust("1 hour")
    const [result, tookMs] = yield* Fiber.join(fiber)
    const statuses = (yield* FakeApi.FakeApi).served().map(({ status }) => status)
    return {
      ids,
      error: Either.isLeft(result) ? result.left : undefined,
      tookMs,
      requests,
      statuses
    }
  }).pipe(
    Effect.provide(Layer.provideMerge(Discogs.layer(), api)),
    Effect.withConfigProvider(ConfigProvider.fromMap(config))
  )
}

const crate = Discogs.inventory("crate")

describe("an inventory", () => {
  it.effect("of 2,500 is read with no rejection and no wait", () =>
    Effect.gen(function* () {
      const { ids, statuses, tookMs } = yield* simulate(crate, { total: 2500 })
      expect(ids).toEqual(idsTo(2500))
      expect(statuses).toEqual(Array(25).fill(200))
      expect(tookMs).toBeLessThan(10 * LATENCY_MS)
    })
  )

  it.effect.each([
    [25, undefined],
    [60, "visitor"]
  ] as const)("of 15,000 comes whole, within 5%% of the least time: %j", ([perMinute, token]) =>
    Effect.gen(function* () {
      const { ids, error, statuses, tookMs } = yield* simulate(crate, {
        total: 15_000,
        ...(token && { token })
      })
      expect({ ids: ascending(ids), error }).toEqual({ ids: idsTo(15_000) })
      expect(statuses).toEqual(Array(151).fill(200))
      expect(tookMs).toBeLessThan(1.05 * Math.floor(150 / perMinute) * 60_000)
    })
  )

  it.effect("misses nothing while listings are sold and added", () =>
    Effect.gen(function* () {
      const meanwhile = (all: Array<number>, url: URL) => {
        if (url.searchParams.get("sort_order") !== "desc" || all[0] !== 1) return
        all.splice(0, 250)
        all.push(...idsTo(250).map((id) => id + 10_150))
      }
      const { ids, error } = yield* simulate(crate, { total: 10_150, meanwhile })
      expect({ ids: ascending(ids), error }).toEqual({ ids: idsTo(10_400) })
    })
  )

  it.effect("beyond 20,000 is a shortfall, except for its seller", () =>
    Effect.gen(function* () {
      const visitor = yield* simulate(crate, { total: 20_500, token: "visitor" })
      expect(new Set(visitor.ids).size).toBe(20_000)
      expect(visitor.error).toMatchObject({
        reason: "Shortfall",
        received: 20_000,
        expected: 20_500
      })
      const owner = yield* simulate(crate, { total: 20_500, token: "owner" })
      expect({ ids: owner.ids, error: owner.error }).toEqual({ ids: idsTo(20_500) })
    })
  )

  it.effect("stops at maxItems", () =>
    Effect.gen(function* () {
      const { ids, error, requests } = yield* simulate(
        Discogs.inventory("crate", { maxItems: 150 }),
        { total: 15_000 }
      )
      expect({ ids, error, requests: requests.length }).toEqual({ ids: idsTo(150), requests: 2 })
    })
  )
})

it.effect.each([
  [Discogs.collection("a/b"), "releases", "/users/a%2Fb/collection/folders/0/releases?"],
  [Discogs.wantlist("crate"), "wants", "/users/crate/wants?"],
  [
    Discogs.search({ artist: "Can", year: 1971 }),
    "results",
    "/database/search?artist=Can&year=1971&"
  ],
  [Discogs.artistReleases(7), "releases", "/artists/7/releases?"],
  [Discogs.labelReleases(8), "releases", "/labels/8/releases?"]
] as const)("list %# is read 100 a page, with the token", ([items, key, path]) =>
  Effect.gen(function* () {
    const { ids, requests } = yield* simulate(items, { total: 250, key, token: "visitor" })
    expect(ids).toEqual(idsTo(250))
    expect(requests[0]?.url.href).toBe(`https://api.discogs.com${path}page=1&per_page=100`)
    expect(requests[2]?.headers).toMatchObject({
      authorization: "Discogs token=visitor",
      "user-agent": expect.stringContaining("pagepace")
    })
  })
)
