/** Where a walk through the pages stands. It is plain data, so that a checkpoint can hold it. */
import type { IncompleteError, PagingError, Where } from "../errors.js"
import type { Keys } from "../path.js"
import type { Caveats } from "../read/caveats.js"
import type { Facts } from "../read/facts.js"
import type { Content } from "../read/items.js"
import type { Reply } from "../read/reply.js"
import type { Size } from "../request/template.js"
import type { Course, Move, Plan, Shard } from "../route/plan.js"
import type { SizeKnowledge } from "../size/choose.js"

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
export interface Step extends Move {
  readonly expect: Expectation
  /** Whether it may, by our own making, start with the end of the page before. */
  readonly mayOverlap?: boolean | undefined
  /** Whether the server holds the place, so that the request cannot be repeated. */
  readonly isHeld?: boolean | undefined
  /** Whether it asks far beyond the list, only to see whether the links end. */
  readonly isProbe?: boolean | undefined
  /** The items at its start that pages of another size have brought already. */
  readonly joins?: number | undefined
  /** Whether it only tries its `size`, so that a failure is an answer. */
  readonly isSizeTrial?: boolean | undefined
}

/** Why a walk ends. `Doubtful` is unproven with a warning, and an error's reason is incomplete. */
export interface Ending {
  readonly kind: "Complete" | "Unproven" | "Doubtful" | IncompleteError["reason"]
  /** Its proof, if it is `Complete`. Any other completes the sentence "page 7 ...". */
  readonly phrase: string
  readonly advice?: string | undefined
  readonly capped?: boolean | undefined
}

/** Something seen on a page, with secrets masked. */
export interface Finding extends Ending, Where {}

/** The count of one pass over the list, against what the server announces. */
export interface PassTally {
  /** The number of the last page read. */
  readonly pages: number
  /** The places in the list that this pass has read. */
  readonly rows: number
  /** Those on the pages left to other shards. */
  readonly passed: number
  readonly pageSize: number
  /** After a change of size: the server's own, and by how much its page numbers lag behind ours. */
  readonly usualSize?: number | undefined
  readonly renumbered?: number | undefined
  readonly lastCount: number
  /** Empty pages in a row. */
  readonly emptyRun: number
  /** Whether a probe has shown that the server does not link on for ever. */
  readonly doLinksEnd?: boolean | undefined
  /** As last announced. While `totalIsOpen`, this total may yet turn out to count pages. */
  readonly totalItems?: number | undefined
  readonly totalPages?: number | undefined
  readonly totalIsOpen: boolean
  /** The least and the most that `totalItems` has been. */
  readonly totalRange?: readonly [number, number] | undefined
  /** Whether the total has proved wrong, and is not read any more. */
  readonly ignoresTotal?: boolean | undefined
  /** Whether rows have moved, so that reaching the total on a full page proves nothing. */
  readonly hasMoved?: boolean | undefined
  /** What it means that a page held more than the size asked for, as far as is known. */
  readonly excess?: "rowsExpand" | "sizeIsIgnored" | undefined
}

/** What the items' prints have shown. */
export interface Repeats {
  /** The keys of the last page's first and last items, and a digest of all its keys. */
  readonly head?: number | undefined
  readonly tail?: number | undefined
  readonly digest?: number | undefined
  /** Whether the list itself holds equal rows, or different rows with one key. */
  readonly hasEqualRows?: boolean | undefined
  readonly hasSharedKeys?: boolean | undefined
  /** Whether an item has come again that nothing shows to be data, and nothing makes up for. */
  readonly hasRecurred?: boolean | undefined
  /** Whether a cursor has led past its own row, so that no overlap is of our making. */
  readonly isExclusive?: boolean | undefined
  /** Rows that the total shows to be new, and that have yet to push a repeat into a page. */
  readonly inserted?: number | undefined
}

/** What is known of rows that moved during the job. */
export interface Repair {
  /** Counts from 1. */
  readonly pass: number
  /** In this pass: all repeats, those that stand for a missed row, and those that a new row pushed down. */
  readonly repeats: number
  readonly missed: number
  readonly pushed: number
  /** In a later pass: the rows still sought, those found, and how the first pass ended. */
  readonly search?: { readonly sought: number; readonly found: number; readonly end: Finding }
  /** The page to read again before going on, as rows have slid into it. */
  readonly back?: { readonly step: Step; readonly total: number; readonly covered: number }
  /** Whether some items were delivered without a print, so that none can be told to be new. */
  readonly isBlind?: boolean | undefined
}

/** How the size of a list's pages is being chosen. `size/steer.ts` explains it. */
export interface Sizing {
  readonly known: SizeKnowledge
  /** What pages are asked with. `undefined` is the server's usual size. */
  readonly inUse?: Size | undefined
  /** A request to make in place of the next, and the page before which there is to be none. */
  readonly trial?: Step | undefined
  readonly notBefore: number
  /** How often the walk has fallen back, and the size that it is to try again after a page. */
  readonly retreats: number
  readonly regain?: { readonly size: Size; readonly after: number } | undefined
  /** How many of its names have been tried alone, to no effect. */
  readonly wrongNames?: number | undefined
  /** The sizes in the server's own first link, by their names. */
  readonly plainLink: Readonly<Record<string, string>>
  /** The rows at which the list would end if a cursor kept a size that caps the whole result. */
  readonly caps: ReadonlyArray<number>
  /** Whether a cursor is being sent with another size than it was made with. */
  readonly keepsPlace?: boolean | undefined
  /** Whether it was the size that failed, so that the cursor itself was sound. */
  readonly mayBeBound?: boolean | undefined
}

/** Where a job stands, once it has seen a page. */
export interface Walk {
  readonly plan: Plan
  /** The request for the last page, and the one after it or else the end. */
  readonly last: Move & Pick<Step, "joins">
  readonly next?: Step | undefined
  readonly end?: Finding | undefined
  /** Whether `next` is only a trial, and whether a page of new items would settle it. */
  readonly trial?: "simple" | "search" | undefined
  /** How often the current request has been made again. */
  readonly tries: number
  /** The distinct items that the server has sent. */
  readonly received: number
  readonly tally: PassTally
  readonly repeats: Repeats
  readonly repair: Repair
  /** `undefined` until the route is sure, and `false` where the size is left alone. */
  readonly sizing?: Sizing | false | undefined
  /** The first sign of each kind that the end must answer for. */
  readonly drift?: (Finding & { readonly sign?: "total" | "repeats" }) | undefined
  readonly doubt?: Finding | undefined
  readonly loss?: Finding | undefined
  /** Whether it began with an older release's prints, and has read the last of their pages again. */
  readonly briefPrints?: "unchecked" | "checked" | undefined
}

/** What stays the same throughout a job. */
export interface Rules extends Course {
  readonly items: Keys | undefined
  /** Finds the first reply's items, for a list that must have them where other lists have theirs. */
  readonly findItems?: ((reply: Reply, caveats: Caveats) => Content) | undefined
  /** The path by which the user de-duplicates. */
  readonly key: Keys | undefined
  readonly hasDedupe: boolean
  readonly shard: Shard | undefined
  readonly hasMaximum: boolean
  readonly maxItems: number | undefined
  readonly maxPages: number | undefined
  readonly allowShortfall: boolean
}

/** A page that has been read and counted. */
export interface Visit {
  readonly reply: Reply
  /** As they came. */
  readonly items: ReadonlyArray<unknown>
  readonly step: Step
  readonly facts: Facts
  readonly tally: PassTally
}

/** A page to deliver. */
export interface Accepted {
  readonly reply: Reply
  readonly number: number
  readonly items: ReadonlyArray<unknown>
  /** How many at the start only join it to pages of another size. */
  readonly joins?: number | undefined
  /** The places of the items that are no repeats. `undefined` means all. */
  readonly kept: ReadonlyArray<number> | undefined
  /** The repeats that were not of our own making. */
  readonly duplicates: number
  /** What to add to the items seen. */
  readonly prints: Int32Array
  /** Whether it has been read before, and only makes up for missed rows. */
  readonly isRepair: boolean
}

/** What follows from a response. */
export interface Transition {
  /** `undefined` if the job must begin with its first request. */
  readonly walk: Walk | undefined
  readonly page?: Accepted | undefined
  readonly warning?: string | undefined
  /** To raise once the page is delivered. */
  readonly problem?: PagingError | undefined
  /** How long to wait before the next request. */
  readonly waitMs?: number | undefined
}

/** The request that every pass starts with. */
export const FIRST_STEP: Step = { number: 1, change: {}, expect: "open" }

const sizeTrialOf = ({ sizing, next }: Walk): Step | undefined =>
  next && sizing ? sizing.trial : undefined

/** The request that a walk makes now, or `undefined` if it has ended. */
export const stepOf = (walk: Walk | undefined): Step | undefined =>
  walk ? (walk.repair.back?.step ?? sizeTrialOf(walk) ?? walk.next) : FIRST_STEP

/** The walk with each of its requests converted. */
export const mapMoves = (walk: Walk, map: <M extends Move>(move: M) => M): Walk => {
  const { last, next, repair, sizing } = walk
  const { back } = repair
  return {
    ...walk,
    last: map(last),
    next: next && map(next),
    repair: back ? { ...repair, back: { ...back, step: map(back.step) } } : repair,
    sizing: sizing && { ...sizing, trial: sizing.trial && map(sizing.trial) }
  }
}

/** Whether the server has given reason to expect the page. */
export const isExpected = ({ expect }: Step): boolean =>
  expect === "promised" || expect === "pointed"

/** Whether a page belongs to this worker. */
export const isOwn = (shard: Shard | undefined, number: number): boolean =>
  shard === undefined || (number - shard.index) % shard.count === 0
