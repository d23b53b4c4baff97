/** Checks a resource's options and fills in the defaults. */
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import * as Predicate from "effect/Predicate"
import { ConfigurationError } from "../../ConfigurationError.js"
import { parseHttpUrl } from "../../client/request/url.js"
import { isSchema } from "../../client/response/decoder.js"
import { wholeNumber } from "../../options/validate.js"
import type { Rules } from "../audit/state.js"
import { parsePath } from "../path.js"
import { makeTemplate, type Template, withOpening } from "../request/template.js"
import type { Options, Shard } from "../resource.js"
import { askedIn } from "../route/firstPage.js"
import { type Strategy, setsParameter, sizeOptionsOf } from "../strategy.js"

/** Enough to spend a minute's quota of most APIs at once. */
export const DEFAULT_READ_AHEAD = 64

const KINDS = ["auto", "none", "page", "offset", "cursor", "link", "next-url", "range", "custom"]

const refuse = (option: string, problem: string): never => {
  throw new ConfigurationError({ option, problem })
}

/** The refusal of a shard where pages cannot be addressed. */
export const unshardable = (how: string): ConfigurationError =>
  new ConfigurationError({
    option: "shard",
    problem: `this resource is paged by ${how}, so each page is found only from the one before. Only page numbers and offsets can be shared out: run one worker.`
  })

const checkShard = ({ index, count }: Shard, strategy: Strategy) => {
  wholeNumber("shard.count", count, 1)
  wholeNumber("shard.index", index, 1)
  if (index > count) refuse("shard.index", `expected a number from 1 to ${count}, not ${index}.`)
  if (count > 1 && strategy.kind === "cursor") throw unshardable("a cursor")
  if (count > 1 && strategy.kind === "custom") throw unshardable("a custom strategy")
}

/** The later requests carry the first one's headers, so they must stay on its origin. */
const checkLaterUrl = (url: string | undefined, { absolute }: Template) => {
  if (url !== undefined && parseHttpUrl(url, absolute)?.origin !== absolute?.origin) {
    refuse("paginator.url", "expected a path, or a URL on the origin of the first request.")
  }
}

const checkStrategy = (strategy: Strategy, template: Template) => {
  if (!KINDS.includes(strategy?.kind)) {
    refuse("paginator", "expected a strategy, such as Paginator.pageNumber().")
  }
  if (strategy.kind === "custom" && typeof strategy.next !== "function") {
    refuse("paginator.next", "expected a function from a page to the next request.")
  }
  if (!setsParameter(strategy)) return
  if (strategy.param === "") refuse("paginator.param", "expected the name of a parameter.")
  if (strategy.in === "body" && template.request.method === "GET") {
    refuse("paginator.in", "a GET has no body. Make the request a POST, or use the query.")
  }
  if (strategy.kind === "cursor") return checkLaterUrl(strategy.url, template)
  const { first = 0, start } = strategy
  if (first !== 0 && first !== 1) refuse("paginator.first", `expected 0 or 1, not ${first}.`)
  if (start !== undefined) wholeNumber("paginator.start", start, first)
}

const checkOptions = (options: Options<never>) => {
  const { request, item, onInvalidItem = "fail" } = options
  const isRequest = Predicate.hasProperty(request, HttpClientRequest.TypeId)
  if (typeof request !== "string" && !(request instanceof URL) && !isRequest) {
    refuse("request", "expected a string, a URL or an HttpClientRequest.")
  }
  if (item !== undefined && !isSchema(item)) {
    refuse("item", "expected an effect/Schema or a Standard Schema.")
  }
  if (onInvalidItem !== "fail" && onInvalidItem !== "skip") {
    refuse("onInvalidItem", `expected "fail" or "skip", not ${onInvalidItem}.`)
  }
  if (options.checkpoint === "") refuse("checkpoint", "expected a name for the job.")
  if (options.dedupe === "") refuse("dedupe", 'expected the path of a key, such as "id".')
  for (const [name, least] of [
    ["maxItems", 0],
    ["maxPages", 0],
    ["concurrency", 1]
  ] as const) {
    const value = options[name]
    if (value !== undefined) wholeNumber(name, value, least)
  }
}

const originOf = (text: string): string =>
  parseHttpUrl(text)?.origin ??
  refuse("allowedOrigins", "expected origins such as https://cdn.example.com.")

/** The strategy with the resource's own size in it. A number replaces one that the request has. */
const withSize = (strategy: Strategy, options: Options<never>, template: Template): Strategy => {
  const own = sizeOptionsOf(strategy)
  const { size = own.size, sizeParam: named = own.sizeParam } = options
  if (size === undefined && named === undefined) return strategy
  const option = options.size === undefined ? "paginator.size" : "size"
  if (typeof size === "number") wholeNumber(option, size, 1)
  else if (size !== undefined && size !== "max" && size !== "default") {
    refuse(option, `expected "max", "default" or a number, not ${size}.`)
  }
  const needsName = typeof size === "number" && !setsParameter(strategy)
  const sizeParam = named ?? ((needsName && askedIn(template, strategy).size?.name) || undefined)
  if (needsName && sizeParam === undefined && (options.shard?.count ?? 1) > 1) {
    refuse(
      option,
      "shards must agree on it from their first request. Name its parameter in `sizeParam` (--size-param)."
    )
  }
  return { ...strategy, size, sizeParam } as Strategy
}

/** A resource's options, with what ranges and children add for each of their lists. */
export interface ListOptions extends Options<never>, Partial<Pick<Rules, "bounds" | "findItems">> {}

/** The rules of a job. Throws a `ConfigurationError`. */
export const rulesOf = (options: ListOptions, given: Strategy): Rules => {
  checkOptions(options)
  const { dedupe } = options
  const template = makeTemplate(options.request)
  checkStrategy(given, template)
  const strategy = withSize(given, options, template)
  if (options.shard) checkShard(options.shard, strategy)
  return {
    template: withOpening(template, strategy),
    strategy,
    items: options.items === undefined ? undefined : parsePath(options.items),
    findItems: options.findItems,
    bounds: options.bounds ?? [],
    shard: options.shard?.count === 1 ? undefined : options.shard,
    allowShortfall: options.allowShortfall ?? false,
    allowedOrigins: (options.allowedOrigins ?? []).map(originOf),
    key: dedupe === undefined || typeof dedupe === "function" ? undefined : parsePath(dedupe),
    hasDedupe: dedupe !== undefined,
    maxItems: options.maxItems,
    maxPages: options.maxPages,
    hasMaximum: (options.maxItems ?? options.maxPages) !== undefined
  }
}
