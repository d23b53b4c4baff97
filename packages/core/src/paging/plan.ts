/** What detection decides. It is plain data, so that a checkpoint can hold it. */
import type { Keys } from "./path.js"
import type { Source } from "./reply.js"
import type { Paging } from "./resource.js"
import type { Parameter } from "./template.js"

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
  readonly kind: Paging["kind"]
  /** Where the server names the next link, cursor or number. Without it, we count. */
  readonly from?: Source | undefined
  /** Whether `from` is read in the last item rather than in the body. */
  readonly fromLastItem?: boolean | undefined
  readonly parameter?: Parameter | undefined
  readonly numbering?: Numbering | undefined
  /** Sets a page and an offset at once, only to learn whether the server heeds either. */
  readonly scout?: boolean | undefined
  /** The evidence, as a phrase. */
  readonly reason: string
}

/** Where each page says how much there is. */
export interface Sources {
  readonly totalItems?: Source | undefined
  readonly totalPages?: Source | undefined
  /** A total that may count either. */
  readonly total?: Source | undefined
  /** The number of the page itself. */
  readonly page?: Source | undefined
  readonly hasMore?: Source | undefined
  readonly isLast?: Source | undefined
  readonly lastUrl?: Source | undefined
}

/** How to read a resource. */
export interface Plan {
  /** Unknown until a page has items, unless the user named it. */
  readonly items: Keys | undefined
  readonly route: Route
  readonly sources: Sources
  /** The page size that the server states or the request asks for. The real one may be less. */
  readonly nominalSize: number | undefined
  /** Whether the server itself states that size. */
  readonly statesSize: boolean
  /** Whether the job starts at a cursor, so that its count cannot be held against a total. */
  readonly startsMidway: boolean
  /** The origin that answered the first request. */
  readonly origin: string
  /** The user's query parameters that look like credentials. A link that lacks them gets them. */
  readonly credentials: ReadonlyArray<string>
}
