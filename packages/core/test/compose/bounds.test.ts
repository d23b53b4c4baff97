// A bound stays the user's, wherever it is written, and is checked against what the server says.
import { HttpClientRequest } from "@effect/platform"
import { Children, PagedResource, Ranges } from "pagepace"
import { describe, expect, it } from "vitest"
import { Answer, ORIGIN, rows } from "../paging/support.js"
import { DAY, idsOf, NOW, ordersEvery, run } from "./support.js"

const between = (request, from = "200d", options = {}) =>
  Ranges.between(PagedResource.make({ request, ...options }), { from })

describe("a parameter that holds a bound", () => {
  it.each(["after", "since", "start", "from", "cursor", "offset"])(
    "is not paged by, though it is called %s",
    async (name) => {
      const all = rows(75).map(({ id }) => ({ id: 9_100_000_000 + id }))
      const api = (call) => {
        const page = call.int("page", 1)
        return call.int(name, 0) > NOW / 1000 ? [] : all.slice(page * 30 - 30, page * 30)
      }
      const { items, calls } = await run(api, between(`${ORIGIN}/rides?${name}={{since:epoch}}`))
      expect(items).toEqual(all)
      expect([...new Set(calls.map(({ text }) => text(name)))]).toEqual([
        `${(NOW - 200 * DAY) / 1000}`
      ])
    }
  )
})

describe("a bound in a header", () => {
  const headers = { "if-modified-since": "{{since:http}}", "x-template": "{{name}}" }
  const request = HttpClientRequest.get(`${ORIGIN}/orders`, { headers })

  it("is filled, and is not handed down to children", async () => {
    const buyer = HttpClientRequest.get("/buyer", { headers: { "x-order": "{{item:id}}" } })
    const resource = Children.one(between(request, "1d"), "buyer", { request: buyer })
    const api = ({ headers }) =>
      headers["x-order"] ? { of: headers["x-order"] } : { data: rows(2), has_more: false }
    const { items, calls } = await run(api, resource)
    expect(items.map(({ buyer }) => buyer)).toEqual([{ of: "1" }, { of: "2" }])
    expect(calls.map((call) => call.headers["if-modified-since"])).toEqual([
      "Mon, 09 Mar 2026 12:00:00 GMT",
      undefined,
      undefined
    ])
    expect(calls[0]?.headers["x-template"]).toBe("{{name}}")
  })

  it("makes a 304 an empty list, as nothing else does", async () => {
    const api = () => new Answer(undefined, { status: 304 })
    expect(await run(api, between(request))).toMatchObject({
      items: [],
      verdicts: [{ kind: "Complete" }]
    })
    const inUrl = await run(api, between(`${ORIGIN}/orders?since={{since}}`))
    expect(inUrl.error?.message).toContain("304")
  })
})

describe("a range that the server narrows", () => {
  const orders = ordersEvery(3 * DAY, 60)
  const BOTH = `${ORIGIN}/calls?from={{since}}&to={{until}}`
  const iso = (ms: number) => new Date(ms).toISOString()

  const narrowing = (narrow: (from: number, to: number) => Array<number>) => (call) => {
    const [from = 0, to = 0] = narrow(
      Date.parse(call.text("from")),
      Date.parse(call.text("to") ?? iso(NOW))
    )
    const calls = orders.flatMap(({ id, at }) =>
      at >= from && at <= to ? { id, started: iso(at) } : []
    )
    return { from: iso(from), to: iso(to), calls, next_page_token: "", page_size: 300 }
  }
  const lastMonth = narrowing((from, to) => [Math.max(from, to - 30 * DAY), to])

  it.each([
    ["its last month", lastMonth],
    ["its first month", narrowing((from, to) => [from, Math.min(to, from + 30 * DAY)])]
  ])("to %s is read on", async (_, api) => {
    const { items, verdicts, warnings, calls } = await run(api, between(BOTH))
    expect(idsOf(items)).toEqual(idsOf(orders))
    expect({ verdicts, warnings }).toMatchObject({ verdicts: [{ kind: "Complete" }], warnings: [] })
    expect(calls).toHaveLength(7)
  })

  it("to the time that it keeps ends there, with a warning", async () => {
    const api = narrowing((from, to) => [Math.max(from, NOW - 90 * DAY), to])
    const { items, warnings, error } = await run(api, between(BOTH))
    expect({ length: items.length, error }).toEqual({ length: 30 })
    expect(warnings).toEqual([expect.stringContaining("gives nothing for the range")])
  })

  it("is an error where there is no {{until}} to ask for the rest by", async () => {
    const { error } = await run(lastMonth, between(`${ORIGIN}/calls?from={{since}}`))
    expect(error?.message).toMatch(/narrower range.*\{\{until\}\}/)
  })

  it("is not read into a field that says where to go on", async () => {
    const data = orders.slice(0, 7).map(({ id, at }) => ({ id, updated_at: iso(at) }))
    const api = () => ({ data, since: data.at(-1)?.updated_at, has_more: false })
    const { items, error } = await run(api, between(`${ORIGIN}/calls?since={{since}}`))
    expect({ items, error }).toEqual({ items: data })
  })
})
