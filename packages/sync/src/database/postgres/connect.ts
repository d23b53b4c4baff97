/** Postgres, through pg. A connection that is lost between two transactions is made again. */
import { setTimeout as sleep } from "node:timers/promises"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import type Pg from "pg"
import { TargetError } from "../../errors.js"
import { type Cell, type Database, LOCK_WAIT_MS } from "../database.js"
import { type Alphabet, alphabetOf, FIND_LETTERS, SELECT_LETTERS, WHOLE } from "./alphabet.js"
import { openClient } from "./client.js"
import { dialectFor, isEscaped } from "./dialect.js"
import { type Settings, withDefaults } from "./settings.js"

const LOST = /^(E[A-Z_]{4}|57P|08)|terminated|connection error|not queryable|timeout expired/

const ADVICE: ReadonlyArray<readonly [RegExp, string]> = [
  [/^(53100|58030)/, "If the disk is full, make room and run again: what was stored is whole."],
  [/^55P03/, "Another program is holding the table. Run again when that has finished."],
  [/no encryption|SSL off|not support SSL/, "Choose an sslmode that the server allows."],
  [/CERT|SIGNATURE/, "Name the server's CA with sslrootcert=FILE, and its host as certified."],
  [/^28|password/, "Check the user and the password in the URL."],
  [/^3D000/, "Create the database first."],
  [/^42501/, "Let this user create and write tables there."],
  [/row is too big/, "Many fields have changed their type. Drop the table, and run again."],
  [/used by a view/, "A field's type has changed. Drop the view, run again, and make it anew."],
  [LOST, "Check that the server is up, and run again."]
]

const signOf = (error: unknown): string => {
  const { code = "", message } = error as { code?: string; message: string }
  return `${code} ${message}`
}

const explain = (target: string, cause: unknown): TargetError => {
  const { code, message } = cause as { code?: string; message: string }
  const advice = ADVICE.find(([sign]) => sign.test(signOf(cause)))?.[1] ?? ""
  return new TargetError({ target, problem: `${message || code}. ${advice}`.trim(), cause })
}

/** A password may stand before the last `@` or in the query, and may hold any sign, unescaped. */
const addressOf = (url: string): string =>
  /[?#].*@/s.test(url) ? "Postgres" : `postgres://${url.replace(/^.*?\/\/(.*@)?|[?#].*/gs, "")}`

const begin = (lock: number): string => `begin isolation level read committed;
  set local lock_timeout = ${LOCK_WAIT_MS}; select pg_advisory_xact_lock(${lock})`

/** A server that restarts or wakes up gets half a minute. */
const PAUSES_MS = [0, 250, 500, 1000, 2000, 4000, 8000, 15_000]

/** The client in use, and what a new one must be told. */
class Connection {
  reconnects = 0
  /** pg reads times only in this style. */
  readonly setUp = ["set datestyle = iso"]
  #client: Pg.Client | undefined
  #isClosed = false
  /** Once the server has stayed away, the record of that failure is not worth another wait. */
  #hasGivenUp = false
  #lastQuery: Promise<unknown> = Promise.resolve()

  constructor(private readonly settings: Settings) {}

  async open(): Promise<void> {
    this.#client?.end().catch(() => {})
    this.#client = await openClient(withDefaults(this.settings))
    if (this.#isClosed) return this.close()
    await this.#client.query(this.setUp.join(";"))
  }

  async close(): Promise<void> {
    this.#isClosed = true
    await this.#client?.end()
  }

  async query(text: string, values: Array<Cell> = []): Promise<Array<Array<unknown>>> {
    // An interrupted statement runs on, and pg wants the rollback to wait for it.
    const result = this.#lastQuery.then(() =>
      (this.#client as Pg.Client).query({ text, values, rowMode: "array" })
    )
    this.#lastQuery = result.catch(() => {})
    return (await result).rows
  }

  /** For a statement that is safe to repeat, outside any transaction. */
  async persist(sql: string): Promise<void> {
    for (let tries = 0; ; tries++) {
      try {
        if (tries > 0) await this.open()
        return void (await this.query(sql))
      } catch (error) {
        const pauseMs = PAUSES_MS[tries]
        this.#hasGivenUp ||= pauseMs === undefined
        if (this.#hasGivenUp || this.#isClosed || !LOST.test(signOf(error))) throw error
        this.reconnects++
        await sleep(pauseMs)
      }
    }
  }
}

const findAlphabet = async (connection: Connection, encoding: unknown): Promise<Alphabet> => {
  if (encoding === "UTF8" || encoding === "SQL_ASCII") return WHOLE
  await connection.query(FIND_LETTERS)
  return alphabetOf(String(await connection.query(SELECT_LETTERS)))
}

/** Connects to the database at a `postgres://` URL, which has these settings. */
export const connect = (
  url: string,
  settings: Settings
): Effect.Effect<Database, TargetError, Scope.Scope> =>
  Effect.gen(function* () {
    const target = addressOf(url)
    const attempt = <A>(work: () => Promise<A>): Effect.Effect<A, TargetError> =>
      Effect.tryPromise({ try: work, catch: (cause) => explain(target, cause) })

    const connection = new Connection(settings)
    yield* Effect.addFinalizer(() => Effect.ignore(attempt(() => connection.close())))
    yield* attempt(() => connection.open())
    const [[schema, encoding] = []] = yield* attempt(() =>
      connection.query("select current_schema(), getdatabaseencoding()")
    )
    const alphabet = yield* attempt(() => findAlphabet(connection, encoding))
    const dialect = dialectFor(alphabet)

    const inFull = <Row>(sql: string, cells: ReadonlyArray<Cell> = []) =>
      attempt(() => connection.query(sql, cells as Array<Cell>) as Promise<Array<Row>>)

    let hasWarned = false
    const withEscapes = <Row>(sql: string, cells: ReadonlyArray<Cell> = []) =>
      Effect.gen(function* () {
        const fitted = cells.map((cell, at) => {
          if (typeof cell !== "string") return cell
          return isEscaped(sql, at) ? alphabet.toJson(cell) : alphabet.toText(cell)
        })
        if (!hasWarned && fitted.some((cell, at) => cell !== cells[at])) {
          hasWarned = true
          yield* Effect.logWarning(
            `The database's encoding, ${encoding}, lacks some characters of the items. They are stored as escapes, such as \\u20ac. A UTF8 database would hold them.`
          )
        }
        const rows = yield* inFull<Array<unknown>>(sql, fitted)
        const read = (cell: unknown) => (typeof cell === "string" ? alphabet.fromText(cell) : cell)
        return rows.map((row) => row.map(read)) as Array<Row>
      })

    return {
      dialect,
      // With no schema on the path, Postgres would have nowhere to make a table.
      schema: String(schema ?? "public"),
      execute: (sql) => Effect.asVoid(inFull(sql)),
      query: alphabet === WHOLE ? inFull : withEscapes,
      begin: (lock) => attempt(() => connection.persist(begin(lock))),
      inTurn: (work) => work,
      setUp: (sql) =>
        attempt(async () => {
          await connection.persist(sql)
          connection.setUp.push(sql)
        }),
      reconnects: () => connection.reconnects,
      wipe: (tables) =>
        attempt(async () => {
          for (const table of tables) await connection.persist(`vacuum (full, analyze) ${table}`)
        })
    }
  })
