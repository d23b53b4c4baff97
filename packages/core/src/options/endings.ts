/** Endings that promise a format which we do not write. */

const BY_DUCKDB = (file: string, format: string): string =>
  `Write items.ndjson, and convert it: duckdb -c "copy (from 'items.ndjson') to '${file}' (format ${format})"`

const WAYS: ReadonlyArray<readonly [ending: RegExp, way: string]> = [
  [/\.parquet$/i, BY_DUCKDB("items.parquet", "parquet")],
  [/\.(xlsx?|ods|numbers)$/i, "Write a .csv file with `get`, which a spreadsheet opens"],
  [
    /\.d(uck)?db$/i,
    `Write items.ndjson, and convert it: duckdb items.duckdb "create table items as from 'items.ndjson'"`
  ],
  [/\.(gz|zip|zst|bz2|xz|br)$/i, "Write the plain file, and then compress it"],
  [/\.(avro|orc|arrow|feather|xml|ya?ml|tsv)$/i, "Write NDJSON or CSV with `get`, and convert that"]
]

/** For such a path: what is wrong, and the way to that format. */
export const unwrittenFormat = (path: string): string | undefined => {
  const [ending, way] = WAYS.find(([pattern]) => pattern.test(path)) ?? []
  return ending && `pagepace does not write ${ending.exec(path)?.[0]} files. ${way}.`
}
