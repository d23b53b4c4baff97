/** Deletes the rows that two whole reads both lack. */
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import type { PagedResource } from "pagepace"
import { SyncError } from "../errors.js"
import { childTablesOf, fillersOf } from "../tables/catalog.js"
import {
  countRows,
  DELETED_AT,
  deleteRows,
  eachBatch,
  JSON_TEXT,
  KEY,
  noteKeys,
  openTable,
  ROOT,
  RUN,
  type Table
} from "../tables/table.js"
import { changedMsOf, fieldsOf } from "./items.js"
import type { Plan } from "./options.js"
import { isLive, KEPT, type Run, SEEN, type StoreError } from "./run.js"

const refuse = (problem: string): SyncError =>
  new SyncError({ option: "prune", problem: `Nothing was pruned: ${problem}` })

/** Rows that another request stored would look as if the source had lost them. */
export const checkSoleFiller = ({ entry }: Run): Effect.Effect<void, StoreError> =>
  Effect.flatMap(fillersOf(entry), (fillers) => {
    const other = [...fillers.keys()].find((request) => request !== entry.request)
    if (other === undefined) return Effect.void
    return refuse(
      `another request also fills the table ${entry.table}. Give each request its own \`table\` (--table). If the other is no longer run, forget it: delete from _pagepace where request = '${other}'`
    )
  })

/** The keys of the rows to delete. Outside a transaction of the children's, that table is free. */
const GONE = KEPT

/** A server may round `{{since}}` up or leave it out, and read one with no zone in its own. */
const marginOf = ({ range, overlapMs }: Plan): number =>
  Math.max(overlapMs, range.since && !range.hasZone ? 2 * 86_400_000 : 60_000)

/** A soft delete passes over the rows that it has marked before. */
const prunable = (run: Run, table: Table): string =>
  run.plan.softDelete ? isLive(run, table) : "true"

/** Notes the rows that the reads should have given and did not, and gives their number. */
const noteMissing = (
  run: Run,
  table: Table,
  fromMs: number | undefined
): Effect.Effect<number, StoreError> =>
  Effect.gen(function* () {
    const { plan, number, overlap } = run
    // A later run's rows are newer than this one's reads.
    const unseen = `${RUN} < ${number} and ${prunable(run, table)}
      and not exists (select 1 from ${SEEN} where seen = ${KEY})`
    const wasAskedFor = (json: string): boolean =>
      fromMs === undefined ||
      (changedMsOf(json, fieldsOf(json), plan) ?? Number.NaN) > fromMs + marginOf(plan)
    let missing = 0
    const note = (rows: ReadonlyArray<readonly [key: string, json: string]>) =>
      Effect.gen(function* () {
        const asked = rows.filter(([, json]) => wasAskedFor(json)).map(([key]) => key)
        const taken = yield* overlap.taken("row", asked)
        const gone = asked.filter((key) => !taken.has(key))
        missing += gone.length
        yield* noteKeys(table, GONE, gone)
      })
    yield* eachBatch(table, fromMs === undefined ? [] : [JSON_TEXT], note, unseen)
    return missing
  })

/** Runs `body` while the missing rows are noted. */
const withMissing = <A>(
  run: Run,
  fromMs: number | undefined,
  body: (missing: number, table: Table) => Effect.Effect<A, StoreError>
): Effect.Effect<A, StoreError> =>
  run.transact((table) =>
    noteMissing(run, table, fromMs).pipe(
      Effect.flatMap((missing) => body(missing, table)),
      Effect.zipLeft(table.database.execute(`delete from ${GONE}`))
    )
  )

const checkAmount = (
  { plan }: Run,
  missing: number,
  rows: number
): Effect.Effect<void, SyncError> => {
  const { table, mostDeleted, maxDelete } = plan
  if (missing === rows) {
    return refuse(
      `the source gave no item, so ${table} would be left empty. Check the URL and the credentials. If the list is truly empty, delete the rows yourself.`
    )
  }
  const amount = `${missing} of the ${rows} rows of ${table}`
  if (mostDeleted && missing > mostDeleted(rows)) {
    return refuse(
      `the source lacks ${amount}, and \`maxDelete\` (--max-delete) allows ${maxDelete}. Check that the credentials still show everything. If the rows are truly gone, raise it for one run.`
    )
  }
  if (mostDeleted || missing <= rows / 2) return Effect.void
  return Effect.logWarning(
    `The prune deletes over half of a table: ${amount}. If that is a surprise, check that the credentials still show everything. \`maxDelete\` (--max-delete) would have stopped it.`
  )
}

const isGone = (column: string): string => `${column} in (select seen from ${GONE})`

const deleteWithChildren = (run: Run, table: Table): Effect.Effect<void, StoreError> =>
  Effect.gen(function* () {
    const { database } = table
    for (const name of yield* childTablesOf(run.entry)) {
      const child = yield* openTable(database, name, true)
      if (child.columns.size === 0) continue
      const deleted = yield* deleteRows(child, `from ${child.sql} where ${isGone(ROOT)}`)
      for (const [known, counter] of run.counters) {
        if (database.dialect.fold(known) === name) counter.deleted += deleted
      }
    }
    yield* database.execute(`delete from ${table.sql} where ${isGone(KEY)}`)
  })

const markDeleted = ({ database, sql }: Table): Effect.Effect<unknown, StoreError> =>
  Effect.flatMap(Clock.currentTimeMillis, (nowMs) =>
    database.query(`update ${sql} set ${DELETED_AT} = $1 where ${isGone(KEY)}`, [
      new Date(nowMs).toISOString()
    ])
  )

const deleteMissing = (run: Run, missing: number, table: Table): Effect.Effect<void, StoreError> =>
  Effect.gen(function* () {
    yield* checkSoleFiller(run)
    const rows = yield* countRows(table, `from ${table.sql} where ${prunable(run, table)}`)
    yield* checkAmount(run, missing, rows)
    const claim = (gone: ReadonlyArray<readonly [string]>) => run.overlap.claim("row", gone.flat())
    yield* eachBatch(table, [], claim, isGone(KEY))
    yield* run.plan.softDelete ? markDeleted(table) : deleteWithChildren(run, table)
    run.counter.deleted += missing
  })

/** Why a read does not show that a row is gone, as a phrase. */
const flawIn = (
  run: Run,
  { kind, reason, doubt, received }: PagedResource.Verdict
): string | undefined => {
  if (run.entry.database.reconnects() > 0) {
    return "the connection to the database was lost, and with it the notes of what was read"
  }
  // No paging is the user's word that one reply is the whole list.
  const { list, range } = run.plan
  const isOneReply = list.options.paginator?.kind === "none" && !range.until && Boolean(received)
  const isVouchedFor = isOneReply && kind === "Stopped"
  return doubt ?? (kind === "Complete" || isVouchedFor ? undefined : reason)
}

/**
 * Prunes after a read that ended in `verdict`. `readAgain` stores what it reads, like the first.
 * Rows that changed before `fromMs` were not asked for, and stay.
 */
export const prune = <E, R>(
  run: Run,
  verdict: PagedResource.Verdict,
  readAgain: ReadonlyArray<Effect.Effect<PagedResource.Verdict, E, R>>,
  fromMs: number | undefined
): Effect.Effect<void, E | StoreError, R> =>
  Effect.gen(function* () {
    const reads = [Effect.succeed(verdict), ...readAgain]
    for (const [at, read] of reads.entries()) {
      const ended = yield* read
      const outcome = yield* withMissing(run, fromMs, (missing, table) => {
        // Inside the transaction, no further loss of the connection can go unnoticed.
        const flaw = flawIn(run, ended)
        if (missing === 0) return Effect.succeed("pruned")
        if (flaw !== undefined) {
          const warning = `Nothing was pruned. The source did not give ${missing} of the stored rows, but the read is not proven whole: ${flaw}.`
          return Effect.as(Effect.logWarning(warning), "unproven")
        }
        if (at < reads.length - 1) return Effect.succeed("read again")
        return Effect.as(deleteMissing(run, missing, table), "pruned")
      })
      run.findings.hasPruned = outcome === "pruned"
      if (outcome !== "read again") return
    }
  })
