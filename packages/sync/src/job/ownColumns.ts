/**
 * The columns of the list's table that no field fills: those of `column`, and `_deleted_at`. Once
 * added, one is kept up by every later run until the user drops it, so that none goes stale.
 */
import * as Effect from "effect/Effect"
import { JsonText } from "pagepace"
import { quoted } from "../database/database.js"
import { SyncError, type TargetError } from "../errors.js"
import type { Entry } from "../tables/catalog.js"
import type { OwnColumn } from "../tables/columns.js"
import { CONVERT } from "../tables/convert.js"
import { type AddedColumn, changeSettings, settingsOf } from "../tables/settings.js"
import { DELETED_AT, DETAILS, eachBatch, JSON_TEXT, KEY, RUN, type Table } from "../tables/table.js"
import { type Write, writeRows } from "../tables/write.js"
import type { Plan } from "./options.js"

const DELETED: OwnColumn = { name: DELETED_AT, type: "timestamp" }

export class OwnColumns {
  /** The values that did not fit, by column. */
  readonly #misfits = new Map<AddedColumn, number>()

  constructor(
    private readonly added: ReadonlyArray<AddedColumn>,
    readonly hasDeletedAt: boolean
  ) {}

  /** The same write, with the own columns of the rows whose item or single children it sets. */
  addTo(write: Write, singleChildren: ReadonlyArray<string>): Write {
    const all = [...this.added, ...(this.hasDeletedAt ? [DELETED] : [])]
    if (all.length === 0) return write
    const readers = this.added.flatMap((column) => {
      const isOfChild = singleChildren.includes(/^[^.[]*/.exec(column.path)?.[0] ?? "")
      const at = write.own.indexOf(isOfChild ? DETAILS : JSON_TEXT)
      return at < 0 ? [] : [{ column, at, read: JsonText.at(column.path) }]
    })
    // A typed column takes the place of its field's, where the two have one name.
    const replaced = this.added.filter(({ name, path }) => name === path)
    const clearsDeletion = this.hasDeletedAt && write.own.includes(RUN)
    const rows = write.rows.map(({ own, fields: given }) => {
      const fields = new Map(given)
      for (const { name } of replaced) fields.delete(name)
      for (const { column, at, read } of readers) {
        fields.set(column, this.#convert(column, read(String(own[at] ?? "{}"))))
      }
      if (clearsDeletion) fields.set(DELETED, "null")
      return { own, fields }
    })
    const also = write.also?.filter((field) => !replaced.some(({ name }) => name === field))
    return { ...write, rows, also: also ?? [], ownColumns: all }
  }

  /** A value is never quoted, as it may be private. */
  warnings(): Array<string> {
    return Array.from(
      this.#misfits,
      ([{ name, path, type }, count]) =>
        `The column ${name} is null in ${count} rows, whose ${path} is no ${type}. Their values are in ${JSON_TEXT}.`
    )
  }

  #convert(column: AddedColumn, json = "null"): string {
    if (json === "null" || column.type === undefined) return json
    const value = CONVERT[column.type](json)
    // An empty text is how XML and CSV say that there is no value.
    if (value === undefined && json !== '""') {
      this.#misfits.set(column, (this.#misfits.get(column) ?? 0) + 1)
    }
    return value ?? "null"
  }
}

const nameIn = ({ database, columns }: Table, name: string): string | undefined =>
  [...columns.keys()].find((other) => database.dialect.fold(other) === database.dialect.fold(name))

const refuseName = (table: Table, name: string, advice: string): SyncError =>
  new SyncError({
    option: "table",
    problem: `${table.name} has a column ${name} already, which holds something else. It was left as it is. ${advice}`
  })

const checkDeletedAtIsFree = (table: Table): Effect.Effect<void, TargetError | SyncError> =>
  Effect.gen(function* () {
    if (!table.columns.has(DELETED_AT)) return
    const select = `select 1 from ${table.sql} where ${JSON_TEXT} like '%"${DELETED_AT}":%' limit 1`
    if ((yield* table.database.query(select)).length === 0) return
    return yield* refuseName(table, DELETED_AT, "Rename it, or drop `softDelete` (--soft-delete).")
  })

/** Makes and fills the columns that are new to the table, and gives all that it has. */
export const openOwnColumns = (
  entry: Entry,
  table: Table,
  plan: Plan
): Effect.Effect<OwnColumns, TargetError | SyncError> =>
  Effect.gen(function* () {
    const { database, columns } = table
    const stored = yield* settingsOf(entry)
    const standing = (stored.columns ?? []).filter(({ name }) => columns.has(name))
    const hadDeletedAt = stored.softDelete === true && columns.has(DELETED_AT)
    if (plan.softDelete && !hadDeletedAt) yield* checkDeletedAtIsFree(table)

    const isStanding = (column: AddedColumn): boolean =>
      standing.some((other) => JSON.stringify(other) === JSON.stringify(column))
    const fresh = plan.addedColumns.filter((column) => !isStanding(column))
    for (const { name, path } of fresh) {
      const taken = nameIn(table, name)
      if (taken === undefined) continue
      if (taken !== path && !standing.some((other) => other.name === taken)) {
        return yield* refuseName(table, taken, "Give `column` (--column) another name.")
      }
      yield* database.execute(`alter table ${table.sql} drop column ${quoted(taken)}`)
      columns.delete(taken)
    }

    const added = [...standing.filter(({ name }) => columns.has(name)), ...fresh]
    const own = new OwnColumns(added, hadDeletedAt || plan.softDelete === true)
    yield* changeSettings(entry, {
      columns: added.length > 0 ? added : undefined,
      softDelete: own.hasDeletedAt || undefined
    })
    if (columns.size === 0) return own

    const singles = singleChildrenOf(plan)
    const texts = [KEY, JSON_TEXT, DETAILS].filter((name) => columns.has(name))
    const fill = (rows: ReadonlyArray<readonly [string, ...Array<string | null>]>) => {
      const write = { own: texts, rows: rows.map((cells) => ({ own: cells, fields: new Map() })) }
      return writeRows(table, own.addTo(write, singles))
    }
    if (own.hasDeletedAt || added.length > 0) yield* fill([])
    if (fresh.length > 0) yield* eachBatch(table, texts.slice(1), fill)
    return own
  })

/** The children that are columns of the list's table. */
export const singleChildrenOf = ({ children }: Plan): Array<string> =>
  children.filter(({ kind }) => kind === "one").map(({ name }) => name)
