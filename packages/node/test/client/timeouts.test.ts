import { createServer } from "node:net"
import { HttpBody } from "@effect/platform"
import { Effect, Fiber } from "effect"
import { ApiClient, RateLimiter, RetryPolicy } from "pagepace"
import { describe, expect, test, vi } from "vitest"
import { failure, getJson, inFlight, listen, patiently, run, serve, transports } from "./support.js"

const retry = RetryPolicy.layerNone
const serveDrip = () =>
  serve((response) => {
    const timer = setInterval(() => response.write(" "), 10)
    response.on("close", () => clearInterval(timer))
  })

describe.each(transports)("on %s", (_, transport) => {
  test("silence is a read timeout, for a client or one request", async () => {
    const { url } = await serve(() => {})
    const expected = { _tag: "TimeoutError", phase: "read", timeoutMs: 50 }
    expect(await failure({ transport, retry, readTimeout: 50 }, getJson(url))).toMatchObject(
      expected
    )
    const error = await failure({ transport, retry }, (client) =>
      ApiClient.withOptions(client.get(url), { readTimeout: 50 })
    )
    expect(error).toMatchObject(expected)
  })

  test("a body that drips for ever meets the whole-response timeout", async () => {
    const { url } = await serveDrip()
    const error = await failure({ transport, retry, timeout: 200 }, getJson(url))
    expect(error).toMatchObject({
      _tag: "TimeoutError",
      phase: "response",
      message: expect.stringContaining("0.2 s")
    })
  })

  test.each(["head", "body"])(
    "interruption during the %s frees the connection and the permit",
    async (part) => {
      let aborted = false
      const server = await serve((response) => {
        response.on("close", () => {
          aborted = true
        })
        if (part === "body") response.write("[")
      })
      const until = (check: () => void) => Effect.promise(() => vi.waitFor(check, patiently))
      const counts = await run({ transport, limiter: RateLimiter.layer() }, (client) =>
        Effect.gen(function* () {
          const fiber = yield* Effect.fork(client.get(server.url))
          yield* until(() => expect(server.seen).toHaveLength(1))
          const before = yield* inFlight(server.url)
          yield* Fiber.interrupt(fiber)
          yield* until(() => expect(aborted).toBe(true))
          return [before, yield* inFlight(server.url)]
        })
      )
      expect(counts).toEqual([1, 0])
    }
  )
})

test("a handshake that never ends is a connect timeout, and leaves no socket", async () => {
  const server = await listen(createServer((socket) => socket.resume()))
  const error = await failure(
    { retry, connectTimeout: 100 },
    getJson(`https://127.0.0.1:${server.port}`)
  )
  expect(error).toMatchObject({ _tag: "TimeoutError", phase: "connect" })
  await vi.waitFor(() => expect(server.sockets.size).toBe(0), patiently)
})

test("an upload that the server does not take is a write timeout", async () => {
  const { url } = await listen(createServer({ pauseOnConnect: true }))
  const body = HttpBody.uint8Array(new Uint8Array(64 << 20))
  const error = await failure({ retry, writeTimeout: 100 }, (client) => client.put(url, { body }))
  expect(error).toMatchObject({ _tag: "TimeoutError", phase: "write" })
})

test("a timeout of a month does not fire at once", async () => {
  const { url } = await serve((response) => setTimeout(() => response.end("1"), 30))
  expect(await run({ retry, timeout: "30 days" }, getJson(url))).toBe(1)
})

test("an answer that came while the process was busy is no timeout", async () => {
  const answerThenBlock = createServer((socket) =>
    socket.once("data", () => {
      socket.end("HTTP/1.1 200 OK\r\nContent-Length: 1\r\n\r\n1")
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1200)
    })
  )
  const { url } = await listen(answerThenBlock)
  expect(await run({ retry, readTimeout: 1000 }, getJson(url))).toBe(1)
})
