/**
 * Every option of a connection or a list, once. A row is a flag, a key of a project file, a line of
 * the help and of the JSON Schema, and the promise API's option that is named like its field.
 */
import { FORMATS } from "../codec/codec.js"
import type { Strategy } from "../paging/strategy.js"
import type { Connection } from "./connection.js"
import { childUrls, ownItems } from "./flags/children.js"
import { quotaHeaders } from "./flags/quotaHeaders.js"
import { bodyParts, headers, method } from "./flags/request.js"
import { columns, paths } from "./flags/table.js"
import * as value from "./flags/values.js"
import type { List } from "./list.js"

type FieldsOf<Union> = {
  readonly [Field in Union extends unknown ? keyof Union : never]: Union extends unknown
    ? Union[Field & keyof Union]
    : never
}

/** The parts of a connection and of a list, as options fill them. */
export type Parts = {
  readonly [Name in keyof Connection]: NonNullable<Connection[Name]>
} & Pick<List, "request" | "resource" | "table"> & {
    readonly bounds: NonNullable<List["bounds"]>
    readonly paginator: FieldsOf<Strategy>
  }

/** A field of a part, such as `limiter.maxWait`. */
type Destination = { [Part in keyof Parts]: `${Part}.${keyof Parts[Part] & string}` }[keyof Parts]

type TypeAt<To> = To extends `${infer Part extends keyof Parts}.${infer Field}`
  ? Parts[Part][Field & keyof Parts[Part]]
  : never

/** A flag that fills a connection or a list. */
export interface Definition extends value.Flag {
  /** Absent where `flags/read.ts` has to combine it with others first. */
  readonly to?: Destination
  /** The promise API lacks it. */
  readonly isFlagOnly?: true
  /** A child cannot have it. */
  readonly isForWholeJob?: true
  /** The kinds of paging that it belongs to. One alone implies `--paginate`. */
  readonly kinds?: ReadonlyArray<Strategy["kind"]>
  /** What the library's errors call it, if not by its field. */
  readonly calledInErrors?: string
}

/** Definitions by long flag. */
export type Definitions = Readonly<Record<string, Definition>>

/** The compiler checks that the field exists, and takes what the flag gives. */
const row = <To extends Destination>(
  to: To,
  takes: value.Value<TypeAt<To>>,
  help: string,
  more?: Partial<Definition>
): Definition => ({ to, takes, help, ...more })

const { count, time, name, path, text, secret, on, repeatable, oneOf } = value
const isFlagOnly = true
const isForWholeJob = true
const WITH_PARAMETER = { kinds: ["page", "offset", "cursor"] } as const

// biome-ignore format: one option to a line
const request: Definitions = {
  header: row("request.headers", headers, "'Name: value', or @FILE of them", { short: "H", isFlagOnly }),
  request: row("request.method", method, "Default: GET, or POST with -d", { short: "X" }),
  data: { takes: bodyParts, help: "A JSON or form body, or @FILE", short: "d" },
  timeout: row("client.timeout", time, "For each attempt. Default 2m, and 30s of silence"),
  "connect-timeout": row("client.connectTimeout", time, "Default 10s"),
  retries: row("retry.retries", count(0), "For each request. Default 8"),
  "max-body": row("client.maxBodyBytes", value.mebibytes, "The largest response accepted. Default 64"),
  "max-redirects": row("client.maxRedirects", count(0), "Default 10"),
  cacert: row("transport.ca", value.certificate, "A private CA's certificate to trust")
}

// biome-ignore format: one option to a line
const oauth: Definitions = {
  "oauth-url": row("oauth.tokenUrl", value.url, "The token endpoint"),
  "oauth-id": row("oauth.clientId", secret("ID"), "The client's id"),
  "oauth-secret": row("oauth.clientSecret", secret("SECRET"), "The client's secret, best as {{env:NAME}}"),
  "oauth-scope": row("oauth.scope", value.scopes, "What to ask for"),
  "oauth-param": row("oauth.params", value.parameters, "Another field, such as audience"),
  "oauth-json": row("oauth.json", value.on, "Send the token request as JSON"),
  "oauth-header": row("oauth.header", value.name, "Another header for the token than Authorization"),
  "oauth-file": row("oauth.file", value.file, "JSON with a refresh_token, which is kept up to date", { calledInErrors: "refreshToken" })
}

// biome-ignore format: one option to a line
const pace: Definitions = {
  rate: row("limiter.limits", repeatable(value.rate), "A limit you know: 25/min, 25/2s, 5000/h. Repeatable", { calledInErrors: "rate" }),
  concurrency: row("limiter.concurrency", count(1), "Most requests in flight"),
  reserve: row("limiter.reserve", count(0), "Leave N of the announced quota to others"),
  "max-wait": row("limiter.maxWait", time, "Fail rather than wait longer for quota"),
  "throttled-if": row("client.isThrottled", value.textInBody, "A response holding TEXT is a rate-limit rejection"),
  "quota-headers": row("limiter.dialects", repeatable(quotaHeaders), "Unknown ones: remaining=X-Left,limit=X-Max,reset=X-Wait", { isFlagOnly }),
  "no-learn": row("limiter.learn", value.off, "Do not measure hidden limits", { isFlagOnly }),
  redis: row("limiter.redis", secret("URL"), "Share one quota among processes", { isFlagOnly, calledInErrors: "Redis url" })
}

// A job's stored identity covers the paginator's fields in this order.
// biome-ignore format: one option to a line
const paging: Definitions = {
  items: row("resource.items", ownItems, "Where the items are, such as data.edges[].node; NAME=PATH for a child"),
  input: row("resource.input", oneOf("FORMAT", FORMATS), "json, ndjson, csv or xml. Default: detected"),
  delimiter: row("resource.delimiter", value.delimiter, "What separates the cells of CSV, such as ';' or tab"),
  paginate: row("paginator.kind", oneOf("KIND", ["page", "offset", "cursor", "link", "next-url", "range", "none", "auto"]), "page, offset, cursor, link, next-url, range or none", { calledInErrors: "paginator" }),
  "page-param": row("paginator.param", name, "The parameter that takes the page number", { kinds: ["page"] }),
  "offset-param": row("paginator.param", name, "The parameter that takes the offset", { kinds: ["offset"] }),
  "cursor-param": row("paginator.param", name, "The parameter that takes the cursor", { kinds: ["cursor"] }),
  "cursor-path": row("paginator.from", value.cursorField, "Where the next cursor is; last:PATH for the last item", { kinds: ["cursor"] }),
  "cursor-url": row("paginator.url", text("URL"), "Where later requests go, with the cursor alone", { kinds: ["cursor"] }),
  "next-path": row("paginator.from", value.field, "Where the next URL is", { kinds: ["next-url"] }),
  "link-rel": row("paginator.rel", name, "The Link relation to follow. Default next", { kinds: ["link"] }),
  "param-in": row("paginator.in", oneOf("PLACE", ["query", "body", "header"]), "Where parameters go: query, body or header", WITH_PARAMETER),
  "page-size": row("resource.size", value.pageSize, "The page size to ask for. Default max, the largest"),
  "size-param": row("resource.sizeParam", name, "The parameter that takes it"),
  first: row("paginator.first", value.zeroOrOne, "The API's first page number or offset", { kinds: ["page", "offset"] }),
  start: row("paginator.start", value.anyText("VALUE"), "The page, offset or cursor to begin at", WITH_PARAMETER),
  "total-items": row("paginator.totalItems", value.fieldOrNone, "Where the count of items is; none to ignore it"),
  "total-pages": row("paginator.totalPages", value.fieldOrNone, "Where the count of pages is; none to ignore it"),
  "has-more": row("paginator.hasMore", value.fieldOrNone, "Where the flag for more pages is; none to ignore it"),
  "allow-origin": row("resource.allowedOrigins", repeatable(text("ORIGIN")), "Let next links lead there. Repeatable")
}

// biome-ignore format: one option to a line
const selection: Definitions = {
  "max-items": row("resource.maxItems", count(0), "Stop after N items"),
  "max-pages": row("resource.maxPages", count(1), "Stop after N pages"),
  "max-requests": row("resource.maxRequests", count(1), "Stop after N requests; --resume and sync go on from there", { isForWholeJob }),
  dedupe: row("resource.dedupe", path, "Drop items whose key, at PATH, was seen", { isForWholeJob }),
  exclude: row("resource.exclude", paths, "Never write this field. Repeatable", { isForWholeJob }),
  hash: row("resource.hash", paths, "Write this field's HMAC-SHA-256 in its place. Repeatable", { isForWholeJob }),
  "hash-key": row("resource.hashKey", secret("SECRET"), "The key of those hashes, best as {{env:NAME}}", { isForWholeJob }),
  shard: row("resource.shard", value.shard, "Read worker I's share of the pages", { isFlagOnly, isForWholeJob }),
  strict: row("resource.strict", on, "Fail unless the end of the list is proven", { isForWholeJob }),
  "allow-shortfall": row("resource.allowShortfall", on, "Only warn if fewer items come than were announced")
}

// biome-ignore format: one option to a line
const rangesAndChildren: Definitions = {
  from: row("bounds.from", value.when("from"), "{{since}}: 2026-03-01, '2026-03-01 14:00' or 7d. Default 1970"),
  to: row("bounds.to", value.when("to"), "{{until}}. Default now"),
  each: { takes: childUrls, help: "A list for each item; {{item:PATH}} is its field", calledInErrors: "Children.each" },
  with: { takes: childUrls, help: "One object for each item", calledInErrors: "Children.one" }
}

// biome-ignore format: one option to a line
const table: Definitions = {
  into: row("table.into", value.database, "An SQLite file, or a postgres:// URL"),
  table: row("table.table", name, "Default: the last segment of the URL's path"),
  schema: row("table.schema", name, "The Postgres schema. Default: the first on the search path"),
  key: row("table.key", value.names("PATH,PATH"), "What tells items apart. Default id"),
  changed: row("table.changed", path, "An item's time of change. Later runs start there"),
  overlap: row("table.overlap", time, "How much earlier they start. Default 1m"),
  "newest-first": row("table.newestFirst", on, "With no {{since}}: stop at the first old item"),
  check: row("table.check", value.url, "Must answer 2xx first, as /me does while a key is good"),
  prune: row("table.prune", on, "Read everything, and delete rows that are gone"),
  "max-delete": row("table.maxDelete", text("N|N%"), "Fail rather than prune more rows than this"),
  "soft-delete": row("table.softDelete", on, "Prune by setting _deleted_at"),
  column: row("table.column", columns, "Add a column for a path, with :TYPE if wanted. Repeatable"),
  "changed-parents-only": row("table.changedParentsOnly", on, "Fetch children only for new and changed rows")
}

/** The flags, in the groups in which the help shows them. */
export const GROUPS = { request, oauth, pace, paging, selection, rangesAndChildren, table }

/** Every flag of `sync` that says what to do, which is every key of a project's list. */
export const FLAGS: Definitions = Object.assign({}, ...Object.values(GROUPS))

/** The options that only a program can give. */
const WITHOUT_FLAG: ReadonlyArray<Pick<Definition, "to" | "isFlagOnly" | "isForWholeJob">> = [
  { to: "client.baseUrl" },
  { to: "client.homeOrigin" },
  { to: "client.variables" },
  { to: "client.headers" },
  { to: "client.idempotent" },
  { to: "client.readTimeout" },
  { to: "client.writeTimeout" },
  { to: "retry.rejections" },
  { to: "transport.proxy" },
  { to: "oauth.refreshToken" },
  { to: "request.body" },
  { to: "resource.item" },
  { to: "resource.paginator" },
  { to: "resource.onInvalidItem" },
  { to: "resource.onVerdict", isForWholeJob },
  { to: "table.account" },
  { to: "table.full" },
  { to: "table.onEnd" },
  { to: "table.onChildren" }
]

/** `limiter.maxWait` as its part and its field. */
export const split = (to: Destination): [part: keyof Parts, field: string] =>
  to.split(".") as [keyof Parts, string]

/** The promise API's names for the options that fill these parts. */
export const optionNames = (
  parts: ReadonlyArray<keyof Parts>,
  { ofChild = false } = {}
): Array<string> =>
  [...Object.values(FLAGS), ...WITHOUT_FLAG].flatMap(({ to, isFlagOnly, isForWholeJob }) => {
    if (to === undefined || isFlagOnly || (ofChild && isForWholeJob)) return []
    const [part, field] = split(to)
    return parts.includes(part) ? [field] : []
  })

/** The long flag behind the `option` of a `ConfigurationError` or a `SyncError`, if it has one. */
export const flagBehind = (option: string): string | undefined =>
  Object.entries(FLAGS).find(
    ([, { to, calledInErrors }]) =>
      option === calledInErrors ||
      option === to ||
      (to !== undefined && !to.startsWith("paginator.") && option === split(to)[1])
  )?.[0]
