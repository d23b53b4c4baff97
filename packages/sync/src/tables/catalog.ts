/**
 * The table `_pagepace`: a row for each request that fills a table, with its mark.
 * A request is known only by a hash, which leaves its credentials out.
 */
import * as Effect from "effect/Effect"
import { type Database, qualified } from "../database/database.js"
import { SyncError, type TargetError } from "../errors.js"
import { selectLatest } from "./claims.js"
import { VERSION } from "./format.js"
import { type Place, takenBy } from "./table.js"

/** A request's row. */
export interface Entry extends Place {
  readonly request: string
}

const catalogOf = (database: Database): string => qualified(database, "_pagepace")

type Failure = TargetError | SyncError

/** For a table that was emptied or dropped: its marks no longer hold, and no request fills it. */
export const forget = ({ database, table }: Entry): Effect.Effect<unknown, TargetError> =>
  database.query(
    `update ${catalogOf(database)} set mark = null, key_paths = null, lessons = null, place = null,
    resets = coalesce(resets, 0) + 1 where table_name = $1`,
    [table]
  )

/** Reads everything again in the next run of each request, though the rows stay. */
export const forgetMarks = ({ database, table }: Place): Effect.Effect<unknown, TargetError> =>
  database.query(
    `update ${catalogOf(database)} set mark = null, lessons = null, place = null where table_name = $1`,
    [table]
  )

/** Puts the request's mark back to this, and forgets the place that it had reached beyond. */
export const holdMark = (
  { database, table, request }: Entry,
  ms: number | undefined
): Effect.Effect<unknown, TargetError> =>
  database.query(
    `update ${catalogOf(database)} set mark = $1, lessons = null, place = null
    where table_name = $2 and request = $3`,
    [ms === undefined ? null : new Date(ms).toISOString(), table, request]
  )

/** Whether the request has never run on the table. */
export const isNew = ({ database, table, request }: Entry): Effect.Effect<boolean, TargetError> =>
  Effect.map(
    database.query(`select 1 from ${catalogOf(database)} where table_name = $1 and request = $2`, [
      table,
      request
    ]),
    (rows) => rows.length === 0
  )

/** A run's number is its start in ms, but always above the table's earlier runs, whatever the clock. */
export const nextRunNumber = (
  { database, table }: Place,
  nowMs: number
): Effect.Effect<number, TargetError> =>
  Effect.map(
    database.query<ReadonlyArray<unknown>>(
      `select (select max(last_run) from ${catalogOf(database)} where table_name = $1),
      (${selectLatest(database)})`,
      [table]
    ),
    ([latest = []]) => Math.max(Math.floor(nowMs), ...latest.map((run) => Number(run) + 1))
  )

/** Enters the request in the catalog, and gives the number of its run. */
export const beginRun = (
  { database, table, request }: Entry,
  nowMs: number
): Effect.Effect<number, TargetError> =>
  Effect.gen(function* () {
    const run = yield* nextRunNumber({ database, table }, nowMs)
    yield* database.query(
      `insert into ${catalogOf(database)} (table_name, request, last_run, version) values ($1, $2, $3, ${VERSION})
      on conflict (table_name, request) do update set last_run = excluded.last_run`,
      [table, request, run]
    )
    return run
  })

/** The requests that have stored rows in the table, each with the paths of its key. */
export const fillersOf = ({
  database,
  table
}: Entry): Effect.Effect<ReadonlyMap<string, string>, TargetError> =>
  Effect.map(
    database.query<[string, string]>(
      `select request, key_paths from ${catalogOf(database)} where table_name = $1 and key_paths is not null`,
      [table]
    ),
    (rows) => new Map(rows)
  )

const set = (
  entry: Entry,
  column: string,
  value: string | null
): Effect.Effect<unknown, TargetError> =>
  entry.database.query(
    `update ${catalogOf(entry.database)} set ${column} = $1 where table_name = $2 and request = $3`,
    [value, entry.table, entry.request]
  )

/** Records that the request fills the table. Under a second key, each item would be there twice. */
export const fill = (entry: Entry, key: ReadonlyArray<string>): Effect.Effect<unknown, Failure> =>
  Effect.flatMap(fillersOf(entry), (fillers): Effect.Effect<unknown, Failure> => {
    const paths = key.join(",")
    const other = [...fillers.values()].find((stored) => stored !== paths)
    if (other === undefined) return set(entry, "key_paths", paths)
    const problem = `The rows of ${entry.table} have the key ${other}, not ${paths}. Give that \`key\` (--key), or sync into another table.`
    return new SyncError({ option: "key", problem })
  })

/** The request's mark, in ms. */
export const markOf = ({
  database,
  table,
  request
}: Entry): Effect.Effect<number | undefined, TargetError> =>
  Effect.map(
    database.query<[string | null]>(
      `select mark from ${catalogOf(database)} where table_name = $1 and request = $2`,
      [table, request]
    ),
    ([row]) => {
      const ms = Date.parse(row?.[0] ?? "")
      return Number.isNaN(ms) ? undefined : ms
    }
  )

/** Saves the request's mark. */
export const setMark = (entry: Entry, ms: number): Effect.Effect<unknown, TargetError> =>
  set(entry, "mark", new Date(ms).toISOString())

/**
 * What a request keeps beside its mark, as JSON. `lessons` is what it has taught of its route and
 * page size, and `place` is where a read that ran out of requests goes on.
 */
export type Memo = "lessons" | "place"

/** The JSON that the request keeps under this name. */
export const memoOf = (
  { database, table, request }: Entry,
  memo: Memo
): Effect.Effect<string | undefined, TargetError> =>
  Effect.map(
    database.query<[string | null]>(
      `select ${memo} from ${catalogOf(database)} where table_name = $1 and request = $2`,
      [table, request]
    ),
    ([row]) => row?.[0] ?? undefined
  )

/** Keeps JSON under this name, or clears it. */
export const setMemo = (
  entry: Entry,
  memo: Memo,
  json: string | undefined
): Effect.Effect<unknown, TargetError> => set(entry, memo, json ?? null)

/** The tables that hold, or once held, children of the table's rows. */
export const childTablesOf = ({
  database,
  table
}: Entry): Effect.Effect<ReadonlyArray<string>, TargetError> =>
  Effect.map(
    database.query<[string]>(
      `select table_name from ${catalogOf(database)} where parent_table = $1`,
      [table]
    ),
    (rows) => rows.flat()
  )

/** Records whose children a table holds. Two parents with equal keys would replace each other's. */
export const adopt = (
  entry: Entry,
  child: string,
  isUnused: boolean
): Effect.Effect<void, Failure> =>
  Effect.gen(function* () {
    const { database, table } = entry
    const name = database.dialect.fold(child)
    if (isUnused)
      yield* database.query(`delete from ${catalogOf(database)} where table_name = $1`, [name])
    yield* database.query(
      `insert into ${catalogOf(database)} (table_name, request, parent_table, last_run, version)
      values ($1, '', $2, 0, ${VERSION}) on conflict do nothing`,
      [name, table]
    )
    if (!(yield* childTablesOf(entry)).includes(name)) return yield* takenBy(child)
  })
