/** Decides whether a page leads to another, and predicts the requests after that. */
import { describeSource } from "../read/reply.js"
import { type Foreign, identityOf, isCounted, moveFrom, shift } from "../route/moves.js"
import type { Move, Plan } from "../route/plan.js"
import { MOST_EMPTY, pastEmptyPage } from "./emptyPages.js"
import { printsOf } from "./prints.js"
import type { SeenSoFar } from "./seen.js"
import type { Ending, Expectation, PassTally, Rules, Step, Visit, Walk } from "./state.js"
import { outlook, pagesAhead, pagesLeft, wasFull } from "./totals.js"

/** Where a page leads. `passed` counts the pages after it that are left to other shards. */
export type Lead =
  | { readonly _tag: "Step"; readonly step: Step }
  | { readonly _tag: "End"; readonly fault?: Ending; readonly passed?: number }
  | ({ readonly _tag: "Foreign" } & Foreign)

const END: Lead = { _tag: "End" }

const fault = (kind: Ending["kind"], phrase: string): Lead => ({
  _tag: "End",
  fault: { kind, phrase }
})

/** By how much an offset moves from one full page to the next. */
const strideOf = (
  { excess, pageSize }: PassTally,
  { route, nominalSize = pageSize }: Plan
): number => {
  if (route.numbering?.unit === "page") return 1
  return excess === "rowsExpand" ? nominalSize : pageSize
}

/** The step `pages` on from a numbered one, or back. */
export const pagesOn = <M extends Move>(
  move: M,
  pages: number,
  tally: PassTally,
  plan: Plan,
  rules: Rules
): M => (pages === 0 ? move : shift(move, pages, pages * strideOf(tally, plan), plan.route, rules))

/** An offset steps by what came. A later pass cuts the pages elsewhere, to meet rows that ties hid. */
const rowsToStep = ({ items, step, facts, tally }: Visit, walk: Walk): number => {
  const stride = strideOf(tally, walk.plan)
  const rows = walk.repeats.hasEqualRows ? items.length : Math.min(items.length || stride, stride)
  if (step.number === 1) return Math.ceil(rows / walk.repair.pass)
  const asked = (step.at ?? 0) - (walk.plan.route.numbering?.start ?? 0)
  return rows + Math.max(0, (facts.itemsOn ?? 0) - asked)
}

const stepOn = (visit: Visit, walk: Walk, expect: Expectation, rules: Rules): Lead => {
  const { plan } = walk
  const { route, nominalSize = 0 } = plan
  const isOffset = route.numbering?.unit === "offset"
  const rows = isOffset ? rowsToStep(visit, walk) : 1
  const move = moveFrom(visit, rows, plan, rules)
  if ("halt" in move) {
    if (typeof move.halt === "object") return { _tag: "Foreign", ...move.halt }
    if (move.halt === "BadLink")
      return fault("Unreachable", "has a next link that is not an http or https URL")
    const what = route.from ? describeSource(route.from) : "a way to reach it"
    return visit.facts.hasMore
      ? fault("Unreachable", `says that there is more, but lacks ${what}`)
      : END
  }
  const isShort = rows < Math.max(visit.tally.pageSize, nominalSize)
  // A cursor may include its own row, which only a key can tell from an equal one.
  const mayInclude = !route.numbering && (route.fromLastItem || plan.key !== undefined)
  const mayOverlap = isOffset
    ? isCounted(route) && isShort
    : mayInclude || plan.cutSize !== undefined
  const { number, at, change, added } = move
  return {
    _tag: "Step",
    step: { number, at, change, added, size: plan.cutSize, expect, mayOverlap }
  }
}

const byPointer = (visit: Visit, walk: Walk, rules: Rules): Lead => {
  const { facts, tally } = visit
  const { route } = walk.plan
  const counted = outlook(tally, walk.plan)
  const isSpent = counted === "end" && !tally.totalIsOpen && !facts.hasMore
  const unpromised = isSpent ? "doubtful" : route.fromLastItem ? counted : "pointed"
  const expect = facts.hasMore || counted === "promised" ? "promised" : unpromised
  const lead = stepOn(visit, walk, expect === "end" ? "doubtful" : expect, rules)
  if (lead._tag !== "Step" || tally.emptyRun === 0) return lead
  if (isSpent) return END
  const next = pastEmptyPage(lead.step, visit, walk, rules)
  return "kind" in next ? { _tag: "End", fault: next } : { _tag: "Step", step: next }
}

const byCounting = (visit: Visit, walk: Walk, rules: Rules): Lead => {
  const { items, facts, tally } = visit
  const { plan } = walk
  const counted = outlook(tally, plan)
  if (items.length === 0) {
    const isPage = plan.route.numbering?.unit === "page"
    const isVouched = facts.hasMore || (isPage && (pagesLeft(tally, plan) ?? 0) > 0)
    const hasTotal = isPage && tally.totalItems !== undefined && counted !== "end"
    const most = isVouched ? MOST_EMPTY.numbered : hasTotal ? MOST_EMPTY.total : 0
    if (tally.emptyRun >= most || strideOf(tally, plan) === 0) {
      return facts.hasMore ? fault("Unreachable", "is empty, but says that there is more") : END
    }
  }
  if (facts.hasMore) return stepOn(visit, walk, "promised", rules)
  return counted === "end" ? END : stepOn(visit, walk, counted, rules)
}

/** Carries a step on over the pages that other shards read. */
const toOwnPage = (step: Step, { tally, items }: Visit, plan: Plan, rules: Rules): Lead => {
  const { index = 1, count = 1 } = rules.shard ?? {}
  const stride = count - ((tally.pages - index + count) % count)
  const isUneven = items.length !== tally.pageSize || tally.rows % tally.pageSize !== 0
  if (plan.route.numbering?.unit === "offset" && isUneven && step.expect === "promised") {
    return fault(
      "Shortfall",
      "differs in size from the others, so the shards' offsets no longer meet"
    )
  }
  const expect = outlook(tally, plan, stride)
  if (expect === "end") return { _tag: "End", passed: stride - 1 }
  return { _tag: "Step", step: { ...pagesOn(step, stride - 1, tally, plan, rules), expect } }
}

/** The print of a request that is not numbered, by which a loop is seen. */
export const requestPrint = (
  { step, reply }: Pick<Visit, "step" | "reply">,
  pass: number
): Int32Array => {
  const request = step.number === 1 ? reply.url : identityOf(step.change)
  // At another size, the same cursor may stand for another page.
  const print = printsOf([step.size ? [pass, request, step.size.value] : [pass, request]])
  print[2] = pass
  return print
}

/** A scroll's cursor only names a place that the server holds. */
export const isScroll = ({ route }: Plan): boolean => /scroll/i.test(route.parameter?.name ?? "")

/** The lead, or an end if it would repeat a request. */
const withoutLoop = (next: Step, visit: Visit, walk: Walk, rules: Rules, seen: SeenSoFar): Lead => {
  const { step, reply, items, facts, tally } = visit
  const { plan, repair } = walk
  const at = step.at ?? plan.route.numbering?.start
  if (at !== undefined && next.at !== undefined) {
    if (next.at > at) return { _tag: "Step", step: next }
  } else {
    const [high = 0, low = 0] = requestPrint(
      { step: { ...next, size: step.size }, reply },
      repair.pass
    )
    const isSame = low === requestPrint(visit, repair.pass)[1]
    const { strategy } = rules
    const isNamed = strategy.kind === "cursor" && (strategy.from ?? strategy.param) !== undefined
    const mayStay = isScroll(plan) || (isNamed && !plan.route.fromLastItem)
    const isHeld = mayStay && (isSame || (step.number === 1 && isScroll(plan)))
    if (isHeld && items.length > 0) return { _tag: "Step", step: { ...next, isHeld } }
    if (!isSame && seen.get(high, low) === 0) return { _tag: "Step", step: next }
  }
  const isLast =
    !facts.hasMore && (next.expect === "doubtful" || (step.number > 1 && !wasFull(tally, plan)))
  if (isLast || (items.length === 0 && !facts.hasMore)) return END
  const pointer = plan.route.from ? ` in ${describeSource(plan.route.from)}` : ""
  return fault("Loop", `points back${pointer} to a page that has been read`)
}

/** Where a page leads. A shard goes straight to its own next page, unless the route is in doubt. */
export const leadFrom = (visit: Visit, walk: Walk, rules: Rules, seen: SeenSoFar): Lead => {
  if (visit.facts.hasMore === false) return END
  const found = (isCounted(walk.plan.route) ? byCounting : byPointer)(visit, walk, rules)
  const lead = found._tag === "Step" ? withoutLoop(found.step, visit, walk, rules, seen) : found
  const mayJump = rules.shard && walk.trial !== "search"
  return mayJump && lead._tag === "Step" && lead.step.at !== undefined && !lead.step.isProbe
    ? toOwnPage(lead.step, visit, walk.plan, rules)
    : lead
}

/** The last page before another size may be tried, which would make a waste of any read ahead. */
const lastPageAtSize = ({ sizing, tally, last }: Walk): number => {
  if (!sizing) return Infinity
  if (sizing.trial || (last.size && !sizing.inUse)) return 0
  return sizing.notBefore > tally.pages ? sizing.notBefore : (sizing.regain?.after ?? Infinity)
}

/** The step `ahead` requests after the walk's next, if the totals vouch for it. */
export const predict = (walk: Walk, ahead: number, rules: Rules): Step | undefined => {
  const { next, plan, tally, repair } = walk
  if (next?.at === undefined || next.isProbe || walk.trial || repair.back || repair.search)
    return undefined
  if (next.joins || next.number + ahead > lastPageAtSize(walk)) return undefined
  const pages = ahead * (rules.shard?.count ?? 1)
  const isVouched = next.number + pages - tally.pages <= pagesAhead(tally, plan)
  return isVouched ? pagesOn(next, pages, tally, plan, rules) : undefined
}
