/** The options that say how a table is kept, as against what is read. */
import { ConfigurationError } from "pagepace"
import type { ColumnType } from "../database/database.js"
import { isPlainText } from "../database/values.js"
import { CONVERT } from "../tables/convert.js"
import type { AddedColumn } from "../tables/settings.js"

export interface StoreOptions {
  /** The Postgres schema, which is made if need be. Default: the first on the search path. */
  readonly schema?: string | undefined
  /** A prune that would delete more rows than this, or than a share such as `"10%"`, fails instead. */
  readonly maxDelete?: number | string | undefined
  /** A prune sets `_deleted_at` instead of deleting. It is cleared if the row returns. */
  readonly softDelete?: boolean | undefined
  /** Columns to add, each with `PATH` or `PATH:TYPE`, as in `{ project_id: "project.id:integer" }`. */
  readonly column?: Readonly<Record<string, string>> | undefined
}

export const STORE_OPTIONS = ["schema", "maxDelete", "softDelete", "column"] satisfies Array<
  keyof StoreOptions
>

/** Those options, read. */
export interface StorePlan {
  /** The most rows that a prune may delete from a table of this size. */
  readonly mostDeleted: ((rows: number) => number) | undefined
  readonly addedColumns: ReadonlyArray<AddedColumn>
}

const refuse = (option: keyof StoreOptions, problem: string): never => {
  throw new ConfigurationError({ option, problem })
}

const isName = (name: string): boolean =>
  name !== "" && isPlainText(name) && Buffer.byteLength(name) <= 63

const limitOf = (maxDelete: number | string): StorePlan["mostDeleted"] => {
  const [, count, percent] = /^(?:(\d+)|(\d*\.?\d+) ?%)$/.exec(`${maxDelete}`.trim()) ?? []
  if (count !== undefined) return () => Number(count)
  if (Number(percent) <= 100) return (rows) => (rows * Number(percent)) / 100
  return refuse("maxDelete", "give a number of rows, such as 100, or a share, such as 10%.")
}

/** A path may hold a colon, as in `dc:title:text`, so the type is what follows the last. */
const columnOf = ([name, given]: readonly [string, unknown]): AddedColumn => {
  if (!isName(name) || /^_pagepace|^_deleted_at$|^(tableoid|ctid|[xc]m(in|ax))$/i.test(name)) {
    refuse("column", `${JSON.stringify(name)} is empty, too long or reserved. Choose another name.`)
  }
  const [, path = "", type] =
    /^(.*?)(?::(\w+))?$/s.exec(typeof given === "string" ? given : "") ?? []
  if (path === "") refuse("column", `give ${name} a path, such as project.id:integer.`)
  if (type === undefined) return { name, path }
  if (Object.hasOwn(CONVERT, type)) return { name, path, type: type as ColumnType }
  return refuse(
    "column",
    `${type} is no type. Use ${Object.keys(CONVERT).join(", ")}. If it is part of the path, put a type after it.`
  )
}

/** Throws a `ConfigurationError`. */
export const toStorePlan = (
  options: StoreOptions & { readonly prune?: boolean | undefined }
): StorePlan => {
  const { schema, maxDelete, softDelete, column = {}, prune } = options
  if (schema !== undefined && !isName(schema)) refuse("schema", "a name has 1 to 63 bytes.")
  // With `prune: false` they wait for a later run that prunes.
  const needsPrune = "it says how to prune, so it needs `prune` (--prune)."
  if (prune === undefined && maxDelete !== undefined) refuse("maxDelete", needsPrune)
  if (prune === undefined && softDelete) refuse("softDelete", needsPrune)
  const addedColumns = Object.entries(column).map(columnOf)
  if (new Set(addedColumns.map(({ name }) => name.toLowerCase())).size < addedColumns.length) {
    refuse("column", "two names differ only in case. Rename one.")
  }
  return { mostDeleted: maxDelete === undefined ? undefined : limitOf(maxDelete), addedColumns }
}
