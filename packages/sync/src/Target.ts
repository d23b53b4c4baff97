/** Where `Sync` keeps its copy. A driver is loaded only when a run connects. */
import { existsSync } from "node:fs"
import * as Layer from "effect/Layer"
import * as Redacted from "effect/Redacted"
import { ConfigurationError } from "pagepace"
import { unwrittenFormat } from "pagepace/internal"
import { Target } from "./database/database.js"
import * as Postgres from "./database/postgres/connect.js"
import { parseUrl } from "./database/postgres/settings.js"
import * as Sqlite from "./database/sqlite.js"

export { Target } from "./database/database.js"
export { TargetError } from "./errors.js"

const POSTGRES_URL = /^postgres(ql)?:\/\//i
/** A scheme has two letters or more, unlike a drive. */
const OTHER_ADDRESS = /^[a-z][\w+.-]+:\/\/|^(sqlite3?|file|postgres(ql)?|jdbc)?:|\bpassword=|^\s*$/i

const reveal = (text: string | Redacted.Redacted): string =>
  typeof text === "string" ? text : Redacted.value(text)

/** The text is not quoted, as it may hold a password. */
const refuse = (problem: string): Layer.Layer<Target, ConfigurationError> =>
  Layer.fail(new ConfigurationError({ option: "into", problem }))

/** A raw `/`, `?` or `#` in a password would make the user a host, and the password a name to print. */
const SPLIT_PASSWORD = /^\w+:\/\/[^@/?#]*[/?#][^=@]*@/

/** An SQLite file, which is made if it does not exist. */
export const layerSqlite = (path: string): Layer.Layer<Target, ConfigurationError> => {
  const advice = "the path of an SQLite file, such as shop.db, or a postgres:// URL."
  if (OTHER_ADDRESS.test(path)) return refuse(`give ${advice}`)
  const problem = /\.(csv|(nd)?json|jsonl)$/i.test(path)
    ? "`sync` writes only databases. For such a file use `get`, with -o."
    : unwrittenFormat(path)
  // A file that exists is ours, or else is refused for what it holds.
  if (problem && !existsSync(path)) return refuse(`${problem} To sync, give ${advice}`)
  const [connect, connectToRead] = [Sqlite.connect(path), Sqlite.connectToRead(path)]
  return Layer.succeed(Target, { connect, connectToRead, hasSchemas: false })
}

/** A Postgres database, by its `postgres://` URL. It means what it means to psql. */
export const layerPostgres = (
  url: string | Redacted.Redacted
): Layer.Layer<Target, ConfigurationError> => {
  const text = reveal(url)
  const settings = SPLIT_PASSWORD.test(text) ? undefined : parseUrl(text)
  if (settings === undefined) {
    return refuse(
      "write it like postgres://user:password@host/database, the password percent-encoded."
    )
  }
  const connect = Postgres.connect(text, settings)
  return Layer.succeed(Target, { connect, connectToRead: connect, hasSchemas: true })
}

/** Postgres for a `postgres://` URL, and otherwise an SQLite file. */
export const layer = (into: string | Redacted.Redacted): Layer.Layer<Target, ConfigurationError> =>
  POSTGRES_URL.test(reveal(into)) ? layerPostgres(into) : layerSqlite(reveal(into))
