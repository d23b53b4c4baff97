/** The ways in which a response can fail to be the page that was asked for. */
import { quote } from "../../text/redact.js"
import { formatPath, leaves } from "../path.js"
import type { Plan } from "../plan.js"
import { type Reply, read } from "../reply.js"
import { type Doubt, finish, shortfall } from "./completeness.js"
import { type Marks, resembles } from "./marks.js"
import { digestOf, type Lead, type Visit } from "./next.js"
import {
  type History,
  isExpected,
  type Outcome,
  type Rules,
  type Step,
  type Walk
} from "./state.js"
import { itemsLeft, pagesLeft, passOver, wasFull } from "./tally.js"

/** Waits before asking again for a page that came with neither items nor its usual fields. */
const BLANK_WAITS_MS = [500, 2000]

/** What servers answer to a parameter that they do not know, or to a page past the end. */
const NO_SUCH_PAGE = [400, 404, 416, 422]

/** Ends a walk at a request that brought nothing, holding what came before against the totals. */
const endBefore = (walk: Walk, step: Step, url: string, rules: Rules, doubt?: Doubt): Outcome => {
  const tally = passOver(walk.tally, walk.plan, step.number - walk.tally.pages - 1)
  return finish(walk, doubt ?? shortfall(tally, walk.plan), { number: step.number, url }, rules)
}

/** Goes on to the next guess, or ends the walk if there is none. */
export const refute = (walk: Walk, step: Step, url: string, rules: Rules): Outcome => {
  const [course, ...fallbacks] = walk.fallbacks ?? []
  if (course) return { walk: { ...walk, ...course, fallbacks, repeats: 0 } }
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
  if (walk.plan.route.scout && !isNoSuchPage) return endBefore(walk, step, url, rules)
  const isRefuted = isNoSuchPage || (!isExpected(step) && status === 403)
  if (walk.fallbacks && isRefuted) return refute(walk, step, url, rules)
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
  const isSame =
    history.has(marks.page) || (fallbacks && resembles(walk.marks, marks, !isExpected(step)))
  const isVouched =
    isExpected(step) && (facts.page !== undefined || (plan.route.from !== undefined && !fallbacks))
  // A whole page of new rows pushes the last page's items into the next.
  const growth = (facts.totalItems ?? facts.total ?? 0) - (tally.totalItems ?? Infinity)
  return Boolean(isSame) && !(marks.uniform && isVouched) && growth < tally.pageSize
}

/** Beside a list of a round length, numbers whose names we do not know may be a page and a count. */
const unreadCounts = ({ body }: Reply, { tally }: Walk): Doubt | undefined => {
  const numbers = leaves(body).filter(
    ([keys, value]) => keys.length <= 2 && Number.isInteger(value)
  )
  const mayBeFirstPage = numbers.some(([, value]) => value === 0 || value === 1)
  const count = numbers.find(([, value]) => Number(value) > 1 && value !== tally.received)
  if (!mayBeFirstPage || count === undefined) return undefined
  const name = quote(formatPath(count[0]))
  return { problem: `cannot be reached by the usual parameters, though "${name}" may count more` }
}

/** What a repeated page means. */
export const repeated = (
  walk: Walk,
  { step, reply }: Visit,
  marks: Marks,
  rules: Rules
): Outcome => {
  if (walk.plan.route.scout)
    return endBefore(walk, step, reply.url, rules, unreadCounts(reply, walk))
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

const hasNoBody = ({ body, status }: Reply): boolean => body === undefined && status !== 204

const isBlank = ({ reply, facts, step }: Visit, { tally }: Walk): boolean => {
  if (hasNoBody(reply) && isExpected(step)) return true
  const { totalItems, totalPages, total, page, hasMore } = facts
  const isZeroed = (totalItems ?? totalPages ?? total) === 0
  const isSilent =
    !reply.headers.link && (totalItems ?? totalPages ?? total ?? page ?? hasMore) === undefined
  return (step.expect === "promised" || tally.totalIsOpen) && (isZeroed || isSilent)
}

/** A link or cursor has led to a reply with nothing in it, not even an empty pointer. */
const isBareEnd = ({ step, reply }: Visit, { route }: Plan): boolean =>
  step.expect === "pointed" &&
  route.from !== undefined &&
  reply.status !== 204 &&
  reply.headers.link === undefined &&
  read(reply, route.from) === undefined &&
  Object.values(reply.body ?? {}).every(Array.isArray)

/** What to do about an empty page, which may be a throttled reply. `undefined` accepts it. */
export const emptied = (
  walk: Walk,
  visit: Visit,
  lead: Lead,
  rules: Rules
): Outcome | undefined => {
  const { step, reply, tally } = visit
  const { plan, repeats } = walk
  const again = (waitMs?: number) => ({ walk: { ...walk, repeats: repeats + 1 }, waitMs })
  const fail = (problem: string) =>
    endBefore(walk, step, reply.url, rules, { reason: "EmptyPage", problem })

  const pointsOn = lead._tag === "Step" && plan.route.from !== undefined
  if (!pointsOn && isBlank(visit, walk)) {
    // Otherwise this is the page that was to settle what a bare total counts.
    const isDue = isExpected(step) || hasNoBody(reply)
    if (isDue && repeats < BLANK_WAITS_MS.length) return again(BLANK_WAITS_MS[repeats])
    if (repeats === 0) return again()
    if (!isDue) {
      const problem = "came back blank, so the total is taken to count items and not pages"
      return endBefore(walk, step, reply.url, rules, shortfall(walk.tally, plan) ?? { problem })
    }
    return rules.allowShortfall && !plan.route.from ? undefined : fail("came back blank each time")
  }
  if (repeats === 0 && isBareEnd(visit, plan)) return again()
  if (step.expect !== "promised" || !plan.route.numbering) return undefined
  if (repeats === 0 && tally.emptyRun === 1) return again()

  const pages = pagesLeft(tally, plan) ?? 0
  const isLost = pages > 0 && (itemsLeft(tally, plan) ?? 0) > pages * tally.pageSize
  return isLost && !rules.allowShortfall
    ? fail("is empty, though the totals count on it")
    : undefined
}

/** Whether an empty page shows that a guessed parameter does not work. */
export const emptyRefutes = ({ step, facts }: Visit, plan: Plan, lead: Lead): boolean => {
  if (lead._tag === "Step" && plan.route.from)
    return digestOf(lead.step.change) === digestOf(step.change)
  if (facts.page !== undefined) return facts.page !== step.at
  return step.expect === "promised" && facts.hasMore !== false
}
