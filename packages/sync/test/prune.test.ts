import { PagedResource, Ranges } from "pagepace"
import { expect, test } from "vitest"
import { onBoth } from "./support/databases.js"
import {
  atRequest,
  broken,
  CHANGED,
  counts,
  DAY,
  HOUR,
  iso,
  MINUTE,
  NOON,
  openShop,
  orders,
  pass,
  SINCE,
  upTo
} from "./support/shop.js"

const PRUNE = { prune: true }
const COUNT = "select count(*) from orders"

onBoth((open) => {
  const openFilled = async (url: string, options = {}) => {
    const shop = openShop(await open(), options)
    await shop.sync(url, CHANGED)
    return shop
  }
  const prune = { ...CHANGED, ...PRUNE }

  test("reads everything despite the mark, and again before it deletes", async () => {
    const shop = await openFilled(SINCE)
    const prune = { ...CHANGED, ...PRUNE, list: { size: "default" } } as const
    expect(await shop.sync(SINCE, prune)).toMatchObject(counts(0, 0, 25))
    expect(shop.requests).toHaveLength(3)

    shop.remove(7)
    shop.edit(8, { status: "paid" })
    expect(await shop.sync(SINCE, prune)).toMatchObject(counts(0, 1, 23, 1))
    expect(shop.requests).toHaveLength(6)
    await shop.expectEqual()
  })

  test("keeps a row that a deletion hid from the first read", async () => {
    const shop = await openFilled("/orders", { paging: "link" })
    atRequest(shop, 2, () => shop.remove(1))
    expect((await shop.sync("/orders", prune)).deleted).toBe(0)
    expect(await shop.values("select id from orders order by id")).toEqual(upTo(25))
  })

  test("is not put off by an edit between its reads", async () => {
    const shop = await openFilled("/orders", { paging: "offset" })
    shop.remove(7)
    atRequest(shop, 4, () => shop.edit(1, { status: "paid" }))
    expect((await shop.sync("/orders", prune)).deleted).toBe(1)
    await shop.expectEqual()
  })

  test("keeps a row that edits move past the end of each read's range", async () => {
    const range = `${SINCE}&until={{until}}`
    const shop = await openFilled(range, { items: orders(5) })
    const touch = () => {
      pass(MINUTE)
      shop.edit(5, {})
    }
    shop.before = () => (shop.requests.length <= 2 ? touch() : undefined)
    expect((await shop.sync(range, prune)).deleted).toBe(0)
    await shop.expectEqual()
  })

  test.for([2, 5])("deletes nothing if request %i fails", async (request) => {
    const shop = await openFilled("/orders")
    shop.remove(7)
    atRequest(shop, request, broken)
    await expect(shop.sync("/orders", prune)).rejects.toThrow("500")
    expect(await shop.values(COUNT)).toEqual([25])
  })

  test("deletes nothing after a read that is not proven whole, and says so", async () => {
    const shop = await openFilled("/orders", { paging: "offset" })
    shop.before = ({ searchParams }) =>
      searchParams.has("offset") ? Response.json({ items: [], total: 25 }) : undefined
    await shop.sync("/orders", { ...prune, list: { allowShortfall: true } })
    expect(shop.warnings.join()).toMatch(/Nothing was pruned.*15 of the stored rows/)
    expect(await shop.values(COUNT)).toEqual([25])
  })

  test.for([2, "10%"])("deletes nothing beyond a limit of %s", async (maxDelete) => {
    const shop = await openFilled("/orders")
    for (const id of [1, 2]) shop.remove(id)
    expect((await shop.sync("/orders", { ...prune, maxDelete })).deleted).toBe(2)
    for (const id of [3, 4, 5]) shop.remove(id)
    await expect(shop.sync("/orders", { ...prune, maxDelete })).rejects.toThrow(
      /3 of the 23 rows.*--max-delete/
    )
    expect(await shop.values(COUNT)).toEqual([23])
  })

  test("warns when it deletes over half", async () => {
    const shop = await openFilled("/orders")
    for (const id of upTo(13)) shop.remove(id)
    await shop.sync("/orders", prune)
    expect(shop.warnings).toEqual([expect.stringContaining("13 of the 25 rows")])
  })

  test("a soft delete marks a row once, and any run clears that when it returns", async () => {
    const shop = await openFilled("/orders")
    const soft = { ...prune, softDelete: true }
    const marked = "select id from orders where _deleted_at is not null"
    shop.remove(7)
    expect((await shop.sync("/orders", soft)).deleted).toBe(1)
    expect((await shop.sync("/orders", soft)).deleted).toBe(0)
    expect([await shop.values(marked), await shop.values(COUNT)]).toEqual([[7], [25]])
    shop.add(orders(25)[6] as never)
    expect((await shop.sync("/orders", CHANGED)).added).toBe(1)
    expect(await shop.values(marked)).toEqual([])
  })

  test("a soft delete refuses a _deleted_at that is the server's", async () => {
    const shop = openShop(await open())
    await shop.syncText('[{"id":1,"_deleted_at":"never"}]')
    await expect(shop.syncText("[]", { prune: true, softDelete: true })).rejects.toThrow("already")
  })

  test("takes the user's word for a list of one page, unless the reply shows more", async () => {
    const shop = openShop(await open())
    const sync = (body: object) => {
      shop.before = () => Response.json(body)
      return shop.sync("/orders", { ...PRUNE, list: { paginator: { kind: "none" } } })
    }
    await sync({ items: orders(6) })
    expect((await sync({ items: orders(5) })).deleted).toBe(1)
    for (const more of [{ has_more: true }, { total: 5 }, { next: "/orders?page=2" }]) {
      expect((await sync({ items: orders(4), ...more })).deleted).toBe(0)
    }
    expect(await shop.values(COUNT)).toEqual([5])
  })

  test("from a time on, spares what changed before it or just then", async () => {
    const shop = await openFilled(SINCE)
    const from = iso(NOON - DAY - 5 * HOUR)
    for (const id of [3, 20, 22]) shop.remove(id)
    const summary = await shop.sync(
      Ranges.between(PagedResource.make({ request: SINCE }), { from }),
      prune
    )
    expect(summary.deleted).toBe(1)
    expect(await shop.values("select id from orders where id in (3, 20, 22) order by id")).toEqual([
      3, 20
    ])
    expect(shop.requests.map((url) => url.searchParams.get("since"))).toEqual([from, from])
  })

  test("refuses to empty a table", async () => {
    const shop = await openFilled("/orders")
    for (const id of upTo(25)) shop.remove(id)
    await expect(shop.sync("/orders", prune)).rejects.toThrow("would be left empty")
    expect(await shop.values(COUNT)).toEqual([25])
  })

  test("refuses a table that another request fills, until that is forgotten", async () => {
    const shop = await openFilled("/orders?shop=1")
    const error = await shop.sync("/orders?shop=2", prune).catch((error) => error)
    expect([error.message, shop.requests]).toEqual([expect.stringContaining("another request"), []])

    await shop.rows(/delete from .*/.exec(error.message)?.[0] ?? "")
    shop.remove(7)
    expect((await shop.sync("/orders?shop=2", prune)).deleted).toBe(1)
  })

  test.for([
    ["--max-items", { maxItems: 5 }],
    ["--max-pages", { maxPages: 5 }],
    ["--shard", { shard: { index: 1, count: 2 } }],
    ["--dedupe", { dedupe: "status" }],
    ["--from", {}, { from: "7d" }],
    ["--to", {}, { to: "7d" }]
  ] as const)("refuses %s", async ([flag, options, bounds = {}]) => {
    const shop = openShop(await open())
    const list = PagedResource.make({ request: `${SINCE}&until={{until}}`, ...options })
    await expect(shop.sync(Ranges.between(list, bounds), PRUNE)).rejects.toThrow(flag)
    expect(shop.requests).toEqual([])
  })
})
