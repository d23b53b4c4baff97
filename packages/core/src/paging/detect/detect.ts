/** Makes a plan from the first page. */
import type { Keys } from "../path.js"
import type { Plan, Route, Sources } from "../plan.js"
import { getParam, pairsOf } from "../query.js"
import { asCount, isEnd, type Reply, read, sourceOf } from "../reply.js"
import type { Field, Strategy } from "../strategy.js"
import type { Template } from "../template.js"
import { askedIn, type Clues } from "./clues.js"
import { routesFor } from "./routes.js"
import { pointing, type Sign, type Survey, survey } from "./survey.js"
import { isCredential } from "./vocabulary.js"

const ONE_PAGE: Route = { kind: "none", reason: "nothing in the response speaks of more pages" }

/** The survey, with the user's hints in place of what it found. */
const withHints = (signs: Survey, strategy: Strategy, reply: Reply): Survey => {
  const hinted: { -readonly [R in keyof Survey]: Sign } = { ...signs }
  const replace = (
    hint: Field | false | undefined,
    ...roles: [keyof Survey, ...Array<keyof Survey>]
  ) => {
    if (hint === undefined) return
    for (const role of roles) delete hinted[role]
    if (hint === false) return
    const source = sourceOf(hint)
    hinted[roles[0]] = { source, key: "", name: "", value: read(reply, source) }
  }
  replace(strategy.totalItems, "totalItems", "total", "count")
  replace(strategy.totalPages, "totalPages", "lastUrl")
  replace(strategy.hasMore, "hasMore", "isLast")
  return hinted
}

const sourcesOf = ({ signs, items, asked }: Clues, route: Route): Sources => {
  // A `count` that matches the page, or the size asked for, need not be a total.
  const count = asCount(signs.count?.value) ?? 0
  const countIsTotal = count > items.length && count !== asCount(asked.size?.value)
  const countsPages = route.numbering ? route.numbering.unit === "page" : signs.page !== undefined
  const totalIsOpen =
    countsPages && !signs.totalPages && !signs.totalItems && !signs.total?.source.header
  const closedTotal = totalIsOpen ? undefined : signs.total
  const totalItems =
    signs.totalItems ?? closedTotal ?? (countIsTotal && !signs.total ? signs.count : undefined)
  const echoesPage = asCount(signs.page?.value) === route.numbering?.start && countsPages
  return {
    totalItems: totalItems?.source,
    totalPages: signs.totalPages?.source,
    total: totalIsOpen ? signs.total?.source : undefined,
    page: echoesPage ? signs.page?.source : undefined,
    hasMore: signs.hasMore?.source,
    isLast: signs.isLast?.source,
    lastUrl: route.numbering && signs.lastUrl?.source
  }
}

const startsMidway = ({ asked, signs, strategy }: Clues, route: Route): boolean => {
  if (route.numbering) return false
  const cursor =
    strategy.kind === "cursor" ? (strategy.start ?? asked.cursor?.value) : asked.cursor?.value
  return (
    (!isEnd(cursor) && cursor !== "*") ||
    pointing(signs.previous) !== undefined ||
    Number(asked.page?.value) > 1 ||
    Number(asked.offset?.value) > 1
  )
}

/** The plans that fit the first page, likeliest first.  */
export const detect = (
  template: Template,
  strategy: Strategy,
  reply: Reply,
  items: ReadonlyArray<unknown>,
  itemsPath: Keys | undefined
): readonly [Plan, ...Array<Plan>] => {
  const signs = withHints(survey(reply, itemsPath), strategy, reply)
  const clues = { template, strategy, asked: askedIn(template, strategy), reply, items, signs }
  const credentials = pairsOf(template.request.url)
    .map(({ name }) => name)
    .filter((name) => isCredential(name) && getParam(reply.url, name) !== undefined)
  const planFor = (route: Route): Plan => ({
    items: itemsPath,
    route,
    sources: sourcesOf(clues, route),
    nominalSize: asCount((signs.size ?? clues.asked.size)?.value),
    statesSize: signs.size !== undefined,
    startsMidway: startsMidway(clues, route),
    origin: new URL(reply.url).origin,
    credentials
  })
  const [route = ONE_PAGE, ...others] = routesFor(clues, itemsPath ?? [])
  return [planFor(route), ...others.map(planFor)]
}
