// Every address here is that of a server which this file starts.
import { execFileSync } from "node:child_process"
import { once } from "node:events"
import * as fs from "node:fs"
import * as net from "node:net"
import { userInfo } from "node:os"
import { join } from "node:path"
import {
  afterAll,
  afterEach,
  beforeAll,
  beforeEach,
  describe,
  expect,
  onTestFinished,
  test,
  vi
} from "vitest"
import { copyAt } from "./support/databases.js"
import { hasPostgres, PASSWORD, queryPostgres, startPostgres } from "./support/postgres.js"
import { atRequest, CHANGED, counts, openShop, SINCE } from "./support/shop.js"

describe.runIf(hasPostgres)("Postgres", () => {
  let server: Awaited<ReturnType<typeof startPostgres>>
  let port = ""
  const ask = (sql: string) => queryPostgres(server.url, sql)
  const file = (name: string) => join(server.data.cwd, name)
  const urlOf = (database: string) => server.url.replace(/postgres$/, database)
  const syncInto = (url: string) => openShop(copyAt(url)).syncText('[{"id":1}]')

  beforeAll(async () => {
    server = await startPostgres()
    port = new URL(server.url).port
    const request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=shop"
    for (const name of ["server", "other"]) {
      const files = `-addext subjectAltName=DNS:db.example -keyout ${name}.key -out ${name}.crt`
      execFileSync("openssl", `${request} ${files}`.split(" "), { ...server.data, stdio: "ignore" })
    }
    for (const name of ["secure", "plain"]) await ask(`create database ${name}`)
    const rules = ["hostnossl secure all all reject", "hostssl plain all all reject"]
    fs.writeFileSync(file("pg_hba.conf"), [...rules, "host all all all password"].join("\n"))
    await ask("alter system set ssl = on")
    await ask("select pg_reload_conf()")
    await vi.waitFor(async () => expect(await ask("show ssl")).toEqual([{ ssl: "on" }]), 10_000)
  })
  afterAll(() => server.stop())
  beforeEach(() => void vi.stubEnv("HOME", server.data.cwd))
  afterEach(() => void vi.unstubAllEnvs())

  test.for([
    ["secure", "", true],
    ["plain", "", true],
    ["secure", "sslmode=disable", /sslmode/],
    ["secure", "sslmode=allow", true],
    ["plain", "sslmode=prefer", true],
    ["secure", "sslmode=require", true],
    ["plain", "sslmode=require", /rejects/],
    ["secure", "sslmode=require&sslrootcert=@other.crt", /sslrootcert/],
    ["secure", "sslmode=verify-ca&sslrootcert=@server.crt", true],
    ["secure", "sslmode=verify-ca&sslrootcert=@missing.crt", /does not exist/],
    ["secure", "sslmode=verify-full", /sslrootcert/],
    ["secure", "sslmode=verify-full&sslrootcert=@server.crt", /altnames/],
    [
      "secure",
      "sslmode=verify-full&sslrootcert=@server.crt&host=db.example&hostaddr=127.0.0.1",
      true
    ],
    ["secure", "sslmode=always", /sslmode must be/]
  ] as const)("to the %s database with %j", async ([database, query, outcome]) => {
    const syncing = syncInto(`${urlOf(database)}?${query.replace("@", file("/"))}`)
    if (outcome === true) expect((await syncing).verdict.kind).toBe("Complete")
    else await expect(syncing).rejects.toThrow(outcome)
  })

  test("variables, a service and the password file fill in what the URL lacks", async () => {
    const { username } = userInfo()
    await ask(`create role "${username}" login superuser password 'a:b'`)
    fs.writeFileSync(file(".pgpass"), `*:1:*:*:wrong\n127.0.0.1:${port}:*:${username}:a\\:b\n`)
    fs.writeFileSync(file(".pg_service.conf"), "[shop]\ndbname=secure\n[other]\ndbname=plain\n")
    const variables = {
      PGSERVICE: "shop",
      PGSSLMODE: "require",
      USER: "",
      PGUSER: "",
      PGPASSWORD: ""
    }
    for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value)
    const shop = openShop(copyAt(`postgres://127.0.0.1:${port}`))
    await shop.syncText('[{"id":1}]', { table: "owned" })
    const select = "select tableowner from pg_tables where tablename = 'owned'"
    expect(await queryPostgres(`${urlOf("secure")}?sslmode=no-verify`, select)).toEqual([
      { tableowner: username }
    ])
  })

  test("of several hosts, the first that answers is used", async () => {
    const down = net.createServer((socket) => socket.destroy()).listen(0, "127.0.0.1")
    onTestFinished(() => void down.close())
    await once(down, "listening")
    const hosts = `127.0.0.1:${(down.address() as net.AddressInfo).port},127.0.0.1:${port}`
    const summary = await syncInto(`postgres://tester:${PASSWORD}@${hosts}/plain`)
    expect(summary.verdict.kind).toBe("Complete")
  })

  test("a table in a later schema of the search path is left alone", async () => {
    const [first, second] = [await server.fresh(), await server.fresh()]
    const shop = openShop(copyAt(first))
    await shop.sync("/orders")
    const both = `${second},${first.split("%3D")[1]}`
    await openShop(copyAt(both)).syncText('[{"id":1}]', { prune: true })
    await shop.expectEqual()
    expect(await copyAt(second).values("select count(*) from orders")).toEqual([1])
  })

  test("a schema is named by its option, or before the table unless one has that whole name", async () => {
    const shop = openShop(copyAt(await server.fresh()))
    await shop.sync("/orders", { table: "raw.old" })
    expect(await shop.sync("/orders", { schema: "raw" })).toMatchObject(counts(25, 0, 0))
    for (const table of ["raw.orders", "raw.old"]) {
      expect(await shop.sync("/orders", { table })).toMatchObject(counts(0, 0, 25))
    }
    expect(await shop.values("select table_name from raw._pagepace")).toEqual(["orders"])
  })

  const dropConnection = () =>
    ask(
      "select pg_terminate_backend(pid, 5000) from pg_stat_activity where application_name = 'pagepace'"
    )

  test("a lost connection is made again, and its prune deletes nothing", async () => {
    const shop = openShop(copyAt(await server.fresh()))
    atRequest(shop, 1, dropConnection)
    await shop.sync(SINCE, CHANGED)
    await shop.expectEqual()

    shop.remove(7)
    let firstPages = 0
    shop.before = ({ searchParams }) =>
      !searchParams.has("cursor") && ++firstPages === 2 ? dropConnection() : undefined
    expect((await shop.sync(SINCE, { ...CHANGED, prune: true })).deleted).toBe(0)
    expect(shop.warnings).toEqual([expect.stringMatching(/Nothing was pruned.*connection/)])
    expect((await shop.sync(SINCE, { ...CHANGED, prune: true })).deleted).toBe(1)
  })

  test.for([
    ["SQL_ASCII", "München €😀"],
    ["LATIN1", "München \\u20ac\\ud83d\\ude00"]
  ])("a database in %s takes any character", async ([encoding = "", stored]) => {
    const name = encoding.toLowerCase()
    await ask(`create database ${name} encoding '${encoding}' template template0`)
    const shop = openShop(copyAt(urlOf(name)))
    const city = '"M\\u00fcnchen €\\ud83d\\ude00"'
    const json = `[{"id":"€1","city":${city},"to":{"city":${city}},"цена":1}]`
    await shop.syncText(json)
    expect(await shop.syncText(json, { prune: true })).toMatchObject(counts(0, 0, 1))
    expect(await shop.rows(`select city, "to" ->> 'city' as nested from orders`)).toEqual([
      { city: stored, nested: stored }
    ])
    expect(shop.warnings.some((text) => text.includes("escapes"))).toBe(encoding === "LATIN1")
  })
})
