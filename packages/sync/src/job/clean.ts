/**
 * Hides private fields in the rows that were stored before those were private. It happens in one
 * transaction, with a note of the paths, as a value must be hashed exactly once.
 */
import * as Effect from "effect/Effect"
import { PrivateFields } from "pagepace/internal"
import { qualified, quoted } from "../database/database.js"
import type { SyncError, TargetError } from "../errors.js"
import { childTablesOf, type Entry, fillersOf, forgetMarks } from "../tables/catalog.js"
import { RUNS, rewriteMessages } from "../tables/runs.js"
import { changeSettings, settingsOf } from "../tables/settings.js"
import {
  DETAILS,
  eachBatch,
  FETCHED,
  JSON_TEXT,
  KEY,
  openTable,
  type Table
} from "../tables/table.js"
import { replacing, type Write } from "../tables/write.js"
import { fieldsOf, keyIn } from "./items.js"
import type { Plan } from "./options.js"

type Step = Effect.Effect<void, TargetError | SyncError>
type Writer = (table: Table, write: Write) => Effect.Effect<unknown, TargetError>
type Row = readonly [key: string, json: string | null]

/** Hides the fields in one column of JSON, and in the columns that come from it. */
const cleanColumn = (table: Table, column: string, fields: PrivateFields, write: Writer): Step =>
  Effect.gen(function* () {
    if (!table.columns.has(column)) return
    const lost = new Set<string>()
    yield* eachBatch(table, [column], (stored: ReadonlyArray<Row>) => {
      const rows = stored.flatMap(([key, json]) => {
        const hidden = json && fields.hideIn(json)
        if (json === null || hidden === null || hidden === json) return []
        const [before, after] = [fieldsOf(json), fieldsOf(hidden)]
        for (const name of before.keys()) if (!after.has(name)) lost.add(name)
        return [{ own: [key, hidden], fields: replacing(before, after) }]
      })
      return write(table, { own: [KEY, column], rows })
    })
    for (const name of lost) if (table.columns.has(name)) yield* dropEmptyColumn(table, name)
  })

/** A column that a view or an index needs stays, with its nulls. */
const dropEmptyColumn = ({ database, sql, columns }: Table, name: string): Step =>
  Effect.gen(function* () {
    const used = `select 1 from ${sql} where ${quoted(name)} is not null limit 1`
    if ((yield* database.query(used)).length > 0) return
    yield* database.execute("savepoint before_drop")
    yield* Effect.matchEffect(database.execute(`alter table ${sql} drop column ${quoted(name)}`), {
      onSuccess: () => Effect.sync(() => columns.delete(name)),
      onFailure: () => database.execute("rollback to before_drop")
    })
  })

/** Gives each row the key that its item has now. */
const renewKeys = (table: Table, paths: ReadonlyArray<string>): Step =>
  eachBatch(table, [JSON_TEXT], (rows: ReadonlyArray<Row>) =>
    Effect.forEach(rows, ([key, json]) => {
      const renewed = keyIn(json ?? "{}", paths) ?? key
      const update = `update ${table.sql} set ${KEY} = $1 where ${KEY} = $2`
      return renewed === key
        ? Effect.void
        : Effect.asVoid(table.database.query(update, [renewed, key]))
    })
  )

/** The private fields of each table of children, by its name. */
const byTable = (
  children: Plan["children"],
  fields: PrivateFields
): Array<readonly [string, PrivateFields]> =>
  children.flatMap(({ name, children: inner }) => [
    [name, fields.under(name)] as const,
    ...byTable(inner, fields.under(name))
  ])

const cleanRows = (
  entry: Entry,
  table: Table,
  plan: Plan,
  fields: PrivateFields,
  write: Writer
): Step =>
  Effect.gen(function* () {
    const { database } = table
    yield* cleanColumn(table, JSON_TEXT, fields, write)
    yield* cleanColumn(table, DETAILS, fields, write)
    const [keyPaths = plan.key.join()] = (yield* fillersOf(entry)).values()
    const hasNewKeys = keyPaths.split(",").some((path) => fields.actionAt(path))
    if (hasNewKeys) yield* renewKeys(table, keyPaths.split(","))

    const known = byTable(plan.children, fields)
    const children = (yield* childTablesOf(entry)).map((name) => {
      const found = known.find(([other]) => database.dialect.fold(other) === name)
      return [name, found?.[1] ?? fields.under(name)] as const
    })
    // A child's key spells out those above it, so then the children are fetched again.
    const areKeysPrivate = hasNewKeys || children.some(([, own]) => own.actionAt("id"))
    for (const [name, own] of children) {
      const child = yield* openTable(database, name, true)
      if (!areKeysPrivate) yield* cleanColumn(child, JSON_TEXT, own, write)
      else if (child.columns.size > 0) yield* database.execute(`delete from ${child.sql}`)
    }
    if (areKeysPrivate) yield* forgetChildren(table)
  })

const forgetChildren = ({ database, sql, columns }: Table): Step =>
  columns.has(FETCHED) ? database.execute(`update ${sql} set ${FETCHED} = null`) : Effect.void

const listOf = (paths: string | ReadonlyArray<string> = []): Array<string> => [paths].flat().sort()

const without = (paths: ReadonlyArray<string>, others: ReadonlyArray<string> = []): Array<string> =>
  paths.filter((path) => !others.includes(path))

/** Brings the stored rows into line with what is private now. Call `wipeIfDue` after its transaction. */
export const applyPrivacy = (entry: Entry, table: Table, plan: Plan, write: Writer): Step =>
  Effect.gen(function* () {
    const { options } = plan.list
    const [exclude, hash] = [listOf(options.exclude), listOf(options.hash)]
    const hashCheck =
      hash.length > 0 ? plan.privateFields?.hashOf("pagepace").slice(0, 4) : undefined
    const stored = yield* settingsOf(entry)
    const added = PrivateFields.of({
      exclude: without(exclude, stored.exclude),
      hash: without(hash, stored.hash),
      hashKey: options.hashKey
    })
    const earlierRuns = added
      ? yield* rewriteMessages(entry.database, entry.table, (text) => added.hideInMessage(text))
      : 0
    const hasRows = added !== undefined && table.columns.size > 0
    if (hasRows) yield* cleanRows(entry, table, plan, added, write)

    const shown = [
      ...without(stored.exclude ?? [], exclude),
      ...without(stored.hash ?? [], [...exclude, ...(hashCheck === stored.hashCheck ? hash : [])])
    ]
    if (shown.length > 0 && table.columns.size > 0) {
      yield* forgetMarks(entry)
      yield* forgetChildren(table)
      yield* Effect.logWarning(
        `The rows of ${table.name} were stored with ${shown.join(", ")} excluded or hashed, and this run has that no longer, or has another hash key. So it reads everything again.`
      )
    }
    yield* changeSettings(entry, {
      exclude: exclude.length > 0 ? exclude : undefined,
      hash: hash.length > 0 ? hash : undefined,
      hashCheck,
      // A table that was dropped has left its pages too.
      needsWipe: hasRows || earlierRuns > 0 || stored.needsWipe
    })
  })

/** Old values stay in free pages until the files are rewritten. If that fails, the next run does it. */
export const wipeIfDue = (entry: Entry): Effect.Effect<boolean, TargetError | SyncError> =>
  Effect.gen(function* () {
    const { database, table } = entry
    if (!(yield* settingsOf(entry)).needsWipe) return false
    const names = [qualified(database, RUNS)]
    for (const name of [table, ...(yield* childTablesOf(entry))]) {
      const { columns } = yield* openTable(database, name, name !== table)
      if (columns.size > 0) names.push(qualified(database, name))
    }
    yield* database.wipe(names)
    return true
  })
