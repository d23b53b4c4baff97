import type { ServerResponse } from "node:http"
import { createServer } from "node:net"
import { gzipSync } from "node:zlib"
import { HttpBody } from "@effect/platform"
import { Effect, Stream } from "effect"
import { ApiClient, RetryPolicy } from "pagepace"
import { describe, expect, test } from "vitest"
import { freePort } from "../../../../test/support/programs.js"
import { type Client, failure, getJson, listen, run, serve, transports } from "./support.js"

const failOnce = (fault: (response: ServerResponse) => unknown) =>
  serve((response, _, count) => (count === 1 ? fault(response) : response.end("[1]")))
const status = (code: number) => (response: ServerResponse) => response.writeHead(code).end()
const reset = (response: ServerResponse) => response.socket?.resetAndDestroy()
const post = (url: string) => (client: Client) => client.post(url, { body: HttpBody.text("query") })

describe.each(transports)("on %s", (_, transport) => {
  test.each<[string, (response: ServerResponse) => unknown]>([
    ["a reset", reset],
    [
      "a body cut short",
      (response) =>
        response.writeHead(200, { "content-length": 99 }).write("[1", () => response.destroy())
    ],
    ["a chunked body cut short", (response) => response.write("[1", () => response.destroy())],
    [
      "a reset within the body",
      (response) => response.write("[1", () => setTimeout(reset, 20, response))
    ],
    [
      "JSON cut short by a close",
      (response) => response.socket?.end("HTTP/1.1 200 OK\r\nConnection: close\r\n\r\n[1")
    ],
    ["no answer", () => {}],
    ["a stalled body", (response) => response.write("[1")],
    ["408", status(408)],
    ["429", status(429)],
    ["500", status(500)],
    ["503", status(503)]
  ])("%s is retried", async (_, fault) => {
    const server = await failOnce(fault)
    const retry = RetryPolicy.layer({ baseDelay: 1 })
    expect(await run({ transport, retry, readTimeout: 250 }, getJson(server.url))).toEqual([1])
  })

  test("a refused connection ends in a NetworkError", async () => {
    const error = await failure({ transport }, getJson(`http://127.0.0.1:${await freePort()}/x`))
    expect(error).toMatchObject({ _tag: "NetworkError", code: "ECONNREFUSED" })
  })

  test("an answer that is not HTTP ends in a NetworkError", async () => {
    const { url } = await listen(createServer((socket) => socket.end("SSH-2.0-OpenSSH\r\n")))
    expect(await failure({ transport }, getJson(url))).toMatchObject({ _tag: "NetworkError" })
  })
})

test("a gzip body that ends early is retried", async () => {
  const server = await failOnce((response) =>
    response.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync("[1]").subarray(0, 14))
  )
  expect(await run({}, getJson(server.url))).toEqual([1])
})

test.each([400, 401, 403, 404, 422, 501])("%i is returned, not retried", async (code) => {
  const server = await failOnce(status(code))
  expect((await run({}, (client) => client.get(server.url))).status).toBe(code)
  expect(server.seen).toHaveLength(1)
})

test("a lasting 502 ends in a StatusError once the retries are spent", async () => {
  const server = await serve((response) => response.writeHead(502).end("upstream is down"))
  expect(await failure({}, getJson(server.url))).toMatchObject({
    _tag: "StatusError",
    status: 502,
    body: "upstream is down"
  })
  expect(server.seen).toHaveLength(3)
})

test.each([
  [503, "StatusError"],
  [429, "RejectedError"]
])("layerNone does not retry a %i", async (code, _tag) => {
  const server = await failOnce(status(code))
  expect(await failure({ retry: RetryPolicy.layerNone }, getJson(server.url))).toMatchObject({
    _tag
  })
  expect(server.seen).toHaveLength(1)
})

describe("a POST", () => {
  test("is not repeated after a 502 or a reset", async () => {
    const [answering, resetting] = [await failOnce(status(502)), await failOnce(reset)]
    expect((await run({}, post(answering.url))).status).toBe(502)
    expect(await failure({}, post(resetting.url))).toMatchObject({ _tag: "NetworkError" })
    expect([answering.seen.length, resetting.seen.length]).toEqual([1, 1])
  })

  test.each([
    ["after a rejection", 429, undefined],
    ["when marked safe", 502, true]
  ])("is repeated %s, with its body", async (_, code, idempotent) => {
    const server = await failOnce(status(code))
    await run({}, (client) => ApiClient.withOptions(post(server.url)(client), { idempotent }))
    expect(server.seen.map(({ body }) => String(body))).toEqual(["query", "query"])
  })
})

test.each([429, 502, 307])("a stream body is not sent again after a %i", async (code) => {
  const server = await failOnce((response) => response.writeHead(code, { location: "/b" }).end())
  const body = HttpBody.stream(Stream.encodeText(Stream.make("once")))
  await failure({ idempotent: true }, (client) =>
    Effect.flatMap(client.put(server.url, { body }), ApiClient.ensureOk)
  )
  expect(server.seen).toHaveLength(1)
})

test("a stream body that fails is the request's fault, not the network's", async () => {
  const server = await serve((response) => response.end())
  const cause = new Error("disk gone")
  const body = HttpBody.stream(
    Stream.concat(Stream.encodeText(Stream.make("a")), Stream.fail(cause))
  )
  const error = await failure({}, (client) => client.put(server.url, { body }))
  expect(error).toMatchObject({
    _tag: "InvalidRequestError",
    message: expect.stringContaining("disk gone")
  })
  expect(server.seen).toEqual([])
})
