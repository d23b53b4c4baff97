/** Finds the items in a body, or says why there are none. */
import { EACH, EACH_VALUE, formatPath, getPath, isObject, type Keys } from "../path.js"
import { withoutQuery } from "../request/query.js"
import type { Caveats } from "./caveats.js"
import { type Entry, envelopeOf, isWrapper } from "./envelope.js"
import { isErrorReport } from "./errorReport.js"
import { isRound, lists, normalize } from "./names.js"
import { asCount, isEnd, type Reply } from "./reply.js"
import { type Signs, signsOf } from "./signs.js"

/** What a body holds. */
export type Content =
  | { readonly _tag: "Items"; readonly items: ReadonlyArray<unknown>; readonly path?: Keys }
  | { readonly _tag: "Error" }
  | { readonly _tag: "Unclear"; readonly problem: string }

/** A list or map that may hold the items. */
interface FoundList extends Entry {
  readonly items: ReadonlyArray<unknown>
  readonly isSeldom: boolean
}

export const NO_ITEMS: Content = { _tag: "Items", items: [] }
const ERROR: Content = { _tag: "Error" }

/** What a URL says that it lists: the last word of its path. */
export const subjectOf = (url: string): string =>
  normalize(
    withoutQuery(url)
      .replace(/(\.json|\/)$/, "")
      .split("/")
      .at(-1) ?? ""
  )

const isUnder = (entry: Entry | undefined, names: RegExp, unless: string): boolean =>
  entry !== undefined &&
  ((names.test(entry.name) && entry.name !== unless) || isUnder(entry.parent, names, unless))

const isLinkOrNote = ({ name, items: [first] }: FoundList): boolean =>
  /^warning/.test(name) || !isObject(first) || ("rel" in first && !("id" in first))

const candidatesIn = (envelope: ReadonlyArray<Entry>, subject: string): Array<FoundList> =>
  envelope.flatMap((entry) => {
    const { value, isMap } = entry
    if (!(isMap || Array.isArray(value)) || isWrapper(entry)) return []
    const isSeldom = isUnder(entry, lists.seldom, subject)
    const candidate = { ...entry, isSeldom, items: Object.values(value as object) }
    const isAside = isUnder(entry, lists.never, subject) || (isSeldom && isLinkOrNote(candidate))
    return isAside ? [] : candidate
  })

const scorer = (envelope: ReadonlyArray<Entry>, signs: Signs, subjects: ReadonlyArray<string>) => {
  const numbers = new Set(envelope.map(({ value }) => asCount(value)))
  const texts = new Set(envelope.map(({ value }) => value))
  const isEmpty = asCount((signs.totalItems ?? signs.total)?.value) === 0
  return ({ path, name, items, isMap, isSeldom }: FoundList): number => {
    const evidence: ReadonlyArray<readonly [boolean, number]> = [
      [subjects.includes(name), 5],
      [lists.items.test(name), 4],
      [texts.has(path.at(-1)) && name !== "", 4],
      [
        numbers.size > 0 && envelope.some((entry) => entry.name === `total${name}` && name !== ""),
        4
      ],
      [isObject(items[0]), 3],
      [items.length > 1 && numbers.has(items.length), 2],
      [isRound(items.length), 1.5],
      [items.length > 0, 0.5],
      [isEmpty && items.length === 0, 4],
      [name === "nodes", 0.1],
      [isMap, -1],
      [isSeldom, -20]
    ]
    return evidence.reduce((sum, [holds, weight]) => (holds ? sum + weight : sum), -path.length / 4)
  }
}

const speaksOfPaging = ({ nextParts, possibleCursor, ...signs }: Signs): boolean =>
  Object.keys(signs).length > 0

/** Whether it is an object with an id of its own. */
export const hasId = (value: unknown): boolean =>
  isObject(value) && Object.keys(value).some((key) => normalize(key) === "id")

/** A record with an id of its own, and at most some lists of plain values, is itself the item. */
const isOneRecord = (body: unknown, candidates: ReadonlyArray<FoundList>): boolean =>
  hasId(body) &&
  !candidates.some(
    ({ name, items, isMap, isSeldom }) =>
      !isMap && !isSeldom && (isObject(items[0]) || lists.items.test(name))
  )

/** An object under a name for items is data, though it is no list. */
const unreadData = (envelope: ReadonlyArray<Entry>): Entry | undefined =>
  envelope.find(({ name, value }) => {
    const records = isObject(value) && lists.items.test(name) ? Object.entries(value) : []
    return (
      records.some(([key, field]) => key === "id" || isObject(field)) &&
      !envelope.some(({ value }) => Array.isArray(value)) &&
      !speaksOfPaging(signsOf({ headers: {}, body: value }))
    )
  })

const withoutList = (reply: Reply, envelope: ReadonlyArray<Entry>, caveats: Caveats): Content => {
  const { page, total, totalItems, totalPages, hasMore } = signsOf({ ...reply, headers: {} })
  const isPage = (page ?? total ?? totalItems ?? totalPages ?? hasMore) !== undefined
  const saysSuccess = envelope.some(({ name, value }) => /^(ok|success)$/.test(name) && value)
  if (caveats.error || (caveats.remark && !isPage && !saysSuccess)) return ERROR
  const data = unreadData(envelope)
  if (data) {
    const path = formatPath(data.path)
    const problem = `holds no list, but data at ${path} (the path "${path}.*" takes its values as items)`
    return { _tag: "Unclear", problem }
  }
  const subject = subjectOf(reply.url)
  const isNull = ({ name, value }: Entry): boolean =>
    value === null && (name === subject || lists.items.test(name))
  if (isEnd(reply.body) || envelope.some(isNull) || speaksOfPaging(signsOf(reply))) return NO_ITEMS
  return { _tag: "Unclear", problem: 'holds no list of items (the path "." takes the body as one)' }
}

const itemsPathOf = ({ path, name, items, isMap }: FoundList): Keys => {
  if (isMap) return [...path, EACH_VALUE]
  return name === "edges" && getPath(items[0], ["node"]) ? [...path, EACH, "node"] : path
}

const search = (reply: Reply, caveats: Caveats, likelyName?: string): Content => {
  const { body, itemsPath } = reply
  if (itemsPath) {
    const items = getPath(body, itemsPath)
    return Array.isArray(items) && items.length > 0
      ? { _tag: "Items", items, path: itemsPath }
      : NO_ITEMS
  }
  if (Array.isArray(body) && body.length !== 2) return { _tag: "Items", items: body, path: [] }
  const subject = subjectOf(reply.url)
  const envelope = envelopeOf(body)
  const signs = signsOf(reply)
  const candidates = candidatesIn(envelope, subject)
  const hasLikely = candidates.some(({ name }) => name === likelyName)
  if (isOneRecord(body, candidates) && !hasLikely && !speaksOfPaging(signs)) {
    return { _tag: "Items", items: [body], path: [] }
  }
  const score = scorer(envelope, signs, [subject, likelyName ?? subject])
  const ranked = candidates
    .slice(0, 100)
    .map((candidate) => ({ ...candidate, score: score(candidate) }))
    .sort((a, b) => b.score - a.score)
  const [best] = ranked
  if (best === undefined) return withoutList(reply, envelope, caveats)
  const isNothing = asCount((signs.totalItems ?? signs.total)?.value) === 0 && best.isSeldom
  if (best.items.length === 0 || isNothing) return NO_ITEMS

  const tied = ranked.filter(({ score }) => score === best.score)
  if (tied.length > 1) {
    const names = tied.slice(0, 5).map(({ path }) => formatPath(path))
    return { _tag: "Unclear", problem: `holds several lists: ${names.join(", ")}` }
  }
  const path = itemsPathOf(best)
  return { _tag: "Items", items: getPath(body, path) as Array<unknown>, path }
}

const isSideList = (path: Keys): boolean =>
  path.length > 0 && !lists.items.test(normalize(path.at(-1) ?? ""))

/** Servers that make JSON from XML send a list of one as the item alone. */
const isListOfOne = (value: unknown, caveats: Caveats, path: Keys): boolean => {
  if (!isObject(value) || isEnd(value) || isErrorReport(value)) return false
  if (path.length === 0) return hasId(value) && isEnd(caveats)
  return hasId(value) || !speaksOfPaging(signsOf({ headers: {}, body: value }))
}

const lookUp = (reply: Reply, caveats: Caveats, path: Keys, isProven: boolean): Content => {
  const value = getPath(reply.body, path)
  if (Array.isArray(value)) return { _tag: "Items", items: value, path }
  const one: Content = { _tag: "Items", items: [value], path }
  if (path.length === 0 && !isEnd(value)) {
    return !isProven || isListOfOne(value, caveats, path) ? one : ERROR
  }
  const other = search(reply, caveats)
  if (other._tag === "Error") return other
  const elsewhere = other._tag === "Items" && other.items.length > 0 ? other.path : undefined
  if (elsewhere && formatPath(elsewhere) === formatPath([...path, EACH_VALUE])) return other
  const isItem = isProven
    ? hasId(value) || !elsewhere || isSideList(elsewhere)
    : hasId(value) && !elsewhere
  if (isItem && isListOfOne(value, caveats, path)) return one
  // Many APIs leave out an empty list. Until the path has held items, a wrong one is as likely.
  const isEmptyPage = isProven ? !elsewhere || isSideList(elsewhere) : other === NO_ITEMS
  if (value === null || (isEnd(value) && isEmptyPage)) return NO_ITEMS
  const hint = elsewhere ? `, but one at ${formatPath(elsewhere)}` : ""
  return { _tag: "Unclear", problem: `holds no list at ${formatPath(path)}${hint}` }
}

/** Whether the items are the body itself: one record, not a list. */
export const isLoneRecord = (reply: Reply, items: ReadonlyArray<unknown>): boolean =>
  items.length === 1 && items[0] === reply.body

/**
 * Reads the items at `path`, or looks for them, first under `likelyName`. `isProven` says that the
 * path has held items.
 */
export const contentOf = (
  reply: Reply,
  caveats: Caveats,
  path: Keys | undefined,
  isProven: boolean,
  likelyName?: string
): Content => {
  if (caveats.failure) return ERROR
  const content =
    path === undefined ? search(reply, caveats, likelyName) : lookUp(reply, caveats, path, isProven)
  const hasItems =
    content._tag === "Items" && content.items.length > 0 && !isLoneRecord(reply, content.items)
  return !hasItems && caveats.error ? ERROR : content
}
