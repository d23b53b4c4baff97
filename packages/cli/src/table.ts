/** Rows as aligned text. The columns that `numbers` names are set to the right. */
export const aligned = (
  rows: ReadonlyArray<ReadonlyArray<string>>,
  numbers: ReadonlyArray<number>
): string => {
  const widthOf = (at: number): number => Math.max(...rows.map((row) => row[at]?.length ?? 0))
  const widths = (rows[0] ?? []).map((_, at) => widthOf(at))
  const padded = (cell: string, at: number): string =>
    numbers.includes(at) ? cell.padStart(widths[at] ?? 0) : cell.padEnd(widths[at] ?? 0)
  return rows.map((row) => `${row.map(padded).join("  ").trimEnd()}\n`).join("")
}
