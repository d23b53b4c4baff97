/** Recognises a page, or the edge of one, that has come before. */
import { stringifyJson } from "../../text/json.js"
import { idPathOf } from "../detect/items.js"
import { hash } from "../hash.js"
import { isObject } from "../path.js"

/** What identifies a page. Ids are preferred, as other fields may change between requests. */
export interface Marks {
  /** A digest of the count and of the first, middle and last items. */
  readonly page: string
  /** A digest of the first item. */
  readonly first: string
  /** A digest of the first text in the first and last items. Weak, but blind to live figures. */
  readonly label: string
  /** The last ids, where the items have ids that differ. */
  readonly ids: ReadonlyArray<unknown>
  /** Whether the items look all alike, so that two true pages could as well. */
  readonly uniform: boolean
}

const MOST_IDS = 100

const idsOf = (items: ReadonlyArray<unknown>): Array<unknown> => {
  const [key] = idPathOf(items[0]) ?? []
  if (key === undefined) return []
  const ids = items.map((item) => (item as Record<string, unknown> | null)?.[key])
  return ids.length > 1 && (ids[0] === ids[1] || ids[0] === ids.at(-1)) ? [] : ids
}

const labelOf = (items: ReadonlyArray<unknown>): string => {
  const [first, last] = [items[0], items.at(-1)].map((item) =>
    Object.values(isObject(item) ? item : {}).find((value) => typeof value === "string")
  )
  return first === last ? "" : hash(`${first} ${last}`)
}

/** Whether a page is, but for live changes, the one before. */
export const resembles = (
  before: Marks | undefined,
  marks: Marks,
  isSceptical: boolean
): boolean => {
  if (before === undefined) return false
  const known = new Set(before.ids)
  return (
    marks.first === before.first ||
    marks.ids.filter((id) => known.has(id)).length >
      Math.max(before.ids.length, marks.ids.length) * 0.6 ||
    (isSceptical && marks.label !== "" && marks.label === before.label)
  )
}

/** The marks of a page that has items. */
export const marksOf = (items: ReadonlyArray<unknown>): Marks => {
  const ids = idsOf(items)
  const samples = [0, items.length >> 1, -1].map((at) =>
    ids.length > 0 ? String(ids.at(at)) : stringifyJson(items.at(at) ?? null)
  )
  return {
    page: hash(`${items.length}:${samples.join()}`),
    first: hash(samples[0] ?? ""),
    label: ids.length > 0 ? "" : labelOf(items),
    ids: ids.slice(-MOST_IDS),
    uniform: ids.length === 0 && samples.every((sample) => sample === samples[0])
  }
}

/** How many items at the start of a page repeat the end of the page before. */
export const overlap = (before: Marks | undefined, items: ReadonlyArray<unknown>): number => {
  const [firstId] = idsOf(items.slice(0, 1))
  const from = before && firstId !== undefined ? before.ids.indexOf(firstId) : -1
  if (before === undefined || from < 0) return 0
  const shared = before.ids.slice(from)
  const leading = idsOf(items.slice(0, shared.length))
  return shared.every((id, at) => id === leading[at]) ? shared.length : 0
}
