/** Chooses a list's `key`, from some of its items. */
import { formatPath } from "../../../core/src/paging/path.js"
import { keyOf } from "../../../core/src/paging/read/itemKey.js"

/** Fields that are no ids, and still tell items apart in most APIs. */
const LABELS = ["code", "username", "login", "symbol", "hash", "number", "name", "email"]

/** A path that means itself in a project, where `{{`, a comma or a bracket would mean more. */
export const isPlainPath = (path: string): boolean => /^[\p{L}\d_@$:.\\-]{1,100}$/u.test(path)

/** The path of a key, and whether its name says that it is one. */
export interface Key {
  readonly path: string
  readonly isSure: boolean
}

const labelOf = (items: ReadonlyArray<unknown>): string | undefined =>
  LABELS.find((name) => {
    const values = items.map((item) => (item as Record<string, unknown> | null)?.[name])
    const arePlain = values.every((value) => /string|number|bigint/.test(typeof value))
    return arePlain && new Set(values).size === items.length
  })

/** If the items are the `whole` list, any field that differs in them will do. */
export const findKey = (
  items: ReadonlyArray<unknown>,
  listName: string,
  isWhole = false
): Key | undefined => {
  const found = keyOf(items, [listName.replaceAll("_", "")])
  const own = found && formatPath(found.path)
  const path = found?.isId ? own : (labelOf(items) ?? (isWhole ? own : undefined))
  return path && isPlainPath(path) ? { path, isSure: found?.isId === true } : undefined
}

/** What a list says of its key. `id` is the default. */
export const describeKey = (key: Key | undefined) => ({
  key: key?.path === "id" ? undefined : key?.path,
  notes:
    key?.isSure === false ? [`No field is named like an id. Check that ${key.path} is unique.`] : []
})
