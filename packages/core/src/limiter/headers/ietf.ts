/**
 * The IETF `RateLimit` fields, drafts 6 to 12, and the `X-RateLimit-*` family that they grew from.
 */
import { parseDictionary, parseList } from "structured-headers"
import { SECOND } from "../millis.js"
import { fromCounts } from "./fields.js"
import { withLists } from "./lists.js"
import type { Dialect, Headers, Quota, WrittenQuota } from "./types.js"
import { readNumber, readReset } from "./values.js"

type ListItem = readonly [value: unknown, parameters: ReadonlyMap<string, unknown>]

const parsed = <A>(parse: (text: string) => A, text: string | undefined): A | undefined => {
  try {
    return text === undefined ? undefined : parse(text.trim())
  } catch {
    return undefined
  }
}

const members = (text: string | undefined): ReadonlyArray<ListItem> => parsed(parseList, text) ?? []
const asNumber = (value: unknown): number | undefined =>
  typeof value === "number" ? value : undefined
const nameOf = ([name]: ListItem): string => String(name).toLowerCase()

const windowOf = ([, parameters]: ListItem): number | undefined => {
  const seconds = asNumber(parameters.get("w"))
  return seconds === undefined ? undefined : seconds * SECOND
}

/** Adds policies such as `8;w=1, 80;w=30`. The one with the active quota's limit is that quota. */
const withPolicies = (active: Quota, text: string | undefined): ReadonlyArray<Quota> => {
  const policies = members(text)
    .map((member) => ({ limit: asNumber(member[0]), windowMs: windowOf(member) }))
    .filter(({ limit, windowMs }) => limit !== undefined && windowMs !== undefined)
  const own = policies.find((policy) => policy.limit === active.limit)
  return [{ ...active, ...own }, ...policies.filter((policy) => policy !== own)]
}

const SUFFIXES = [
  "limit",
  "remaining",
  "used",
  "reset",
  "reset-after",
  "policy",
  "resource",
  "bucket",
  "name"
] as const

/** `Prefix-Limit`, `-Remaining` and `-Reset`, with the extras that vendors add. */
export const threeHeaders = (prefix: string): Dialect => {
  // A name that is put together anew for each response is slow to look up.
  const names = new Map(SUFFIXES.map((suffix) => [suffix, `${prefix}-${suffix}`]))
  return withLists(Object.fromEntries(names), (headers, serverNow) => {
    const field = (suffix: (typeof SUFFIXES)[number]) => headers[names.get(suffix) ?? ""]
    const limitText = field("limit") ?? (prefix === "ratelimit" ? undefined : headers[prefix])
    if (limitText === undefined && field("remaining") === undefined) return []
    // Envoy and the early drafts append the policies to the limit.
    const appended = limitText?.includes(";") ? limitText : undefined
    const limit = appended ? asNumber(members(appended)[0]?.[0]) : readNumber(limitText)
    const resetAfter = readReset(field("reset-after"), serverNow)
    const active: WrittenQuota = {
      name: field("resource") ?? field("bucket") ?? field("name"),
      ...fromCounts(limit, readNumber(field("remaining")), readNumber(field("used"))),
      ...(resetAfter.resetInMs === undefined ? readReset(field("reset"), serverNow) : resetAfter)
    }
    const policies = appended ?? field("policy")
    return policies === undefined ? [active] : withPolicies(active, policies)
  })
}

/** Draft 7: `RateLimit: limit=80, remaining=3, reset=9`. */
const dictionary = (headers: Headers, serverNow: number): ReadonlyArray<Quota> => {
  const fields = parsed(parseDictionary, headers.ratelimit)
  const field = (name: string): number | undefined => asNumber(fields?.get(name)?.[0])
  const active: Quota = {
    limit: field("limit"),
    remaining: field("remaining"),
    ...readReset(field("reset")?.toString(), serverNow, "seconds")
  }
  return withPolicies(active, headers["ratelimit-policy"])
}

/** Drafts 8 to 12: policies and their states, joined by name. */
const namedPolicies = (headers: Headers, serverNow: number): ReadonlyArray<Quota> => {
  const quotas = new Map<string, Quota>()
  for (const policy of members(headers["ratelimit-policy"])) {
    const unit = String(policy[1].get("qu") ?? "requests")
    quotas.set(nameOf(policy), {
      limit: asNumber(policy[1].get("q")),
      windowMs: windowOf(policy),
      unit: unit.startsWith("request") ? undefined : unit
    })
  }
  for (const state of members(headers.ratelimit)) {
    const [, parameters] = state
    const reset = asNumber(parameters.get("t") ?? parameters.get("w"))
    quotas.set(nameOf(state), {
      ...quotas.get(nameOf(state)),
      remaining: asNumber(parameters.get("r") ?? parameters.get("a")),
      ...readReset(reset?.toString(), serverNow, "seconds")
    })
  }
  return Array.from(quotas, ([name, quota]) => ({ ...quota, name }))
}

/** The `RateLimit` and `RateLimit-Policy` fields of drafts 7 and later. */
export const structuredFields: Dialect = (headers, serverNow) =>
  /(^|,)\s*remaining=/.test(headers.ratelimit ?? "")
    ? dictionary(headers, serverNow)
    : namedPolicies(headers, serverNow)
