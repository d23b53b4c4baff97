/** Finds the lists inside items that are only a first page, as an invoice's lines may be. */
import { formatPath, getPath, isObject, type Keys } from "../path.js"
import { fields, lists, normalize } from "./names.js"
import { asCount, asFlag, isEnd } from "./reply.js"

/** A field of an item that may say that a list beside it goes on. */
interface Sign {
  readonly path: Keys
  readonly list: Keys
  readonly saysMore: (value: unknown, length: number) => boolean
}

const MAX_DEPTH = 3

/** Items are alike, so only these of each page are searched for signs. All are then read for them. */
const SEARCHED = { ofFirstPage: 30, ofLaterPages: 1 }

/** Bounds the work where the items' keys are data. */
const MOST_SIGNS = 20

const PAGING_PART = /^(pageinfo|paging|pagination|meta|links)$/

const meaningOf = (name: string): Sign["saysMore"] | undefined => {
  if (/^(has|is)/.test(name) && fields.hasMore.test(name)) return (value) => asFlag(value) === true
  if (/^next(page|records)?(url|uri|link|href|cursor|token)?$/.test(name))
    return (value) => !isEnd(value)
  if (name === "total" || /^total(count|size|items|results)$/.test(name)) {
    return (value, length) => (asCount(value) ?? 0) > length
  }
  return undefined
}

/** A record's own `total` or `next` is data. Only an object with no id, around one list, is a page. */
const signsInPage = (object: Readonly<Record<string, unknown>>, path: Keys): Array<Sign> => {
  const arrays = Object.keys(object).filter((key) => Array.isArray(object[key]))
  const [key] = arrays
  if (key === undefined || path.length === 0) return []
  const names = Object.keys(object).map(normalize)
  const isPaged = lists.items.test(normalize(key)) || names.some((name) => fields.size.test(name))
  const entries = Object.entries(object).flatMap(
    ([name, value]): Array<Keys> =>
      isObject(value) && PAGING_PART.test(normalize(name))
        ? Object.keys(value).map((inner) => [name, inner])
        : [[name]]
  )
  return entries.flatMap((keys) => {
    const name = normalize(keys.at(-1) ?? "")
    const saysMore = meaningOf(name)
    const isTrusted =
      /^(has|is)/.test(name) || (!names.includes("id") && (isPaged || name !== "total"))
    return saysMore && isTrusted
      ? [{ path: [...path, ...keys], list: [...path, key], saysMore }]
      : []
  })
}

/** `lines@odata.nextLink` and `lines_has_more` name their list. */
const signsBeside = (object: Readonly<Record<string, unknown>>, path: Keys): Array<Sign> =>
  Object.keys(object).flatMap((key) => {
    const [, list = "", name = ""] =
      /^(.+?)[@_]?(odata\.nextLink|has_?more|next_?(?:url|link))$/i.exec(key) ?? []
    const saysMore = Array.isArray(object[list]) && meaningOf(normalize(name))
    return saysMore ? [{ path: [...path, key], list: [...path, list], saysMore }] : []
  })

const signsIn = (value: unknown, path: Keys = []): Array<Sign> => {
  if (!isObject(value)) return []
  const hasList = Object.values(value).some(Array.isArray)
  const own = hasList ? [...signsInPage(value, path), ...signsBeside(value, path)] : []
  if (path.length >= MAX_DEPTH) return own
  const inner = Object.keys(value).filter((key) => isObject(value[key]))
  return [...own, ...inner.flatMap((key) => signsIn(value[key], [...path, key]))]
}

/** Warns once of each such list in a job. */
export class InnerLists {
  readonly #signs = new Map<string, Sign>()
  readonly #told = new Set<string>()
  #searched = SEARCHED.ofFirstPage

  /** A list is taken to be fetched apart if a word in `fetchedApart` is a key on its path. */
  constructor(private readonly fetchedApart: ReadonlyArray<string>) {}

  /** The warnings for a page of items, as they were sent. */
  warningsOn(items: ReadonlyArray<unknown>): Array<string> {
    for (const sign of items.slice(0, this.#searched).flatMap((item) => signsIn(item))) {
      if (this.#signs.size < MOST_SIGNS) this.#signs.set(formatPath(sign.path), sign)
    }
    if (items.length > 0) this.#searched = SEARCHED.ofLaterPages
    const warnings: Array<string> = []
    for (const [where, { path, list, saysMore }] of this.#signs) {
      const name = formatPath(list)
      const isCut = (item: unknown): boolean => {
        const value = getPath(item, list)
        return Array.isArray(value) && saysMore(getPath(item, path), value.length)
      }
      if (this.#told.has(name) || !items.some(isCut)) continue
      this.#told.add(name)
      if (list.some((key) => this.fetchedApart.includes(normalize(key)))) continue
      warnings.push(
        `The list at ${name} inside an item is only a part: ${where} says that it has more. To get all of it, fetch it for each item with \`each\` (--each).`
      )
    }
    return warnings
  }
}
