export const median = (values: ReadonlyArray<number>): number =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN

export const whole = (value: number): string => Math.round(value).toLocaleString("en-US")

/** Prints a Markdown table, as docs/benchmarks.md holds them. */
export const printTable = (
  title: string,
  head: ReadonlyArray<string>,
  rows: ReadonlyArray<ReadonlyArray<string>>
): void => {
  const lines = [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`)
  console.log(`\n## ${title}\n\n${lines.join("\n")}`)
}
