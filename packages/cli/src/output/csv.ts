import { stringify } from "csv-stringify/sync"
import { parseJson, stringifyJson } from "../../../core/src/text/json.js"
import type { Format, Items } from "./format.js"

type Fields = Readonly<Record<string, unknown>>

const isRecord = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value)

/** An item that is not an object goes into a column of its own. */
const fieldsOf = (item: unknown): Fields => (isRecord(item) ? item : { value: item })

const FORMULA_START = /^(\s*[=+\-@＝＋－＠]|[\t\r])/
const NEGATIVE_NUMBER = /^-\d+(\.\d+)?$/

const toCell = (value: unknown): string => {
  if (value === null || value === undefined) return ""
  if (typeof value !== "string") return stringifyJson(value)
  return FORMULA_START.test(value) && !NEGATIVE_NUMBER.test(value) ? `'${value}` : value
}

const toCsv = (rows: ReadonlyArray<Items>) =>
  stringify(
    rows.map((row) => row.map(toCell)),
    // A lone empty cell needs quotes, or its row would be a blank line, which readers skip.
    { quoted_match: /[\r\n]/, quoted_empty: rows[0]?.length === 1 }
  )

/** Follows a dotted name, in which a key may itself hold dots, as `@odata.id` does. */
const lookUp = (value: unknown, name: string): unknown => {
  if (typeof value !== "object" || value === null) return undefined
  const fields = value as Fields
  if (Object.hasOwn(fields, name)) return fields[name]
  for (let dot = name.indexOf("."); dot !== -1; dot = name.indexOf(".", dot + 1)) {
    const key = name.slice(0, dot)
    const found = Object.hasOwn(fields, key) ? lookUp(fields[key], name.slice(dot + 1)) : undefined
    if (found !== undefined) return found
  }
  return undefined
}

/** CSV with the columns named. `onMissing` hears, at the end, of those that no item had. */
export const csvWithColumns = (
  columns: ReadonlyArray<string>,
  onMissing: (columns: ReadonlyArray<string>) => void
): Format => {
  let missing: ReadonlyArray<string> | undefined
  return {
    name: `--format csv --columns ${columns.join(",")}`,
    encode: (items, before) => {
      const rows = items.map((item) => columns.map((name) => lookUp(fieldsOf(item), name)))
      missing = (missing ?? columns).filter((name) =>
        rows.every((row) => row[columns.indexOf(name)] === undefined)
      )
      return toCsv(before === 0 ? [columns, ...rows] : rows)
    },
    closing: (count) => {
      if (missing?.length) onMissing(missing)
      return count === 0 ? toCsv([columns]) : ""
    }
  }
}

/** Every field seen at one place in the items, in order of first appearance. */
interface Shape {
  holdsValue: boolean
  readonly children: Map<string, Shape>
}

const newShape = (): Shape => ({ holdsValue: false, children: new Map() })

const widen = (shape: Shape, value: unknown) => {
  if (!isRecord(value)) {
    shape.holdsValue ||= value !== null
    return
  }
  for (const key of Object.keys(value)) {
    const child = shape.children.get(key) ?? newShape()
    shape.children.set(key, child)
    widen(child, value[key])
  }
}

type Path = ReadonlyArray<string>

const columnsOf = (shape: Shape, parent: Path): Array<Path> =>
  [...shape.children].flatMap(([key, child]) => {
    const path = [...parent, key]
    const isColumn = child.holdsValue || child.children.size === 0
    return [...(isColumn ? [path] : []), ...columnsOf(child, path)]
  })

/** Where `{"a.b": 1}` and `{"a": {"b": 2}}` both occur, the first is headed `a\.b`. */
const headingsOf = (columns: ReadonlyArray<Path>) => {
  const plain = columns.map((path) => path.join("."))
  return columns.map((path) => {
    const name = path.join(".")
    const isUnique = plain.indexOf(name) === plain.lastIndexOf(name)
    return isUnique ? name : path.map((key) => key.replaceAll(".", "\\.")).join(".")
  })
}

const cellAt = (item: unknown, path: Path) => {
  const value = path.reduce<unknown>(
    (parent, key) => (isRecord(parent) && Object.hasOwn(parent, key) ? parent[key] : undefined),
    fieldsOf(item)
  )
  return isRecord(value) ? undefined : value
}

/** CSV whose columns are the union over all items. Each line of its spool is one page. */
export const csvWithAllColumns: Format = {
  name: "--format csv",
  encode: (items) => `${stringifyJson(items)}\n`,
  closing: () => "",
  *convert(lines) {
    const shape = newShape()
    let isEmpty = true
    for (const line of lines()) {
      isEmpty = false
      for (const item of parseJson(line) as Items) widen(shape, fieldsOf(item))
    }
    if (isEmpty) return
    // Items with no fields at all still get a row each.
    const columns = shape.children.size > 0 ? columnsOf(shape, []) : [["value"]]
    yield toCsv([headingsOf(columns)])
    for (const line of lines()) {
      yield toCsv((parseJson(line) as Items).map((item) => columns.map((at) => cellAt(item, at))))
    }
  }
}
