/** Reads an item's fields, key and time of change from its own text. */
import { JsonText, PagedResource, Times } from "pagepace"
import { SyncError } from "../errors.js"
import { hash } from "../hash.js"
import { compare, withSortedFields } from "./compare.js"
import type { Plan } from "./options.js"

/** An item, taken apart. Every value is still JSON text. */
export interface Item {
  readonly key: string
  /** The same key with a number as text, or the reverse: `7` and `"7"` are one. */
  readonly otherKeys: ReadonlyArray<string>
  readonly json: string
  readonly fields: ReadonlyMap<string, string>
  readonly changedMs: number | undefined
}

/** An item that is no object has the one field `value`. */
export const fieldsOf = (json: string): Map<string, string> =>
  JsonText.fields(json) ?? new Map([["value", json]])

/** The JSON of an object with these fields. */
export const objectOf = (fields: ReadonlyMap<string, string>): string =>
  `{${[...fields].map(([name, json]) => `${JSON.stringify(name)}:${json}`)}}`

/** The value at a path, or `undefined` if it is missing or null. */
const valueAt = (json: string, fields: Item["fields"], path: string): string | undefined => {
  const value = fields.get(path) ?? JsonText.at(path)(json)
  return value === "null" ? undefined : value
}

/** One spelling for a key: `"\/"` is `"/"`, `1.0` is `1`, and an object's fields are in order. */
export const respell = (json: string): string => {
  if (json[0] === "{" || json[0] === "[") return withSortedFields(json)
  if (json[0] !== '"') return json.includes(".") ? json.replace(/\.0+$/, "") : json
  return json.includes("\\") ? JSON.stringify(JSON.parse(json)) : json
}

/** Postgres indexes at most 2,700 bytes, and a table of children indexes two keys as one. */
const LONGEST_KEY = 400

/** The key with these parts, as JSON. */
export const joinKey = (parts: ReadonlyArray<string>): string => {
  const key = parts.length > 1 ? `[${parts}]` : (parts[0] ?? "")
  return key.length > LONGEST_KEY ? `"#${hash(key, 64)}"` : key
}

const NUMBER_OR_ITS_TEXT = /^("?)-?(0|[1-9]\d*)(\.\d*[1-9])?\1$/

/** The spellings double with each part, so beyond this many, all change their type together. */
const MOST_FREE_PARTS = 4

const inOtherType = (part: string): string => (part[0] === '"' ? part.slice(1, -1) : `"${part}"`)

const otherKeysOf = (parts: ReadonlyArray<string>): Array<string> => {
  const [only = ""] = parts
  if (parts.length === 1) return NUMBER_OR_ITS_TEXT.test(only) ? [joinKey([inOtherType(only)])] : []
  const free = parts.flatMap((part, at) => (NUMBER_OR_ITS_TEXT.test(part) ? at : []))
  const turned = (spelling: ReadonlyArray<string>, at: number) =>
    spelling.with(at, inOtherType(spelling[at] ?? ""))
  if (free.length > MOST_FREE_PARTS) return [joinKey(free.reduce(turned, parts))]
  const spellings = [parts]
  for (const at of free) spellings.push(...spellings.map((spelling) => turned(spelling, at)))
  return spellings.slice(1).map(joinKey)
}

/** A server's text, cut short for a message. */
export const shown = (json: string): string => (json.length > 80 ? `${json.slice(0, 80)}…` : json)

type Page = PagedResource.Page<unknown>

const refuse = (page: Page, option: "key" | "changed", problem: string, wanted: string): never => {
  throw new SyncError({
    option,
    problem: `On page ${page.number} (${page.url}) ${problem}. Give \`${option}\` (--${option}) ${wanted}.`
  })
}

const keyPartsOf = (
  page: Page,
  json: string,
  fields: Item["fields"],
  { key }: Plan
): Array<string> =>
  key.map((path) => {
    const value = valueAt(json, fields, path)
    if (value !== undefined) return respell(value)
    const wanted = json.startsWith("{")
      ? `a field that every item has. This one has ${shown([...fields.keys()].join(", "))}`
      : `value, for the whole item, or a place in an array, such as 0. This item is no object: ${shown(json)}`
    return refuse(page, "key", `an item has no ${path}`, wanted)
  })

/** The key of a stored item, if it has one at these paths. */
export const keyIn = (json: string, paths: ReadonlyArray<string>): string | undefined => {
  const parts = paths.flatMap((path) => valueAt(json, fieldsOf(json), path) ?? [])
  return parts.length === paths.length ? joinKey(parts.map(respell)) : undefined
}

/** What servers write for "never". The zero date is MySQL's. */
const NO_TIME = /^(""$|"0000-00-00)/

/** When the item changed: `undefined` if it does not say, and `NaN` if that is no time. */
export const changedMsOf = (
  json: string,
  fields: Item["fields"],
  { changed }: Plan
): number | undefined => {
  const value = changed && valueAt(json, fields, changed)
  return value && !NO_TIME.test(value)
    ? (Times.instantOf(JSON.parse(value)) ?? Number.NaN)
    : undefined
}

const itemOf = (page: Page, json: string, plan: Plan): Item => {
  const fields = fieldsOf(json)
  const parts = keyPartsOf(page, json, fields, plan)
  const key = joinKey(parts)
  const changedMs = changedMsOf(json, fields, plan)
  if (Number.isNaN(changedMs)) {
    const value = shown(valueAt(json, fields, plan.changed ?? "") ?? "")
    const problem = `the ${plan.changed} of item ${shown(key)} is not a time: ${value}`
    refuse(page, "changed", problem, "a field with an ISO date or an epoch time")
  }
  return { key, otherKeys: otherKeysOf(parts), json, fields, changedMs }
}

/** A page's items. The versions of one item stand together, the newest first. Throws a `SyncError`. */
export const itemsOf = (page: Page, plan: Plan): Array<Item> => {
  const versions = new Map<string, Array<Item>>()
  for (const json of PagedResource.texts(page)) {
    const item = itemOf(page, json, plan)
    const { key, otherKeys, changedMs } = item
    const others = versions.get(otherKeys.find((other) => versions.has(other)) ?? key)
    if (others === undefined) versions.set(key, [item])
    if (others?.some((other) => compare(other.json, json) === "unchanged") !== false) continue
    if (!others.every((other) => Math.abs(Number(other.changedMs) - Number(changedMs)) > 0)) {
      const problem = `different items have the same ${plan.key}, ${shown(key)}`
      refuse(page, "key", problem, "a field that tells them apart, or several")
    }
    others.push(item)
    others.sort((a, b) => Number(b.changedMs) - Number(a.changedMs))
  }
  const items: Array<Item> = []
  for (const some of versions.values()) items.push(...some)
  return items
}
