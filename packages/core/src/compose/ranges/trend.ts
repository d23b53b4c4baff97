/**
 * Where in time a range's items lie, as far as its pages show. This only suggests where to cut: a
 * list that looks sorted may not be, so no part of a range is ever skipped for it.
 */

import { getPath, leaves } from "../../paging/path.js"
import { instantOf } from "../../text/time.js"
import type { Span } from "./formats.js"

/** The items of a page that are looked at. */
const SAMPLE = 16

/** The share of a field's values that must lie in the span. An edit may have moved the rest. */
const LEAST_INSIDE = 0.8

/** An id can look like a count of seconds, so a number is a time only under such a name. */
const TIME_NAME = /[Tt]ime|[Dd]ate|[Cc]reat|[Mm]odif|[Cc]hang|(^|_)(at|on|ts)$|[a-z](At|On)$/

/** What the latest pages of a range show. */
export interface Trend {
  /** Their times, earliest first. */
  readonly times: ReadonlyArray<number>
  /** 1 if later pages hold later times, -1 if earlier ones, and 0 if times are scattered. */
  readonly direction: number
  /** Whether no item goes against the direction. */
  readonly isSorted: boolean
  /** Where these pages begin, and where they end. */
  readonly startMs: number
  readonly endMs: number
  /** The stretch of time that one page covers. */
  readonly pageMs: number
}

const sampleOf = (items: ReadonlyArray<unknown>): ReadonlyArray<unknown> => {
  const step = (items.length - 1) / (SAMPLE - 1)
  return step <= 1 ? items : Array.from({ length: SAMPLE }, (_, at) => items[Math.round(at * step)])
}

/** Kendall's tau: from 1 if each time is later than those before it, to -1 if earlier. */
const orderOf = (times: ReadonlyArray<number>): number => {
  const signs = times.flatMap((ms, at) =>
    times.slice(0, at).map((before) => Math.sign(ms - before))
  )
  return signs.reduce((sum, sign) => sum + sign, 0) / (signs.filter(Boolean).length || 1)
}

/** The times in the field that is most like the one that the server filters and sorts by. */
const timesIn = (items: ReadonlyArray<unknown>, { from, to }: Span): Array<number> | undefined =>
  leaves(items[0])
    .filter(([, value]) => instantOf(value) !== undefined)
    .filter(([path, value]) => Number.isNaN(Number(value)) || TIME_NAME.test(path.at(-1) ?? ""))
    .map(([path]) =>
      items
        .map((item) => instantOf(getPath(item, path)) ?? Number.NaN)
        .filter((ms) => ms >= from && ms <= to)
    )
    .filter((times) => times.length >= items.length * LEAST_INSIDE)
    .map((times) => ({ times, strength: Math.abs(orderOf(times)) }))
    .sort((a, b) => b.strength - a.strength)[0]?.times

const ascending = (times: ReadonlyArray<number>): Array<number> => times.toSorted((a, b) => a - b)

const median = (times: ReadonlyArray<number>): number => ascending(times)[times.length >> 1] ?? 0

/** Where the times begin and end, going by the medians of their halves, so that strays do not count. */
const endsOf = (times: ReadonlyArray<number>): [number, number] => {
  const early = median(times.slice(0, times.length >> 1))
  const late = median(times.slice(times.length >> 1))
  return [early - (late - early) / 2, late + (late - early) / 2]
}

/** The trend of consecutive pages of items as sent, if they carry times within `span`. */
export const trendOf = (
  pages: ReadonlyArray<ReadonlyArray<unknown>>,
  span: Span
): Trend | undefined => {
  const times = timesIn(pages.flatMap(sampleOf), span)
  if (!times) return undefined
  const order = orderOf(times)
  const isSorted = Math.abs(order) === 1
  // Chance gives an order of about 0.7 / √n.
  const direction =
    isSorted || Math.abs(order) > 2.4 / Math.sqrt(times.length) ? Math.sign(order) : 0
  const [startMs = 0, endMs = 0] = isSorted ? [times[0], times.at(-1)] : endsOf(times)
  const pageMs = Math.abs(endMs - startMs) / (pages.length * (1 - 1 / Math.max(2, times.length)))
  return { times: ascending(times), direction, isSorted, startMs, endMs, pageMs }
}
