/** SQLite, through libsql. Columns have no type there, so each value keeps its own. */
import { existsSync, statSync } from "node:fs"
import { dirname, resolve } from "node:path"
import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import type Libsql from "libsql"
import { TargetError } from "../errors.js"
import { type Cell, type Database, type Dialect, LOCK_WAIT_MS } from "./database.js"
import { loadDriver } from "./driver.js"
import { fitsDouble, textOf } from "./values.js"

const LONGEST_INTEGER = "-9223372036854775808".length

const numberCell = (json: string): Cell => {
  if (/[.e]/i.test(json)) return fitsDouble(json) ? Number(json) : json
  if (json.length > LONGEST_INTEGER) return json
  // libsql stores every `number` as a real.
  const integer = BigInt(json)
  return BigInt.asIntN(64, integer) === integer ? integer : json
}

/** Its name holds "text", so SQLite keeps what it is given. */
const JSON_TYPE = "json_text"

const toCell = (json: string, type: string): Cell => {
  if (type === JSON_TYPE) return json
  switch (json[0]) {
    case '"':
      return textOf(json)
    case "{":
    case "[":
      return json
    case "t":
      return 1n
    case "f":
      return 0n
    default:
      return numberCell(json)
  }
}

const dialect: Dialect = {
  selectColumns: "select name, type from pragma_table_xinfo($1, $2)",
  selectList: "select value from json_each($1)",
  values: (types, rows) => {
    const cells: Array<Cell> = []
    for (const row of rows) cells.push(...row)
    // Numbered parameters take a time to prepare that grows with their square.
    return [`values ${`,(${types.map(() => "?")})`.repeat(rows.length).slice(1)}`, cells]
  },
  cellsAStatement: 2000,
  fold: (name) => name.replace(/[A-Z]/g, (letter) => letter.toLowerCase()),
  refusesName: () => false,
  firstType: "",
  types: {
    text: "text",
    integer: "integer",
    number: "real",
    boolean: "integer",
    timestamp: "text",
    date: "text",
    json: JSON_TYPE
  },
  toCell
}

const ADVICE: ReadonlyArray<readonly [RegExp, string]> = [
  [/FULL|IOERR/, "If the disk is full, make room and run again: what was stored is whole."],
  [/BUSY/, "Another program is holding it. Run again when that has finished."],
  [/READONLY|CANTOPEN|PERM|EACCES/, "Check that you may write the file and its folder."],
  [/not a database/, "It was left as it is. Name an SQLite file, or one that does not exist."],
  [/CORRUPT/, "Restore the file, or name another."]
]

const codeOf = (error: unknown): string => String((error as { code?: unknown }).code)

const explain = (target: string, cause: unknown): TargetError => {
  const { message } = cause as Error
  const advice = ADVICE.find(([codes]) => codes.test(codeOf(cause) + message))?.[1] ?? ""
  return new TargetError({ target, problem: `${message}. ${advice}`.trim(), cause })
}

const SMALLEST_PAGE = 512

const checkFile = (path: string): void => {
  if (!existsSync(dirname(path))) throw new Error("its folder does not exist. Make it first")
  const stats = statSync(path, { throwIfNoEntry: false })
  if (stats === undefined) return
  if (!stats.isFile()) throw new Error("it is not a file. Name one, such as shop.db")
  // SQLite would take a very short file for an empty one, and write over it.
  if (stats.size > 0 && stats.size < SMALLEST_PAGE) throw new Error("file is not a database")
}

const RETRY_MS = 10
const MOST_STATEMENTS = 100

/** libsql blocks the thread, so after this long, replies and timers get their turn. */
const LONGEST_STRETCH_MS = 25

/** The queue of this process's writers to each file. */
const queues = new Map<string, Effect.Semaphore>()

const queueFor = (path: string): Effect.Semaphore => {
  const queue = queues.get(path) ?? Effect.unsafeMakeSemaphore(1)
  queues.set(path, queue)
  return queue
}

/** A reader can hold the log, and the pragma says so in its result. */
const emptyLog = (file: Libsql.Database): void => {
  const [result] = file.prepare("pragma wal_checkpoint(truncate)").raw().all() as Array<[number]>
  if (result?.[0] === 1)
    throw Object.assign(new Error("its log is in use"), { code: "SQLITE_BUSY" })
}

const toDatabase = (target: string, file: Libsql.Database): Database => {
  let stretchStartMs = performance.now()
  const letOthersRun = Effect.promise(async () => {
    await nextTurn()
    stretchStartMs = performance.now()
  })

  // libsql's own wait for a lock would block the thread, and with it a run that holds the lock.
  const patiently = <A>(work: () => A, waitedMs = 0): Effect.Effect<A, TargetError> =>
    Effect.suspend(() => {
      try {
        return Effect.succeed(work())
      } catch (error) {
        const mayWait = codeOf(error).includes("BUSY") && waitedMs < LOCK_WAIT_MS
        if (!mayWait) return Effect.fail(explain(target, error))
        const pause = Effect.promise(() => sleep(RETRY_MS))
        return Effect.zipRight(pause, patiently(work, waitedMs + RETRY_MS))
      }
    })

  const run = <A>(work: () => A): Effect.Effect<A, TargetError> =>
    Effect.suspend(() =>
      performance.now() - stretchStartMs < LONGEST_STRETCH_MS
        ? patiently(work)
        : Effect.zipRight(letOthersRun, patiently(work))
    )
  const execute = (sql: string) => run(() => void file.exec(sql))
  const inTurn = queueFor(resolve(target)).withPermits(1)

  const statements = new Map<string, Libsql.Statement>()
  const prepared = (sql: string): Libsql.Statement => {
    const statement = statements.get(sql) ?? file.prepare(sql)
    if (statements.size >= MOST_STATEMENTS) statements.clear()
    statements.set(sql, statement)
    return statement
  }

  return {
    dialect,
    schema: "main",
    execute,
    begin: () => execute("begin immediate"),
    inTurn,
    setUp: execute,
    reconnects: () => 0,
    wipe: () =>
      inTurn(
        Effect.zipRight(
          execute("vacuum"),
          run(() => emptyLog(file))
        )
      ),
    query: <Row>(sql: string, cells: ReadonlyArray<Cell> = []) =>
      run(() => {
        const statement = prepared(sql)
        if (statement.reader) return statement.raw().all(cells) as Array<Row>
        statement.run(cells)
        return []
      })
  }
}

/** A log lets readers in while a run writes. A file that the user made keeps its own mode. */
const configure = (database: Database): Effect.Effect<void, TargetError> =>
  Effect.gen(function* () {
    const [pages] = yield* database.query<[number]>("pragma page_count")
    if (pages?.[0] === 0)
      yield* database.execute("pragma page_size = 8192; pragma journal_mode = wal")
    const [mode] = yield* database.query<[string]>("pragma journal_mode")
    if (mode?.[0] === "wal") yield* database.execute("pragma synchronous = normal")
    // Each checkpoint waits for the disk, so they are fewer than usual.
    yield* database.execute("pragma wal_autocheckpoint = 4000; pragma temp_store = file")
  })

const open = (
  target: string,
  lastStatements: ReadonlyArray<string>
): Effect.Effect<Database, TargetError, Scope.Scope> => {
  const load = Effect.tryPromise({
    try: async () => {
      // A whole path is never taken for a URL or for `:memory:`.
      const path = resolve(target)
      checkFile(path)
      return new (await loadDriver<typeof Libsql>("libsql"))(path)
    },
    catch: (cause) => explain(target, cause)
  })
  const close = (file: Libsql.Database): Effect.Effect<void> =>
    Effect.forEach(lastStatements, (sql) => Effect.ignore(Effect.try(() => file.exec(sql)))).pipe(
      Effect.zipRight(Effect.sync(() => void file.close()))
    )
  return Effect.map(Effect.acquireRelease(load, close), (file) => toDatabase(target, file))
}

/** Opens the file, or makes it. */
export const connect = (target: string): Effect.Effect<Database, TargetError, Scope.Scope> =>
  // libsql closes only once its statements are collected. Till then it would keep its lock and log.
  Effect.tap(open(target, ["rollback", "pragma wal_checkpoint(truncate)"]), (database) =>
    database.inTurn(configure(database))
  )

/** Opens the file if it exists, and refuses to write it. */
export const connectToRead = (
  target: string
): Effect.Effect<Database | undefined, TargetError, Scope.Scope> =>
  Effect.suspend(() =>
    existsSync(target)
      ? Effect.tap(open(target, []), ({ execute }) => execute("pragma query_only = on"))
      : Effect.succeed(undefined)
  )
