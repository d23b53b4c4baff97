/** The one step of paging: from where a job stands and a response, to what follows. Pure. */
import { quote, redactUrl } from "../../text/redact.js"
import { detect } from "../detect/detect.js"
import { type Content, contentOf } from "../detect/items.js"
import { DetectionError, ErrorBodyError } from "../errors.js"
import type { Plan } from "../plan.js"
import type { Reply } from "../reply.js"
import { conclude, withoutLoop } from "./conclude.js"
import { type Marks, marksOf, overlap } from "./marks.js"
import { digestOf, type Lead, leadFrom, type Visit } from "./next.js"
import { driftIn, quoteJson, remarksOn } from "./remarks.js"
import {
  FIRST_STEP,
  type History,
  isExpected,
  type Outcome,
  type Rules,
  type Step,
  type Walk
} from "./state.js"
import { emptied, emptyRefutes, isRepeat, refute, repeated } from "./suspicion.js"
import { emptyTally, factsOf, record, type Tally } from "./tally.js"

const unusable = (content: Content, reply: Reply, step: Step, walk?: Walk): Outcome => {
  const where = { page: step.number, url: redactUrl(reply.url) }
  const problem =
    content._tag === "Unclear"
      ? new DetectionError({ ...where, option: "items", problem: quote(content.problem) })
      : new ErrorBodyError({ ...where, body: quoteJson(reply.body, reply.url) })
  return { walk, problem }
}

/** `dropped` counts the items that only repeat the end of the page before. */
const visitOf = (
  { reply, items, step }: Pick<Visit, "reply" | "items" | "step">,
  plan: Plan,
  before: Tally,
  dropped = 0
): Visit => {
  const facts = factsOf(reply, plan, Math.max(before.pageSize, items.length))
  const counted = record(before, plan, step, facts, items.length)
  const tally = dropped > 0 ? { ...counted, received: counted.received - dropped } : counted
  return { reply, items, step, facts, tally }
}

const walkAfter = (plan: Plan, tally: Tally, marks: Marks | undefined): Walk => ({
  plan,
  next: undefined,
  fallbacks: undefined,
  tally,
  marks,
  repeats: 0
})

/** A shard may test a guess on a far page, unless it is in doubt whether pages count from 0. */
const mayJumpOn = ({ route, sources }: Plan): boolean =>
  !route.scout && (route.numbering?.unit === "offset" || (sources.page ?? route.from) !== undefined)

/** Reads the first page, and plans the rest. */
export const begin = (reply: Reply, rules: Rules): Outcome => {
  const content = contentOf(reply, rules.items, false)
  if (content._tag !== "Items") return unusable(content, reply, FIRST_STEP)
  const { items, path = rules.items } = content
  const [plan, ...guesses] = detect(rules.template, rules.strategy, reply, items, path)
  const isGuess = guesses.length > 0

  const setOut = (plan: Plan) => {
    const visit = visitOf({ reply, items, step: FIRST_STEP }, plan, emptyTally(plan))
    const lead = leadFrom(visit, plan, rules, !isGuess || mayJumpOn(plan))
    return { visit, lead: withoutLoop(lead, visit, plan, new Set()) }
  }
  const fallbacks = guesses.flatMap((plan) => {
    const { lead } = setOut(plan)
    return lead._tag === "Step" ? [{ plan, next: lead.step }] : []
  })
  const { visit, lead } = setOut(plan)
  const marks = items.length > 0 ? marksOf(items) : undefined
  const walk = {
    ...walkAfter(plan, visit.tally, marks),
    fallbacks: isGuess ? fallbacks : undefined
  }
  const outcome = conclude(walk, lead, visit, rules)
  const warnings = [...remarksOn(visit), ...(outcome.warnings ?? [])]
  const digests = [digestOf({ url: reply.url }), ...(marks ? [marks.page] : [])]
  return { ...outcome, items, warnings, digests }
}

/** Reads the response to `step`, which is the walk's next. */
export const advance = (
  before: Walk,
  step: Step,
  reply: Reply,
  rules: Rules,
  history: History
): Outcome => {
  const nextGuess = () => refute(before, step, reply.url, rules)
  const content = contentOf(reply, before.plan.items, before.marks !== undefined)
  if (content._tag !== "Items") {
    const isMereProbe = before.fallbacks !== undefined && !isExpected(step)
    return isMereProbe ? nextGuess() : unusable(content, reply, step, before)
  }
  const { items } = content
  const plan = before.plan.items ? before.plan : { ...before.plan, items: content.path }
  const { route } = plan
  const shared = step.number === before.tally.pages + 1 ? overlap(before.marks, items) : 0
  // After a short page, or with a cursor that includes its own item, the overlap is of our making.
  const dropped = route.numbering?.unit === "offset" || route.fromLastItem ? shared : 0
  const visit = visitOf({ reply, items, step }, plan, before.tally, dropped)
  const marks = items.length > 0 ? marksOf(items) : undefined

  if (marks && isRepeat(before, visit, marks, history)) return repeated(before, visit, marks, rules)
  if (route.scout) return nextGuess()
  const found = leadFrom(visit, plan, rules, true)
  if (marks === undefined) {
    const objection = emptied(before, visit, found, rules)
    if (objection) return objection
    if (before.fallbacks && emptyRefutes(visit, plan, found)) return nextGuess()
  }

  const isOnlyItsCursor = route.fromLastItem && dropped > 0 && dropped === items.length
  const lead: Lead = isOnlyItsCursor ? { _tag: "End" } : withoutLoop(found, visit, plan, history)
  const drift = driftIn(before, visit, shared - dropped, rules)
  const tally = drift ? { ...visit.tally, drifted: true } : visit.tally
  const outcome = conclude(walkAfter(plan, tally, marks ?? before.marks), lead, visit, rules)
  const digests = [marks?.page, step.at === undefined ? digestOf(step.change) : undefined]
  return {
    walk: outcome.walk,
    problem: outcome.problem,
    items: dropped > 0 ? items.slice(dropped) : items,
    digests: digests.filter((digest) => digest !== undefined),
    warnings: [...remarksOn(visit, before, drift), ...(outcome.warnings ?? [])]
  }
}
