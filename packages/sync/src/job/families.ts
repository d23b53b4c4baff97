/** Stores the children that were fetched for some rows: lists in tables, single ones in columns. */
import * as Effect from "effect/Effect"
import { TargetError } from "../errors.js"
import { type Field, PARENT } from "../tables/columns.js"
import {
  DETAILS,
  deleteRows,
  JSON_TEXT,
  KEY,
  noteKeys,
  openTable,
  ROOT,
  RUN,
  type Table,
  whereIn
} from "../tables/table.js"
import { replacing } from "../tables/write.js"
import { throwing } from "../throwing.js"
import type { ChildLists, ChildRow } from "./childLists.js"
import { type Counter, compare, newCounter } from "./compare.js"
import { fieldsOf, objectOf } from "./items.js"
import { listsAmong } from "./options.js"
import { KEPT, type Run, type StoreError } from "./run.js"
import { chunksOf } from "./spool.js"

/** A row of the list, with its children. */
export interface Family {
  readonly key: string
  /** With its single children nested, and `[]` for each list that was found. */
  readonly json: string
  readonly lists: ChildLists
  /** Its single children as they are stored. */
  readonly details: string
  /** Whether the row has changed since its children were last fetched. */
  readonly isNewVersion: boolean
}

const counterOf = (run: Run, name: string): Counter => run.counters.get(name) ?? newCounter()

const haveOneId = (a: string, b: string): boolean => {
  const id = fieldsOf(a).get("id") ?? "null"
  return id !== "null" && id === fieldsOf(b).get("id")
}

/**
 * Writes the rows that are new or have changed, and notes the keys of all. Under the `partial`
 * roots, an item's place does not show which stored row it is, so only its id lets it replace one.
 */
const upsert = (
  run: Run,
  table: Table,
  rows: ReadonlyArray<ChildRow>,
  partial: ReadonlySet<string>
): Effect.Effect<void, StoreError> =>
  Effect.gen(function* () {
    const keys = rows.map(({ key }) => key)
    const select = (name: string) => `select ${KEY}, ${JSON_TEXT} from ${name}`
    const found = new Map(yield* whereIn<[string, string]>(table, select, KEY, keys))
    const written = rows.flatMap(({ key, json, root, parent }) => {
      const stored = found.get(key)
      const mayBeAnother = stored !== undefined && partial.has(root) && !haveOneId(stored, json)
      const change = mayBeAnother ? "unchanged" : compare(stored, json)
      counterOf(run, table.name)[change]++
      if (change === "unchanged") return []
      const fields = new Map<Field, string>([[PARENT, parent], ...fieldsOf(json)])
      const own = [key, json, BigInt(run.number), root]
      return [{ own, fields: replacing(fieldsOf(stored ?? "{}"), fields) }]
    })
    yield* run.write(table, { own: [KEY, JSON_TEXT, RUN, ROOT], rows: written, also: [PARENT] })
    yield* noteKeys(table, KEPT, keys)
  })

/**
 * Replaces the families' lists. One that failed or was not found stays as it is. One that came in
 * part is added to what is stored, as are all of the tables in `onlyAdded`.
 */
export const storeLists = (
  run: Run,
  { database }: Table,
  families: ReadonlyArray<Family>,
  onlyAdded: ReadonlyArray<string>
): Effect.Effect<void, StoreError> =>
  Effect.gen(function* () {
    const nested = families.map(({ json }) => fieldsOf(json))
    for (const child of run.plan.children) {
      const found = families.filter((_, at) => (nested[at]?.get(child.name) ?? "null") !== "null")
      for (const name of listsAmong([child])) {
        const table = yield* openTable(database, name, true)
        const chunks = chunksOf(found.map(({ lists }) => lists.rowsOf(name)))
        const partial = new Set(
          found.flatMap(({ key, lists }) => (lists.partial.has(name) ? key : []))
        )
        const next = throwing(TargetError, () => chunks.next().value)
        for (let rows = yield* next; rows; rows = yield* next)
          yield* upsert(run, table, rows, partial)
        const whole = onlyAdded.includes(name) ? [] : found
        const roots = whole.map(({ key }) => key).filter((key) => !partial.has(key))
        const isGone = `not exists (select 1 from ${KEPT} where seen = ${KEY})`
        const gone = `from ${table.sql} where ${ROOT} in (${database.dialect.selectList}) and ${isGone}`
        counterOf(run, name).deleted += yield* deleteRows(table, gone, [JSON.stringify(roots)])
        yield* database.execute(`delete from ${KEPT}`)
      }
    }
  })

/** Sets the columns of the families' single children. */
export const storeDetails = (
  run: Run,
  table: Table,
  families: ReadonlyArray<Family>
): Effect.Effect<void, StoreError> => {
  const names = run.plan.children.filter(({ kind }) => kind === "one").map(({ name }) => name)
  const rows = families.flatMap(({ key, json, lists, details, isNewVersion }) => {
    const [stored, nested] = [fieldsOf(details), fieldsOf(json)]
    const fields = new Map<string, string>()
    for (const name of names) {
      const [before = "null", now = "null"] = [stored.get(name), nested.get(name)]
      // Not found for the very same row: that is gone from the source, and keeps what it had.
      const isKept = !isNewVersion || lists.failures.has(name) || lists.partial.has(name)
      fields.set(name, now === "null" && isKept ? before : now)
      if (now !== "null")
        counterOf(run, name)[compare(before === "null" ? undefined : before, now)]++
      else if (before !== "null" && !isKept) counterOf(run, name).deleted++
    }
    const text = objectOf(fields)
    return isNewVersion || text !== details ? [{ own: [key, text], fields }] : []
  })
  return names.length > 0
    ? run.write(table, { own: [KEY, DETAILS], rows, also: names })
    : Effect.void
}
