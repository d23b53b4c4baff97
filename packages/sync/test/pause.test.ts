import { Children, PagedResource } from "pagepace"
import { expect, test } from "vitest"
import { onBoth } from "./support/databases.js"
import { CHANGED, DAY, openShop, orders, pass, SINCE } from "./support/shop.js"

const NIGHTLY = { ...CHANGED, list: { maxRequests: 4 } }

onBoth((open) => {
  test("a list longer than `maxRequests` gets done, with the edits between its runs", async () => {
    const shop = openShop(await open(), { items: orders(95) })
    const kinds: Array<string> = []
    for (let night = 1; night <= 4; night++) {
      kinds.push((await shop.sync(SINCE, NIGHTLY)).verdict.kind)
      expect(shop.requests.length).toBeLessThanOrEqual(4)
      pass(DAY)
      if (night === 1) shop.edit(3, { status: "paid" })
      if (night === 2) shop.edit(94, { status: "sent" })
    }
    expect(kinds).toEqual(["Stopped", "Stopped", "Complete", "Complete"])
    await shop.expectEqual()
  })

  test("a read that was spread over runs prunes nothing", async () => {
    const shop = openShop(await open(), { items: orders(55) })
    for (const _ of [1, 2]) await shop.sync(SINCE, { ...NIGHTLY, prune: true })
    await shop.expectEqual()
    expect(shop.warnings).toEqual([expect.stringMatching(/Nothing was pruned.*several runs/)])
  })

  test("a cursor that has expired overnight starts the list again", async () => {
    const shop = openShop(await open(), { items: orders(55) })
    await shop.sync(SINCE, NIGHTLY)
    shop.before = () =>
      shop.requests.every(({ searchParams }) => searchParams.has("cursor"))
        ? Response.json({ error: "Gone" }, { status: 410 })
        : undefined
    expect((await shop.sync(SINCE, CHANGED)).verdict.kind).toBe("Complete")
    expect(shop.warnings).toEqual([expect.stringMatching(/starts again/)])
    await shop.expectEqual()
  })

  test("children go on after the last row that has them", async () => {
    const children = { buyer: ({ id }: { id: number }) => ({ name: `Buyer ${id}` }) }
    const shop = openShop(await open(), { items: orders(20), children })
    const list = PagedResource.make({ request: "/orders", maxRequests: 8 })
    const resource = Children.one(list, "buyer", { request: "/orders/{{item:id}}/buyer" })
    const kinds: Array<string> = []
    for (const _ of [1, 2, 3]) kinds.push((await shop.sync(resource)).verdict.kind)
    expect(kinds).toEqual(["Stopped", "Stopped", "Complete"])
    expect(await shop.values("select count(buyer) from orders")).toEqual([20])
  })
})
