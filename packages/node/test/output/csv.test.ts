import { describe, expect, it } from "vitest"
import { csvWithAllColumns, csvWithColumns } from "../../src/output/csv.js"

const textsOf = (items) => items.map((item) => JSON.stringify(item))

const csvOfTexts = (...pages) => {
  const spool = pages.map((page) => csvWithAllColumns.encode(page, 0))
  return [...csvWithAllColumns.convert(() => spool)].join("")
}

const csvOf = (...pages) => csvOfTexts(...pages.map(textsOf))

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

  it("can be named as the full CSV heads them", () => {
    const items = [{ "a.b": 1, "@odata.id": 5, "x[0]": 6 }, { a: { b: 2, "c.d": 3 } }]
    const full = csvOf(items)
    const headings = full.slice(0, full.indexOf("\n")).split(",")
    expect(csvWithColumns(headings).encode(textsOf(items), 0)).toBe(full)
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
    const format = csvWithColumns(["b.c", "tags.0", "b", "typo"])
    const csv = format.encode(['{"b":{"c":1}}'], 0) + format.encode(['{"tags":["x"]}'], 1)
    expect(csv + format.closing(2)).toBe('b.c,tags.0,b,typo\n1,,"{""c"":1}",\n,x,,\n')
    expect(format.warning()).toMatch(/^No item has typo\./)
  })

  it("can name a key with a dot, and a list's length", () => {
    const format = csvWithColumns(["@odata.id", "a.b.c", "tags.length"])
    const item = '{"@odata.id":1,"a":{},"a.b":{"c":2.0},"tags":[5,5,5]}'
    expect(format.encode([item], 1)).toBe("1,2.0,3\n")
  })

  it("come in the order sent, and hold each number's own digits", () => {
    const item = '{"2024":20.50,"2023":2e999,"id":-9223372036854775808,"list":[1.0]}'
    expect(csvOfTexts([item])).toBe("2024,2023,id,list\n20.50,2e999,-9223372036854775808,[1.0]\n")
  })

  it("that items do not share are written a few rows at a time", () => {
    const items = Array.from({ length: 700 }, (_, index) => `{"f${index}":1}`)
    const pieces = [...csvWithAllColumns.convert(() => [csvWithAllColumns.encode(items, 0)])]
    const rows = pieces.join("").split("\n").slice(1, -1)
    expect(rows.map((row) => row.indexOf("1"))).toEqual(items.map((_, index) => index))
    expect(Math.max(...pieces.map((piece) => piece.length))).toBeLessThan(110_000)
  })

  it("may be very many", () => {
    const names = Array.from({ length: 100_000 }, (_, index) => `f${index}`)
    const nested = [{ a: Object.fromEntries(names.map((name) => [name, 0])) }]
    const columns = names.map((name) => `a.${name}`)
    const expected = `${columns}\n${names.map(() => 0)}\n`
    expect(csvOf(nested) === expected).toBe(true)
    expect(csvWithColumns(columns).encode(textsOf(nested), 0) === expected).toBe(true)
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
  ['say "hi", twice', '"say ""hi"", twice"'],
  ["a\rb", '"a\rb"']
])("writes the cell %o as %s", (value, cell) => {
  expect(csvOf([{ id: 1, value }])).toBe(`id,value\n1,${cell}\n`)
})

it("guards headings as it does cells", () => {
  expect(csvOf([{ "=cmd": 1 }])).toBe("'=cmd\n1\n")
})
