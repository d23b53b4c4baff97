/** The options of a sync, checked and filled in. */
import type * as Duration from "effect/Duration"
import { Children, ConfigurationError, Durations, type PagedResource, Ranges } from "pagepace"
import { type PrivateFields, privateFieldsOf } from "pagepace/internal"
import { isPlainText } from "../database/values.js"
import type { RunRecord } from "../tables/runs.js"
import { checkPrivateFields } from "./privacy.js"
import { STORE_OPTIONS, type StoreOptions, type StorePlan, toStorePlan } from "./storeOptions.js"

/** How to keep a copy. */
export interface Options extends StoreOptions {
  /** Default: the last segment of the URL's path. */
  readonly table?: string | undefined
  /** The path of what tells items apart, or several. Default `id`. */
  readonly key?: string | ReadonlyArray<string> | undefined
  /** The path of an item's time of change. Later runs then start at the mark. */
  readonly changed?: string | undefined
  /** How far before the mark. Default 1 minute, and a day more if `{{since}}` has no zone. */
  readonly overlap?: Duration.DurationInput | string | undefined
  /** For a list with no `{{since}}`, latest change first: stops once past the mark. */
  readonly newestFirst?: boolean | undefined
  /** Reads everything, and deletes the rows that the source no longer has. */
  readonly prune?: boolean | undefined
  /** Fetches children only for rows that were added or changed. */
  readonly changedParentsOnly?: boolean | undefined
  /** Reads everything, whatever the mark, and fetches every row's children. It deletes no row. */
  readonly full?: boolean | undefined
  /** A URL that must answer 2xx, with no error in its body, before a row is written or pruned. */
  readonly check?: string | undefined
  /** Gives the request a mark of its own, where only its credentials differ from another's. */
  readonly account?: string | undefined
  /** Told of each page of the list, without its children. */
  readonly onPage?: ((page: PagedResource.Page<unknown>) => void) | undefined
  /** Children are fetched after the list. Told how many of the rows that are due have theirs. */
  readonly onChildren?: ((done: number, due: number) => void) | undefined
  /** Told what the run did, also if it failed or was interrupted. `_pagepace_runs` gets the same. */
  readonly onEnd?: ((record: RunRecord) => void) | undefined
}

/** Any resource that does not keep a checkpoint. */
export type Resource = PagedResource.PagedResource<unknown>

/** What a run goes by. */
export interface Plan extends Options, StorePlan {
  readonly table: string
  readonly key: ReadonlyArray<string>
  readonly overlapMs: number
  readonly privateFields: PrivateFields | undefined
  readonly resource: Resource
  /** The resource without its children. */
  readonly list: Resource
  readonly children: ReadonlyArray<Children.Child>
  readonly range: ReturnType<typeof Ranges.of>
}

const MINUTE_MS = 60_000
const DAY_MS = 86_400_000

const refuse = (option: string, problem: string): never => {
  throw new ConfigurationError({ option, problem })
}

const lastSegment = ({ request }: Resource["options"]): string => {
  const url = typeof request === "string" || request instanceof URL ? `${request}` : request.url
  const path = url.replace(/^\w+:\/\/[^/?#]*|[?#].*/gs, "")
  const segment = path.split("/").findLast(Boolean)
  if (segment === undefined || /[{}]/.test(segment)) {
    return refuse("table", "the URL's path does not end in a name for it. Give one.")
  }
  try {
    return decodeURIComponent(segment)
  } catch {
    return segment
  }
}

/** The lists among the children and their descendants. Each gets a table. */
export const listsAmong = (children: ReadonlyArray<Children.Child>): Array<string> =>
  children.flatMap((child) =>
    child.kind === "each" ? [child.name, ...listsAmong(child.children)] : []
  )

const checkNames = (names: ReadonlyArray<string>): void => {
  const folded = names.map((name) => name.toLowerCase())
  names.forEach((name, at) => {
    const fits = name !== "" && isPlainText(name) && Buffer.byteLength(name) <= 63
    if (!fits || /^(_pagepace|sqlite_)/i.test(name)) {
      const rule = "a name has 1 to 63 bytes, and starts with neither _pagepace nor sqlite_"
      refuse("table", `${JSON.stringify(name)} will not do: ${rule}.`)
    }
    if (folded.indexOf(name.toLowerCase()) < at) {
      refuse("table", `two lists would share the table ${name}. Rename one.`)
    }
  })
}

/** Whether the list is read from some place after its beginning. */
export const startsMidway = ({ options }: Resource): boolean =>
  (options.paginator as { readonly start?: unknown } | undefined)?.start !== undefined

/** The first option that leaves items out. */
const narrowing = ({ list, range, key }: Plan): string | undefined => {
  const { maxItems, maxPages, shard, dedupe, onInvalidItem } = list.options
  const narrows = {
    "`maxItems` (--max-items)": maxItems !== undefined,
    "`maxPages` (--max-pages)": maxPages !== undefined,
    "`shard` (--shard)": shard !== undefined,
    "`start` (--start)": startsMidway(list),
    "`to` (--to)": range.to !== undefined,
    "`dedupe` (--dedupe)": dedupe !== undefined && `${dedupe}` !== `${key}`,
    "`onInvalidItem`": onInvalidItem === "skip"
  }
  return Object.entries(narrows).find(([, isGiven]) => isGiven)?.[0]
}

const requestsOf = (children: ReadonlyArray<Children.Child>): Array<unknown> =>
  children.flatMap((child) => [child.request, ...requestsOf(child.children)])

/** A bound that fills nothing would be ignored, and more would be stored than was asked for. */
const checkBoundsAreUsed = ({ range, children, newestFirst }: Plan): void => {
  const inChildren = JSON.stringify(requestsOf(children))
  for (const [option, word] of [
    ["from", "since"],
    ["to", "until"]
  ] as const) {
    const isUsed = range[word] ?? new RegExp(`\\{\\{\\s*${word}`).test(inChildren)
    if (range[option] === undefined || isUsed || (option === "from" && newestFirst)) continue
    refuse(option, `it fills {{${word}}}, which the request lacks. Put that in the URL or body.`)
  }
}

const OPTIONS = [
  "table",
  "key",
  "changed",
  "overlap",
  "newestFirst",
  "prune",
  "changedParentsOnly",
  "full",
  "check",
  "account",
  "onPage",
  "onChildren",
  "onEnd",
  ...STORE_OPTIONS
] satisfies Array<keyof Options>

const checkCombination = (plan: Plan): void => {
  const needsChanged = "it needs `changed` (--changed), the field with an item's time of change."
  if (plan.key.length === 0 || plan.key.includes("")) refuse("key", "give a path, such as id.")
  if (plan.check !== undefined && (typeof plan.check !== "string" || /^$|\{\{/.test(plan.check))) {
    refuse("check", "give a URL with no placeholder, such as /me.")
  }
  if (plan.changed === undefined && plan.overlap !== undefined) refuse("overlap", needsChanged)
  if (plan.changed === undefined && plan.newestFirst) refuse("newestFirst", needsChanged)
  if (plan.newestFirst && plan.range.since) {
    refuse("newestFirst", "it is for a request with no {{since}}. Drop one of the two.")
  }
  if (plan.changedParentsOnly && plan.children.length === 0) {
    refuse("changedParentsOnly", "there are no children. Drop it, or add some (--each, --with).")
  }
  if (plan.list.options.checkpoint !== undefined) {
    refuse("checkpoint", "a sync keeps its place in the database. Drop it.")
  }
  if (plan.prune && plan.range.from !== undefined && plan.changed === undefined) {
    refuse("prune", `with \`from\` (--from), ${needsChanged} Rows that changed earlier are spared.`)
  }
  const narrower = plan.prune ? narrowing(plan) : undefined
  if (narrower) refuse("prune", `it must read everything, and ${narrower} leaves items out.`)
}

/** Throws a `ConfigurationError`. */
export const toPlan = (resource: Resource, options: Options): Plan => {
  const unknown = Object.keys(options).find((name) => !OPTIONS.some((known) => known === name))
  if (unknown) refuse(unknown, `a sync has no such option. It takes ${OPTIONS.join(", ")}.`)
  const { parent: list, children } = Children.of(resource)
  const range = Ranges.of(list)
  const usualOverlapMs = MINUTE_MS + (range.since && !range.hasZone ? DAY_MS : 0)
  const overlapMs = Durations.toMillis(options.overlap ?? usualOverlapMs) ?? Number.NaN
  if (!Number.isFinite(overlapMs)) refuse("overlap", "give a duration, such as 5m or 2h.")
  const table = options.table ?? lastSegment(list.options)
  const key = [options.key ?? "id"].flat()
  const plan = {
    ...options,
    ...toStorePlan(options),
    privateFields: privateFieldsOf(list.options),
    table,
    key,
    overlapMs,
    resource,
    list,
    children,
    range
  }
  checkNames([table, ...listsAmong(children)])
  checkCombination(plan)
  if (plan.privateFields) checkPrivateFields(plan.privateFields, plan, requestsOf(children))
  checkBoundsAreUsed(plan)
  return plan
}
