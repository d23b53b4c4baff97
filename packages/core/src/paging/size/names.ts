/** Whether a request's size is ours to choose, and what its parameter may be called. */
import type { Rules, Walk } from "../audit/state.js"
import { isObject } from "../path.js"
import { normalize } from "../read/names.js"
import { asCount } from "../read/reply.js"
import { pairsOf } from "../request/query.js"
import {
  argumentsOf,
  graphqlOf,
  hasBody,
  locate,
  nestedArgumentsOf,
  type Parameter
} from "../request/template.js"
import { askedIn, type FirstPage, sizeIn } from "../route/firstPage.js"
import { asked } from "../route/parameters.js"
import { setsParameter, sizeOptionsOf } from "../strategy.js"
import type { NameGroups } from "./choose.js"

const isSignature = (name: string): boolean => /signature$|^(sig|sign|hmac)$/.test(normalize(name))

/** The size to seek, or `undefined` where the user's options or request have settled it. */
export const wishOf = (rules: Rules): "max" | number | undefined => {
  const { strategy, template } = rules
  const { size = strategy.kind === "auto" ? "max" : "default" } = sizeOptionsOf(strategy)
  const startsElsewhere = setsParameter(strategy) && strategy.start !== undefined
  const hasLaterUrl = strategy.kind === "cursor" && strategy.url !== undefined
  if (size === "default" || rules.shard || startsElsewhere || hasLaterUrl) return undefined
  if (size === "max" && rules.maxPages !== undefined) return undefined
  const isSettled = argumentsOf(template).some(
    ({ key, value }) =>
      isSignature(key) || (/limit$/i.test(key) && /^(\d+|max|all)$/.test(`${value}`))
  )
  const hasOwn = askedIn(template, strategy).size ?? template.request.headers.range
  return isSettled || hasOwn ? undefined : size
}

/** The size's name, by that of the parameter which selects the page. */
const FAMILIES: ReadonlyArray<readonly [paging: RegExp, sizes: string]> = [
  [/^\$skiptoken$/i, "$top"],
  [/^\$skip$/, "$top $limit"],
  [/^_/, "_limit _per_page"],
  [/^page\[offset\]$/, "page[limit]"],
  [/^page\[/, "page[size]"],
  [/^pagination\[page\]$/, "pagination[pageSize]"],
  [/^(offset|starting_after|page_info|marker)$/, "limit"],
  [/^startAt$/, "maxResults"],
  [/^resultOffset$/, "resultRecordCount"],
  [/^page[A-Z]/, "pageSize maxResults"],
  [/^page_|^start_cursor$/, "page_size"],
  [/^(pagination|next)_token$/, "max_results"],
  [/^[A-Z]/, "PageSize MaxResults Limit"]
]

const COMMON = {
  page: "per_page page_size limit pageSize perPage size",
  other: "limit page_size per_page pageSize count size"
}

const RARE = "perPage count max_results maxResults pagesize per-page pagelen take rows first"

const words = (names: string): Array<string> => names.split(" ")

/** Names that the reply or the route gives away. */
const suggestedBy = ({ signs }: FirstPage, { plan, next }: Walk): Array<string> => {
  const inLink = pairsOf(next?.change.url ?? "").find(
    ({ name, value }) => asked.size.test(normalize(name)) && asCount(value) === plan.nominalSize
  )
  if (inLink) return [inLink.name]
  const paging = plan.route.parameter?.name.replace(/.*\./, "") ?? ""
  const stated = signs.size?.source.header ? signs.size.key.replaceAll("-", "_") : signs.size?.key
  // Siblings share what is around their word, as `filter[skip]` and `$skip` do with their `limit`.
  const [, before, after = ""] = /^([$_]|\w+\[)\w+(\]?)$/.exec(paging) ?? []
  if (stated) return [before === "page[" ? "" : (before ?? "") + stated + after].filter(Boolean)
  const keys = [paging, ...Object.keys({ ...next?.change.query, ...next?.change.body })]
  // So do `apcontinue` and `aplimit`.
  const prefixed = keys.flatMap((key) => /^([a-z]{2,3})(?:continue|offset)$/.exec(key)?.[1] ?? [])
  if (prefixed.length > 0) return prefixed.slice(0, 1).map((prefix) => `${prefix}limit`)
  return before?.endsWith("[") && !/^pag/.test(before) ? [`${before}limit]`] : []
}

/** The variable that a GraphQL query declares for its size. */
const variableIn = (query: string, { template }: FirstPage): Array<Parameter> => {
  const name = /\b(?:first|last|limit|take|pageSize|perPage)\s*:\s*\$(\w+)/.exec(query)?.[1]
  if (name === undefined) return []
  const own = [...argumentsOf(template), ...nestedArgumentsOf(template)]
  if (own.some(({ key, value }) => key === name && value !== null)) return []
  return hasBody(template)
    ? [{ name: `variables.${name}`, in: "body" }]
    : [{ name: "variables", in: "query", inside: [name] }]
}

/** The parameters that may take the size. `page` is the last one read, and `walk` the one after it. */
export const sizeNames = (page: FirstPage, walk: Walk): NameGroups => {
  const { template, strategy, items } = page
  const { parameter, numbering, kind } = walk.plan.route
  if (parameter?.range) return [[parameter], [], []]
  const { sizeParam } = sizeOptionsOf(strategy)
  if (sizeParam !== undefined) return [[locate(template, sizeParam)], [], []]
  const query = graphqlOf(template)
  if (query !== undefined) return [variableIn(query, page), [], []]
  if (sizeIn(page)) return [[], [], []]

  const isLink = kind === "link" || kind === "next-url"
  const beside = parameter?.in === "body" ? parameter.name.replace(/[^.]*$/, "") : ""
  const place = (name: string): Parameter => {
    if (parameter?.inside) return { ...parameter, inside: [...parameter.inside.slice(0, -1), name] }
    if (isLink || parameter?.in === "query") return { name, in: "query" }
    return locate(template, beside + name)
  }
  const cursorInLink = pairsOf(walk.next?.change.url ?? "").find(({ name }) =>
    asked.cursor.test(normalize(name))
  )
  const paging = (parameter ?? cursorInLink)?.name.slice(beside.length) ?? ""
  const family = words(FAMILIES.find(([pattern]) => pattern.test(paging))?.[1] ?? "")
  const given = suggestedBy(page, walk)
  const usual = words(numbering?.unit === "page" ? COMMON.page : COMMON.other)
  // A name of the user's is not ours to set, and that of an item's field would be taken for a filter.
  const [item] = items
  const taken = new Set(["", paging, ...argumentsOf(template).map(({ key }) => key)])
  const isFree = (name: string) => !(isObject(item) && name in item && !given.includes(name))
  const group = (names: Array<string>) =>
    names.filter((name) => isFree(name) && taken.size < taken.add(name).size).map(place)
  const suggested = group(given.length > 0 ? given : family)
  return [suggested, group([...family, ...usual]), group(words(RARE))]
}
