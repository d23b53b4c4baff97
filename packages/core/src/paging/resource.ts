import type * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import type { AnySchema } from "../client/response/decoder.js"
import type { Codec } from "../codec/codec.js"
import type { EffectSchema } from "../compat/index.js"
import type { PrivacyOptions } from "../text/privateFields.js"
import type { ItemError } from "./errors.js"
import type { Lessons } from "./lessons.js"
import type { Path } from "./path.js"
import type { Shard } from "./route/plan.js"
import type { SizeOptions, Strategy } from "./strategy.js"
import type { Verdict } from "./verdict.js"

/** The services that a schema needs. */
export type ServicesOf<S> = S extends EffectSchema<infer R> ? R : never

export type { Shard }

/** What to fetch, and how. */
export interface Options<A = unknown> extends SizeOptions, PrivacyOptions {
  /** The first page. A relative URL is resolved by `ApiClient`. */
  readonly request: string | URL | HttpClientRequest.HttpClientRequest
  /** Decodes each item: an `effect/Schema`, an @effect/schema or any Standard Schema. */
  readonly item?: AnySchema | undefined
  /** Where the items are, such as `data.edges[].node`; `.` is the body. Default: detected. */
  readonly items?: Path | undefined
  /** The format of the replies. Default: what their `Content-Type` and their body show. */
  readonly input?: "json" | "ndjson" | "csv" | "xml" | Codec | undefined
  /** What separates the cells of CSV. Default: the comma, semicolon, tab or bar that fits. */
  readonly delimiter?: string | undefined
  /** Default: the `Paginator` service. */
  readonly paginator?: Strategy | undefined
  /** Stops after this many items. */
  readonly maxItems?: number | undefined
  /** Stops after this many pages. */
  readonly maxPages?: number | undefined
  /** Stops after this many requests of any kind. A checkpoint keeps the place, for the next run. */
  readonly maxRequests?: number | undefined
  /** Drops items whose key was seen: a path in the raw item, or a function of the decoded one. */
  readonly dedupe?: Path | ((item: A) => string | number | bigint) | undefined
  /** Most pages requested ahead of the consumer. The limiter caps what is in flight. Default 64. */
  readonly concurrency?: number | undefined
  /** `false` delivers pages as they arrive, unless a checkpoint or a maximum needs the order. */
  readonly ordered?: boolean | undefined
  /** `skip` sets aside an item that does not decode, in `Page.invalid`. Default `fail`. */
  readonly onInvalidItem?: "fail" | "skip" | undefined
  /** Makes an `IncompleteError`, or the refusal of a page beyond a cap, a warning. */
  readonly allowShortfall?: boolean | undefined
  /** Fails a job whose end is unproven. */
  readonly strict?: boolean | undefined
  /** Told once, when the job reaches its verdict. */
  readonly onVerdict?: ((verdict: Verdict) => void) | undefined
  /** Shared by lists of one endpoint, so that what the first show of its paging serves the rest. */
  readonly lessons?: Lessons | undefined
  /** Other origins that a next link may lead to. They get none of your headers or query. */
  readonly allowedOrigins?: ReadonlyArray<string> | undefined
  /** Reads only every `count`th page. For page numbers and offsets. */
  readonly shard?: Shard | undefined
  /** The name under which the `Checkpoint` service keeps this job's place. */
  readonly checkpoint?: string | undefined
}

/** How a resource is being paged, and why. */
export interface Paging {
  readonly kind: Exclude<Strategy["kind"], "auto">
  /** The path of the items; `.` is the body. Unknown while every page has been empty. */
  readonly items: string | undefined
  /** The parameter that selects a page. */
  readonly param: string | undefined
  /** Where the next link or cursor is read. */
  readonly from: string | undefined
  /** Whether the next page has yet to confirm `param`. */
  readonly guessed: boolean
  /** Whether later pages can be requested side by side. */
  readonly parallel: boolean
  /** The evidence, as a phrase. */
  readonly reason: string
  /** What will prove the end, as a phrase. */
  readonly proof?: string | undefined
  /** The path of the field that identifies an item, if one was found. */
  readonly key?: string | undefined
  /** The page size that has been found to work, once it is not the server's default. */
  readonly size?: number | undefined
  /** The parameter that takes it. Unknown where several likely names are sent together. */
  readonly sizeParam?: string | undefined
}

/** One response. */
export interface Page<A> {
  /** Decoded, de-duplicated and cut to `maxItems`. */
  readonly items: ReadonlyArray<A>
  /** Counts from 1 at the job's first request. */
  readonly number: number
  /** With secrets masked. */
  readonly url: string
  /** With lower-case names. */
  readonly headers: Readonly<Record<string, string | undefined>>
  /** As announced. Unknown while a bare `total` could count either items or pages. */
  readonly totalItems: number | undefined
  /** As announced, or worked out from the total of items. */
  readonly totalPages: number | undefined
  /** The most items that a page has held. */
  readonly pageSize: number
  /** Whether another request follows. It may be a trial that finds no further page. */
  readonly hasNext: boolean
  /** The items that `onInvalidItem: "skip"` set aside. */
  readonly invalid: ReadonlyArray<ItemError>
  /** The number of items dropped as repeats, by `dedupe` or by their ids. */
  readonly duplicates: number
  readonly paging: Paging
}
