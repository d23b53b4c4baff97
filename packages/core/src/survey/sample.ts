/** Reads the start of a list just as a job would, and stops once its paging and page size are known. */
import type * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import { ConfigurationError } from "../ConfigurationError.js"
import type { Event } from "../client/options.js"
import { withOptions } from "../client/withOptions.js"
import type { Services } from "../options/connection.js"
import { checking } from "../options/validate.js"
import { rulesOf } from "../paging/job/options.js"
import { Lessons } from "../paging/lessons.js"
import { isWrite } from "../paging/request/template.js"
import type { Options, Page } from "../paging/resource.js"
import { wishOf } from "../paging/size/names.js"
import { Paginator } from "../paging/strategy.js"
import type { Verdict } from "../paging/verdict.js"
import { RateLimiter, type Status } from "../RateLimiter.js"
import { drive } from "../source/driver.js"
import type { FetchError } from "../source/source.js"
import { estimateMs } from "./cost.js"

/** The start of a list. */
export interface Sample {
  readonly first: Page<unknown>
  /** Its `paging` and totals are the best known. */
  readonly last: Page<unknown>
  /** The items of all pages. */
  readonly items: ReadonlyArray<unknown>
  /** Only if the list has ended. */
  readonly verdict: Verdict | undefined
  /** Why a page after the first did not come. */
  readonly problem: FetchError | undefined
  /** Whether the search for a larger page was cut short. */
  readonly mayGrow: boolean
  readonly requests: number
  /** How long the last answer took. */
  readonly tookMs: number
  readonly status: Status
}

/** A page may need trials, a redirect or a token. They may go this far beyond the requests meant. */
const SPARE_REQUESTS = 3

/** No page after the first is worth a longer wait for quota. */
const LONGEST_WAIT_MS = 10_000

/** Counts and times the requests, of which one is in flight at a time. */
const makeMeter = (clock: Clock.Clock) => {
  const meter = { key: "", requests: 0, tookMs: 0 }
  let sentAtMs = 0
  const onEvent = (event: Event): void => {
    if (event._tag === "Response") meter.tookMs = clock.unsafeCurrentTimeMillis() - sentAtMs
    if (event._tag !== "Attempt") return
    sentAtMs = clock.unsafeCurrentTimeMillis()
    meter.key = event.key
    meter.requests++
  }
  return { meter, onEvent }
}

/** Asks for no further page once it has sent `requests`. It fails only if the first page does. */
export const sample = (
  options: Options<never>,
  requests: number
): Effect.Effect<Sample, FetchError, Services> =>
  Effect.gen(function* () {
    const limiter = yield* RateLimiter
    const { meter, onEvent } = makeMeter(yield* Effect.clock)
    const lessons = new Lessons()
    const strategy = options.paginator ?? (yield* Paginator)
    const rules = yield* checking(() => rulesOf(options, strategy))
    const seeksSize = wishOf(rules) !== undefined && !isWrite(rules.template)
    const mayGrow = ({ paging }: Page<unknown>): boolean =>
      seeksSize && paging.size === undefined && lessons.size?.guesses.length !== 0
    // A count of pages is void once the size changes, and the next page gives a new one.
    const awaitsTotal = (first: Page<unknown>, last: Page<unknown>): boolean =>
      first.paging.parallel && (last.totalItems ?? last.totalPages) === undefined

    const reading = Effect.gen(function* () {
      const maxRequests = Math.min(requests + SPARE_REQUESTS, options.maxRequests ?? Infinity)
      const own = { lessons, maxRequests, concurrency: 1, checkpoint: undefined }
      const driver = yield* drive({ options: { ...options, ...own, onVerdict: undefined } })
      const [first] = yield* driver.pages(1)
      if (first === undefined) {
        const problem = `no page came within ${maxRequests} requests. Try the URL with \`get\`.`
        return yield* driver.end?.error ?? new ConfigurationError({ option: "request", problem })
      }
      const pages = [first]
      let last = first
      while (!driver.end && meter.requests < requests) {
        if (!(last.paging.guessed || mayGrow(last) || awaitsTotal(first, last))) break
        const { quotas } = yield* limiter.status(meter.key)
        if (estimateMs(1, quotas, 0) > LONGEST_WAIT_MS) break
        pages.push(...(yield* Effect.orElseSucceed(driver.pages(1), () => [])))
        last = pages.at(-1) ?? first
      }
      const { verdict, error, isPaused } = driver.end ?? {}
      const hasEnded = verdict !== undefined && !isPaused && !error
      return {
        first,
        last,
        items: pages.flatMap(({ items }) => items),
        verdict: hasEnded ? verdict : undefined,
        problem: error,
        mayGrow: !hasEnded && mayGrow(last)
      }
    })
    const read = yield* withOptions(Effect.scoped(reading), { onEvent })
    const status = yield* limiter.status(meter.key)
    return { ...read, requests: meter.requests, tookMs: meter.tookMs, status }
  })
