import { Children, PagedResource } from "pagepace"
import { expect, test } from "vitest"
import { onBoth } from "./support/databases.js"
import {
  broken,
  CHANGED,
  counts,
  DAY,
  iso,
  MINUTE,
  NOON,
  openShop,
  orders,
  SINCE,
  upTo
} from "./support/shop.js"

const list = (request: string) => PagedResource.make({ request })
const LINES = list("/orders/{{item:id}}/lines")
const withLines = Children.each(list(SINCE), "lines", LINES)
const withBuyer = Children.one(list(SINCE), "buyer", { request: "/orders/{{item:id}}/buyer" })

const linesOf = (id: number, count: number) =>
  upTo(count).map((n) => ({ id: n, sku: `${id}-${n}` }))

onBoth((open) => {
  /** Order N has N lines, two a page, and each line has one tax. */
  const openWithLines = async () => {
    const lines = new Map<number, unknown>(upTo(4).map((id) => [id, linesOf(id, id)]))
    const buyers = new Map<number, unknown>(upTo(4).map((id) => [id, { name: `Buyer ${id}` }]))
    const children = {
      lines: ({ id }: { id: number }) => lines.get(id),
      buyer: ({ id }: { id: number }) => buyers.get(id),
      taxes: ({ sku }: { sku: string }) => [{ on: sku }]
    }
    const shop = openShop(await open(), { items: orders(4), pageSize: 2, children })
    const skus = (id: number) =>
      shop.values(`select sku from lines where _parent = ${id} order by 1`)
    const asked = () =>
      [...new Set(shop.requests.flatMap(({ pathname }) => /\d+/.exec(pathname) ?? []))].sort()
    return { shop, lines, buyers, skus, asked }
  }

  test("each list goes into a table that joins on _parent", async () => {
    const { shop } = await openWithLines()
    const told: Array<string> = []
    const onChildren = (done: number, due: number) => void told.push(`${done} of ${due}`)
    const summary = await shop.sync(withLines, { ...CHANGED, onChildren })
    expect([told[0], told.at(-1)]).toEqual(["0 of 4", "4 of 4"])
    expect(summary).toMatchObject({ added: 4, children: { lines: counts(10, 0, 0) } })
    expect(
      await shop.values(
        "select count(*) from orders join lines on _parent = orders.id group by orders.id order by 1"
      )
    ).toEqual([1, 2, 3, 4])
  })

  test("a list too long to hold is replaced as a set, and stays whole if a late page fails", async () => {
    const long = (count: number) => upTo(count).map((id) => ({ id, note: "x".repeat(2000) }))
    let lines = long(400)
    const children = { lines: () => lines }
    const shop = openShop(await open(), { items: orders(1), pageSize: 50, children })
    await shop.sync(withLines, CHANGED)
    lines = long(300).map((line) => ({ ...line, note: line.note.toUpperCase() }))
    shop.before = () => (shop.requests.length > 5 ? broken() : undefined)
    await expect(shop.sync(withLines, CHANGED)).rejects.toThrow(/500/)
    const notes = "select count(*) from lines group by note"
    expect(await shop.values(notes)).toEqual([400])
    shop.before = () => {}
    expect((await shop.sync(withLines, CHANGED)).children.lines).toEqual(counts(0, 300, 0, 100))
    expect(await shop.values(notes)).toEqual([300])
  })

  test("a child on a later page that lacks its id, or shares it, gets a row", async () => {
    const lines = [{ id: 1 }, { id: 2 }, { id: 3 }, { id: 1, sku: "b" }, { sku: "c" }]
    const shop = openShop(await open(), {
      items: orders(1),
      pageSize: 2,
      children: { lines: () => lines }
    })
    await shop.sync(withLines, CHANGED)
    expect(await shop.values("select count(*) from lines")).toEqual([5])
  })

  test("an old parent's children are replaced as a set", async () => {
    const { shop, lines, skus } = await openWithLines()
    await shop.sync(withLines, CHANGED)
    lines.set(1, linesOf(1, 3))
    lines.set(2, [])
    lines.set(3, [{ id: 3, sku: "other" }])
    const summary = await shop.sync(withLines, CHANGED)
    expect(summary.children.lines).toEqual(counts(2, 1, 5, 4))
    expect([await skus(1), await skus(2), await skus(3)]).toEqual([
      ["1-1", "1-2", "1-3"],
      [],
      ["other"]
    ])
  })

  test("children need no key, and equal ones are all kept", async () => {
    const { shop, lines, skus } = await openWithLines()
    lines.set(1, [{ sku: "a" }, { sku: "a" }])
    lines.set(2, [
      { id: 1, sku: "b" },
      { id: 1, sku: "c", _parent: "theirs" }
    ])
    for (const _ of [1, 2]) await shop.sync(withLines, CHANGED)
    expect([await skus(1), await skus(2)]).toEqual([
      ["a", "a"],
      ["b", "c"]
    ])
  })

  test("the times of children move no mark", async () => {
    const { shop, lines, skus } = await openWithLines()
    lines.set(1, [{ sku: "late", updated_at: iso(NOON) }])
    lines.set(2, [{ sku: "early", updated_at: iso(0) }])
    for (const _ of [1, 2]) await shop.sync(withLines, CHANGED)
    expect([shop.since(), await skus(2)]).toEqual([iso(NOON - DAY - MINUTE), ["early"]])
  })

  test("a grandchild's _parent has the keys of all above it, and it goes with them", async () => {
    const { shop, lines } = await openWithLines()
    const taxes = list("/orders/{{item:id}}/lines/{{lines:id}}/taxes")
    const resource = Children.each(list(SINCE), "lines", Children.each(LINES, "taxes", taxes))
    await shop.sync(resource, CHANGED)
    lines.set(2, linesOf(2, 1))
    expect((await shop.sync(resource, CHANGED)).children.taxes).toEqual(counts(0, 0, 9, 1))
    expect(
      await shop.rows(`select taxes._parent, sku from taxes
        join lines on taxes._parent = lines._pagepace_key where "on" like '2-%'`)
    ).toEqual([{ _parent: "[2,1]", sku: "2-1" }])
  })

  test("one object is a column, which follows the source", async () => {
    const { shop, buyers } = await openWithLines()
    await shop.sync(withBuyer, CHANGED)
    buyers.set(1, { name: "Renamed" })
    shop.edit(2, { status: "paid" })
    const summary = await shop.sync(withBuyer, CHANGED)
    expect(summary).toMatchObject({ changed: 1, children: { buyer: counts(0, 1, 3) } })
    expect(
      await shop.rows(
        "select status, buyer ->> 'name' as name from orders where id < 3 order by id"
      )
    ).toEqual([
      { status: "new", name: "Renamed" },
      { status: "paid", name: "Buyer 2" }
    ])
  })

  test("a parent that is gone is reported and keeps its children, until it is pruned", async () => {
    const { shop, skus } = await openWithLines()
    await shop.sync(withLines, CHANGED)
    shop.remove(2)
    await shop.sync(withLines, CHANGED)
    expect([shop.warnings.join(), await skus(2)]).toEqual([
      expect.stringContaining("404"),
      ["2-1", "2-2"]
    ])
    const summary = await shop.sync(withLines, { ...CHANGED, prune: true })
    expect(summary).toMatchObject({ deleted: 1, children: { lines: counts(0, 0, 8, 2) } })
    expect(await skus(2)).toEqual([])
  })

  test("a 404 for every parent is an error, each time", async () => {
    const { shop, lines } = await openWithLines()
    lines.clear()
    for (const _ of [1, 2]) {
      await expect(shop.sync(withLines, { ...CHANGED, changedParentsOnly: true })).rejects.toThrow(
        "404"
      )
    }
  })

  test("changed parents only: a 404 for the few that changed warns, and is asked again", async () => {
    const { shop, lines, skus, asked } = await openWithLines()
    const options = { ...CHANGED, changedParentsOnly: true }
    lines.delete(4)
    await shop.sync(withLines, options)
    lines.delete(1)
    shop.edit(1, { status: "paid" })
    await shop.sync(withLines, options)
    expect(shop.warnings.at(-1)).toMatch(/404.*The next run asks again/)

    lines.set(1, linesOf(1, 2))
    await shop.sync(withLines, options)
    expect([asked(), await skus(1)]).toEqual([["1"], ["1-1", "1-2"]])
  })

  test("an object may take the place of the field that names it", async () => {
    const { shop } = await openWithLines()
    const resource = Children.one(list(SINCE), "status", { request: "/orders/{{item:id}}/buyer" })
    await shop.sync(resource, CHANGED)
    shop.edit(2, { status: "paid" })
    await shop.sync(resource, CHANGED)
    expect(await shop.values("select status ->> 'name' from orders order by id")).toEqual(
      upTo(4).map((id) => `Buyer ${id}`)
    )
  })

  test("a parent's key is one segment of the path", async () => {
    const shop = openShop(await open(), { items: [{ id: "/a==" }] })
    shop.before = ({ pathname }) =>
      pathname === "/orders/%2Fa%3D%3D/lines" && Response.json({ lines: [{ sku: "a" }], total: 1 })
    await shop.sync(Children.each(list("/orders"), "lines", LINES))
    expect(await shop.rows("select _parent, sku from lines")).toEqual([
      { _parent: "/a==", sku: "a" }
    ])
  })

  test("changed parents only: asks for those, and for any that a failed run left", async () => {
    const { shop, asked } = await openWithLines()
    const options = { ...CHANGED, changedParentsOnly: true }
    shop.before = ({ pathname }) => (pathname.includes("/3/") ? broken() : undefined)
    await expect(shop.sync(withLines, options)).rejects.toThrow("500")
    shop.before = () => {}
    await shop.sync(withLines, options)
    expect(asked()).toEqual(["3"])
    expect(await shop.values("select count(*) from lines")).toEqual([10])

    shop.edit(1, { status: "paid" })
    await shop.sync(withLines, options)
    expect(asked()).toEqual(["1"])

    await shop.rows("drop table lines")
    expect((await shop.sync(withLines, options)).children.lines?.added).toBe(10)
  })

  test("a table holds the children of one table", async () => {
    const { shop } = await openWithLines()
    await shop.sync(withLines, CHANGED)
    await expect(shop.sync(withLines, { table: "others" })).rejects.toThrow(
      "A table named lines exists"
    )
    await expect(shop.sync("/lines")).rejects.toThrow("A table named lines exists")
    await expect(shop.sync(withLines, { table: "Lines" })).rejects.toThrow("share the table")
  })
})
