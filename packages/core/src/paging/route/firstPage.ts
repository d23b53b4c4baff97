/** All that there is to go on after one request: what it asked, and what its reply says. */
import type { Keys } from "../path.js"
import { isInexact } from "../read/caveats.js"
import type { Locators } from "../read/facts.js"
import type { ItemKey } from "../read/itemKey.js"
import { isRound, normalize } from "../read/names.js"
import { asCount, asFlag, asTotal, isEnd, type Reply, read, sourceOf } from "../read/reply.js"
import { pointing, type Role, type Sign, type Signs, signsOf } from "../read/signs.js"
import { type Pair, pairsOf } from "../request/query.js"
import {
  type Argument,
  argumentsOf,
  backwardVariable,
  graphqlOf,
  nestedArgumentsOf,
  type Size,
  type Template
} from "../request/template.js"
import { type Field, type Strategy, sizeOptionsOf } from "../strategy.js"
import { isAmong } from "./filters.js"
import { isCredential, asked as names } from "./parameters.js"
import type { Course, Plan, Route } from "./plan.js"

/** The paging parameters that the user's own request sets. */
export interface Asked {
  readonly page: Argument | undefined
  readonly offset: Argument | undefined
  readonly size: Argument | undefined
  readonly cursor: Argument | undefined
}

/** The first request and its reply. */
export interface FirstPage extends Course {
  readonly asked: Asked
  readonly reply: Reply
  readonly items: ReadonlyArray<unknown>
  readonly itemsPath: Keys | undefined
  readonly key: ItemKey | undefined
  readonly signs: Signs
  readonly origin: string
  readonly credentials: ReadonlyArray<string>
}

/** Beyond this, a `start` or `from` is a timestamp. */
const MOST_LIKELY_POSITION = 1_000_000

/** `limit=0,10` is an offset and a size in one. */
const splitRange = (argument: Argument): Array<Argument> => {
  const [, offset, size] =
    /^(\d+),(\d+)$/.exec(`${argument.key === "limit" && argument.value}`) ?? []
  if (offset === undefined) return [argument]
  return [
    { ...argument, key: "offset", value: offset, suffix: `,${size}` },
    { ...argument, value: size }
  ]
}

/** `PageInfo.Index` is a page, though `Index` alone is none, and `opts[limit]` is a limit. */
const nameOf = ({ name, key }: Argument): string => {
  if (/^(index|number|num|no)$/i.test(key) && /pag/i.test(name)) return "page"
  return normalize(/[[.](limit|offset|skip|page|per_?page|page_?size)\]?$/i.exec(key)?.[1] ?? key)
}

/** A size that is written into a GraphQL query. It cannot be set. */
const inlineSize = (template: Template): Argument | undefined => {
  const [, key, value] = /\b(first|limit|take)\s*:\s*(\d+)/.exec(graphqlOf(template) ?? "") ?? []
  return key === undefined ? undefined : { name: "", key, value, in: "body" }
}

/** Finds the paging parameters in the user's request. */
export const askedIn = (
  template: Template,
  strategy: Strategy,
  bounds: Course["bounds"] = []
): Asked => {
  const all = [...argumentsOf(template).flatMap(splitRange), ...nestedArgumentsOf(template)].filter(
    (given) => !isAmong(bounds, given)
  )
  const numeric = all.filter(({ value }) => asCount(value) !== undefined)
  const sizeName = sizeOptionsOf(strategy).sizeParam
  const sizes = numeric.filter((given) => names.size.test(nameOf(given)) && Number(given.value) > 0)
  const size =
    numeric.find(({ name }) => name === sizeName) ??
    sizes.find((given) => !names.vague.test(nameOf(given))) ??
    sizes[0] ??
    inlineSize(template)
  const position = (pattern: RegExp) =>
    numeric.find((given) => {
      const most = names.vague.test(nameOf(given)) ? (size ? MOST_LIKELY_POSITION : 1) : Infinity
      return given !== size && pattern.test(nameOf(given)) && Number(given.value) <= most
    })
  return {
    page: position(names.page),
    offset: position(names.offset),
    size,
    cursor: all.find(
      (given) => names.cursor.test(nameOf(given)) && !names.filter.test(nameOf(given))
    )
  }
}

type Page = Pick<FirstPage, "reply" | "items" | "itemsPath" | "key">

/** A flag that denies more is about something else if a pointer and the total contradict it. */
const hasStrayFlag = (signs: Signs, { items }: Page): boolean => {
  const denies = asFlag(signs.hasMore?.value) === false || asFlag(signs.isLast?.value) === true
  const total = asTotal((signs.filteredTotal ?? signs.totalItems ?? signs.total)?.value) ?? 0
  // `truncated` may speak of the page alone.
  const isOutweighed = total > items.length || signs.hasMore?.name === "truncated"
  return denies && isOutweighed && pointing(signs.nextUrl, signs.next) !== undefined
}

/** The reply's signs, less those that mislead, and with the user's hints in their place. */
const signsFor = (page: Page, { template, strategy }: Course): Signs => {
  const { reply } = page
  const found = signsOf(reply, page.itemsPath)
  const signs: { [R in Role]?: Sign } = { ...found }
  const drop = (...roles: Array<Role>): void => {
    for (const role of roles) delete signs[role]
  }
  const replace = (hint: Field | false | undefined, role: Role, ...rivals: Array<Role>): void => {
    if (hint !== undefined) drop(role, ...rivals)
    const source = hint ? sourceOf(hint) : undefined
    if (source) signs[role] = { source, key: "", name: "", value: read(reply, source) }
  }
  const total = found.totalItems ?? found.total
  if (total && isInexact(reply, total.source.path)) {
    drop("totalItems", "total")
    signs.estimate = total
  }
  if (hasStrayFlag(found, page)) drop("hasMore", "isLast")
  if (backwardVariable(template))
    Object.assign(signs, { hasMore: found.hasPrevious, cursor: found.startCursor })
  replace(strategy.totalItems, "totalItems", "filteredTotal", "total", "count", "estimate")
  replace(strategy.totalPages, "totalPages", "lastUrl")
  replace(strategy.hasMore, "hasMore", "isLast")
  return { ...signs, nextParts: found.nextParts }
}

/** The user's query parameters that reached the server which answered, after any redirect. */
export const sentOn = (template: Template, reply: Reply): Array<Pair> => {
  const sent = pairsOf(reply.url)
  return pairsOf(template.request.url).filter(({ name, value, text }) =>
    // The client has filled in any `{variable}`.
    sent.some((pair) => pair.name === name && (pair.value === value || text.includes("{")))
  )
}

/** Reads the first request and its reply in full. */
export const readFirstPage = (course: Course, page: Page): FirstPage => {
  const { template, strategy, allowedOrigins, bounds } = course
  return {
    ...page,
    template,
    strategy,
    allowedOrigins,
    bounds,
    origin: new URL(page.reply.url).origin,
    credentials: sentOn(template, page.reply)
      .map(({ name }) => name)
      .filter(isCredential),
    asked: askedIn(template, strategy, bounds),
    signs: signsFor(page, course)
  }
}

/** A number in the request that equals the count of items, and so may be a size by another name. */
export const sizeIn = ({ template, items, asked }: FirstPage): Argument | undefined =>
  argumentsOf(template).find(
    ({ name, value }) =>
      items.length >= 5 &&
      asCount(value) === items.length &&
      name !== asked.page?.name &&
      name !== asked.offset?.name
  )

const sourcesOf = ({ signs, items, asked }: FirstPage, { numbering, kind }: Route): Locators => {
  const stated = signs.filteredTotal ?? signs.totalItems
  // A `count` that matches the page, or the size asked for, need not be a total.
  const count = asCount(signs.count?.value) ?? 0
  const countIsTotal = count > items.length && count !== asCount(asked.size?.value)
  const countsPages = numbering ? numbering.unit === "page" : signs.page !== undefined
  const isOpen = countsPages && !signs.totalPages && !stated && !signs.total?.source.header
  const total = stated ?? signs.total ?? (countIsTotal ? signs.count : undefined)
  const echo = (unit: "page" | "offset") => {
    const sign = signs[unit]
    const start = asCount(sign?.value)
    const isEcho = numbering?.unit === unit && start === numbering.start
    return sign && isEcho ? { ...sign.source, start } : undefined
  }
  return {
    [isOpen && total === signs.total ? "total" : "totalItems"]: total?.source,
    totalPages: signs.totalPages?.source,
    page: echo("page"),
    offset:
      kind === "range" ? { header: "content-range", start: numbering?.start ?? 0 } : echo("offset"),
    hasMore: signs.hasMore?.source,
    isLast: signs.isLast?.source,
    lastUrl: numbering && signs.lastUrl?.source
  }
}

/** Whether the list has rows before the first page that the route's numbers do not count. */
const startsMidway = ({ asked, signs, strategy }: FirstPage, { numbering }: Route): boolean => {
  // A key in the request may select the start, which the reply then reports as an offset.
  if (numbering)
    return asked.cursor !== undefined && !asked.offset && Number(signs.offset?.value) > 1
  const cursor = (strategy.kind === "cursor" ? strategy.start : undefined) ?? asked.cursor?.value
  const places = [asked.page, asked.offset, signs.page]
  return (
    (!isEnd(cursor) && cursor !== "*") ||
    pointing(signs.previous) !== undefined ||
    places.some((place) => Number(place?.value) > 1)
  )
}

/**
 * A server that cuts the size may still skip by the size asked, and with no total nothing would show
 * it. Asking for the size that it serves gives the same pages where it does not.
 */
const cutSizeOf = (first: FirstPage, route: Route, sources: Locators): Size | undefined => {
  const { asked, items } = first
  const { unit, start, first: lowest } = route.numbering ?? {}
  const hasTotal = (sources.totalItems ?? sources.total) !== undefined
  const looksCut =
    items.length < Number(asked.size?.value) && (items.length % 10 === 0 || isRound(items.length))
  if (unit !== "page" || route.from || start !== lowest || hasTotal || !looksCut) return undefined
  if (!asked.size?.name || items.length === 0) return undefined
  const { name, in: place, inside } = asked.size
  return { parameters: [{ name, in: place, inside }], value: items.length, isCut: true }
}

/** How the list is read if it takes a route. */
export const planFor = (first: FirstPage, route: Route): Plan => {
  const { signs, asked } = first
  const sources = sourcesOf(first, route)
  return {
    items: first.itemsPath,
    key: first.key,
    route,
    sources,
    cutSize: cutSizeOf(first, route, sources),
    nominalSize: asCount((signs.size ?? asked.size)?.value) || undefined,
    statesSize: signs.size !== undefined,
    hasEstimate: signs.estimate !== undefined,
    startsMidway: startsMidway(first, route),
    origin: first.origin,
    credentials: first.credentials
  }
}
