/** Works out the request that follows a page, and those that will probably follow that. */
import { stringifyJson } from "../../text/json.js"
import { hash } from "../hash.js"
import { resolveLink, withCredentials } from "../links.js"
import { getPath } from "../path.js"
import type { Plan, Route } from "../plan.js"
import { getParam, setParam } from "../query.js"
import { asCount, describeSource, isEnd, type Reply, read } from "../reply.js"
import type { NextRequest } from "../strategy.js"
import { assign } from "../template.js"
import type { Doubt } from "./completeness.js"
import { type Expectation, type Rules, type Step, strideFrom, type Walk } from "./state.js"
import { type Facts, outlook, pagesAhead, pagesLeft, type Tally } from "./tally.js"

/** A page that has been read and counted. */
export interface Visit {
  readonly reply: Reply
  /** As they came. */
  readonly items: ReadonlyArray<unknown>
  readonly step: Step
  readonly facts: Facts
  readonly tally: Tally
}

/** Where a page leads. */
export type Lead =
  | { readonly _tag: "Step"; readonly step: Step }
  /** `passed` counts the pages after it that are left to other shards. */
  | { readonly _tag: "End"; readonly doubt?: Doubt; readonly passed?: number }
  | { readonly _tag: "Foreign"; readonly origin: string }

const END: Lead = { _tag: "End" }

/** How many empty pages in a row are walked through, by what leads on from them. */
const MOST_EMPTY = { total: 2, numbered: 10, cursor: 1000 }

const unreachable = (problem: string): Lead => ({
  _tag: "End",
  doubt: { reason: "Unreachable", problem }
})

/** A digest that is equal for equal requests. */
export const digestOf = (change: NextRequest): string => hash(stringifyJson(change))

/** The change that asks for a page number or offset, in the form of a change that asks for another. */
const changeAt = (route: Route, at: number, like: NextRequest): NextRequest => {
  if (route.parameter === undefined) return like
  if (like.url !== undefined) return { url: setParam(like.url, route.parameter.name, `${at}`) }
  const change = assign(route.parameter, at)
  return route.scout ? { query: { page: "2", ...change.query } } : change
}

/** The step `pages` on from a numbered one. */
const shift = (step: Step, pages: number, route: Route, tally: Tally): Step => {
  if (pages === 0 || step.at === undefined) return step
  const at = step.at + pages * (route.numbering?.unit === "page" ? 1 : tally.pageSize)
  return { ...step, number: step.number + pages, at, change: changeAt(route, at, step.change) }
}

const pointerOf = (
  { reply, items, step }: Visit,
  { route }: Plan,
  { strategy }: Rules
): unknown => {
  if (strategy.kind === "custom") {
    return strategy.next({ ...reply, number: step.number, items })
  }
  return route.fromLastItem
    ? getPath(items.at(-1), route.from?.path ?? [])
    : read(reply, route.from)
}

/** Checks a link's origin, and completes the change that follows it. */
const linkChange = (link: unknown, { reply }: Visit, plan: Plan, rules: Rules): string | Lead => {
  const url = resolveLink(link, reply.url)
  if (url === undefined) return unreachable("has a next link that is not an http or https URL")
  const { origin, href } = url
  const { request, absolute } = rules.template
  if (origin === plan.origin) return withCredentials(href, request.url, plan.credentials)
  const isAllowed = origin === absolute?.origin || rules.allowedOrigins.includes(origin)
  return isAllowed ? href : { _tag: "Foreign", origin }
}

/** The step to where the server points. */
const follow = (pointer: unknown, expect: Expectation, visit: Visit, plan: Plan, rules: Rules) => {
  const { kind, parameter, numbering } = plan.route
  const to = (change: NextRequest, at?: unknown): Lead => ({
    _tag: "Step",
    step: { number: visit.step.number + 1, at: numbering && asCount(at), change, expect }
  })
  if (kind === "link" || kind === "next-url") {
    const url = linkChange(pointer, visit, plan, rules)
    return typeof url === "string" ? to({ url }, parameter && getParam(url, parameter.name)) : url
  }
  if (parameter) {
    const at = numbering && asCount(pointer)
    return to(assign(parameter, at ?? pointer), at)
  }
  const change = pointer as NextRequest
  if (change.url === undefined) return to(change)
  const url = linkChange(change.url, visit, plan, rules)
  return typeof url === "string" ? to({ ...change, url }) : url
}

const byPointer = (visit: Visit, plan: Plan, rules: Rules): Lead => {
  const { facts, tally } = visit
  const { route } = plan
  const pointer = pointerOf(visit, plan, rules)
  if (isEnd(pointer)) {
    const what = route.from ? describeSource(route.from) : "a way to reach it"
    return facts.hasMore ? unreachable(`says that there is more, but lacks ${what}`) : END
  }
  const counted = outlook(tally, plan, 1)
  const isSpent = counted === "end" && !tally.totalIsOpen && !facts.hasMore
  if (tally.emptyRun > 0 && isSpent) return END
  if (tally.emptyRun >= MOST_EMPTY[route.numbering ? "numbered" : "cursor"]) {
    // Some servers link to a next number for ever.
    const problem = `still points on after ${tally.emptyRun} empty pages`
    const isEndless = route.numbering && !facts.hasMore
    return isEndless ? END : { _tag: "End", doubt: { reason: "Loop", problem } }
  }
  const isPromised = facts.hasMore || counted === "promised"
  const unpromised = isSpent ? "doubtful" : route.fromLastItem ? counted : "pointed"
  const expect = isPromised ? "promised" : unpromised === "end" ? "doubtful" : unpromised
  return follow(pointer, expect, visit, plan, rules)
}

const byCounting = ({ step, items, facts, tally }: Visit, plan: Plan): Lead => {
  const { route } = plan
  const { unit = "page", start = 0 } = route.numbering ?? {}
  const counted = outlook(tally, plan, 1)
  if (items.length === 0) {
    const isVouched = facts.hasMore || (pagesLeft(tally, plan) ?? 0) > 0
    const most = unit === "offset" ? 0 : MOST_EMPTY[isVouched ? "numbered" : "total"]
    const hasPromise = isVouched || (tally.totalItems !== undefined && counted !== "end")
    if (tally.emptyRun >= most || !hasPromise) {
      return facts.hasMore ? unreachable("is empty, but says that there is more") : END
    }
  }
  if (counted === "end" && !facts.hasMore) return END
  const at = (step.at ?? start) + (unit === "page" ? 1 : items.length)
  const expect = facts.hasMore || counted === "end" ? "promised" : counted
  return {
    _tag: "Step",
    step: { number: step.number + 1, at, change: changeAt(route, at, {}), expect }
  }
}

/** Carries a step on over the pages that other shards read. */
const toOwnPage = (step: Step, { tally, items }: Visit, plan: Plan, stride: number): Lead => {
  const isOffset = plan.route.numbering?.unit === "offset"
  const isUneven = items.length !== tally.pageSize || tally.received % tally.pageSize !== 0
  if (isOffset && isUneven && step.expect === "promised") {
    const problem = "differs in size from the others, so the shards' offsets no longer meet"
    return { _tag: "End", doubt: { reason: "Shortfall", problem } }
  }
  const counted = outlook(tally, plan, stride)
  if (counted === "end") return { _tag: "End", passed: stride - 1 }
  return { _tag: "Step", step: { ...shift(step, stride - 1, plan.route, tally), expect: counted } }
}

/** Where a page leads. With `mayJump`, a shard goes straight to its own next page. */
export const leadFrom = (visit: Visit, plan: Plan, rules: Rules, mayJump: boolean): Lead => {
  if (visit.facts.hasMore === false) return END
  const { route } = plan
  const lead =
    route.numbering && !route.from ? byCounting(visit, plan) : byPointer(visit, plan, rules)
  if (lead._tag !== "Step" || !rules.shard || !mayJump || lead.step.at === undefined) return lead
  return toOwnPage(lead.step, visit, plan, strideFrom(rules.shard, visit.step.number))
}

/** The step `ahead` requests after the walk's next, if the totals vouch for it. */
export const predict = (walk: Walk, ahead: number, rules: Rules): Step | undefined => {
  const { next, plan, tally } = walk
  if (next?.at === undefined || walk.fallbacks !== undefined) return undefined
  const pages = ahead * (rules.shard?.count ?? 1)
  const isVouched = next.number + pages - tally.pages <= pagesAhead(tally, plan)
  return isVouched ? shift(next, pages, plan.route, tally) : undefined
}
