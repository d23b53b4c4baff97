import { stringify } from "csv-stringify/sync"
import { JsonText } from "pagepace"
import { getPath, JsonOutline } from "pagepace/internal"
import type { Format } from "./format.js"

/** An object's fields, each as its own JSON text. */
type Fields = ReadonlyMap<string, string>

/** An item that is not an object goes into a column of its own. */
const fieldsOf = (item: string): Fields => JsonText.fields(item) ?? new Map([["value", item]])

const FORMULA_START = /^(\s*[=+\-@＝＋－＠]|[\t\r])/
const NEGATIVE_NUMBER = /^-\d+(\.\d+)?$/

/** Keeps a spreadsheet from running a text as a formula. */
const defuse = (text: string): string =>
  FORMULA_START.test(text) && !NEGATIVE_NUMBER.test(text) ? `'${text}` : text

const toCell = (json = "null"): string => {
  if (json === "null") return ""
  if (!json.startsWith('"')) return json
  return defuse(json.includes("\\") ? JSON.parse(json) : json.slice(1, -1))
}

const toCsv = (rows: Array<Array<string>>): string =>
  // A lone empty cell needs quotes, or its row would be a blank line, which readers skip.
  stringify(rows, { quoted_match: /[\r\n]/, quoted_empty: rows[0]?.length === 1 })

/** The keys in a column's name, which may be spelt as a heading is: `a\.b` is one, and `'@id` is `@id`. */
const keysOf = (name: string): Array<string> =>
  (defuse(name.slice(1)) === name ? name.slice(1) : name)
    .split(/(?<!\\)\./)
    .map((key) => key.replaceAll("\\.", "."))

/**
 * Reads a column from an item. A key may itself hold dots, as `@odata.id` does, unless `isExact`
 * because a column spells that key with `\.`. A list has its indexes, and `length`.
 */
const cellReader =
  (keys: ReadonlyArray<string>, isExact: boolean) =>
  (item: JsonOutline): string | undefined => {
    const at = (path: ReadonlyArray<string>): unknown =>
      isExact
        ? path.reduce((node, key) => getPath(node, [key]), item.root)
        : getPath(item.root, path)
    const list = keys.at(-1) === "length" ? at(keys.slice(0, -1)) : undefined
    return Array.isArray(list) ? `${list.length}` : item.textOf(at(keys))
  }

/** CSV with the columns named. */
export const csvWithColumns = (columns: ReadonlyArray<string>): Format => {
  const headings = columns.map(defuse)
  const paths = columns.map(keysOf)
  const escaped = new Set(
    columns.filter((name) => name.includes("\\.")).map((name) => keysOf(name).join("."))
  )
  const readers = paths.map((keys) => cellReader(keys, escaped.has(keys.join("."))))
  const depth = paths.reduce((deepest, keys) => Math.max(deepest, keys.length), 0)
  let missing: Set<string> | undefined
  const toRow = (item: string): Array<string> => {
    const outline = new JsonOutline(item.startsWith("{") ? item : `{"value":${item}}`, depth)
    missing ??= new Set(columns)
    return columns.map((name, at) => {
      const value = readers[at]?.(outline)
      if (value) missing?.delete(name)
      return toCell(value)
    })
  }
  return {
    name: `--format csv --columns ${columns.join(",")}`,
    encode: (items, before) => toCsv([...(before === 0 ? [headings] : []), ...items.map(toRow)]),
    closing: (count) => (count === 0 ? toCsv([headings]) : ""),
    warning: () =>
      missing?.size
        ? `No item has ${[...missing].join(" or ")}. Check the names in \`columns\` (--columns).`
        : undefined
  }
}

/** One field of the items, such as `price.value`. */
interface FieldNode {
  readonly key: string
  readonly parent: FieldNode | undefined
  /** Every field seen under it, in order of first appearance. */
  children: Map<string, FieldNode> | undefined
  holdsValue: boolean
  /** Where its values go in a row, if it has a column. */
  column: number
}

const newNode = (key: string, parent?: FieldNode): FieldNode => ({
  key,
  parent,
  children: undefined,
  holdsValue: false,
  column: 0
})

const childOf = (parent: FieldNode, key: string): FieldNode => {
  parent.children ??= new Map()
  let child = parent.children.get(key)
  if (!child) {
    child = newNode(key, parent)
    parent.children.set(key, child)
  }
  return child
}

/** Calls `visit` with each value that is not an object, and its node. Adds nodes as needed. */
const eachValue = (
  parent: FieldNode,
  fields: Fields,
  visit: (node: FieldNode, json: string) => void
): void => {
  fields.forEach((json, key) => {
    const node = childOf(parent, key)
    if (json.startsWith("{")) eachValue(node, fieldsOf(json), visit)
    else if (json !== "null") visit(node, json)
  })
}

const markHoldsValue = (node: FieldNode): void => {
  node.holdsValue = true
}

/** Gives each node that needs one a column, and adds it to `columns`. */
const assignColumns = (parent: FieldNode, columns: Array<FieldNode>): Array<FieldNode> => {
  parent.children?.forEach((node) => {
    if (node.holdsValue || !node.children) node.column = columns.push(node) - 1
    assignColumns(node, columns)
  })
  return columns
}

const nameOf = ({ key, parent }: FieldNode, spell = (key: string) => key): string =>
  parent?.parent ? `${nameOf(parent, spell)}.${spell(key)}` : spell(key)

/** Where `{"a.b": 1}` and `{"a": {"b": 2}}` both occur, the first is headed `a\.b`. */
const headingsOf = (columns: ReadonlyArray<FieldNode>): Array<string> => {
  const uses = new Map<string, number>()
  for (const name of columns.map((node) => nameOf(node))) {
    if (name.includes(".")) uses.set(name, (uses.get(name) ?? 0) + 1)
  }
  return columns.map((node) => {
    const name = nameOf(node)
    const isShared = (uses.get(name) ?? 0) > 1
    return defuse(isShared ? nameOf(node, (key) => key.replaceAll(".", "\\.")) : name)
  })
}

/** Items with few fields in common make far more cells than their page had bytes. */
const MOST_CELLS_AT_ONCE = 100_000

/** CSV whose columns are the union over all items. Each line of its spool is an array of items. */
export const csvWithAllColumns: Format = {
  name: "--format csv",
  encode: (items) => `[${items.join(",")}]\n`,
  closing: () => "",
  *convert(lines) {
    const root = newNode("")
    let isEmpty = true
    for (const line of lines()) {
      isEmpty = false
      for (const item of JsonText.elements(line) ?? []) {
        eachValue(root, fieldsOf(item), markHoldsValue)
      }
      // Nothing to write yet, but a long spool must not keep Ctrl-C waiting.
      yield ""
    }
    if (isEmpty) return
    // Items with no fields at all still get a row each.
    if (!root.children) childOf(root, "value")
    const columns = assignColumns(root, [])
    const toRow = (item: string): Array<string> => {
      const row = new Array<string>(columns.length).fill("")
      eachValue(root, fieldsOf(item), ({ column }, json) => {
        row[column] = toCell(json)
      })
      return row
    }
    yield toCsv([headingsOf(columns)])
    const rowsAtOnce = Math.ceil(MOST_CELLS_AT_ONCE / columns.length)
    for (const line of lines()) {
      const items = JsonText.elements(line) ?? []
      for (let at = 0; at < items.length; at += rowsAtOnce) {
        yield toCsv(items.slice(at, at + rowsAtOnce).map(toRow))
      }
    }
  }
}
