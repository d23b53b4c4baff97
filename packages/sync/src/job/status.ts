/** What the database alone says of some lists. Nothing is written or made. */
import * as Effect from "effect/Effect"
import { type Database, qualified, Target } from "../database/database.js"
import { checkFormat } from "../tables/format.js"
import { lastRun, RUNS, type RunRecord } from "../tables/runs.js"
import { settingsOf } from "../tables/settings.js"
import { columnsOf, countRows, DELETED_AT, openTable } from "../tables/table.js"
import { locate, type TableName } from "./locate.js"
import type { StoreError } from "./run.js"

/** Each field is absent where the database has no such thing. */
export interface ListStatus {
  /** Not counting those that are soft-deleted. */
  readonly rows?: number | undefined
  /** That of the request which ran last. */
  readonly mark?: Date | undefined
  readonly lastSuccess?: RunRecord | undefined
  readonly lastError?: RunRecord | undefined
  readonly lastPrune?: RunRecord | undefined
}

const statusIn = (
  database: Database,
  name: string,
  list: string | undefined
): Effect.Effect<ListStatus, StoreError> =>
  Effect.gen(function* () {
    const catalog = yield* checkFormat(database)
    if (catalog.size === 0) return {}
    const folded = database.dialect.fold(name)
    const table = yield* openTable(database, name, false).pipe(
      Effect.catchTag("SyncError", () => Effect.succeed(undefined))
    )
    const settings = catalog.has("settings")
      ? yield* settingsOf({ database, table: folded, request: "" })
      : {}
    const isLive = settings.softDelete && table?.columns.has(DELETED_AT) && `${DELETED_AT} is null`
    const rows = table?.columns.size
      ? yield* countRows(table, `from ${table.sql} where ${isLive || "true"}`)
      : undefined
    const [latest] = yield* database.query<[string | null]>(
      `select mark from ${qualified(database, "_pagepace")}
      where table_name = $1 and request <> '' order by last_run desc limit 1`,
      [folded]
    )
    const markMs = rows ? Date.parse(latest?.[0] ?? "") : Number.NaN
    const ofTable = { rows, mark: Number.isNaN(markMs) ? undefined : new Date(markMs) }
    if ((yield* columnsOf(database, RUNS)).size === 0) return ofTable
    return {
      ...ofTable,
      lastSuccess: yield* lastRun(database, folded, "ok", list),
      lastError: yield* lastRun(database, folded, "not ok", list),
      lastPrune: yield* lastRun(database, folded, "pruned", list)
    }
  })

/** The status of each table, in order. With a `name`, only the runs of that list count. */
export const readStatus = (
  tables: ReadonlyArray<TableName & { readonly name?: string | undefined }>
): Effect.Effect<Array<ListStatus>, StoreError, Target> =>
  Effect.gen(function* () {
    const { connectToRead, hasSchemas } = yield* Target
    const database = yield* connectToRead
    if (database === undefined) return tables.map(() => ({}))
    return yield* Effect.forEach(tables, (wanted) =>
      hasSchemas
        ? Effect.flatMap(locate(database, wanted), (found) =>
            statusIn(found.database, found.table, wanted.name)
          )
        : statusIn(database, wanted.table, wanted.name)
    )
  }).pipe(Effect.scoped)
