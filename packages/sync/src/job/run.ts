/** One run on one table: what its steps share. */
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import { type Database, transaction } from "../database/database.js"
import type { SyncError, TargetError } from "../errors.js"
import { hash } from "../hash.js"
import * as Catalog from "../tables/catalog.js"
import { openCatalog } from "../tables/format.js"
import { saveRun } from "../tables/runs.js"
import { DELETED_AT, isEmpty, JSON_TEXT, openTable, type Table } from "../tables/table.js"
import { type Write, writeRows } from "../tables/write.js"
import { applyPrivacy } from "./clean.js"
import { type Counter, newCounter } from "./compare.js"
import { Interference } from "./interference.js"
import { listsAmong, type Plan } from "./options.js"
import { Overlap } from "./overlap.js"
import { type OwnColumns, openOwnColumns, singleChildrenOf } from "./ownColumns.js"

/** How a step on the database can fail. */
export type StoreError = TargetError | SyncError

/** The keys that this run read and had no need to write. The others carry its number. */
export const SEEN = "_pagepace_seen"

/** The keys of the children that are being stored. Their parents' other children are gone. */
export const KEPT = "_pagepace_kept"

/** What a run has to tell at its end, beside its counts. */
export interface Findings {
  /** Whether a prune came to its end. */
  hasPruned: boolean
  /** Items that came in an older version than their row has, and the key of one. */
  outdated: number
  outdatedKey?: string
}

/** Runs take no lock on a table, only their transactions do. */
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
  readonly overlap: Overlap
  readonly interference: Interference
  readonly ownColumns: OwnColumns
  readonly findings: Findings
}

/** The condition, in SQL, that a row of the list's table is not soft-deleted. */
export const isLive = ({ ownColumns }: Run, { columns }: Table): string =>
  ownColumns.hasDeletedAt && columns.has(DELETED_AT) ? `${DELETED_AT} is null` : "true"

/** The lock of a table's transactions, by its folded name. */
export const lockOf = (table: string): number => Number.parseInt(hash(table, 12), 16)

const makeWrite = (plan: Plan, ownColumns: OwnColumns): Run["write"] => {
  const tooWide = new Set<string>()
  const singles = singleChildrenOf(plan)
  return (table, given) => {
    const write = table.holdsChildren ? given : ownColumns.addTo(given, singles)
    return Effect.flatMap(writeRows(table, write), (isWhole) => {
      if (isWhole || tooWide.has(table.name)) return Effect.void
      tooWide.add(table.name)
      return Effect.logWarning(
        `The items of ${table.name} have more fields than its columns can hold. The rest are only in its column ${JSON_TEXT}.`
      )
    })
  }
}

/** Rows of two sources with the same keys would replace each other. A prune refuses instead. */
const warnOfOthers = (entry: Catalog.Entry, plan: Plan): Effect.Effect<void, TargetError> =>
  Effect.flatMap(Catalog.fillersOf(entry), (fillers) =>
    fillers.size === 0 || fillers.has(entry.request) || plan.prune
      ? Effect.void
      : Effect.logWarning(
          `Another request has filled the table ${plan.table}, and this one is new to it. Rows with the same ${plan.key} will replace each other. If they are different lists, give each its own \`table\` (--table).`
        )
  )

/** Checks the table, and enters the run in the catalog. `name` is what its record calls it. */
export const startRun = (
  database: Database,
  plan: Plan,
  { request, name }: { readonly request: string; readonly name: string }
): Effect.Effect<Run, StoreError> =>
  Effect.gen(function* () {
    const entry = { database, table: database.dialect.fold(plan.table), request }
    const open = openTable(database, plan.table, false)
    // Children are stored while more parents are being selected, on the same connection.
    const oneAtATime = (yield* Effect.makeSemaphore(1)).withPermits(1)
    const onTable: Run["transact"] = (body) =>
      oneAtATime(transaction(database, lockOf(entry.table), Effect.flatMap(open, body)))

    // A table of the user's is refused before anything is written beside it.
    yield* open
    yield* openCatalog(database)
    for (const notes of [SEEN, KEPT]) {
      yield* database.setUp(`create temporary table ${notes} (seen text primary key)`)
    }
    return yield* onTable((table) =>
      Effect.gen(function* () {
        if (yield* isEmpty(table)) yield* Catalog.forget(entry)
        if (yield* Catalog.isNew(entry)) yield* warnOfOthers(entry, plan)
        const nowMs = yield* Clock.currentTimeMillis
        const number = yield* Catalog.beginRun(entry, nowMs)
        yield* saveRun(database, entry.table, number, {
          name,
          startedAt: new Date(nowMs)
        })
        const ownColumns = yield* openOwnColumns(entry, table, plan)
        const write = makeWrite(plan, ownColumns)
        yield* applyPrivacy(entry, table, plan, write)
        const overlap = new Overlap(entry, number)
        const interference = new Interference(entry, listsAmong(plan.children))
        yield* interference.remember(table)

        const transact: Run["transact"] = (body) =>
          onTable((table) =>
            Effect.gen(function* () {
              yield* interference.check(table)
              yield* overlap.look()
              const result = yield* body(table)
              yield* interference.remember(table)
              return result
            })
          )
        const names = [...listsAmong(plan.children), ...plan.children.map(({ name }) => name)]
        return {
          plan,
          entry,
          number,
          markMs: yield* Catalog.markOf(entry),
          transact,
          counter: newCounter(),
          counters: new Map(names.map((name) => [name, newCounter()])),
          write,
          overlap,
          interference,
          ownColumns,
          findings: { hasPruned: false, outdated: 0 }
        }
      })
    )
  })
