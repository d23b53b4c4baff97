import type { StandardSchemaV1 } from "@standard-schema/spec"
import type { Redacted } from "effect/Redacted"
import type { ApiClient, PagedResource, Times } from "pagepace"
import type { Sync } from "pagepace/sync"

/** Text, or a `Redacted` of either Effect. */
type Secret = string | Redacted<string>

/** Any Standard Schema, such as one from zod or valibot, or a `Schema` of either Effect. */
export type ItemSchema<Item> =
  | StandardSchemaV1<unknown, Item>
  | ({ readonly Type: Item; readonly ast: unknown } & (
      | { readonly Context: never }
      | { readonly DecodingServices: never }
    ))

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
  /** How many rate-limit rejections a request is repeated after. With 0, `fetch` hands back a 429. Default 15. */
  readonly rejections?: number | undefined
  /** Whether a request is safe to repeat after a failure. Default: all but POST and PATCH. */
  readonly idempotent?: boolean | undefined
  /** For each attempt. */
  readonly timeout?: number | undefined
  readonly connectTimeout?: number | undefined
  /** The longest silence. */
  readonly readTimeout?: number | undefined
  /** The longest that an upload may stall. */
  readonly writeTimeout?: number | undefined
  /** Goes before each relative URL, with its path and query kept. */
  readonly baseUrl?: string | URL | undefined
  /** The only origin that gets your headers and token. Default: the base URL's, else the request's. */
  readonly homeOrigin?: string | undefined
  /** Values for each `{name}` in a URL. */
  readonly variables?: Readonly<Record<string, Secret | number | bigint | boolean>> | undefined
  /** Signs in by OAuth 2. */
  readonly oauth?: OAuthOptions | undefined
  /** Default 10. */
  readonly maxRedirects?: number | undefined
  /** PEM certificates to trust besides Node's own. Only in Node. */
  readonly ca?: string | ReadonlyArray<string> | undefined
  /** A proxy's URL, or `false` for none. Default: `HTTPS_PROXY` and `HTTP_PROXY`. Only in Node. */
  readonly proxy?: Secret | false | undefined
  readonly headers?:
    | Readonly<Record<string, Secret | undefined>>
    | Iterable<readonly [string, Secret]>
    | undefined
  /** After decompression. Default 64 MiB. */
  readonly maxBodyBytes?: number | undefined
  /** Marks a rate-limit rejection that only the body shows. */
  readonly isThrottled?: ((response: ApiClient.ThrottleCandidate) => boolean) | undefined
  /** Hears of long waits, drift, skipped checks and the like. Default: `console.warn`. */
  readonly onWarning?: ((message: string) => void) | undefined
}

/** With neither `file` nor `refreshToken`, the grant is client credentials. */
export interface OAuthOptions {
  readonly tokenUrl: string | URL
  readonly clientId?: string | undefined
  readonly clientSecret?: Secret | undefined
  /** Scopes, with spaces between them. */
  readonly scope?: string | undefined
  /** More fields for the token request, such as `audience`. A list repeats its field. */
  readonly params?: Readonly<Record<string, string | ReadonlyArray<string>>> | undefined
  /** Sends the token request as JSON, and not as a form. */
  readonly json?: boolean | undefined
  /** Another header to carry the token, without `Bearer`. Default: `Authorization`. */
  readonly header?: string | undefined
  /** A JSON file with a `refresh_token`, to which a new one is written back. Only in Node. */
  readonly file?: string | undefined
  /** In place of `file`. */
  readonly refreshToken?: Secret | undefined
  /** Saves the token that has replaced `refreshToken`. Requests wait for its promise. */
  readonly onRefreshToken?: ((refreshToken: string) => unknown) | undefined
}

/** The options of `PagedResource` that a list of the promise API lacks, or has in another form. */
type NotAsInEffect =
  | "hashKey"
  | "request"
  | "item"
  | "concurrency"
  | "ordered"
  | "onWarning"
  | "lessons"
  | "shard"
  | "checkpoint"

/** The options of `PagedResource` that a child lacks. */
type ForWholeJob = "maxRequests" | "exclude" | "hash" | "dedupe" | "strict" | "onVerdict"

/** How to read one list. */
interface ListOptions<Item, Each, With>
  extends Omit<PagedResource.Options, NotAsInEffect | ForWholeJob> {
  /** Checks and types each item. */
  readonly item?: ItemSchema<Item> | undefined
  /** Default: POST with a `body`, else GET. */
  readonly method?: "GET" | "POST" | "PUT" | undefined
  /** Sent as JSON. A string is sent as it is, and `URLSearchParams` as a form. */
  readonly body?: unknown
  /** A paged list for each item, by name, such as `{ lines: "/orders/{{item:id}}/lines" }`. */
  readonly each?: Each | undefined
  /** One object for each item, by name. */
  readonly with?: With | undefined
}

/** A paged list to fetch for each item. */
export interface EachOptions extends ListOptions<unknown, Lists, Objects> {
  readonly url: string
}

/** An object to fetch for each item. */
export interface WithOptions
  extends Pick<EachOptions, "url" | "item" | "input" | "delimiter" | "method" | "body"> {}

/** The `each` option. */
export type Lists = { readonly [name: string]: string | EachOptions }

/** The `with` option. */
export type Objects = { readonly [name: string]: string | WithOptions }

/** What to fetch. */
export interface ResourceOptions<Item = unknown, Each = Lists, With = Objects>
  extends ListOptions<Item, Each, With>,
    Pick<PagedResource.Options<Item>, ForWholeJob> {
  /** The secret key of the hashes that `hash` makes. */
  readonly hashKey?: string | undefined
  /** The value of `{{since}}`, such as `"2026-03-01"` or `"7d"`. */
  readonly from?: Times.When | undefined
  /** The value of `{{until}}`. */
  readonly to?: Times.When | undefined
  /** Stops the job, which then throws the signal's reason. */
  readonly signal?: AbortSignal | undefined
}

/** The options of a job that has a quota to itself. */
export interface Options<Item = unknown, Each = Lists, With = Objects>
  extends ClientOptions,
    ResourceOptions<Item, Each, With> {}

/** What to fetch, and where to keep it. */
export interface SyncOptions<Item = unknown>
  extends ResourceOptions<Item>,
    Omit<Sync.Options, "onPage"> {
  /** An SQLite file, or a `postgres://` URL. */
  readonly into: Secret
}
