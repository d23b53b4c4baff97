/** The one step of paging: from where a job stands and a response, to what follows. Pure. */
import { stringifyJson } from "../../text/json.js"
import { quote, redactUrl } from "../../text/redact.js"
import { detect } from "../detect/detect.js"
import { type Content, contentOf, reportsErrors } from "../detect/items.js"
import { DetectionError, ErrorBodyError, ForeignLinkError } from "../errors.js"
import type { Plan } from "../plan.js"
import { pairsOf } from "../query.js"
import { isEnd, type Reply, read } from "../reply.js"
import { type Doubt, finish, shortfall, signOfMore } from "./completeness.js"
import { marksOf, overlap } from "./marks.js"
import { digestOf, type Lead, leadFrom, type Visit } from "./next.js"
import {
  FIRST_STEP,
  type History,
  type Outcome,
  type Rules,
  type Step,
  type Walk
} from "./state.js"
import { emptied, isRepeat, refute, repeated } from "./suspicion.js"
import { emptyTally, factsOf, passOver, record, type Tally } from "./tally.js"

const quoteBody = ({ body, url }: Reply, credentials: ReadonlyArray<string> = []): string => {
  const secrets = pairsOf(url).filter(({ name }) => credentials.includes(name))
  return quote(
    stringifyJson(body),
    secrets.map(({ value }) => value)
  )
}

const unusable = (content: Content, reply: Reply, step: Step, walk?: Walk): Outcome => {
  const where = { page: step.number, url: redactUrl(reply.url) }
  const problem =
    content._tag === "Unclear"
      ? new DetectionError({ ...where, option: "items", problem: quote(content.problem) })
      : new ErrorBodyError({ ...where, body: quoteBody(reply) })
  return { walk, problem }
}

const visitOf = (
  reply: Reply,
  items: Visit["items"],
  step: Step,
  plan: Plan,
  before: Tally,
  shared = 0
) => {
  const facts = factsOf(reply, plan, Math.max(before.pageSize, items.length))
  const tally = record(before, plan, step, facts, items.length)
  return { reply, items, step, facts, tally: { ...tally, received: tally.received - shared } }
}

/** Ends the walk if its next request has been made before. */
const withoutLoop = (lead: Lead, visit: Visit, plan: Plan, history: History): Lead => {
  if (lead._tag !== "Step" || (plan.route.numbering && !plan.route.from)) return lead
  const { change, expect } = lead.step
  const digest = digestOf(change)
  const isLoop =
    history.has(digest) ||
    digest === digestOf(visit.step.change) ||
    (visit.step.number === 1 &&
      !change.query &&
      !change.body &&
      !change.headers &&
      change.url === visit.reply.url)
  if (!isLoop) return lead
  const isClean = visit.items.length === 0 ? !visit.facts.hasMore : expect === "doubtful"
  const doubt: Doubt = { reason: "Loop", problem: "points back to a page that has been read" }
  return isClean ? { _tag: "End" } : { _tag: "End", doubt }
}

/** Sets the walk on its lead, or ends it. */
const conclude = (walk: Walk, lead: Lead, visit: Visit, rules: Rules): Outcome => {
  const { reply, step, facts, items } = visit
  const { plan } = walk
  if (lead._tag === "Step") return { walk: { ...walk, next: lead.step } }
  if (lead._tag === "Foreign") {
    const where = { page: step.number, url: redactUrl(reply.url) }
    const problem = new ForeignLinkError({ ...where, origin: lead.origin })
    return { walk: { ...walk, next: undefined }, problem }
  }
  const at = { number: step.number, url: reply.url }
  if (rules.strategy.kind === "none") return finish(walk, undefined, at, rules)
  const sign = lead.passed === undefined ? signOfMore(reply, plan, rules) : undefined
  // A pointer is no sign of more where a flag, the user's own rule or an empty page has ended it.
  const isOverruled =
    facts.hasMore === false ||
    items.length === 0 ||
    rules.strategy.kind === "custom" ||
    !isEnd(read(reply, plan.route.from)) ||
    (plan.route.numbering !== undefined && !plan.route.from)
  const heeded = sign?.reason === "Unreachable" && isOverruled ? undefined : sign
  const tally = passOver(walk.tally, plan, lead.passed ?? 0)
  return finish(walk, lead.doubt ?? heeded ?? shortfall(tally, plan), at, rules)
}

/** What a page that is accepted still gives cause to say. */
const remarks = (before: Walk | undefined, visit: Visit, repeats: number, rules: Rules) => {
  const { reply, step, tally, items } = visit
  const found: Array<string> = []
  const old = before?.tally
  const unit = old?.totalItems === undefined ? "totalPages" : "totalItems"
  const [was, is] = [old?.[unit], tally[unit]]
  const hasChanged = was !== undefined && is !== undefined && was !== is
  const hasDrifted = !old?.drifted && (hasChanged || (repeats > 0 && !rules.hasDedupe))
  if (hasDrifted) {
    const sign = hasChanged
      ? `changes the total from ${was} to ${is}`
      : "starts with items that have come before"
    const risk = rules.hasDedupe
      ? "be missed"
      : "be missed, or repeated unless `dedupe` (--dedupe) is set"
    found.push(`${sign}. The list is drifting as it is read, so items may ${risk}`)
  }
  if (items.length > 0 && reportsErrors(reply.body)) {
    found.push(`reports errors beside its items: ${quoteErrors(reply)}`)
  }
  if (tally.emptyRun === 1 && before?.repeats && before.plan.route.numbering?.unit === "page") {
    found.push("was empty each time it was asked for")
  }
  const warnings = found.map((text) => `Page ${step.number} (${redactUrl(reply.url)}) ${text}.`)
  return { warnings, hasDrifted }
}

const quoteErrors = (reply: Reply): string => {
  const { errors, error } = reply.body as Record<string, unknown>
  return quoteBody({ ...reply, body: errors ?? error })
}

const NO_HISTORY: History = new Set()

/** Reads the first page, and plans the rest. */
export const begin = (reply: Reply, rules: Rules): Outcome => {
  const content = contentOf(reply, rules.items, false)
  if (content._tag !== "Items") return unusable(content, reply, FIRST_STEP)
  const { items, path = rules.items } = content
  const plans = detect(rules.template, rules.strategy, reply, items, path)
  const isGuess = plans.length > 1
  const courses = plans.map((plan) => {
    const visit = visitOf(reply, items, FIRST_STEP, plan, emptyTally(plan))
    // A shard can test a guess on a page of its own only if that page says which it is.
    const mayJump = !isGuess || plan.sources.page !== undefined
    return {
      plan,
      visit,
      lead: withoutLoop(leadFrom(visit, plan, rules, mayJump), visit, plan, NO_HISTORY)
    }
  })
  const [{ plan, visit, lead }, ...others] = courses as [
    (typeof courses)[number],
    ...typeof courses
  ]
  const fallbacks = others.flatMap(({ plan, lead }) =>
    lead._tag === "Step" ? [{ plan, next: lead.step }] : []
  )
  const marks = items.length > 0 ? marksOf(items) : undefined
  const walk = {
    plan,
    next: undefined,
    fallbacks: isGuess ? fallbacks : undefined,
    tally: visit.tally,
    marks,
    repeats: 0
  }
  const outcome = conclude(walk, lead, visit, rules)
  const warnings = [...remarks(undefined, visit, 0, rules).warnings, ...(outcome.warnings ?? [])]
  return { ...outcome, items, warnings, digests: marks ? [marks.page] : [] }
}

/** Whether an empty page shows that a guessed parameter does not work. */
const emptyRefutes = ({ step, reply, facts }: Visit, plan: Plan, lead: Lead): boolean => {
  if (lead._tag === "Step" && plan.route.from)
    return digestOf(lead.step.change) === digestOf(step.change)
  if (facts.page !== undefined) return facts.page !== step.at
  return (
    step.expect === "promised" && facts.hasMore !== false && isEnd(read(reply, plan.route.from))
  )
}

/** Reads the response to `step`, which is the walk's next. */
export const advance = (
  before: Walk,
  step: Step,
  reply: Reply,
  rules: Rules,
  history: History
): Outcome => {
  const content = contentOf(reply, before.plan.items, before.marks !== undefined)
  if (content._tag !== "Items") {
    const isMereProbe = before.fallbacks && (step.expect === "open" || step.expect === "doubtful")
    return isMereProbe
      ? refute(before, step, reply.url, rules)
      : unusable(content, reply, step, before)
  }
  const { items } = content
  const plan = before.plan.items ? before.plan : { ...before.plan, items: content.path }
  const { route } = plan
  const shared = step.number === before.tally.pages + 1 ? overlap(before.marks, items) : 0
  // After a short page, or with a cursor that includes its own item, the overlap is of our making.
  const dropped = route.numbering?.unit === "offset" || route.fromLastItem ? shared : 0
  const visit = visitOf(reply, items, step, plan, before.tally, dropped)
  const marks = items.length > 0 ? marksOf(items) : undefined

  if (marks && isRepeat(before, visit, marks, history)) return repeated(before, visit, marks, rules)
  if (marks && route.scout) return refute(before, step, reply.url, rules, true)
  const found = leadFrom(visit, plan, rules, true)
  if (marks === undefined) {
    if (route.scout) return refute(before, step, reply.url, rules, true)
    const objection = emptied(
      before,
      visit,
      found._tag === "Step" && route.from !== undefined,
      rules
    )
    if (objection) return objection
    if (before.fallbacks && emptyRefutes(visit, plan, found))
      return refute(before, step, reply.url, rules)
  }

  const isSpent = dropped > 0 && dropped === items.length && route.fromLastItem
  const lead: Lead = isSpent ? { _tag: "End" } : withoutLoop(found, visit, plan, history)
  const { warnings, hasDrifted } = remarks(before, visit, shared - dropped, rules)
  const tally = hasDrifted ? { ...visit.tally, drifted: true } : visit.tally
  const walk = {
    plan,
    next: undefined,
    fallbacks: undefined,
    tally,
    marks: marks ?? before.marks,
    repeats: 0
  }
  const outcome = conclude(walk, lead, visit, rules)
  const digests = [marks?.page, route.numbering && !route.from ? undefined : digestOf(step.change)]
  return {
    ...outcome,
    items: dropped > 0 ? items.slice(dropped) : items,
    digests: digests.filter((digest) => digest !== undefined),
    warnings: [...warnings, ...(outcome.warnings ?? [])]
  }
}
