import * as fs from "node:fs"
import { dirname, join } from "node:path"
import { Effect, Schema } from "effect"
import { describe, expect, test } from "vitest"
import { freePort } from "../../../test/support/programs.js"
import { copyAt, onBoth, onPostgres, openSqlite } from "./support/databases.js"
import { PASSWORD } from "./support/postgres.js"
import { CHANGED, openShop, SINCE } from "./support/shop.js"

describe("is refused before a file is made or a request sent", () => {
  test.for([
    ["/orders?since={{sinse}}", {}, "{{sinse}}"],
    ["/orders?since={{since:unix}}", {}, "epoch"],
    ["/", {}, "does not end in a name"],
    ["/orders", { table: "_pagepace" }, "will not do"],
    ["/orders", { key: [] }, "give a path"],
    ["/orders", { overlap: "5m" }, "needs `changed`"],
    [SINCE, { ...CHANGED, overlap: "soon" }, "give a duration"],
    ["/orders", { newestFirst: true }, "needs `changed`"],
    [SINCE, { ...CHANGED, newestFirst: true }, "no {{since}}"],
    ["/orders", { changedParentsOnly: true }, "no children"],
    ["/orders", { schema: "raw" }, "only Postgres"],
    ["/orders", { maxDelete: 5 }, "needs `prune`"],
    ["/orders", { prune: true, maxDelete: "120%" }, "such as 10%"],
    ["/orders", { column: { at: "updated_at:time" } }, "time is no type"],
    ["/orders", { column: { _pagepace_key: "id" } }, "reserved"],
    ["/orders", { list: { exclude: "id" } }, "is the key"],
    ["/orders", { list: { hash: "mail" } }, "--hash-key"],
    [SINCE, { ...CHANGED, list: { exclude: "updated_at" } }, "time of change"],
    ["/orders", { purne: true }, "no such option"],
    ["/orders", { list: { checkpoint: "orders" } }, "keeps its place"]
  ] as const)("%s %j", async ([url, options, problem]) => {
    const shop = openShop(await openSqlite())
    const error = await Effect.runPromise(Effect.flip(shop.effect(url, options)))
    expect(error).toMatchObject({
      _tag: "ConfigurationError",
      message: expect.stringContaining(problem)
    })
    expect([fs.existsSync(shop.into), shop.requests]).toEqual([false, []])
  })

  test.for([
    "mysql://me:hunter22@host/db",
    "sqlite:shop.db",
    "host=db password=hunter22",
    ":memory:"
  ])("the target %s", async (into) => {
    const error = await openShop(copyAt(into))
      .sync("/orders")
      .catch((error) => error)
    expect(error.message).toContain("give the path of an SQLite file")
    expect(error.message).not.toContain("hunter22")
  })
})

describe("SQLite", () => {
  test.for(["x", "id,status\n".repeat(500)])(
    "a file that is no database is left as it is",
    async (text) => {
      const shop = openShop(await openSqlite())
      fs.writeFileSync(shop.into, text)
      await expect(shop.sync("/orders")).rejects.toThrow(/shop\.db: file is not a database/)
      expect([fs.readFileSync(shop.into, "utf8"), shop.requests]).toEqual([text, []])
      expect(fs.readdirSync(dirname(shop.into))).toEqual(["shop.db"])
    }
  )

  test("a folder, or a file in one that is missing", async () => {
    const folder = dirname((await openSqlite()).into)
    await expect(openShop(copyAt(folder)).sync("/orders")).rejects.toThrow("not a file")
    const shop = openShop(copyAt(join(folder, "missing/shop.db")))
    await expect(shop.sync("/orders")).rejects.toThrow("folder does not exist")
  })
})

onPostgres((open) => {
  test("a wrong password, database or port is named, and the password is not", async () => {
    const { into } = await open()
    const cases = {
      "Check the user and the password": into.replace(PASSWORD, `${PASSWORD}x`),
      "Create the database first": into.replace("/postgres?", "/missing?"),
      "sync into Postgres": `${into.replace(`:${PASSWORD}`, "")}&password=x@${PASSWORD}`,
      "Check that the server is up": into.replace(/:\d+\//, `:${await freePort()}/`)
    }
    for (const [advice, url] of Object.entries(cases)) {
      const error = await openShop(copyAt(url))
        .sync("/orders")
        .catch((error) => error)
      expect(error.message).toContain(advice)
      expect(JSON.stringify([error, error.message])).not.toContain(PASSWORD)
    }
  })
})

onBoth((open) => {
  test.for([
    ["create table orders (id integer)", "A table named orders exists"],
    ["create view orders as select 1 as id", "A table named orders exists"],
    ["create table _pagepace (id integer)", "_pagepace is not pagepace's"]
  ])("what the user made is left as it is: %s", async ([sql = "", problem]) => {
    const shop = openShop(await open())
    await shop.rows(sql)
    await expect(shop.sync("/orders")).rejects.toThrow(problem)
    expect(shop.requests).toEqual([])
  })

  test("a server that refuses 1970 gets the advice to start later", async () => {
    const shop = openShop(await open())
    shop.before = () => Response.json({ message: "Invalid date." }, { status: 400 })
    await expect(shop.sync(SINCE, CHANGED)).rejects.toThrow("Invalid date")
    expect(shop.warnings).toEqual([expect.stringContaining("--from")])
  })

  test("a time that cannot be read names its item", async () => {
    const shop = openShop(await open())
    await expect(shop.syncText('[{"id":7,"updated_at":"01/03/2026"}]', CHANGED)).rejects.toThrow(
      'the updated_at of item 7 is not a time: "01/03/2026"'
    )
  })

  test("a time that no item has is an error, and one that some lack a warning", async () => {
    const shop = openShop(await open())
    await expect(shop.sync(SINCE, { changed: "updatedAt" })).rejects.toThrow(
      "No item has the field updatedAt"
    )
    const times = [null, "", "0000-00-00 00:00:00", "2026-01-01"]
    await shop.syncText(JSON.stringify(times.map((updated_at, id) => ({ id, updated_at }))), {
      ...CHANGED,
      table: "undated"
    })
    expect(shop.warnings).toEqual([expect.stringContaining("3 of 4 items have no updated_at")])
  })

  test("a schema checks items, and one that is set aside holds the mark", async () => {
    const shop = openShop(await open())
    shop.edit(3, { status: 3 })
    const item = Schema.Struct({ status: Schema.String })
    await expect(shop.sync(SINCE, { ...CHANGED, list: { item } })).rejects.toThrow("status")
    const summary = await shop.sync(SINCE, { ...CHANGED, list: { item, onInvalidItem: "skip" } })
    expect([summary.added + summary.unchanged, summary.mark]).toEqual([24, undefined])
    expect(await shop.values("select count(updated_at) from orders")).toEqual([24])
  })
})
