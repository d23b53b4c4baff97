/** The first reply: whether it is the whole list, and if not, which ways on there are to try. */
import type { Lessons } from "../../lessons.js"
import { hidesNextLink } from "../../read/linkHeader.js"
import { describeSource, type Reply } from "../../read/reply.js"
import { pointing } from "../../read/signs.js"
import { graphqlOf } from "../../request/template.js"
import { candidatesFor, newCursor } from "../../route/candidates.js"
import { type FirstPage, planFor, readFirstPage } from "../../route/firstPage.js"
import { isCounted } from "../../route/moves.js"
import { blankPlan, type Candidate, NO_ROUTE } from "../../route/plan.js"
import { accept, cutIn, follow, noteCaveats, type Read, readPage, withItems } from "../audit.js"
import { BROKEN_LINKS, findingOn, MARKED_END, proofOf } from "../ends.js"
import { mayHaveChanged, unfinished, unreadable } from "../faults.js"
import { type Lead, leadFrom } from "../next.js"
import { NO_REPAIR } from "../repair.js"
import { sortFirstPage } from "../repeats.js"
import { NOTHING_SEEN, type SeenSoFar } from "../seen.js"
import {
  type Ending,
  FIRST_STEP,
  type Rules,
  type Step,
  type Transition,
  type Visit,
  type Walk
} from "../state.js"
import { emptyTally, factsIn, record, shortfall } from "../totals.js"
import { doubtIn, evidentEnd, promiseIn } from "./evidence.js"

/** A candidate, and the walk that would take it. */
export interface Way extends Candidate {
  readonly walk: Walk
  readonly step: Step
}

/** A first page that leaves the way on open. */
export interface Opening {
  readonly first: FirstPage
  /** The walk if nothing more is found. */
  readonly walk: Walk
  /** The likeliest first. They are worked out only as they are needed. */
  readonly ways: () => IterableIterator<Way>
  /** Completes "page 1 ...", where it says that there is more, or else gives cause for doubt. */
  readonly promise: string | undefined
  readonly doubt: string | undefined
}

/** What a job knows before its first reply. Only a resumed one has seen anything. */
export interface Prior {
  readonly tries: number
  readonly seen: SeenSoFar
  readonly lessons?: Lessons | undefined
  /** The usual size, where the request asks for another that lessons have taught. */
  readonly usualSize?: number | undefined
}

/** What follows from a first reply. */
export type Beginning = Transition & { readonly opening?: Opening | undefined }

/** The walk before any page. */
export const blankWalk = (rules: Rules, tries: number): Walk => {
  const plan = blankPlan(rules.items)
  const start = { last: FIRST_STEP, next: FIRST_STEP, received: 0, repeats: {}, repair: NO_REPAIR }
  return { ...start, plan, tries, tally: emptyTally(plan) }
}

/** The walk after the first page, if it takes a route. */
export const setOut = (first: FirstPage, base: Walk, { route, basis }: Candidate, rules: Rules) => {
  const { reply, items } = first
  const plan = planFor(first, route)
  const facts = factsIn(reply, plan, items.length)
  const counts = { count: items.length, rows: items.length }
  const tally = record(emptyTally(plan), plan, FIRST_STEP, facts, counts)
  const visit: Visit = { reply, items, step: FIRST_STEP, facts, tally }
  // New items alone confirm a route only where the server reports the place or points the way.
  const echo = plan.sources.page ?? plan.sources.offset
  const isSimple = isCounted(route) ? echo !== undefined : !route.fromLastItem
  const trial = basis === "named" ? undefined : isSimple ? "simple" : "search"
  const walk: Walk = { ...base, plan, tally, trial }
  const lead: Lead =
    route.kind === "none" ? { _tag: "End" } : leadFrom(visit, walk, rules, NOTHING_SEEN)
  return { walk, visit, lead }
}

/** How the user can name the way on. */
const adviceFor = ({ signs, key, template }: FirstPage): string => {
  if (graphqlOf(template)) {
    return "GraphQL pages by a variable: add `after: $after` and `pageInfo { hasNextPage endCursor }` to the query, or `offset: $offset`."
  }
  const intro = "With the name that the API's manual gives, try"
  const pointer = pointing(signs.next, signs.continuation, signs.cursor)?.source
  if (pointer) {
    const place = pointer.header ? `header:${pointer.header}` : describeSource(pointer)
    return `${intro} --cursor-path ${place} --cursor-param NAME, and --cursor-url URL if later pages have their own.`
  }
  const id = key ? describeSource(key) : "id"
  return `${intro} --page-param NAME, --offset-param NAME or --cursor-path last:${id} --cursor-param NAME.`
}

/** The ending where no way on has been found, or none could be tried. */
export const unsolved = ({ first, walk, promise, doubt }: Opening, why: string): Ending => {
  const advice = adviceFor(first)
  if (promise) return { kind: "IgnoredParameter", phrase: `${promise}, but ${why}`, advice }
  const byTotals = shortfall(walk.tally, walk.plan) ?? proofOf(walk.tally, walk.plan, true)
  // A total that equals the length of a page that looks full may count no more than that page.
  const mayCountPage = doubt && byTotals.kind === "Complete" && walk.tally.totalPages === undefined
  if (byTotals !== MARKED_END && !mayCountPage) return byTotals
  return doubt
    ? { kind: "Doubtful", phrase: `${doubt}, but ${why}`, advice }
    : { kind: "Unproven", phrase: `shows neither more nor an end, and ${why}`, advice }
}

/** Why the request must not be repeated to test for more. */
const harmIn = (opening: Opening, rules: Rules): Ending | undefined => {
  const { first, promise, doubt } = opening
  if (promise || rules.strategy.kind !== "auto") return undefined
  if (mayHaveChanged(first.reply, rules)) {
    const phrase = "may have changed something, so it was not tested for more"
    return { kind: "Unproven", phrase }
  }
  return rules.template.request.method === "GET" || doubt || newCursor(first)
    ? undefined
    : unsolved(opening, "a POST is not repeated to test that")
}

/** Ends the job at its first page, sets it on a route that is sure, or opens the trials. */
const chooseWay = (
  first: FirstPage,
  { page, visit, walk }: { page: Read; visit: Visit; walk: Walk },
  rules: Rules,
  { lessons, usualSize = Infinity }: Prior
): Beginning => {
  const { kind } = rules.strategy
  const { plan, tally } = walk
  const end = (ending: Ending | undefined): Beginning => ({
    walk: {
      ...walk,
      next: undefined,
      end: ending && findingOn(first.reply, 1, cutIn(page, visit) ?? ending)
    }
  })
  const promise = promiseIn(first, visit, plan)
  if (kind === "none") {
    const ending = promise ? undefined : evidentEnd(first, visit, plan)
    const ended = end(ending)
    const points = pointing(first.signs.nextUrl, first.signs.next) !== undefined || newCursor(first)
    if (!ended.walk || ending || !(promise ?? points)) return ended
    const doubt = findingOn(first.reply, 1, {
      kind: "Doubtful",
      phrase: promise ?? "points to more"
    })
    return { walk: { ...ended.walk, doubt } }
  }
  const isLinkLost = hidesNextLink(first.reply.headers.link) && !pointing(first.signs.nextUrl)
  if (kind === "auto" && isLinkLost) return end(BROKEN_LINKS)
  // Any other strategy names a pointer, which alone says where the list ends.
  const isDetected = kind === "auto" || kind === "page" || kind === "offset"
  const evident = isDetected && !promise ? evidentEnd(first, visit, plan, lessons) : undefined
  if (evident) return end((evident.kind === "Complete" && shortfall(tally, plan)) || evident)

  const own = candidatesFor(first)
  // What the reply itself names outranks the memory of another job.
  const taught = lessons?.isRemembered && own[0]?.basis === "named" ? undefined : lessons?.route
  const candidates = taught ? [{ route: taught, basis: "hinted" } as const, ...own] : own
  function* ways(): IterableIterator<Way> {
    for (const candidate of candidates) {
      const { walk: set, lead } = setOut(first, walk, candidate, rules)
      if (lead._tag !== "Step") continue
      yield { ...candidate, walk: { ...set, next: lead.step }, step: lead.step }
    }
  }
  const grown =
    first.items.length >= usualSize ? "is as long as the pages of other lists" : undefined
  const opening = { first, walk, ways, promise, doubt: doubtIn(first, plan) ?? grown }
  const [likeliest] = candidates
  if (likeliest === undefined) return end(unsolved(opening, "no way on is known"))
  const { lead, ...set } = setOut(first, walk, likeliest, rules)
  const isOver = lead._tag === "End" && (!isDetected || lead.passed !== undefined)
  const isSure = likeliest.basis === "named" || lead._tag === "Foreign" || isOver
  const harm = isSure && !mayHaveChanged(first.reply, rules) ? undefined : harmIn(opening, rules)
  if (harm) return end(harm)
  if (isSure) return follow({ ...set.walk, trial: undefined }, lead, page, set.visit, rules)
  const [way] = ways()
  return way ? { walk: way.walk, opening } : end(unsolved(opening, "no way on is known"))
}

/** Reads the first page, and plans the rest. */
export const begin = (reply: Reply, rules: Rules, prior: Prior): Beginning => {
  const { tries, seen } = prior
  const blank = blankWalk(rules, tries)
  const read = readPage(reply, blank)
  const content = rules.findItems?.(reply, read.caveats) ?? read.content
  const page = { ...read, content }
  const waiting = unfinished(blank, FIRST_STEP, page, rules)
  if (waiting) return waiting
  if (content._tag !== "Items") return { walk: undefined, problem: unreadable(content, reply, 1) }

  const { items } = content
  const keyed = withItems(blank, page, rules)
  const { items: itemsPath, key } = keyed.plan
  const first = readFirstPage(rules, { reply, items, itemsPath, key })
  const sorted = sortFirstPage(items, keyed, seen)
  const counted = { ...keyed, tries: 0, received: items.length, repeats: sorted.repeats }
  const { visit, ...alone } = setOut(first, counted, { route: NO_ROUTE, basis: "named" }, rules)
  const { walk, warning } = noteCaveats(alone.walk, page, visit)
  const onward = chooseWay(first, { page, visit, walk }, rules, prior)
  return { ...onward, page: accept(walk, visit, sorted), warning }
}
