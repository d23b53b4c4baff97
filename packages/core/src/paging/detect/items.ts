/** Finds the items in a body, or says why there are none. */
import { EACH, formatPath, getPath, isObject, type Keys, leaves, parsePath } from "../path.js"
import { withoutQuery } from "../query.js"
import { asCount, isEnd, type Reply } from "../reply.js"
import { asObject, survey } from "./survey.js"
import { isUsualPageSize, lists, normalize } from "./vocabulary.js"

/** What a body holds. */
export type Content =
  | { readonly _tag: "Items"; readonly items: ReadonlyArray<unknown>; readonly path?: Keys }
  | { readonly _tag: "Error" }
  | { readonly _tag: "Unclear"; readonly problem: string }

type List = readonly [Keys, ReadonlyArray<unknown>]

const NO_ITEMS: Content = { _tag: "Items", items: [] }
const ERROR: Content = { _tag: "Error" }

const hasField = (body: unknown, test: (name: string, value: unknown) => boolean): boolean =>
  isObject(body) && Object.entries(body).some(([key, value]) => test(normalize(key), value))

const deniesSuccess = (name: string, value: unknown): boolean =>
  (/^(ok|success|succeeded)$/.test(name) && value === false) ||
  (/^(status|stat|result|type|object)$/.test(name) &&
    typeof value === "string" &&
    /^(error|fail|failed|failure)$/i.test(value))

const namesError = (name: string, value: unknown): boolean =>
  (/^(errors?|err|fault|exception)(messages?|msg|code|description|id)?$/.test(name) &&
    !isEnd(value) &&
    !/^(ok|none|success)$/i.test(String(value))) ||
  (/^(status|statuscode|code)$/.test(name) && /^[45]\d\d$/.test(String(value)))

const isRemark = (name: string, value: unknown): boolean =>
  /^(message|msg|detail|note|information|reason|warning)$/.test(name) &&
  typeof value === "string" &&
  !/^(ok|success|)$/i.test(value)

/** Whether a body reports errors beside its items. */
export const reportsErrors = (body: unknown): boolean =>
  isObject(body) && !isEnd(body.errors ?? body.error) && hasField(body, namesError)

const lastWordOf = (url: string): string =>
  normalize(
    withoutQuery(url)
      .replace(/(\.json|\/)$/, "")
      .split("/")
      .at(-1) ?? ""
  )

const listsIn = ({ body, url }: Reply): Array<List> =>
  leaves(asObject(body)).filter(
    (leaf): leaf is [Keys, Array<unknown>] =>
      Array.isArray(leaf[1]) &&
      !leaf[0].map(normalize).some((name) => lists.never.test(name) && name !== lastWordOf(url))
  )

const scorer = (reply: Reply) => {
  const fields = leaves(reply.body).filter(([, value]) => !Array.isArray(value))
  const numbers = new Set(fields.map(([, value]) => asCount(value)))
  const texts = new Set(fields.map(([, value]) => value))
  const { totalItems, total } = survey(reply)
  const isEmpty = asCount((totalItems ?? total)?.value) === 0
  return ([keys, list]: List): number => {
    const name = normalize(keys.at(-1) ?? "")
    const evidence: ReadonlyArray<readonly [boolean, number]> = [
      [name === lastWordOf(reply.url), 5],
      [lists.items.test(name), 4],
      [texts.has(keys.at(-1)), 4],
      [isObject(list[0]), 3],
      [list.length > 1 && numbers.has(list.length), 2],
      [isUsualPageSize(list.length), 1.5],
      [list.length > 0, 0.5],
      [isEmpty && list.length === 0, 4],
      [name === "nodes", 0.1]
    ]
    return evidence.reduce((sum, [holds, weight]) => (holds ? sum + weight : sum), -keys.length / 4)
  }
}

const saysAnythingOfPaging = (reply: Reply): boolean => Object.keys(survey(reply)).length > 0

/** A record with an id of its own, and at most some lists of plain values, is itself the item. */
const isOneRecord = (reply: Reply, candidates: ReadonlyArray<List>): boolean =>
  hasField(reply.body, (name) => name === "id") &&
  !candidates.some(
    ([keys, [first]]) => isObject(first) || lists.items.test(normalize(`${keys}`))
  ) &&
  !saysAnythingOfPaging(reply)

const withoutList = (reply: Reply): Content => {
  const { body } = reply
  const { page, total, totalItems, totalPages, hasMore } = survey({ ...reply, headers: {} })
  const isPage = (page ?? total ?? totalItems ?? totalPages ?? hasMore) !== undefined
  if (hasField(body, namesError) || (hasField(body, isRemark) && !isPage)) return ERROR
  if (isEnd(body) || saysAnythingOfPaging(reply)) return NO_ITEMS
  return { _tag: "Unclear", problem: 'holds no list of items (the path "." takes the body as one)' }
}

const search = (reply: Reply): Content => {
  const candidates = listsIn(reply)
  if (isOneRecord(reply, candidates)) return { _tag: "Items", items: [reply.body], path: [] }
  const score = scorer(reply)
  const ranked = candidates
    .map((list) => ({ keys: list[0], items: list[1], score: score(list) }))
    .sort((a, b) => b.score - a.score)
  const [best] = ranked
  if (best === undefined) return withoutList(reply)
  if (best.items.length === 0) return NO_ITEMS

  const tied = ranked.filter(({ score }) => score === best.score)
  if (tied.length > 1) {
    const names = tied.slice(0, 5).map(({ keys }) => formatPath(keys))
    return { _tag: "Unclear", problem: `holds several lists: ${names.join(", ")}` }
  }
  const isConnection = best.keys.at(-1) === "edges" && getPath(best.items[0], ["node"])
  const path = isConnection ? [...best.keys, EACH, "node"] : best.keys
  return { _tag: "Items", items: getPath(reply.body, path) as Array<unknown>, path }
}

const lookUp = (reply: Reply, path: Keys, isProven: boolean): Content => {
  const value = getPath(reply.body, path)
  if (Array.isArray(value)) return { _tag: "Items", items: value, path }
  if (path.length === 0 && !isEnd(value)) {
    return isProven ? ERROR : { _tag: "Items", items: [value], path }
  }
  const other = search(reply)
  if (other._tag === "Error") return other
  const elsewhere = other._tag === "Items" && other.items.length > 0 ? other.path : undefined
  // Many APIs leave out an empty list. Until the path has held items, a wrong one is as likely.
  const isEmptyPage = isProven ? !elsewhere || isSideList(elsewhere) : other === NO_ITEMS
  if (value === null || (isEnd(value) && isEmptyPage)) return NO_ITEMS
  const hint = elsewhere ? `, but one at ${formatPath(elsewhere)}` : ""
  return { _tag: "Unclear", problem: `holds no list at ${formatPath(path)}${hint}` }
}

const isSideList = (path: Keys): boolean =>
  path.length > 0 && !lists.items.test(normalize(path.at(-1) ?? ""))

/** Reads the items at `path`, or looks for them. `isProven` says that the path has held items. */
export const contentOf = (reply: Reply, path: Keys | undefined, isProven: boolean): Content => {
  if (hasField(reply.body, deniesSuccess)) return ERROR
  const content = path === undefined ? search(reply) : lookUp(reply, path, isProven)
  const hasItems =
    content._tag === "Items" && content.items.length > 0 && content.items[0] !== reply.body
  return !hasItems && hasField(reply.body, namesError) ? ERROR : content
}

const ID_KEYS = ["id", "_id", "Id", "ID", "uuid", "guid", "sid", "gid"].map(parsePath)

/** The path of an item's own id, if it has one. */
export const idPathOf = (item: unknown): Keys | undefined =>
  ID_KEYS.find((path) => /string|number|bigint/.test(typeof getPath(item, path)))
