/** From the flags of a command, or the keys of a project's list, to a connection and a list. */
import { ConfigurationError } from "../../ConfigurationError.js"
import { DEFAULT_READ_AHEAD } from "../../paging/job/options.js"
import type { Strategy } from "../../paging/strategy.js"
import type { Connection } from "../connection.js"
import { FLAGS, GROUPS, type Parts, split } from "../definitions.js"
import type { ChildList, List } from "../list.js"
import { childItems, childUrls, nestByMention } from "./children.js"
import { type Context, SECRET } from "./context.js"
import { KEYS } from "./keys.js"
import { bodyParts, checkWholeUrl, headerLines, withBody } from "./request.js"
import { suggest, UsageError, under } from "./UsageError.js"
import * as value from "./values.js"

/** What was written for `url` and for each long flag, not yet read. */
export type Given = Readonly<Record<string, unknown>>

/** A list, and the connection to read it over. */
export interface Job {
  readonly connection: Connection
  readonly list: List
}

type Filled = { readonly [Part in keyof Parts]?: Parts[Part] }

/** Reads one key, if it was given. Every fault is a `UsageError` under that key. */
export const readKey = <A>(
  given: Given,
  key: string,
  takes: value.Value<A>,
  context: Context
): A | undefined =>
  under([key], () => {
    const flag = context.spell(key)
    try {
      return given[key] === undefined ? undefined : takes.read(given[key], flag, context)
    } catch (error) {
      if (!(error instanceof ConfigurationError)) throw error
      throw new UsageError(`Invalid ${flag}: ${error.problem}`)
    }
  })

/** Throws a `UsageError` for the first key that is not known, with the nearest that is. */
export const refuseUnknownKeys = (given: Given, known: ReadonlyArray<string>): void => {
  const key = Object.keys(given).find((key) => !known.includes(key))
  if (key === undefined) return
  const hint = Object.hasOwn(FLAGS, key)
    ? " It belongs to the outermost list."
    : suggest(key, known)
  throw new UsageError(`There is no key "${key}" here.${hint}`, key)
}

const fill = (given: Given, context: Context): Filled => {
  const parts: Record<string, Record<string, unknown>> = {}
  for (const [flag, { to, takes }] of Object.entries(FLAGS)) {
    if (to === undefined || given[flag] === undefined) continue
    const [part, field] = split(to)
    parts[part] = { ...parts[part], [field]: readKey(given, flag, takes, context) }
  }
  // Each row's type was checked against its field where it was defined.
  return parts as Filled
}

/** A flag that belongs to one kind of paging says enough without --paginate. */
const strategyOf = (given: Given, { paginator }: Filled, context: Context): Strategy => {
  const { kind: named, ...fields } = paginator ?? {}
  const bound = Object.entries(FLAGS).flatMap(([flag, { kinds }]) =>
    kinds && given[flag] !== undefined ? [{ flag, kinds }] : []
  )
  const kind = named ?? bound.find(({ kinds }) => kinds.length === 1)?.kinds[0] ?? "auto"
  const stray = bound.find(({ kinds }) => !kinds.includes(kind))
  if (stray) {
    const fix = kind === "auto" ? "Say which, or put it in the URL" : `This job pages by ${kind}`
    const needed = `${context.spell("paginate")} ${stray.kinds.join(" or ")}`
    throw new UsageError(`${context.spell(stray.flag)} needs ${needed}. ${fix}.`, stray.flag)
  }
  const start = kind === "cursor" ? undefined : readKey(given, "start", value.count(0), context)
  return { ...fields, ...(start !== undefined && { start }), kind } as Strategy
}

const childrenOf = (given: Given, key: "each" | "with", context: Context): Array<ChildList> =>
  (readKey(given, key, childUrls, context) ?? []).map(([name, keys]) =>
    under([key, name], () => {
      refuseUnknownKeys(keys, KEYS[key])
      const list = listOf(keys, fill(keys, context), context)
      return { name, kind: key === "each" ? "each" : "one", list }
    })
  )

/** The children with the paths that `--items NAME=PATH` gives them. */
const withItems = (
  children: Array<ChildList>,
  given: Given,
  context: Context
): Array<ChildList> => {
  const paths = readKey(given, "items", childItems, context) ?? new Map<string, string>()
  const isList = (name: string): boolean =>
    children.some((child) => child.name === name && child.kind === "each")
  const stray = [...paths.keys()].find((name) => !isList(name))
  if (stray !== undefined) {
    const problem = `${context.spell("items")} names ${stray}, but no ${context.spell("each")} has that name. If the = is part of a key, write \\= for it.`
    throw new UsageError(problem, "items")
  }
  return children.map(({ name, kind, list }) => {
    const items = paths.get(name) ?? list.resource.items
    return {
      name,
      kind,
      list: { ...list, resource: { ...list.resource, ...(items && { items }) } }
    }
  })
}

const listOf = (given: Given, filled: Filled, context: Context): List => {
  const url = readKey(given, "url", value.url, context)
  if (url === undefined) throw new UsageError("The url is missing. Give one.")
  const request = { ...filled.request, url }
  const body = readKey(given, "data", bodyParts, context)
  const children = [...childrenOf(given, "each", context), ...childrenOf(given, "with", context)]
  return {
    request: body ? under(["data"], () => withBody(request, body, context)) : request,
    resource: {
      ...filled.resource,
      ...(filled.paginator && { paginator: strategyOf(given, filled, context) })
    },
    bounds: filled.bounds,
    children: nestByMention(withItems(children, given, context)),
    table: filled.table ?? {}
  }
}

const oauthOf = (
  given: Given,
  { oauth, request }: Filled,
  homeUrl: string,
  { spell }: Context
): Connection["oauth"] => {
  const flag = Object.keys(GROUPS.oauth).find((flag) => given[flag] !== undefined)
  if (oauth === undefined || flag === undefined) return undefined
  if (oauth.tokenUrl === undefined) {
    const problem = `${spell(flag)} needs ${spell("oauth-url")}, the provider's token endpoint.`
    throw new UsageError(problem, flag)
  }
  const { header = "Authorization" } = oauth
  if (request?.headers?.[header.toLowerCase()] !== undefined) {
    const problem = `OAuth sets the ${header} header. Drop the one given with ${spell("header")}.`
    throw new UsageError(problem, "header")
  }
  return { ...oauth, homeOrigin: new URL(homeUrl).origin }
}

/**
 * Where a list's credentials come from. A token may change from run to run, but one from another
 * variable, file or client is likely another account's, whose rows this one's mark would skip.
 */
const accountOf = (given: Given, baseUrl: string, context: Context): string | undefined => {
  const headers = readKey(given, "header", headerLines, context) ?? []
  const body = readKey(given, "data", bodyParts, context) ?? []
  const texts = [baseUrl, String(given.url), ...headers, ...body]
  const placeholders = texts.flatMap((text) => text.match(SECRET) ?? [])
  const files = headers.filter((header) => header.startsWith("@"))
  const sources = [...placeholders, ...files, given["oauth-id"], given["oauth-file"]]
  return sources.filter(Boolean).sort().join(" ") || undefined
}

/**
 * Reads and checks what was given. With a `baseUrl`, as it was typed, `url` may be relative.
 * Throws a `UsageError`, whose `keys` lead to the fault.
 */
export const readJob = (given: Given, context: Context, baseUrl?: string): Job => {
  refuseUnknownKeys(given, KEYS.list)
  const filled = fill(given, context)
  const list = listOf(given, filled, context)
  const base = readKey({ url: baseUrl }, "url", value.url, context)
  const homeUrl = base ?? list.request.url
  under(["url"], () => checkWholeUrl(homeUrl))

  const { client, limiter = {}, retry = {}, transport = {} } = filled
  // Read ahead beyond what is in flight, so that one slow page does not idle the rest.
  const concurrency = limiter.concurrency && Math.max(DEFAULT_READ_AHEAD, limiter.concurrency * 2)
  return {
    connection: {
      client: { ...client, baseUrl: base, secrets: { ...context.secrets } },
      limiter,
      retry,
      transport,
      oauth: oauthOf(given, filled, homeUrl, context)
    },
    list: {
      ...list,
      resource: { paginator: { kind: "auto" }, concurrency, ...list.resource },
      table: { ...list.table, account: accountOf(given, baseUrl ?? "", context) }
    }
  }
}
