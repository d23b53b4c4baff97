// Filters and orders that are not what they seem.
import { HttpClientRequest } from "@effect/platform"
import { PagedResource } from "pagepace"
import { Target } from "pagepace/sync"
import { describe, expect, test } from "vitest"
import { openSqlite } from "./support/databases.js"
import {
  broken,
  CHANGED,
  DAY,
  HOUR,
  iso,
  MINUTE,
  NOON,
  openShop,
  orders,
  pass,
  SINCE
} from "./support/shop.js"

const open = async (options = {}) => openShop(await openSqlite(), options)

/** Makes the server read `since` as another time. */
const misreading = (shop, read: (ms: number) => number) => {
  shop.before = ({ searchParams }) => {
    searchParams.set("since", iso(read(Date.parse(searchParams.get("since")))))
  }
}

describe("the row at the mark does not come back", () => {
  test.for([
    ["reads {{since}} in its own zone", (ms: number) => ms + 7 * HOUR],
    ["takes any time but 1970 for the future", (ms: number) => (ms > 0 ? NOON + 900 * DAY : 0)]
  ] as const)("as the server %s: the rest is read, with a warning", async ([, read]) => {
    const shop = await open()
    misreading(shop, read)
    await shop.sync(SINCE, CHANGED)
    shop.edit(3, { status: "paid" }, NOON - DAY + HOUR)
    expect(await shop.sync(SINCE, CHANGED)).toMatchObject({ changed: 1 })
    await shop.expectEqual()
    expect(shop.warnings).toEqual([expect.stringContaining("time zone")])
  })

  test.for(["edited", "deleted"])("as it was %s: there is no warning", async (what) => {
    const shop = await open({ items: orders(5) })
    await shop.sync(SINCE, CHANGED)
    what === "edited" ? shop.edit(5, { status: "paid" }) : shop.remove(5)
    pass(MINUTE)
    await shop.sync(SINCE, CHANGED)
    expect([shop.warnings, shop.requests.length]).toEqual([[], 2])
  })
})

describe("a list that is capped", () => {
  /** Refuses the fourth page of any query, or else ends silently after the fifth. */
  const capping = (shop, how: "refusal" | "silence") => {
    shop.before = ({ searchParams }) => {
      const [since, page] = [searchParams.get("since"), Number(searchParams.get("page") ?? 1)]
      if (how === "refusal" && page > 3)
        return Response.json({ message: "Too deep" }, { status: 422 })
      const all = shop.items().filter(({ updated_at }) => updated_at > since)
      const found = how === "silence" ? all.slice(0, 50) : all
      const data = found.slice(page * 10 - 10, page * 10)
      return Response.json({ data, page, has_more: page * 10 < found.length })
    }
  }

  test.for(["refusal", "silence"] as const)(
    "by %s is read on, oldest change first",
    async (how) => {
      const shop = await open({ items: orders(130) })
      capping(shop, how)
      const summary = await shop.sync(SINCE, CHANGED)
      expect(summary).toMatchObject({
        added: 130,
        mark: new Date(NOON - DAY),
        verdict: { kind: "Complete" }
      })
      expect(shop.warnings).toEqual([])
    }
  )

  test("moves the mark as it goes", async () => {
    const shop = await open({ items: orders(130) })
    capping(shop, "refusal")
    const capped = shop.before
    shop.before = (url) => (shop.requests.length > 10 ? broken() : capped(url))
    await expect(shop.sync(SINCE, CHANGED)).rejects.toThrow("500")
    shop.before = capped
    expect((await shop.sync(SINCE, CHANGED)).unchanged).toBeLessThan(30)
    await shop.expectEqual()
  })

  test.for([
    ["in another order", orders(130).toReversed()],
    ["at one instant", orders(130).map((order) => ({ ...order, updated_at: iso(NOON - DAY) }))]
  ] as const)("%s fails, and keeps the mark", async ([, items]) => {
    const shop = await open({ items })
    capping(shop, "refusal")
    await expect(shop.sync(SINCE, CHANGED)).rejects.toThrow("422")
    expect(await shop.values("select mark from _pagepace")).toEqual([null])
  })
})

describe("newest first", () => {
  const NEWEST = { ...CHANGED, newestFirst: true }

  test("is not believed of a list that may be in order of creation", async () => {
    const shop = await open({ items: orders(45).toReversed() })
    await shop.sync("/orders?sort=updated_at", NEWEST)
    expect(await shop.sync("/orders?sort=updated_at", NEWEST)).toMatchObject({ unchanged: 45 })
    expect(shop.warnings).toEqual([expect.stringContaining("order of creation")])
    shop.edit(3, { status: "paid" }, NOON - HOUR)
    await expect(shop.sync("/orders?sort=updated_at", NEWEST)).rejects.toThrow("not newest first")
  })

  test.for([
    ["/orders?sort=updated_at", 1],
    ["/orders", 5]
  ] as const)(
    "rests on the request, %s, where items do not show their age",
    async ([url, pages]) => {
      const items = orders(45).map((order) => ({ ...order, id: `o${order.id}` }))
      const shop = await open({ items, order: "newest-first" })
      await shop.sync(url, NEWEST)
      await shop.sync(url, NEWEST)
      expect(shop.requests).toHaveLength(pages)
    }
  )
})

test("a 304 to a bound in a header leaves the rows and the mark", async () => {
  const shop = await open()
  const request = HttpClientRequest.get("/orders", {
    headers: { "if-modified-since": "{{since}}" }
  })
  const options = { ...CHANGED, overlap: 0 }
  const { mark } = await shop.sync(PagedResource.make({ request }), options)
  shop.before = () => new Response(null, { status: 304 })
  expect(await shop.sync(PagedResource.make({ request }), options)).toMatchObject({
    added: 0,
    mark
  })
  await shop.expectEqual()
})

describe("check", () => {
  const answering = (shop, reply: () => Response) => {
    shop.before = ({ pathname }) => pathname === "/me" && reply()
  }
  const html = { headers: { "content-type": "text/html" } }

  test.for([
    ["a 401", () => Response.json({}, { status: 401 })],
    ["an error in a 200", () => Response.json({ ok: false, error: "token_revoked" })],
    ["a page to sign in", () => new Response("<!doctype html><html><form></form></html>", html)]
  ] as const)("stops a run at %s, before anything is written", async ([, reply]) => {
    const shop = await open()
    answering(shop, reply)
    await expect(shop.sync("/orders", { check: "/me" })).rejects.toThrow("--check")
    expect(shop.requests).toHaveLength(1)
    expect(await shop.values("select name from sqlite_master where name = 'orders'")).toEqual([])
  })

  test("is made again before rows are deleted", async () => {
    const shop = await open()
    answering(shop, () => new Response("OK"))
    await shop.sync("/orders", { check: "/me", prune: true })
    shop.remove(1)
    answering(shop, () => Response.json({}, { status: shop.requests.length > 1 ? 401 : 200 }))
    await expect(shop.sync("/orders", { check: "/me", prune: true })).rejects.toThrow("401")
    expect(await shop.values("select count(*) from orders")).toEqual([25])
  })
})

test("`full` reads everything, whatever the mark, and deletes nothing", async () => {
  const shop = await open()
  await shop.sync(SINCE, CHANGED)
  shop.remove(1)
  shop.edit(2, { status: "paid" }, NOON - DAY - 2 * HOUR)
  const summary = await shop.sync(SINCE, { ...CHANGED, full: true })
  expect(summary).toMatchObject({ changed: 1, deleted: 0, since: undefined })
})

test("a new file whose ending promises another format is refused", async () => {
  const shop = await open()
  const target = Target.layer(shop.into.replace(".db", ".duckdb"))
  await expect(shop.sync(SINCE, { target })).rejects.toThrow("does not write .duckdb")
  expect(shop.requests).toEqual([])
})
