/** Rows that share an id across the edge of a page, and differ in little else. */
import { readFileSync } from "node:fs"
import { describe, expect, it } from "vitest"
import { type Api, makeStore, read, rows } from "./support.js"

/** Three pages along a cursor. `last` ends the second, and `first` starts the third. */
const acrossAnEdge =
  (last: object, first: object): Api =>
  (call) => {
    const pages = [rows(3), [{ id: 4 }, { id: 5 }, last], [first, { id: 7 }]]
    const at = Number(call.text("cursor")?.slice(1) ?? 0)
    return { data: pages[at], next_cursor: at < 2 ? `c${at + 1}` : null }
  }

const DEBIT = { id: 6, debit: 5 }
const CREDIT = { id: 6, credit: 5 }
const image = (side: string) => ({ id: 6, url: `${"a".repeat(30)}${side}${"z".repeat(30)}` })

it.each([
  ["a field's name", DEBIT, CREDIT],
  ["the middle of a long text", image("front"), image("cover")]
])("rows that differ in %s are both kept", async (_, last, first) => {
  const { items } = await read(acrossAnEdge(last, first))
  expect(items).toEqual([...rows(5), last, first, { id: 7 }])
})

describe("a checkpoint of release 756f6b0, whose hashes leave out the names of fields,", () => {
  const saved = () =>
    JSON.parse(readFileSync(new URL("fixtures/short-prints-v2.json", import.meta.url), "utf8"))

  it.each([
    ["loses no row that differs in one", CREDIT, [CREDIT, { id: 7 }]],
    ["repeats no row that comes again", DEBIT, [{ id: 7 }]]
  ])("%s", async (_, first, rest) => {
    const { items, error } = await makeStore(saved()).run(acrossAnEdge(DEBIT, first))
    expect({ items, error }).toEqual({ items: rest })
  })
})
