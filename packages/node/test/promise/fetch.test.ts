import { gzipSync } from "node:zlib"
import { throttledFetch } from "pagepace/promise"
import { FakeApi } from "pagepace/testing"
import { expect, onTestFinished, test, vi } from "vitest"
import { freePort } from "../../../../test/support/programs.js"
import { patiently, serve } from "../client/support.js"

test("calls are paced, even when nobody reads their bodies", async () => {
  const api = await FakeApi.listen({ limit: { kind: "moving", requests: 4, window: 300 } })
  onTestFinished(api.close)
  const fetch = throttledFetch({ limits: "4/300ms", concurrency: 2 })
  await Promise.all(Array.from({ length: 10 }, () => fetch(api.url)))
  expect(api.served().map(({ status }) => status)).toEqual(Array(10).fill(200))
})

test("it takes a Request and gives a Response, as fetch does", async () => {
  const server = await serve((response, { url }) =>
    url === "/old"
      ? response.writeHead(307, { location: "/new" }).end()
      : response
          .writeHead(201, { "content-encoding": "gzip", "set-cookie": ["a=1", "b=2"] })
          .end(gzipSync('{"ok":true}'))
  )
  const response = await throttledFetch()(
    new Request(`${server.url}/old`, {
      method: "POST",
      body: new URLSearchParams({ q: "a b" }),
      headers: { "x-key": "k" }
    })
  )
  expect(response).toBeInstanceOf(Response)
  expect(response).toMatchObject({
    ok: true,
    status: 201,
    statusText: "Created",
    url: `${server.url}/new`,
    redirected: true
  })
  expect([await response.json(), response.headers.getSetCookie()]).toEqual([
    { ok: true },
    ["a=1", "b=2"]
  ])
  expect(server.seen[1]).toMatchObject({
    method: "POST",
    body: Buffer.from("q=a+b"),
    headers: { "x-key": "k", "content-type": expect.stringContaining("urlencoded") }
  })
})

test("a stream can be uploaded", async () => {
  const server = await serve((response) => response.writeHead(204).end())
  const init = { method: "PUT", body: new Blob(["data"]).stream(), duplex: "half" }
  expect((await throttledFetch()(server.url, init)).body).toBeNull()
  expect(String(server.seen[0]?.body)).toBe("data")
})

test("the redirect modes are honoured", async () => {
  const { url } = await serve((response) => response.writeHead(302, { location: "/x" }).end())
  expect((await throttledFetch()(url, { redirect: "manual" })).status).toBe(302)
  await expect(throttledFetch()(url, { redirect: "error" })).rejects.toBeInstanceOf(TypeError)
})

test("a status that outlasts the retries is a Response, and a network failure is a TypeError", async () => {
  const server = await serve((response) => response.writeHead(502).end("down"))
  const fetch = throttledFetch({ retries: 1 })
  const response = await fetch(server.url)
  expect([response.status, await response.text(), server.seen.length]).toEqual([502, "down", 2])
  await expect(fetch(`http://127.0.0.1:${await freePort()}`)).rejects.toBeInstanceOf(TypeError)
})

test("a signal ends the wait for quota", async () => {
  const server = await serve((response) => response.end())
  const fetch = throttledFetch({ limits: "1/h" })
  await fetch(server.url)
  await expect(fetch(server.url, { signal: AbortSignal.timeout(50) })).rejects.toMatchObject({
    name: "TimeoutError"
  })
  expect(server.seen).toHaveLength(1)
})

test.each(["ended", "cancelled", "aborted"])(
  "an event stream arrives live, and frees its slot once %s",
  async (how) => {
    let end = () => {}
    let closed = false
    const { url } = await serve((response, _, count) => {
      if (count > 1) return response.end("next")
      end = () => response.end()
      response.on("close", () => {
        closed = true
      })
      return response.writeHead(200, { "content-type": "text/event-stream" }).write("data: 1\n\n")
    })
    const fetch = throttledFetch({ concurrency: 1 })
    const controller = new AbortController()
    const reader = (await fetch(url, { signal: controller.signal })).body?.getReader()
    expect(new TextDecoder().decode((await reader?.read())?.value)).toBe("data: 1\n\n")

    if (how === "ended") end()
    else if (how === "cancelled") await reader?.cancel()
    else controller.abort("enough")
    const last = await reader?.read().catch((reason) => reason)
    expect(last).toEqual(how === "aborted" ? "enough" : { done: true })
    await vi.waitFor(() => expect(closed).toBe(true), patiently)
    expect(await (await fetch(url)).text()).toBe("next")
  }
)
