/** Fetches children for the stored rows, and replaces each row's descendants as a set. */
import * as Effect from "effect/Effect"
import { constVoid } from "effect/Function"
import type { PagedResource } from "pagepace"
import { compositionOf, nestText, openFamilies, parseJson } from "pagepace/internal"
import { hash } from "../hash.js"
import { adopt } from "../tables/catalog.js"
import {
  DELETED_AT,
  DETAILS,
  FETCHED,
  JSON_TEXT,
  KEY,
  openTable,
  RUN,
  whereIn
} from "../tables/table.js"
import { boundedTables, tablesBeyond } from "./childBounds.js"
import { ChildFailures } from "./childFailures.js"
import { ChildLists, mayLackChild } from "./childLists.js"
import { type Family, storeDetails, storeLists } from "./families.js"
import { listsAmong, type Plan } from "./options.js"
import type { Bounds, Services } from "./read.js"
import type { Run, StoreError } from "./run.js"
import { type OpenFiles, openFiles } from "./spool.js"

/** A stored row, and the lists that come for it. */
interface Parent {
  readonly key: string
  readonly json: string
  /** The run that wrote it. */
  readonly writer: number
  readonly hasFailedBefore: boolean
  readonly lists: ChildLists
}

const PARENTS_A_QUERY = 200

const familiesOf = <E>(
  { resource, children }: Plan,
  pull: Effect.Effect<ReadonlyArray<Parent> | undefined, E>
): ReturnType<typeof openFamilies<Parent, E, never>> =>
  openFamilies(
    { pull, read: ({ json }) => parseJson(json), keeperOf: ({ lists }) => lists },
    resource.options,
    { ...compositionOf(resource), children }
  )

/** Refuses a misspelt child before the list is read. It sends nothing. */
export const checkChildren = (
  plan: Plan
): Effect.Effect<unknown, PagedResource.FetchError, Services> =>
  Effect.scoped(familiesOf(plan, Effect.succeed(undefined)))

/** Checks that the children's tables are theirs, before anything is fetched. */
export const adoptChildren = (run: Run): Effect.Effect<void, StoreError> =>
  run.transact((table) =>
    Effect.forEach(
      listsAmong(run.plan.children),
      (name) =>
        Effect.gen(function* () {
          const child = yield* openTable(table.database, name, true)
          yield* adopt(run.entry, name, child.columns.size === 0)
          if (child.columns.size > 0 || !table.columns.has(FETCHED)) return
          // The table is new or was dropped, so no row has its children.
          yield* table.database.execute(`update ${table.sql} set ${FETCHED} = null`)
        }),
      { discard: true }
    )
  )

const addColumns = (run: Run): Effect.Effect<void, StoreError> =>
  run.transact(({ database, sql, columns }) =>
    Effect.forEach(
      [FETCHED, DETAILS].filter((column) => !columns.has(column)),
      (column) => database.execute(`alter table ${sql} add ${column} text`),
      { discard: true }
    )
  )

/** Workers share the rows by key. Each also takes those it wrote, which another may not find. */
const isMine = (run: Run, { key, writer }: Parent): boolean => {
  const { shard } = run.plan.list.options
  if (shard === undefined || writer === run.number) return true
  return Number.parseInt(hash(key, 8), 16) % shard.count === shard.index - 1
}

const asksForSome = ({ changedParentsOnly, full }: Plan): boolean =>
  Boolean(changedParentsOnly && !full)

/** `$1` is the last key that is done. */
const isDue = ({ plan, ownColumns }: Run, stamp: string): string =>
  `${KEY} > $1 and ${ownColumns.hasDeletedAt ? `${DELETED_AT} is null` : "true"}
  and ${asksForSome(plan) ? `coalesce(${FETCHED}, '') <> ${stamp}` : "true"}`

/** Tells `onChildren` of no rows done, and gives what tells it of more. A shard's share is a guess. */
const startCount = (
  run: Run,
  stamp: string,
  after: string
): Effect.Effect<(rows: number) => void, StoreError> =>
  Effect.gen(function* () {
    const { onChildren, list } = run.plan
    if (onChildren === undefined) return constVoid
    const [count] = yield* run.transact(({ database, sql }) =>
      database.query(`select count(*) from ${sql} where ${isDue(run, stamp)}`, [after])
    )
    const due = Math.ceil(Number(count?.[0]) / (list.options.shard?.count ?? 1))
    let done = 0
    onChildren(done, due)
    return (rows: number) => {
      done += rows
      onChildren(done, Math.max(done, due))
    }
  })

/** A row of which a child failed is due, and is asked for after the others, so that it blocks none. */
const failed = (stamp: string): string => `('!' || ${stamp})`
const HAS_FAILED = `coalesce(${FETCHED}, '') like '!%'`

/** Gives what selects the next rows that are due, in the order of their keys. */
const storedParents = (
  run: Run,
  stamp: string,
  start: string,
  files: OpenFiles,
  failures: ChildFailures
): Effect.Effect<ReadonlyArray<Parent> | undefined, StoreError> => {
  const bounded = boundedTables(run.plan)
  let after = start
  let hasFailedBefore = false
  return Effect.suspend(() =>
    run.transact(({ database, sql }) =>
      Effect.map(
        database.query<[string, string, number | string]>(
          `select ${KEY}, ${JSON_TEXT}, ${RUN} from ${sql} where ${isDue(run, stamp)}
        and ${hasFailedBefore ? "" : "not"} ${HAS_FAILED} order by ${KEY} limit ${PARENTS_A_QUERY}`,
          [after]
        ),
        (rows) => {
          if (rows.length === 0 && hasFailedBefore) return undefined
          hasFailedBefore ||= rows.length === 0
          after = rows.at(-1)?.[0] ?? ""
          return rows
            .map(([key, json, writer]) => ({
              key,
              json,
              writer: Number(writer),
              hasFailedBefore,
              lists: new ChildLists(key, files, bounded, run.plan.privateFields)
            }))
            .filter((parent) => isMine(run, parent) && !failures.keys.has(parent.key))
        }
      )
    )
  )
}

/** A row that lacks a child stays due until others have theirs: the request may be at fault. */
const inDoubt = (stamp: string): string => `('?' || ${stamp})`

const settleDoubts = (run: Run, stamp: string): Effect.Effect<void, StoreError> =>
  run.transact(({ database, sql }) =>
    database.execute(`update ${sql} set ${FETCHED} = ${stamp} where ${FETCHED} = ${inDoubt(stamp)}`)
  )

/** Whether a run that asks only for some rows passes over one whose children came. */
const passesOverSome = (run: Run, stamp: string): Effect.Effect<boolean, StoreError> =>
  asksForSome(run.plan)
    ? run.transact(({ database, sql }) =>
        Effect.map(
          database.query(`select 1 from ${sql} where ${FETCHED} = ${stamp} limit 1`),
          (rows) => rows.length > 0
        )
      )
    : Effect.succeed(false)

type State = readonly [key: string, run: number | string, details: string | null, isFetched: 0 | 1]

const storeFamilies = (
  run: Run,
  stamp: string,
  fetched: ReadonlyArray<Parent>,
  onlyAdded: ReadonlyArray<string>
): Effect.Effect<unknown, StoreError> =>
  run.transact((table) =>
    Effect.gen(function* () {
      const isFetched = `case when ${FETCHED} in (${stamp}, ${failed(stamp)}) then 1 else 0 end`
      const select = (name: string) =>
        `select ${KEY}, ${RUN}, ${DETAILS}, ${isFetched} from ${name}`
      const found = yield* whereIn<State>(
        table,
        select,
        KEY,
        fetched.map(({ key }) => key)
      )
      const states = new Map(found.map((state) => [state[0], state]))
      const mine = yield* run.overlap.claimChildren([...states.keys()])
      const families = fetched.flatMap(({ key, json, writer, lists }): Array<Family> => {
        const [, writerNow, details, wasFetched] = states.get(key) ?? []
        // Another run has since replaced the row, pruned it or stored newer children.
        if (Number(writerNow) !== writer || !mine.has(key)) return []
        return [{ key, json, lists, details: details ?? "{}", isNewVersion: !wasFetched }]
      })
      yield* storeLists(run, table, families, onlyAdded)
      yield* storeDetails(run, table, families)
      const failedBefore = new Set(fetched.flatMap((row) => (row.hasFailedBefore ? row.key : [])))
      const stampOf = ({ key, json, lists, isNewVersion }: Family): string | undefined => {
        const isWhole = lists.failures.size === 0 && !lists.isInDoubt
        if (!isWhole) return isNewVersion ? "'!'" : failed(stamp)
        if (!isNewVersion) return failedBefore.has(key) ? stamp : undefined
        return lists.mayLackChild || mayLackChild(run.plan.children, json) ? inDoubt(stamp) : stamp
      }
      const stamps = families.map(stampOf)
      for (const value of new Set(stamps.filter(Boolean))) {
        const keys = families.flatMap(({ key }, at) => (stamps[at] === value ? key : []))
        yield* whereIn(table, (name) => `update ${name} set ${FETCHED} = ${value}`, KEY, keys)
      }
    })
  )

/** How the fetching of children ended. */
export interface ChildrenEnd {
  readonly verdict?: PagedResource.Verdict | undefined
  /** If it ran out of budget: the last key whose row has its children. */
  readonly pausedAfter?: string | undefined
  /** Names the rows of which a child failed. It is for the run to raise, once its place is saved. */
  readonly error?: PagedResource.FetchError | undefined
}

/** Fetches the children of the rows after the key `start`. `requests` stands for their requests. */
export const syncChildren = (
  run: Run,
  requests: string,
  start: string,
  given: Bounds
): Effect.Effect<ChildrenEnd, StoreError | PagedResource.FetchError, Services> =>
  Effect.gen(function* () {
    yield* addColumns(run)
    // It no longer matches once the row is replaced, so a run that is killed forgets no parent.
    const stamp = `('${hash(requests, 8)} ' || ${RUN})`
    const countRows = yield* startCount(run, stamp, start)
    const isSample = start !== "" || (yield* passesOverSome(run, stamp))
    const onlyAdded = yield* tablesBeyond(run, given.from)
    const hide = (name: string, json: string): string =>
      run.plan.privateFields?.under(name).hideIn(json) ?? json
    const failures = new ChildFailures()
    const parents = storedParents(run, stamp, start, yield* openFiles, failures)
    const next = yield* familiesOf(run.plan, parents)
    // Rows that failed before are no reason to put off the list.
    let after: string | undefined = start
    while (!failures.isHopeless) {
      const { ready, end, hasAskedAll } = yield* next
      const error = end && failures.errorFor(run.plan.table)
      if (end?.isPaused) return { verdict: end.verdict, pausedAfter: after, error }
      if (error && end.error && hasAskedAll) return { error }
      if (end?.error) {
        // That none of a few rows has its child, though older rows have, shows no wrong request.
        if (!isSample || !hasAskedAll) return yield* Effect.fail(end.error)
        yield* Effect.logWarning(`${end.error.message} The next run asks again.`)
        return {}
      }
      if (end) return yield* Effect.as(settleDoubts(run, stamp), { verdict: end.verdict, error })
      const fetched = ready.map(([parent, children]) => ({
        ...parent,
        json: nestText(
          parent.json,
          children.map(([name, sent]) => [name, { ...sent, text: hide(name, sent.text) }])
        )
      }))
      for (const { key, lists, hasFailedBefore } of fetched) {
        failures.add(key, lists, hasFailedBefore)
        after = hasFailedBefore ? undefined : key
      }
      yield* storeFamilies(run, stamp, fetched, onlyAdded)
      for (const { lists } of fetched) lists.close()
      countRows(fetched.length)
    }
    return { error: failures.errorFor(run.plan.table) }
  }).pipe(Effect.scoped)
