import { expect, it } from "vitest"
import { idsAt, read, readOne, upTo, utf16 } from "./support.js"

const LINES = ['{"id":1,"price":20.50}', '{"id":90071992547409931,"tags":["ö"]}']
const NDJSON = "application/x-ndjson"

it.each<[string, string | Uint8Array, string?]>([
  ["nothing odd", `${LINES.join("\n")}\n`],
  ["a byte-order mark, CRLF and blank lines", `\ufeff\r\n${LINES.join("\r\n\r\n")}`],
  ["UTF-16 and no type", utf16(LINES.join("\n")), ""],
  ["the type of JSON", LINES.join("\n"), "application/json"],
  ["record separators", LINES.map((line) => `\x1e${line}\n`).join(""), "application/json-seq"],
  ["one array in place of lines", `[${LINES}]`]
])("keeps each line as it is written, with %s", async (_name, body, type = NDJSON) => {
  expect((await readOne(body, type)).texts).toEqual(LINES)
})

const lines = (ids) => ids.map((id) => `{"id":"${id}","parts":[{"id":0}]}\n`).join("")

it.each([
  [21, NDJSON],
  [21, "text/plain"],
  [30, NDJSON],
  [30, "text/plain"]
])("reads %i lines of %s, whose last page has one or none", async (total, type) => {
  const { items, verdict } = await read((query) => ({ body: lines(idsAt(query, total)), type }))
  expect([items.map(({ id }) => id), verdict?.kind]).toEqual([upTo(total), "Complete"])
})

it.each([
  ["a bad line", `${LINES[0]}\n\nWarning: disk full\n${LINES[1]}`, /line 3 .*Warning: disk full/],
  ["an error in place of the lines", '{"error":"No such key"}\n', /No such key/],
  ["a last line that never ends", `${LINES[0]}\n{"id":`, /cut short/]
])("refuses %s", async (_name, body, message) => {
  const { items, error } = await readOne(body, NDJSON)
  expect([items, error?.message]).toEqual([[], expect.stringMatching(message)])
})

it("reads one line as one item, or as JSON, as `input` says", async () => {
  const line = '{"rows":[{"id":1},{"id":2}]}\n'
  expect((await readOne(line, "application/json", { input: "ndjson" })).items).toHaveLength(1)
  expect((await readOne(line, NDJSON, { input: "json" })).items).toHaveLength(2)
})
