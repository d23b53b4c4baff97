/** Deletes the rows that two whole reads both lack. */
import * as Effect from "effect/Effect"
import type { PagedResource } from "pagepace"
import { SyncError } from "../errors.js"
import { childTablesOf, fillersOf } from "../tables/catalog.js"
import {
  countRows,
  deleteRows,
  isEmpty,
  KEY,
  openTable,
  ROOT,
  RUN,
  type Table
} from "../tables/table.js"
import { type Run, SEEN, type StoreError } from "./run.js"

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

/** The clause for rows that this run has not read. A later run's rows are newer than its reads. */
const unseen = ({ number }: Run, table: Table): string =>
  `from ${table.sql} where ${RUN} < ${number} and not exists (select 1 from ${SEEN} where seen = ${KEY})`

const deleteUnseen = (run: Run): Effect.Effect<void, StoreError> =>
  run.transact((table) =>
    Effect.gen(function* () {
      yield* checkSoleFiller(run)
      const { fold } = table.database.dialect
      for (const name of yield* childTablesOf(run.entry)) {
        const child = yield* openTable(table.database, name, true)
        const orphans = `from ${child.sql} where ${ROOT} in (select ${KEY} ${unseen(run, table)})`
        const deleted = child.columns.size > 0 ? yield* deleteRows(child, orphans) : 0
        for (const [known, counter] of run.counters)
          if (fold(known) === name) counter.deleted += deleted
      }
      run.counter.deleted = yield* deleteRows(table, unseen(run, table))
      if (!(yield* isEmpty(table))) return
      return yield* refuse(
        `the source gave no item, so ${table.name} would be left empty. Check the URL and the credentials. If the list is truly empty, delete the rows yourself.`
      )
    })
  )

/** Prunes after a read that ended in `verdict`. `readAgain` stores what it reads, like the first. */
export const prune = <E, R>(
  run: Run,
  verdict: PagedResource.Verdict,
  readAgain: ReadonlyArray<Effect.Effect<PagedResource.Verdict, E, R>>
): Effect.Effect<void, E | StoreError, R> =>
  Effect.gen(function* () {
    for (const read of [Effect.succeed(verdict), ...readAgain]) {
      const { kind, reason, doubt } = yield* read
      const missing = yield* run.transact((table) => countRows(table, unseen(run, table)))
      if (missing === 0) return
      if (kind === "Complete" && doubt === undefined) continue
      yield* Effect.logWarning(
        `Nothing was pruned. The source did not give ${missing} of the stored rows, but the read is not proven whole: ${doubt ?? reason}.`
      )
      return
    }
    return yield* deleteUnseen(run)
  })
