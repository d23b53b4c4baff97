/** Every flag, in the groups in which the help shows them. */
import type { Flag, Flags, Values } from "./parse.js"
import * as read from "./values.js"

const valued = <A>(value: string, reader: read.Reader<A>, help: string) => ({
  value,
  read: reader,
  help
})

const repeatable = <F extends Flag>(flag: F) => ({ ...flag, repeatable: true as const })

const short = <F extends Flag>(letter: string, flag: F) => ({ ...flag, short: letter })

const count = (least: number, help: string) => valued("N", read.integer(least), help)
const time = (help: string) => valued("TIME", read.duration, help)
const name = (help: string) => valued("NAME", read.text, help)
const path = (help: string) => valued("PATH", read.text, help)
const field = (help: string) => valued("FIELD", read.text, help)
const rate = (help: string) => valued("RATE", read.text, help)

export const requestFlags = {
  header: short("H", repeatable(valued("HEADER", read.text, "'Name: value', or @FILE of them"))),
  request: short("X", valued("METHOD", read.text, "Default: GET, or POST with -d")),
  data: short("d", repeatable(valued("BODY", read.anyText, "A JSON or form body, or @FILE"))),
  timeout: time("For each attempt. Default 2m, and 30s of silence"),
  "connect-timeout": time("Default 10s"),
  retries: count(0, "For each request. Default 8"),
  "max-body": valued("MIB", read.integer(1, 500), "The largest response accepted. Default 64"),
  "max-redirects": count(0, "Default 10"),
  cacert: valued("FILE", read.text, "A private CA's certificate to trust")
} satisfies Flags

export const paceFlags = {
  rate: repeatable(rate("A limit you know: 25/min, 25/2s, 5000/h. Repeatable")),
  concurrency: count(1, "Most requests in flight"),
  reserve: count(0, "Leave N of the announced quota to others"),
  "max-wait": time("Fail rather than wait longer for quota"),
  "throttled-if": valued("TEXT", read.text, "A response holding TEXT is a rate-limit rejection"),
  "no-learn": { help: "Do not measure hidden limits" },
  redis: valued("URL", read.text, "Share one quota among processes")
} satisfies Flags

export const pagingFlags = {
  items: path("Where the items are, such as data.edges[].node"),
  paginate: valued(
    "KIND",
    read.oneOf("page", "offset", "cursor", "link", "next-url", "none", "auto"),
    "page, offset, cursor, link, next-url or none"
  ),
  "page-param": name("The parameter that takes the page number"),
  "offset-param": name("The parameter that takes the offset"),
  "cursor-param": name("The parameter that takes the cursor"),
  "cursor-path": field("Where the next cursor is; last:PATH for the last item"),
  "next-path": field("Where the next URL is"),
  "link-rel": name("The Link relation to follow. Default next"),
  "param-in": valued("PLACE", read.oneOf("query", "body"), "Where parameters go: query or body"),
  "page-size": count(1, "The page size to ask for"),
  "size-param": name("The parameter that takes it"),
  first: valued("0|1", read.integer(0, 1), "The API's first page number or offset"),
  start: valued("VALUE", read.anyText, "The page, offset or cursor to begin at"),
  "total-items": field("Where the count of items is; none to ignore it"),
  "total-pages": field("Where the count of pages is; none to ignore it"),
  "has-more": field("Where the flag for more pages is; none to ignore it"),
  "allow-origin": repeatable(valued("ORIGIN", read.text, "Let next links lead there. Repeatable"))
} satisfies Flags

export const selectionFlags = {
  "max-items": count(0, "Stop after N items"),
  "max-pages": count(1, "Stop after N pages"),
  dedupe: path("Drop items whose key, at PATH, was seen"),
  shard: valued("I/N", read.shard, "Read worker I's share of the pages"),
  "allow-shortfall": { help: "Only warn if fewer items come than were announced" }
} satisfies Flags

export const outputFlags = {
  output: short("o", valued("FILE", read.text, "Write to FILE, which changes only on success")),
  format: valued(
    "NAME",
    read.oneOf("ndjson", "json", "csv"),
    "ndjson, json or csv. Default: FILE's ending, or ndjson"
  ),
  columns: valued("A,B.C", read.list, "The columns of a CSV. Default: every field"),
  resume: { help: "Go on where the last run to FILE stopped" }
} satisfies Flags

export const commonFlags = {
  quiet: short("q", { help: "Only warnings and errors" }),
  verbose: short("v", { help: "A line for each request" }),
  help: short("h", { help: "Show this help" }),
  version: short("V", { help: "Show the version" })
} satisfies Flags

export const fakeApiFlags = {
  items: count(0, "How many listings it has. Default 3000"),
  "page-size": count(1, "Default 25"),
  paging: valued(
    "STYLE",
    read.oneOf("discogs", "meta", "link", "next-url", "offset", "cursor"),
    "discogs (default), meta, link, next-url, offset, cursor"
  ),
  rate: rate("The limit it enforces, or none. Default 20/2s"),
  window: valued(
    "KIND",
    read.oneOf("fixed", "moving", "leaky"),
    "fixed (default), moving or leaky"
  ),
  burst: count(0, "For leaky: requests let in ahead of their turn"),
  dialect: valued(
    "NAME",
    read.oneOf("ietf", "x-ratelimit", "discogs", "x-window", "none"),
    "ietf (default), x-ratelimit, discogs, x-window or none"
  ),
  status: valued("N", read.integer(400, 599), "The status of a rejection. Default 429"),
  "no-retry-after": { help: "Reject without Retry-After" },
  concurrency: count(1, "Answer 500 beyond N requests at once"),
  latency: time("Default 10ms"),
  jitter: time("The most that chance adds to it. Default 20ms"),
  neighbour: valued("SHARE", read.share, "Another client spends this share, such as 30%")
} satisfies Flags

export const portFlags = {
  port: valued("N", read.integer(0, 65_535), "Default: any free port")
} satisfies Flags

/** What was given for the flags that describe a job. */
export type JobValues = Values<
  typeof requestFlags &
    typeof paceFlags &
    typeof pagingFlags &
    typeof selectionFlags &
    typeof commonFlags
>
