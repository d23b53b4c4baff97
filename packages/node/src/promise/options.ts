import type { StandardSchemaV1 } from "@standard-schema/spec"
import { type ApiClient, ConfigurationError, type Paginator } from "pagepace"

/** How requests are paced and sent. Times are in milliseconds. */
export interface ClientOptions {
  /** Rates such as `"25/min"`. What the server announces is obeyed as well. */
  readonly limits?: string | ReadonlyArray<string> | undefined
  /** Most requests in flight. */
  readonly concurrency?: number | undefined
  /** How much of the announced quota to leave to others. */
  readonly reserve?: number | undefined
  /** The longest wait for quota. Default: as long as it takes. */
  readonly maxWait?: number | undefined
  /** For each request. Default 8. */
  readonly retries?: number | undefined
  /** For each attempt. */
  readonly timeout?: number | undefined
  readonly headers?: Readonly<Record<string, string | undefined>> | undefined
  /** After decompression. Default 64 MiB. */
  readonly maxBodyBytes?: number | undefined
  /** Marks a rate-limit rejection that only the body shows. */
  readonly isThrottled?: ((response: ApiClient.ThrottleCandidate) => boolean) | undefined
  /** Hears of drift, skipped checks and the like. Default: `console.warn`. */
  readonly onWarning?: ((message: string) => void) | undefined
}

/** What to fetch. */
export interface ResourceOptions<Item = unknown> {
  /** Any Standard Schema, such as one from zod or valibot. It checks and types each item. */
  readonly item?: StandardSchemaV1<unknown, Item> | undefined
  /** Where the items are, such as `data.edges[].node`. Default: detected. */
  readonly items?: string | undefined
  /** Such as `{ kind: "cursor", param: "after", from: "meta.next" }`. Default: detected. */
  readonly paginator?: Paginator.Strategy | undefined
  /** Default: POST with a `body`, else GET. */
  readonly method?: "GET" | "POST" | "PUT" | undefined
  /** Sent as JSON. A string is sent as it is, and `URLSearchParams` as a form. */
  readonly body?: unknown
  readonly maxItems?: number | undefined
  readonly maxPages?: number | undefined
  /** Drops items whose key was seen: a path, or a function of the item. */
  readonly dedupe?: string | ((item: Item) => string | number | bigint) | undefined
  /** Other origins that a next link may lead to. They get none of your headers. */
  readonly allowedOrigins?: ReadonlyArray<string> | undefined
  /** Only warns where the server gives fewer items than it announced. */
  readonly allowShortfall?: boolean | undefined
  /** Stops the job, which then throws the signal's reason. */
  readonly signal?: AbortSignal | undefined
}

/** The names of `ClientOptions`. */
export const clientOptionNames: ReadonlyArray<keyof ClientOptions> = [
  "limits",
  "concurrency",
  "reserve",
  "maxWait",
  "retries",
  "timeout",
  "headers",
  "maxBodyBytes",
  "isThrottled",
  "onWarning"
]

/** The names of `ResourceOptions`. */
export const resourceOptionNames: ReadonlyArray<keyof ResourceOptions> = [
  "item",
  "items",
  "paginator",
  "method",
  "body",
  "maxItems",
  "maxPages",
  "dedupe",
  "allowedOrigins",
  "allowShortfall",
  "signal"
]

/** Plain JavaScript has no compiler to catch a misspelt option, and a lost limit can mean a ban. */
export const refuseUnknown = (options: object, known: ReadonlyArray<string>): void => {
  const option = Object.keys(options).find((name) => !known.includes(name))
  if (option === undefined) return
  throw new ConfigurationError({
    option,
    problem: `there is no such option here. Use one of ${known.join(", ")}.`
  })
}
