/** What a CSV file does not say: which row is its header, and which rows are no data. */

export type Row = ReadonlyArray<string>

/** A row that has nothing in any cell. */
export const isBlank = (row: Row | undefined): boolean => !row?.some((cell) => /\S/.test(cell))

/** The cells up to the last that holds something. A spreadsheet pads a title with empty ones. */
const widthOf = (row: Row): number => row.findLastIndex((cell) => /\S/.test(cell)) + 1

const isNote = (row: Row | undefined): boolean => row?.[0]?.startsWith("# ") === true

const isNumber = (cell = ""): boolean => /^ ?-?\d[\d.,]*$/.test(cell)

/** Whether a row with gaps names groups of columns, above a row that names each column of the third. */
const namesGroups = ([upper = [], names = [], values = []]: ReadonlyArray<Row>): boolean =>
  upper.filter((cell) => cell === "").length >= Math.max(2, upper.length / 3) &&
  names.every((cell) => /\p{L}/u.test(cell)) &&
  values.some(isNumber)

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
  if (found >= 0) return namesGroups(rows.slice(found, found + 3)) ? found + 1 : found
  // A row is too wide, or there is one column. The error, or the column, starts below any title.
  const wide = top.findIndex((row) => widthOf(row) > 1)
  return wide > first && isBlank(top[wide - 1]) ? wide : first
}

/** Whether a row has nothing but a unit such as `kg` above some columns of numbers. */
const isUnits = (row: Row, next: Row = []): boolean =>
  row[0] === "" &&
  next[0] !== "" &&
  row.every((cell, at) => cell === "" || (/^\D{1,8}$/.test(cell) && isNumber(next[at])))

/** Whether a row calls itself a total, and has nothing but the sums of the rows above. */
const isTotal = ([label = "", ...cells]: Row, above: ReadonlyArray<Row>): boolean => {
  const toNumber = (cell = ""): number => Number(cell.replace(",", "."))
  const isSum = (cell: string, at: number): boolean =>
    Math.abs(above.reduce((sum, row) => sum + toNumber(row[at + 1]), 0) - toNumber(cell)) < 0.01
  return (
    /^(grand )?(totals?|sum):?$/i.test(label) &&
    cells.includes("") &&
    cells.every((cell, at) => cell === "" || isSum(cell, at))
  )
}

/** The rows of data below a header. Where a row might be data, it is. */
export const rowsBelow = (all: ReadonlyArray<Row>, header: number): ReadonlyArray<Row> => {
  const below = all.slice(header + 1)
  // A note at the foot has one cell, and is marked or set off by a blank row.
  const foot = all[header]?.length === 1 ? Infinity : below.findLastIndex((row) => row.length > 1)
  const gap = below.findIndex(
    (row, at) => at > foot && (isBlank(row) || /^(# |```)/.test(row[0] ?? ""))
  )
  const rows = below.slice(0, gap < 0 ? undefined : gap).filter((row) => !isBlank(row))
  const [first, second] = rows
  if (first && isUnits(first, second)) rows.shift()
  const last = rows.at(-1)
  return last && isTotal(last, rows.slice(0, -1)) ? rows.slice(0, -1) : rows
}
