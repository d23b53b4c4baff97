/** Random rows, written in each format and with each quirk, come back as they were. */
import { stringify } from "csv-stringify/sync"
import { expect, it } from "vitest"
import { read, utf16 } from "./support.js"

const PIECES = [..."ab07 ,;|\t\"'<>&#{}[]\\/=öé日😀", "\n", "\r\n", "]]>", "&amp;", "null", "1e3"]
const NAMES = ["title", "price", "next", "total", "link", "error", "größe", "body", "__proto__"]

const randomOf = (seed: number) => {
  let state = seed
  const below = (count: number) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0
    return Math.floor((state / 2 ** 32) * count)
  }
  return { below, pick: <A>(all: ReadonlyArray<A>) => all[below(all.length)] as A }
}

const asReferences = (text) => text.replace(/[<>&"\r\n\t]/g, (char) => `&#${char.charCodeAt(0)};`)
const asCdata = (text) =>
  text.includes("\r")
    ? asReferences(text)
    : `<![CDATA[${text.replaceAll("]]>", "]]]]><![CDATA[>")}]]>`

/** Each draws its quirks once, and then writes pages. */
const WRITERS = {
  csv: ({ pick }, columns) => {
    const delimiter = pick([",", ";", "\t", "|"])
    const end = pick(["\n", "\r\n"])
    const options = {
      columns,
      header: true,
      delimiter,
      record_delimiter: end,
      quoted: pick([true, false])
    }
    const title = pick(["", "", `Stock${end}`, `Stock list${end}${end}`])
    const cells = (row) => columns.map((name) => row[name])
    return (rows) => title + stringify(rows.map(cells), { ...options, quoted_match: /[\r\n]/ })
  },
  ndjson: ({ pick }) => {
    const end = pick(["\n", "\r\n", "\n\n"])
    return (rows) => rows.map((row) => JSON.stringify(row) + end).join("")
  },
  xml: ({ pick }) => {
    const [write, gap] = [pick([asReferences, asCdata]), pick(["", "\n  "])]
    const field = ([name, value]) => `${gap}<${name}>${write(value)}</${name}>`
    const record = (row) => `${gap}<album>${Object.entries(row).map(field).join("")}${gap}</album>`
    return (rows) => `<stock>${rows.map(record).join("")}</stock>`
  }
}

it.each(Object.keys(WRITERS))("rows written as %s are read back", async (format) => {
  for (let seed = 1; seed <= 60; seed++) {
    const random = randomOf(seed * 7919)
    const { below, pick } = random
    const columns = ["id", ...new Set(Array.from({ length: 1 + below(5) }, () => pick(NAMES)))]
    // In XML, a value of nothing but a line break is taken for layout.
    const text = () =>
      Array.from({ length: below(6) }, () => pick(PIECES))
        .join("")
        .replace(/^\s*\n\s*$/, "")
    const rows = Array.from({ length: 2 + below(25) }, (_, at) =>
      Object.fromEntries(columns.map((name) => [name, name === "id" ? `00${at}` : text()]))
    )
    const write = WRITERS[format](random, columns)
    const encode = pick([(page) => page, (page) => `\ufeff${page}`, utf16])
    const size = 2 + below(9)
    const type = pick([`application/${format}`, "text/plain", undefined])

    const { items, texts, error } = await read((query) => {
      const end = Number(query.get("to")?.slice(1) ?? size)
      const link = end < rows.length ? `<?to=r${end + size}>; rel="next"` : '<?>; rel="first"'
      return { body: encode(write(rows.slice(end - size, end))), type, headers: { link } }
    })
    const expected = rows.map((row) => JSON.stringify(row))
    expect([seed, error?.message, texts]).toEqual([seed, undefined, expected])
    expect(items.map((item) => JSON.stringify(item))).toEqual(expected)
  }
})
