/** Reads the keys of the chosen lists, by the same code that reads the flags of `sync`. */
import {
  type Connection,
  type Context,
  FLAGS,
  type Given,
  type Job,
  readJob,
  resourceOf,
  UsageError,
  values
} from "pagepace/internal"
import type { TableName } from "../../job/locate.js"
import { type Options, toPlan } from "../../job/options.js"
import { boundsOf } from "../../job/sync.js"
import { BASE_URL, type Entry, type Opened } from "./open.js"

/** A list, and where it is kept. */
export interface Stored extends TableName {
  readonly source: string
  readonly name: string
  readonly into: string
  /** Whether another list fills the table too, so that its runs are told apart by name. */
  readonly sharesTable: boolean
}

/** A list that is ready to run. */
export interface ProjectList extends Stored, Job {
  readonly options: Options
  /** 0 prunes in every run, and `undefined` in none. */
  readonly pruneEveryMs: number | undefined
  /** The list's own `rate` and `concurrency`, which hold beside its source's. */
  readonly ownPace: Pick<Connection["limiter"], "limits" | "concurrency"> | undefined
  /** Equal for lists that can share a client, and with it a token. */
  readonly clientKey: string
}

export interface Source {
  readonly name: string
  /** The connection whose limiter all lists share. */
  readonly connection: Connection
  readonly maxRequests: number | undefined
  readonly lists: ReadonlyArray<ProjectList>
}

const readKey = <A>(
  keys: Given,
  key: string,
  takes: values.Value<A>,
  context: Context
): A | undefined => {
  try {
    return keys[key] === undefined ? undefined : takes.read(keys[key], key, context)
  } catch (error) {
    throw error instanceof UsageError ? new UsageError(error.message, key) : error
  }
}

/** `true`, `false`, or how old the last prune may be. */
const PRUNE: values.Value<number | undefined> = {
  schema: { type: ["boolean", "string"] },
  read: (given, key, context) => {
    if (typeof given === "boolean") return given ? 0 : undefined
    // A bare number would be seconds, where days were likely meant.
    if (/^\d.*[a-z]$/i.test(`${given}`)) return values.time.read(given, key, context)
    throw new UsageError(`${key} takes true, false, or a time such as 7d.`)
  }
}

/** Needs no secret but the database's. */
export const readStored = (
  { source, name, keys, sharesTable, reading }: Entry,
  context: Context
): Stored =>
  reading(() => {
    const into = readKey(keys, "into", values.database, context)
    if (into === undefined) {
      throw new UsageError("Say where the copy goes: into: mirror.db, or a postgres:// URL.")
    }
    const table = readKey(keys, "table", values.name, context) ?? name
    return {
      source,
      name,
      into,
      table,
      sharesTable,
      schema: readKey(keys, "schema", values.name, context)
    }
  })

const readBaseUrl = ({ baseUrl }: Entry, context: Context): string | undefined => {
  if (baseUrl === undefined) return undefined
  const url = typeof baseUrl === "string" ? context.expandInUrl(baseUrl).trim() : ""
  if (/^https?:\/\//i.test(url) && URL.canParse(url)) return baseUrl as string
  throw new UsageError(
    "A source's url is a whole address, such as https://api.example.com.",
    BASE_URL
  )
}

/** The keys that fill these parts of a connection. */
const keysFor = (keys: Given, parts: RegExp): Given =>
  Object.fromEntries(Object.entries(keys).filter(([key]) => parts.test(FLAGS[key]?.to ?? "")))

const ownPaceOf = ({ own, keys }: Entry, { limiter }: Connection): ProjectList["ownPace"] => {
  const ownKeys = Object.keys(keysFor(own.keys, /^limiter\.(?!maxWait)/))
  const stray = ownKeys.find((key) => key !== "rate" && key !== "concurrency")
  if (stray) {
    throw new UsageError(
      `A source's lists share one limiter, so ${stray} belongs on the source.`,
      stray
    )
  }
  const isOwn = (key: string): boolean => ownKeys.includes(key) && own.keys[key] === keys[key]
  if (!ownKeys.some(isOwn)) return undefined
  return {
    limits: isOwn("rate") ? limiter.limits : undefined,
    concurrency: isOwn("concurrency") ? limiter.concurrency : undefined
  }
}

const readList = (entry: Entry, context: Context, stored: Stored): ProjectList =>
  entry.reading(() => {
    const { keys, own } = entry
    const pruneEveryMs = readKey(keys, "prune", PRUNE, context)
    // `max-delete` and `soft-delete` may stand above lists that do not prune.
    const given = {
      "max-delete": "50%",
      ...keys,
      table: stored.table,
      prune: pruneEveryMs !== undefined
    }
    // Unless the list has a budget of its own, the one in force is its source's.
    const hasOwnBudget = own.keys["max-requests"] === keys["max-requests"]
    const { connection, list } = readJob(
      hasOwnBudget ? given : { ...given, "max-requests": undefined },
      context,
      readBaseUrl(entry, context)
    )
    const { into: _, ...options } = list.table
    boundsOf(toPlan(resourceOf(list), options), Date.now())
    const ownPace = ownPaceOf(entry, connection)
    const clientKeys = keysFor(keys, /^(client|retry|transport|oauth)\.|maxWait/)
    const clientKey = JSON.stringify([
      clientKeys,
      connection.oauth?.homeOrigin,
      ownPace && entry.name
    ])
    // A client serves several lists, so it must also know the secrets that are read after this one's.
    const client = { ...connection.client, secrets: context.secrets }
    return {
      ...stored,
      connection: { ...connection, client },
      list,
      options,
      pruneEveryMs,
      ownPace,
      clientKey
    }
  })

/** Every chosen list, checked as far as is possible with no request. Throws a `ProjectError`. */
export const readSources = ({ entries, context }: Opened): Array<Source> =>
  [...new Set(entries.map(({ source }) => source))].map((name) => {
    const chosen = entries.filter(({ source }) => source === name)
    const lists = chosen.map((entry) => readList(entry, context, readStored(entry, context)))
    const first = chosen[0] as Entry
    const shared = keysFor(first.sharedKeys, /^limiter\.|^resource\.maxRequests/)
    const { connection, list } = first.reading(() =>
      readJob({ ...shared, url: first.keys.url }, context, readBaseUrl(first, context))
    )
    return { name, connection, maxRequests: list.resource.maxRequests, lists }
  })
