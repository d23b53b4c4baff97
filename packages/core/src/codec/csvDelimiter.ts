/** Finds what separates the cells of CSV, by trying each of the usual characters on its first rows. */
import { Unreadable } from "./codec.js"
import { headerIn, isBlank, type Row } from "./csvLayout.js"

/** The cells of a text's rows, or of its first few. Blank rows are kept. */
export type Split = (delimiter: string | Array<string>, most?: number) => ReadonlyArray<Row>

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
