/** The ways in which a response can fail to be the page that was asked for. */
import type { Reply } from "../reply.js"
import { type Doubt, finish, shortfall } from "./completeness.js"
import type { Marks } from "./marks.js"
import type { Visit } from "./next.js"
import type { History, Outcome, Rules, Step, Walk } from "./state.js"
import { itemsLeft, pagesLeft, passOver, wasFull } from "./tally.js"

/** Waits before asking again for a page that came with neither items nor its usual fields. */
const BLANK_WAITS_MS = [500, 2000]

/** What servers answer to a parameter that they do not know, or to a page past the end. */
const NO_SUCH_PAGE = [400, 404, 416, 422]

const isExpected = ({ expect }: Step) => expect === "promised" || expect === "pointed"

/** Ends a walk at a request that brought nothing, holding what came before against the totals. */
const endBefore = (walk: Walk, step: Step, url: string, rules: Rules, doubt?: Doubt): Outcome => {
  const tally = passOver(walk.tally, walk.plan, step.number - walk.tally.pages - 1)
  return finish(walk, doubt ?? shortfall(tally, walk.plan), { number: step.number, url }, rules)
}

/** Goes on to the next guess, or ends the walk if there is none. */
export const refute = (
  walk: Walk,
  step: Step,
  url: string,
  rules: Rules,
  byStatus = false
): Outcome => {
  const [course, ...fallbacks] = walk.fallbacks ?? []
  const { scout } = walk.plan.route
  if (course && (!scout || byStatus)) return { walk: { ...walk, ...course, fallbacks, repeats: 0 } }
  if (isExpected(step)) {
    const problem = "is announced, but none of the usual parameters reaches it"
    return endBefore(walk, step, url, rules, { reason: "IgnoredParameter", problem })
  }
  const isCutByLimit = step.expect === "open" && walk.plan.nominalSize !== undefined
  const problem =
    "cannot be reached by any of the usual parameters, though the page before was full"
  return endBefore(walk, step, url, rules, isCutByLimit ? { problem } : undefined)
}

/** What a status other than 2xx means for a walk. `undefined` means that it is a failure. */
export const refusal = (
  walk: Walk,
  step: Step,
  { status, url }: Pick<Reply, "status" | "url">,
  rules: Rules
): Outcome | undefined => {
  const isNoSuchPage = NO_SUCH_PAGE.includes(status)
  // A signed URL, for one, refuses any further parameter with a 403.
  const isRefuted = isNoSuchPage || (!isExpected(step) && status < 500) || walk.plan.route.scout
  if (walk.fallbacks && isRefuted) return refute(walk, step, url, rules, status === 400)
  const isPastEnd =
    step.expect === "doubtful"
      ? isNoSuchPage
      : step.expect === "open" && /404|416/.test(`${status}`)
  return isPastEnd ? endBefore(walk, step, url, rules) : undefined
}

/** Whether a page repeats an earlier one, or says itself that it is not the one asked for. */
export const isRepeat = (walk: Walk, { step, facts }: Visit, marks: Marks, history: History) => {
  const { plan, tally, fallbacks } = walk
  if (facts.page !== undefined && step.at !== undefined && facts.page < step.at) return true
  const isSame = history.has(marks.page) || (fallbacks && marks.first === walk.marks?.first)
  const isVouched = facts.page !== undefined || (plan.route.from !== undefined && !fallbacks)
  // A whole page of new rows pushes the last page's items into the next.
  const growth = (facts.totalItems ?? facts.total ?? 0) - (tally.totalItems ?? Infinity)
  return Boolean(isSame) && !(marks.uniform && isVouched) && growth < tally.pageSize
}

/** What a repeated page means. */
export const repeated = (
  walk: Walk,
  { step, reply }: Visit,
  marks: Marks,
  rules: Rules
): Outcome => {
  if (walk.fallbacks) return refute(walk, step, reply.url, rules)
  const { plan, tally } = walk
  const name = plan.route.parameter?.name
  const isSecondPage = tally.received === tally.lastCount
  // Past the end, some servers give the last page again. A shard may have taken that for its own.
  const mayBePastEnd = !isSecondPage && marks.page === walk.marks?.page
  const isUnsafe = rules.shard !== undefined && wasFull(tally, plan) && step.expect === "open"
  const isEnd = step.expect === "doubtful" || (step.expect === "open" && mayBePastEnd && !isUnsafe)
  const doubt: Doubt =
    isSecondPage && name !== undefined
      ? {
          reason: "IgnoredParameter",
          problem: `repeats the first, so the server ignores "${name}"`
        }
      : { reason: "Loop", problem: "repeats an earlier page" }
  return endBefore(walk, step, reply.url, rules, isEnd ? undefined : doubt)
}

const isBlank = ({ reply, facts, step }: Visit, { tally }: Walk): boolean => {
  if (reply.body === undefined && reply.status !== 204 && isExpected(step)) return true
  const { totalItems, totalPages, total, page, hasMore } = facts
  const isZeroed = (totalItems ?? totalPages ?? total) === 0
  const isSilent =
    !reply.headers.link && (totalItems ?? totalPages ?? total ?? page ?? hasMore) === undefined
  return (step.expect === "promised" || tally.totalIsOpen) && (isZeroed || isSilent)
}

/**
 * What to do about an empty page, which may be a throttled reply in disguise. `undefined` accepts
 * it. `leadsOn` says that it has a link or cursor of its own.
 */
export const emptied = (
  walk: Walk,
  visit: Visit,
  leadsOn: boolean,
  rules: Rules
): Outcome | undefined => {
  const { step, reply, tally } = visit
  const { plan, repeats } = walk
  const again = (waitMs?: number) => ({ walk: { ...walk, repeats: repeats + 1 }, waitMs })
  const fail = (problem: string) =>
    endBefore(walk, step, reply.url, rules, { reason: "EmptyPage", problem })

  if (!leadsOn && isBlank(visit, walk)) {
    if (repeats < BLANK_WAITS_MS.length && (isExpected(step) || repeats === 0)) {
      return again(isExpected(step) ? BLANK_WAITS_MS[repeats] : undefined)
    }
    const goesOn = rules.allowShortfall && !plan.route.from
    return isExpected(step) && !goesOn ? fail("came back blank each time") : undefined
  }
  if (step.expect !== "promised" || !plan.route.numbering) return undefined
  if (repeats === 0 && tally.emptyRun === 1) return again()

  const pages = pagesLeft(tally, plan) ?? 0
  const isLost = pages > 0 && (itemsLeft(tally, plan) ?? 0) > pages * tally.pageSize
  return isLost && !rules.allowShortfall
    ? fail("is empty, though the totals count on it")
    : undefined
}
