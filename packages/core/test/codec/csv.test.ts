import { describe, expect, it } from "vitest"
import { idsAt, read, readOne, upTo, utf16 } from "./support.js"

const CLEAN = 'id,title,price\n007,"Köln, live",12.50\n8,"A ""B""\nside",\n'
const ITEMS = [
  { id: "007", title: "Köln, live", price: "12.50" },
  { id: "8", title: 'A "B"\nside', price: "" }
]
const by = (delimiter) =>
  `id#title#price\n007#Köln, live#12.50\n8#"A ""B""\nside"#\n`.replaceAll("#", delimiter)

describe("the same rows come from CSV with", () => {
  it.each<[string, string | Uint8Array, string?]>([
    ["nothing odd", CLEAN],
    ["a byte-order mark", `\ufeff${CLEAN}`],
    ["CRLF", CLEAN.replace(/(price|50|,)\n/g, "$1\r\n")],
    ["CR", CLEAN.replace(/(price|50|,)\n/g, "$1\r")],
    ["no last line break", CLEAN.trimEnd()],
    ["semicolons", by(";")],
    ["tabs", by("\t")],
    ["bars", by("|")],
    ["a line that names the delimiter", `sep=;\n${by(";")}`],
    ["a title", `Stock list\n${CLEAN}`],
    ["a padded title", `Stock list,,\n,,\n${CLEAN}`],
    ["a title with a comma, and semicolons", `Stock, March\n${by(";")}`],
    ["notes above a blank row", `Stock\nMade on,2026-03-01\n\n${CLEAN}`],
    ["comments", `# Stock, all of it, by id, oldest first\n# Second line\n${CLEAN}`],
    ["blank rows", `\n\n${CLEAN.replace("50\n", "50\n\n,,\n")}\n\n`],
    ["a delimiter at the end of each line", CLEAN.replace(/(price|50|,)\n/g, "$1,\n")],
    ["empty cells left off", CLEAN.replace('side",', 'side"')],
    ["spaces in the header", CLEAN.replace("id,title,price", "id, title, price ")],
    [
      "a space after each comma",
      'id, title, price\n007, "Köln, live", 12.50\n8, "A ""B""\nside",\n'
    ],
    ["names of groups above the header", `Record,,Sale,\n${CLEAN}`],
    ["a row of units", CLEAN.replace("price\n", "price\n,,EUR\n")],
    ["a row of totals", `${CLEAN}Total,,12.50\n`],
    ["a note at the foot", `${CLEAN}\nMade on Monday`],
    ["UTF-16", utf16(CLEAN)],
    ["UTF-16, big end first", utf16(CLEAN, "be")],
    ["Latin-1", Buffer.from(CLEAN, "latin1"), "text/csv; charset=iso-8859-1"],
    ["no type", CLEAN, ""],
    ["the type of JSON", CLEAN, "application/json"],
    ["the type of HTML", CLEAN, "text/html"]
  ])("%s", async (_name, body, type = "text/csv") => {
    const { items, error } = await readOne(body, type)
    expect([items, error]).toEqual([ITEMS, undefined])
  })
})

it.each([
  ["names that repeat", "a,a,a_2,\n1,2,3,4\n", '{"a":"1","a_3":"2","a_2":"3","column_4":"4"}'],
  ["columns named by numbers", "name,2021,2020\nx,1,2\n", '{"name":"x","2021":"1","2020":"2"}'],
  ["a total that is no sum", "a,b,c\nTotal,,5\n", '{"a":"Total","b":"","c":"5"}'],
  ["a row of one cell", "a,b\n7\n", '{"a":"7","b":""}'],
  ["one column", "id\n7\n", '{"id":"7"}'],
  ["decimal commas", "id;price\n1;12,50\n", '{"id":"1","price":"12,50"}'],
  ["a quote within a cell", 'id,size\n1,12" single\n', '{"id":"1","size":"12\\" single"}'],
  ["a header marked as a comment", "# id,size\n1,2\n", '{"# id":"1","size":"2"}'],
  ["names in brackets", "[id],[size]\n1,2\n", '{"[id]":"1","[size]":"2"}'],
  ["JSON under its label", '[{"id":1.50}]', '{"id":1.50}']
])("reads %s", async (_name, body, text) => {
  expect((await readOne(body, "text/csv")).texts).toEqual([text])
})

it.each([
  ["a row that is too wide", "id,title\n1,a\n2,b,c\n", /3 cells in row 3, but 2 in its header/],
  ["rows that are all too wide", "id,title\n1,a,b\n2,b,c\n", /3 cells in row 2/],
  ["a wide row under a title", "Stock\n\nid,title\n1,a\n2,b,c\n", /3 cells in row 5/],
  ["a comma in the only column", "name\nDavis, Miles\nBjörk\n", /2 cells in row 2/],
  ["two delimiters that fit", "name;price, net\na;12,50\n", /"," or ";".*--delimiter/],
  ["a message", "Try again later", /is not CSV: Try again later/],
  ["a web page", "<html><title>Sign in</title></html>", /HTML page titled "Sign in"/],
  ["an error in JSON", '{"error":"No such key"}', /No such key/]
])("refuses %s", async (_name, body, message) => {
  const { items, error } = await readOne(body, "text/csv")
  expect([items, error?.message]).toEqual([[], expect.stringMatching(message)])
})

it("takes the user's delimiter, and refuses one that cannot be", async () => {
  const { items } = await readOne("name;price, net\na;12,50\n", "text/plain", { delimiter: ";" })
  expect(items).toEqual([{ name: "a", "price, net": "12,50" }])
  const { error, urls } = await readOne("", "text/csv", { delimiter: '"' })
  expect([error?._tag, urls]).toEqual(["ConfigurationError", []])
})

it("does not take plain words for a table", async () => {
  const { error } = await readOne("Sorry, we are down.", "text/plain")
  expect(error?.message).toMatch(/not valid JSON: Sorry, we are down/)
})

const page = (ids) => `id,title\n${ids.map((id) => `${id},Side ${id}\n`).join("")}`

it.each(["text/csv", "text/plain"])(
  "finds the offset of %s that does not show it",
  async (type) => {
    const { items, verdict } = await read((query) => ({ body: page(idsAt(query, 40)), type }))
    expect([items.map(({ id }) => id), verdict?.kind]).toEqual([upTo(40), "Complete"])
  }
)

it("refuses later pages that have no header, as each would lose a row", async () => {
  const { items, error } = await read((query) => ({
    body: page(idsAt(query, 20)).slice(query.has("offset") ? 9 : 0),
    headers: query.has("offset") ? {} : { link: '<?offset=10>; rel="next"' }
  }))
  expect([items.length, error?.message]).toEqual([10, expect.stringMatching(/the header that/)])
})

it.each([
  ["within quotes", 'id,title\n1,"Side'],
  ["within a row", "id,title\n1,Side 1\n2"],
  ["within a character", Buffer.from("id,title\n1,ö").subarray(0, -1)]
])("asks again for a page that is cut off %s", async (_name, cut) => {
  const bodies = [cut, page(upTo(3))]
  const { items } = await read(() => ({ body: bodies.shift() ?? page(upTo(3)), type: "text/csv" }))
  expect(items.map(({ id }) => id)).toEqual(upTo(3))
})
