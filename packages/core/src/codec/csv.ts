/** CSV and TSV as an array of objects, named by the header. Every value is text, as it was sent. */
import type { parse } from "csv-parse/sync"
import { CutOff, type Decoded, Unreadable } from "./codec.js"
import { delimiterOf, type Split } from "./csvDelimiter.js"
import { headerIn, type Row, rowsBelow } from "./csvLayout.js"

type Parse = typeof parse

/** The parser's build for browsers brings a `Buffer` of its own, which is slower than Node's. */
export const loadParser = async (): Promise<Parse> =>
  typeof Buffer === "undefined"
    ? ((await import("csv-parse/browser/esm/sync")).parse as Parse)
    : (await import("csv-parse/sync")).parse

/** What a list's first page has shown. */
export interface Layout {
  readonly delimiter: string
  readonly names: ReadonlyArray<string>
}

/** What is known of a text before it is read. */
export interface Known {
  /** The user's. */
  readonly delimiter: string | undefined
  readonly contentType: string | undefined
  /** Whether anything but the text itself says that it is CSV. */
  readonly isCsv: boolean
  readonly earlier: Layout | undefined
}

const splitter =
  (parse: Parse, text: string): Split =>
  (delimiter, most) => {
    const rows: Array<Row> = []
    try {
      parse(most === undefined ? text : text.slice(0, 200_000), {
        delimiter,
        record_delimiter: ["\r\n", "\n", "\r"],
        relax_column_count: true,
        relax_quotes: true,
        to: most ?? -1,
        on_record: (row: Array<string>) => void rows.push(row)
      })
    } catch {
      // With its checks relaxed, the parser refuses only a quote that is never closed.
      if (most === undefined) throw new CutOff()
    }
    return rows
  }

/** A column with no name gets its number, and a name that is taken gets a suffix. */
const namesIn = (header: Row): Array<string> => {
  const given = header.map((cell, at) => cell.trim() || `column_${at + 1}`)
  const taken = new Set(given)
  const counts = new Map<string, number>()
  return given.map((name) => {
    let count = (counts.get(name) ?? 0) + 1
    while (count > 1 && taken.has(`${name}_${count}`)) count++
    counts.set(name, count)
    return count > 1 ? `${name}_${count}` : name
  })
}

/** A message in plain words would pass for a header, and so for a page with no rows. */
const isSentence = (header: Row): boolean =>
  header.some((cell) => /^ |[.!]$|^[{[]"|":/.test(cell)) ||
  (header.length === 1 && /\s/.test(header[0] ?? ""))

/** Gives `undefined` for a text that is no table. */
export const decodeCsv = (
  parse: Parse,
  body: string,
  { earlier, isCsv, ...known }: Known,
  quote: (text: string) => string
): (Decoded & { readonly layout?: Layout }) | undefined => {
  const [hint = "", named] = /^"?sep=(.)"?(?:\r\n?|\n)/i.exec(body) ?? []
  const split = splitter(parse, body.slice(hint.length))
  const likely =
    earlier?.delimiter ?? (/tsv|tab-/i.test(known.contentType ?? "") ? "\t" : undefined)
  const found = known.delimiter ?? named ?? delimiterOf(split, likely)
  if (found === undefined && !isCsv) return undefined
  const delimiter = found ?? likely ?? ","
  // Where the header has a space after every delimiter, that is part of the delimiter.
  const sample = split(delimiter, 20)
  const [, ...later] = sample[headerIn(sample)] ?? []
  const isSpaced = isCsv && later.length > 0 && later.every((cell) => cell.startsWith(" "))
  const all = split(isSpaced ? [`${delimiter} `, delimiter] : delimiter)
  const at = headerIn(all)
  const header = all[at]
  if (header === undefined) return { text: "[]" }
  const rows = rowsBelow(all, at)
  const names = namesIn(header)
  const isAsBefore = earlier?.names.some((name) => names.includes(name))
  const isTable = isCsv || rows.some((row) => row.length === header.length)
  if (!isAsBefore && (rows.length === 0 ? isSentence(header) : !isTable)) return undefined
  if (earlier && !isAsBefore) {
    throw new Unreadable(
      `does not start with the header that the first page had, but with: ${quote(header.join(delimiter))}.`
    )
  }

  const last = rows.at(-1)
  const isShort = (row: Row): boolean => row.length < header.length
  if (last && last === all.at(-1) && !/[\r\n]$/.test(body) && rows.find(isShort) === last) {
    throw new CutOff()
  }
  // Some programs end every row with the delimiter.
  const areAllEnded = rows.every((row) => row.length === header.length + 1 && row.at(-1) === "")
  const wide = areAllEnded ? undefined : rows.find((row) => row.length > header.length)
  if (wide) {
    throw new Unreadable(
      `has ${wide.length} cells in row ${all.indexOf(wide) + 1}, but ${header.length} in its header: ${quote(wide.join(delimiter))}. A cell that holds ${JSON.stringify(delimiter)} must be quoted. If another character separates the cells, name it with --delimiter.`
    )
  }

  const keys = names.map((name) => `${JSON.stringify(name)}:`)
  const toJson = (row: Row): string => {
    const fields: Array<string> = []
    for (const [column, key] of keys.entries()) {
      const cell = row[column] ?? ""
      if (cell !== "" || header[column] !== "") fields.push(key + JSON.stringify(cell))
    }
    return `{${fields.join(",")}}`
  }
  return { text: `[${rows.map(toJson).join(",")}]`, layout: { delimiter, names } }
}
