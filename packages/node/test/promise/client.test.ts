import { getEventListeners } from "node:events"
import * as library from "pagepace"
import * as promise from "pagepace/promise"
import {
  ClosedError,
  createClient,
  fetchAll,
  ItemError,
  StatusError,
  throttledFetch
} from "pagepace/promise"
import { FakeApi } from "pagepace/testing"
import { expect, onTestFinished, test, vi } from "vitest"
import { z } from "zod"
import * as onFetch from "../../src/promiseOnFetch.js"
import { patiently, serve } from "../client/support.js"
import { client as credentials, makeTokenFile, startProvider } from "../oauth/support.js"

const startApi = async (options: FakeApi.Options) => {
  const api = await FakeApi.listen(options)
  onTestFinished(api.close)
  return api
}

test("a new client sends its calls in the order made, with or without a body", async () => {
  const server = await serve((response) => response.end())
  const fetch = throttledFetch({ concurrency: 1 })
  const bodies = [new Blob(["a"]), undefined, "b", new FormData(), undefined, undefined]
  await Promise.all(
    bodies.map((body, index) =>
      fetch(`${server.url}/${index}`, { method: body ? "POST" : "GET", body })
    )
  )
  expect(server.seen.map(({ url }) => url)).toEqual(["/0", "/1", "/2", "/3", "/4", "/5"])
})

test("a Request whose body never ends holds up no later call for good", async () => {
  const { url } = await serve((response) => response.end("next"))
  const fetch = throttledFetch()
  void fetch(new Request(url, { method: "POST", body: new ReadableStream(), duplex: "half" }))
  expect(await (await fetch(url)).text()).toBe("next")
})

test("a data: URL needs no server, and spends no quota", async () => {
  const fetch = throttledFetch({ limits: "1/h", maxWait: 0 })
  for (const text of ["a", "b"]) expect(await (await fetch(`data:,${text}`)).text()).toBe(text)
})

test("baseUrl completes the URLs of jobs and of fetch", async () => {
  const server = await serve((response) => response.end("[]"))
  const client = createClient({ baseUrl: `${server.url}/v2` })
  await client.fetchAll("/orders")
  expect(await client.fetch("users?a=1")).toMatchObject({
    url: `${server.url}/v2/users?a=1`,
    redirected: false
  })
  expect(server.seen.map(({ url }) => url)).toEqual(["/v2/orders", "/v2/users?a=1"])
})

test("headers may come in any form that fetch takes", async () => {
  const server = await serve((response) => response.end())
  for (const headers of [
    { "x-key": "k" },
    new Headers({ "x-key": "k" }),
    [["x-key", "k"] as const]
  ]) {
    await throttledFetch({ headers })(server.url)
  }
  expect(server.seen.map(({ headers }) => headers["x-key"])).toEqual(["k", "k", "k"])
})

test("a job refuses a body that has no JSON, and says where a client's option belongs", async () => {
  const { url, seen } = await serve((response) => response.end("[]"))
  for (const body of [new FormData(), new Blob(["a"]), Buffer.from("a")]) {
    await expect(fetchAll(url, { body })).rejects.toMatchObject({ option: "body" })
  }
  await expect(createClient().fetchAll(url, { limits: "1/s" } as never)).rejects.toThrow(
    "Give it to createClient"
  )
  expect(seen).toEqual([])
})

test("onInvalidItem skips with a warning, as the error advises", async () => {
  const { url } = await startApi({ items: [{ id: 1 }, { id: "two" }] })
  const item = z.object({ id: z.number() })
  await expect(fetchAll(url, { item })).rejects.toBeInstanceOf(ItemError)
  const onWarning = vi.fn()
  expect(await fetchAll(url, { item, onInvalidItem: "skip", onWarning })).toEqual([{ id: 1 }])
  expect(onWarning).toHaveBeenCalledOnce()
})

test("closing ends calls under way and later ones with a ClosedError", async () => {
  const server = await serve(() => {})
  const client = createClient()
  const errorOf = (call: Promise<unknown>) => call.catch((error) => error)
  const next = () => client.paginate(server.url)[Symbol.asyncIterator]().next()
  const calls = () => [client.fetch(server.url), client.fetchAll(server.url), next()].map(errorOf)
  const underWay = calls()
  await vi.waitFor(() => expect(server.seen).not.toEqual([]), patiently)
  await Promise.all([client.close(), client.close()])
  expect(await Promise.all([...underWay, ...calls()])).toEqual(
    Array(6).fill(expect.any(ClosedError))
  )
})

test("with no rejections allowed, fetch hands a 429 back whole", async () => {
  const server = await serve((response) =>
    response.writeHead(429, { "retry-after": "7" }).end("slow")
  )
  const response = await throttledFetch({ rejections: 0 })(server.url)
  expect([response.status, response.headers.get("retry-after"), await response.text()]).toEqual([
    429,
    "7",
    "slow"
  ])
  expect(server.seen).toHaveLength(1)
})

test("every error that a job or a request can raise is exported, on every platform", async () => {
  const errors = Object.entries({
    ...library,
    ...library.ApiClient,
    ...library.PagedResource,
    ...library.RateLimiter
  })
  expect(promise).toMatchObject(
    Object.fromEntries(errors.filter(([name]) => name.endsWith("Error")))
  )
  const onlyInNode = ["ProjectError", "SyncError", "TargetError"]
  expect([...Object.keys(onFetch), ...onlyInNode].sort()).toEqual(Object.keys(promise).sort())
  const { url } = await serve((response) => response.writeHead(404).end())
  await expect(fetchAll(url)).rejects.toBeInstanceOf(StatusError)
})

test("a signal that outlives its jobs keeps none of their listeners", async () => {
  const { url } = await startApi({ items: 120 })
  const { signal } = new AbortController()
  for await (const _ of promise.paginate(url, { signal }));
  expect(getEventListeners(signal, "abort")).toEqual([])
})

test("the verdict is told, and strict fails an unproven end", async () => {
  const onVerdict = vi.fn()
  await fetchAll((await startApi({ items: 120 })).url, { strict: true, onVerdict })
  const bare = await serve((response) => response.end('[{"id":1},{"id":2},{"id":3}]'))
  await expect(fetchAll(bare.url, { body: {}, strict: true, onVerdict })).rejects.toBeInstanceOf(
    promise.IncompleteError
  )
  expect(onVerdict.mock.calls).toMatchObject([[{ kind: "Complete" }], [{ kind: "Unproven" }]])
})

test("a long wait for quota is told to onWarning", async () => {
  const { url } = await serve((response) => response.end())
  const onWarning = vi.fn()
  const client = createClient({ limits: "1/h", onWarning })
  await client.fetch(url)
  const waiting = client.fetch(url).catch((error) => error)
  await vi.waitFor(
    () => expect(onWarning).toHaveBeenCalledWith(expect.stringMatching(/wait/i)),
    patiently
  )
  await client.close()
  expect(await waiting).toBeInstanceOf(ClosedError)
})

test("oauth signs in by client credentials, a file, or a token that the caller keeps", async () => {
  const signIn = async (options: object) => {
    const { url, tokenUrl } = await startProvider()
    return (await throttledFetch({ oauth: { tokenUrl, ...credentials, ...options } })(url)).json()
  }
  const file = makeTokenFile()
  const onRefreshToken = vi.fn()
  for (const options of [{}, { file: file.path }, { refreshToken: "refresh-0", onRefreshToken }]) {
    expect(await signIn(options)).toEqual({ token: "access-1" })
  }
  expect([file.read().refresh_token, onRefreshToken.mock.calls]).toEqual([
    "refresh-1",
    [["refresh-1"]]
  ])
  await expect(signIn({ secret: "x" })).rejects.toMatchObject({ option: "secret" })
})

test("on the global fetch, it can take that fetch's place, and refuses what needs Node", async () => {
  const { url } = await serve((response) => response.end("once"))
  vi.stubGlobal("fetch", onFetch.throttledFetch())
  onTestFinished(() => void vi.unstubAllGlobals())
  expect(await (await fetch(url)).text()).toBe("once")
  expect(() => onFetch.createClient({ ca: "pem" })).toThrow("only in Node")
})
