// Children that fail, lie, or bring only a part.
import { HttpClientRequest } from "@effect/platform"
import { Children, PagedResource, Ranges } from "pagepace"
import { expect, test } from "vitest"
import { onBoth } from "./support/databases.js"
import {
  broken,
  CHANGED,
  DAY,
  iso,
  NOON,
  openShop,
  orders,
  pass,
  SINCE,
  upTo
} from "./support/shop.js"

const list = (request) => PagedResource.make({ request })
const BUYER = { request: "/orders/{{item:id}}/buyer" }
const withLines = Children.each(list(SINCE), "lines", list("/orders/{{item:id}}/lines"))
const withBoth = Children.one(withLines, "buyer", BUYER)

const refusal = (status: number, message = "No") => Response.json({ message }, { status })

onBoth((open) => {
  /** Each order has two lines and a buyer, all of which show `world.version`. */
  const openWith = async (count: number) => {
    const world = { version: "old" }
    const children = {
      lines: () => upTo(2).map((id) => ({ id, sku: world.version })),
      buyer: () => ({ name: world.version })
    }
    const shop = openShop(await open(), { items: orders(count), pageSize: 200, children })
    const answer = (child: string, reply: (id: number, url: URL) => unknown) => {
      shop.before = (url) => {
        const [, , id, name] = url.pathname.split("/")
        return name === child ? reply(Number(id), url) : undefined
      }
    }
    const having = (sku: string) =>
      shop.values(`select distinct _parent from lines where sku = '${sku}' order by 1`)
    return { shop, world, answer, having }
  }

  test.for([
    ["a 500", broken, /500/],
    ["a 409", () => refusal(409), /409/],
    ["a 401", () => refusal(401), /401/],
    ["an error in a 200", () => Response.json({ ok: false, error: "locked" }), /locked/]
  ] as const)("%s for one list keeps its rows, and blocks no other", async ([, reply, cause]) => {
    const { shop, world, answer, having } = await openWith(6)
    await shop.sync(withBoth, CHANGED)
    world.version = "new"
    answer("lines", (id) => id === 2 && reply())
    const error = await shop.sync(withBoth, CHANGED).catch((error) => error)
    expect(error.message).toContain("lines for 1 of 6 rows of orders (2)")
    expect(error.message).toMatch(cause)
    expect([await having("old"), await having("new")]).toEqual([[2], [1, 3, 4, 5, 6]])
    expect(JSON.stringify(await shop.values("select buyer from orders"))).not.toContain("old")

    answer("lines", () => {})
    await shop.sync(withBoth, { ...CHANGED, changedParentsOnly: true })
    expect(await having("old")).toEqual([])
    await shop.sync(withBoth, { ...CHANGED, changedParentsOnly: true })
    expect(shop.requests).toHaveLength(1)
  })

  test.for([
    ["a lost credential", () => refusal(401)],
    ["a spent quota", () => refusal(403, "Daily quota exceeded")],
    ["an unpaid bill", () => refusal(402)],
    ["a server that is down", broken]
  ] as const)("%s stops the run", async ([, reply]) => {
    const { shop, answer } = await openWith(200)
    answer("lines", reply)
    await expect(shop.sync(withLines, CHANGED)).rejects.toThrow()
    expect(shop.requests.length).toBeLessThan(190)
  })

  test("rows that failed are asked for last, so many of them block none for good", async () => {
    const { shop, answer, having } = await openWith(190)
    // As keys, the ids that start with 1 come first.
    answer("lines", (id) => `${id}`.startsWith("1") && refusal(403))
    await expect(shop.sync(withLines, CHANGED)).rejects.toThrow("The run stopped")
    await expect(shop.sync(withLines, CHANGED)).rejects.toThrow("403")
    await expect(shop.sync(withLines, CHANGED)).rejects.toThrow("102 of 190 rows")
    expect(await having("old")).toHaveLength(88)
  })

  test("an error does not replace an object, even of a row that has changed", async () => {
    const { shop, answer } = await openWith(3)
    await shop.sync(withBoth, CHANGED)
    shop.edit(2, { status: "paid" })
    answer("buyer", () => Response.json({ success: false, errors: [{ message: "Signed out" }] }))
    await expect(shop.sync(withBoth, CHANGED)).rejects.toThrow("Signed out")
    const buyers = await shop.values("select buyer from orders")
    expect(buyers.filter((buyer) => JSON.stringify(buyer).includes("old"))).toHaveLength(3)
  })

  test("a list with errors beside its items deletes nothing", async () => {
    const { shop, answer } = await openWith(1)
    await shop.sync(withLines, CHANGED)
    const partial = { data: [{ id: 1, sku: "new" }], errors: ["line 2 timed out"], has_more: false }
    answer("lines", () => Response.json(partial))
    await shop.sync(withLines, CHANGED)
    expect(await shop.values("select sku from lines order by id")).toEqual(["new", "old"])
    expect(shop.warnings.join()).toContain("timed out")
  })

  test.for([
    ["ids", (id: number) => ({ id })],
    ["no ids", () => ({})]
  ] as const)("a span of rows with %s replaces only what it covers", async ([, idOf]) => {
    const { shop, answer } = await openWith(1)
    const notes = [20, 15, 1].map((days) => ({ ...idOf(days), at: iso(NOON - days * DAY) }))
    answer("notes", (_, { searchParams }) => {
      const data = notes.filter(({ at }) => at >= `${searchParams.get("since")}`)
      return Response.json({ data, has_more: false })
    })
    const child = list("/orders/{{item:id}}/notes?since={{since}}")
    const sync = () =>
      shop.sync(
        Ranges.between(Children.each(list(SINCE), "notes", child), { from: "30d" }),
        CHANGED
      )
    const expectEqual = async () =>
      expect(await shop.values("select at from notes order by 1")).toEqual(
        notes.map(({ at }) => at)
      )
    await sync()
    notes.splice(1, 1)
    await sync()
    await expectEqual()
    pass(23 * DAY)
    notes.push({ ...idOf(99), at: iso(Date.now()) })
    await sync()
    await expectEqual()
  })

  test("a 304 leaves a list as it is", async () => {
    const { shop, answer, having } = await openWith(2)
    const headers = { "if-modified-since": "{{since:http}}" }
    const lines = list(HttpClientRequest.get("/orders/{{item:id}}/lines", { headers }))
    await shop.sync(Children.each(list(SINCE), "lines", lines), CHANGED)
    answer("lines", () => new Response(null, { status: 304 }))
    await shop.sync(Children.each(list(SINCE), "lines", lines), CHANGED)
    expect(await having("old")).toEqual([1, 2])
  })
})
