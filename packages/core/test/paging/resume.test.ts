import { readFileSync } from "node:fs"
import { HttpClientRequest } from "@effect/platform"
import { Effect, Layer, Schema, Stream } from "effect"
import { Checkpoint, PagedResource } from "pagepace"
import { describe, expect, it } from "vitest"
import { ALL, JOBS } from "./release.js"
import {
  type Api,
  byCursor,
  byLink,
  byOffset,
  inTestTime,
  layerFor,
  makeStore,
  numbered,
  type Options,
  ORIGIN,
  pageOf,
  refuse,
  rows,
  withBareTotal,
  withQuota
} from "./support.js"

const all = rows(95)

describe("a job with a checkpoint", () => {
  it("starts at page 41 after a quota runs out at page 40, and then does nothing", async () => {
    const store = makeStore()
    const api = numbered(rows(600))
    const first = await store.run(withQuota(api, 40), { size: "default" })
    expect(first.error).toMatchObject({ status: 402 })
    expect(Checkpoint.progress(store.saved?.state)).toEqual({
      items: 400,
      pages: 40,
      finished: false
    })

    const second = await store.run(api)
    expect([second.calls[0]?.url.search, second.calls.length]).toEqual(["?page=41", 20])
    expect([...first.items, ...second.items]).toEqual(rows(600))
    expect(Checkpoint.progress(store.saved?.state)).toEqual({
      items: 600,
      pages: 60,
      finished: true
    })
    expect(await store.run(api)).toMatchObject({ items: [], error: undefined, calls: [] })
  })

  const repeating = [...rows(50), ...rows(5), ...all.slice(50)]
  it.each<[string, Api, Options]>([
    ["page numbers", numbered(all), {}],
    ["offsets", byOffset(all), {}],
    ["cursors", byCursor(all), {}],
    ["links", byLink(all), {}],
    ["a bare total", withBareTotal(rows(295), "pages"), {}],
    ["de-duplication", numbered(repeating), { dedupe: "id" }],
    ["maxItems", byCursor(all), { maxItems: 55 }],
    ["a shard", byLink(all), { shard: { index: 2, count: 3 } }]
  ])("gives what an unbroken run gives, however often it fails: %s", async (_, api, options) => {
    const expected = (await makeStore().run(api, options)).items
    for (const quota of [1, 3]) {
      const store = makeStore()
      const items: Array<unknown> = []
      for (let runs = 0; runs < 40 && !Checkpoint.progress(store.saved?.state)?.finished; runs++) {
        items.push(...(await store.run(withQuota(api, quota), options)).items)
      }
      expect(items).toEqual(expected)
    }
  })

  it("goes on within a page after a bad item", async () => {
    const store = makeStore()
    const item = Schema.Struct({ id: Schema.Number.pipe(Schema.lessThan(14)) })
    const first = await store.run(numbered(all), { item })
    const second = await store.run(numbered(all))
    expect([first.items, second.items]).toEqual([rows(13), all.slice(13)])
  })

  it("stays failed after a shortfall, until it is allowed", async () => {
    const store = makeStore()
    const api: Api = (call) => ({ ...(byCursor(rows(20))(call) as object), total: 90 })
    expect(await store.run(api)).toMatchObject({ items: rows(20), error: { reason: "Shortfall" } })
    expect(await store.run(api)).toMatchObject({ items: [], error: { reason: "Shortfall" } })
    expect(await store.run(api, { allowShortfall: true })).toMatchObject({
      items: [],
      error: undefined
    })
  })

  it("keeps the digits of a 64-bit cursor", async () => {
    const store = makeStore()
    const request = HttpClientRequest.bodyUnsafeJson(HttpClientRequest.post(ORIGIN), {})
    const api: Api = () => ({ data: [1], next_cursor: 9_007_199_254_740_993n })
    await store.run(withQuota(api, 1), { request })
    const { calls } = await store.run(() => ({ data: [2] }), { request })
    expect(calls[0]?.body).toEqual({ cursor: 9_007_199_254_740_993n })
  })

  it("stores no secret, from the user or from a link, and goes on with new ones", async () => {
    const store = makeStore()
    const signed =
      (secret: string): Api =>
      (call) => {
        const { items, page, more } = pageOf(all, call.int("page", 1), 10)
        if (page > 1 && call.text("access_token") !== secret) return refuse(401)
        return { items, next: more ? call.link({ page: page + 1, access_token: secret }) : null }
      }
    const first = await store.run(withQuota(signed("hunter2"), 4), {
      request: `${ORIGIN}/things?api_key=hunter3`
    })
    expect(JSON.stringify(store.saved)).not.toContain("hunter")
    const second = await store.run(signed("fresh2"), { request: `${ORIGIN}/things?api_key=fresh3` })
    expect([...first.items, ...second.items]).toEqual(all)
    expect(second.calls[1]?.url.search).toBe("?api_key=fresh3&page=4&access_token=fresh2")
  })
})

describe("a saved state", () => {
  const version1 = (): { state: object; keys: Array<string> } =>
    JSON.parse(readFileSync(new URL("fixtures/checkpoint-v1.json", import.meta.url), "utf8"))
  const options = { dedupe: "id" }

  it("of version 1 is resumed", async () => {
    const { items, calls } = await makeStore(version1()).run(
      byLink([...rows(30), { id: 1 }, ...all.slice(30)]),
      options
    )
    expect([items, calls[0]?.url.search]).toEqual([all.slice(30), "?page=4"])
  })

  it.each<[string, object, Options]>([
    ["DifferentRequest", {}, { request: `${ORIGIN}/things?q=other` }],
    ["DifferentRequest", {}, { shard: { index: 1, count: 2 } }],
    ["NewerVersion", { version: 4 }, {}],
    ["Damaged", { items: 31 }, {}],
    ["Damaged", { position: "{" }, {}]
  ])("is refused as %s: %j %j", async (reason, change, other) => {
    const { state, keys } = version1()
    const result = await makeStore({ state: { ...state, ...change }, keys }).run(byLink(all), {
      ...options,
      ...other
    })
    expect(result).toMatchObject({ error: { _tag: "CheckpointError", reason }, calls: [] })
  })
})

describe("a checkpoint that release 2c0d19d left half done", () => {
  const fixtures: Array<{ job: string; delivered: number; saved: Checkpoint.Saved }> = JSON.parse(
    readFileSync(new URL("fixtures/half-done-v1.json", import.meta.url), "utf8")
  )

  it.each(fixtures)("resumes, and can be cut off again: $job after $delivered", async (fixture) => {
    const [api = () => [], options] = JOBS[fixture.job] ?? []
    const store = makeStore(fixture.saved)
    const second = await store.run(withQuota(api, 2), options)
    const third = await store.run(api, options)
    expect([...second.items, ...third.items]).toEqual(ALL.slice(fixture.delivered))
    expect(third).toMatchObject({ warnings: [], verdict: { kind: "Complete" } })
  })

  it("is checked in its own way, in which any name that looks secret may change", async () => {
    const request = `${ORIGIN}/things?session=2&api_key=new`
    const { items } = await makeStore(fixtures[1]?.saved).run(numbered(ALL), { request })
    expect(items).toEqual(ALL.slice(30))
  })
})

describe("another value of a parameter", () => {
  it.each([
    ["session=1", "session=2", "DifferentRequest"],
    ["key=title", "key=year", "DifferentRequest"],
    ["api_key=1", "api_key=2", undefined],
    ["session=f3Zq81LmX0aa7Rk2pW9c", "session=Bn47xQe0Ty6Ud1Hs8Kv3", undefined]
  ])("is another job unless it is a credential: %s, then %s", async (before, after, reason) => {
    const store = makeStore()
    await store.run(withQuota(numbered(all), 2), { request: `${ORIGIN}/things?${before}` })
    const { error, items } = await store.run(numbered(all), {
      request: `${ORIGIN}/things?${after}`
    })
    expect({ error, items }).toMatchObject(
      reason ? { error: { reason }, items: [] } : { items: all.slice(20) }
    )
  })
})

describe("Checkpoint.layerMemory", () => {
  const resource = PagedResource.make({ request: `${ORIGIN}/things`, checkpoint: "job" })
  const layers = () => Layer.merge(Checkpoint.layerMemory, layerFor(numbered(all), []))

  it("gives again the page that the consumer had not finished with", async () => {
    const stopped = PagedResource.stream(resource).pipe(Stream.take(25), Stream.runDrain)
    const rest = await inTestTime(
      Effect.provide(Effect.zipRight(stopped, PagedResource.fetchAll(resource)), layers())
    )
    expect(rest).toEqual(all.slice(20))
  })

  it("is held by one run at a time", async () => {
    const nested = Stream.runForEach(PagedResource.pages(resource), () =>
      PagedResource.fetchAll(resource)
    )
    expect(await inTestTime(Effect.provide(Effect.flip(nested), layers()))).toMatchObject({
      reason: "Locked"
    })
  })
})
