import { HttpClientRequest } from "@effect/platform"
import { Paginator } from "pagepace"
import { describe, expect, it } from "vitest"
import {
  type Api,
  byCursor,
  byLink,
  numbered,
  ORIGIN,
  pageOf,
  read,
  refuse,
  rows,
  sliceOf,
  withHeaders
} from "./support.js"

const all = rows(25)

describe("explicit strategies", () => {
  it("pageNumber counts from 0, asks for a size, and keeps the user's query as written", async () => {
    const { items, queries } = await read(
      (call) => ({ n: 3, data: pageOf(all, call.int("seite", 9) + 1, call.int("menge", 1)).items }),
      {
        request: `${ORIGIN}/things?q=a%20b,c&tag=1&tag=2`,
        paginator: Paginator.pageNumber({
          param: "seite",
          first: 0,
          size: 10,
          sizeParam: "menge",
          totalPages: "n"
        })
      }
    )
    expect(items).toEqual(all)
    expect(queries).toEqual(
      [0, 1, 2].map((page) => `?q=a%20b,c&tag=1&tag=2&seite=${page}&menge=10`)
    )
  })

  it("offset starts where it is told and ends at an empty page", async () => {
    const { items, queries } = await read((call) => sliceOf(all, call.int("ab", 0), 10).items, {
      paginator: Paginator.offset({ param: "ab", start: 8 })
    })
    expect(items).toEqual(all.slice(8))
    expect(queries).toEqual(["?ab=8", "?ab=18", "?ab=25"])
  })

  it.each(["", 0])("cursor sends a first cursor of %j", async (start) => {
    const { queries } = await read(() => ({ data: [] }), { paginator: Paginator.cursor({ start }) })
    expect(queries).toEqual([`?cursor=${start}`])
  })

  it("cursor reads a header", async () => {
    const api: Api = (call) => {
      const { items, end, more } = sliceOf(all, call.int("w", 0), 10)
      return withHeaders(items, { weiter: more && end })
    }
    const paginator = Paginator.cursor({ param: "w", from: { header: "Weiter" } })
    expect((await read(api, { paginator })).items).toEqual(all)
  })

  it("cursor reads the last item, even where the server includes that item again", async () => {
    const api: Api = (call) => sliceOf(all, call.int("min", 1) - 1, 10).items
    const paginator = Paginator.cursor({ param: "min", from: { lastItem: "id" } })
    expect(await read(api, { paginator })).toMatchObject({ items: all, error: undefined })
  })

  it("cursor keeps 64-bit digits, and a POST is repeated after a failure", async () => {
    const id = 9_007_199_254_740_993n
    const replies = [{ data: [1], at: id }, refuse(503), { data: [2] }]
    const { items, calls } = await read(() => replies.shift(), {
      request: HttpClientRequest.bodyUnsafeJson(HttpClientRequest.post(`${ORIGIN}/q`), {
        v: { k: 1 }
      }),
      paginator: Paginator.cursor({ param: "v.at", from: "at" })
    })
    expect(items).toEqual([1, 2])
    expect(calls.at(-1)?.body).toEqual({ v: { k: 1, at: id } })
  })

  it("linkHeader follows another relation", async () => {
    const api: Api = (call) =>
      call.text("p") ? [2] : withHeaders([1], { link: "<?p=x>; rel=older" })
    expect((await read(api, { paginator: Paginator.linkHeader({ rel: "older" }) })).items).toEqual([
      1, 2
    ])
  })

  it("nextUrl requests the URL exactly as given", async () => {
    const query = "?$skiptoken=a%2fb+c&x=[1]&flag"
    const { queries } = await read(
      (call) => ({ data: [call.url.search], "a.b": call.text("q") && query }),
      {
        request: `${ORIGIN}/things?q=1`,
        paginator: Paginator.nextUrl({ from: "a.b" })
      }
    )
    expect(queries).toEqual(["?q=1", query])
  })

  it("custom asks a function, and its loops are caught", async () => {
    const api: Api = ({ headers }) => ({ data: [{ id: Number(headers["x-day"] ?? 1) }] })
    const until = (last: number, day: (number: number) => number) =>
      Paginator.custom({
        next: ({ number }) =>
          number < last ? { headers: { "x-day": `${day(number)}` } } : undefined
      })
    expect(await read(api, { paginator: until(3, (n) => n + 1) })).toMatchObject({
      items: rows(3),
      error: undefined
    })
    expect(await read(api, { paginator: until(9, () => 2) })).toMatchObject({
      items: rows(2),
      error: { reason: "Loop" }
    })
  })

  it("none makes one request", async () => {
    expect(await read(numbered(all), { paginator: Paginator.none })).toMatchObject({
      items: rows(10),
      error: undefined
    })
  })

  it.each([
    ["a cursor on links", byLink(all), Paginator.nextUrl({ from: "nope" })],
    ["links on a cursor", byCursor(all), Paginator.linkHeader()]
  ])("the wrong one does not end in silence: %s", async (_, api, paginator) => {
    expect((await read(api, { paginator })).error).toMatchObject({ reason: "Unreachable" })
  })

  it.each([
    [{ maxItems: -1 }, "maxItems"],
    [{ concurrency: 0 }, "concurrency"],
    [{ shard: { index: 5, count: 4 } }, "shard.index"],
    [{ allowedOrigins: ["cdn"] }, "allowedOrigins"],
    [{ paginator: Paginator.pageNumber({ size: 0.5 }) }, "paginator.size"],
    [{ checkpoint: "job" }, "checkpoint"]
  ])("nonsense is refused before any request: %j", async (options, option) => {
    expect(await read(numbered(all), options)).toMatchObject({
      error: { _tag: "ConfigurationError", option },
      calls: []
    })
  })
})

describe("next links", () => {
  const linkingTo =
    (next: string): Api =>
    (call) =>
      call.text("p") ? { data: [2] } : { data: [1], next }
  const request = `${ORIGIN}/things?api_key=hunter2&q=x`
  const client = { headers: { authorization: "Bearer hunter2" } }

  it("to another origin are refused, after the page's items", async () => {
    const { items, error, calls } = await read(linkingTo("https://cdn.example.com/?p=x"))
    expect([items, calls.length]).toEqual([[1], 1])
    expect(error).toMatchObject({ _tag: "ForeignLinkError", origin: "https://cdn.example.com" })
  })

  it("to an allowed origin carry none of the user's headers or query", async () => {
    const options = { request, allowedOrigins: ["https://cdn.example.com"] }
    const { calls } = await read(linkingTo("https://cdn.example.com/?p=x"), options, client)
    expect(calls.map(({ url, headers }) => [url.href, headers.authorization])).toEqual([
      [request, "Bearer hunter2"],
      ["https://cdn.example.com/?p=x", undefined]
    ])
  })

  it("that say http for our https host stay on https, and regain a missing key", async () => {
    const { calls } = await read(
      linkingTo("http://api.example.com/things?p=x"),
      { request },
      client
    )
    expect(calls[1]?.url.href).toBe(`${ORIGIN}/things?p=x&api_key=hunter2`)
    expect(calls[1]?.headers.authorization).toBe("Bearer hunter2")
  })

  it("keep the user name and password of the first URL", async () => {
    const { calls } = await read(linkingTo(`${ORIGIN}/?p=x`), {
      request: "https://me:pw@api.example.com/"
    })
    expect(calls[1]?.headers.authorization).toBe(`Basic ${btoa("me:pw")}`)
  })
})
