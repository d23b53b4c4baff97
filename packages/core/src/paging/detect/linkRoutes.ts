/** Routes along links, which are numbered where a link shows a page number or an offset. */
import { resolveLink } from "../links.js"
import type { Numbering, Route } from "../plan.js"
import { getParam, type Pair, pairsOf } from "../query.js"
import { asCount, describeSource, read, type Source } from "../reply.js"
import type { Clues } from "./clues.js"
import { normalize, parameters } from "./vocabulary.js"

const numberingOf = (
  { name, value }: Pair,
  { reply, items }: Clues,
  movesToLast: boolean
): Numbering | undefined => {
  const next = asCount(value)
  if (next === undefined) return undefined
  const current = asCount(getParam(reply.url, name))
  const isPage = parameters.page.test(normalize(name))
  const isOffset = parameters.offset.test(normalize(name))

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

/** The route that follows the link at `from`. */
export const linkRoute = (clues: Clues, from: Source): Route => {
  const { reply, signs } = clues
  const kind = from.rel !== undefined && from.path === undefined ? "link" : "next-url"
  const route: Route = { kind, from, reason: `${describeSource(from)} links to the next page` }
  const next = resolveLink(read(reply, from), reply.url)?.href ?? ""
  const last = resolveLink(signs.lastUrl?.value, reply.url)?.href
  const changed = pairsOf(next).filter(({ name, value }) => getParam(reply.url, name) !== value)

  for (const pair of changed) {
    const movesToLast = last !== undefined && getParam(last, pair.name) !== pair.value
    const numbering = numberingOf(pair, clues, movesToLast)
    // Beside a cursor, a number is only a label.
    const hasCursor = changed.some(({ name }) => parameters.cursor.test(normalize(name)))
    if (numbering && !hasCursor) {
      return { ...route, numbering, parameter: { name: pair.name, in: "query" } }
    }
  }
  return route
}
