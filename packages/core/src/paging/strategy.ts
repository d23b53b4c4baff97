import * as Context from "effect/Context"
import type { Path } from "./path.js"

/** A place in a response: a path in its body, or a header. */
export type Field = Path | { readonly header: string }

/** Where a response says how much there is. Each is detected unless given. */
export interface Hints {
  /** The number of items in all. `false` ignores a total that cannot be trusted. */
  readonly totalItems?: Field | false | undefined
  /** The number of pages in all. `false` ignores it. */
  readonly totalPages?: Field | false | undefined
  /** A flag that is false on the last page. `false` ignores it. */
  readonly hasMore?: Field | false | undefined
}

/** How large the pages are. */
export interface SizeOptions {
  /**
   * `"max"` finds the largest page that the server gives, `"default"` keeps the server's own, and a
   * number asks for that many. Default: `"max"` where the paging is detected, else `"default"`.
   */
  readonly size?: "max" | "default" | number | undefined
  /**
   * The parameter that takes `size`. Default: found by trial. For a number under a named strategy, it
   * is `per_page` with page numbers, and `limit` with offsets and cursors.
   */
  readonly sizeParam?: string | undefined
}

interface ParameterOptions extends Hints, SizeOptions {
  /** The parameter that selects a page. In a JSON body it is a path, such as `variables.after`. */
  readonly param?: string | undefined
  /** Where the parameters go. Default: the body, if there is one and the URL lacks `param`. */
  readonly in?: "query" | "body" | "header" | undefined
}

/** The options of `Paginator.pageNumber`. */
export interface PageNumberOptions extends ParameterOptions {
  /** The number of the API's first page. */
  readonly first?: 0 | 1 | undefined
  /** The page to begin at. */
  readonly start?: number | undefined
}

/** The options of `Paginator.offset`. */
export interface OffsetOptions extends ParameterOptions {
  /** The offset of the API's first item. Default 0. */
  readonly first?: 0 | 1 | undefined
  /** The offset to begin at. */
  readonly start?: number | undefined
}

/** The options of `Paginator.cursor`. */
export interface CursorOptions extends ParameterOptions {
  /** Where the next cursor is. Null, absent, `""` and 0 mean the end. */
  readonly from?: Field | { readonly lastItem: Path } | undefined
  /** The cursor of the first request. It is sent even if it is `""` or 0. */
  readonly start?: unknown
  /** Where the later requests go, if not to the first URL. Their body holds the cursor alone. */
  readonly url?: string | undefined
}

/** The options of `Paginator.range`. */
export interface RangeOptions extends Hints, SizeOptions {}

/** The options of `Paginator.linkHeader`. */
export interface LinkHeaderOptions extends Hints, SizeOptions {
  /** The relation to follow. Default `next`. */
  readonly rel?: string | undefined
}

/** The options of `Paginator.nextUrl`. */
export interface NextUrlOptions extends Hints, SizeOptions {
  /** Where the URL is. A relative one is resolved against the page's own. */
  readonly from?: Field | undefined
}

/** What a custom strategy sees of a page. */
export interface CustomPage {
  /** Counts from 1. */
  readonly number: number
  readonly url: string
  /** With lower-case names. */
  readonly headers: Readonly<Record<string, string | undefined>>
  readonly body: unknown
  /** Not yet decoded. */
  readonly items: ReadonlyArray<unknown>
}

/** A request, as its difference from the first. */
export interface NextRequest {
  /** Replaces the URL. */
  readonly url?: string | undefined
  /** Parameters to set in the query. */
  readonly query?: Readonly<Record<string, string | number | bigint>> | undefined
  /** Values to set in the body, by path. */
  readonly body?: Readonly<Record<string, unknown>> | undefined
  /** Headers to set. */
  readonly headers?: Readonly<Record<string, string>> | undefined
}

/** The options of `Paginator.custom`. */
export interface CustomOptions extends Hints {
  /** The request after this page, or `undefined` at the end. Must be pure. */
  readonly next: (page: CustomPage) => NextRequest | undefined
}

/** A way to page. */
export type Strategy =
  | ({ readonly kind: "auto" } & Hints & SizeOptions)
  | ({ readonly kind: "none" } & Hints)
  | ({ readonly kind: "page" } & PageNumberOptions)
  | ({ readonly kind: "offset" } & OffsetOptions)
  | ({ readonly kind: "cursor" } & CursorOptions)
  | ({ readonly kind: "link" } & LinkHeaderOptions)
  | ({ readonly kind: "next-url" } & NextUrlOptions)
  | ({ readonly kind: "range" } & RangeOptions)
  | ({ readonly kind: "custom" } & CustomOptions)

/** The strategy of every resource that names none of its own. */
export class Paginator extends Context.Tag("pagepace/Paginator")<Paginator, Strategy>() {}

/** The strategies that set a parameter. */
export type ParameterStrategy = Extract<Strategy, { kind: "page" | "offset" | "cursor" }>

/** What a strategy says of the size. One that makes no request of its own says nothing. */
export const sizeOptionsOf = (strategy: Strategy): SizeOptions =>
  strategy.kind === "none" || strategy.kind === "custom" ? {} : strategy

/** Whether the strategy pages by setting a parameter. */
export const setsParameter = (strategy: Strategy): strategy is ParameterStrategy =>
  strategy.kind === "page" || strategy.kind === "offset" || strategy.kind === "cursor"
