/**
 * From a response's status and headers to what the limiter needs to know.
 */
import type { Dialect, Quota } from "../../Dialect.js"
import type { Answer } from "../../RateLimiter.js"
import { DAY, SECOND } from "../millis.js"
import type { Reading } from "../model.js"
import { BUILT_IN_HEADER, builtInDialects } from "./dialects.js"
import { type Headers, readHttpDate, readNumber, readWaitMs } from "./values.js"

type Named = Reading["quotas"][number]

/** Longer than any monthly quota. A server that asks for more is taken to be wrong. */
const LONGEST_BELIEVED_MS = 35 * DAY

const believed = (ms: number | undefined): number | undefined =>
  ms !== undefined && ms >= 0 && ms <= LONGEST_BELIEVED_MS ? ms : undefined

const finite = (count: number | undefined): number | undefined =>
  Number.isFinite(count) ? count : undefined

const tidy = (quota: Quota, dialect: string): Named | undefined => {
  const limit = finite(quota.limit)
  const remaining = finite(quota.remaining)
  if (limit === undefined ? remaining === undefined : limit < 0) return undefined
  return {
    ...quota,
    name: `${dialect}/${quota.name ?? ""}`,
    limit,
    remaining: remaining === undefined ? undefined : Math.max(0, remaining),
    windowMs: believed(quota.windowMs) || undefined,
    resetInMs: believed(quota.resetInMs)
  }
}

const agree = (a: number | undefined, b: number | undefined): boolean =>
  a === undefined || b === undefined || a === b

/** Whether `quota`, from a later dialect, is `known` under another name. */
const repeats = (known: Named, quota: Named): boolean =>
  known.unit === quota.unit &&
  known.remaining === quota.remaining &&
  agree(known.limit, quota.limit) &&
  agree(known.windowMs, quota.windowMs)

const builtIn = Object.entries(builtInDialects)

const readQuotas = (
  headers: Headers,
  serverNow: number,
  own: ReadonlyArray<Dialect>
): ReadonlyArray<Named> => {
  const quotas: Array<Named> = []
  const add = (name: string, dialect: Dialect): void => {
    const earlier = quotas.slice()
    for (const raw of dialect(headers, serverNow)) {
      const quota = tidy(raw, name)
      if (quota === undefined) continue
      const index = earlier.findIndex((known) => repeats(known, quota))
      const known = quotas[index]
      if (known === undefined) quotas.push(quota)
      else {
        quotas[index] = {
          ...known,
          limit: known.limit ?? quota.limit,
          windowMs: known.windowMs ?? quota.windowMs,
          resetInMs: known.resetInMs ?? quota.resetInMs
        }
      }
    }
  }
  for (const [index, dialect] of own.entries()) add(`own${index}`, dialect)
  if (Object.keys(headers).some((name) => BUILT_IN_HEADER.test(name))) {
    for (const [name, dialect] of builtIn) add(name, dialect)
  }
  return quotas
}

const isRejection = (answer: Answer, asksToWait: boolean, exhausted: boolean): boolean => {
  if (answer.throttled || answer.status === 429 || answer.status === 420) return true
  if (answer.status === 403) return asksToWait || exhausted
  return asksToWait && (answer.status === 503 || answer.status === 418)
}

/** `serverNow` is the server's time in epoch ms, as well as it is known. */
export const readAnswer = (
  answer: Answer,
  serverNow: number,
  dialects: ReadonlyArray<Dialect>
): Reading => {
  const { status, headers } = answer
  const fromCache = (readNumber(headers.age) ?? 0) > 0
  const quotas = fromCache ? [] : readQuotas(headers, serverNow, dialects)
  const asked =
    believed(readNumber(headers["retry-after-ms"])) ?? readWaitMs(headers["retry-after"], serverNow)
  const exhausted = quotas.some((quota) => quota.remaining === 0)
  const rejected = isRejection(answer, asked !== undefined, exhausted)
  // Some servers send Retry-After with every success.
  const retryAfterMs = rejected || status >= 300 ? believed(asked) : undefined
  return { status, rejected, retryAfterMs, quotas }
}

/** Servers cache the text of `Date`, so it can lag a little. */
const DATE_LAG_MS = 50

/**
 * The response's `Date`, and whether the local clock can be right by it. `Date` is cut to the
 * second, so a local clock that agrees is the finer of the two.
 */
export const readDate = (
  headers: Headers,
  sentAt: number,
  receivedAt: number
): { readonly date: number; readonly agrees: boolean } | undefined => {
  const date = readHttpDate(headers.date, receivedAt)
  if (date === undefined) return undefined
  return { date, agrees: date <= receivedAt && sentAt < date + SECOND + DATE_LAG_MS }
}
