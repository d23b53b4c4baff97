/** One run on one table: what its steps share. */
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import { type Database, transaction } from "../database/database.js"
import type { SyncError, TargetError } from "../errors.js"
import { hash } from "../hash.js"
import * as Catalog from "../tables/catalog.js"
import { openCatalog } from "../tables/format.js"
import { isEmpty, JSON_TEXT, openTable, type Table } from "../tables/table.js"
import { type Write, writeRows } from "../tables/write.js"
import { type Counter, newCounter } from "./compare.js"
import { listsAmong, type Plan } from "./options.js"

/** How a step on the database can fail. */
export type StoreError = TargetError | SyncError

/** The keys that this run read and had no need to write. The others carry its number. */
export const SEEN = "_pagepace_seen"

/** The keys of the children that are being stored. Their parents' other children are gone. */
export const KEPT = "_pagepace_kept"

/**
 * Runs take no lock on a table, only their transactions do. Where two read the same row, the one
 * that started later wins: all that it missed is past both their marks.
 */
export interface Run {
  readonly plan: Plan
  readonly entry: Catalog.Entry
  /** Higher for a run that started later. */
  readonly number: number
  /** The mark as the run found it. */
  readonly markMs: number | undefined
  /** Runs `body` in a transaction on the table, and on the tables of its children. */
  readonly transact: <A, E>(
    body: (table: Table) => Effect.Effect<A, E>
  ) => Effect.Effect<A, E | StoreError>
  /** The counts of the list's own table. */
  readonly counter: Counter
  /** The counts of each child, by its name. */
  readonly counters: ReadonlyMap<string, Counter>
  readonly write: (table: Table, write: Write) => Effect.Effect<void, TargetError>
}

/** Checks the table, and enters the run in the catalog. */
export const startRun = (
  database: Database,
  plan: Plan,
  request: string
): Effect.Effect<Run, StoreError> =>
  Effect.gen(function* () {
    const entry = { database, table: database.dialect.fold(plan.table), request }
    const lock = Number.parseInt(hash(entry.table, 12), 16)
    const open = openTable(database, plan.table, false)
    // Children are stored while more parents are being selected, on the same connection.
    const oneAtATime = (yield* Effect.makeSemaphore(1)).withPermits(1)
    const transact: Run["transact"] = (body) =>
      oneAtATime(transaction(database, lock, Effect.flatMap(open, body)))

    const tooWide = new Set<string>()
    const write: Run["write"] = (table, rows) =>
      Effect.flatMap(writeRows(table, rows), (isWhole) => {
        if (isWhole || tooWide.has(table.name)) return Effect.void
        tooWide.add(table.name)
        return Effect.logWarning(
          `The items of ${table.name} have more fields than its columns can hold. The rest are only in its column ${JSON_TEXT}.`
        )
      })

    // A table of the user's is refused before anything is written beside it.
    yield* open
    yield* openCatalog(database)
    for (const notes of [SEEN, KEPT]) {
      yield* database.execute(`create temporary table ${notes} (seen text primary key)`)
    }
    return yield* transact((table) =>
      Effect.gen(function* () {
        if (yield* isEmpty(table)) yield* Catalog.forget(entry)
        const number = yield* Catalog.beginRun(entry, yield* Clock.currentTimeMillis)
        const markMs = yield* Catalog.markOf(entry)
        const names = [...listsAmong(plan.children), ...plan.children.map(({ name }) => name)]
        const counters = new Map(names.map((name) => [name, newCounter()]))
        return { plan, entry, number, markMs, counter: newCounter(), counters, transact, write }
      })
    )
  })
