/** Decides, at the end of a walk, whether everything came. */
import { redactUrl } from "../../text/redact.js"
import { pointing, survey } from "../detect/survey.js"
import { IncompleteError } from "../errors.js"
import type { Plan } from "../plan.js"
import { asFlag, describeSource, parseLinks, type Reply } from "../reply.js"
import type { Outcome, Rules, Walk } from "./state.js"
import { covered, pagesBefore, pagesLeft, type Tally } from "./tally.js"

/** A reason to doubt that everything came. Without a `reason` it is only a warning. */
export interface Doubt {
  readonly reason?: IncompleteError["reason"]
  /** Completes the sentence "page 7 ...". */
  readonly problem: string
}

/** Counts at which APIs that announce no total are known to stop without a word. */
const SILENT_CAPS = [1000, 10_000]

const plural = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`

/** Holds what came against the totals. Totals often overstate a little, which is only a warning. */
export const shortfall = (tally: Tally, plan: Plan): Doubt | undefined => {
  const done = covered(tally, plan)
  // One page does not show how large those before it were.
  const isSizeKnown = pagesBefore(plan) === 0 || tally.pages - tally.emptyRun > 1
  const unread = plan.route.numbering?.unit === "offset" ? 0 : (pagesLeft(tally, plan) ?? 0)
  if (done !== undefined && tally.totalRange !== undefined && isSizeKnown) {
    const missing = tally.totalRange[0] - done
    if (missing <= 0) return undefined
    const problem = `ends the list ${plural(missing, "item")} short of the announced total`
    const isGrave = missing >= tally.pageSize || unread > 0
    return isGrave ? { reason: "Shortfall", problem } : { problem }
  }
  const lacking = unread + (tally.received > 0 ? tally.emptyRun : 0)
  if (pagesLeft(tally, plan) !== undefined && lacking > 0) {
    const problem = `ends the list ${plural(lacking, "page")} short of the announced ${tally.totalPages}`
    return unread > 0 || lacking > 1 ? { reason: "Shortfall", problem } : { problem }
  }
  const isUncounted = tally.totalItems === undefined && tally.totalPages === undefined
  if (isUncounted && plan.route.from && SILENT_CAPS.includes(tally.received)) {
    return { problem: "ends the list at a round number, where some APIs cap a result silently" }
  }
  return undefined
}

/** Looks over the whole of the last page for a sign of more that the plan cannot follow. */
export const signOfMore = (reply: Reply, plan: Plan, rules: Rules): Doubt | undefined => {
  const signs = survey(reply, plan.items)
  if (signs.cut) {
    const problem = `says in ${describeSource(signs.cut.source)} that the result was cut short`
    return { reason: "Shortfall", problem }
  }
  const { link = "" } = reply.headers
  if (/next/i.test(link) && parseLinks(link) === undefined) {
    return { reason: "Unreachable", problem: "has a Link header that cannot be read" }
  }
  const { hasMore, isLast } = plan.sources
  const ignoresFlags = rules.strategy.hasMore !== undefined || (hasMore ?? isLast) !== undefined
  const flag = !ignoresFlags && asFlag(signs.hasMore?.value) ? signs.hasMore : undefined
  const sign = flag ?? pointing(signs.nextUrl, signs.next)
  return (
    sign && {
      reason: "Unreachable",
      problem: `shows in ${describeSource(sign.source)} that there is more, but not by the way in use`
    }
  )
}

/** The outcome that ends a walk at page `number`, with an error or a warning for any doubt. */
export const finish = (
  walk: Walk,
  doubt: Doubt | undefined,
  at: { readonly number: number; readonly url: string },
  rules: Rules
): Outcome => {
  const ended = { ...walk, next: undefined, fallbacks: undefined }
  if (doubt === undefined) return { walk: ended }
  const error = new IncompleteError({
    reason: doubt.reason ?? "Shortfall",
    problem: doubt.problem,
    page: at.number,
    url: redactUrl(at.url),
    received: walk.tally.received,
    expected: rules.shard ? undefined : walk.tally.totalItems
  })
  return doubt.reason === undefined || rules.allowShortfall
    ? { walk: ended, warnings: [error.finding] }
    : { walk: ended, problem: error }
}
