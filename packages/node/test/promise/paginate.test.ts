import { createClient, fetchAll, paginate } from "pagepace/promise"
import { FakeApi } from "pagepace/testing"
import { expect, expectTypeOf, onTestFinished, test, vi } from "vitest"
import { z } from "zod"
import { patiently, serve } from "../client/support.js"

const startApi = async (options: FakeApi.Options) => {
  const api = await FakeApi.listen(options)
  onTestFinished(api.close)
  return api
}
const item = z.object({ id: z.number() })
const upTo = (count: number) => Array.from({ length: count }, (_, index) => ({ id: index + 1 }))

/** Answers page 1 of 9, and leaves the others open. */
const serveFirstPage = async () => {
  let open = 0
  const server = await serve((response, _, count) => {
    if (count === 1)
      return response.end(JSON.stringify({ pagination: { page: 1, pages: 9 }, listings: upTo(2) }))
    open++
    return response.on("close", () => open--)
  })
  return { ...server, open: () => open }
}

test("paginate and fetchAll give every item, typed by a Standard Schema", async () => {
  const { url } = await startApi({ items: 120, paging: "cursor" })
  const seen = []
  for await (const listing of paginate(url, { item })) seen.push(listing)
  const all = await fetchAll(new URL(url), { item })
  expectTypeOf(all).toEqualTypeOf<Array<{ id: number }>>()
  expect([seen, all]).toEqual([upTo(120), upTo(120)])
})

test("the jobs of one client share its declared rate", async () => {
  const api = await startApi({ items: 200, limit: { kind: "moving", requests: 4, window: 300 } })
  const client = createClient({ limits: "4/300ms" })
  const [first, second] = await Promise.all([client.fetchAll(api.url), client.fetchAll(api.url)])
  await client.close()
  expect([first.length, second.length]).toEqual([200, 200])
  expect(api.served().map(({ status }) => status)).toEqual(Array(8).fill(200))
})

test("leaving the loop within the first page causes no second request, and closes the socket", async () => {
  const server = await serveFirstPage()
  for await (const _ of paginate(server.url)) break
  await vi.waitFor(() => expect(server.sockets.size).toBe(0), patiently)
  expect(server.seen).toHaveLength(1)
})

test.each(["paginate", "fetchAll"] as const)(
  "a signal stops %s with its reason, and aborts what is in flight",
  async (method) => {
    const server = await serveFirstPage()
    const controller = new AbortController()
    const { signal } = controller
    const client = createClient()
    const job = async () => {
      if (method === "fetchAll") await client.fetchAll(server.url, { signal })
      else for await (const _ of client.paginate(server.url, { signal }));
    }
    const stopped = expect(job()).rejects.toBe("enough")
    await vi.waitFor(() => expect(server.open()).toBeGreaterThan(0), patiently)
    controller.abort("enough")
    await stopped
    await vi.waitFor(() => expect(server.open()).toBe(0), patiently)
  }
)

test("a signal that has already fired causes no request", async () => {
  const server = await serveFirstPage()
  await expect(fetchAll(server.url, { signal: AbortSignal.abort() })).rejects.toMatchObject({
    name: "AbortError"
  })
  expect(server.seen).toEqual([])
})

test("a failure is an ordinary Error, thrown after the good items", async () => {
  const { url } = await startApi({ items: [{ id: 1 }, { id: "two" }], pageSize: 1 })
  const seen: Array<unknown> = []
  const error = await (async () => {
    for await (const listing of paginate(url, { item })) seen.push(listing)
  })().catch((error) => error)
  expect(error).toBeInstanceOf(Error)
  expect([seen, error.name, error.message]).toEqual([
    [{ id: 1 }],
    "ItemError",
    expect.stringContaining("id")
  ])
})

test.each([
  [{ rate: "25/min" }, "limits"],
  [{ limits: "fast" }, "25/min"],
  [{ timeout: -1 }, "timeout"]
])("%j is refused", async (options, words) => {
  const server = await serveFirstPage()
  await expect(fetchAll(server.url, options as object)).rejects.toMatchObject({
    name: "ConfigurationError",
    message: expect.stringContaining(words)
  })
  expect(server.seen).toEqual([])
})

test("a body is posted as JSON with the headers, and a paged query is retried", async () => {
  const server = await serve((response, _, count) =>
    response.writeHead(count === 1 ? 502 : 200).end("[1,2]")
  )
  expect(
    await fetchAll(server.url, {
      body: { id: 2n ** 60n },
      headers: { "x-key": "k" },
      paginator: { kind: "none" }
    })
  ).toEqual([1, 2])
  const { method, body, headers } = server.seen[1] ?? {}
  expect([method, String(body), headers?.["x-key"]]).toEqual(["POST", `{"id":${2n ** 60n}}`, "k"])
})

test("a URL's user info signs in on every page", async () => {
  const signedIn = `Basic ${btoa("ann:pw")}`
  const api = await startApi({
    items: 120,
    paging: "link",
    intercept: ({ headers }) => (headers.authorization === signedIn ? undefined : { status: 401 })
  })
  expect(await fetchAll(api.url.replace("//", "//ann:pw@"))).toHaveLength(120)
})

test("warnings go to onWarning", async () => {
  const { url } = await serve((response) =>
    response.end(
      JSON.stringify({ pagination: { page: 1, pages: 1, items: 500 }, listings: upTo(2) })
    )
  )
  const onWarning = vi.fn()
  await fetchAll(url, { allowShortfall: true, onWarning })
  expect(onWarning).toHaveBeenCalledWith(expect.stringContaining("500"))
})
