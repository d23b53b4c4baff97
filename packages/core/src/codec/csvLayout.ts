/** What a CSV file does not say: what separates its cells, and which row is its header. */
import { Unreadable } from "./codec.js"

export type Row = ReadonlyArray<string>

/** The cells of a text's rows, or of its first few. Blank rows are kept. */
export type Split = (delimiter: string, most?: number) => ReadonlyArray<Row>

/** A row that has nothing in any cell. */
export const isBlank = (row: Row | undefined): boolean => !row?.some((cell) => /\S/.test(cell))

/** The cells up to the last that holds something. A spreadsheet pads a title with empty ones. */
const widthOf = (row: Row): number => row.findLastIndex((cell) => /\S/.test(cell)) + 1

const isNote = (row: Row | undefined): boolean => row?.[0]?.startsWith("# ") === true

/** No header lies further down. */
const MOST_ABOVE = 20

/**
 * The index of the header. A row above it is a title or a note: it is a comment, fills one cell, or
 * is narrower than the header and set off from it by a blank row. Any other narrow row may be a
 * header whose rows have too many cells, so it is taken for that.
 */
export const headerIn = (rows: ReadonlyArray<Row>): number => {
  const top = rows.slice(0, MOST_ABOVE)
  const first = top.findIndex((row) => !isBlank(row))
  const found = top.findIndex((header, at) => {
    const width = widthOf(header)
    const gap = top.slice(0, at).findLastIndex(isBlank)
    const isAbove = (row: Row, index: number): boolean =>
      isNote(row) || widthOf(row) < (index < gap ? width : 2)
    const below = rows.slice(at + 1, at + MOST_ABOVE).filter((row) => !isBlank(row))
    const fits = below.every((row) => widthOf(row) <= header.length)
    const isData = at > first && (/^[\d\s.-]+$/.test(header[0] ?? "") || /^ /.test(header[1] ?? ""))
    // Some programs mark the header itself as a comment.
    const isComment =
      isNote(header) && (isNote(below[0]) || (below[0] ?? header).length !== header.length)
    return width > 1 && fits && !isData && !isComment && top.slice(0, at).every(isAbove)
  })
  if (found >= 0) return found
  // A row is too wide, or there is one column. The error, or the column, starts below any title.
  const wide = top.findIndex((row) => widthOf(row) > 1)
  return wide > first && isBlank(top[wide - 1]) ? wide : first
}

const DELIMITERS = [",", ";", "\t", "|"]
const SAMPLE_ROWS = 100

/** How well a delimiter fits, to be compared from the left. Nothing, if it leaves the header whole. */
const fitOf = (rows: ReadonlyArray<Row>): ReadonlyArray<number> | undefined => {
  const at = headerIn(rows)
  const width = rows[at]?.length ?? 0
  if (width < 2) return undefined
  const below = rows.slice(at + 1).filter((row) => !isBlank(row))
  const share = (holds: (row: Row) => boolean): number =>
    below.length === 0 ? 1 : below.filter(holds).length / below.length
  const splitsRows = below[0]?.length !== 1 && share((row) => row.length > 1) > 0.5
  // A wrong delimiter leaves the true header whole, so that it looks like a title.
  const isBelowTitle = rows.slice(0, at).filter((row) => !isBlank(row)).length
  const hasRows = below.length > 0
  return [+splitsRows, +hasRows, -isBelowTitle, share((row) => row.length === width)]
}

const compare = (a: ReadonlyArray<number>, b: ReadonlyArray<number>): number =>
  a.map((value, at) => (b[at] ?? 0) - value).find((difference) => difference !== 0) ?? 0

/** The delimiter that fits best, or `undefined` for one column. `likely` settles a tie. */
export const delimiterOf = (split: Split, likely: string | undefined): string | undefined => {
  const ranked = DELIMITERS.flatMap((delimiter) => {
    const fit = fitOf(split(delimiter, SAMPLE_ROWS))
    return fit ? { delimiter, fit } : []
  }).sort((a, b) => compare(a.fit, b.fit))
  const tied = ranked
    .filter(({ fit }) => compare(fit, ranked[0]?.fit ?? []) === 0)
    .map(({ delimiter }) => delimiter)
  if (likely !== undefined && tied.includes(likely)) return likely
  if (tied.length < 2) return tied[0]
  const names = tied.map((delimiter) => JSON.stringify(delimiter)).join(" or ")
  throw new Unreadable(
    `is CSV whose cells may be separated by ${names}. Say which with --delimiter.`
  )
}
