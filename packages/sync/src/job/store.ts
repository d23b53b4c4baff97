/**
 * Stores the items of the list. Of two versions of an item, the one that changed later wins. Where
 * their times do not tell, that of the later run does.
 */
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import type { TargetError } from "../errors.js"
import { childTablesOf, fill } from "../tables/catalog.js"
import {
  FETCHED,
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
import { compare } from "./compare.js"
import { changedMsOf, fieldsOf, type Item } from "./items.js"
import { isLive, type Run, SEEN, type StoreError } from "./run.js"

/** An item that came again in one run, with other content. */
export interface Rival {
  readonly key: string
  /** The time of change that it had before, if that was another. */
  readonly earlierMs: number | undefined
}

/** A row as the table has it, or will once this batch is written. */
interface Row {
  readonly key: string
  readonly json: string
  /** The run that wrote it. */
  readonly writer: number
  /** Whether this run has had the item. */
  isSeen: boolean
  readonly isDeleted: boolean
}

/** An item to write, and the row in the table that it replaces. */
interface Change {
  readonly item: Item
  readonly writer: number
  readonly replaced: Row | undefined
}

type Selected = readonly [string, string, number | string, isSeen: 1 | null, isDeleted: 0 | 1]

const selectRows = (
  run: Run,
  table: Table,
  keys: ReadonlyArray<string>
): Effect.Effect<Map<string, Row>, TargetError> => {
  const select = (name: string): string =>
    `select ${KEY}, ${JSON_TEXT}, ${RUN}, (select 1 from ${SEEN} where seen = ${KEY}),
    case when ${isLive(run, table)} then 0 else 1 end from ${name}`
  const toRow = ([key, json, writer, isSeen, isDeleted]: Selected): [string, Row] => [
    key,
    {
      key,
      json,
      writer: Number(writer),
      isSeen: isSeen === 1 || Number(writer) === run.number,
      isDeleted: isDeleted === 1
    }
  ]
  return Effect.map(whereIn<Selected>(table, select, KEY, keys), (rows) => new Map(rows.map(toRow)))
}

/** A time further ahead than any zone explains is a mistake, which a later version must mend. */
const MOST_AHEAD_MS = 86_400_000

/** What some pages do to the table, worked out before anything is written. */
class Batch {
  readonly changes = new Map<string, Change>()
  /** The keys of the rows that were read, and do not get this run's number. */
  readonly kept: Array<string> = []
  /** Rows that an earlier release stored beside another with the same key in another type. */
  readonly doubles: Array<string> = []

  constructor(
    private readonly run: Run,
    private readonly rows: Map<string, Row>,
    private readonly taken: ReadonlyMap<string, number>,
    private readonly nowMs: number
  ) {}

  add(item: Item): Rival | undefined {
    const { run } = this
    const row = this.#rowFor(item)
    const isRepeat = row?.isSeen === true
    const isSame = row !== undefined && compare(row.json, item.json) === "unchanged"
    const rowMs = row && !isSame ? changedMsOf(row.json, fieldsOf(row.json), run.plan) : undefined
    if ((isSame && !row.isDeleted) || !this.#wins(item, row, rowMs)) {
      if (!isRepeat) run.counter.unchanged++
      if (row) this.#keep(row)
      return undefined
    }
    if (!isRepeat) run.counter[row === undefined || row.isDeleted ? "added" : "changed"]++
    this.#replace(row, item)
    if (!isRepeat) return undefined
    return { key: item.key, earlierMs: rowMs === item.changedMs ? undefined : rowMs }
  }

  #rowFor({ key, otherKeys }: Item): Row | undefined {
    let row = this.rows.get(key)
    for (const other of otherKeys) {
      if (row && this.rows.delete(other)) this.doubles.push(other)
      row ??= this.rows.get(other)
    }
    return row
  }

  #wins({ key, changedMs }: Item, row: Row | undefined, rowMs: number | undefined): boolean {
    const { number, findings } = this.run
    const latest = Math.max(row?.writer ?? 0, this.taken.get(row?.key ?? key) ?? 0)
    const isTimed = changedMs !== undefined && rowMs !== undefined && changedMs !== rowMs
    if (isTimed && (row?.isSeen || rowMs <= this.nowMs + MOST_AHEAD_MS)) {
      if (changedMs < rowMs && latest <= number) {
        findings.outdated++
        findings.outdatedKey ??= key
      }
      if (changedMs < rowMs || !row?.isDeleted) return changedMs > rowMs
    }
    // A later run has pruned it or had it, so it counts only if it changed after that run began.
    return latest <= number || (row?.isDeleted !== false && (changedMs ?? 0) > latest)
  }

  #keep(row: Row): void {
    row.isSeen = true
    this.kept.push(row.key)
  }

  #replace(row: Row | undefined, item: Item): void {
    const { key, json } = item
    const earlier = row && this.changes.get(row.key)
    if (row) {
      this.changes.delete(row.key)
      this.rows.delete(row.key)
    }
    // A later run's number stays, or its prune would take the row for one that it has not read.
    const writer = Math.max(row?.writer ?? 0, this.run.number)
    this.changes.set(key, { item, writer, replaced: earlier ? earlier.replaced : row })
    this.rows.set(key, { key, json, writer, isSeen: true, isDeleted: false })
    if (writer !== this.run.number) this.kept.push(key)
  }
}

const childTablesIn = (run: Run, { database }: Table): Effect.Effect<Array<Table>, StoreError> =>
  Effect.flatMap(childTablesOf(run.entry), (names) =>
    Effect.forEach(names, (name) => openTable(database, name, true))
  )

/** A row whose key has changed its type keeps the user's own columns, and its children. */
const mendKeys = (run: Run, table: Table, batch: Batch): Effect.Effect<void, StoreError> =>
  Effect.gen(function* () {
    const moves = [...batch.changes].flatMap(([key, { replaced }]) =>
      replaced && replaced.key !== key ? [[key, replaced.key]] : []
    )
    if (moves.length === 0 && batch.doubles.length === 0) return
    const children = (yield* childTablesIn(run, table)).filter(({ columns }) => columns.size > 0)
    for (const each of [table, ...children]) {
      const column = each.holdsChildren ? ROOT : KEY
      yield* whereIn(each, (name) => `delete from ${name}`, column, batch.doubles)
      const update = `update ${each.sql} set ${column} = $1 where ${column} = $2`
      for (const move of moves) yield* table.database.query(update, move)
    }
    run.counter.deleted += batch.doubles.length
  })

const writeBatch = (run: Run, table: Table, batch: Batch): Effect.Effect<void, StoreError> =>
  Effect.gen(function* () {
    yield* mendKeys(run, table, batch)
    const number = BigInt(run.number)
    const overLater: Array<string> = []
    const rows = Array.from(batch.changes.values(), ({ item, writer, replaced }) => {
      if (writer !== run.number) overLater.push(item.key)
      return {
        own: [item.key, item.json, writer === run.number ? number : BigInt(writer)],
        fields: replaced ? replacing(fieldsOf(replaced.json), item.fields) : item.fields
      }
    })
    if (rows.length > 0) yield* run.write(table, { own: [KEY, JSON_TEXT, RUN], rows })
    if (table.columns.has(FETCHED)) {
      yield* whereIn(table, (name) => `update ${name} set ${FETCHED} = null`, KEY, overLater)
    }
    yield* noteKeys(table, SEEN, batch.kept)
    yield* run.overlap.claim("row", batch.kept)
  })

/**
 * Adds and replaces the rows of some pages in one transaction, and counts each item at its first
 * coming. Gives the rivals on each page.
 */
export const storeItems = (
  run: Run,
  pages: ReadonlyArray<ReadonlyArray<Item>>,
  areFirst: boolean
): Effect.Effect<ReadonlyArray<ReadonlyArray<Rival>>, StoreError> =>
  pages.every((items) => items.length === 0)
    ? Effect.succeed([])
    : run.transact((table) =>
        Effect.gen(function* () {
          if (areFirst || run.interference.hasLostRows) yield* fill(run.entry, run.plan.key)
          const keys: Array<string> = []
          for (const items of pages) {
            for (const { key, otherKeys } of items) keys.push(key, ...otherKeys)
          }
          const rows = yield* selectRows(run, table, keys)
          const taken = yield* run.overlap.taken("row", keys)
          const batch = new Batch(run, rows, taken, yield* Clock.currentTimeMillis)
          const rivals = pages.map((items) => items.flatMap((item) => batch.add(item) ?? []))
          yield* writeBatch(run, table, batch)
          return rivals
        })
      )
