/** The page that the consumer sees. */
import type { Records } from "../../source/source.js"
import { stringifyJson } from "../../text/json.js"
import { itemTexts } from "../../text/jsonOutline.js"
import { mask } from "../../text/redact.js"
import { type Accepted, isExpected, type Walk } from "../audit/state.js"
import { pagesAhead } from "../audit/totals.js"
import { formatPath } from "../path.js"
import { describeSource, type Reply } from "../read/reply.js"
import { describeParameter, type Size } from "../request/template.js"
import type { Paging } from "../resource.js"
import { NO_ROUTE, type Plan } from "../route/plan.js"
import type { SizeKnowledge } from "../size/choose.js"
import type { Decoded } from "./decode.js"

const proofOf = ({ plan, tally, end }: Walk, isBlind: boolean): string => {
  if (end) return end.kind === "Complete" ? end.phrase : `none: the page ${end.phrase}`
  const { route, sources } = plan
  const total =
    (tally.totalItems ?? tally.totalPages) !== undefined &&
    (sources.totalItems ?? sources.total ?? sources.totalPages ?? sources.lastUrl)
  if (total) return `the total in ${describeSource(total)}`
  const mark = sources.hasMore ?? sources.isLast ?? (route.fromLastItem ? undefined : route.from)
  if (isBlind) return "none yet: trials will test for more"
  return mark ? `the end that ${describeSource(mark)} marks` : "a short or empty page"
}

/** A list that ends within one grown page shows no more than that the size asked for is taken. */
const sizeOf = ({ served, hasPaged }: SizeKnowledge, { value }: Size, { next }: Walk): number =>
  hasPaged || (next && isExpected(next)) ? served : value

const describe = (walk: Walk, { secrets }: Reply): Paging => {
  const { plan, tally, trial, next, sizing } = walk
  const found = sizing ? sizing.known.found : undefined
  const [sizeParam, ...others] = found?.parameters ?? []
  const isBlind = trial === "search" && next?.expect !== "promised"
  const { kind, parameter, from, numbering, reason } = isBlind ? NO_ROUTE : plan.route
  const shown = (text: string | undefined) => text && mask(text, secrets())
  return {
    kind,
    items: shown(plan.items && formatPath(plan.items)),
    param: shown(parameter && describeParameter(parameter)),
    from: shown(from && describeSource(from)),
    guessed: trial !== undefined,
    parallel: numbering !== undefined && (tally.totalItems ?? tally.totalPages) !== undefined,
    reason: mask(reason, secrets()),
    proof: shown(proofOf(walk, isBlind)),
    key: shown(plan.key?.isId ? formatPath(plan.key.path) : undefined),
    size: sizing && found ? sizeOf(sizing.known, found, walk) : undefined,
    sizeParam: others.length === 0 ? shown(sizeParam && describeParameter(sizeParam)) : undefined
  }
}

/** The pages between the first and the last have one description. */
const descriptions = new WeakMap<Plan, Paging>()

const pagingOf = (walk: Walk, reply: Reply): Paging => {
  const { trial, end, sizing, last } = walk
  const isResizing = sizing && last.size && !sizing.known.hasPaged
  if (trial || end || isResizing) return describe(walk, reply)
  const paging = descriptions.get(walk.plan) ?? describe(walk, reply)
  descriptions.set(walk.plan, paging)
  return paging
}

/** Makes a page's records. `walk` is the one after it. */
export const toRecords = (
  { items, places, digests, invalid }: Decoded,
  { reply, number, items: raws, duplicates }: Accepted,
  walk: Walk,
  { hasNext, isNewPage }: { readonly hasNext: boolean; readonly isNewPage: boolean }
): Records => {
  const { tally, plan, next } = walk
  // Beside a page size, a bare total nearly always counts items.
  const isOpen = tally.totalIsOpen && next !== undefined && !plan.statesSize
  const totalItems = isOpen ? undefined : tally.totalItems
  const byItems = plan.startsMidway ? undefined : tally.pages + (next ? pagesAhead(tally, plan) : 0)
  const announced = tally.totalPages && tally.totalPages + (tally.renumbered ?? 0)
  const delivered = <A>(all: ReadonlyArray<A>): ReadonlyArray<A> =>
    places ? places.map((index) => all[index] as A) : all
  const { text } = reply
  const texts = (): ReadonlyArray<string> => {
    const own = plan.items && raws.length > 0 ? itemTexts(text, plan.items) : undefined
    return delivered(own?.length === raws.length ? own : raws.map(stringifyJson))
  }
  const page = {
    items,
    number,
    url: reply.shownUrl,
    headers: reply.headers,
    totalItems,
    totalPages: announced ?? (totalItems === undefined ? undefined : byItems),
    pageSize: tally.pageSize,
    hasNext,
    invalid,
    duplicates,
    paging: pagingOf(walk, reply)
  }
  return { page, raws: delivered(raws), texts, digests, isNewPage, body: reply.body }
}
