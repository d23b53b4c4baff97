/**
 * Have we everything? A job does not end because it sees no sign of more, but because it has a
 * reason to. Each response meets the same questions, in this order:
 *
 * 1. Is it a page at all? It may hold an error, be blank or not be ready (`faults.ts`), or have
 *    come before (`repeatedPage.ts`). Such a reply is asked for again, or ends the job.
 * 2. Which of its items are new? A print of each is kept (`prints.ts`), and an item is dropped only
 *    where the prints show that it is a repeat (`repeats.ts`).
 * 3. How far have we come, against what the server announces (`totals.ts`)?
 * 4. Does it lead on, and how sure is it that the next request brings items (`next.ts`)? That
 *    expectation is what gives a later failure its meaning: a 404 where a total promised a page is
 *    an error, and one after a short page is the end.
 * 5. Have rows moved, and must pages be read again for it (`repair.ts`)?
 * 6. If it leads nowhere: what proves the end, and does anything contradict that (`ends.ts`)?
 *
 * Only the first reply is special, as no route is known yet (`first/opening.ts`). Where it shows
 * neither a sure way on nor an end, trials ask the server (`first/trials.ts`).
 *
 * All of this is pure. It takes a walk and a reply and gives the next walk, which `job/` acts on.
 */
import { stringifyJson } from "../../text/json.js"
import { quote } from "../../text/redact.js"
import { ForeignLinkError } from "../errors.js"
import { formatPath, getPath } from "../path.js"
import { type Caveats, caveatsOf } from "../read/caveats.js"
import { keyOf } from "../read/itemKey.js"
import { type Content, contentOf, isLoneRecord, subjectOf } from "../read/items.js"
import { listName } from "../read/names.js"
import type { Reply } from "../read/reply.js"
import { isCounted } from "../route/moves.js"
import { findingOn, proofOf, sentenceOf, signOfMore } from "./ends.js"
import { asGiven, emptied, probed, unfinished, unreadable } from "./faults.js"
import { type Lead, leadFrom, requestPrint } from "./next.js"
import { checkBriefPrints, endIfFound, lookedBack, mayReread, noteMoves, settle } from "./repair.js"
import { isRepeat, repeated } from "./repeatedPage.js"
import { compare, type Sorting, sortOut } from "./repeats.js"
import type { SeenSoFar } from "./seen.js"
import type { Accepted, Ending, Rules, Step, Transition, Visit, Walk } from "./state.js"
import { factsIn, itemsLeft, passOver, record, shortfall, totalIn } from "./totals.js"

/** A reply whose items have been looked for. */
export interface Read {
  readonly reply: Reply
  readonly caveats: Caveats
  readonly content: Content
}

/** Looks for a reply's items where the walk has found them so far. */
export const readPage = (reply: Reply, walk: Walk): Read => {
  const caveats = caveatsOf(reply.body)
  return { reply, caveats, content: contentOf(reply, caveats, walk.plan.items, walk.received > 0) }
}

/** The walk, with the place and the key of the first items that it meets. */
export const withItems = (walk: Walk, { content, reply }: Read, rules: Rules): Walk => {
  if (walk.received > 0 || content._tag !== "Items" || content.items.length === 0) return walk
  const items = content.path ?? walk.plan.items
  const key = keyOf(content.items, [listName(items ?? []), subjectOf(reply.url)], rules.key)
  return { ...walk, plan: { ...walk.plan, items, key } }
}

/** Takes account of what a page admits beside its items. */
export const noteCaveats = (
  walk: Walk,
  { reply, caveats }: Read,
  { items, step }: Visit
): Pick<Transition, "warning"> & { readonly walk: Walk } => {
  const on = (kind: Ending["kind"], phrase: string) =>
    findingOn(reply, step.number, { kind, phrase })
  const doubting = (phrase: string) => {
    const doubt = on("Doubtful", phrase)
    return { walk: { ...walk, doubt: walk.doubt ?? doubt }, warning: sentenceOf(doubt) }
  }
  if (isLoneRecord(reply, items)) return { walk }
  if (caveats.partial) {
    const phrase = `says in ${formatPath(caveats.partial)} that the result is partial`
    return { walk: { ...walk, loss: walk.loss ?? on("Partial", phrase) } }
  }
  if (caveats.error) {
    const errors = quote(stringifyJson(getPath(reply.body, caveats.error)), reply.secrets())
    return doubting(`reports errors beside its items: ${errors}`)
  }
  const isUnexplained = items.length === 0 && walk.tries > 0 && step.expect === "promised"
  return isUnexplained ? doubting("was empty each time that it was asked for") : { walk }
}

/** The reply says that the server will not give all. */
export const cutIn = ({ reply, caveats: { cut } }: Read, { items }: Visit): Ending | undefined => {
  if (cut === undefined || isLoneRecord(reply, items)) return undefined
  const phrase = `says in ${formatPath(cut)} that the result was cut short`
  return { kind: "Shortfall", phrase, capped: true }
}

/** Sets a walk on the lead that a page gives, or ends its pass. */
export const follow = (
  walk: Walk,
  lead: Lead,
  page: Read,
  visit: Visit,
  rules: Rules
): Transition & { readonly walk: Walk } => {
  if (lead._tag === "Step") return { walk: { ...walk, next: lead.step } }
  const { reply, step, facts } = visit
  const { plan, repair } = walk
  if (lead._tag === "Foreign") {
    const { origin, risksSecret } = lead
    const where = { page: step.number, url: reply.shownUrl }
    return { walk, problem: new ForeignLinkError({ ...where, origin, risksSecret }) }
  }
  // Along a cursor, only a total shows that repeats have taken the place of other rows.
  const short = plan.route.numbering
    ? 0
    : (itemsLeft(walk.tally, plan, walk.tally.totalRange?.[0]) ?? 0)
  const missed = Math.max(0, Math.min(short, repair.repeats - repair.pushed))
  const tally = passOver({ ...walk.tally, rows: walk.tally.rows + missed }, plan, lead.passed ?? 0)
  const isMarked = facts.hasMore === false || !(isCounted(plan.route) || plan.route.fromLastItem)
  const ending =
    cutIn(page, visit) ??
    lead.fault ??
    (lead.passed === undefined ? signOfMore(visit, plan, rules) : undefined) ??
    shortfall(tally, plan) ??
    proofOf(tally, plan, isMarked)
  const end = findingOn(reply, step.number, ending)
  return {
    walk: { ...walk, next: undefined, end, repair: { ...repair, missed: repair.missed + missed } }
  }
}

/** The page to deliver. */
export const accept = (walk: Walk, visit: Visit, sorted: Sorting): Accepted => {
  const { reply, items, step } = visit
  const isRepair = walk.repair.back !== undefined || walk.repair.pass > 1
  const { joins = 0 } = step
  const duplicates = isRepair ? 0 : items.length - joins - sorted.count - sorted.overlapped
  const kept =
    joins === 0
      ? sorted.kept
      : (sorted.kept ?? [...items.slice(joins).keys()]).map((index) => index + joins)
  let { prints } = sorted
  if (step.at === undefined) {
    prints = new Int32Array(prints.length + 3)
    prints.set(sorted.prints)
    prints.set(requestPrint(visit, walk.repair.pass), sorted.prints.length)
  }
  return { reply, number: step.number, items, joins, kept, duplicates, prints, isRepair }
}

/** Reads the response to `step`, which is the one that the walk makes now. */
export const advance = (
  known: Walk,
  step: Step,
  page: Read,
  rules: Rules,
  seen: SeenSoFar
): Transition => {
  const { reply, content } = page
  if (step.isProbe) {
    return probed(
      known,
      step,
      reply,
      content._tag === "Items" ? { reply, items: [], step } : 400,
      rules
    )
  }
  const waiting = unfinished(known, step, page, rules)
  if (waiting) return waiting
  if (content._tag !== "Items") {
    const problem = unreadable(content, reply, step.number)
    return (content._tag === "Error" && asGiven(known, step)) || { walk: known, problem }
  }

  const before = withItems(known, page, rules)
  const { plan, tally: counted } = before
  const { items } = content
  const facts = factsIn(reply, plan, Math.max(counted.pageSize, items.length))
  const growth = Math.max(
    0,
    (totalIn(facts, counted, items.length) ?? 0) - (counted.totalItems ?? Infinity)
  )
  const own = step.joins ? items.slice(step.joins) : items
  const comparison = compare(own, before, seen)
  const checking = comparison.hasBriefMatch && checkBriefPrints(before, rules)
  if (checking) return { walk: checking }
  // Along a cursor, only a total can call for the pass that a waiting item needs.
  const isMeasured = plan.route.numbering !== undefined || itemsLeft(counted, plan) !== undefined
  const mayWait = isMeasured && mayReread(before, rules)
  const sorted = sortOut(comparison, before, step, { growth, mayWait })
  if (before.repair.back) {
    const visit = { reply, items, step, facts, tally: counted }
    return {
      walk: settle(lookedBack(before, visit, sorted, rules), rules),
      page: accept(before, visit, sorted)
    }
  }
  if (own.length > 0 && isRepeat(before, { step, facts, items: own }, comparison, growth)) {
    return repeated(before, { step, reply, items: own }, comparison, rules)
  }

  const rows =
    own.length - sorted.overlapped - sorted.pinned - (plan.route.numbering ? 0 : sorted.missed)
  const tally = record(counted, plan, step, facts, { count: items.length, rows })
  const visit = { reply, items, step, facts, tally }
  const received = before.received + sorted.count
  const read: Walk = {
    ...before,
    last: step,
    trial: undefined,
    received,
    tally,
    repeats: sorted.repeats
  }
  const lead = leadFrom(visit, read, rules, seen)
  const objection = items.length === 0 ? emptied(before, visit, lead, rules) : undefined
  if (objection) return objection

  const { walk: noted, warning } = noteCaveats(
    noteMoves(before, read, visit, sorted, rules),
    page,
    visit
  )
  const { walk, problem } = follow(
    noted.tries === 0 ? noted : { ...noted, tries: 0 },
    lead,
    page,
    visit,
    rules
  )
  return {
    walk: settle(endIfFound(walk, visit, sorted), rules),
    page: accept(before, visit, sorted),
    warning,
    problem
  }
}
