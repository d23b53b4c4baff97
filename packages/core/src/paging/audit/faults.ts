/** Responses that bring no items: refused, unreadable, not ready, blank or empty. */
import { stringifyJson } from "../../text/json.js"
import { quote } from "../../text/redact.js"
import { DetectionError, ErrorBodyError } from "../errors.js"
import { formatPath } from "../path.js"
import type { Caveats } from "../read/caveats.js"
import { type Content, isLoneRecord } from "../read/items.js"
import { type Reply, read, type Spot } from "../read/reply.js"
import { withoutParams } from "../request/query.js"
import { isWrite } from "../request/template.js"
import type { PageInHand } from "../route/moves.js"
import { endlessLinks, trustLinks } from "./emptyPages.js"
import { findingOn, proofOf } from "./ends.js"
import type { Lead } from "./next.js"
import { settle } from "./repair.js"
import {
  type Ending,
  type Expectation,
  isExpected,
  type Rules,
  type Step,
  type Transition,
  type Visit,
  type Walk
} from "./state.js"
import { itemsLeft, pagesLeft, passOver, shortfall } from "./totals.js"

/** The waits before each further request for a page that is blank or partial, or not yet ready. */
const BLANK_WAITS_MS = [500, 2000]
const PENDING_WAITS_MS = [500, 1000, 2000, 4000, 8000, 15_000, 30_000]

/** The statuses that mean "past the end", by how sure it was that the page is there. */
const PAST_THE_END: Readonly<Record<Expectation, ReadonlyArray<number>>> = {
  doubtful: [400, 404, 416, 422],
  open: [404, 416],
  pointed: [],
  promised: []
}

/** Makes the request once more. */
export const again = (walk: Walk, waitMs?: number): Transition => ({
  walk: { ...walk, tries: walk.tries + 1 },
  waitMs
})

/** Ends a pass at a request that brought nothing, holding what came before against the totals. */
export const endBefore = (
  walk: Walk,
  step: Step,
  spot: Spot,
  rules: Rules,
  fault?: Ending
): Transition => {
  const { plan } = walk
  const tally = passOver(walk.tally, plan, step.number - walk.tally.pages - 1)
  const ending = fault ?? shortfall(tally, plan) ?? proofOf(tally, plan, false)
  const end = findingOn(spot, step.number, ending)
  return { walk: settle({ ...walk, next: undefined, trial: undefined, tries: 0, end }, rules) }
}

/** What the answer to a probe means. */
export const probed = (
  walk: Walk,
  step: Step,
  spot: Spot,
  answer: PageInHand | number,
  rules: Rules
): Transition => {
  const page = typeof answer === "number" ? undefined : answer
  const tells = page !== undefined || PAST_THE_END.open.includes(Number(answer))
  const trusting = tells ? trustLinks(walk, step, page, rules) : undefined
  return trusting ? { walk: trusting } : endBefore(walk, step, spot, rules, endlessLinks(walk))
}

/**
 * Asks for a refused link as it was given, and adds nothing to later ones. Once the server has taken
 * a link with the user's parameters, they are not why it refuses another.
 */
export const asGiven = (walk: Walk, { added, ...step }: Step): Transition | undefined => {
  const { plan, tally, repair } = walk
  const { url } = step.change
  if (!added?.length || url === undefined || tally.pages > 1 || repair.pass > 1) return undefined
  // A credential is the likelier to be needed, so it goes only when nothing else is left to go.
  const filters = added.filter((name) => !plan.credentials.includes(name))
  const dropped = filters.length > 0 ? filters : added
  const next = {
    ...step,
    change: { ...step.change, url: withoutParams(url, dropped) },
    added: added.filter((name) => !dropped.includes(name))
  }
  const credentials = plan.credentials.filter((name) => !dropped.includes(name))
  const route = { ...plan.route, restores: undefined }
  return { walk: { ...walk, plan: { ...plan, route, credentials }, next, trial: undefined } }
}

/** Statuses with which servers refuse a parameter that they did not expect. */
const OBJECTIONS = [400, 403, 404, 406, 409, 410, 422]

/** What a status other than 2xx means for a walk. `undefined` means that it is a failure. */
export const refused = (
  walk: Walk,
  step: Step,
  status: number,
  spot: Spot,
  rules: Rules
): Transition | undefined => {
  if (step.isProbe) return probed(walk, step, spot, status, rules)
  if (!PAST_THE_END[step.expect].includes(status)) {
    return OBJECTIONS.includes(status) ? asGiven(walk, step) : undefined
  }
  const { back, ...repair } = walk.repair
  if (back === undefined) return endBefore(walk, step, spot, rules)
  return { walk: settle({ ...walk, repair, loss: walk.loss ?? walk.drift }, rules) }
}

/** The error for a reply in which no items can be found. */
export const unreadable = (content: Content, reply: Reply, page: number) => {
  const url = reply.shownUrl
  return content._tag === "Unclear"
    ? new DetectionError({
        page,
        url,
        option: "items",
        problem: quote(content.problem, reply.secrets())
      })
    : new ErrorBodyError({ page, url, body: quote(stringifyJson(reply.body), reply.secrets()) })
}

/** Whether the request has perhaps changed something, so that it must never be repeated. */
export const mayHaveChanged = (reply: Reply, { template }: Rules): boolean =>
  reply.status === 201 ||
  isWrite(template) ||
  (reply.status === 202 && template.request.method !== "GET")

/** Completes "page 7 ..." for a reply that is not yet the result. */
const pendingIn = (reply: Reply, { pending }: Caveats, content: Content): string | undefined => {
  const items = content._tag === "Items" ? content.items : []
  const isLone = isLoneRecord(reply, items)
  if (reply.status === 202 && (items.length === 0 || isLone)) return "answered 202 Accepted"
  // A list of what is pending may only echo its filter.
  const isEcho = pending && reply.url.includes(`=${read(reply, { path: pending })}`)
  return pending && items.length === 0 && !isEcho ? `says so in ${formatPath(pending)}` : undefined
}

/** What to do about a reply that says that it is not ready, or partial. `undefined` accepts it. */
export const unfinished = (
  walk: Walk,
  step: Step,
  page: { reply: Reply; caveats: Caveats; content: Content },
  rules: Rules
): Transition | undefined => {
  const { reply, caveats, content } = page
  const pending = pendingIn(reply, caveats, content)
  if (pending === undefined && (!caveats.partial || walk.loss)) return undefined
  const isRecord = content._tag === "Items" && isLoneRecord(reply, content.items)
  const mayRepeat = !step.isHeld && !mayHaveChanged(reply, rules) && (pending || !isRecord)
  const waitMs = (pending ? PENDING_WAITS_MS : BLANK_WAITS_MS)[walk.tries]
  if (mayRepeat && waitMs !== undefined) return again(walk, waitMs)
  if (pending === undefined || (isRecord && !mayRepeat)) return undefined
  return endBefore(walk, step, reply, rules, {
    kind: "NotReady",
    phrase: `is not ready: it ${pending}`
  })
}

/** Whether a reply has a status that promises a body, and none. */
export const hasNoBody = ({ body, status }: Reply): boolean => body === undefined && status !== 204

/** Whether a reply lacks the fields that the pages before it had, or has them all at zero. */
const isBlank = ({ reply, facts, step }: Visit, { tally }: Walk): boolean => {
  if (hasNoBody(reply) && isExpected(step)) return true
  const total = facts.totalItems ?? facts.totalPages ?? facts.total
  const isSilent = !reply.headers.link && (total ?? facts.pagesOn ?? facts.hasMore) === undefined
  return (step.expect === "promised" || tally.totalIsOpen) && (total === 0 || isSilent)
}

/** A link or cursor has led to a reply with nothing in it, not even an empty pointer. */
const isBare = ({ step, reply }: Visit, { plan }: Walk): boolean =>
  step.expect === "pointed" &&
  reply.status !== 204 &&
  reply.headers.link === undefined &&
  read(reply, plan.route.from) === undefined &&
  Object.values(reply.body ?? {}).every(Array.isArray)

/** The waits before each further request for a bare reply, which is more often the true end. */
const BARE_WAITS_MS = [0, 500]

/** What to do about a blank reply. `undefined` accepts it. */
const blanked = (
  walk: Walk,
  { step, reply }: Visit,
  tries: number,
  rules: Rules
): Transition | undefined => {
  const end = (ending: Ending) => endBefore(walk, step, reply, rules, ending)
  if (isExpected(step) || hasNoBody(reply)) {
    if (tries < BLANK_WAITS_MS.length) return again(walk, BLANK_WAITS_MS[tries])
    const mayPassOver = rules.allowShortfall && !walk.plan.route.from
    return mayPassOver ? undefined : end({ kind: "EmptyPage", phrase: "came back blank each time" })
  }
  // This is the page that was to settle what a bare total counts.
  if (tries === 0) return again(walk)
  const phrase = "came back blank, so the total is taken to count items and not pages"
  return end(shortfall(walk.tally, walk.plan) ?? { kind: "Doubtful", phrase })
}

/** What to do about an empty page, which may be a throttled reply. `undefined` accepts it. */
export const emptied = (
  walk: Walk,
  visit: Visit,
  lead: Lead,
  rules: Rules
): Transition | undefined => {
  const { step, reply, tally } = visit
  const { plan } = walk
  const tries = step.isHeld ? Infinity : walk.tries
  const end = (kind: Ending["kind"], phrase: string) =>
    endBefore(walk, step, reply, rules, { kind, phrase })

  const pointsOn = lead._tag === "Step" && plan.route.from !== undefined
  if (!pointsOn && isBlank(visit, walk)) return blanked(walk, visit, tries, rules)
  if (hasNoBody(reply) && step.expect === "open") {
    return tries === 0
      ? again(walk)
      : end("Doubtful", "has no body, though the page before was full")
  }
  if (tries < BARE_WAITS_MS.length && isBare(visit, walk)) return again(walk, BARE_WAITS_MS[tries])
  if (step.expect !== "promised" || !plan.route.numbering) return undefined
  if (tries === 0 && tally.emptyRun === 1) return again(walk)
  const pages = pagesLeft(tally, plan) ?? 0
  const isLost = pages > 0 && (itemsLeft(tally, plan) ?? 0) > pages * tally.pageSize
  return isLost && !rules.allowShortfall
    ? end("EmptyPage", "is empty, though the totals count on it")
    : undefined
}
