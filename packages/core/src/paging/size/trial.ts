/** The request that tries a size, and what its answer shows. */
import type { Read } from "../audit/audit.js"
import { compare } from "../audit/repeats.js"
import type { SeenSoFar } from "../audit/seen.js"
import { isExpected, type Rules, type Sizing, type Step, type Walk } from "../audit/state.js"
import { factsIn, itemsLeft, pagesLeft, totalIn } from "../audit/totals.js"
import type { Facts } from "../read/facts.js"
import { mayBeSize } from "../read/names.js"
import { asCount, isEnd, read } from "../read/reply.js"
import { signsOf } from "../read/signs.js"
import type { Size } from "../request/template.js"
import { moveFrom } from "../route/moves.js"
import { ignored, nextGuess, refused, served, unplaced } from "./choose.js"
import { type Failure, objectionIn } from "./objection.js"
import {
  type Addressing,
  addressingOf,
  joinOf,
  pageHolding,
  recounted,
  rowsBefore,
  withoutSize
} from "./place.js"

/** A walk whose size is ours to choose. */
export type SizedWalk = Walk & { readonly sizing: Sizing }

export const isSized = (walk: Walk | undefined): walk is SizedWalk => Boolean(walk?.sizing)

/** The walk with a change to its sizing. Any trial is over, unless the change sets another. */
export const withSizing = (walk: SizedWalk, change: Partial<Sizing>): SizedWalk => ({
  ...walk,
  sizing: { ...walk.sizing, trial: undefined, ...change }
})

/** A cursor that has been sent with two sizes, and kept its place, is as good as a key. */
const addressingIn = ({ plan, sizing }: SizedWalk): Addressing => {
  const addressing = addressingOf(plan.route)
  return addressing === "opaque" && sizing.keepsPlace ? "key" : addressing
}

/** The most items that the totals allow for. */
const mostItems = ({ tally }: Walk): number | undefined =>
  tally.totalItems === undefined || tally.totalIsOpen
    ? (tally.totalItems ?? tally.totalPages ?? Infinity) * tally.pageSize
    : tally.totalItems

/**
 * The next page by number can carry a trial only where the answer will show that it was ignored: a
 * server that skipped by the size asked would be past the end, and a last page would say so.
 */
const mayTryOnNextPage = (walk: SizedWalk, next: Step, size: Size): boolean => {
  const { plan, tally } = walk
  const { hasMore, isLast } = plan.sources
  const showsMore = plan.statesSize || (plan.route.from ?? hasMore ?? isLast ?? tally.totalPages)
  const skipped = rowsBefore({ ...next, size }, walk, 0)
  return Boolean(showsMore) && next.joins === undefined && skipped >= (mostItems(walk) ?? Infinity)
}

const trialStep = (walk: SizedWalk, next: Step, size: Size, rules: Rules): Step => {
  const { isHeeded, isExact, usual } = walk.sizing.known
  const mayBeIgnored = !isHeeded && !isExact
  switch (addressingIn(walk)) {
    case "page":
      return mayBeIgnored && mayTryOnNextPage(walk, next, size)
        ? { ...next, size }
        : { ...pageHolding(rowsBefore(next, walk, usual), size.value, next, walk, rules), size }
    case "opaque":
      // A size that caps the whole result may live on in the cursor. An odd one gives that away.
      return mayBeIgnored
        ? { ...next, size: { ...size, value: size.value - 1 } }
        : { number: next.number, change: {}, expect: "pointed", size, joins: walk.tally.rows }
    default:
      return { ...next, size }
  }
}

/** The walk with a trial before its next request, if one is due. */
export const withTrial = (walk: SizedWalk, rules: Rules): SizedWalk => {
  const { next, tally, plan, repair, sizing } = walk
  const isPlain =
    next &&
    next.expect !== "doubtful" &&
    !next.isHeld &&
    !next.added?.length &&
    tally.emptyRun === 0
  const isBusy = walk.trial || walk.tries > 0 || repair.back || repair.pass > 1 || sizing.trial
  // A page that brought nothing new was making sure of the end.
  if (walk.last.joins === tally.lastCount && !sizing.inUse) return walk
  if (!isPlain || isBusy || tally.pages < sizing.notBefore || tally.excess) return walk
  const addressing = addressingIn(walk)
  const needsJoin = addressing === "page" || addressing === "opaque"
  if (needsJoin && walk.repeats.hasEqualRows) return walk

  const { regain, inUse } = sizing
  const isDue = regain !== undefined && tally.pages >= regain.after
  const known = isDue ? { ...sizing.known, guesses: [regain.size] } : sizing.known
  const pages = pagesLeft(tally, plan)
  const counted =
    itemsLeft(tally, plan) ?? (pages === undefined ? undefined : pages * tally.pageSize)
  // A job with a maximum is one to finish soon, so a trial must promise more.
  const wanted = rules.maxItems === undefined ? undefined : (rules.maxItems - walk.received) / 2
  const left = wanted === undefined ? counted : Math.min(wanted, counted ?? Infinity)
  const prospect = { pages: tally.pages, rows: tally.rows, left, restarts: addressing === "opaque" }
  const size = nextGuess(known, inUse, prospect)
  const trial = size && { ...trialStep(walk, next, size, rules), isSizeTrial: true }
  if (!isDue) return trial ? withSizing(walk, { trial }) : walk
  return withSizing(walk, { trial, known, regain: { ...regain, after: 2 * tally.pages } })
}

/** The size that a trial stands for, which one along a cursor asks one short. */
const guessOf = ({ sizing }: SizedWalk, size: Size): Size => {
  const [guess] = sizing.known.guesses
  return guess?.value === size.value + 1 ? guess : size
}

/** The walk after a trial failed. */
export const afterFailedTrial = (
  walk: SizedWalk,
  step: Step,
  size: Size,
  failure: Failure
): SizedWalk => {
  const { known } = walk.sizing
  const guess = guessOf(walk, size)
  const why = objectionIn(failure, size)
  const addressing = addressingIn(walk)
  const isPastEnd = addressing === "page" && (failure.status === 404 || failure.status === 416)
  const isOfPlace =
    step.joins === undefined && (isPastEnd || (addressing === "opaque" && why.isOfCursor))
  if (isOfPlace) return withSizing(walk, { known: unplaced(known, guess) })
  // The server may just be down, or the list at its end. An ordinary request finds out.
  const isUnclear =
    (failure.status ?? 500) >= 500 || (step.joins === undefined && !isExpected(step))
  const notBefore = walk.tally.pages + (isUnclear ? 1 : 0)
  return withSizing(walk, { known: refused(known, guess, why), notBefore })
}

/** What becomes of a trial's page. Without a `step`, it is not used. */
export interface Weighed {
  readonly walk: SizedWalk
  readonly step?: Step
}

/** A trial's page, as far as it is needed here. */
interface Tried {
  readonly step: Step
  readonly size: Size
  readonly page: Read
  readonly items: ReadonlyArray<unknown>
  readonly facts: Facts
  /** `undefined` if the page does not say. */
  readonly leadsOn: boolean | undefined
}

const reachesTotal = ({ tally, plan }: Walk, rows: number): boolean =>
  !tally.totalIsOpen && (itemsLeft(tally, plan) ?? Infinity) <= rows

const isFirstPage = ({ plan: { route }, tally }: Walk, { at, joins }: Step): boolean =>
  route.numbering ? at === route.numbering.start : joins === tally.rows

/** Takes up the size that was served, with the page. A later page may be the last, and short. */
const adopt = (walk: SizedWalk, { step, size, items, facts }: Tried, joins?: number): Weighed => {
  const { length: count } = items
  const addressing = addressingOf(walk.plan.route)
  const pageSize = joins === undefined || isFirstPage(walk, step) ? count : size.value
  const inUse = { ...size, value: pageSize }
  const adopted = {
    ...step,
    size: inUse,
    joins,
    mayOverlap: step.mayOverlap || joins !== undefined
  }
  const { known, caps, regain } = walk.sizing
  const sizing = {
    ...walk.sizing,
    trial: undefined,
    inUse,
    known: served(known, size, pageSize),
    caps: addressing === "opaque" && count < size.value ? [...caps, size.value] : caps,
    regain: regain && regain.size.value > size.value ? regain : undefined
  }
  return {
    walk: { ...recounted(walk, adopted, pageSize, { facts, count }), sizing },
    step: adopted
  }
}

/** A page that is no larger than before is used if it is surely the one that was due. */
const weighUsual = (walk: SizedWalk, tried: Tried): Weighed => {
  const { step, size, page, items, facts, leadsOn } = tried
  const { sizing, tally, plan } = walk
  const { known, caps, inUse } = sizing
  const guess = guessOf(walk, size)
  const addressing = addressingIn(walk)
  const isFull = items.length >= known.usual
  if (addressing === "page") {
    const stated = () => asCount(signsOf(page.reply, plan.items).size?.value)
    const isSame = tally.totalPages !== undefined && facts.totalPages === tally.totalPages
    if (!isFull || !(leadsOn || isSame || stated() === known.usual)) {
      return { walk: withSizing(walk, { known: unplaced(known, guess) }) }
    }
  }
  if (addressing === "opaque" && !leadsOn && !reachesTotal(walk, items.length)) {
    // This may be the last page of another size.
    const doubting = { ...known, doubt: 2 * known.doubt + 1 }
    return { walk: withSizing(walk, { known: doubting, notBefore: tally.pages + 1 }) }
  }
  const ends = addressing === "opaque" ? [size.value, tally.rows + size.value] : []
  const learned = isFull || leadsOn ? ignored(known, guess, addressing !== "page") : known
  return {
    walk: withSizing(walk, { known: learned, caps: [...caps, ...ends] }),
    step: inUse ? { ...step, size: inUse } : withoutSize(step, size, sizing)
  }
}

/**
 * A list that ends within its first grown page may have been capped by the size, and a cursor gives
 * no other way to look beyond. So it is asked for with one item less, which must then lead on.
 */
const oneShort = (walk: SizedWalk, size: Size, length: number): SizedWalk =>
  withSizing(walk, {
    known: unplaced(walk.sizing.known, { ...size, value: length - 1 }, length - 1),
    caps: [...walk.sizing.caps, length - 1]
  })

/** A trial that was added to the request which was due anyway. */
const weighInPassing = (walk: SizedWalk, tried: Tried, seen: SeenSoFar): Weighed => {
  const { size, items, leadsOn } = tried
  const { known, inUse } = walk.sizing
  const { length: count } = items
  const addressing = addressingIn(walk)
  if (
    addressing !== "opaque" &&
    compare(items, walk, seen).leading > 1 &&
    !walk.repeats.hasEqualRows
  ) {
    // Rows have been pushed down, or the server rounds the place down to a multiple of the size.
    const notBefore = 2 * walk.tally.pages
    return { walk: withSizing(walk, { known: { ...known, doubt: known.doubt + 1 }, notBefore }) }
  }
  const isLarger = count > (inUse ? known.served : known.usual)
  if (!isLarger && count !== size.value) return weighUsual(walk, tried)
  if (addressing === "offset" || addressing === "key") return adopt(walk, tried)
  const guess = guessOf(walk, size)
  const { rows } = walk.tally
  if (addressing === "opaque" && !leadsOn && !known.hasPaged && !reachesTotal(walk, count)) {
    return { walk: oneShort(walk, guess, rows + count) }
  }
  // Page 1 will show the size again. Where that page holds nothing new, this count must do.
  const isClamped =
    count < size.value &&
    (addressing === "page" ? count <= rows : leadsOn === true && mayBeSize(count))
  const next = isClamped ? { ...guess, value: count } : guess
  return { walk: withSizing(walk, { known: unplaced(known, next, count, isClamped) }) }
}

/** A trial that begins among the rows already seen. */
const weighJoined = (walk: SizedWalk, tried: Tried, rules: Rules, seen: SeenSoFar): Weighed => {
  const { step, size, page, items } = tried
  const { sizing, tally, plan } = walk
  const { known, inUse } = sizing
  const { length: count } = items
  const isOpaque = addressingIn(walk) === "opaque"
  const isFirst = isFirstPage(walk, step)
  const isLarger = count === size.value || count > (inUse ? known.served : known.usual)
  if (isFirst && !isLarger)
    return { walk: withSizing(walk, { known: ignored(known, size, false) }) }

  const isUnconfirmed = !known.hasPaged && !reachesTotal(walk, count - (step.joins ?? 0))
  if (isOpaque && isFirst && !tried.leadsOn && isUnconfirmed) {
    const isCapped = sizing.caps.includes(count)
    const given = { ...known, guesses: [], found: undefined }
    return { walk: isCapped ? withSizing(walk, { known: given }) : oneShort(walk, size, count) }
  }

  const join = joinOf(items, step.joins ?? 0, walk, seen)
  if (join?.isClean && join.isReached && (join.joins < count || count === size.value || isOpaque)) {
    return adopt(walk, tried, join.joins)
  }
  const move =
    join && isOpaque ? moveFrom({ reply: page.reply, items, step }, 0, plan, rules) : undefined
  if (join && !join.isReached && move && !("halt" in move)) {
    const exact = { ...size, value: Math.min(size.value, Math.max(count, known.served)) }
    const joins = Math.max(1, (step.joins ?? 0) - count)
    const trial = { ...step, change: move.change, size: exact, joins }
    return {
      walk: withSizing(walk, { trial, known: unplaced(known, exact, count, count < size.value) })
    }
  }
  if (!isOpaque && count < size.value && count > known.usual && (join || mayBeSize(count))) {
    return {
      walk: withSizing(walk, { known: unplaced(known, { ...size, value: count }, count, true) })
    }
  }
  // Either rows have moved, or the server skips in a way that we do not follow.
  const learned = isFirst ? { ...known, doubt: known.doubt + 1 } : ignored(known, size, false)
  return { walk: withSizing(walk, { known: learned, notBefore: 2 * tally.pages }) }
}

/** Reads the answer to a trial. */
export const weigh = (
  walk: SizedWalk,
  step: Step,
  size: Size,
  page: Read,
  rules: Rules,
  seen: SeenSoFar
): Weighed => {
  const { reply, content, caveats } = page
  const { plan, tally, sizing } = walk
  const { known } = sizing
  const fail = (status?: number, words = "") => ({
    walk: afterFailedTrial(walk, step, size, { status, words })
  })
  if (content._tag !== "Items") return fail(400, reply.text)
  const { items } = content
  if (caveats.partial || caveats.cut) return fail()
  if (items.length === 0) return addressingIn(walk) === "page" ? fail(404) : fail()
  if (items.length > Math.max(size.value, known.usual)) return fail(400)

  const facts = factsIn(reply, plan, items.length)
  const total = totalIn(facts, tally, items.length) ?? Infinity
  const countsPages = tally.totalIsOpen && items.length !== known.usual && total !== size.value
  if (total < (tally.totalItems ?? 0) && !countsPages) {
    // The size was taken for a filter or a cap, or else rows were deleted, which an ordinary page mends.
    const isSlight = total !== size.value && total > (tally.totalItems ?? 0) - known.usual
    const after = isSlight ? withSizing(walk, {}) : fail(400).walk
    return { walk: withSizing(after, { notBefore: tally.pages + (isSlight ? tally.pages : 3) }) }
  }
  const { from, fromLastItem } = plan.route
  const leadsOn = facts.hasMore ?? (from && !fromLastItem ? !isEnd(read(reply, from)) : undefined)
  const tried = { step, size, page, items, facts, leadsOn }
  return step.joins === undefined
    ? weighInPassing(walk, tried, seen)
    : weighJoined(walk, tried, rules, seen)
}
