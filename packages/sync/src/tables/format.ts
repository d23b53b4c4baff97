/** The stored format of `_pagepace`, and the way to it from each earlier version. */
import * as Effect from "effect/Effect"
import { type Database, transaction } from "../database/database.js"
import { SyncError, type TargetError } from "../errors.js"
import { columnsOf } from "./table.js"

/** Each row of `_pagepace` carries it, so that an earlier release refuses what it would misread. */
export const VERSION = 2

const VERSION_1 = `create table _pagepace (
  table_name text not null,
  request text not null,
  mark text,
  key_paths text,
  parent_table text,
  last_run bigint not null,
  version integer not null,
  primary key (table_name, request))`

const ADDED_IN_VERSION_2 = { lessons: "text", place: "text" }

const LOCK = 0x70616765

const refuse = (problem: string): SyncError => new SyncError({ option: "table", problem })

/** The columns of `_pagepace`, if this release can read it. Empty if there is no such table. */
export const checkFormat = (
  database: Database
): Effect.Effect<ReadonlyMap<string, string>, TargetError | SyncError> =>
  Effect.gen(function* () {
    const columns = yield* columnsOf(database, "_pagepace")
    if (columns.size === 0) return columns
    if (!columns.has("version")) {
      return yield* refuse(
        "The table _pagepace is not pagepace's, which needs the name. Rename it."
      )
    }
    const [other] = yield* database.query(
      `select version from _pagepace where version not between 1 and ${VERSION}`
    )
    if (other === undefined) return columns
    return yield* refuse(
      `The table _pagepace has format version ${other[0]}, and this release reads up to ${VERSION}. Nothing was changed. Upgrade pagepace.`
    )
  })

/** Makes `_pagepace`, or brings it up to this version in one transaction. */
export const openCatalog = (database: Database): Effect.Effect<void, TargetError | SyncError> =>
  transaction(
    database,
    LOCK,
    Effect.gen(function* () {
      const columns = yield* checkFormat(database)
      if (columns.size === 0) yield* database.execute(VERSION_1)
      for (const [name, type] of Object.entries(ADDED_IN_VERSION_2)) {
        if (!columns.has(name)) yield* database.execute(`alter table _pagepace add ${name} ${type}`)
      }
      yield* database.execute(
        `update _pagepace set version = ${VERSION} where version < ${VERSION}`
      )
    })
  )
