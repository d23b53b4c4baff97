/** Finds the schema that a table is in. */
import * as Effect from "effect/Effect"
import { type Database, quoted, transaction } from "../database/database.js"
import type { TargetError } from "../errors.js"
import { FORMAT_LOCK } from "../tables/format.js"
import { columnsOf } from "../tables/table.js"

/** A table as the user names it. */
export interface TableName {
  readonly table: string
  readonly schema?: string | undefined
}

const exists = (database: Database, schema: string): Effect.Effect<boolean, TargetError> =>
  Effect.map(
    database.query("select 1 from pg_namespace where nspname = $1", [schema]),
    (rows) => rows.length > 0
  )

/** `raw.orders` is in the schema `raw` if there is one, unless a table has that whole name. */
export const locate = (
  database: Database,
  { table, schema }: TableName
): Effect.Effect<{ readonly database: Database; readonly table: string }, TargetError> =>
  Effect.gen(function* () {
    const home = { ...database, schema: schema ?? database.schema }
    const [, prefix, rest] = /^([^.]+)\.(.+)$/s.exec(table) ?? []
    const mayBeQualified =
      prefix !== undefined && rest !== undefined && (schema ?? prefix) === prefix
    const isQualified =
      mayBeQualified &&
      (yield* exists(database, prefix)) &&
      (yield* columnsOf(home, table)).size === 0
    if (!isQualified) return { database: home, table }
    return { database: { ...database, schema: prefix }, table: rest }
  })

/** `if not exists` would need the right to make one, even where there is no need. */
export const makeSchema = (database: Database): Effect.Effect<void, TargetError> =>
  transaction(
    database,
    FORMAT_LOCK,
    Effect.flatMap(exists(database, database.schema), (isThere) =>
      isThere ? Effect.void : database.execute(`create schema ${quoted(database.schema)}`)
    )
  )
