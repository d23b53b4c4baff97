import { createHmac } from "node:crypto"
import * as fs from "node:fs"
import { dirname, join } from "node:path"
import { Children, PagedResource } from "pagepace"
import { expect, test } from "vitest"
import { type Copy, onBoth } from "./support/databases.js"
import { CHANGED, openShop, orders, SINCE } from "./support/shop.js"

const hashOf = (text: string) => createHmac("sha256", "pepper").update(text).digest("hex")

const items = orders(25).map((order) => ({
  ...order,
  mail: `private-${order.id}@shop.example`,
  login: `private-login-${order.id}`,
  to: { city: "Köln", street: "private street ".repeat(order.id * 30) }
}))
const children = {
  lines: () => [{ id: 1, gift: { note: "private note" } }],
  buyer: () => ({ name: "Al", phone: "private phone" })
}
const PRIVATE = {
  exclude: ["mail", "to.street", "lines[].gift.note", "buyer.phone"],
  hash: "login",
  hashKey: "pepper"
}

const resourceWith = (options: object) =>
  Children.one(
    Children.each(
      PagedResource.make({ request: SINCE, ...options }),
      "lines",
      PagedResource.make({ request: "/orders/{{item:id}}/lines" })
    ),
    "buyer",
    { request: "/orders/{{item:id}}/buyer" }
  )

/** Every byte of an SQLite file and its log, or every row of the tables in Postgres. */
const contentsOf = async ({ into, isPostgres, rows }: Copy) => {
  if (!isPostgres) {
    const paths = fs.readdirSync(dirname(into)).map((name) => join(dirname(into), name))
    return paths.map((path) => fs.readFileSync(path, "latin1")).join()
  }
  const tables = ["orders", "lines", "_pagepace", "_pagepace_runs"]
  return JSON.stringify(await Promise.all(tables.map((table) => rows(`select * from ${table}`))))
}

onBoth((open) => {
  test.for(["from the start", "later"])("a field made private %s is nowhere", async (when) => {
    const shop = openShop(await open(), { items, children })
    const options = { ...CHANGED, changedParentsOnly: true }
    if (when === "later") {
      await shop.sync(resourceWith({}), options)
      expect(await contentsOf(shop)).toContain("private-login-7")
    }
    for (const _ of [1, 2]) await shop.sync(resourceWith(PRIVATE), options)

    expect(/private[- ]\w+|pepper/.exec(await contentsOf(shop))?.[0]).toBeUndefined()
    const [row] = await shop.rows("select * from orders where id = 7")
    expect(row).not.toHaveProperty("mail")
    expect(row?.login).toBe(hashOf("private-login-7"))
    const rest = `select "to" ->> 'city' as city, buyer ->> 'name' as name from orders where id = 7`
    expect(await shop.rows(rest)).toEqual([{ city: "Köln", name: "Al" }])
    expect([await shop.values("select count(*) from lines"), shop.warnings]).toEqual([[25], []])
  })

  test("a key that is hashed later still finds its row", async () => {
    const shop = openShop(await open(), { items, children })
    await shop.sync(resourceWith({}), { key: "login" })
    const summary = await shop.sync(resourceWith(PRIVATE), { key: "login" })
    expect(summary).toMatchObject({ added: 0, unchanged: 25 })
    expect(await contentsOf(shop)).not.toContain("private-login")
    expect(await shop.values("select count(*) from lines join orders on _parent = login")).toEqual([
      25
    ])
  })

  test("a field that is private no longer comes back to every row", async () => {
    const shop = openShop(await open(), { items })
    await shop.sync(SINCE, { ...CHANGED, list: { exclude: "mail" } })
    await shop.sync(SINCE, CHANGED)
    expect(await shop.values("select count(mail) from orders")).toEqual([25])
    expect(shop.warnings).toEqual([expect.stringContaining("reads everything again")])
  })

  test("it also leaves the errors of earlier runs, and the pages of a dropped table", async () => {
    const shop = openShop(await open(), { items, children })
    await shop.sync(resourceWith({}))
    shop.before = () => Response.json({ mail: "private-1" }, { status: 409 })
    await expect(shop.sync(resourceWith({}))).rejects.toThrow("private-1")
    for (const table of ["orders", "lines"]) await shop.rows(`drop table ${table}`)
    shop.before = () => {}
    await shop.sync(resourceWith(PRIVATE))
    expect(/private-\w+/.exec(await contentsOf(shop))?.[0]).toBeUndefined()
  })

  test("an error that quotes the server leaves it out", async () => {
    const shop = openShop(await open())
    shop.before = () => Response.json({ error: "Locked", user: items[0] }, { status: 409 })
    const error = await shop.sync("/orders", { list: PRIVATE }).catch((error) => error)
    const [stored] = await shop.values("select error from _pagepace_runs")
    expect(stored).toBe(error.message)
    expect(stored).toContain("Locked")
    expect(stored).not.toContain("private-")
  })
})
