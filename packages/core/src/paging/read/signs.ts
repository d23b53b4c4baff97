/** Finds what a reply says about paging, by the names and types of its fields and headers. */
import { isObject, type Keys, leaves } from "../path.js"
import { type Entry, envelopeOf } from "./envelope.js"
import { fields, listName, normalize } from "./names.js"
import {
  asCount,
  asFlag,
  asTotal,
  type HeadersAndBody,
  headerJson,
  isEnd,
  type Locator,
  read
} from "./reply.js"

/** A field or header. */
export interface Sign {
  readonly source: Locator
  /** As written. */
  readonly key: string
  /** Normalized, with its parent's name where that gives the meaning, as in `next.href`. */
  readonly name: string
  readonly value: unknown
}

/** `list` is the normalized name of the list of items. */
type Test = (sign: Sign, list: string) => boolean

const isCount = ({ value }: Sign): boolean => asCount(value) !== undefined
const isBoolean = (sign: Sign): boolean => !isCount(sign) && asFlag(sign.value) !== undefined
const isPointer = (sign: Sign): boolean => !isBoolean(sign) && !isObject(sign.value)

const isLink = ({ name, value, source }: Sign): boolean => {
  if (typeof value !== "string") return false
  if (/^https?:\/\/|^[^\s=?]*\?[^=]*=/.test(value) || source.rel !== undefined) return true
  if (/(url|uri|link|href|path)$/.test(name)) return true
  // A base64 cursor may start with a slash too.
  return /^next(page)?$/.test(name) && /^\.{0,2}\/[^+=]*$/.test(value)
}

const named =
  (pattern: RegExp, fits: (sign: Sign) => boolean): Test =>
  (sign) =>
    pattern.test(sign.name) && fits(sign)

/** Whether a name is one of `forms`, with the list's name in place of the `#`. */
const afterList =
  (...forms: ReadonlyArray<string>): Test =>
  (sign, list) =>
    isCount(sign) &&
    [list, list.replace(/s$/, "")].some((noun) =>
      forms.some((form) => form.replace("#", noun) === sign.name)
    )

/** What a sign can be. The first row that fits gives its role. */
const ROLES = [
  ["continuation", named(fields.continuation, ({ value }) => isObject(value))],
  ["nextUrl", named(fields.next, isLink)],
  ["next", named(fields.next, isPointer)],
  ["nextUrl", named(fields.onward, isLink)],
  ["hasMore", named(fields.hasMore, ({ value }) => asFlag(value) !== undefined)],
  ["isLast", named(fields.isLast, isBoolean)],
  ["cursor", named(fields.cursor, isPointer)],
  ["hasPrevious", named(/^haspreviouspage$/, isBoolean)],
  ["startCursor", named(/^startcursor$/, isPointer)],
  ["previous", named(fields.previous, isPointer)],
  ["lastUrl", named(fields.lastUrl, isLink)],
  ["filteredTotal", named(fields.filteredTotal, isCount)],
  ["totalItems", named(fields.totalItems, ({ value }) => asTotal(value) !== undefined)],
  ["total", named(/^total$/, isCount)],
  ["totalPages", named(/^pages$/, isCount)],
  ["totalPages", named(fields.totalPages, isCount)],
  ["totalItems", afterList("total#", "#total", "total#count", "#totalcount")],
  ["estimate", named(fields.estimate, isCount)],
  ["page", named(/^number$/, isCount)],
  ["page", named(fields.page, isCount)],
  ["offset", named(fields.offset, isCount)],
  ["cursor", named(/^offset$/, ({ value }) => typeof value === "string")],
  ["size", named(fields.size, isCount)],
  ["count", named(fields.count, isCount)],
  ["count", afterList("#count", "num#", "numberof#", "#")],
  [
    "possibleCursor",
    named(fields.possibleCursor, (sign) => typeof sign.value === "string" && !isLink(sign))
  ]
] as const satisfies ReadonlyArray<readonly [string, Test]>

/** What a field can be. */
export type Role = (typeof ROLES)[number][0]

/** The best sign for each role, and every sign that names a part of the next request. */
export type Signs = { readonly [R in Role]?: Sign } & { readonly nextParts: ReadonlyArray<Sign> }

const roleOf = (sign: Sign, list: string): Role | undefined =>
  ROLES.find(([, fits]) => fits(sign, list))?.[0]

const nameOf = (keys: Keys): string => {
  const name = normalize(keys.at(-1) ?? "")
  const parent = normalize(keys.at(-2) ?? "")
  if (/^(next|last|prev|previous)(page)?$/.test(parent)) return parent + name
  if (parent === "total") return name === "value" ? parent : parent + name
  if (parent === "cursor" && /^(value|token|id)$/.test(name)) return parent
  if (/^pages?$/.test(parent) && name === "last") return "lastpage"
  if (parent === "pages" && name === "total") return "totalpages"
  return /^(page(index|no|num)|pagescount)$/.test(parent + name) ? parent + name : name
}

const RELATIONS = { next: "next", last: "last", prev: "prev", previous: "prev", first: "prev" }

const linkSigns = (reply: HeadersAndBody, path?: Keys): Array<Sign> =>
  Object.entries(RELATIONS).flatMap(([rel, name]) => {
    const source = { path, rel }
    const value = read(reply, source)
    // A first link shows that the server pages by links, but not that a page comes before.
    return value === undefined
      ? []
      : { source, key: rel, name, value: rel === "first" ? null : value }
  })

/** Whether the fields of an object are about paging, about another list, or neither. */
type Topic = "paging" | "otherList" | "unknown"

const topicOf = ({ path, name, value }: Entry, outer: Topic, items: Keys): Topic => {
  if (path.every((key, at) => key === items[at])) return "paging"
  if (outer === "otherList" || (outer === "paging" && fields.container.test(name))) return outer
  const own = Object.entries(value ?? {})
  if (own.some(([, field]) => Array.isArray(field))) return "otherList"
  const hasPosition = own.some(
    ([key, field]) => asCount(field) !== undefined && fields.position.test(normalize(key))
  )
  return hasPosition || /^pagina?t?i(ng|on)$/.test(name) ? "paging" : "unknown"
}

const bodySigns = (reply: HeadersAndBody, items: Keys): Array<Sign> => {
  const topics = new Map<Entry, Topic>()
  const topicIn = (entry: Entry | undefined): Topic => {
    if (entry === undefined) return "paging"
    const topic = topics.get(entry) ?? topicOf(entry, topicIn(entry.parent), items)
    topics.set(entry, topic)
    return topic
  }
  return envelopeOf(reply.body, items).flatMap(({ path, value, parent }) => {
    const topic = topicIn(parent)
    if (parent === undefined || topic === "otherList") return []
    const sign = { source: { path }, key: path.at(-1) ?? "", name: nameOf(path), value }
    if (!Array.isArray(value))
      return topic === "paging" || !fields.vague.test(sign.name) ? sign : []
    if (/^links?$/.test(sign.name) && topic === "paging") return linkSigns(reply, path)
    return /searchafter$|cursor$/.test(sign.name) && !isObject(value[0]) ? sign : []
  })
}

const NOT_ABOUT_PAGING =
  /rate-?limit|quota|request|retry|cache|window|usage|session|^link$|^content-(?!range)/

const headerSigns = ([header, value]: [string, string | undefined]): Array<Sign> => {
  if (NOT_ABOUT_PAGING.test(header)) return []
  const json = /pag/.test(header) ? headerJson(value) : undefined
  if (json !== undefined) {
    return leaves(json).map(([path, value]) => ({
      source: { header, path },
      key: path.at(-1) ?? "",
      name: nameOf(path),
      value
    }))
  }
  // The first words may be a vendor's, as in `X-WP-Total`.
  const words = header.replace(/^x-/, "").split("-").slice(-5)
  for (const [at, before] of ["paging", ...words.slice(0, -1)].entries()) {
    const key = words.slice(at).join("-")
    const sign = { source: { header }, key, name: normalize(key), value }
    const isClear = /^pag/.test(before) || key === "total" || !fields.vague.test(sign.name)
    const role = roleOf(sign, "")
    if (isClear && role !== undefined && role !== "possibleCursor") return [sign]
  }
  return []
}

const PART = /(?:^|-)((?:next-?|cursor-|continuation-)(?!next)[a-z][a-z-]*)$/

/** Headers that together hold a cursor, such as `X-Next-Shard` and `X-Next-Row`. */
const headerParts = ({ headers }: HeadersAndBody): Array<Sign> => {
  const parts = Object.entries(headers).flatMap(([header, value]): Array<Sign> => {
    const key = NOT_ABOUT_PAGING.test(header) ? undefined : PART.exec(header)?.[1]
    const sign = { source: { header }, key: key ?? "", name: normalize(key ?? ""), value }
    const isPart = key && isPointer(sign) && !isLink(sign) && !/prev|expir|ttl|size|limit/.test(key)
    return isPart ? [sign] : []
  })
  return parts.length > 1 ? parts : []
}

const POINTERS: ReadonlyArray<Role> = ["nextUrl", "next", "cursor", "continuation", "previous"]

/** Sorts a reply's signs into roles. `items` is the path of its items. */
export const signsOf = (reply: HeadersAndBody, items: Keys = []): Signs => {
  const list = listName(items) || "items"
  const found: { [R in Role]?: Sign } = {}
  const parts = headerParts(reply)
  const nextParts: Array<Sign> = []
  for (const sign of [
    ...linkSigns(reply),
    ...bodySigns(reply, items),
    ...Object.entries(reply.headers).flatMap(headerSigns)
  ]) {
    const role = roleOf(sign, list)
    if (role === undefined) continue
    if (role === "next" && !parts.some(({ source }) => source.header === sign.source.header))
      nextParts.push(sign)
    const rival = found[role]
    if (!rival || (POINTERS.includes(role) && isEnd(rival.value))) found[role] = sign
  }
  const next = found.next ?? parts.find(({ name }) => name.startsWith("next"))
  return { ...found, ...(next && { next }), nextParts: [...nextParts, ...parts] }
}

/** The first of the signs that points somewhere. */
export const pointing = (...signs: ReadonlyArray<Sign | undefined>): Sign | undefined =>
  signs.find((sign) => sign !== undefined && !isEnd(sign.value))
