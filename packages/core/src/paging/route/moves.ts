/** Works out the request that a route makes of a page. */
import { stringifyJson } from "../../text/json.js"
import { formatPath, getPath, isObject } from "../path.js"
import { asCount, isEnd, type Reply, read } from "../read/reply.js"
import { getParam, pairsOf, setParams, withoutQuery } from "../request/query.js"
import { assign, locate, merge } from "../request/template.js"
import type { NextRequest } from "../strategy.js"
import { resolveLink, restore } from "./links.js"
import type { Course, Move, Plan, Route } from "./plan.js"

/** A page, as far as a route needs it. */
export interface PageInHand {
  readonly reply: Reply
  readonly items: ReadonlyArray<unknown>
  readonly step: Move
}

/** A link to an origin that must not be asked. */
export interface Foreign {
  readonly origin: string
  readonly risksSecret: boolean
}

/** Why a route makes no request of a page. */
export type Halt = { readonly halt: "NoPointer" | "BadLink" | Foreign }

/** Whether a route counts by itself, with no pointer from the server. */
export const isCounted = (route: Route): boolean =>
  route.numbering !== undefined && route.from === undefined

/** The request `pages` and `by` on from a numbered one. Either may be negative. */
export const shift = <M extends Move>(
  move: M,
  pages: number,
  by: number,
  { parameter }: Route,
  { template }: Course
): M => {
  if (move.at === undefined || parameter === undefined) return move
  const at = move.at + by
  const { url } = move.change
  const change =
    url === undefined
      ? assign(template, parameter, at)
      : { url: setParams(url, [[parameter.name, `${at}`]]) }
  return { ...move, number: move.number + pages, at, change }
}

/** Checks a link's origin, and gives it back what it needs of the user's query. */
const linkUrl = (link: unknown, reply: Reply, plan: Plan, course: Course): string | Halt => {
  const url = resolveLink(link, reply.url)
  if (url === undefined) return { halt: "BadLink" }
  const { origin } = url
  const href = plan.route.keepsPath ? withoutQuery(reply.url) + url.search : url.href
  const { request, absolute } = course.template
  const isHome = origin === (absolute?.origin ?? plan.origin)
  if (isHome) {
    const wanted = [...plan.credentials, ...(plan.route.restores ?? [])]
    return origin === plan.origin ? restore(href, request.url, wanted) : href
  }
  const isAllowed = origin === plan.origin || course.allowedOrigins.includes(origin)
  const risksSecret = reply.sentSecretBody()
  return isAllowed && !risksSecret ? href : { halt: { origin, risksSecret } }
}

const addedTo = (url: string, link: unknown, reply: Reply): Array<string> =>
  pairsOf(url)
    .slice(pairsOf(resolveLink(link, reply.url)?.href ?? url).length)
    .map(({ name }) => name)

/** The change that sets each field of an object as a parameter. */
const spread = (fields: unknown, { template }: Course): NextRequest =>
  merge(
    Object.entries(isObject(fields) ? fields : {})
      .slice(0, 50)
      .filter(([, value]) => value !== null)
      .map(([name, value]) => {
        const place = locate(template, name)
        const isPath = place.in === "body" && template.json !== undefined
        return assign(template, isPath ? { ...place, name: formatPath([name]) } : place, value)
      })
  )

const cursorChange = (
  pointer: unknown,
  reply: Reply,
  { parameter, parts }: Route,
  course: Course
): NextRequest => {
  if (parameter === undefined) return spread(pointer, course)
  const main = assign(course.template, parameter, pointer)
  const others = parts?.flatMap(({ from, parameter }) => {
    const value = read(reply, from) ?? ""
    return value === "" ? [] : assign(course.template, parameter, value)
  })
  return others ? merge([main, ...others]) : main
}

const pointerOf = (
  { reply, items, step }: PageInHand,
  route: Route,
  { strategy }: Course
): unknown => {
  if (strategy.kind === "custom") {
    const { url, headers, body } = reply
    return strategy.next({ url, headers, body, number: step.number, items })
  }
  return route.fromLastItem
    ? getPath(items.at(-1), route.from?.path ?? [])
    : read(reply, route.from)
}

/** The request after a page. An offset goes on by `rows`. */
export const moveFrom = (
  page: PageInHand,
  rows: number,
  plan: Plan,
  course: Course
): Move | Halt => {
  const { route } = plan
  const { kind, parameter, numbering } = route
  const { reply, step } = page
  if (numbering && isCounted(route)) {
    const from = { number: step.number, at: step.at ?? numbering.start, change: {} }
    return shift(from, 1, numbering.unit === "page" ? 1 : rows, route, course)
  }
  const pointer = pointerOf(page, route, course)
  const isZeroId = route.fromLastItem && (pointer === 0 || pointer === "0")
  if (isEnd(pointer) && !isZeroId) return { halt: "NoPointer" }

  const number = step.number + 1
  if (kind === "link" || kind === "next-url") {
    const url = linkUrl(pointer, reply, plan, course)
    if (typeof url !== "string") return url
    const at = parameter && asCount(getParam(url, parameter.name))
    return {
      number,
      at,
      change: { url },
      added: number === 2 ? addedTo(url, pointer, reply) : undefined
    }
  }
  if (kind === "custom") {
    const change = pointer as NextRequest
    const url = change.url === undefined ? undefined : linkUrl(change.url, reply, plan, course)
    return typeof url === "object" ? url : { number, change: { ...change, url } }
  }
  const at = numbering && asCount(pointer)
  return { number, at, change: cursorChange(at ?? pointer, reply, route, course) }
}

/** A text that is equal for equal requests. */
export const identityOf = ({ url, query, body, headers }: NextRequest): string =>
  query || body || headers ? stringifyJson([url, query, body, headers]) : (url ?? "")
