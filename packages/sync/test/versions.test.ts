import { expect, test } from "vitest"
import { onBoth } from "./support/databases.js"
import {
  atRequest,
  CHANGED,
  counts,
  DAY,
  iso,
  NOON,
  openShop,
  orders,
  SINCE
} from "./support/shop.js"

const version = (status: string, daysAgo: number) =>
  JSON.stringify({ id: 1, status, updated_at: iso(NOON - daysAgo * DAY) })
const [OLD, NEW] = [version("old", 5), version("new", 2)]
const STATUS = "select status from orders"

onBoth((open) => {
  test.for([
    ["one page", [`${NEW},${OLD}`]],
    ["one page, the older first", [`${OLD},${NEW}`]],
    ["two runs", [NEW, OLD]]
  ] as const)("the newest version wins in %s, and the other is reported", async ([, runs]) => {
    const shop = openShop(await open())
    for (const items of runs) await shop.syncText(`[${items}]`, CHANGED)
    expect(await shop.values(STATUS)).toEqual(["new"])
    expect(shop.warnings).toContainEqual(expect.stringContaining("earlier updated_at"))
  })

  test("a time far in the future does not hold a row for good", async () => {
    const shop = openShop(await open())
    for (const item of [version("wrong", -365), NEW]) await shop.syncText(`[${item}]`, CHANGED)
    expect(await shop.values(STATUS)).toEqual(["new"])
  })

  test("a number and its text are one key, in any part, but not with a leading zero", async () => {
    const shop = openShop(await open())
    const key = ["shop", "id"]
    await shop.syncText('[{"shop":1,"id":"7"},{"shop":1,"id":"007"}]', { key })
    await shop.rows("alter table orders add note text")
    await shop.rows("update orders set note = 'mine'")
    expect(await shop.syncText('[{"shop":"1","id":7}]', { key })).toMatchObject(counts(0, 1, 0))
    expect(await shop.values("select note from orders")).toEqual(["mine", "mine"])
  })

  test.for(["drop table orders", "delete from orders"])(
    "after %s during a run, the next fills it",
    async (sql) => {
      const shop = openShop(await open(), { items: orders(50) })
      let hasStored = false
      shop.before = async ({ searchParams }) => {
        while (searchParams.has("cursor") && !hasStored) {
          hasStored = (await shop.values("select 1 from orders").catch(() => [])).length > 0
          if (hasStored) await shop.rows(sql)
        }
      }
      expect((await shop.sync(SINCE, CHANGED)).mark).toBeUndefined()
      expect(shop.warnings).toEqual([expect.stringContaining("dropped or emptied")])
      await shop.sync(SINCE, CHANGED)
      await shop.expectEqual()
    }
  )

  test("a mark that is cleared during a run stays cleared", async () => {
    const shop = openShop(await open())
    await shop.sync(SINCE, CHANGED)
    atRequest(shop, 1, () => shop.rows("update _pagepace set mark = null"))
    await shop.sync(SINCE, CHANGED)
    expect(await shop.sync(SINCE, CHANGED)).toMatchObject({ since: undefined, unchanged: 25 })
  })

  test("a request's first run on another's table says so", async () => {
    const shop = openShop(await open())
    for (const number of [1, 2, 2, 1]) await shop.sync(`/orders?shop=${number}`)
    expect(shop.warnings).toEqual([expect.stringContaining("Another request")])
  })
})
