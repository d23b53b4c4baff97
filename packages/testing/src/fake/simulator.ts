import { stringify } from "lossless-json"
import { seconds } from "./dialects.js"
import { listing } from "./listings.js"
import { type Meter, withNeighbour } from "./meters.js"
import { type Options, type Reply, type Request, resolve, type Settings } from "./options.js"
import { BadParameter, type Collection } from "./paging.js"
import { type Served, type Summary, summarize } from "./record.js"

/** A reply, ready for the wire. */
export interface Response {
  readonly status: number
  readonly headers: Readonly<Record<string, string>>
  readonly body: string
}

/** One request's course: yields each wait in milliseconds, and ends with the response. */
export type Exchange = Generator<number, Response, void>

/** TestClock starts in 1970, where an epoch reset would read as a few seconds from now. */
const MODERN_EPOCH_MS = Date.UTC(2020, 0)

/** Park and Miller's generator: numbers between 0 and 1. */
const seededRandom = (seed: number) => {
  const modulus = 2 ** 31 - 1
  let state = 1 + (((seed % modulus) * 1_000_003) % (modulus - 1))
  return () => {
    state = (state * 48_271) % modulus
    return state / modulus
  }
}

const collectionOf = ({ items, pageSize, maxPageSize }: Settings): Collection => ({
  total: typeof items === "number" ? items : items.length,
  pageSize,
  maxPageSize,
  slice: (start, count) =>
    typeof items === "number"
      ? Array.from({ length: Math.min(count, items - start) }, (_, at) => listing(start + at + 1))
      : items.slice(start, start + count)
})

const toText = (body: unknown) => {
  if (typeof body === "string") return body
  try {
    return JSON.stringify(body) ?? ""
  } catch {
    // Slower, but it can print a bigint.
    return stringify(body) ?? ""
  }
}

const toResponse = (reply: Reply, quotaHeaders?: Record<string, string>): Response => ({
  status: reply.status,
  headers: { "content-type": "application/json", ...quotaHeaders, ...reply.headers },
  body: toText(reply.body)
})

/** The API itself. It has no clock and no I/O: the layer and the server each bring their own. */
export class Simulator {
  readonly #settings: Settings
  readonly #collection: Collection
  readonly #meter: Meter | undefined
  readonly #random: () => number
  readonly #served: Array<Served> = []
  #firstCountedAtMs: number | undefined
  #underWay = 0

  constructor(options: Options) {
    this.#settings = resolve(options)
    this.#collection = collectionOf(this.#settings)
    this.#meter = this.#newMeter()
    this.#random = seededRandom(this.#settings.seed)
  }

  served(): ReadonlyArray<Served> {
    return [...this.#served]
  }

  summary(): Summary {
    const { maxAtOnce, latencyMs } = this.#settings
    return summarize(this.#served, { meter: this.#newMeter(), maxAtOnce, latencyMs })
  }

  /** A caller that gives up must end the exchange with `return`, which frees its place. */
  *exchange(request: Request, now: () => number): Exchange {
    const arrivedAtMs = now()
    const atOnce = this.#underWay + 1
    const record = ({ status }: Response, rejected: boolean, countedAtMs: number) => {
      const times = { arrivedAtMs, countedAtMs, answeredAtMs: now() }
      this.#served.push({ url: request.url.href, status, rejected, atOnce, ...times })
    }

    if (atOnce > this.#settings.maxAtOnce) {
      const body = { message: "Too many requests at once." }
      const response = toResponse({ status: this.#settings.overloadStatus, body })
      record(response, true, arrivedAtMs)
      return response
    }

    this.#underWay++
    try {
      const [inboundMs, outboundMs] = [this.#oneWayMs(), this.#oneWayMs()]
      if (inboundMs > 0) yield inboundMs
      const countedAtMs = now()
      const { headers, rejection } = this.#count(countedAtMs)
      const response = toResponse(rejection ?? this.#page(request), headers)
      if (outboundMs > 0) yield outboundMs
      record(response, rejection !== undefined, countedAtMs)
      return response
    } finally {
      this.#underWay--
    }
  }

  #newMeter() {
    const { limit, neighbour } = this.#settings
    return limit && withNeighbour(limit.makeMeter(limit.rule), limit.rule, neighbour)
  }

  #oneWayMs() {
    const { latencyMs, jitterMs } = this.#settings
    return latencyMs / 2 + Math.round((this.#random() * jitterMs) / 2)
  }

  #count(clockMs: number): { headers?: Record<string, string>; rejection?: Reply } {
    const { limit, dialect } = this.#settings
    if (!limit || !this.#meter) return {}
    this.#firstCountedAtMs ??= clockMs
    const nowMs = clockMs - this.#firstCountedAtMs
    const allowed = this.#meter.read(nowMs).remaining > 0
    if (allowed) this.#meter.count(nowMs)

    const reading = this.#meter.read(nowMs)
    const resetInMs = reading.resetAtMs - nowMs
    const epochMs = clockMs < MODERN_EPOCH_MS ? clockMs + MODERN_EPOCH_MS : clockMs
    const headers = dialect({ ...reading, resetInMs, epochMs })
    if (allowed) return { headers }
    if (limit.retryAfter) headers["retry-after"] = seconds(resetInMs)
    const body = { message: "You are making requests too quickly." }
    return { headers, rejection: { status: limit.status, body } }
  }

  #page(request: Request): Reply {
    const { intercept, paging } = this.#settings
    try {
      return intercept?.(request) ?? paging(request.url, this.#collection)
    } catch (error) {
      if (error instanceof BadParameter) return { status: 400, body: { message: error.message } }
      throw error
    }
  }
}
