// The fixtures are dumps of what the first release of `sync` stored. They are never made again:
// every later release must go on from them.
import * as fs from "node:fs"
import { Children, PagedResource } from "pagepace"
import { expect, test } from "vitest"
import { onBoth } from "./support/databases.js"
import { CHANGED, counts, DAY, iso, MINUTE, NOON, openShop, SINCE } from "./support/shop.js"

const updated_at = iso(NOON - DAY)
const items = [
  { id: 1, Name: "upper", name: "lower", "": "nameless", updated_at },
  { id: "a/b", total: 20.5, updated_at },
  { id: "long".repeat(101), updated_at }
]
const children = {
  lines: () => [{ id: 7 }],
  taxes: () => [{ rate: 20 }],
  buyer: () => ({ name: "Al" })
}

const list = (request: string) => PagedResource.make({ request })
const lines = Children.each(
  list("/orders/{{item:id}}/lines"),
  "taxes",
  list("/orders/{{item:id}}/lines/{{lines:id}}/taxes")
)
const resource = Children.one(Children.each(list(SINCE), "lines", lines), "buyer", {
  request: "/orders/{{item:id}}/buyer"
})

onBoth((open) => {
  const openStored = async () => {
    const shop = openShop(await open(), { items, children })
    const name = `fixtures/version1.${shop.isPostgres ? "postgres" : "sqlite"}.sql`
    const dump = fs.readFileSync(new URL(name, import.meta.url), "utf8")
    for (const statement of dump.trim().split(";\n")) await shop.rows(statement)
    return shop
  }

  test("goes on from the mark, with the same rows and children", async () => {
    const shop = await openStored()
    const summary = await shop.sync(resource, { ...CHANGED, changedParentsOnly: true })
    expect(summary).toMatchObject(counts(0, 0, 3))
    expect([shop.since(), shop.requests.length]).toEqual([iso(NOON - DAY - MINUTE), 1])

    const same = counts(0, 0, 3)
    const { children } = await shop.sync(resource, CHANGED)
    expect(children).toEqual({ lines: same, taxes: same, buyer: same })
  })

  test("writes to the same columns, and prunes as the table's only request", async () => {
    const shop = await openStored()
    const [before = {}] = await shop.rows("select * from orders where _pagepace_key = '1'")
    shop.edit(1, { name: "new lower", "": "new nameless" })
    shop.remove("a/b")
    expect(await shop.sync(resource, { ...CHANGED, prune: true })).toMatchObject(counts(0, 1, 1, 1))
    const [after = {}] = await shop.rows("select * from orders where _pagepace_key = '1'")
    expect(Object.keys(after)).toEqual(Object.keys(before))
    expect(Object.values(after)).toEqual(
      expect.arrayContaining(["upper", "new lower", "new nameless"])
    )
    expect(await shop.values("select count(*) from taxes")).toEqual([2])
  })

  test("becomes version 2, which an earlier release refuses, and keeps its entries", async () => {
    const shop = await openStored()
    const select =
      "select table_name, request, mark, key_paths, parent_table from _pagepace order by 1"
    const before = await shop.rows(select)
    await shop.sync(resource, CHANGED)
    expect(await shop.rows(select)).toEqual(before)
    expect(await shop.values("select distinct version from _pagepace")).toEqual([2])
  })

  test("gets room for a request's memos, which are forgotten with its mark", async () => {
    const shop = await openStored()
    await shop.sync(resource, CHANGED)
    await shop.rows(`update _pagepace set lessons = '"old"', place = '"old"' where request <> ''`)
    await shop.rows("delete from orders")
    await shop.sync(resource, CHANGED)
    expect(await shop.rows(`select 1 from _pagepace where '"old"' in (lessons, place)`)).toEqual([])
  })

  test("a key that now comes as text finds its row, and its children follow", async () => {
    const shop = await openStored()
    shop.remove(1)
    shop.add({ ...items[0], id: "1" })
    expect(await shop.sync(resource, CHANGED)).toMatchObject(counts(0, 1, 2))
    for (const table of ["orders", "lines", "taxes"]) {
      expect(await shop.values(`select count(*) from ${table}`)).toEqual([3])
    }
    const joined = `select count(*) from lines join orders on _parent = orders.id where "Name" = 'upper'`
    expect(await shop.values(joined)).toEqual([1])
  })

  test("a key that was stored in both types is left with one row", async () => {
    const shop = await openStored()
    await shop.rows(`insert into orders (_pagepace_key, _pagepace_json, _pagepace_run)
      values ('"1"', '{"id":"1"}', 1)`)
    await shop.sync(resource, CHANGED)
    expect(await shop.values("select count(*) from orders")).toEqual([3])
  })

  test("a later version is refused, and left as it is", async () => {
    const shop = await openStored()
    await shop.rows("update _pagepace set version = 3")
    const before = await shop.rows("select * from _pagepace")
    await expect(shop.sync(resource, CHANGED)).rejects.toThrow(/version 3.*Upgrade/)
    expect([await shop.rows("select * from _pagepace"), shop.requests]).toEqual([before, []])
  })
})
