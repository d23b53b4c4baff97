/** Ranks the ways in which a list may go on. A new paging style is a new row in `FINDERS`. */
import { normalize } from "../read/names.js"
import { asCount, asFlag, describeSource, sourceOf } from "../read/reply.js"
import { pointing, type Sign } from "../read/signs.js"
import { countingRoutes, nextNumberRoutes } from "./counting.js"
import {
  continuationRoutes,
  cursorRoutes,
  itemCursorRoutes,
  lastIdRoutes,
  multipartRoutes,
  namedCursorRoutes,
  sortKeyRoutes
} from "./cursors.js"
import { overwritesFilter } from "./filters.js"
import type { FirstPage } from "./firstPage.js"
import { linkRoutes } from "./links.js"
import type { Candidate } from "./plan.js"
import { rangeRoutes } from "./range.js"

type Finder = (first: FirstPage) => ReadonlyArray<Candidate>

/** The cursor in a reply, unless it only repeats the one that was sent. */
export const newCursor = ({ signs, asked }: FirstPage): Sign | undefined => {
  const sign = pointing(signs.cursor)
  return `${sign?.value}` === `${asked.cursor?.value}` ? undefined : sign
}

/** An object that is the way on as a whole, rather than the home of one cursor. */
export const continuationOf = ({ signs }: Pick<FirstPage, "signs">): Sign | undefined => {
  const sign = pointing(signs.continuation)
  const isHome =
    sign?.name === "cursor" && (signs.next ?? signs.cursor ?? signs.hasMore ?? signs.nextUrl)
  const isBlank = Object.values(sign?.value ?? {}).every((value) => value === null || value === "")
  return isHome || isBlank ? undefined : sign
}

const continuation: Finder = (first) => {
  const sign = continuationOf(first)
  const isOneValue =
    Object.keys(sign?.value ?? {}).length === 1 && /^next(page)?$/.test(sign?.name ?? "")
  return sign && !(isOneValue && first.signs.next) ? continuationRoutes(first, sign) : []
}

const nextValue: Finder = (first) =>
  first.signs.nextParts
    .filter((sign) => pointing(sign))
    .slice(0, 2)
    .flatMap((sign) => {
      const numbered = nextNumberRoutes(first, sign)
      return numbered[0]?.basis === "named" ? numbered : [...numbered, ...cursorRoutes(first, sign)]
    })

/** Some APIs report in `offset` where the next page starts. */
const offsetAsNext: Finder = (first) => {
  const { signs, asked, items } = first
  const next = (asCount(asked.offset?.value) ?? 0) + items.length
  const fits = !asked.page && items.length > 1 && asCount(signs.offset?.value) === next
  return fits ? countingRoutes(first, "offset", "the response reports an offset") : []
}

const numberInRequest: Finder = (first) => {
  const unit = first.asked.page ? "page" : "offset"
  const given = first.asked[unit]
  return given ? countingRoutes(first, unit, `the request sets ${given.name}`) : []
}

const cursorInReply: Finder = (first) => {
  const sign = newCursor(first)
  return sign ? cursorRoutes(first, sign) : []
}

const numberInReply: Finder = (first) =>
  (["page", "offset"] as const).flatMap((unit) => {
    const sign = first.signs[unit]
    if (sign === undefined || Number(sign.value) > 1) return []
    return countingRoutes(first, unit, `${describeSource(sign.source)} is the current ${unit}`)
  })

const pageCount: Finder = (first) => {
  const sign = first.signs.totalPages
  return sign ? countingRoutes(first, "page", `${describeSource(sign.source)} counts pages`) : []
}

const lastIdInRequest: Finder = (first) =>
  /after|before|id$|marker/.test(normalize(first.asked.cursor?.key ?? ""))
    ? lastIdRoutes(first, "along")
    : []

/** A flag with nothing else is how lists that page by the last id usually look. */
const lastIdBesideFlag: Finder = (first) =>
  asFlag(first.signs.hasMore?.value) ? lastIdRoutes(first, "along") : []

/** Both ways of counting, in turns, led by the one that the size's name suggests. */
const eitherCount: Finder = (first) => {
  const size = first.asked.size?.key ?? first.signs.size?.key
  const total = first.signs.totalItems ?? first.signs.total ?? first.signs.count
  const prefersPages = size === undefined ? total === undefined : /per|size|^_/i.test(size)
  const reason = "a trial found it"
  const [likely = [], other = []] = (
    prefersPages ? (["page", "offset"] as const) : (["offset", "page"] as const)
  ).map((unit) => countingRoutes(first, unit, reason))
  const rank = (list: ReadonlyArray<Candidate>, shift: number) =>
    list.map((candidate, at) => ({ candidate, at: at + shift }))
  const turns = prefersPages
    ? [...rank(likely.slice(0, 1), 0), ...rank(other, 0.1), ...rank(likely.slice(1), 1.5)]
    : [...rank(likely, 0), ...rank(other, 0.5)]
  return turns.sort((a, b) => a.at - b.at).map(({ candidate }) => candidate)
}

/** Long shots, which wait for a later trial. */
const inRound = (round: number, candidates: ReadonlyArray<Candidate>): Array<Candidate> =>
  candidates.map(({ route, basis }) => ({
    route,
    round,
    basis: basis === "hinted" ? "common" : basis
  }))

const possibleCursor: Finder = (first) => {
  const sign = pointing(first.signs.possibleCursor)
  return sign ? cursorRoutes(first, sign) : []
}

/** Strongest evidence first. */
const FINDERS: ReadonlyArray<Finder> = [
  continuation,
  multipartRoutes,
  nextValue,
  offsetAsNext,
  numberInRequest,
  cursorInReply,
  numberInReply,
  sortKeyRoutes,
  pageCount,
  // A range within a size of the user's may be empty, and would pass for the end.
  (first) => (first.asked.size ? [] : rangeRoutes(first)),
  itemCursorRoutes,
  lastIdInRequest,
  lastIdBesideFlag,
  eitherCount,
  (first) => inRound(1, possibleCursor(first)),
  (first) => inRound(1, lastIdRoutes(first, "along")),
  (first) => inRound(2, lastIdRoutes(first, "against"))
]

const CURSOR_FINDERS: ReadonlyArray<Finder> = [
  continuation,
  multipartRoutes,
  (first) => {
    const { next, cursor, possibleCursor } = first.signs
    const sign = pointing(next, cursor) ?? next ?? cursor ?? possibleCursor
    return sign ? cursorRoutes(first, sign) : []
  },
  sortKeyRoutes,
  itemCursorRoutes,
  (first) => lastIdRoutes(first, "along")
]

/** What the finders give, each route once. A named route leaves nothing to guess after it. */
const gather = (finders: ReadonlyArray<Finder>, first: FirstPage): Array<Candidate> => {
  const found = new Map<string, Candidate>()
  for (const find of finders) {
    for (const candidate of find(first)) {
      if (overwritesFilter(candidate.route, first, first.items.at(-1))) continue
      const { kind, from, parameter, parts } = candidate.route
      const id = `${kind} ${from?.header} ${from?.path} ${parameter?.in} ${parameter?.name} ${parameter?.inside} ${parts?.map((part) => part.parameter.name)}`
      if (!found.has(id)) found.set(id, candidate)
      if (candidate.basis === "named") return [...found.values()]
    }
  }
  return [...found.values()]
}

const GIVEN = "the paginator option says so"

/** The routes that the strategy allows, likeliest first. */
export const candidatesFor = (first: FirstPage): ReadonlyArray<Candidate> => {
  const { strategy, signs } = first
  switch (strategy.kind) {
    case "auto": {
      const link = pointing(signs.nextUrl)
      return link ? linkRoutes(first, link.source) : gather(FINDERS, first)
    }
    case "none":
      return []
    case "custom":
      return [{ route: { kind: "custom", reason: GIVEN }, basis: "named" }]
    case "page":
    case "offset":
      return countingRoutes(first, strategy.kind, GIVEN)
    case "range":
      return rangeRoutes(first)
    case "link":
      return linkRoutes(first, { rel: strategy.rel?.toLowerCase() ?? "next" })
    case "next-url": {
      const from = strategy.from ? sourceOf(strategy.from) : (signs.nextUrl ?? signs.next)?.source
      return from ? linkRoutes(first, from) : []
    }
    case "cursor": {
      const { from } = strategy
      return gather(
        from === undefined ? CURSOR_FINDERS : [() => namedCursorRoutes(first, from)],
        first
      )
    }
  }
}
