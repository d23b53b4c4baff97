/** Chooses the routes to try. A new paging style is a new entry in `DETECTORS`. */
import type { Keys } from "../path.js"
import type { Route } from "../plan.js"
import { asCount, asFlag, asTotal, describeSource, sourceOf } from "../reply.js"

import type { Clues } from "./clues.js"
import { linkRoute } from "./linkRoutes.js"
import {
  countingRoutes,
  cursorRoutes,
  lastItemRoutes,
  namedCursorRoutes,
  nextNumberRoutes,
  sortKeyRoutes
} from "./parameterRoutes.js"
import { isSuggestive, pointing } from "./survey.js"
import { isUsualPageSize, normalize } from "./vocabulary.js"

type Detector = (clues: Clues, itemsPath: Keys) => ReadonlyArray<Route>

const onePage = (reason: string): Array<Route> => [{ kind: "none", reason }]

const totalOf = ({ signs }: Clues) =>
  asTotal((signs.totalItems ?? signs.total ?? signs.count)?.value)

const saysMore = ({ signs }: Clues): boolean =>
  asFlag(signs.hasMore?.value) === true || asFlag(signs.isLast?.value) === false

/** Both ways of counting, ordered by what the page size is called. */
const eitherCount = (clues: Clues, reason: string): Array<Route> => {
  const size = clues.asked.size?.key ?? clues.signs.size?.key ?? ""
  const pages = countingRoutes(clues, "page", reason)
  const offsets = countingRoutes(clues, "offset", reason)
  const [likely, other] = /per|size|^_/.test(size.toLowerCase())
    ? [pages, offsets]
    : [offsets, pages]
  return [...likely.slice(0, 2), ...other.slice(0, 2), ...likely.slice(2, 6), ...other.slice(2, 6)]
}

const nextLink: Detector = (clues) => {
  const sign = pointing(clues.signs.nextUrl)
  return sign ? [linkRoute(clues, sign.source)] : []
}

const nextValue: Detector = (clues) => {
  const sign = pointing(clues.signs.next)
  const numbered = sign ? nextNumberRoutes(clues, sign) : []
  return sign && numbered.length === 0 ? cursorRoutes(clues, sign) : numbered
}

const emptyNext: Detector = (clues) => {
  const sign = clues.signs.nextUrl ?? clues.signs.next
  return sign && !saysMore(clues) ? onePage(`${describeSource(sign.source)} is empty`) : []
}

/** Some APIs report in `offset` where the next page starts. */
const offsetAsNext: Detector = (clues) => {
  const { signs, asked, items } = clues
  const next = (asCount(asked.offset?.value) ?? 0) + items.length
  const fits = signs.offset && items.length > 1 && asCount(signs.offset.value) === next
  return fits ? countingRoutes(clues, "offset", "the response reports an offset") : []
}

const numberInRequest: Detector = (clues) => {
  const unit = clues.asked.page ? "page" : "offset"
  const given = clues.asked[unit]
  return given ? countingRoutes(clues, unit, `the request sets ${given.name}`) : []
}

const numberInResponse: Detector = (clues) =>
  (["page", "offset"] as const).flatMap((unit) => {
    const sign = clues.signs[unit]
    if (sign === undefined || Number(sign.value) > 1) return []
    return countingRoutes(clues, unit, `${describeSource(sign.source)} is the current ${unit}`)
  })

const cursorInResponse: Detector = (clues) => {
  const sign = pointing(clues.signs.cursor)
  const isEcho = String(sign?.value) === String(clues.asked.cursor?.value)
  return sign && !isEcho ? cursorRoutes(clues, sign) : []
}

const pageCount: Detector = (clues) => {
  const sign = clues.signs.totalPages
  return sign ? countingRoutes(clues, "page", `${describeSource(sign.source)} counts pages`) : []
}

const moreFlag: Detector = (clues, itemsPath) =>
  saysMore(clues)
    ? [...lastItemRoutes(clues, itemsPath), ...eitherCount(clues, "a flag says there is more")]
    : []

const lastIdInRequest: Detector = (clues, itemsPath) =>
  /after|sinceid/.test(normalize(clues.asked.cursor?.key ?? "")) && !clues.signs.cursor
    ? lastItemRoutes(clues, itemsPath).filter(
        ({ parameter }) => parameter?.name === clues.asked.cursor?.name
      )
    : []

const itemCount: Detector = (clues) =>
  (totalOf(clues) ?? 0) > clues.items.length
    ? eitherCount(clues, "the total is more than the page holds")
    : []

const statedEnd: Detector = ({ signs, reply }) => {
  const sign = signs.hasMore ?? signs.isLast ?? signs.cursor ?? signs.totalItems ?? signs.total
  if (sign) return onePage(`${describeSource(sign.source)} shows that this is all`)
  const pagesByLink = /^\s*$|rel="?(first|prev|last|next)/i.test(reply.headers.link ?? "none")
  return pagesByLink ? onePage("the Link header has no next link") : []
}

const sizeOnly: Detector = (clues) => {
  const size = asCount((clues.asked.size ?? clues.signs.size)?.value)
  const { length } = clues.items
  if (size === undefined) return []
  const mayBeFull = length > 0 && (length === size || (length < size && isUsualPageSize(length)))
  return mayBeFull
    ? eitherCount(clues, "the page is full").slice(0, 5)
    : onePage("the page is not full")
}

/** Nothing speaks of paging but a round length or an odd field, which one more request can test. */
const faintHint: Detector = (clues) => {
  const { items, template } = clues
  const mayBePage = isUsualPageSize(items.length) || (items.length > 1 && isSuggestive(clues.reply))
  if (!mayBePage || template.request.method !== "GET") return []
  const reason = `${items.length} items may be only a first page`
  const offsets = countingRoutes(clues, "offset", reason)
  const pages = countingRoutes(clues, "page", reason).slice(0, 2)
  const scouts = offsets.slice(0, 1).map((route) => ({ ...route, scout: true }))
  const dollarOffset = offsets.filter(({ parameter }) => parameter?.name === "$offset")
  return [...scouts, ...pages, ...offsets.slice(0, 1), ...dollarOffset]
}

/** Strongest evidence first. The first detector that finds any route decides. */
const DETECTORS: ReadonlyArray<Detector> = [
  nextLink,
  nextValue,
  emptyNext,
  offsetAsNext,
  numberInRequest,
  (clues, itemsPath) => [
    ...cursorInResponse(clues, itemsPath),
    ...numberInResponse(clues, itemsPath)
  ],
  sortKeyRoutes,
  pageCount,
  lastIdInRequest,
  moreFlag,
  itemCount,
  statedEnd,
  sizeOnly,
  faintHint
]

const firstFound = (detectors: ReadonlyArray<Detector>, clues: Clues, itemsPath: Keys) => {
  for (const detect of detectors) {
    const routes = detect(clues, itemsPath)
    if (routes.length > 0) return routes
  }
  return []
}

const anyCursor: Detector = (clues) => {
  const { next, cursor } = clues.signs
  const sign = pointing(next, cursor) ?? next ?? cursor
  return sign ? cursorRoutes(clues, sign) : []
}

const GIVEN = "the paginator option says so"

/** The routes that the strategy allows, likeliest first. */
export const routesFor = (clues: Clues, itemsPath: Keys): ReadonlyArray<Route> => {
  const { strategy, signs } = clues
  switch (strategy.kind) {
    case "auto":
      return firstFound(DETECTORS, clues, itemsPath)
    case "none":
    case "custom":
      return [{ kind: strategy.kind, reason: GIVEN }]
    case "page":
    case "offset":
      return countingRoutes(clues, strategy.kind, GIVEN)
    case "link":
      return [linkRoute(clues, { rel: strategy.rel?.toLowerCase() ?? "next" })]
    case "next-url": {
      const from = strategy.from ? sourceOf(strategy.from) : (signs.nextUrl ?? signs.next)?.source
      return from ? [linkRoute(clues, from)] : onePage("the response has no next URL")
    }
    case "cursor": {
      if (strategy.from !== undefined) return namedCursorRoutes(clues, strategy.from)
      const found = firstFound([anyCursor, sortKeyRoutes, lastItemRoutes], clues, itemsPath)
      return found.length > 0 ? found : onePage("the response has no cursor")
    }
  }
}
