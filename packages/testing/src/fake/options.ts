import * as Duration from "effect/Duration"
import * as Option from "effect/Option"
import { ConfigurationError } from "pagepace"
import { type DialectName, dialects } from "./dialects.js"
import { type MeterKind, meters, type Rule } from "./meters.js"
import { type PagingName, pagingStyles } from "./paging.js"

/** The rate that the API enforces. Rejected requests do not count against it. */
export interface Limit {
  /**
   * `fixed` (the default): a window that opens with its first request. `moving`: any span of that
   * length. `leaky`: evenly spaced, as with nginx's `limit_req ... nodelay`.
   */
  readonly kind?: MeterKind | undefined
  readonly requests: number
  readonly window: Duration.DurationInput
  /** For `leaky`: how many requests may come ahead of their turn. Default 0. */
  readonly burst?: number | undefined
  /** New numbers, timed from the first request. A fixed window that is open keeps its number. */
  readonly changes?:
    | ReadonlyArray<{ readonly after: Duration.DurationInput; readonly requests: number }>
    | undefined
  /** The status of a rejection. Default 429. */
  readonly status?: number | undefined
  /** Whether a rejection carries `Retry-After`, in seconds rounded up. Default true. */
  readonly retryAfter?: boolean | undefined
}

/** A request, as `intercept` sees it. */
export interface Request {
  readonly method: string
  readonly url: URL
  /** With lower-case names. */
  readonly headers: Readonly<Record<string, string | ReadonlyArray<string> | undefined>>
}

/** An answer. A body that is not a string is sent as JSON. */
export interface Reply {
  readonly status: number
  readonly headers?: Readonly<Record<string, string>> | undefined
  readonly body?: unknown
}

/** How the API behaves. */
export interface Options {
  /** The items, or a number of Discogs-style listings with ids from 1. Default 250. */
  readonly items?: number | ReadonlyArray<unknown> | undefined
  /** Default 50. */
  readonly pageSize?: number | undefined
  /** The most that `per_page` or `limit` can ask for. Default: `pageSize`. */
  readonly maxPageSize?: number | undefined
  /** Default `discogs`. */
  readonly paging?: PagingName | undefined
  /** Default: none. */
  readonly limit?: Limit | undefined
  /** A request beyond `max` at once is refused on arrival, by default with status 500. */
  readonly concurrency?: { readonly max: number; readonly status?: number | undefined } | undefined
  /** The headers that announce the limit. Default `none`. */
  readonly dialect?: DialectName | undefined
  /** The least time that an answer takes: half before the request is counted, half after. */
  readonly latency?: Duration.DurationInput | undefined
  /** The most that chance adds to `latency`. */
  readonly jitter?: Duration.DurationInput | undefined
  /** The same seed gives the same jitter. Default 1. */
  readonly seed?: number | undefined
  /**
   * The share of the limit, below 1, that another client spends at an even pace. When the quota
   * is out it waits, and then catches up.
   */
  readonly neighbour?: number | undefined
  /** Sees each request that the limits let through. A reply from it replaces the page. */
  readonly intercept?: ((request: Request) => Reply | undefined) | undefined
}

const refuse = (option: string, expected: string, value: unknown): never => {
  throw new ConfigurationError({ option, problem: `expected ${expected}, not ${String(value)}.` })
}

const whole = (option: string, value: number, least: number) =>
  Number.isSafeInteger(value) && value >= least
    ? value
    : refuse(option, `a whole number from ${least}`, value)

const errorStatus = (option: string, value: number) =>
  Number.isInteger(value) && value >= 400 && value <= 599
    ? value
    : refuse(option, "a status from 400 to 599", value)

const millis = (option: string, input: Duration.DurationInput) => {
  const ms = Option.match(Duration.decodeUnknown(input), {
    onNone: () => Number.NaN,
    onSome: Duration.toMillis
  })
  return Number.isFinite(ms) ? ms : refuse(option, 'a duration such as "2 seconds"', input)
}

const entry = <A>(option: string, table: Readonly<Record<string, A>>, name: string): A =>
  Object.hasOwn(table, name)
    ? (table[name] as A)
    : refuse(option, `one of ${Object.keys(table).join(", ")}`, name)

const resolveLimit = (limit: Limit) => {
  const requests = whole("limit.requests", limit.requests, 1)
  const changes = (limit.changes ?? [])
    .map((change, index) => ({
      afterMs: millis(`limit.changes[${index}].after`, change.after),
      requests: whole(`limit.changes[${index}].requests`, change.requests, 1)
    }))
    .sort((a, b) => a.afterMs - b.afterMs)
  const rule: Rule = {
    windowMs:
      millis("limit.window", limit.window) ||
      refuse("limit.window", "a duration above zero", limit.window),
    burst: whole("limit.burst", limit.burst ?? 0, 0),
    requestsAt: (nowMs) => changes.findLast(({ afterMs }) => afterMs <= nowMs)?.requests ?? requests
  }
  return {
    rule,
    makeMeter: entry("limit.kind", meters, limit.kind ?? "fixed"),
    status: errorStatus("limit.status", limit.status ?? 429),
    retryAfter: limit.retryAfter ?? true
  }
}

/** Checks the options and fills in the defaults. Throws `ConfigurationError`. */
export const resolve = (options: Options) => {
  const { items = 250, pageSize = 50, neighbour = 0, limit, concurrency } = options
  return {
    items: typeof items === "number" ? whole("items", items, 0) : items,
    pageSize: whole("pageSize", pageSize, 1),
    maxPageSize: whole("maxPageSize", options.maxPageSize ?? pageSize, pageSize),
    paging: entry("paging", pagingStyles, options.paging ?? "discogs"),
    limit: limit && resolveLimit(limit),
    maxAtOnce: concurrency ? whole("concurrency.max", concurrency.max, 1) : Infinity,
    overloadStatus: errorStatus("concurrency.status", concurrency?.status ?? 500),
    dialect: entry("dialect", dialects, options.dialect ?? "none"),
    latencyMs: millis("latency", options.latency ?? 0),
    jitterMs: millis("jitter", options.jitter ?? 0),
    seed: whole("seed", options.seed ?? 1, 0),
    neighbour:
      neighbour >= 0 && neighbour < 1
        ? neighbour
        : refuse("neighbour", "a share from 0 to below 1", neighbour),
    intercept: options.intercept
  }
}

/** The options, checked and complete. */
export type Settings = ReturnType<typeof resolve>
