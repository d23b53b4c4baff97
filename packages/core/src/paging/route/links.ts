/** Routes along links, which are numbered where a link shows a page number or an offset. */
import { parseHttpUrl } from "../../client/request/url.js"
import { getPath, isObject } from "../path.js"
import { normalize } from "../read/names.js"
import { asCount, describeSource, type Locator, read } from "../read/reply.js"
import { getParam, type Pair, pairsOf, withoutQuery, withPairs } from "../request/query.js"
import { type FirstPage, sentOn } from "./firstPage.js"
import { asked as names } from "./parameters.js"
import type { Candidate, Numbering, Route } from "./plan.js"

const UNFILLED_TEMPLATE = /\{[?&][^{}]*\}/g

/** The URL that a link means, or `undefined` if it is no http or https link. */
export const resolveLink = (link: unknown, pageUrl: string): URL | undefined => {
  const target = isObject(link) ? (link.href ?? link.url ?? link.uri) : link
  if (typeof target !== "string") return undefined
  const text = target.replace(UNFILLED_TEMPLATE, "")
  const url = parseHttpUrl(text, /^https?:\/\//.test(text) ? undefined : new URL(pageUrl))
  if (url === undefined) return undefined
  if (text.includes("#")) url.hash = ""
  if (url.username || url.password) Object.assign(url, { username: "", password: "" })
  // A server behind a proxy often takes itself for plain http.
  if (url.protocol === "http:" && pageUrl.startsWith(`https://${url.host}/`)) url.protocol = "https"
  return url
}

/** The link, with those of the named parameters that it lacks copied from the user's URL. */
export const restore = (link: string, userUrl: string, wanted: ReadonlyArray<string>): string => {
  if (wanted.length === 0) return link
  const own = pairsOf(link)
  const present = new Set(own.map(({ name }) => name))
  const missing = pairsOf(userUrl).filter(({ name }) => wanted.includes(name) && !present.has(name))
  const texts = [...own, ...missing].map(({ text }) => text)
  return missing.length === 0 ? link : withPairs(link, texts)
}

const numberingOf = (
  { name, value }: Pair,
  { reply, items }: FirstPage,
  movesToLast: boolean
): Numbering | undefined => {
  const next = asCount(value)
  if (next === undefined) return undefined
  const current = asCount(getParam(reply.url, name))
  const isPage = names.page.test(normalize(name))
  const isOffset = names.offset.test(normalize(name))

  const stepsByOne = current === undefined ? next === 1 || next === 2 : next === current + 1
  if (stepsByOne && (isPage || (movesToLast && !isOffset && items.length > 2))) {
    return { unit: "page", first: Math.min(1, next - 1), start: next - 1 }
  }
  const start = next - items.length
  const stepsByCount = current === undefined ? start === 0 || start === 1 : start === current
  if (stepsByCount && (isOffset || movesToLast)) {
    return { unit: "offset", first: current === undefined ? start : 0, start }
  }
  return undefined
}

/** No link pages by more parameters than this. */
const MOST_CHANGES = 20

const numbered = (route: Route, changed: ReadonlyArray<Pair>, first: FirstPage): Route => {
  // Beside a cursor, a number is only a label.
  if (changed.some(({ name }) => names.cursor.test(normalize(name)))) return route
  const last = resolveLink(first.signs.lastUrl?.value, first.reply.url)?.href
  for (const pair of changed) {
    const movesToLast = last !== undefined && getParam(last, pair.name) !== pair.value
    const numbering = numberingOf(pair, first, movesToLast)
    if (numbering) return { ...route, numbering, parameter: { name: pair.name, in: "query" } }
  }
  return route
}

/** The user's parameters that a link lacks, apart from those that name a place in the list. */
const droppedBy = (
  link: string,
  { template, asked, reply, credentials }: FirstPage
): Array<Pair> => {
  const kept = new Set(pairsOf(link).map(({ name }) => name.replace(/\[\d*\]$/, "")))
  const places = [asked.page?.name, asked.offset?.name, asked.cursor?.name, ...credentials]
  return sentOn(template, reply).filter(
    ({ name }) => !kept.has(name.replace(/\[\d*\]$/, "")) && !places.includes(name)
  )
}

/** An opaque cursor may hold the user's filter. A number or an item's id cannot. */
const cannotHoldFilter = (changed: ReadonlyArray<Pair>, { items, key }: FirstPage): boolean => {
  const lastId = key && `${getPath(items.at(-1), key.path)}`
  return changed.every(({ value }) => value === lastId || /^\d{1,13}$/.test(value))
}

const selects = ({ name, value }: Pair, items: ReadonlyArray<unknown>): boolean =>
  items.length > 0 &&
  items.every((item) => isObject(item) && !isObject(item[name]) && `${item[name]}` === value)

/** The route to take, or two for a trial to choose from. */
type Choice = readonly [Route, Route?]

/** A link may leave out the user's filter, or hold it in its cursor and refuse it beside that. */
const onSamePath = (
  route: Route,
  link: string,
  changed: ReadonlyArray<Pair>,
  first: FirstPage
): Choice => {
  const dropped = droppedBy(link, first)
  if (dropped.length === 0) return [route]
  const restored = { ...route, restores: dropped.map(({ name }) => name) }
  if (route.numbering) return [restored]
  const losesFilter =
    cannotHoldFilter(changed, first) || dropped.some((pair) => selects(pair, first.items))
  return losesFilter ? [restored, route] : [route, restored]
}

/** A server behind a gateway may leave the gateway's prefix out of its links. */
const elsewhere = (
  route: Route,
  link: string,
  changed: ReadonlyArray<Pair>,
  home: string
): Choice => {
  const { origin, pathname } = new URL(link)
  const mayBeCut = route.numbering !== undefined || (changed.length > 0 && home.endsWith(pathname))
  return mayBeCut && home.startsWith(`${origin}/`)
    ? [route, { ...route, keepsPath: true }]
    : [route]
}

/** The routes that follow the link at `from`. */
export const linkRoutes = (first: FirstPage, from: Locator): Array<Candidate> => {
  const { reply } = first
  const kind = from.rel !== undefined && from.path === undefined ? "link" : "next-url"
  const link = resolveLink(read(reply, from), reply.url)?.href ?? reply.url
  const sent = new Map(pairsOf(reply.url).map(({ name, value }) => [name, value]))
  const changed = pairsOf(link)
    .filter(({ name, value }) => sent.get(name) !== value)
    .slice(0, MOST_CHANGES)
  const route = numbered(
    { kind, from, reason: `${describeSource(from)} links to the next page` },
    changed,
    first
  )

  const [path = "", home = ""] = [link, reply.url].map((url) =>
    withoutQuery(url).replace(/\/$/, "")
  )
  const [likeliest, other] =
    path === home ? onSamePath(route, link, changed, first) : elsewhere(route, link, changed, home)
  if (other === undefined) return [{ route: likeliest, basis: "named" }]
  return [likeliest, other].map((route) => ({ route, basis: "hinted" }))
}
