import { describe, expect, it } from "vitest"
import { csvWithAllColumns, csvWithColumns } from "../src/output/csv.js"
import type { Items } from "../src/output/format.js"

const csvOf = (...pages: Array<Items>) => {
  const spool = pages.map((page) => csvWithAllColumns.encode(page, 0))
  return [...(csvWithAllColumns.convert?.(() => spool) ?? [])].join("")
}

describe("columns", () => {
  it("are the union over all pages, with nested fields side by side", () => {
    const csv = csvOf([{ a: { x: 1 }, b: [1, 2] }], [{ c: true, a: { y: 2 } }])
    expect(csv).toBe('a.x,a.y,b,c\n1,,"[1,2]",\n,2,,true\n')
  })

  it("need no parent for an object that is sometimes null or empty", () => {
    expect(
      csvOf([
        { id: 1, a: null },
        { id: 2, a: {} },
        { id: 3, a: { x: 1 } }
      ])
    ).toBe("id,a.x\n1,\n2,\n3,1\n")
  })

  it("keep a field that is now a value and now an object", () => {
    expect(csvOf([{ a: "free" }, { a: { x: 1 } }])).toBe("a,a.x\nfree,\n,1\n")
  })

  it("keep a dotted key apart from a nested one", () => {
    expect(csvOf([{ "a.b": 1, a: { b: 2 }, "c.d": 3 }])).toBe("a\\.b,a.b,c.d\n1,2,3\n")
  })

  it("take no field from a prototype", () => {
    expect(csvOf([{ id: 1, constructor: "x" }, { id: 2 }])).toBe("id,constructor\n1,x\n2,\n")
  })

  it("give every item a row, whatever it is", () => {
    expect(csvOf(["a", null, [1]])).toBe('value\na\n""\n[1]\n')
    expect(csvOf([{}, {}])).toBe('value\n""\n""\n')
  })

  it("can be named, and one that no item has is reported", () => {
    const missing: Array<string> = []
    const format = csvWithColumns(["b.c", "tags.0", "b", "typo"], (names) => missing.push(...names))
    const csv = format.encode([{ b: { c: 1 } }], 0) + format.encode([{ tags: ["x"] }], 1)
    expect(csv + format.closing(2)).toBe('b.c,tags.0,b,typo\n1,,"{""c"":1}",\n,x,,\n')
    expect(missing).toEqual(["typo"])
  })
})

it.each([
  ["=1+1", "'=1+1"],
  ["+31 20", "'+31 20"],
  ["-2+3", "'-2+3"],
  ["@SUM(A1)", "'@SUM(A1)"],
  [" =1", "' =1"],
  ["\tx", "'\tx"],
  [-5.5, "-5.5"],
  ["-5.50", "-5.50"],
  [-(2n ** 63n), "-9223372036854775808"],
  ['say "hi", twice', '"say ""hi"", twice"'],
  ["a\rb", '"a\rb"']
])("writes the cell %o as %s", (value, cell) => {
  expect(csvOf([{ id: 1, value }])).toBe(`id,value\n1,${cell}\n`)
})

it("guards headings as it does cells", () => {
  expect(csvOf([{ "=cmd": 1 }])).toBe("'=cmd\n1\n")
})
