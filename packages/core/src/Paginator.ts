/**
 * Which request comes next. A strategy is plain data; what it leaves out is detected from the
 * first page.
 */
import * as Layer from "effect/Layer"
import type {
  CursorOptions,
  CustomOptions,
  LinkHeaderOptions,
  NextUrlOptions,
  OffsetOptions,
  PageNumberOptions,
  RangeOptions,
  Strategy
} from "./paging/strategy.js"
import { Paginator } from "./paging/strategy.js"

export type { Path } from "./paging/path.js"
export type {
  CursorOptions,
  CustomOptions,
  CustomPage,
  Field,
  Hints,
  LinkHeaderOptions,
  NextRequest,
  NextUrlOptions,
  OffsetOptions,
  PageNumberOptions,
  RangeOptions,
  Strategy
} from "./paging/strategy.js"

export { Paginator }

/** Works the paging out from the shape of the first response. */
export const auto: Strategy = { kind: "auto" }

/** One request, whatever the response says of further pages. */
export const none: Strategy = { kind: "none" }

/** Counts pages, as in `?page=2`. */
export const pageNumber = (options: PageNumberOptions = {}): Strategy => ({
  ...options,
  kind: "page"
})

/** Counts items, as in `?offset=100`. Steps by what came, not by what was asked for. */
export const offset = (options: OffsetOptions = {}): Strategy => ({ ...options, kind: "offset" })

/** Sends back a value from the body, a header or the last item. */
export const cursor = (options: CursorOptions = {}): Strategy => ({ ...options, kind: "cursor" })

/** Follows the `Link` header's `rel="next"`. */
export const linkHeader = (options: LinkHeaderOptions = {}): Strategy => ({
  ...options,
  kind: "link"
})

/** Follows a URL in the response. */
export const nextUrl = (options: NextUrlOptions = {}): Strategy => ({
  ...options,
  kind: "next-url"
})

/** Counts items in the `Range` header, in the unit that the server's `Content-Range` names. */
export const range = (options: RangeOptions = {}): Strategy => ({ ...options, kind: "range" })

/** Asks a function of yours for each next request. Loops and shortfalls are still caught. */
export const custom = (options: CustomOptions): Strategy => ({ ...options, kind: "custom" })

/** Pages every resource by one strategy. */
export const layer = (strategy: Strategy): Layer.Layer<Paginator> =>
  Layer.succeed(Paginator, strategy)

/** Detects each resource's paging. */
export const layerAuto: Layer.Layer<Paginator> = layer(auto)
