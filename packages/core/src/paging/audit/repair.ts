/**
 * Makes up for rows that move while the list is read. A deletion slides rows back over the edge of
 * a page, so the pages before are read again. Any other move shows as a repeat that the total does
 * not explain, and stands for a row that was missed, so another pass seeks it.
 */
import { findingOn, isLoss } from "./ends.js"
import { pagesOn } from "./next.js"
import type { Sorting } from "./repeats.js"
import {
  type Ending,
  FIRST_STEP,
  type Finding,
  type Repair,
  type Rules,
  type Visit,
  type Walk
} from "./state.js"
import { emptyTally, plural, smallPage, totalIn } from "./totals.js"

const MOST_PASSES = 3

/** Stands for a number of missed rows that cannot be known. */
const UNKNOWN = 2 ** 30

export const NO_REPAIR: Repair = { pass: 1, repeats: 0, missed: 0, pushed: 0 }

/** Whether a page that is read again would show which of its items are new. */
const mayLookBack = ({ repair, repeats, next }: Walk, rules: Rules): boolean =>
  !rules.shard && !repair.isBlind && !repeats.hasEqualRows && !next?.isHeld

/** Whether another pass can follow this one. */
export const mayReread = (walk: Walk, rules: Rules): boolean =>
  mayLookBack(walk, rules) && !rules.hasMaximum && walk.repair.pass < MOST_PASSES

const DRIFT = "The list is subject to drift as it is read"

const changeIn = ({ tally: before }: Walk, { tally }: Visit) => {
  const unit = before.totalItems === undefined ? "totalPages" : "totalItems"
  const [was, is = was] = [before[unit], tally[unit]]
  return was === undefined || is === undefined || was === is ? undefined : { was, is, unit }
}

/** Takes account of what a page shows of rows that moved. `walk` is the one after that page. */
export const noteMoves = (
  before: Walk,
  walk: Walk,
  visit: Visit,
  sorted: Sorting,
  rules: Rules
): Walk => {
  const change = changeIn(before, visit)
  const repeats = sorted.overlapped + sorted.pushed + sorted.missed
  const { search } = walk.repair
  if (!change && repeats === 0 && !search) return walk

  const { numbering, fromLastItem } = walk.plan.route
  const hasShrunk = change !== undefined && change.is < change.was && !fromLastItem
  const isSameSize = before.last.size?.value === visit.step.size?.value
  const isLocated = change?.unit === "totalItems" && isSameSize
  const missed = numbering ? sorted.missed + (hasShrunk && !isLocated ? UNKNOWN : 0) : 0
  const looksBack = hasShrunk && isLocated && mayLookBack(before, rules)
  const repair: Repair = {
    ...walk.repair,
    repeats: walk.repair.repeats + repeats,
    missed: walk.repair.missed + missed,
    pushed: walk.repair.pushed + sorted.pushed,
    ...(search && { search: { ...search, found: search.found + sorted.count } }),
    ...(looksBack && {
      back: {
        step: { ...before.last, expect: "doubtful", joins: undefined },
        total: change.was,
        covered: 0
      }
    })
  }
  if (search && walk.repeats.hasSharedKeys && walk.drift?.sign === "repeats") {
    // Nothing has moved: the repeats were other rows with the same keys.
    return { ...walk, repair, drift: undefined, doubt: undefined }
  }
  if (!change && missed === 0) return { ...walk, repair }

  const isUnmended = hasShrunk && isLocated && !looksBack
  const sign = change
    ? `changes the total from ${change.was} to ${change.is}`
    : "repeats items that have come before"
  const phrase = `${sign}. ${DRIFT}${isUnmended ? ", so items may be missed" : ""}`
  const finding = findingOn(visit.reply, visit.step.number, { kind: "Doubtful", phrase })
  return {
    ...walk,
    repair,
    drift: walk.drift ?? { ...finding, sign: change ? "total" : "repeats" },
    doubt: walk.doubt ?? (hasShrunk || missed > 0 ? finding : undefined),
    loss: walk.loss ?? (isUnmended ? finding : undefined)
  }
}

/**
 * An older release's print cannot tell an item from one that differs in a field's name. Where one
 * matches, the page before is read again first, to print it in full.
 */
export const checkBriefPrints = (walk: Walk, rules: Rules): Walk | undefined => {
  const isDue = walk.briefPrints === "unchecked" && walk.repair.pass === 1 && !walk.repair.back
  if (!isDue || !mayLookBack(walk, rules)) return undefined
  const step = { ...walk.last, expect: "doubtful" } as const
  const back = { step, total: walk.tally.totalItems ?? 0, covered: 0 }
  return { ...walk, briefPrints: "checked", repair: { ...walk.repair, back } }
}

/** The walk after a page was read again for the rows that a deletion slid into it. */
export const lookedBack = (
  walk: Walk,
  { step, facts, items }: Visit,
  sorted: Sorting,
  rules: Rules
): Walk => {
  const { plan, tally } = walk
  const { back, search, ...rest } = walk.repair
  const { total = 0, covered: before = 0 } = back ?? {}
  const now = totalIn(facts, tally, items.length) ?? tally.totalItems ?? total
  const found = search && { search: { ...search, found: search.found + sorted.count } }
  const after = {
    ...walk,
    tries: 0,
    received: walk.received + sorted.count,
    repair: { ...rest, ...found }
  }
  if (now === total && sorted.count === 0 && total - (tally.totalItems ?? 0) === items.length) {
    // Nothing was deleted: the total counts the items from each page on.
    const fixed = {
      ...tally,
      totalItems: total,
      totalRange: [total, total] as const,
      ignoresTotal: true
    }
    return { ...after, tally: fixed, drift: undefined, doubt: undefined }
  }
  const covered = before + Math.max(items.length, tally.pageSize)
  if ((step.number === 1 && step.at === undefined) || covered >= total - now) return after
  if (step.at === undefined) {
    // A cursor that stands for a key loses nothing. One that stands for a place has just shown it.
    return sorted.count === 0 ? after : { ...after, repair: { ...after.repair, missed: UNKNOWN } }
  }
  const earlier = pagesOn(step, -1, tally, plan, rules)
  const isFirst = (earlier.at ?? 0) <= (plan.route.numbering?.start ?? 0)
  const again = isFirst ? { ...FIRST_STEP, expect: step.expect, size: step.size } : earlier
  return { ...after, repair: { ...after.repair, back: { step: again, total, covered } } }
}

/** The walk ends as its first pass did, once a later one has found all that it sought. */
export const endIfFound = (walk: Walk, { items }: Visit, { kept, count }: Sorting): Walk => {
  const { search } = walk.repair
  // New rows come in a run, which may go on into the next page.
  const endsOnNewRow = count > 0 && (kept === undefined || kept.at(-1) === items.length - 1)
  if (search === undefined || search.found < search.sought || endsOnNewRow) return walk
  return { ...walk, next: undefined, end: search.end, repair: { ...walk.repair, missed: 0 } }
}

const unfound = (walk: Walk, missing: number, rules: Rules): Ending => {
  const { search, pass } = walk.repair
  const tried = pass > 1 ? ", which reading again did not bring" : ""
  const phrase = `ends the list after repeats that stand for ${missing < UNKNOWN / 2 ? plural(missing, "missed item") : "missed items"}${tried}`
  // A list may hold a few items twice, as one who de-duplicates it knows.
  const mayBeData = rules.hasDedupe && search?.found === 0 && missing < smallPage(walk.tally)
  const isSure = walk.tally.totalItems !== undefined && !mayBeData && !rules.shard
  return { kind: isSure ? "Drift" : "Doubtful", phrase }
}

const nextPass = (walk: Walk, search: Repair["search"]): Walk => {
  const { hasEqualRows, hasSharedKeys, hasRecurred } = walk.repeats
  const { pageSize, usualSize } = walk.tally
  return {
    ...walk,
    next: { ...FIRST_STEP, expect: "promised" },
    end: undefined,
    tries: 0,
    tally: { ...emptyTally(walk.plan), pageSize, usualSize },
    repeats: { hasEqualRows, hasSharedKeys, hasRecurred },
    repair: { ...NO_REPAIR, pass: walk.repair.pass + 1, ...(search && { search }) }
  }
}

/** At the end of a pass, starts another if rows are missing and it may find them. */
export const settle = (walk: Walk, rules: Rules): Walk => {
  const { end, repair } = walk
  if (end === undefined || repair.back || repair.missed === 0) return walk
  const { search = { sought: repair.missed + repair.pushed, found: 0, end } } = repair
  const missing = Math.min(repair.missed, search.sought - search.found)
  if (missing <= 0) return { ...walk, end: search.end }
  // A pass by pages that found nothing would be the same again. One by offsets is cut elsewhere.
  const isHopeless = repair.search?.found === 0 && walk.plan.route.numbering?.unit !== "offset"
  if (isLoss(end)) return walk
  if (isHopeless || !mayReread(walk, rules)) {
    const ending: Finding = { ...end, ...unfound(walk, missing, rules) }
    return { ...walk, end: ending }
  }
  return nextPass(walk, search)
}

/** Another pass over the whole list, if one could tell which of its items are new. */
export const startOver = (walk: Walk, rules: Rules): Walk | undefined =>
  mayLookBack(walk, rules) && walk.repair.pass < MOST_PASSES ? nextPass(walk, undefined) : undefined
