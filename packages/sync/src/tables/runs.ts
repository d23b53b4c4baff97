/** The table `_pagepace_runs`: a row for each run, which has no `ended_at` until the run ends. */
import * as Effect from "effect/Effect"
import type { PagedResource } from "pagepace"
import { type Cell, type ColumnType, type Database, qualified } from "../database/database.js"
import type { TargetError } from "../errors.js"

export const RUNS = "_pagepace_runs"

/** What a run did, whether or not it succeeded. The counts are of the list's own table. */
export interface RunRecord {
  readonly name: string
  readonly ok: boolean
  /** `null` if the run failed before it had one. */
  readonly verdict: PagedResource.Verdict["kind"] | null
  readonly items: number
  readonly added: number
  readonly changed: number
  readonly unchanged: number
  readonly deleted: number
  readonly requests: number
  readonly rejections: number
  readonly seconds: number
  readonly warnings: ReadonlyArray<string>
  readonly error: string | null
  /** Whether a prune came to its end, even with nothing to delete. */
  readonly pruned: boolean
  readonly startedAt: Date
  readonly endedAt: Date
}

const COLUMNS: ReadonlyArray<readonly [column: string, keyof RunRecord, ColumnType]> = [
  ["name", "name", "text"],
  ["started_at", "startedAt", "timestamp"],
  ["ended_at", "endedAt", "timestamp"],
  ["ok", "ok", "boolean"],
  ["verdict", "verdict", "text"],
  ["items", "items", "integer"],
  ["added", "added", "integer"],
  ["changed", "changed", "integer"],
  ["unchanged", "unchanged", "integer"],
  ["deleted", "deleted", "integer"],
  ["pruned", "pruned", "boolean"],
  ["requests", "requests", "integer"],
  ["rejections", "rejections", "integer"],
  ["seconds", "seconds", "number"],
  ["warnings", "warnings", "json"],
  ["error", "error", "text"]
]

const NAMES = COLUMNS.map(([column]) => column)

/** The table's columns and key, for `create table`. */
export const runsDefinition = ({ dialect }: Database): string =>
  `${COLUMNS.map(([column, , type]) => `${column} ${dialect.types[type]}`).join(", ")},
  table_name text not null, run bigint not null, primary key (table_name, run)`

/** Adds the row of a run, or completes it. */
export const saveRun = (
  database: Database,
  table: string,
  run: number,
  record: Partial<RunRecord>
): Effect.Effect<unknown, TargetError> => {
  const { toCell, types, values } = database.dialect
  const cells = COLUMNS.map(([, field, type]): Cell => {
    const json = JSON.stringify(record[field] ?? null)
    return json === "null" ? null : toCell(json, types[type])
  })
  const [row, parameters] = values(
    [types.text, types.integer, ...COLUMNS.map(([, , type]) => types[type])],
    [[table, BigInt(run), ...cells]]
  )
  return database.query(
    `insert into ${qualified(database, RUNS)} (table_name, run, ${NAMES}) ${row}
    on conflict (table_name, run) do update set ${NAMES.map((name) => `${name} = excluded.${name}`)}`,
    parameters
  )
}

const READERS: Partial<Record<ColumnType, (cell: unknown) => unknown>> = {
  integer: Number,
  number: Number,
  boolean: Boolean,
  timestamp: (cell) => new Date(cell as string | Date),
  json: (cell) => (typeof cell === "string" ? JSON.parse(cell) : cell)
}

/** The table's latest run that has ended, and meets a condition. With a `name`, only its runs count. */
export const lastRun = (
  database: Database,
  table: string,
  condition: "ok" | "not ok" | "pruned",
  name?: string
): Effect.Effect<RunRecord | undefined, TargetError> =>
  Effect.map(
    database.query<ReadonlyArray<unknown>>(
      `select ${NAMES} from ${qualified(database, RUNS)}
      where table_name = $1 and ended_at is not null and ${condition}
      and name = coalesce($2, name) order by run desc limit 1`,
      [table, name ?? null]
    ),
    ([row]) =>
      row &&
      (Object.fromEntries(
        COLUMNS.map(([, field, type], at) => [field, READERS[type]?.(row[at]) ?? row[at]])
      ) as unknown as RunRecord)
  )

/** Changes the errors and warnings of the table's runs that have ended, and gives their number. */
export const rewriteMessages = (
  database: Database,
  table: string,
  rewrite: (message: string) => string
): Effect.Effect<number, TargetError> =>
  Effect.gen(function* () {
    const { toCell, types } = database.dialect
    const runs = qualified(database, RUNS)
    const rows = yield* database.query<[number | string, string | null, string]>(
      `select run, error, cast(warnings as text) from ${runs} where table_name = $1 and ended_at is not null`,
      [table]
    )
    for (const [run, error, json] of rows) {
      const warnings: Array<string> = JSON.parse(json)
      if ([error ?? "", ...warnings].every((message) => rewrite(message) === message)) continue
      yield* database.query(
        `update ${runs} set error = $1, warnings = $2 where table_name = $3 and run = ${run}`,
        [error && rewrite(error), toCell(JSON.stringify(warnings.map(rewrite)), types.json), table]
      )
    }
    return rows.length
  })
