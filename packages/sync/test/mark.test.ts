import { PagedResource, Paginator, Ranges } from "pagepace"
import { describe, expect, test } from "vitest"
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
  SECOND,
  SINCE,
  upTo
} from "./support/shop.js"

const LATEST = NOON - DAY
const EPOCH = "1970-01-01T00:00:00Z"

onBoth((open) => {
  test("a second run asks only for what changed, and counts each row once", async () => {
    const shop = openShop(await open())
    const first = await shop.sync(SINCE, CHANGED)
    expect(first).toMatchObject({ ...counts(25, 0, 0), table: "orders", mark: new Date(LATEST) })
    expect([shop.since(), first.verdict.kind]).toEqual([EPOCH, "Complete"])

    shop.edit(4, { status: "paid" })
    shop.add({ id: 26, status: "new" })
    pass(HOUR)
    const second = await shop.sync(SINCE, CHANGED)
    expect(second).toMatchObject({ ...counts(1, 1, 1), mark: new Date(NOON) })
    expect([shop.since(), shop.requests.length]).toEqual([iso(LATEST - MINUTE), 1])
    expect(shop.warnings).toEqual([])
    await shop.expectEqual()
  })

  test("a row with the very time of the mark arrives, though the server's since excludes it", async () => {
    const shop = openShop(await open())
    shop.before = ({ searchParams: query }) =>
      query.set("since", iso(Date.parse(query.get("since") ?? "") + SECOND))
    await shop.sync(SINCE, CHANGED)
    shop.add({ id: 26, status: "new" }, LATEST)
    expect(await shop.sync(SINCE, CHANGED)).toMatchObject(counts(1, 0, 1))
  })

  test("a row that shows up later than its time arrives within the overlap", async () => {
    const shop = openShop(await open())
    await shop.sync(SINCE, CHANGED)
    shop.add({ id: 26, status: "new" }, LATEST - 4 * MINUTE)
    await shop.sync(SINCE, { ...CHANGED, overlap: "5m" })
    await shop.expectEqual()
  })

  test("a since with no zone overlaps by a day, for a server west of UTC", async () => {
    const shop = openShop(await open())
    shop.before = ({ searchParams: query }) => query.set("since", `${query.get("since")}-05:00`)
    await shop.sync("/orders?since={{since:local}}", CHANGED)
    shop.edit(1, { status: "paid" }, LATEST + 2 * HOUR)
    await shop.sync("/orders?since={{since:local}}", CHANGED)
    await shop.expectEqual()
  })

  describe("the mark is never after the run's start", () => {
    test("so an edit of a row that was already read arrives", async () => {
      const shop = openShop(await open())
      atRequest(shop, 2, () => {
        pass(6 * MINUTE)
        shop.edit(1, { status: "paid" })
        pass(2 * MINUTE)
        shop.edit(25, { status: "paid" })
      })
      expect((await shop.sync(SINCE, CHANGED)).mark).toEqual(new Date(NOON))
      await shop.sync(SINCE, CHANGED)
      await shop.expectEqual()
    })

    test("so a row dated next year hides no other", async () => {
      const shop = openShop(await open())
      shop.edit(3, {}, NOON + 365 * DAY)
      await shop.sync(SINCE, CHANGED)
      pass(DAY)
      shop.add({ id: 26, status: "new" })
      await shop.sync(SINCE, CHANGED)
      await shop.expectEqual()
    })

    test("by the server's clock, where ours is ahead", async () => {
      const shop = openShop(await open())
      shop.clockAheadMs = -HOUR
      shop.edit(3, {}, NOON + DAY)
      expect((await shop.sync(SINCE, CHANGED)).mark).toEqual(new Date(NOON - HOUR))
    })
  })

  describe("the mark stays", () => {
    test("when a run fails among rows in no order", async () => {
      const shop = openShop(await open(), { items: orders(25).toReversed() })
      atRequest(shop, 2, broken)
      await expect(shop.sync(SINCE, CHANGED)).rejects.toThrow("500")
      expect(await shop.values("select mark from _pagepace")).toEqual([null])
      expect(await shop.sync(SINCE, CHANGED)).toMatchObject(counts(15, 0, 10))
    })

    test.for([
      { maxItems: 12 },
      { maxPages: 1 },
      { shard: { index: 1, count: 2 } },
      { paginator: Paginator.offset({ start: 10 }) }
    ])("after a part of the list: %j", async (list) => {
      const shop = openShop(await open(), { paging: "offset" })
      const { added, mark } = await shop.sync(SINCE, { ...CHANGED, list })
      expect([added >= 10, mark]).toEqual([true, undefined])
      expect(shop.warnings.join()).toContain("The mark stays")
    })

    test("after a shortfall that was allowed", async () => {
      const shop = openShop(await open(), {
        order: "newest-first",
        paging: "offset",
        cap: { max: 10, silent: true }
      })
      const summary = await shop.sync(SINCE, { ...CHANGED, list: { allowShortfall: true } })
      expect(summary).toMatchObject({ added: 10, mark: undefined, verdict: { kind: "Incomplete" } })
    })

    test("when more rows than a cap share one instant", async () => {
      const items = orders(45).map((order) => ({ ...order, updated_at: iso(LATEST) }))
      const shop = openShop(await open(), { items, paging: "offset", cap: { max: 30 } })
      await expect(shop.sync(`${SINCE}&until={{until}}`, CHANGED)).rejects.toThrow("30")
      expect(await shop.values("select mark from _pagepace")).toEqual([null])
    })

    test("when the pages end at a cap, short of the total", async () => {
      const shop = openShop(await open(), {
        order: "newest-first",
        paging: "offset",
        cap: { max: 10, silent: true }
      })
      await expect(shop.sync(SINCE, CHANGED)).rejects.toThrow("25")
      expect(await shop.values("select mark from _pagepace")).toEqual([null])
    })

    test("when an edit has shifted a list that is sorted by time, until the hidden row has come", async () => {
      const shop = openShop(await open(), { paging: "link", order: "oldest-first" })
      atRequest(shop, 2, () => shop.edit(1, { status: "paid" }))
      expect((await shop.sync(SINCE, CHANGED)).mark).toBeUndefined()
      expect(shop.warnings.join()).toContain("The mark stays")
      expect((await shop.sync(SINCE, CHANGED)).mark).toEqual(new Date(NOON))
      await shop.expectEqual()
    })

    test("when nothing has changed, or only older rows come", async () => {
      const shop = openShop(await open())
      await shop.sync(SINCE, CHANGED)
      shop.remove(25)
      expect((await shop.sync(SINCE, CHANGED)).mark).toEqual(new Date(LATEST))
      expect((await shop.sync(SINCE, { ...CHANGED, overlap: "3h" })).mark).toEqual(new Date(LATEST))
    })
  })

  test("a mark of 0 is a mark", async () => {
    const shop = openShop(await open(), { items: [{ id: 1, updated_at: 0 }] })
    const list = Ranges.between(PagedResource.make({ request: "/orders?since={{since:epoch}}" }), {
      from: "2026-01-01"
    })
    await shop.sync("/orders?since={{since:epoch}}", CHANGED)
    expect(await shop.sync(list, CHANGED)).toMatchObject({ mark: new Date(0), since: new Date(0) })
    expect(shop.since()).toBe("0")
  })

  test("times are compared as instants", async () => {
    const shop = openShop(await open())
    const times = ["2026-02-01T23:00:00+14:00", "2026-02-01 10:00:00", 1_769_936_400]
    const json = JSON.stringify(times.map((updated_at, id) => ({ id, updated_at })))
    expect((await shop.syncText(json, CHANGED)).mark).toEqual(new Date("2026-02-01T10:00:00Z"))
  })

  test("from counts only while there is no mark, and to loads a long list in parts", async () => {
    const shop = openShop(await open())
    const list = PagedResource.make({ request: `${SINCE}&until={{until}}` })
    const from = LATEST - 19 * HOUR
    const part = await shop.sync(Ranges.between(list, { from, to: LATEST - 10 * HOUR }), CHANGED)
    expect(part).toMatchObject({ added: 10, mark: new Date(LATEST - 10 * HOUR) })
    expect(await shop.sync(Ranges.between(list, { from }), CHANGED)).toMatchObject(counts(10, 0, 1))
    await shop.sync(Ranges.between(list, { to: from }), CHANGED)
    expect(shop.warnings).toEqual([expect.stringContaining("To read an earlier span")])
  })

  test("a range that is split past a cap counts each row once, and moves the mark", async () => {
    const shop = openShop(await open(), { items: orders(120), paging: "offset", cap: { max: 30 } })
    const summary = await shop.sync(`${SINCE}&until={{until}}`, CHANGED)
    expect(summary).toMatchObject({ ...counts(120, 0, 0), mark: new Date(LATEST) })
    await shop.expectEqual()
  })

  test("rows between whole seconds each arrive once from split ranges", async () => {
    const items = upTo(90).map((id) => ({ id, status: "new", updated_at: iso(LATEST - id * 600) }))
    const shop = openShop(await open(), { items, paging: "offset", cap: { max: 20 } })
    expect(await shop.sync(`${SINCE}&until={{until}}`, CHANGED)).toMatchObject(counts(90, 0, 0))
    await shop.expectEqual()
  })

  test("a mark belongs to one request and account, whatever the credentials", async () => {
    const shop = openShop(await open())
    const sinceOf = async (...args: Parameters<typeof shop.sync>) =>
      shop.sync(...args).then(shop.since)
    await shop.sync(`${SINCE}&api_key=first-secret`, CHANGED)
    expect(await sinceOf(`${SINCE}&api_key=next-secret`, CHANGED)).toBe(iso(LATEST - MINUTE))
    expect(await sinceOf(`${SINCE}&api_key=next-secret&shop=2`, CHANGED)).toBe(EPOCH)
    expect(await sinceOf(`${SINCE}&api_key=x`, { ...CHANGED, account: "other" })).toBe(EPOCH)
    expect(await sinceOf(`${SINCE}&api_key=x`, { ...CHANGED, table: "other" })).toBe(EPOCH)
    expect(JSON.stringify(await shop.rows("select * from _pagepace"))).not.toMatch(/secret|shop/)
  })

  test.for(["drop table orders", "delete from orders", "update _pagepace set mark = null"])(
    "everything is read again after: %s",
    async (sql) => {
      const shop = openShop(await open())
      await shop.sync(SINCE, CHANGED)
      await shop.rows(sql)
      await shop.sync(SINCE, CHANGED)
      expect(shop.since()).toBe(EPOCH)
      await shop.expectEqual()
    }
  )

  describe("newest first", () => {
    const NEWEST = { ...CHANGED, newestFirst: true }
    const sorted = { items: orders(95), order: "newest-first", paging: "offset" } as const

    test("stops once past the mark", async () => {
      const shop = openShop(await open(), sorted)
      await shop.sync("/orders", NEWEST)
      for (let id = 1; id <= 12; id++) shop.edit(id, { status: "paid" })
      expect(await shop.sync("/orders", NEWEST)).toMatchObject({
        changed: 12,
        mark: new Date(NOON)
      })
      expect(shop.requests).toHaveLength(2)
      await shop.expectEqual()
    })

    test("refuses a list in another order, and keeps the mark", async () => {
      const shop = openShop(await open())
      await expect(shop.sync("/orders", NEWEST)).rejects.toThrow("not newest first")
      expect(await shop.values("select mark from _pagepace")).toEqual([null])
    })

    test.for(["add", "edit", "remove"] as const)(
      "loses no row to an %s during the run",
      async (kind) => {
        const shop = openShop(await open(), sorted)
        await shop.sync("/orders", NEWEST)
        for (let id = 1; id <= 12; id++) shop.edit(id, { status: "paid" }, LATEST + id * HOUR)
        atRequest(shop, 2, () => {
          pass(SECOND)
          if (kind === "add") shop.add({ id: 96, status: "new" })
          if (kind === "edit") shop.edit(50, { status: "paid" })
          if (kind === "remove") shop.remove(12)
        })
        await shop.sync("/orders", NEWEST)
        await shop.sync("/orders", NEWEST)
        await shop.rows(`delete from orders where id = 12 and ${kind === "remove"}`)
        await shop.expectEqual()
      }
    )
  })
})
