import { Context, Effect, Option, Schema, Stream, Tracer } from "effect"
import { Children, PagedResource } from "pagepace"
import { drain } from "pagepace/internal"
import { describe, expect, expectTypeOf, it } from "vitest"
import {
  Answer,
  type Api,
  byCursor,
  type Call,
  inTestTime,
  layerFor,
  makeStore,
  numbered,
  ORIGIN,
  rows
} from "./support.js"

const request = `${ORIGIN}/things`

describe("collect", () => {
  const collect = (api: Api, options = {}) =>
    inTestTime(
      PagedResource.collect(PagedResource.make({ request, ...options })).pipe(
        Effect.provide(layerFor(api, []))
      )
    )

  it("gives the items with their verdict", async () => {
    expect(await collect(numbered(rows(25)))).toMatchObject({
      items: rows(25),
      verdict: { kind: "Complete", received: 25 }
    })
    expect((await collect(numbered(rows(25)), { maxItems: 12 })).verdict.kind).toBe("Stopped")
  })

  it("fails on a shortfall, unless that is allowed", async () => {
    const short: Api = () => ({ data: rows(10), total: 90 })
    await expect(collect(short)).rejects.toThrow(/10 of 90/)
    expect((await collect(short, { allowShortfall: true })).verdict.kind).toBe("Incomplete")
  })
})

describe("pages that are ready", () => {
  it("are taken together, in order", async () => {
    const groups: Array<Array<number>> = []
    const take = (pages: ReadonlyArray<PagedResource.Page<unknown>>) =>
      Effect.delay(
        Effect.sync(() => groups.push(pages.map(({ number }) => number))),
        "1 second"
      )
    const job = drain(PagedResource.make({ request }), take)
    await inTestTime(Effect.provide(job, layerFor(numbered(rows(600)), [])))
    expect(groups.flat()).toEqual(rows(60).map(({ id }) => id))
    expect(groups.length).toBeLessThan(15)
  })
})

describe("reading ahead", () => {
  /** The requests sent while page `stuck` keeps the job waiting. */
  const sentBehind = async (stuck: number, sizeOf: (page: number) => number) => {
    const calls: Array<Call> = []
    const api: Api = (call) => {
      const page = call.int("page", 1)
      const body = {
        page,
        per_page: 1,
        total_count: 200,
        files: [{ id: page, text: "x".repeat(sizeOf(page)) }]
      }
      return new Answer(body, { delayMs: page === stuck ? 25_000 : 100 })
    }
    const job = Stream.runDrain(
      PagedResource.pages(PagedResource.make({ request, size: "default" }))
    )
    const layer = layerFor(api, calls, {}, { concurrency: 4 })
    await inTestTime(Effect.provide(Effect.timeoutOption(job, "20 seconds"), layer))
    return calls.length - stuck
  }

  it("is bounded in bytes, also where the pages grow large on the way", async () => {
    const MIB = 2 ** 20
    expect(await sentBehind(4, () => 100)).toBe(63)
    expect(await sentBehind(4, () => 8 * MIB)).toBeLessThan(5)
    expect(await sentBehind(30, (page) => (page > 30 ? 8 * MIB : 100))).toBeLessThan(12)
  })

  it("is kept short by a job that saves its place, so that little is asked twice", async () => {
    const store = makeStore()
    const calls: Array<Call> = []
    const pages = PagedResource.pages(PagedResource.make({ request, checkpoint: "job" }))
    const job = Stream.runDrain(Stream.take(pages, 100))
    await inTestTime(Effect.provide(job, [store.layer, layerFor(numbered(rows(3000)), calls)]))
    expect(calls.length).toBeLessThanOrEqual(116)
  })
})

describe("a schema that needs a service", () => {
  class Names extends Context.Tag("test/Names")<Names, { readonly of: (id: number) => string }>() {}
  const Named = Schema.transformOrFail(Schema.Struct({ id: Schema.Number }), Schema.String, {
    decode: ({ id }) => Effect.map(Names, (names) => names.of(id)),
    encode: () => Effect.succeed({ id: 0 })
  })

  it("gets it, in a list and in its children", async () => {
    const child = PagedResource.make({ request: "/things/{{item:id}}/parts", item: Named })
    const things = Children.each(PagedResource.make({ request }), "parts", child)
    expectTypeOf(child).toEqualTypeOf<PagedResource.PagedResource<string, Names>>()
    const job = Effect.all([
      PagedResource.fetchAll(things),
      PagedResource.fetchAll(PagedResource.make({ request, item: Named }))
    ])
    const [nested, own] = await inTestTime(
      job.pipe(
        Effect.provideService(Names, { of: (id) => `no. ${id}` }),
        Effect.provide(layerFor(byCursor(rows(2)), []))
      )
    )
    expect(own).toEqual(["no. 1", "no. 2"])
    expect(nested).toEqual(rows(2).map((row) => ({ ...row, parts: own })))
  })
})

describe("a job's span", () => {
  it("lies over its requests and those of its children, but not over the consumer", async () => {
    const spans: Array<Tracer.Span> = []
    const parts = PagedResource.make({ request: "/things/{{item:id}}/parts" })
    const things = Children.each(
      PagedResource.make({ request: `${request}?api_key=hush77e1` }),
      "parts",
      parts
    )
    const job = Stream.runForEach(PagedResource.pages(things), () =>
      Effect.withSpan(Effect.void, "store")
    )
    await inTestTime(
      Effect.tracerWith((tracer) =>
        Effect.withTracer(
          Effect.provide(Effect.withSpan(job, "program"), layerFor(byCursor(rows(12)), [])),
          Tracer.make({
            span: (...given) => {
              spans.push(tracer.span(...given))
              return spans.at(-1) as Tracer.Span
            },
            context: (run) => run()
          })
        )
      )
    )
    const parentsOf = (name: string) => [
      ...new Set(
        spans
          .filter((span) => span.name === name)
          .map(({ parent }) => (Option.getOrUndefined(parent) as Tracer.Span).name)
      )
    ]
    expect(["pagepace.job", "http.client GET", "store"].map(parentsOf)).toEqual([
      ["program"],
      ["pagepace.job"],
      ["program"]
    ])
    const own = spans.filter(({ name }) => name === "pagepace.job")
    expect(own.map(({ attributes }) => attributes.get("pagepace.verdict"))).toEqual(["Complete"])
    expect(own[0]?.attributes.get("url.full")).not.toContain("hush77e1")
  })
})
