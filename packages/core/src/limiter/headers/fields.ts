import type { HeaderNames, Quota } from "../../Dialect.js"
import { SECOND } from "../millis.js"
import { type Headers, readNumber, readWaitMs } from "./values.js"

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

/** The quota that a set of named headers carries. */
export const quotaFromHeaders = (
  names: HeaderNames,
  headers: Headers,
  serverNow: number
): Quota => {
  const text = (name: string | undefined): string | undefined =>
    name === undefined ? undefined : headers[name]
  const count = (name: string | undefined): number | undefined => readNumber(text(name))
  const unitMs = names.timeUnit === "millis" ? 1 : SECOND
  const window = count(names.window)
  return {
    ...fromCounts(count(names.limit), count(names.remaining), count(names.used)),
    windowMs: window === undefined ? undefined : window * unitMs,
    resetInMs: readWaitMs(text(names.reset), serverNow, unitMs)
  }
}
