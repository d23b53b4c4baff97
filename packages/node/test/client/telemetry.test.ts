import { Effect, HashMap, Logger, LogLevel, Metric, Option, Tracer } from "effect"
import { ApiClient, RateLimiter } from "pagepace"
import { expect, test } from "vitest"
import { run, serve } from "./support.js"

const serveBumpy = () =>
  serve((response, _, count) => {
    if (count === 1) response.writeHead(502).end()
    else if (count === 2) response.writeHead(429, { "retry-after-ms": "50" }).end()
    else
      response
        .writeHead(200, {
          "x-ratelimit-limit": 60,
          "x-ratelimit-remaining": 41,
          "x-ratelimit-reset": 30
        })
        .end()
  })

test("events and metrics count requests, rejections, retries, waits and the quota left", async () => {
  const { url } = await serveBumpy()
  const events: Array<string> = []
  const { requests, rejections, retries, waitedMs, quotaRemaining } = ApiClient.metrics
  const values = await run(
    { limiter: RateLimiter.layer(), onEvent: ({ _tag }) => events.push(_tag) },
    (client) =>
      client.get(url).pipe(
        Effect.zipRight(
          Effect.all({
            requests: Metric.value(requests),
            rejections: Metric.value(rejections),
            retries: Metric.value(retries),
            waitedMs: Metric.value(waitedMs),
            left: Metric.value(Metric.tagged(quotaRemaining, "key", url))
          })
        )
      )
  )
  expect(events.join(" ")).toBe(
    "Attempt Response Retry Attempt Response Rejected Retry Attempt Response"
  )
  expect(values).toMatchObject({
    requests: { count: 3 },
    rejections: { count: 1 },
    retries: { count: 2 },
    left: { value: 41 }
  })
  expect(values.waitedMs.count).toBeGreaterThan(0)
})

test("each attempt has a client span under the caller's, and annotated debug logs", async () => {
  const { url } = await serveBumpy()
  const spans: Array<Tracer.Span> = []
  const native = Effect.runSync(Effect.tracer)
  const span: Tracer.Tracer["span"] = (...args) =>
    spans[spans.push(native.span(...args)) - 1] as Tracer.Span
  const logs: Array<unknown> = []
  const logger = Logger.make(({ annotations }) =>
    logs.push(Object.fromEntries(HashMap.entries(annotations)))
  )
  await run({ attributes: { job: "sync" } }, (client) =>
    client
      .get(url)
      .pipe(
        Effect.withSpan("job"),
        Effect.withTracer(Tracer.make({ span, context: native.context })),
        Logger.withMinimumLogLevel(LogLevel.Debug),
        Effect.provide(Logger.replace(Logger.defaultLogger, logger))
      )
  )
  const [job, ...attempts] = spans
  expect(attempts.map(({ attributes }) => attributes.get("http.response.status_code"))).toEqual([
    502, 429, 200
  ])
  for (const { name, kind, parent, attributes } of attempts) {
    expect([name, kind, attributes.get("job"), Option.getOrNull(parent)]).toEqual([
      "http.client GET",
      "client",
      "sync",
      job
    ])
  }
  expect(logs).toContainEqual({ job: "sync", method: "GET", url: `${url}/` })
})
