/** Sets a walk on the lead that a page gives, or ends it. */
import { redactUrl } from "../../text/redact.js"
import { ForeignLinkError } from "../errors.js"
import type { Plan } from "../plan.js"
import { isEnd, read } from "../reply.js"
import { type Doubt, finish, shortfall, signOfMore } from "./completeness.js"
import { digestOf, type Lead, type Visit } from "./next.js"
import type { History, Outcome, Rules, Step, Walk } from "./state.js"
import { itemsLeft, passOver } from "./tally.js"

const isCounted = ({ route }: Plan): boolean =>
  route.numbering !== undefined && route.from === undefined

const leadsBack = (next: Step, { step, reply }: Visit, plan: Plan, history: History): boolean => {
  const at = step.at ?? plan.route.numbering?.start
  if (at !== undefined && next.at !== undefined) return next.at <= at
  const digest = digestOf(next.change)
  const own = digestOf(step.number === 1 ? { url: reply.url } : step.change)
  return digest === own || history.has(digest)
}

/** The lead, or an end if it would repeat a request. */
export const withoutLoop = (lead: Lead, visit: Visit, plan: Plan, history: History): Lead => {
  if (lead._tag !== "Step" || !leadsBack(lead.step, visit, plan, history)) return lead
  const { items, facts } = visit
  const isClean = items.length === 0 ? !facts.hasMore : lead.step.expect === "doubtful"
  const doubt: Doubt = { reason: "Loop", problem: "points back to a page that has been read" }
  return isClean ? { _tag: "End" } : { _tag: "End", doubt }
}

/** Many APIs leave a pointer on the last page. It means nothing beside firmer word of the end. */
const isPointerOverruled = ({ reply, facts, items, tally }: Visit, plan: Plan): boolean =>
  facts.hasMore === false ||
  items.length === 0 ||
  (!tally.totalIsOpen && itemsLeft(tally, plan) === 0) ||
  plan.route.kind === "custom" ||
  isCounted(plan) ||
  !isEnd(read(reply, plan.route.from))

/** The outcome of a page that has been accepted. */
export const conclude = (walk: Walk, lead: Lead, visit: Visit, rules: Rules): Outcome => {
  if (lead._tag === "Step") return { walk: { ...walk, next: lead.step } }
  const { reply, step } = visit
  const { plan } = walk
  if (lead._tag === "Foreign") {
    const where = { page: step.number, url: redactUrl(reply.url) }
    return { walk, problem: new ForeignLinkError({ ...where, origin: lead.origin }) }
  }
  const at = { number: step.number, url: reply.url }
  if (rules.strategy.kind === "none") return finish(walk, undefined, at, rules)
  const sign = lead.passed === undefined ? signOfMore(reply, plan, rules) : undefined
  const heeded =
    sign?.reason === "Unreachable" && isPointerOverruled(visit, plan) ? undefined : sign
  const tally = passOver(walk.tally, plan, lead.passed ?? 0)
  return finish(walk, lead.doubt ?? heeded ?? shortfall(tally, plan), at, rules)
}
