// A run starts from what the last one learned of the paging.
import { Children, PagedResource } from "pagepace"
import { expect, test } from "vitest"
import { openSqlite } from "./support/databases.js"
import { openShop, upTo } from "./support/shop.js"

/** Bare arrays that page by `page` and `per_page`, and name neither. */
const openBare = async (lengthOf: (url: URL) => number, usual: number, largest: number) => {
  const shop = openShop(await openSqlite())
  shop.before = (url) => {
    const size = Math.min(Number(url.searchParams.get("per_page") ?? usual), largest)
    const page = Number(url.searchParams.get("page") ?? 1)
    const ids = upTo(lengthOf(url)).slice((page - 1) * size, page * size)
    return Response.json(ids.map((id) => ({ id })))
  }
  return shop
}

test("the second run makes no trial of the route or the size", async () => {
  const shop = await openBare(() => 730, 20, 100)
  await shop.sync("/orders")
  const first = shop.requests.length
  expect(await shop.sync("/orders")).toMatchObject({
    unchanged: 730,
    verdict: { kind: "Complete" }
  })
  expect(shop.requests.length).toBeLessThanOrEqual(Math.min(9, first - 1))
})

test("a list that fitted one page costs one request, until it outgrows it", async () => {
  const shop = await openBare(() => 53, 20, 20)
  const paged = shop.before
  shop.before = () => Response.json(upTo(7).map((id) => ({ id })))
  await shop.sync("/orders")
  await shop.sync("/orders")
  expect(shop.requests).toHaveLength(1)
  shop.before = paged
  expect(await shop.sync("/orders")).toMatchObject({ added: 46 })
})

test("a child's lessons are kept too, and damaged ones are left unused", async () => {
  const shop = await openBare(({ pathname }) => (pathname === "/orders" ? 2 : 45), 20, 20)
  const lines = PagedResource.make({ request: "/orders/{{item:id}}/lines" })
  const resource = Children.each(PagedResource.make({ request: "/orders" }), "lines", lines)
  const costOfLines = async () => {
    await shop.sync(resource)
    expect(await shop.values("select count(*) from lines")).toEqual([90])
    return shop.requests.filter(({ pathname }) => pathname.endsWith("lines")).length
  }
  const first = await costOfLines()
  expect(await costOfLines()).toBeLessThan(first)
  await shop.rows("update _pagepace set lessons = '{'")
  expect(await costOfLines()).toBe(first)
})
