/** Tells from the end of a range whether the server has held items back. Pure. */
import type { End } from "../../source/source.js"
import type { Span } from "./formats.js"
import type { Trend } from "./trend.js"

/** How the reading of a range ended. */
export interface RangeEnd extends End {
  /** The items that the server sent. */
  readonly received: number
}

const CAP_STATUSES = [400, 403, 413, 416, 422]
const TOO_MUCH =
  /too (many|large|big|long|wide|broad)|exceed|(more|less|greater|longer) than|at most|maximum|narrow/i
const OF_A_RANGE = /results|records|rows|matches|range|window|period|interval|days|hours/i
const ROUND = /^(50|(10|20|25|30|50)0+)$/

/** The server refuses a page beyond its cap, or the whole range with words that say why. */
const isRefused = ({ error, received }: RangeEnd): boolean =>
  error?._tag === "StatusError" &&
  CAP_STATUSES.includes(error.status) &&
  (received > 0 ? error.status !== 403 : TOO_MUCH.test(error.body) && OF_A_RANGE.test(error.body))

/**
 * `shown` if the server says or shows that it holds more, and `suspected` if the range only ends
 * where a cap would. `most` is the most that any range has given, which no cap can lie below, and
 * `known` the cap that another has shown.
 */
export const capIn = (
  end: RangeEnd,
  most: number,
  known: number | undefined
): "shown" | "suspected" | undefined => {
  const { verdict, error, received } = end
  if (received === 0) return isRefused(end) ? "shown" : undefined
  if (received < most || verdict?.kind === "Stopped") return undefined
  if (verdict?.capped || isRefused(end)) return "shown"
  if (error && error._tag !== "IncompleteError") return undefined
  const isInDoubt = verdict?.kind === "Unproven" && verdict.doubt !== undefined
  return isInDoubt || received === known || ROUND.test(String(received)) ? "suspected" : undefined
}

/** The part of a sorted range beyond its last item. An item there proves a cap. */
export const beyond = ({ from, to }: Span, { direction, endMs }: Trend): Span =>
  direction > 0 ? { from: endMs, to } : { from, to: endMs }
