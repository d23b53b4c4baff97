import { Children, PagedResource } from "pagepace"
import { expect, test } from "vitest"
import { onBoth } from "./support/databases.js"
import {
  CHANGED,
  DAY,
  HOUR,
  NOON,
  openShop,
  orders,
  pass,
  type Shop,
  SINCE,
  upTo
} from "./support/shop.js"

/** Runs `meanwhile` while the answer to the next request is on its way. */
const holdNextAnswer = (shop: Shop, meanwhile: () => Promise<unknown>) => {
  shop.after = async () => {
    shop.after = () => {}
    await meanwhile()
  }
}

const gate = () => {
  let open = () => {}
  const opened = new Promise<void>((resolve) => {
    open = resolve
  })
  return { open, opened }
}

onBoth((open) => {
  test("runs that start together on an empty database add each row once", async () => {
    const items = orders(90).map((order) => ({ ...order, [`field${order.id % 30}`]: 1 }))
    const shop = openShop(await open(), { items })
    const summaries = await Promise.all(upTo(3).map(() => shop.sync(SINCE, CHANGED)))
    expect(summaries.reduce((sum, { added }) => sum + added, 0)).toBe(90)
    expect(await shop.values("select mark from _pagepace")).toEqual([
      new Date(NOON - DAY).toISOString()
    ])
    await shop.expectEqual()
  })

  test("workers share a list by shards", async () => {
    const shop = openShop(await open(), { items: orders(95), paging: "offset" })
    await Promise.all(
      upTo(3).map((index) => shop.sync("/orders", { list: { shard: { index, count: 3 } } }))
    )
    await shop.expectEqual()
  })

  test("a slow run puts back neither an old row nor an old mark", async () => {
    const shop = openShop(await open())
    holdNextAnswer(shop, () => {
      pass(HOUR)
      shop.edit(1, { status: "paid" })
      return shop.sync(SINCE, CHANGED)
    })
    expect((await shop.sync(SINCE, CHANGED)).mark).toEqual(new Date(NOON + HOUR))
    await shop.expectEqual()
  })

  test("nor a row that an earlier run stored, and a later one moved the mark past", async () => {
    const shop = openShop(await open(), { items: orders(5) })
    const [asked, read] = [gate(), gate()]
    shop.before = () => {
      shop.before = () => {}
      asked.open()
      return read.opened
    }
    const earlier = shop.sync(SINCE, CHANGED)
    await asked.opened

    pass(HOUR)
    holdNextAnswer(shop, async () => {
      for (const id of [1, 2]) {
        pass(HOUR)
        shop.edit(id, { status: "paid" })
      }
      read.open()
      await earlier
      await shop.sync(SINCE, CHANGED)
    })
    await shop.sync(SINCE, CHANGED)
    await shop.expectEqual()
  })

  test("a slow run leaves a row that a later one found unchanged", async () => {
    const shop = openShop(await open(), { items: orders(5) })
    await shop.sync("/orders")
    shop.edit(1, { status: "for a moment" })
    holdNextAnswer(shop, () => {
      shop.before = () => Response.json({ items: orders(5), has_more: false })
      return shop.sync("/orders")
    })
    await shop.sync("/orders")
    expect(await shop.values("select status from orders where id = 1")).toEqual(["new"])
    expect(await shop.rows("select * from _pagepace_claims")).toEqual([])
  })

  test.for([false, true])("and brings back no pruned row (soft: %s)", async (softDelete) => {
    const shop = openShop(await open(), { items: orders(5) })
    await shop.sync("/orders", { prune: true, softDelete })
    holdNextAnswer(shop, () => {
      shop.remove(2)
      return shop.sync("/orders", { prune: true, softDelete })
    })
    await shop.sync("/orders")
    const live = softDelete ? "where _deleted_at is null" : ""
    expect(await shop.values(`select id from orders ${live} order by id`)).toEqual([1, 3, 4, 5])
  })

  test("nor older children", async () => {
    let lines = [{ id: 1, count: 1 }]
    const shop = openShop(await open(), { items: orders(1), children: { lines: () => lines } })
    const list = (request: string) => PagedResource.make({ request })
    const resource = Children.each(list("/orders"), "lines", list("/orders/{{item:id}}/lines"))
    await shop.sync(resource)
    shop.after = async ({ pathname }) => {
      if (!pathname.endsWith("lines")) return
      shop.after = () => {}
      lines = [{ id: 2, count: 2 }]
      await shop.sync(resource)
    }
    await shop.sync(resource)
    expect(await shop.rows("select id, count from lines")).toEqual([{ id: 2, count: 2 }])
  })

  test("a prune spares a row that a later run finds unchanged", async () => {
    const shop = openShop(await open(), { items: orders(5) })
    await shop.sync("/orders")
    const answer = (items: unknown) => () => Response.json({ items, has_more: false })
    shop.before = answer(orders(5).slice(1))
    shop.after = async () => {
      if (shop.requests.length < 2) return
      shop.after = () => {}
      shop.before = answer(orders(5))
      await shop.sync("/orders")
    }
    expect((await shop.sync("/orders", { prune: true })).deleted).toBe(0)
    await shop.expectEqual()
  })

  test("lists that are synced side by side into one database all arrive", async () => {
    const shop = openShop(await open(), { items: orders(45) })
    const tables = upTo(6).map((n) => `list${n}`)
    await Promise.all(tables.map((table) => shop.sync("/orders", { table })))
    for (const table of tables)
      expect(await shop.values(`select count(*) from ${table}`)).toEqual([45])
    expect(await shop.values("select count(*) from _pagepace_runs where ok")).toEqual([6])
  })

  test("a prune spares the rows that another run stores meanwhile", async () => {
    const shop = openShop(await open(), { items: orders(5) })
    await shop.sync("/orders")
    shop.remove(1)
    shop.after = () => {
      if (shop.requests.length < 2) return
      shop.after = () => {}
      shop.add({ id: 6, status: "new" })
      return shop.sync("/orders").then(() => {})
    }
    expect((await shop.sync("/orders", { prune: true })).deleted).toBe(1)
    await shop.expectEqual()
  })
})
