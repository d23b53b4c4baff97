import type { ServerResponse } from "node:http"
import { createGzip } from "node:zlib"
import { Effect, Schema, Stream } from "effect"
import { ApiClient, RateLimiter } from "pagepace"
import { describe, expect, expectTypeOf, test, vi } from "vitest"
import { failure, inFlight, patiently, run, serve, transports } from "./support.js"

const Item = Schema.Struct({ n: Schema.Number })
const collect = <A, E>(stream: Stream.Stream<A, E>) =>
  Effect.map(Stream.runCollect(stream), (items) => [...items])

describe.each(transports)("on %s", (_, transport) => {
  const setup = { transport, limiter: RateLimiter.layer() }

  test("NDJSON comes item by item, and holds its slot until it ends", async () => {
    let open: ServerResponse | undefined
    const { url } = await serve((response) => {
      open = response
      response.write('{"n":1}\r\n\n{"n"')
    })
    const slots: Array<number> = []
    const items = await run(setup, (client) =>
      ApiClient.ndjson(client.get(url), Item).pipe(
        Stream.tap(({ n }) =>
          Effect.map(
            inFlight(url),
            (count) => n === 1 && slots.push(count) && open?.end(':2}\n{"n":3}')
          )
        ),
        Stream.runCollect,
        Effect.tap(() => Effect.map(inFlight(url), (count) => slots.push(count)))
      )
    )
    expectTypeOf([...items]).toEqualTypeOf<Array<{ readonly n: number }>>()
    expect([...items]).toEqual([{ n: 1 }, { n: 2 }, { n: 3 }])
    expect(slots).toEqual([1, 0])
  })

  test.each(["stopped early", "never read"])(
    "a stream that is %s frees its connection and slot",
    async (how) => {
      let closed = false
      const { url } = await serve((response) => {
        response.on("close", () => {
          closed = true
        })
        const gzip = createGzip()
        gzip.pipe(response.writeHead(200, { "content-encoding": "gzip" }))
        gzip.write("1\n")
        gzip.flush()
      })
      const slots = await run(setup, (client) =>
        Effect.gen(function* () {
          if (how === "never read") yield* Effect.scoped(ApiClient.streaming(client.get(url)))
          else yield* Stream.runHead(ApiClient.ndjson(client.get(url)))
          yield* Effect.promise(() => vi.waitFor(() => expect(closed).toBe(true), patiently))
          return yield* inFlight(url)
        })
      )
      expect(slots).toBe(0)
    }
  )

  test("server-sent events are parsed", async () => {
    const { url } = await serve((response) =>
      response.end(": ping\n\ndata: a\ndata: b\n\nevent: sold\r\nid: 7\r\ndata: é\r\n\r\n")
    )
    expect(await run(setup, (client) => collect(ApiClient.events(client.get(url))))).toEqual([
      { event: "message", data: "a\nb", id: undefined },
      { event: "sold", data: "é", id: "7" }
    ])
  })

  test.each([
    ["breaks", "NetworkError"],
    ["stalls", "TimeoutError"]
  ])("a stream that %s fails after its items, and is not repeated", async (how, _tag) => {
    let open: ServerResponse | undefined
    const server = await serve((response) => {
      open = response
      response.write("1\n")
    })
    const items: Array<unknown> = []
    const error = await failure(
      { ...setup, readTimeout: how === "stalls" ? 500 : undefined },
      (client) =>
        Stream.runForEach(ApiClient.ndjson(client.get(server.url)), (item) =>
          Effect.sync(() => items.push(item) && how === "breaks" && open?.destroy())
        )
    )
    expect([error, items]).toMatchObject([{ _tag }, [1]])
  })
})

test("a stream outlives the whole-response timeout, and is retried until it starts", async () => {
  const { url } = await serve((response, _, count) => {
    if (count === 1) return response.writeHead(503).end()
    response.write("1\n")
    return setTimeout(() => response.end("2\n"), 700)
  })
  expect(
    await run({ timeout: 500 }, (client) => collect(ApiClient.ndjson(client.get(url))))
  ).toEqual([1, 2])
})

test.each<[string, object]>([
  ["chunked", {}],
  ["closing", { connection: "close" }],
  ["sized and closing", { connection: "close", "content-length": 20_000 * 103 }],
  ["unframed", { connection: "close", "transfer-encoding": [] }]
])("a slow consumer gets all of a large %s stream", async (_, headers) => {
  const { url } = await serve((response) =>
    response.writeHead(200, { ...headers }).end(`"${"x".repeat(100)}"\n`.repeat(20_000))
  )
  const count = await run({ maxBodyBytes: 1000 }, (client) =>
    ApiClient.ndjson(client.get(url)).pipe(
      Stream.zipWithIndex,
      Stream.tap(([, index]) => (index % 2000 === 0 ? Effect.sleep(10) : Effect.void)),
      Stream.runCount
    )
  )
  expect(count).toBe(20_000)
})

test.each([
  ["ndjson", "1\n".concat("9".repeat(2000)), 200, { reason: "TooLarge" }],
  ["events", "data: ".concat("9".repeat(2000)), 200, { reason: "TooLarge" }],
  ["ndjson", "<html><body>Sign in", 200, { reason: "Html" }],
  ["events", "<html><body>Sign in", 200, { reason: "Html" }],
  ["ndjson", Buffer.from([0x31, 0x0a, 0xc3]), 200, { reason: "Charset" }],
  ["events", "No such feed", 404, { _tag: "StatusError", body: "No such feed" }]
] as const)("%s refuses a bad body (%#)", async (format, body, status, expected) => {
  const { url } = await serve((response) => response.writeHead(status).end(body))
  const error = await failure({ maxBodyBytes: 1000 }, (client) =>
    Stream.runDrain(
      format === "events" ? ApiClient.events(client.get(url)) : ApiClient.ndjson(client.get(url))
    )
  )
  expect(error).toMatchObject(expected)
})
