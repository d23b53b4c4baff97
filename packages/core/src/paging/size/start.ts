/** How a list comes to have a chosen size: from its own first pages, or from what others have taught. */
import { isLoss } from "../audit/ends.js"
import { type Beginning, blankWalk } from "../audit/first/opening.js"
import { isScroll } from "../audit/next.js"
import {
  type Accepted,
  FIRST_STEP,
  isExpected,
  type Rules,
  type Sizing,
  type Walk
} from "../audit/state.js"
import type { Lessons } from "../lessons.js"
import { isRound, mayBeSize } from "../read/names.js"
import { pairsOf } from "../request/query.js"
import { isWrite, type Size } from "../request/template.js"
import { readFirstPage } from "../route/firstPage.js"
import { beginGuessing, type SizeKnowledge } from "./choose.js"
import { sizeNames, wishOf } from "./names.js"
import { addressingOf } from "./place.js"
import { type SizedWalk, withSizing } from "./trial.js"

const CEILINGS = [1000, 500, 200, 100, 50]

/** Pages are kept under about this many characters, since several are held at once. */
const LARGEST_PAGE = 8_000_000

/** The most to ask for: no more than memory, or the user's own maximum, has use for. */
const ceilingFor = ({ reply, items }: Accepted, { maxItems = Infinity }: Rules): number => {
  const fitting = CEILINGS.filter(
    (size) => (size * reply.text.length) / items.length <= LARGEST_PAGE
  )
  return fitting.findLast((size) => size >= maxItems) ?? fitting[0] ?? 0
}

const sizingOf = (known: SizeKnowledge, plainLink: Sizing["plainLink"] = {}): Sizing => ({
  known,
  plainLink,
  caps: [],
  notBefore: 0,
  retreats: 0
})

const taught = (wish: "max" | number | undefined, lessons: Lessons | undefined) => {
  const known = lessons?.size
  return wish === (known?.isExact ? known.most : "max") ? known : undefined
}

/** The sizing of a walk whose route has just been confirmed, or `false` to leave its size alone. */
export const startSizing = (
  walk: Walk,
  page: Accepted,
  rules: Rules,
  lessons: Lessons | undefined
): Sizing | false => {
  const { plan, tally, next } = walk
  const { kind, numbering } = plan.route
  const wish = wishOf(rules)
  const isMidway = plan.startsMidway || numbering?.start !== numbering?.first
  if (!wish || isMidway || kind === "custom" || isScroll(plan) || isWrite(rules.template))
    return false
  // Another origin's links are that origin's business, and often signed.
  if (next?.change.url?.startsWith(`${plan.origin}/`) === false) return false
  const usual = tally.pageSize
  const most = wish === "max" ? ceilingFor(page, rules) : wish
  if (wish === "max" ? most <= usual : most === usual) return false

  const seek = () => {
    const read = { reply: page.reply, items: page.items, itemsPath: plan.items, key: plan.key }
    const names = sizeNames(readFirstPage(rules, read), walk)
    return beginGuessing(names, { usual, most, isExact: wish !== "max", isStated: plan.statesSize })
  }
  const earlier = taught(wish, lessons)
  const known = earlier && earlier.usual >= usual ? earlier : seek()
  const names = [...known.guesses, ...(known.found ? [known.found] : [])].flatMap(
    ({ parameters }) => parameters
  )
  const own = pairsOf(next?.change.url ?? "").filter((pair) =>
    names.some(({ name }) => name === pair.name)
  )
  return sizingOf(known, Object.fromEntries(own.map(({ name, value }) => [name, value])))
}

/** A walk before its first request, which asks for a size. */
export const openingAt = (
  size: Size,
  known: SizeKnowledge,
  rules: Rules,
  retreats = 0
): SizedWalk => ({
  ...blankWalk(rules, 0),
  next: { ...FIRST_STEP, size },
  sizing: { ...sizingOf(known), inUse: size, retreats }
})

/** The walk of a list that has been taught a size. `undefined` begins with the user's own request. */
export const taughtWalk = (rules: Rules, lessons: Lessons | undefined): Walk | undefined => {
  if (!lessons?.size?.found || rules.maxItems !== undefined) return undefined
  const known = taught(wishOf(rules), lessons)
  return known?.found ? openingAt(known.found, known, rules) : undefined
}

/** Whether a first page that announces no more may have been cut by the size that it was asked with. */
const mayBeCut = (
  { tally, end }: Walk,
  count: number,
  size: Size,
  known: SizeKnowledge
): boolean => {
  const isCounted = tally.totalItems !== undefined
  if (count < known.usual) return false
  if (isLoss(end)) return true
  if (end && count === known.usual && (!isCounted || !known.hasPaged)) return true
  if (known.hasPaged) return end !== undefined && count < size.value && isRound(count) && !isCounted
  return (
    count === size.value ||
    (end !== undefined && isRound(count)) ||
    (count > known.served && (isRound(count) || !isCounted))
  )
}

/** Checks a first page that was asked with a taught size. Where that does not hold, it is asked again. */
export const checkTaught = (
  before: SizedWalk,
  size: Size,
  beginning: Beginning,
  rules: Rules,
  lessons: Lessons | undefined
): Beginning => {
  const { walk, page, opening } = beginning
  const { known, retreats } = before.sizing
  const plainly = { walk: blankWalk(rules, 0) }
  const forget = () => {
    lessons?.learnSize(known, undefined)
    return plainly
  }
  if (walk === undefined) return forget()
  if (page === undefined)
    return { ...beginning, walk: walk.end ? walk : { ...before, tries: walk.tries } }

  const { length: count } = page.items
  if (count > Math.max(size.value, known.usual)) return forget()
  const isAnnounced = walk.next !== undefined && isExpected(walk.next)
  if (!isAnnounced && mayBeCut(walk, count, size, known)) return plainly
  if (walk.end) return beginning
  // A cursor's pages may be short anywhere. Any other's counts are by the size asked, and of no use.
  const isOpaque = addressingOf(walk.plan.route) === "opaque"
  if (count < size.value && isAnnounced && !(isOpaque && known.hasPaged && !mayBeSize(count))) {
    if (count <= known.usual || retreats > 0) return forget()
    const found = { ...size, value: count }
    const lowered = { ...known, found, served: count, tooLarge: count + 1 }
    lessons?.learnSize(known, lowered)
    return { walk: openingAt(found, lowered, rules, 1) }
  }
  const inUse = isOpaque ? size : count < known.usual ? undefined : { ...size, value: count }
  const sized = (to: Walk): SizedWalk =>
    withSizing(
      {
        ...to,
        last: { ...to.last, size: inUse },
        next: to.next && { ...to.next, size: inUse },
        tally: { ...to.tally, usualSize: known.usual },
        sizing: before.sizing
      },
      { inUse }
    )
  return {
    ...beginning,
    walk: sized(walk),
    opening: opening && { ...opening, walk: sized(opening.walk) }
  }
}
