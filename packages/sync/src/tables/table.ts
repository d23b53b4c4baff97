/** A table of the copy, and the columns that are pagepace's own. */
import * as Effect from "effect/Effect"
import { type Cell, type Database, qualified } from "../database/database.js"
import { SyncError, type TargetError } from "../errors.js"

/** The row's key, as JSON. */
export const KEY = "_pagepace_key"
/** The item as the server spelt it. It tells a change, and holds what no column can. */
export const JSON_TEXT = "_pagepace_json"
/** The run that wrote the row. */
export const RUN = "_pagepace_run"
/** In a table of children, the key of the top-level item. */
export const ROOT = "_pagepace_root"
/** Which children were fetched for which version of this row. */
export const FETCHED = "_pagepace_fetched"
/** The row's single children, as one JSON object. */
export const DETAILS = "_pagepace_details"

/** With `softDelete`, when the row was found to be gone. */
export const DELETED_AT = "_deleted_at"

/** A table as pagepace's own tables know it. */
export interface Place {
  readonly database: Database
  /** Folded, as the database compares names. */
  readonly table: string
}

/** A table as a transaction finds it. */
export interface Table {
  readonly database: Database
  readonly name: string
  /** The name, for a statement. */
  readonly sql: string
  readonly holdsChildren: boolean
  /** The type of each column. Empty until the first write makes the table. */
  readonly columns: Map<string, string>
}

/** The type of each column of any table. Empty if there is no such table. */
export const columnsOf = (
  database: Database,
  name: string
): Effect.Effect<Map<string, string>, TargetError> =>
  Effect.map(
    database.query<[string, string]>(database.dialect.selectColumns, [name, database.schema]),
    (rows) => new Map(rows)
  )

/** Looks a table up, and refuses one that was made for something else. */
export const openTable = (
  database: Database,
  name: string,
  holdsChildren: boolean
): Effect.Effect<Table, TargetError | SyncError> =>
  Effect.flatMap(columnsOf(database, name), (columns) => {
    const table = { database, name, sql: qualified(database, name), holdsChildren, columns }
    const isOurs = columns.has(KEY) && columns.has(ROOT) === holdsChildren
    return isOurs || columns.size === 0 ? Effect.succeed(table) : Effect.fail(takenBy(name))
  })

/** The error for a table that is the user's, or another job's. */
export const takenBy = (name: string): SyncError =>
  new SyncError({
    option: "table",
    problem: `A table named ${name} exists, and was not made for this list. It was left as it is. Choose another name with \`table\` (--table), or for the child.`
  })

/** Whether the table is missing, or has no row. */
export const isEmpty = ({ database, sql, columns }: Table): Effect.Effect<boolean, TargetError> =>
  columns.size === 0
    ? Effect.succeed(true)
    : Effect.map(database.query(`select 1 from ${sql} limit 1`), (rows) => rows.length === 0)

/** Runs a statement on the rows whose `column` is one of `keys`. */
export const whereIn = <Row extends ReadonlyArray<unknown> = never>(
  { database, sql, columns }: Table,
  statement: (table: string) => string,
  column: string,
  keys: ReadonlyArray<string>
): Effect.Effect<ReadonlyArray<Row>, TargetError> =>
  columns.size === 0 || keys.length === 0
    ? Effect.succeed([])
    : database.query<Row>(`${statement(sql)} where ${column} in (${database.dialect.selectList})`, [
        JSON.stringify(keys)
      ])

const ROWS_A_BATCH = 1000

/** Hands `take` the key and these columns of the rows that meet a condition, some at a time. */
export const eachBatch = <Row extends readonly [key: string, ...unknown[]], E>(
  { database, sql, columns }: Table,
  selected: ReadonlyArray<string>,
  take: (rows: ReadonlyArray<Row>) => Effect.Effect<unknown, E>,
  condition = "true"
): Effect.Effect<void, E | TargetError> =>
  Effect.gen(function* () {
    const select = `select ${[KEY, ...selected]} from ${sql} where ${KEY} > $1 and ${condition}
      order by ${KEY} limit ${ROWS_A_BATCH}`
    for (let after = columns.size > 0 ? "" : undefined; after !== undefined; ) {
      const rows: ReadonlyArray<Row> = yield* database.query<Row>(select, [after])
      if (rows.length > 0) yield* take(rows)
      after = rows[ROWS_A_BATCH - 1]?.[0]
    }
  })

/** Counts the rows of a clause that starts with `from`. */
export const countRows = (
  { database }: Table,
  from: string,
  cells?: ReadonlyArray<Cell>
): Effect.Effect<number, TargetError> =>
  Effect.map(database.query(`select count(*) ${from}`, cells), ([row]) => Number(row?.[0]))

/** Deletes the rows of a clause that starts with `from`, and gives their number. */
export const deleteRows = (
  table: Table,
  from: string,
  cells?: ReadonlyArray<Cell>
): Effect.Effect<number, TargetError> =>
  Effect.tap(countRows(table, from, cells), (count) =>
    count > 0 ? table.database.query(`delete ${from}`, cells) : Effect.void
  )

/** Adds keys to a temporary table of the run's, whose one column is `seen`. */
export const noteKeys = (
  { database }: Table,
  notes: string,
  keys: ReadonlyArray<string>
): Effect.Effect<unknown, TargetError> =>
  keys.length === 0
    ? Effect.void
    : database.query(
        `insert into ${notes} ${database.dialect.selectList} where true on conflict do nothing`,
        [JSON.stringify(keys)]
      )
