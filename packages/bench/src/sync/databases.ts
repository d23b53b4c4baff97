/** The databases that the benchmark syncs into. */
import { execFileSync, spawn } from "node:child_process"
import { once } from "node:events"
import { chownSync, mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { setTimeout as sleep } from "node:timers/promises"
import Libsql from "libsql"
import pg from "pg"
import { freePort, scratch } from "../processes.js"

export interface Database {
  readonly name: string
  /** The `--into` of an empty database. That of the call before is then gone. */
  readonly fresh: () => Promise<string>
  readonly firstRow: (sql: string) => Promise<ReadonlyArray<unknown>>
  readonly stop: () => Promise<void>
}

export const openSqlite = async (): Promise<Database> => {
  let files = 0
  const path = (): string => join(scratch, `copy-${files}.db`)
  const remove = async (): Promise<void> => rmSync(path(), { force: true })
  return {
    name: "SQLite",
    fresh: async () => {
      await remove()
      files++
      return path()
    },
    firstRow: async (sql) => {
      const file = new Libsql(path())
      const [row = []] = file.prepare(sql).raw().all() as Array<Array<unknown>>
      file.close()
      return row
    },
    stop: remove
  }
}

/** Postgres refuses to run as root. */
const NOBODY = 65_534

/** A server on loopback with the default settings, so every commit waits for the disk. */
export const startPostgres = async (): Promise<Database> => {
  const bin = execFileSync("pg_config", ["--bindir"]).toString().trim()
  const cwd = mkdtempSync(join(tmpdir(), "pagepace-postgres-"))
  const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined
  if (user) chownSync(cwd, user.uid, user.gid)
  const options = { cwd, stdio: "ignore", ...user } as const
  const layout = ["-D", "data", "-U", "bench", "-A", "trust", "-E", "UTF8", "--no-locale", "-N"]
  execFileSync(join(bin, "initdb"), layout, options)

  const port = await freePort()
  const address = ["-h", "127.0.0.1", "-p", `${port}`, "-k", ""]
  const server = spawn(join(bin, "postgres"), ["-D", "data", ...address], options)
  const exited = once(server, "exit")
  const url = `postgres://bench@127.0.0.1:${port}/postgres`
  const firstRow: Database["firstRow"] = async (text) => {
    const client = new pg.Client(url).on("error", () => {})
    await client.connect()
    const { rows } = await client.query({ text, rowMode: "array" }).finally(() => client.end())
    return rows?.[0] ?? []
  }
  while (!(await firstRow("select 1").catch(() => false))) {
    if (server.exitCode !== null) throw new Error("Postgres did not start.")
    await sleep(50)
  }
  return {
    name: "Postgres",
    fresh: async () => {
      await firstRow("drop schema public cascade; create schema public")
      return url
    },
    firstRow,
    stop: async () => {
      server.kill("SIGQUIT")
      await exited
      rmSync(cwd, { recursive: true, force: true, maxRetries: 5 })
    }
  }
}
