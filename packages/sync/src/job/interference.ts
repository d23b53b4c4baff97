/**
 * Notices what the user does to the database during a run: a table dropped or emptied, or a mark
 * cleared or set back. The run then holds the mark where they left it, as the rows that would
 * justify a later one are gone or unwanted, and the next run reads them again.
 */
import * as Effect from "effect/Effect"
import { qualified } from "../database/database.js"
import type { TargetError } from "../errors.js"
import { type Entry, forget, holdMark } from "../tables/catalog.js"
import { columnsOf, FETCHED, type Table } from "../tables/table.js"

type Row = readonly [mark: string | null, resets: number | null, hasRows: 1 | null]

export class Interference {
  /** Set once the mark is held. */
  held: { readonly markMs: number | undefined } | undefined
  /** Whether the table has lost rows that this run had stored or read. */
  hasLostRows = false
  #markMs: number | undefined
  /** The catalog's count of times that a run found the table empty, when it last had rows. */
  #resets: number | null | undefined
  readonly #childTablesSeen = new Set<string>()

  constructor(
    private readonly entry: Entry,
    private readonly childTables: ReadonlyArray<string>
  ) {}

  /** At the start of each transaction. */
  check(table: Table): Effect.Effect<void, TargetError> {
    return Effect.gen(this, function* () {
      const [mark, resets, hasRows] = yield* this.#look(table)
      const markMs = Date.parse(mark ?? "") || undefined
      if (this.#resets !== undefined && (!hasRows || resets !== this.#resets)) {
        yield* forget(this.entry)
        this.#resets = undefined
        this.hasLostRows = true
        yield* this.#hold(undefined, `The table ${table.name} was dropped or emptied`)
      } else if (this.#markMs !== undefined && (markMs ?? -Infinity) < this.#markMs) {
        yield* this.#hold(markMs, `The mark of ${table.name} was cleared or set back`)
      }
      for (const name of this.#childTablesSeen) {
        if ((yield* columnsOf(table.database, name)).size > 0) continue
        this.#childTablesSeen.delete(name)
        if (table.columns.has(FETCHED)) {
          yield* table.database.execute(`update ${table.sql} set ${FETCHED} = null`)
        }
        yield* warn(`The table ${name} was dropped`)
      }
    })
  }

  /** At the end of each transaction. */
  remember(table: Table): Effect.Effect<void, TargetError> {
    return Effect.gen(this, function* () {
      if (this.held) yield* holdMark(this.entry, this.held.markMs)
      const [mark, resets, hasRows] = yield* this.#look(table)
      this.#markMs = Date.parse(mark ?? "") || undefined
      this.#resets = hasRows ? resets : undefined
      for (const name of this.childTables) {
        if (this.#childTablesSeen.has(name)) continue
        if ((yield* columnsOf(table.database, name)).size > 0) this.#childTablesSeen.add(name)
      }
    })
  }

  #hold(markMs: number | undefined, what: string): Effect.Effect<void> {
    this.held = { markMs }
    return warn(what)
  }

  #look({ database, sql, columns }: Table): Effect.Effect<Row, TargetError> {
    const hasRows = columns.size > 0 ? `(select 1 from ${sql} limit 1)` : "null"
    const ofEntry = `from ${qualified(database, "_pagepace")} where table_name = $1 and request = $2`
    return Effect.map(
      database.query<Row>(
        `select (select mark ${ofEntry}), (select resets ${ofEntry}), ${hasRows}`,
        [this.entry.table, this.entry.request]
      ),
      ([row]) => row as Row
    )
  }
}

const warn = (what: string): Effect.Effect<void> =>
  Effect.logWarning(`${what} during the run. Run again, to read what is missing.`)
