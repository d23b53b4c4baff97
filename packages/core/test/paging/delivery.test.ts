import * as OldSchema from "@effect/schema/Schema"
import { Clock, Effect, Fiber, Schema, Stream } from "effect"
import { PagedResource, RateLimiter } from "pagepace"
import { describe, expect, expectTypeOf, it } from "vitest"
import { z } from "zod"
import { onEffect4 } from "../../../../test/support/effect.js"
import {
  Answer,
  type Api,
  byCursor,
  byLink,
  byOffset,
  type Call,
  inTestTime,
  layerFor,
  numbered,
  ORIGIN,
  pageOf,
  read,
  readInto,
  rows
} from "./support.js"

const request = `${ORIGIN}/things`
const things = PagedResource.stream(PagedResource.make({ request, size: "default" }))

const delayed =
  (api: Api, delayMs: (page: number) => number): Api =>
  (call) =>
    new Answer(api(call), { delayMs: delayMs(call.int("page", 1)) })

describe("read-ahead", () => {
  it("fetches 100 pages of 10 s, 10 at once, in about 110 s and in order", async () => {
    const layer = layerFor(
      delayed(numbered(rows(1000)), () => 10_000),
      [],
      {},
      { concurrency: 10 }
    )
    const [{ items }, endMs] = await inTestTime(
      Effect.provide(
        Effect.zip(
          readInto({ request: `${request}?page=1`, size: "default" }),
          Clock.currentTimeMillis
        ),
        layer
      )
    )
    expect(items).toEqual(rows(1000))
    expect(endMs).toBeLessThanOrEqual(120_000)
  })

  it.each([
    [1, 1],
    [10, 1],
    [11, 4]
  ])("a consumer that takes %i items costs %i requests", async (count, requests) => {
    const calls: Array<Call> = []
    const take = things.pipe(Stream.take(count), Stream.runDrain)
    await inTestTime(Effect.provide(take, layerFor(byLink(rows(1000)), calls)))
    expect(calls.length).toBeLessThanOrEqual(requests)
  })

  it("stays a bounded distance ahead of a slow consumer", async () => {
    const calls: Array<Call> = []
    const leads: Array<number> = []
    const consume = Stream.runForEach(
      PagedResource.pages(PagedResource.make({ request, concurrency: 8 })),
      (page) =>
        Effect.delay(
          Effect.sync(() => leads.push(calls.length - page.number)),
          "1 second"
        )
    )
    await inTestTime(Effect.provide(consume, layerFor(numbered(rows(200)), calls)))
    expect([leads[0], Math.max(...leads)]).toEqual([0, 7])
  })

  it("keeps working behind a stuck page, and frees every permit when interrupted", async () => {
    const calls: Array<Call> = []
    const api = delayed(numbered(rows(2000)), (page) => (page < 3 ? 0 : page % 2 ? 25_000 : 0))
    const program = Effect.gen(function* () {
      const limiter = yield* RateLimiter.RateLimiter
      const fiber = yield* Effect.fork(Stream.runDrain(things))
      yield* Effect.sleep("20 seconds")
      const before = yield* limiter.status(ORIGIN)
      yield* Fiber.interrupt(fiber)
      return { before, after: yield* limiter.status(ORIGIN) }
    })
    const { before, after } = await inTestTime(Effect.provide(program, layerFor(api, calls)))
    expect(before.inFlight).toBeGreaterThan(1)
    expect(before.inFlight + before.waiting + calls.length).toBeGreaterThan(40)
    expect(after).toMatchObject({ inFlight: 0, waiting: 0 })
  })

  it("drops what it read ahead when the links lead elsewhere", async () => {
    const { items, error } = await read((call) => {
      const page = call.int("page", 1)
      const { items, more } = pageOf(rows(90), page, 10)
      if (page > 3 && !call.text("via")) return { items: [{ id: -page }] }
      const next = call.link({ page: page + 1, ...(page >= 3 && { via: page }) })
      return { items, count: 90, next: more ? next : null }
    })
    expect({ items, error }).toEqual({ items: rows(90) })
  })

  it("delivers pages as they arrive when order is not wanted", async () => {
    const api = delayed(numbered(rows(60)), (page) => (page === 3 ? 5000 : 0))
    const { pages, error } = await read(api, { ordered: false, size: "default" })
    expect(error).toBeUndefined()
    expect(pages.map(({ number }) => number).sort()).toEqual([1, 2, 3, 4, 5, 6])
    expect(pages.at(-1)?.number).toBe(3)
  })
})

describe.each([numbered, byOffset, byCursor, byLink])("maximums", (style) => {
  it.each([
    [{ maxItems: 0 }, 0, 0],
    [{ maxItems: 40 }, 40, 4],
    [{ maxItems: 41 }, 41, 5],
    [{ maxPages: 3 }, 30, 3]
  ])("%j request no page that they do not need", async (options, count, requests) => {
    const { items, error, calls } = await read(style(rows(500)), options)
    expect({ items, error, requests: calls.length }).toEqual({ items: rows(count), requests })
  })
})

describe("items", () => {
  const withBadItem = numbered(rows(25).map((row) => (row.id === 13 ? { id: "13" } : row)))
  const schemas = [
    Schema.Struct({ id: Schema.Number }),
    OldSchema.Struct({ id: OldSchema.Number }),
    z.object({ id: z.number() })
  ] as const

  it("take their type from the schema", () => {
    const typed = PagedResource.make({ request, item: schemas[2], dedupe: ({ id }) => id })
    expectTypeOf(typed).toEqualTypeOf<PagedResource.PagedResource<{ id: number }>>()
    expect(typed.options.item).toBe(schemas[2])
  })

  it.each(onEffect4 ? schemas.filter((schema) => !OldSchema.isSchema(schema)) : schemas)(
    "that do not decode fail with the page, index and field",
    async (item) => {
      const { items, error } = await read(withBadItem, { item })
      expect(items).toEqual(rows(12))
      expect(error).toMatchObject({ _tag: "ItemError", page: 2, index: 2, field: "id" })
    }
  )

  it("can be set aside, with a count", async () => {
    const { items, pages, warnings } = await read(withBadItem, {
      item: schemas[0],
      onInvalidItem: "skip"
    })
    expect(items).toHaveLength(24)
    expect(pages.flatMap(({ invalid }) => invalid.map(({ item }) => item))).toEqual([{ id: "13" }])
    expect(warnings).toEqual([expect.stringContaining("Set aside 1")])
  })

  it("are de-duplicated by key, and one without the key is an error", async () => {
    const { items, pages, error } = await read(() => [{ k: 1 }, { k: "1" }, { k: 1 }, {}], {
      dedupe: "k"
    })
    expect([items, pages[0]?.duplicates]).toEqual([[{ k: 1 }, { k: "1" }], 1])
    expect(error).toMatchObject({ _tag: "ItemError", option: "dedupe", index: 3 })
  })
})
