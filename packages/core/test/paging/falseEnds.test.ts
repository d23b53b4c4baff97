/** Servers on which a job could take its own giving up, or a misleading count, for the end. */
import { describe, expect, it } from "vitest"
import {
  type Api,
  type Call,
  makeStore,
  ORIGIN,
  pageOf,
  read,
  refuse,
  rows,
  sliceOf,
  withHeaders
} from "./support.js"

describe("empty pages that link on", () => {
  /** Of 20 pages, those from 2 to 11 have only hidden rows. */
  const gapped =
    (beyond: (call: Call) => unknown, linksUpTo = 20): Api =>
    (call) => {
      const page = call.int("page", 1)
      if (page > linksUpTo) return beyond(call)
      const data = page > 1 && page < 12 ? [] : pageOf(rows(70), Math.max(1, page - 10), 7).items
      return { data, next: page < linksUpTo ? call.link({ page: page + 1 }) : null }
    }

  it.each([
    ["an empty page", () => ({ data: [], next: null })],
    ["a 404", () => refuse(404)]
  ])("are followed to the end, where %s lies beyond it", async (_, beyond) => {
    expect(await read(gapped(beyond))).toMatchObject({
      items: rows(70),
      warnings: [],
      verdict: { kind: "Complete" }
    })
  })

  it.each([
    ["the links go on for ever", gapped(() => [], Infinity)],
    ["a far page is refused", gapped(() => refuse(400))]
  ])("are no proof of the end where %s", async (_, api) => {
    const { verdict, warnings, calls } = await read(api)
    expect([verdict?.kind, warnings]).toEqual(["Unproven", [expect.stringContaining("10 empty")]])
    expect(calls.length).toBeLessThan(16)
  })

  it("leave no cause for doubt after a short page", async () => {
    const { items, warnings, verdict } = await read((call) => {
      const { items, page } = pageOf(rows(47), call.int("page", 1), 10)
      return { items, next: call.link({ page: page + 1 }) }
    })
    expect([items, warnings, verdict?.kind]).toEqual([rows(47), [], "Unproven"])
  })

  it("along a cursor are followed further by each resumed run", async () => {
    const api: Api = (call) => {
      const at = Number(call.text("cursor")?.slice(1) ?? 0)
      const data = at === 0 ? rows(3) : at === 1050 ? rows(6).slice(3) : []
      return { data, next_cursor: at < 1050 ? `c${at + 1}` : null }
    }
    const store = makeStore()
    expect((await store.run(api)).error?.message).toMatch(/1000 empty pages.*--resume/)
    expect(await store.run(api)).toMatchObject({ items: rows(6).slice(3), error: undefined })
  }, 60_000)
})

describe("a total that counts only its page", () => {
  const all = rows(237)
  const counted = (items: Array<unknown>) => ({ items, total: items.length })

  it.each([20, 15, 24])("does not end a list in pages of %i", async (size) => {
    const api: Api = (call) => counted(sliceOf(all, call.int("offset", 0), size).items)
    expect(await read(api)).toMatchObject({ items: all, verdict: { kind: "Complete" } })
  })

  it("does not outweigh a link", async () => {
    const api: Api = (call) => {
      const { items, end, more } = sliceOf(all, call.int("at", 0), 7)
      return { ...counted(items), next: more ? call.link({ at: end }) : null }
    }
    expect(await read(api)).toMatchObject({ items: all, verdict: { kind: "Complete" } })
  })

  let calls = 0
  const rotated = () => [...all, ...all].slice((++calls * 31) % 237).slice(0, 237)
  it.each<[string, Api]>([
    ["no usual name leads on", () => counted(rows(20))],
    ["the order changes", (call) => counted(sliceOf(rotated(), call.int("offset", 0), 20).items)],
    [
      "only two names together lead on",
      (call) => counted(sliceOf(all, call.text("page") && call.text("skip") ? 20 : 0, 20).items)
    ]
  ])("is no proof where %s", async (_, api) => {
    const { verdict } = await read(api)
    expect(verdict).toMatchObject({ kind: "Unproven", doubt: expect.any(String) })
  })

  it("is borne out by an empty page after it", async () => {
    const api: Api = (call) => counted(sliceOf(rows(20), call.int("offset", 0), 20).items)
    expect(await read(api)).toMatchObject({ warnings: [], verdict: { kind: "Complete" } })
  })
})

describe("a link that lacks the user's parameters", () => {
  const all = rows(47)
  const strict =
    (name: string, objection: unknown): Api =>
    (call) => {
      const { items, end, more, offset } = sliceOf(all, call.int("from", 0), 10)
      if (offset > 0 && call.text(name)) return objection
      return { items, next: more ? `${ORIGIN}/things?from=${end}` : null }
    }

  it.each([
    ["since", refuse(400)],
    ["since", refuse(403)],
    ["since", { error: "Unexpected parameter." }],
    ["api_key", refuse(403)]
  ])("is asked for as given where %s beside it is answered %j", async (name, objection) => {
    const request = `${ORIGIN}/things?${name}=2020&from=0`
    const { items, error, queries } = await read(strict(name, objection), { request })
    expect({ items, error }).toEqual({ items: all })
    expect(queries.filter((query) => query.includes(name))).toHaveLength(2)
  })

  it("keeps them where only a later page is refused", async () => {
    const api: Api = (call) =>
      call.int("from", 0) >= 30 && call.text("since") ? refuse(400) : strict("none", 0)(call)
    const { items, error } = await read(api, { request: `${ORIGIN}/things?since=2020&from=0` })
    expect({ items, error }).toMatchObject({ items: rows(30), error: { status: 400 } })
  })
})

it.each([
  [
    "x-ms-continuation-NextPartitionKey x-ms-continuation-NextRowKey",
    "NextPartitionKey NextRowKey"
  ],
  ["X-Next-Shard X-Next-Row-Id", "shard row_id"],
  ["X-Next-Start-Time X-Next-Start-Id", "nextStartTime nextStartId"],
  ["X-Cursor-Time X-Cursor-Id", "cursor_time cursor_id"]
])("a cursor in the headers %s goes back as %s", async (headers, parameters) => {
  const all = rows(47)
  const [outer = "", inner = ""] = headers.split(" ")
  const api: Api = (call) => {
    const [tens = 0, ones = 0] = parameters
      .split(" ")
      .map((name) => Number(call.text(name)?.slice(1) ?? 0))
    const { items, end, more } = sliceOf(all, tens * 10 + ones, 7)
    const parts = { [outer]: more && `p${Math.floor(end / 10)}`, [inner]: more && `r${end % 10}` }
    return withHeaders({ value: items }, parts)
  }
  expect(await read(api)).toMatchObject({ items: all, warnings: [], verdict: { kind: "Complete" } })
})
