import { withLists } from "./lists.js"
import type { Dialect, HeaderNames, Headers, Quota, WrittenQuota } from "./types.js"
import { readNumber, readReset } from "./values.js"

/** Fills in a missing limit or remainder from the used count. */
export const fromCounts = (
  limit: number | undefined,
  remaining: number | undefined,
  used: number | undefined
): Pick<Quota, "limit" | "remaining"> => {
  if (used === undefined) return { limit, remaining }
  return {
    limit: limit ?? (remaining === undefined ? undefined : remaining + used),
    remaining: remaining ?? (limit === undefined ? undefined : limit - used)
  }
}

const readNamed = (names: HeaderNames, headers: Headers, serverNow: number): WrittenQuota => {
  const text = (name: string | undefined): string | undefined =>
    name === undefined ? undefined : headers[name]
  const count = (name: string | undefined): number | undefined => readNumber(text(name))
  const window = readReset(text(names.window), 0, names.timeUnit)
  return {
    ...fromCounts(count(names.limit), count(names.remaining), count(names.used)),
    ...(window.resetInMs && { windowMs: window.resetInMs, windowIsPlain: window.resetIsPlain }),
    ...readReset(text(names.reset), serverNow, names.timeUnit)
  }
}

/** A dialect that differs from the usual ones only in its header names or its unit of time. */
export const fromHeaders = (names: HeaderNames): Dialect => {
  const lowerCase: HeaderNames = Object.fromEntries(
    Object.entries(names).map(([field, name]) => [field, name?.toLowerCase()])
  )
  return withLists(lowerCase, (headers, serverNow) => [readNamed(lowerCase, headers, serverNow)])
}
