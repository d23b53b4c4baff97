/** The built package in Effect 4's own idiom, with none of the names that the other tests borrow. */
import {
  Config,
  ConfigProvider,
  Context,
  Duration,
  Effect,
  Fiber,
  Layer,
  Metric,
  Redacted,
  Schedule,
  Schema,
  SchemaGetter,
  Stream
} from "effect"
import { HttpClient, HttpClientRequest, HttpClientResponse } from "effect/http"
import { TestClock } from "effect/testing"
import { ApiClient, PagedResource, Pagepace, RateLimiter } from "pagepace/effect4"
import { expect, it } from "vitest"

const baseUrl = "https://api.example.com"
const things = PagedResource.make({ request: "/things" })

const pageOf = (url: URL, pages: number) => {
  const page = Number(url.searchParams.get("page") ?? 1)
  const items = page > pages ? [] : [{ id: 2 * page - 1 }, { id: 2 * page }]
  return Response.json({ page, total_pages: pages, items })
}

/** Runs a job for an hour of TestClock, on web responses, whose bodies arrive by real promises. */
const run = (job, answer, options = {}) => {
  const client = HttpClient.make((request, url) =>
    Effect.sync(() => HttpClientResponse.fromWeb(request, answer(url, request)))
  )
  const Api = Layer.provide(
    Pagepace.layer({ baseUrl, ...options }),
    Layer.succeed(HttpClient.HttpClient, client)
  )
  return Effect.gen(function* () {
    const fiber = yield* Effect.forkChild(Effect.provide(job, Api))
    yield* TestClock.adjust("1 hour")
    return yield* Fiber.join(fiber)
  }).pipe(Effect.provide(TestClock.layer()), Effect.runPromise)
}

it.for([1, 80, 1000])(
  "keeps up with TestClock over %i pages, and asks for none twice",
  async (pages) => {
    const asked = []
    const answer = (url) => {
      asked.push(url.href)
      return pageOf(url, pages)
    }
    const { items, verdict } = await run(PagedResource.collect(things), answer, {
      limits: ["25/min"]
    })
    expect([items.length, verdict.kind]).toEqual([2 * pages, "Complete"])
    expect(new Set(asked).size).toBe(asked.length)
  }
)

it("decodes with a schema that needs a service", async () => {
  class Names extends Context.Service<Names, { of(id: number): string }>()("test/Names") {}
  const Named = Schema.Struct({ id: Schema.Number }).pipe(
    Schema.decodeTo(Schema.String, {
      decode: SchemaGetter.transformEffect(({ id }) => Names.useSync((names) => names.of(id))),
      encode: SchemaGetter.transform(() => ({ id: 0 }))
    })
  )
  const job = PagedResource.stream(PagedResource.make({ request: "/things", item: Named })).pipe(
    Stream.runCollect,
    Effect.provideService(Names, { of: (id) => `no. ${id}` })
  )
  expect(await run(job, (url) => pageOf(url, 1))).toEqual(["no. 1", "no. 2"])
})

it("follows a Schedule, and counts in the program's metrics", async () => {
  let tries = 0
  const job = Effect.all([
    Effect.flip(PagedResource.fetchAll(things)),
    Metric.value(ApiClient.metrics.retries)
  ]).pipe(Effect.provideService(Metric.MetricRegistry, new Map()))
  const retry = {
    schedule: Schedule.max([Schedule.spaced(Duration.seconds(3)), Schedule.recurs(2)])
  }
  const [error, retries] = await run(job, () => new Response(`${++tries}`, { status: 502 }), {
    retry
  })
  expect([error._tag, error.status, tries, retries.count]).toEqual(["StatusError", 502, 3, 2])
})

it("sends Redacted values, and shows none in an error", async () => {
  const sent = []
  const request = HttpClientRequest.get("/things", {
    urlParams: { api_key: Redacted.make("hush-a") }
  })
  const answer = (url, { headers }) => {
    sent.push(url.searchParams.get("api_key"), headers["x-shop"])
    return new Response("no", { status: 404 })
  }
  const options = { headers: { "x-shop": Redacted.make("hush-b") } }
  const direct = ApiClient.ApiClient.use((client) =>
    Effect.flatMap(client.execute(request), ApiClient.body(Schema.Unknown))
  )
  for (const job of [direct, PagedResource.fetchAll(PagedResource.make({ request }))]) {
    expect((await run(Effect.flip(job), answer, options)).message).not.toContain("hush")
  }
  expect(sent).toEqual(["hush-a", "hush-b", "hush-a", "hush-b"])
})

it("refuses a Redacted parameter that errors would show", async () => {
  const request = HttpClientRequest.get("/things", { urlParams: { shelf: Redacted.make("hush") } })
  const direct = ApiClient.ApiClient.use((client) => client.execute(request))
  for (const job of [direct, PagedResource.fetchAll(PagedResource.make({ request }))]) {
    const error = await run(Effect.flip(job), (url) => pageOf(url, 1))
    expect(error).toMatchObject({ _tag: "ConfigurationError", option: "urlParams" })
  }
})

it("takes options from Config, and a duration as a record", async () => {
  const layer = RateLimiter.layerConfig({
    limits: Config.Array(Schema.String, "RATE"),
    maxWait: Config.succeed({ seconds: 1 })
  })
  const twice = RateLimiter.RateLimiter.use((limiter) =>
    Effect.replicateEffect(limiter.withPermit(Effect.void), 2)
  )
  const error = await Effect.flip(twice).pipe(
    Effect.provide(layer),
    Effect.provide(ConfigProvider.layer(ConfigProvider.fromUnknown({ RATE: "1/h" }))),
    Effect.runPromise
  )
  expect(error._tag).toBe("WaitTooLongError")
})
