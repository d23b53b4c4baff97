/** From the promise API's options to a connection and a list. Most are taken as they are. */
import * as Predicate from "effect/Predicate"
import * as Struct from "effect/Struct"
import { stringify } from "lossless-json"
import { ConfigurationError } from "pagepace"
import {
  type ChildList,
  type Connection,
  type List,
  mentions,
  optionNames,
  type Parts
} from "pagepace/internal"
import { toOAuth } from "./oauth.js"
import type { ClientOptions, EachOptions, ResourceOptions } from "./options.js"

const resourceNames = [...optionNames(["request", "resource", "bounds"]), "each", "with", "signal"]

/** The names that each kind of options may have. */
export const NAMES: Readonly<
  Record<"client" | "oauth" | "resource" | "sync" | "each" | "with", ReadonlyArray<string>>
> = {
  client: [...optionNames(["limiter", "retry", "client", "transport"]), "oauth", "onWarning"],
  oauth: [...optionNames(["oauth"]), "onRefreshToken"],
  resource: resourceNames,
  sync: [...optionNames(["table"]), ...resourceNames],
  each: ["url", ...optionNames(["request", "resource"], { ofChild: true }), "each", "with"],
  with: ["url", "item", "input", "delimiter", ...optionNames(["request"])]
}

/** Plain JavaScript has no compiler to catch a misspelt option, and a lost limit can mean a ban. */
export const refuseUnknown = (options: object, known: ReadonlyArray<string>): void => {
  const option = Object.keys(options).find((name) => !known.includes(name))
  if (option === undefined) return
  const problem =
    known.includes("signal") && NAMES.client.includes(option)
      ? "it belongs to the whole client. Give it to createClient."
      : `there is no such option here. Use one of ${known.join(", ")}.`
  throw new ConfigurationError({ option, problem })
}

/** The options that fill one part. The library checks their values. */
const partOf = <Part extends keyof Parts>(options: object, part: Part): Parts[Part] =>
  Struct.pick(options as Parts[Part], ...(optionNames([part]) as Array<never>)) as Parts[Part]

/** `Headers`, a `Map` or pairs, as `fetch` takes them, have no keys of their own to read. */
const toRecord = (headers: ClientOptions["headers"]): Parts["client"]["headers"] =>
  Predicate.isIterable(headers) && typeof headers === "object"
    ? Object.fromEntries(headers as Iterable<readonly [string, string]>)
    : (headers as Parts["client"]["headers"])

/** A header with a placeholder belongs to each list, which fills it, and not to every request. */
const headersOf = ({ headers }: ClientOptions, of: "client" | "list"): Record<string, string> => {
  const isOfList = (value: unknown): boolean =>
    typeof value === "string" && (mentions(value, "since") || mentions(value, "until"))
  const all = Object.entries(toRecord(headers) ?? {})
  return Object.fromEntries(all.filter(([, value]) => isOfList(value) === (of === "list"))) as never
}

/** Throws a `ConfigurationError`. */
export const toConnection = (options: ClientOptions): Connection => {
  const { limits = [], oauth } = options
  if (oauth) refuseUnknown(oauth, NAMES.oauth)
  return {
    client: { ...partOf(options, "client"), headers: headersOf(options, "client") },
    limiter: { ...partOf(options, "limiter"), limits: [limits].flat() },
    retry: partOf(options, "retry"),
    transport: partOf(options, "transport"),
    oauth: oauth && toOAuth(oauth)
  }
}

/** What `fetch` takes as a body, but has no JSON of its own. */
const isRaw = (body: unknown): boolean =>
  ArrayBuffer.isView(body) ||
  [ArrayBuffer, Blob, FormData, ReadableStream].some((kind) => body instanceof kind)

const toBody = (body: unknown): List["request"]["body"] => {
  if (body === undefined) return undefined
  if (body instanceof URLSearchParams) {
    return { text: body.toString(), contentType: "application/x-www-form-urlencoded" }
  }
  if (isRaw(body)) {
    const problem = "a paged request takes an object, JSON text, or URLSearchParams for a form."
    throw new ConfigurationError({ option: "body", problem })
  }
  const text = typeof body === "string" ? body : (stringify(body) ?? "null")
  return { text, contentType: "application/json" }
}

const childrenIn = (options: ResourceOptions, option: "each" | "with"): Array<ChildList> => {
  const given: unknown = options[option] ?? {}
  const refuse = (): never => {
    const problem = 'give a URL for each name, like { lines: "/orders/{{item:id}}/lines" }.'
    throw new ConfigurationError({ option, problem })
  }
  return Object.entries(Predicate.isRecord(given) ? given : refuse()).map(([name, value]) => {
    const child = (typeof value === "string" ? { url: value } : value) as EachOptions | null
    if (typeof child?.url !== "string") return refuse()
    refuseUnknown(child, NAMES[option])
    return { name, kind: option === "each" ? "each" : "one", list: listAt(child.url, child) }
  })
}

const listAt = (url: string, options: ResourceOptions): List => ({
  request: { ...partOf(options, "request"), url, body: toBody(options.body) },
  resource: partOf(options, "resource"),
  bounds: (options.from ?? options.to) === undefined ? undefined : partOf(options, "bounds"),
  children: [...childrenIn(options, "each"), ...childrenIn(options, "with")],
  table: partOf(options, "table")
})

/**
 * A relative URL is left for `baseUrl`. Without one, in a page, it is relative to the page.
 * Throws a `ConfigurationError`.
 */
export const toList = (
  client: ClientOptions,
  url: string | URL,
  options: ResourceOptions
): List => {
  const page = client.baseUrl === undefined ? globalThis.location?.href : undefined
  const isLeftAlone = page === undefined || URL.canParse(url)
  const list = listAt(isLeftAlone ? String(url) : new URL(url, page).href, options)
  return { ...list, request: { ...list.request, headers: headersOf(client, "list") } }
}
