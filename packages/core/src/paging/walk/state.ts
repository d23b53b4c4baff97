/** The state of a walk through the pages. Plain data, changed only by pure functions. */
import type { PagingError } from "../errors.js"
import type { Keys } from "../path.js"
import type { Plan } from "../plan.js"
import type { Shard } from "../resource.js"
import type { NextRequest, Strategy } from "../strategy.js"
import type { Template } from "../template.js"
import type { Marks } from "./marks.js"
import type { Tally } from "./tally.js"

/**
 * How sure it is that a request will bring items, which decides what its failure means.
 *
 * - `promised`: a total or a flag says so.
 * - `pointed`: a link or cursor leads there.
 * - `open`: nothing says either way.
 * - `doubtful`: the end has probably been reached, and the request makes sure.
 */
export type Expectation = "promised" | "pointed" | "open" | "doubtful"

/** A request to make. */
export interface Step {
  /** Counts from 1 at the job's first request. */
  readonly number: number
  /** Its page number or offset, if it has one. */
  readonly at?: number | undefined
  readonly change: NextRequest
  readonly expect: Expectation
}

/** A plan, and where it leads. */
export interface Course {
  readonly plan: Plan
  /** `undefined` at the end. */
  readonly next: Step | undefined
}

/** Where a job stands, once it has seen a page. */
export interface Walk extends Course {
  /** While the plan is a guess: the others, to try if the next page refutes it. */
  readonly fallbacks: ReadonlyArray<Course> | undefined
  readonly tally: Tally
  /** What identifies the last page that had items. */
  readonly marks: Marks | undefined
  /** How often `next` has been asked for again. */
  readonly repeats: number
}

/** What stays the same throughout a job. */
export interface Rules {
  readonly template: Template
  readonly strategy: Strategy
  readonly items: Keys | undefined
  readonly shard: Shard | undefined
  readonly allowShortfall: boolean
  readonly allowedOrigins: ReadonlyArray<string>
  readonly hasDedupe: boolean
}

/** Digests of the requests made and the pages seen. */
export type History = Pick<ReadonlySet<string>, "has">

/** What follows from a response. */
export interface Outcome {
  /** `undefined` only if the first page is of no use. */
  readonly walk: Walk | undefined
  /** The page's items. `undefined` if the response is not a page to deliver. */
  readonly items?: ReadonlyArray<unknown> | undefined
  /** To add to the history. */
  readonly digests?: ReadonlyArray<string> | undefined
  readonly warnings?: ReadonlyArray<string> | undefined
  /** To raise once the items are delivered. */
  readonly problem?: PagingError | undefined
  /** How long to wait before the next request. */
  readonly waitMs?: number | undefined
}

/** The request that every job starts with. */
export const FIRST_STEP: Step = { number: 1, change: {}, expect: "open" }

/** Whether the server has given reason to expect the page. */
export const isExpected = ({ expect }: Step): boolean =>
  expect === "promised" || expect === "pointed"

/** Whether a page belongs to this worker. */
export const isOwn = (shard: Shard | undefined, number: number): boolean =>
  shard === undefined || (number - shard.index) % shard.count === 0

/** How many pages on from `number` this worker's next page is. */
export const strideFrom = (shard: Shard | undefined, number: number): number =>
  shard === undefined ? 1 : shard.count - ((number - shard.index + shard.count) % shard.count)
