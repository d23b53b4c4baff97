// What counts as a child's items, and what does not.
import { Children, PagedResource } from "pagepace"
import { describe, expect, it } from "vitest"
import { ORIGIN, rows } from "../paging/support.js"
import { run } from "./support.js"

const ORDERS = PagedResource.make({ request: `${ORIGIN}/orders` })

/** Order N is answered with the Nth reply. */
const shop = (replies) => (call) => {
  const id = Number(call.url.pathname.split("/")[2])
  return id ? replies[id - 1] : { data: rows(replies.length), has_more: false }
}

const notesIn = async (replies, options = {}) => {
  const notes = PagedResource.make({ request: "/orders/{{item:id}}", ...options })
  const { items, error } = await run(shop(replies), Children.each(ORDERS, "notes", notes))
  return error?.message ?? items.map(({ notes }) => notes?.map(({ id }) => id))
}

const [NOTE, TAG] = [{ id: 7 }, { id: 900 }]
const order = (lists) => ({ order: { id: 1, ...lists } })

describe("a child's list", () => {
  it.each([
    [
      "is empty beside another",
      [order({ tags: [TAG], notes: [] }), order({ tags: [TAG], notes: [NOTE] })]
    ],
    [
      "is null beside another",
      [order({ tags: [TAG], notes: null }), order({ tags: [TAG], notes: [NOTE] })]
    ],
    [
      "is null",
      [
        { success: true, data: null },
        { success: true, data: [NOTE] }
      ]
    ],
    ["is left out", [{ success: true }, { success: true, data: [NOTE] }]],
    ["is left out of its parent", [order({}), order({ notes: [NOTE] })]],
    [
      "is empty in a bare parent",
      [
        { id: 1, notes: [] },
        { id: 2, notes: [NOTE] }
      ]
    ]
  ])("has no items where it %s, in either order", async (_, replies) => {
    expect(await notesIn(replies)).toEqual([[], [7]])
    expect(await notesIn(replies.toReversed())).toEqual([[7], []])
  })

  it("is empty where the path that was given is left out", async () => {
    const replies = [order({ tags: [TAG] }), order({ tags: [TAG], log: [NOTE] })]
    expect(await notesIn(replies, { items: "order.log" })).toEqual([[], [7]])
    expect(await notesIn(replies, { items: "order.lgo" })).toMatch(/no list at order.lgo/)
  })

  it("may be one object, where others are arrays", async () => {
    expect(await notesIn([{ notes: [NOTE, TAG] }, { notes: NOTE }])).toEqual([[7, 900], [7]])
  })

  it.each([
    ["among unnamed lists", [order({ tags: [TAG], log: [] })]],
    ["from one parent to the next", [order({ tags: [TAG] }), order({ log: [NOTE] })]]
  ])("is not guessed %s", async (_, replies) => {
    expect(await notesIn(replies)).toContain("--items notes=PATH")
  })
})

describe("a child's object", () => {
  const resource = Children.one(ORDERS, "detail", { request: "/orders/{{item:id}}" })

  it.each([
    { success: false, errors: [{ code: "E41" }] },
    { ok: false, error: "not_authed", needed: "read" },
    { error: { message: "No" }, request_id: "r1" },
    { status: "error", message: "No" },
    { data: { order: null }, errors: [{ message: "No" }] },
    { jsonrpc: "2.0", id: 1, error: { code: -32600 } }
  ])("is not the error %j", async (reply) => {
    expect((await run(shop([reply]), resource)).error?._tag).toBe("ErrorBodyError")
  })

  it.each([
    { id: 4, success: false, error: "Mailbox full" },
    { status: "failed", reason: "Card declined" },
    { job: "export", error: "Disk full" },
    { message: "Leave it at the door" },
    { name: "Ada", errors: [] }
  ])("is the record %j", async (reply) => {
    expect((await run(shop([reply]), resource)).items).toEqual([{ id: 1, detail: reply }])
  })
})

describe("a list of one", () => {
  it.each([
    ["in an envelope", (some) => ({ total_count: 21, people: some })],
    ["as the body", (some) => some]
  ])("is read where the last page is an object %s", async (_, wrap) => {
    const api = (call) => {
      const some = rows(21).slice(call.int("page", 1) * 10 - 10, call.int("page", 1) * 10)
      return wrap(some.length === 1 ? some[0] : some)
    }
    const { texts, error } = await run(
      api,
      PagedResource.make({ request: `${ORIGIN}/people?page=1` })
    )
    expect({ texts, error }).toEqual({ texts: rows(21).map((row) => JSON.stringify(row)) })
  })
})

describe("a list inside an item", () => {
  const warningsOn = async (fields, resource = ORDERS) => {
    const data = rows(3).map(({ id }) => ({ id, ...fields }))
    return (await run(() => ({ data, has_more: false }), resource)).warnings
  }

  it.each([
    { lines: { data: [NOTE], has_more: true } },
    { lines: { nodes: [NOTE], pageInfo: { hasNextPage: true } } },
    { lines: { data: [NOTE], paging: { next: "https://api.example.com/more" } } },
    { fields: { lines: { values: [NOTE], total: 30 } } },
    { lines: [NOTE], "lines@odata.nextLink": "/more" }
  ])("gets one warning if it goes on: %j", async (fields) => {
    expect(await warningsOn(fields)).toEqual([expect.stringMatching(/lines.*--each/)])
  })

  it.each([
    { lines: { data: [NOTE], has_more: false, next: null, total_count: 1 } },
    { lines: [NOTE], total: 250 },
    { price: { taxes: [NOTE], total: 250 } }
  ])("gets none if it is whole: %j", async (fields) => {
    expect(await warningsOn(fields)).toEqual([])
  })

  it("gets none once a child fetches it", async () => {
    const lines = PagedResource.make({ request: "/orders/{{item:id}}/lines" })
    const fields = { lines: { data: [NOTE], has_more: true } }
    expect(await warningsOn(fields, Children.each(ORDERS, "all", lines))).toEqual([])
  })
})
