/** Chooses a list's `key`, from some of its items. */
import { formatPath, keyOf } from "pagepace/internal"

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

/** A link may be another thing's, as in `metadata.url`, and so may most names below the top. */
const isOwnId = (path: string): boolean =>
  !/(url|uri|href|link)$/i.test(path) && (!path.includes(".") || /id$/i.test(path))

/** The items with only their own plain fields. */
const flatten = (item: unknown): unknown =>
  Object.fromEntries(
    Object.entries(item ?? {}).filter(([name, value]) => typeof value !== "object" && isOwnId(name))
  )

/** If the items are the whole list, any field that differs will do. */
export const findKey = (
  items: ReadonlyArray<unknown>,
  name: string,
  isWhole = false
): Key | undefined => {
  const lists = [name.replaceAll("_", "")]
  const found = [items.map(flatten), items].flatMap((some) => {
    const key = keyOf(some, lists)
    return key ? [{ path: formatPath(key.path), isId: key.isId }] : []
  })
  const id = found.find(({ path, isId }) => isId && isOwnId(path))?.path
  const other = found.find(({ path, isId }) => isWhole || (isId && !path.includes(".")))?.path
  const path = id ?? labelOf(items) ?? other
  return path && isPlainPath(path) ? { path, isSure: id !== undefined } : undefined
}

/** What a list says of its key. `id` is the default. */
export const describeKey = (key: Key | undefined) => ({
  key: key?.path === "id" ? undefined : key?.path,
  notes:
    key?.isSure === false ? [`No field is named like an id. Check that ${key.path} is unique.`] : []
})
