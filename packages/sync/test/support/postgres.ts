import { execFileSync, spawn } from "node:child_process"
import { once } from "node:events"
import * as fs from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"
import { setTimeout as sleep } from "node:timers/promises"
import pg from "pg"
import { freePort, locate, needs } from "../../../../test/support/programs.js"

/** Debian keeps the server's programs outside the PATH. */
const DEBIAN = "/usr/lib/postgresql"
const [version] = fs.existsSync(DEBIAN) ? fs.readdirSync(DEBIAN) : []
const initdb = locate("initdb") ?? join(DEBIAN, version ?? "", "bin/initdb")

export const hasPostgres = needs(initdb)

export const PASSWORD = "pg-Secret-4417"

/** Postgres refuses to run as root. */
const NOBODY = 65_534
const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined

/** Runs SQL on a connection of its own, and gives the rows. */
export const queryPostgres = async (url: string, sql: string) => {
  const types = {
    getTypeParser: (type: number) =>
      [pg.types.builtins.INT8, pg.types.builtins.NUMERIC].includes(type)
        ? Number
        : pg.types.getTypeParser(type)
  }
  const client = new pg.Client({ connectionString: url, types }).on("error", () => {})
  await client.connect()
  return client
    .query(sql)
    .then(({ rows }) => rows)
    .finally(() => client.end())
}

/** A Postgres on loopback, which keeps nothing once it is stopped. */
export const startPostgres = async () => {
  const cwd = fs.mkdtempSync(join(tmpdir(), "pagepace-postgres-"))
  if (user) fs.chownSync(cwd, user.uid, user.gid)
  fs.writeFileSync(join(cwd, "password"), PASSWORD)
  const access = ["-U", "tester", "--pwfile", "password", "-A", "password"]
  execFileSync(initdb, ["-D", "data", "-N", "-E", "UTF8", "--no-locale", ...access], {
    cwd,
    ...user
  })

  const port = await freePort()
  const args = ["-D", "data", "-h", "127.0.0.1", "-p", `${port}`, "-k", "", "-F"]
  const server = spawn(join(dirname(initdb), "postgres"), args, { cwd, stdio: "ignore", ...user })
  const exited = once(server, "exit")
  const url = `postgres://tester:${PASSWORD}@127.0.0.1:${port}/postgres`
  while (!(await queryPostgres(url, "select 1").catch(() => false))) {
    if (server.exitCode !== null) throw new Error("Postgres did not start.")
    await sleep(50)
  }

  let schemas = 0
  return {
    url,
    /** Where its configuration is, and whose that must be. */
    data: { cwd: join(cwd, "data"), ...user },
    /** The URL of an empty schema. */
    fresh: async () => {
      const name = `test${++schemas}`
      await queryPostgres(url, `create schema ${name}`)
      return `${url}?options=-csearch_path%3D${name}`
    },
    stop: async () => {
      server.kill("SIGINT")
      await exited
      fs.rmSync(cwd, { recursive: true })
    }
  }
}
