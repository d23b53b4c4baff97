/** Writes rows. Names go in quoted, and values only as parameters. */
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import { type Cell, type Dialect, quoted } from "../database/database.js"
import type { TargetError } from "../errors.js"
import { type Field, fitColumns, type OwnColumn } from "./columns.js"
import { KEY, type Table } from "./table.js"

/** Each field with its value, as JSON text. */
export type Fields = ReadonlyMap<Field, string>

interface Row {
  readonly own: ReadonlyArray<Cell>
  /** A column that only other rows name may be set to null, or left as it is. */
  readonly fields: Fields
}

/** Rows to add, or to set where their key exists. */
export interface Write {
  /** The columns of pagepace's own that the rows set. The key is one. */
  readonly own: ReadonlyArray<string>
  readonly rows: ReadonlyArray<Row>
  /** Fields that get a column even if no row has them. */
  readonly also?: ReadonlyArray<Field>
  /** All of the table's own columns, whether or not the rows set them. */
  readonly ownColumns?: ReadonlyArray<OwnColumn>
}

/** A row's fields, and a null for each that it has lost. */
export const replacing = (before: Fields, fields: Fields): Fields => {
  const lost = [...before.keys()].filter((field) => !fields.has(field))
  if (lost.length === 0) return fields
  return new Map([...fields, ...lost.map((field) => [field, "null"] as const)])
}

const typesNeeded = ({ typeOf }: Dialect, write: Write): Map<Field, string | undefined> => {
  const needs = new Map<Field, string | undefined>()
  for (const { fields } of write.rows) {
    for (const [field, json] of fields) {
      const type = json === "null" ? undefined : typeOf?.(json)
      if (type !== undefined) needs.set(field, (needs.get(field) ?? type) === type ? type : "jsonb")
      else if (!needs.has(field)) needs.set(field, undefined)
    }
  }
  for (const field of write.also ?? []) needs.set(field, needs.get(field))
  return needs
}

const upsert = (table: Table, names: ReadonlyArray<string>, values: string): string => {
  const columns = names.map(quoted)
  const settings = columns.filter((_, at) => names[at] !== KEY).map((c) => `${c} = excluded.${c}`)
  return `insert into ${table.sql} as stored (${columns}) ${values}
    on conflict (${KEY}) do update set ${settings}`
}

type Columns = ReadonlyMap<Field, string>

const insert = (
  table: Table,
  { own, rows }: Write,
  columns: Columns
): Effect.Effect<boolean, TargetError> =>
  Effect.gen(function* () {
    const { dialect, query } = table.database
    const names = [...own, ...columns.values()]
    const types = names.map((name) => table.columns.get(name) ?? "text")
    const places = new Map([...columns.keys()].map((field, at) => [field, own.length + at]))
    const nulls = Array<Cell>(columns.size).fill(null)
    let isWhole = true

    for (const some of Arr.chunksOf(rows, Math.ceil(dialect.cellsAStatement / names.length))) {
      const all: Array<ReadonlyArray<Cell>> = []
      for (const row of some) {
        const cells = row.own.concat(nulls)
        row.fields.forEach((json, field) => {
          const at = places.get(field)
          if (at !== undefined && json !== "null") cells[at] = dialect.toCell(json, types[at] ?? "")
        })
        const fitting = dialect.cellsThatFit?.(cells, types) ?? cells.length
        isWhole &&= fitting === cells.length
        all.push(cells.fill(null, fitting))
      }
      const [values, parameters] = dialect.values(types, all)
      yield* query(upsert(table, names, values), parameters)
    }
    return isWhole
  })

/** A statement may name so many times the cells that its rows fill. */
const MOST_PADDING = 8

/** Rows that share few fields go in groups, each of which names only its own columns. */
const groupsOf = (
  rows: Write["rows"],
  columns: Columns
): Array<readonly [Write["rows"], Columns]> => {
  const filled = rows.reduce((sum, { fields }) => sum + fields.size, 0)
  if (rows.length < 2 || rows.length * columns.size <= filled * MOST_PADDING)
    return [[rows, columns]]
  return Arr.split(rows, 2).flatMap((half) => {
    const used = new Set(half.flatMap(({ fields }) => [...fields.keys()]))
    return groupsOf(half, new Map([...columns].filter(([field]) => used.has(field))))
  })
}

/** Writes the rows, and makes the table if need be. Tells whether every value got into a column. */
export const writeRows = (table: Table, write: Write): Effect.Effect<boolean, TargetError> =>
  Effect.gen(function* () {
    const needs = typesNeeded(table.database.dialect, write)
    const columns = yield* fitColumns(table, needs, write.ownColumns)
    let isWhole = columns.size === needs.size
    for (const [rows, used] of groupsOf(write.rows, columns)) {
      if (!(yield* insert(table, { own: write.own, rows }, used))) isWhole = false
    }
    return isWhole
  })
