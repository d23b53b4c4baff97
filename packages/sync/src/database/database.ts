/** What the rest of the package knows of a database. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import type { TargetError } from "../errors.js"

/** A parameter of a statement. */
export type Cell = string | number | bigint | null

/** The types that a user can give a column. */
export type ColumnType = "text" | "integer" | "number" | "boolean" | "timestamp" | "date" | "json"

/** Where SQLite and Postgres differ. Parameters are `$1`, `$2` and so on in both. */
export interface Dialect {
  /** Selects the name and the type of each column of the table named `$1`, in the schema `$2`. */
  readonly selectColumns: string
  /** Selects the strings of the JSON array `$1`, as the column `value`. */
  readonly selectList: string
  /** What follows the column names of an insert, and its parameters. `types` has one for each column. */
  readonly values: (
    types: ReadonlyArray<string>,
    rows: ReadonlyArray<ReadonlyArray<Cell>>
  ) => readonly [sql: string, cells: ReadonlyArray<Cell>]
  /** Far below the limit, and enough that the cost of a statement hardly counts. */
  readonly cellsAStatement: number
  /** Names with the same result are one name to the database. */
  readonly fold: (name: string) => string
  /** Whether the database keeps this name for itself, or would cut it short. */
  readonly refusesName: (name: string) => boolean
  /** The type of a column that is new, or has held only nulls. */
  readonly firstType: string
  /** The database's own name for each type. */
  readonly types: Readonly<Record<ColumnType, string>>
  /** The type that a column needs for a JSON value other than null. Absent where any will do. */
  readonly typeOf?: (json: string) => string
  /** A JSON value other than null, for a column of this type. */
  readonly toCell: (json: string, type: string) => Cell
  /** How many of a row's cells, from the first on, the database has room for. */
  readonly cellsThatFit?: (cells: ReadonlyArray<Cell>, types: ReadonlyArray<string>) => number
}

/** One connection. */
export interface Database {
  readonly dialect: Dialect
  /** Where the tables are. In SQLite it is `main`. */
  readonly schema: string
  /** Runs statements that take no parameter. */
  readonly execute: (sql: string) => Effect.Effect<void, TargetError>
  readonly query: <Row extends ReadonlyArray<unknown> = never>(
    sql: string,
    cells?: ReadonlyArray<Cell>
  ) => Effect.Effect<ReadonlyArray<Row>, TargetError>
  /** Starts a transaction that waits for every other with the same lock. It reconnects if need be. */
  readonly begin: (lock: number) => Effect.Effect<void, TargetError>
  /** Where there is one writer at a time, queues behind those of this process. */
  readonly inTurn: <A, E>(work: Effect.Effect<A, E>) => Effect.Effect<A, E>
  /** Runs a statement now, and again whenever the connection is made anew. */
  readonly setUp: (sql: string) => Effect.Effect<void, TargetError>
  /** How often the connection was lost, and with it the rows of its temporary tables. */
  readonly reconnects: () => number
  /** Rewrites these tables' files, so that no free page holds an old value. */
  readonly wipe: (tables: ReadonlyArray<string>) => Effect.Effect<void, TargetError>
}

/** Gives each run a connection of its own. */
export interface Service {
  /** @internal */
  readonly connect: Effect.Effect<Database, TargetError, Scope.Scope>
  /**
   * Changes and makes nothing. Gives `undefined` for a file that does not exist.
   * @internal
   */
  readonly connectToRead: Effect.Effect<Database | undefined, TargetError, Scope.Scope>
  /** @internal */
  readonly hasSchemas: boolean
}

/** The database that holds the copy. */
export class Target extends Context.Tag("pagepace/sync/Target")<Target, Service>() {}

/** How long a statement waits for another program's lock. */
export const LOCK_WAIT_MS = 60_000

/** The only way in which a name gets into a statement. */
export const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`

/** A table's name with its schema, so that no search path can lead to another. */
export const qualified = ({ schema }: Database, table: string): string =>
  `${quoted(schema)}.${quoted(table)}`

/** Runs `body` in a transaction, while no other holds the same lock. */
export const transaction = <A, E>(
  database: Database,
  lock: number,
  body: Effect.Effect<A, E>
): Effect.Effect<A, E | TargetError> =>
  database.begin(lock).pipe(
    Effect.zipRight(body),
    Effect.zipLeft(database.execute("commit")),
    // It fails where the database has rolled back by itself, as on a full disk.
    Effect.onError(() => Effect.ignore(database.execute("rollback"))),
    database.inTurn
  )
