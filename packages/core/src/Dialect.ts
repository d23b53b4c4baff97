/**
 * How a server announces its limits. The well-known dialects are built in; give others to
 * `RateLimiter.layer({ dialects })`.
 */
import { quotaFromHeaders } from "./limiter/headers/fields.js"

/** One quota, as one response shows it. Leave out what the response does not say. */
export interface Quota {
  /** Tells it from the dialect's other quotas, from one response to the next. */
  readonly name?: string | undefined
  readonly limit?: number | undefined
  readonly remaining?: number | undefined
  readonly windowMs?: number | undefined
  readonly resetInMs?: number | undefined
  /** What it counts, if not requests: `"concurrent-requests"`, `"tokens"`, `"content-bytes"`. */
  readonly unit?: string | undefined
  /**
   * `"assumed"`: the response names no window, so a declared limit's window replaces `windowMs`.
   * `"clock"`: windows begin at whole multiples of `windowMs` in UTC.
   */
  readonly windowKind?: "assumed" | "clock" | undefined
}

/** Reads the quotas of a response. Header names are lower-case; `serverNow` is in epoch ms. */
export type Dialect = (
  headers: Readonly<Record<string, string | undefined>>,
  serverNow: number
) => ReadonlyArray<Quota>

/** The names of the headers that carry one quota. Any two of the first three give the third. */
export interface HeaderNames {
  readonly limit?: string | undefined
  readonly remaining?: string | undefined
  readonly used?: string | undefined
  /** Seconds from now, an epoch time, a date, or a duration such as `6m0s`. */
  readonly reset?: string | undefined
  /** The window's length. */
  readonly window?: string | undefined
  /** The unit of a plain number in `reset` and `window`. Default: seconds. */
  readonly timeUnit?: "seconds" | "millis" | undefined
}

/** A dialect that differs from the usual ones only in its header names or its unit of time. */
export const fromHeaders = (names: HeaderNames): Dialect => {
  const lowerCase: HeaderNames = Object.fromEntries(
    Object.entries(names).map(([field, name]) => [field, name?.toLowerCase()])
  )
  return (headers, serverNow) => [quotaFromHeaders(lowerCase, headers, serverNow)]
}
