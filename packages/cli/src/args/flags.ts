/** The flags that only the command has. Those of a connection or a list are in the library. */
import { type Flag, type Value, values } from "pagepace/internal"

const { count, time, on, oneOf, repeatable, text } = values

/** Flags by long name. */
export type Flags = Readonly<Record<string, Flag>>

/** What was given for each flag, once read. */
export type Values<F extends Flags> = {
  readonly [Name in keyof F]?: F[Name] extends Flag<infer A> ? A : never
}

const flag = <A>(takes: Value<A>, help: string, short?: string): Flag<A> => ({
  takes,
  help,
  ...(short && { short })
})

export const commonFlags = {
  quiet: flag(on, "Only warnings and errors", "q"),
  verbose: flag(on, "A line for each request", "v"),
  help: flag(on, "Show this help", "h"),
  version: flag(on, "Show the version", "V")
}

/** How much the command says. */
export type CommonValues = Values<typeof commonFlags>

export const summaryFlags = {
  summary: flag(text("FILE"), "Write what happened to FILE as JSON, on failure too")
}

export const projectFlags = {
  only: flag(repeatable(text("SOURCE[.LIST]")), "Only these lists. Repeatable")
}

export const runFlags = {
  ...projectFlags,
  full: flag(on, "Read from the beginning, and prune now where prune is set"),
  ...summaryFlags
}

export const statusFlags = {
  ...projectFlags,
  "max-age": flag(time, "Exit 1 if a list's last success is older"),
  json: flag(on, "Print JSON")
}

// biome-ignore format: one flag to a line
export const outputFlags = {
  output: flag(text("FILE"), "Write to FILE, which changes only on success", "o"),
  format: flag(oneOf("NAME", ["ndjson", "json", "csv"]), "ndjson, json or csv. Default: FILE's ending, or ndjson"),
  columns: flag(values.names("A,B.C"), "The columns of a CSV. Default: every field"),
  resume: flag(on, "Go on where the last run to FILE stopped")
}

// biome-ignore format: one flag to a line
export const fakeApiFlags = {
  items: flag(count(0), "How many listings it has. Default 3000"),
  "page-size": flag(count(1), "Default 25"),
  "max-page-size": flag(count(1), "The most that a client can ask for. Default: the page size"),
  paging: flag(oneOf("STYLE", ["discogs", "meta", "link", "next-url", "offset", "cursor"]), "discogs (default), meta, link, next-url, offset, cursor"),
  rate: flag(text("RATE"), "The limit it enforces, or none. Default 20/2s"),
  window: flag(oneOf("KIND", ["fixed", "aligned", "moving", "weighted", "leaky", "bucket"]), "fixed (default), aligned, moving, weighted, leaky, bucket"),
  burst: flag(count(0), "A bucket's size; for leaky, requests ahead of their turn"),
  "second-rate": flag(text("RATE"), "A second limit, of which no header tells"),
  dialect: flag(oneOf("NAME", ["ietf", "x-ratelimit", "x-ratelimit-seconds", "discogs", "x-window", "x-window-ms", "none"]), "ietf (default), x-ratelimit[-seconds], discogs, x-window[-ms], none"),
  status: flag(count(400, 599), "The status of a rejection. Default 429"),
  "no-retry-after": flag(on, "Reject without Retry-After"),
  "retry-after": flag(time, "Ask for this wait, however soon there is room"),
  "count-rejections": flag(on, "Rejected requests count against the limit"),
  ban: flag(time, "After a rejection, reject all for so long"),
  concurrency: flag(count(1), "Answer 500 beyond N requests at once"),
  latency: flag(time, "Default 10ms"),
  jitter: flag(time, "The most that chance adds to it. Default 20ms"),
  neighbour: flag(values.share, "Another client spends this share, such as 30%")
}

export const serveFlags = {
  port: flag(count(0, 65_535), "Default: any free port"),
  edits: flag(text("RATE"), "Add, edit and delete so often; adds updated_at, ?since, ?until"),
  cap: flag(count(1), "Give only the first N listings of a query"),
  offers: flag(count(0), "Serve N offers at /listings/ID/offers")
}
