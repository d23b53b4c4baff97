/** Gives each field a column that holds its values unchanged. */
import * as Effect from "effect/Effect"
import { type ColumnType, quoted } from "../database/database.js"
import { isPlainText } from "../database/values.js"
import type { TargetError } from "../errors.js"
import { hash } from "../hash.js"
import { JSON_TEXT, KEY, ROOT, RUN, type Table } from "./table.js"

/** Stands for the column `_parent`, which no field of a server's can be taken for. */
export const PARENT = Symbol("_parent")

/** A column whose name we or the user chose. With a type, it has that one whatever its values. */
export interface OwnColumn {
  readonly name: string
  readonly type?: ColumnType | undefined
}

/** What a column is made for. */
export type Field = string | typeof PARENT | OwnColumn

/** Postgres allows 1,600, and SQLite 2,000. The rest are left for the user, and for our own. */
const MOST_COLUMNS = 1500

const RESERVED = /^$|^_pagepace|__[0-9a-f]{8}$/i

/** It depends on the field alone, so no record of names is needed. */
const substituteFor = (field: string): string =>
  `${field.replace(/\W+/g, "_").slice(0, 40)}__${hash(field, 8)}`

/** Names the fields' columns, and leaves out those for which the table has no room. */
const nameColumns = (
  table: Table,
  fields: Iterable<Field>,
  own: ReadonlyArray<OwnColumn>
): Map<Field, string> => {
  const { fold, refusesName } = table.database.dialect
  const taken = new Map([...table.columns.keys()].map((name) => [fold(name), name]))
  const barred = table.holdsChildren ? ["_parent"] : own.map(({ name }) => fold(name))
  const isBarred = (field: string): boolean => RESERVED.test(field) || barred.includes(fold(field))
  const isUsable = (field: string): boolean =>
    isPlainText(field) && !refusesName(field) && (taken.get(fold(field)) ?? field) === field

  const nameOf = (field: Field): string => {
    if (field === PARENT) return "_parent"
    if (typeof field !== "string") return field.name
    return isUsable(field) && !isBarred(field) ? field : substituteFor(field)
  }
  const names = new Map<Field, string>()
  for (const field of fields) {
    const name = nameOf(field)
    if (taken.size < MOST_COLUMNS) taken.set(fold(name), name)
    if (taken.has(fold(name))) names.set(field, name)
  }
  return names
}

const create = (table: Table, columns: ReadonlyArray<string>): Effect.Effect<void, TargetError> => {
  const own = [`${KEY} text primary key`, `${JSON_TEXT} text`, `${RUN} bigint`]
  // The constraint is there for its index, which so needs no name.
  if (table.holdsChildren) own.push(`${ROOT} text`, `unique (${ROOT}, ${KEY})`)
  return table.database.execute(`create table ${table.sql} (${[...columns, ...own].join(", ")})`)
}

/** A type that the user chose stays. */
const OUR_TYPES = ["text", "boolean", "numeric"]

/** Changes columns' types for values of others, in one statement, as each copies the table. */
const retype = (
  table: Table,
  needs: ReadonlyMap<string, string>
): Effect.Effect<void, TargetError> =>
  Effect.gen(function* () {
    const { database, sql, columns } = table
    const counts = [...needs.keys()].map((name) => `count(${quoted(name)})`)
    const [values = []] = yield* database.query<ReadonlyArray<unknown>>(
      `select ${counts} from ${sql}`
    )
    const changes = [...needs].map(([name, needed], at) => {
      const isUsed = Number(values[at]) > 0
      const [type, value] = isUsed ? ["jsonb", `to_jsonb(${quoted(name)})`] : [needed, "null"]
      columns.set(name, type)
      return `alter ${quoted(name)} type ${type} using ${value}`
    })
    yield* database.execute(`alter table ${sql} ${changes}`)
  })

/**
 * Makes the table, and adds or widens columns, for fields that need these types. `undefined` is
 * any type. Gives each field's column. The `own` columns are made too, and no field gets their names.
 */
export const fitColumns = (
  table: Table,
  needs: ReadonlyMap<Field, string | undefined>,
  own: ReadonlyArray<OwnColumn> = []
): Effect.Effect<ReadonlyMap<Field, string>, TargetError> =>
  Effect.gen(function* () {
    const { database, sql, columns } = table
    const isNew = columns.size === 0
    const names = nameColumns(table, [...needs.keys(), ...own], own)
    const added: Array<string> = []
    const unfit = new Map<string, string>()
    for (const [field, name] of names) {
      const chosen = typeof field === "object" && field.type && database.dialect.types[field.type]
      const [type, needed] = [columns.get(name), chosen || needs.get(field)]
      if (type === undefined) {
        columns.set(name, needed ?? database.dialect.firstType)
        added.push(`${quoted(name)} ${columns.get(name)}`)
      } else if (!chosen && needed !== undefined && needed !== type && OUR_TYPES.includes(type)) {
        unfit.set(name, needed)
      }
    }
    if (unfit.size > 0) yield* retype(table, unfit)
    if (isNew) {
      yield* create(table, added)
      columns.set(KEY, "text").set(RUN, "bigint")
    } else for (const column of added) yield* database.execute(`alter table ${sql} add ${column}`)
    return new Map([...names].filter(([field]) => needs.has(field)))
  })
