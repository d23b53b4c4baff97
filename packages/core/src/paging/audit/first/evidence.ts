/** What a first reply shows by itself: that there is more, that there is not, or cause for doubt. */
import type { Lessons } from "../../lessons.js"
import { isObject } from "../../path.js"
import { caveatsOf } from "../../read/caveats.js"
import { envelopeOf } from "../../read/envelope.js"
import { isLoneRecord } from "../../read/items.js"
import { isRound } from "../../read/names.js"
import { asCount, describeSource, isEnd } from "../../read/reply.js"
import { pointing, type Sign } from "../../read/signs.js"
import { continuationOf, newCursor } from "../../route/candidates.js"
import { type FirstPage, sizeIn } from "../../route/firstPage.js"
import type { Plan } from "../../route/plan.js"
import { complete, proofOf } from "../ends.js"
import { hasNoBody } from "../faults.js"
import type { Ending, Visit } from "../state.js"
import { outlook } from "../totals.js"

/** A pointer that is there but empty, or links that leave out only the next. */
const hasEndMark = ({ signs, reply, items }: FirstPage): boolean => {
  const { nextUrl, next, cursor, continuation, previous, lastUrl } = signs
  if (pointing(nextUrl, next, cursor) ?? continuationOf({ signs })) return false
  if (previous?.source.rel !== undefined || lastUrl || reply.headers.link === "") return true
  // An empty `cursor` beside a full page may only echo the request.
  const pointer = nextUrl ?? next ?? (isRound(items.length) ? undefined : cursor)
  return continuation !== undefined || (pointer !== undefined && isEnd(pointer.value))
}

/** An estimate promises more only where a round page falls far short of it. */
const farEstimate = (first: FirstPage): Sign | undefined => {
  const { signs, items } = first
  const isFar = (asCount(signs.estimate?.value) ?? 0) > 2 * items.length
  return isFar && isRound(items.length) && !hasEndMark(first) ? signs.estimate : undefined
}

/** Completes "page 1 ...", where it says that there is more. */
export const promiseIn = (
  first: FirstPage,
  { facts, tally }: Visit,
  plan: Plan
): string | undefined => {
  if (facts.hasMore === false) return undefined
  const { nextUrl, next, hasMore, isLast } = first.signs
  const counted = outlook(tally, plan)
  const isCountedOut = counted === "end" && !tally.totalIsOpen
  const pointer = isCountedOut ? undefined : (pointing(nextUrl, next) ?? continuationOf(first))
  const [part] = first.signs.nextParts.filter((sign) => sign.source.header && pointing(sign))
  const sign =
    pointer ??
    (isCountedOut ? undefined : part) ??
    (facts.hasMore ? (hasMore ?? isLast) : farEstimate(first))
  if (sign) return `shows in ${describeSource(sign.source)} that there is more`
  return counted === "promised" ? "announces more" : undefined
}

/** A list of one may only wrap the real result, and what that says of itself. */
const wrapsPartial = (list: unknown, depth = 2): boolean => {
  const [only] = Array.isArray(list) && list.length === 1 && depth > 0 ? list : []
  if (!isObject(only)) return false
  return (
    "partial" in caveatsOf(only) ||
    Object.values(only).some((field) => wrapsPartial(field, depth - 1))
  )
}

/** Completes "page 1 ...", where it looks like a part of the list. */
export const doubtIn = (first: FirstPage, plan: Plan): string | undefined => {
  const { length } = first.items
  if (first.reply.status === 206) return "was answered 206 Partial Content"
  if (wrapsPartial(first.items)) return "holds one item, which says that it is partial"
  if (length === plan.nominalSize || sizeIn(first)) return "holds just as many items as its size"
  if (!isRound(length)) return undefined
  // Beside a 0 or 1, a number whose name we do not know may be a count of pages.
  const numbers = envelopeOf(first.reply.body).filter(({ value }) => Number.isInteger(value))
  const count =
    numbers.some(({ value }) => Number(value) <= 1) &&
    numbers.find(({ value }) => Number(value) > 1 && value !== length)
  return `holds a round number of items${count ? `, and "${describeSource(count)}" may count more` : ""}`
}

/** The end that a first reply shows by itself, or that what other lists have taught shows. */
export const evidentEnd = (
  first: FirstPage,
  { reply, items, facts, tally }: Visit,
  plan: Plan,
  lessons?: Lessons
): Ending | undefined => {
  if (hasNoBody(reply)) return { kind: "Doubtful", phrase: "has no body" }
  if (facts.hasMore === false || hasEndMark(first)) return proofOf(tally, plan, true)
  // A total that the first page reaches may count only that page, which a pointer would then show.
  const mayPointOn = items.length > 1 && pointing(first.signs.nextUrl, first.signs.next)
  if (outlook(tally, plan) === "end") return mayPointOn ? undefined : proofOf(tally, plan, false)
  if (isLoneRecord(reply, items)) return complete("the reply is one record")
  if (newCursor(first)) return undefined
  if (items.length === 0) return complete("the list is empty")
  return lessons?.endOf(items.length)
}
