/** How a list is read. It is plain data, so that a checkpoint can hold it. */
import type { Keys } from "../path.js"
import type { Locators } from "../read/facts.js"
import type { ItemKey } from "../read/itemKey.js"
import type { Locator } from "../read/reply.js"
import type { Parameter, Size, Template } from "../request/template.js"
import type { NextRequest, Strategy } from "../strategy.js"

/** Pages that can be addressed by a number, and so fetched side by side. */
export interface Numbering {
  readonly unit: "page" | "offset"
  /** The number of the API's first page or item. */
  readonly first: number
  /** The number of the job's first page or item. */
  readonly start: number
}

/** One way to get from a page to the next. */
export interface Route {
  readonly kind: Exclude<Strategy["kind"], "auto">
  /** Where the server names the next link, cursor or number. Without it, we count. */
  readonly from?: Locator | undefined
  /** Whether `from` is read in the last item rather than in the body. */
  readonly fromLastItem?: boolean | undefined
  /** Where the value goes. A cursor without one is an object, whose fields are the parameters. */
  readonly parameter?: Parameter | undefined
  /** The further parts of a cursor that has several. */
  readonly parts?:
    | ReadonlyArray<{ readonly from: Locator; readonly parameter: Parameter }>
    | undefined
  readonly numbering?: Numbering | undefined
  /** The user's query parameters that a link lacks, and gets back. */
  readonly restores?: ReadonlyArray<string> | undefined
  /** Whether a link gives only its query, as its path lacks the prefix of a gateway. */
  readonly keepsPath?: boolean | undefined
  /** The evidence, as a phrase. */
  readonly reason: string
}

/**
 * What speaks for a route before it is tried. The server or the user `named` it in full, something
 * `hinted` at its parameter, or that is just a `common` name.
 */
export type Basis = "named" | "hinted" | "common"

/** A route to try. */
export interface Candidate {
  readonly route: Route
  readonly basis: Basis
  /** The first of the bundled trials that it may join, from 0. Kinds that would clash stay apart. */
  readonly round?: number | undefined
}

/** What the first page has settled. */
export interface Plan {
  /** Unknown until a page has items, unless the user named it. */
  readonly items: Keys | undefined
  readonly key: ItemKey | undefined
  readonly route: Route
  readonly sources: Locators
  /** The page size that the server states or the request asks for. The real one may be less. */
  readonly nominalSize: number | undefined
  /** The size that was served, where it is less than the user asked and later pages ask for it. */
  readonly cutSize?: Size | undefined
  /** Whether the server itself states that size. */
  readonly statesSize: boolean
  /** Whether the server gives an estimate in place of a total. */
  readonly hasEstimate?: boolean | undefined
  /** Whether the request names a place in the list other than its start. */
  readonly startsMidway: boolean
  /** The origin that answered the first request. */
  readonly origin: string
  /** The user's query parameters that look like credentials. A link that lacks them gets them. */
  readonly credentials: ReadonlyArray<string>
}

/** What the user has said of the requests to make. */
export interface Course {
  readonly template: Template
  readonly strategy: Strategy
  readonly allowedOrigins: ReadonlyArray<string>
  /** The parameters that hold `{{since}}` or `{{until}}`, and so are none to page by. */
  readonly bounds: ReadonlyArray<Parameter>
}

/** One worker's share of the pages. */
export interface Shard {
  /** From 1 to `count`. */
  readonly index: number
  readonly count: number
}

/** A request for a page. */
export interface Move {
  /** Counts from 1 at the job's first request. */
  readonly number: number
  /** Its page number or offset, if it has one. */
  readonly at?: number | undefined
  readonly change: NextRequest
  /** The page size that we have chosen, which is sent beside `change`. */
  readonly size?: Size | undefined
  /** The user's query parameters that its link lacked, and has been given back. */
  readonly added?: ReadonlyArray<string> | undefined
}

/** The route of a list that has one page, or whose way on is not known. */
export const NO_ROUTE: Route = {
  kind: "none",
  reason: "nothing in the response speaks of more pages"
}

/** The plan before any page. */
export const blankPlan = (items: Keys | undefined): Plan => ({
  items,
  key: undefined,
  route: NO_ROUTE,
  sources: {},
  nominalSize: undefined,
  statesSize: false,
  startsMidway: false,
  origin: "",
  credentials: []
})
