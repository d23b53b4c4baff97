import { inspect } from "node:util"
import { Cause, Effect, Logger, LogLevel, Schema, Tracer } from "effect"
import { ApiClient, RetryPolicy } from "pagepace"
import { describe, expect, test } from "vitest"
import { type Client, failure, getJson, run, serve, transports } from "./support.js"

const everyView = (value: unknown) =>
  [
    String(value),
    JSON.stringify(value),
    inspect(value, { depth: 20 }),
    inspect(value, { depth: 20, customInspect: false }),
    Cause.pretty(Cause.fail(value), { renderErrorCause: true })
  ].join("\n")

describe.each(transports)("on %s", (_, transport) => {
  test.each(["status", "rejected", "reset", "timeout", "loop", "text", "schema", "platform"])(
    "no secret reaches an error, event, log or span (%s)",
    async (fault) => {
      const server = await serve((response, { url, headers }) => {
        const echo = `${headers.authorization?.split(" ")[1]} ${headers["x-custom"]} ${url} ${headers.cookie?.slice(2)}`
        if (fault === "reset") response.destroy()
        else if (fault === "loop") response.writeHead(302, { location: url }).end()
        else if (fault === "schema") response.end(JSON.stringify(echo))
        else if (fault !== "timeout")
          response.writeHead({ status: 500, rejected: 429 }[fault] ?? 200).end(echo)
      })
      const told: Array<unknown> = []
      const spans: Array<Tracer.Span> = []
      const native = Effect.runSync(Effect.tracer)
      const tracer = Tracer.make({
        span: (...args) => spans[spans.push(native.span(...args)) - 1] as Tracer.Span,
        context: native.context
      })
      const setup = {
        transport,
        retry: RetryPolicy.layer({ retries: 1, rejections: 1, baseDelay: 1 }),
        headers: { "x-custom": "hunter2-header" },
        cookies: { s: "hunter2-cookie" },
        readTimeout: fault === "timeout" ? 30 : undefined,
        onEvent: (event: unknown) => told.push(event)
      }
      const url = `${server.url.replace("//", "//ann:hunter2-user@")}/x?api_key=hunter2-query&page=2`
      const error = await failure(setup, (client: Client) =>
        client.get(url, { urlParams: { accessToken: "hunter2-param" } }).pipe(
          Effect.flatMap(
            (response): Effect.Effect<unknown, unknown> =>
              fault === "platform" ? response.json : ApiClient.body(Schema.Number)(response)
          ),
          Effect.withTracer(tracer),
          Logger.withMinimumLogLevel(LogLevel.All),
          Effect.provide(
            Logger.replace(
              Logger.defaultLogger,
              Logger.map(Logger.jsonLogger, (line) => told.push(line))
            )
          )
        )
      )
      expect(error.message).toContain("/x?api_key=REDACTED&page=2&accessToken=REDACTED")
      expect(spans.length).toBeGreaterThan(0)
      const printed = everyView(error) + inspect([told, spans], { depth: 20 })
      expect(printed).not.toContain("hunter2")
      expect(printed).not.toContain(Buffer.from("ann:hunter2-user").toString("base64"))
    }
  )

  test("trace headers are sent only when asked for, and only to the home origin", async () => {
    const foreign = await serve((response) => response.end())
    const home = await serve((response) => response.writeHead(302, { location: foreign.url }).end())
    for (const propagateTrace of [undefined, true]) {
      await run({ transport, propagateTrace }, (client) =>
        Effect.withSpan(client.get(home.url), "job")
      )
    }
    const traced = ({ seen }: typeof home) =>
      seen.map(({ headers }) => "traceparent" in headers || "b3" in headers)
    expect([traced(home), traced(foreign)]).toEqual([
      [false, true],
      [false, false]
    ])
  })
})

test("a line break in a header is refused, without quoting the value", async () => {
  const server = await serve((response) => response.end())
  const headers = { "x-key": "hunter2\r\nx-admin: 1" }
  const errors = [
    await failure({ headers }, getJson(server.url)),
    await failure({}, (client) => client.get(server.url, { headers }))
  ]
  for (const error of errors) {
    expect(error.message).toContain("the x-key header holds a line break")
    expect(everyView(error)).not.toContain("hunter2")
  }
  expect(server.seen).toEqual([])
})

test("a server's text cannot drive the terminal", async () => {
  const { url } = await serve((response) =>
    response.writeHead(400).end("\x1b[2Jbad\x07\u009b\u202e request")
  )
  const error = await failure({}, (client) => Effect.flatMap(client.get(url), ApiClient.ensureOk))
  expect(error.message).toContain("[2Jbad request")
  expect(error.message).toMatch(/^[ -~]+$/)
})

test.each([
  "Bearer hunter2",
  "Discogs key=hunter1, secret=hunter2",
  `Basic ${btoa("ann:hunter2")}`
])("a part of %j that the server echoes is masked", async (authorization) => {
  const { url } = await serve((response) => response.writeHead(401).end("hunter2 is wrong"))
  const error = await failure({ headers: { authorization } }, (client) =>
    Effect.flatMap(client.get(url), ApiClient.ensureOk)
  )
  expect(error.message).toContain("REDACTED is wrong")
})
