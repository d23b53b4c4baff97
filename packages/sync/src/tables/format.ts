/** The stored format of pagepace's own tables, and the way to it from each earlier version. */
import * as Effect from "effect/Effect"
import { type Database, qualified, transaction } from "../database/database.js"
import { SyncError, type TargetError } from "../errors.js"
import { CLAIMS, CLAIMS_DEFINITION } from "./claims.js"
import { RUNS, runsDefinition } from "./runs.js"
import { columnsOf } from "./table.js"

/** Each row of `_pagepace` carries it, so that an earlier release refuses what it would misread. */
export const VERSION = 2

const VERSION_1 = `
  table_name text not null,
  request text not null,
  mark text,
  key_paths text,
  parent_table text,
  last_run bigint not null,
  version integer not null,
  primary key (table_name, request)`

const ADDED_IN_VERSION_2 = { lessons: "text", place: "text", resets: "integer", settings: "text" }

/** Held while the tables are made or changed. */
export const FORMAT_LOCK = 0x70616765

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
      `select version from ${qualified(database, "_pagepace")} where version not between 1 and ${VERSION}`
    )
    if (other === undefined) return columns
    return yield* refuse(
      `The table _pagepace has format version ${other[0]}, and this release reads up to ${VERSION}. Nothing was changed. Upgrade pagepace.`
    )
  })

/** Makes the tables, or brings them up to this version, in one transaction. */
export const openCatalog = (database: Database): Effect.Effect<void, TargetError | SyncError> =>
  transaction(
    database,
    FORMAT_LOCK,
    Effect.gen(function* () {
      const columns = yield* checkFormat(database)
      const tables = {
        _pagepace: VERSION_1,
        [RUNS]: runsDefinition(database),
        [CLAIMS]: CLAIMS_DEFINITION
      }
      for (const [name, definition] of Object.entries(tables)) {
        if ((yield* columnsOf(database, name)).size > 0) continue
        yield* database.execute(`create table ${qualified(database, name)} (${definition})`)
      }
      const catalog = qualified(database, "_pagepace")
      for (const [name, type] of Object.entries(ADDED_IN_VERSION_2)) {
        if (!columns.has(name))
          yield* database.execute(`alter table ${catalog} add ${name} ${type}`)
      }
      yield* database.execute(
        `update ${catalog} set version = ${VERSION} where version < ${VERSION}`
      )
    })
  )
