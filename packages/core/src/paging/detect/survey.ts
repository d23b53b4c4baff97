/** Finds what a response says about paging, by the names and types of its fields and headers. */
import { isObject, type Keys, leaves } from "../path.js"
import {
  asCount,
  asFlag,
  asTotal,
  headerJson,
  isEnd,
  type Reply,
  read,
  type Source
} from "../reply.js"
import { fields, normalize } from "./vocabulary.js"

/** What a field can be. */
export type Role =
  | "totalItems"
  | "totalPages"
  | "total"
  | "count"
  | "page"
  | "offset"
  | "size"
  | "hasMore"
  | "isLast"
  | "nextUrl"
  | "next"
  | "cursor"
  | "lastUrl"
  | "previous"
  | "cut"

/** A field or header. */
export interface Sign {
  readonly source: Source
  /** As written. */
  readonly key: string
  /** Normalized, with its parent's name where that gives the meaning, as in `next.href`. */
  readonly name: string
  readonly value: unknown
}

/** The best sign for each role. */
export type Survey = { readonly [R in Role]?: Sign }

const isLink = ({ name, value, source }: Sign): boolean => {
  if (typeof value !== "string") return false
  if (/^https?:\/\/|^[^\s=]*\?.*=/.test(value) || source.rel !== undefined) return true
  if (/(url|uri|link|href|path)$/.test(name)) return true
  // A base64 cursor may start with a slash too.
  return /^next(page)?$/.test(name) && /^\.{0,2}\/[^+=]*$/.test(value)
}

const isCut = ({ name, value, source }: Sign): boolean =>
  value === "incomplete"
    ? (source.path ?? []).some((key) => fields.outcome.test(normalize(key)))
    : value === true && fields.cut.test(name)

const roleOf = (sign: Sign, itemsName: string): Role | undefined => {
  const { name, value } = sign
  const isCount = asCount(value) !== undefined
  const isBoolean = !isCount && asFlag(value) !== undefined
  if (isCut(sign)) return "cut"
  if (!isBoolean && fields.next.test(name)) return isLink(sign) ? "nextUrl" : "next"
  if (fields.onward.test(name) && isLink(sign)) return "nextUrl"
  if (asFlag(value) !== undefined && fields.hasMore.test(name)) return "hasMore"
  if (isBoolean) return fields.isLast.test(name) ? "isLast" : undefined
  if (fields.cursor.test(name)) return "cursor"
  if (fields.previous.test(name)) return "previous"
  if (fields.lastUrl.test(name) && isLink(sign)) return "lastUrl"
  if (fields.totalItems.test(name) && asTotal(value) !== undefined) return "totalItems"
  if (!isCount) return name === "offset" && typeof value === "string" ? "cursor" : undefined
  if (name === "total") return "total"
  if (name === "pages" || fields.totalPages.test(name)) return "totalPages"
  if (name === `total${itemsName}` || name === `${itemsName}total`) return "totalItems"
  if (name === "number" || fields.page.test(name)) return "page"
  if (fields.offset.test(name)) return "offset"
  if (fields.size.test(name)) return "size"
  const countsItems = name.replace(/s?count$/, "") === itemsName.replace(/s$/, "")
  return fields.count.test(name) || countsItems ? "count" : undefined
}

const nameOf = (keys: Keys): string => {
  const name = normalize(keys.at(-1) ?? "")
  const parent = normalize(keys.at(-2) ?? "")
  if (/^(next|last|prev|previous)(page)?$/.test(parent)) return parent + name
  if (parent === "total") return name === "value" ? parent : parent + name
  if (parent === "cursor" && /^(value|token|id)$/.test(name)) return parent
  if (/^pages?$/.test(parent) && name === "last") return "lastpage"
  return /^(page(index|no|num)|pagescount)$/.test(parent + name) ? parent + name : name
}

const RELATIONS = { next: "next", last: "last", prev: "prev", previous: "prev" }

const linkSigns = (reply: Reply, path?: Keys): Array<Sign> =>
  Object.entries(RELATIONS)
    .map(([rel, name]) => {
      const source = { path, rel }
      return { source, key: rel, name, value: read(reply, source) }
    })
    .filter(({ value }) => value !== undefined)

/** `[metadata, items]` is an object in all but syntax. */
export const asObject = (body: unknown): unknown =>
  Array.isArray(body) && body.length === 2 && isObject(body[0]) && Array.isArray(body[1])
    ? { ...body }
    : body

const parentOf = (keys: Keys): string => keys.slice(0, -1).join("\n")

const bodySigns = (reply: Reply, items: Keys): Array<Sign> => {
  const all = leaves(asObject(reply.body))
  const parentsOf = (test: (keys: Keys, value: unknown) => boolean) =>
    new Set(all.filter(([keys, value]) => test(keys, value)).map(([keys]) => parentOf(keys)))
  const isInContainer = (keys: Keys) =>
    keys.slice(0, -1).every((key, at) => key === items[at] || fields.container.test(normalize(key)))
  // Beside another list, even `nextCursor` is that list's.
  const ofOtherLists = [...parentsOf((keys, value) => Array.isArray(value) && !isInContainer(keys))]
  const isOfOtherList = (keys: Keys) =>
    ofOtherLists.some((parent) => `${parentOf(keys)}\n`.startsWith(`${parent}\n`))
  const withPosition = parentsOf(
    (keys, value) => asCount(value) !== undefined && fields.position.test(nameOf(keys))
  )
  const isAboutPaging = (keys: Keys) =>
    isInContainer(keys) || (withPosition.has(parentOf(keys)) && !isOfOtherList(keys))
  return all.flatMap(([path, value]) => {
    const sign = { source: { path }, key: path.at(-1) ?? "", name: nameOf(path), value }
    if (Array.isArray(value)) {
      if (/^links?$/.test(sign.name) && isAboutPaging(path)) return linkSigns(reply, path)
      return sign.name === "searchafter" ? [sign] : []
    }
    if (isAboutPaging(path)) return [sign]
    const isNotable = !fields.vague.test(sign.name) && roleOf(sign, "") !== undefined
    return isNotable && !isOfOtherList(path) ? [sign] : []
  })
}

const NOT_ABOUT_PAGING = /rate-?limit|quota|request|retry|cache|window|usage|^link$/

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
  const key = header.replace(/^x-/, "").replace(/^(pagination|paging)-/, "")
  const bare = key.replace(/^\w+-/, "")
  const signFor = (key: string) => ({ source: { header }, key, name: normalize(key), value })
  if (roleOf(signFor(key), "")) return [signFor(key)]
  // The first word may be a vendor's, as in `X-WP-Total`.
  return bare === "total" || !fields.vague.test(normalize(bare)) ? [signFor(bare)] : []
}

const POINTERS: ReadonlyArray<Role> = ["nextUrl", "next", "cursor"]

/** Sorts a response's signs into roles. `items` is the path of its items. */
export const survey = (reply: Reply, items: Keys = []): Survey => {
  const itemsName = normalize(items.at(-1) ?? "") || "items"
  const signs = [
    ...linkSigns(reply),
    ...bodySigns(reply, items),
    ...Object.entries(reply.headers).flatMap(headerSigns)
  ]
  const found: { [R in Role]?: Sign } = {}
  for (const sign of signs) {
    const role = roleOf(sign, itemsName)
    if (role === undefined) continue
    const rival = found[role]
    if (!rival || (POINTERS.includes(role) && isEnd(rival.value))) found[role] = sign
  }
  return found
}

/** The first of the signs that points somewhere. */
export const pointing = (...signs: ReadonlyArray<Sign | undefined>): Sign | undefined =>
  signs.find((sign) => sign !== undefined && !isEnd(sign.value))

/** Whether the body has a field that may be about paging, though it has no role. */
export const isSuggestive = ({ body }: Reply): boolean =>
  leaves(body).some(
    ([keys, value]) =>
      keys.length <= 2 &&
      !Array.isArray(value) &&
      !isEnd(value) &&
      fields.suggestive.test(nameOf(keys))
  )
