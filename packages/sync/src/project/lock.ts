/**
 * A run holds a lock on each of its lists' tables, so runs of other lists may go on beside it. A
 * lock dies with its process: in Postgres it belongs to a connection, and beside an SQLite file it is
 * the kind that guards a checkpoint.
 */
import { realpathSync, rmdirSync } from "node:fs"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { Checkpoint } from "pagepace"
import { FileCheckpoint } from "pagepace/node"
import { type Database, Target } from "../database/database.js"
import { TargetError } from "../errors.js"
import { hash } from "../hash.js"
import { locate } from "../job/locate.js"
import { ProjectError } from "./errors.js"
import type { Stored } from "./file/read.js"

/** Tells whether the lock was free. */
type Take = (list: Stored) => Effect.Effect<boolean, TargetError, Scope.Scope>

/**
 * A transaction's lock is safe behind a pooler, where a session's could outlive us. This one reads
 * no table, so it holds up no vacuum. The server notices within two minutes if our machine is gone.
 */
const BEGIN = `begin isolation level read committed; set local idle_in_transaction_session_timeout = 0;
  set local tcp_keepalives_idle = 60; set local tcp_keepalives_interval = 10; set local tcp_keepalives_count = 6`

const inPostgres = (connected: Database): Effect.Effect<Take, TargetError> =>
  Effect.as(connected.execute(BEGIN), (list) =>
    Effect.gen(function* () {
      const { database, table } = yield* locate(connected, list)
      const lock = Number.parseInt(hash(`run ${database.schema}.${table}`, 12), 16)
      const [row] = yield* database.query<[boolean]>(`select pg_try_advisory_xact_lock(${lock})`)
      return row?.[0] === true
    })
  )

const besideFile = (
  into: string,
  { dialect }: Database
): Effect.Effect<Take, never, Scope.Scope> => {
  const directory = `${realpathSync(into)}.lock`
  const tidy = Effect.addFinalizer(() => Effect.ignore(Effect.try(() => rmdirSync(directory))))
  const held = new Set<string>()
  return Effect.as(tidy, ({ table }) => {
    const name = dialect.fold(table)
    if (held.has(name)) return Effect.succeed(true)
    held.add(name)
    return Effect.flatMap(Checkpoint.Checkpoint, ({ open }) => open(name)).pipe(
      Effect.provide(FileCheckpoint.layer({ directory })),
      Effect.as(true),
      Effect.catchAll(({ reason, cause }) => {
        if (reason === "Locked") return Effect.succeed(false)
        const problem = `its lock, ${directory}, cannot be made. Check that you may write the folder.`
        return Effect.fail(new TargetError({ target: into, problem, cause }))
      })
    )
  })
}

/** Locks the tables of lists with one target, until the scope closes. */
export const lockTables = (
  into: string,
  lists: ReadonlyArray<Stored>
): Effect.Effect<void, ProjectError | TargetError, Target | Scope.Scope> =>
  Effect.gen(function* () {
    const { connect, hasSchemas } = yield* Target
    const database = yield* connect
    const take = yield* hasSchemas ? inPostgres(database) : besideFile(into, database)
    for (const list of lists) {
      if (yield* take(list)) continue
      const problem = `Another run holds the lock on the table ${list.table}, and is still running. Wait for it to end, or stop it.`
      return yield* new ProjectError({ reason: "Locked", problem })
    }
  })
