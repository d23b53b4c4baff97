/** What earlier runs were told about a table as a whole. It is JSON, in a row of `_pagepace` with no request. */
import * as Effect from "effect/Effect"
import { type ColumnType, qualified } from "../database/database.js"
import type { TargetError } from "../errors.js"
import type { Entry } from "./catalog.js"
import { VERSION } from "./format.js"

/** A column that holds the value at a path. Without a type, it takes values as a field's column does. */
export interface AddedColumn {
  readonly name: string
  readonly path: string
  readonly type?: ColumnType | undefined
}

export interface Settings {
  readonly columns?: ReadonlyArray<AddedColumn> | undefined
  /** Whether the column `_deleted_at` is ours, and not a field's. */
  readonly softDelete?: boolean | undefined
  /** The paths that no stored row holds in the clear. */
  readonly exclude?: ReadonlyArray<string> | undefined
  readonly hash?: ReadonlyArray<string> | undefined
  /** A few digits of a fixed text's hash, which tell that the hash key has changed. */
  readonly hashCheck?: string | undefined
  /** Whether free pages may still hold what was cleaned from the rows. */
  readonly needsWipe?: boolean | undefined
}

export const settingsOf = ({ database, table }: Entry): Effect.Effect<Settings, TargetError> =>
  Effect.map(
    database.query<[string | null]>(
      `select settings from ${qualified(database, "_pagepace")} where table_name = $1 and request = ''`,
      [table]
    ),
    ([row]) => JSON.parse(row?.[0] ?? "{}")
  )

/** Changes some of the settings. */
export const changeSettings = (
  entry: Entry,
  changes: Settings
): Effect.Effect<unknown, TargetError> =>
  Effect.flatMap(settingsOf(entry), (stored): Effect.Effect<unknown, TargetError> => {
    const json = JSON.stringify({ ...stored, ...changes })
    if (json === JSON.stringify(stored)) return Effect.void
    return entry.database.query(
      `insert into ${qualified(entry.database, "_pagepace")} (table_name, request, last_run, version, settings)
      values ($1, '', 0, ${VERSION}, $2) on conflict (table_name, request) do update set settings = excluded.settings`,
      [entry.table, json]
    )
  })
