import * as fs from "node:fs"
import { Effect } from "effect"
import { type Sync, Target } from "pagepace/sync"
import { expect, test } from "vitest"
import { readStatus } from "../src/job/status.js"
import { onBoth } from "./support/databases.js"
import { broken, CHANGED, DAY, HOUR, NOON, openShop, pass, SINCE } from "./support/shop.js"

const statusOf = async (into: string) => {
  const all = Effect.provide(readStatus([{ table: "orders" }]), Target.layer(into))
  return (await Effect.runPromise(all))[0]
}

onBoth((open) => {
  test("every run leaves its record, which the status reads back", async () => {
    const shop = openShop(await open())
    const records: Array<Sync.RunRecord> = []
    const options = { ...CHANGED, onEnd: (record: Sync.RunRecord) => records.push(record) }
    await shop.sync(SINCE, { ...options, prune: true })
    const requests = shop.requests.length
    pass(HOUR)
    await shop.sync(SINCE, { ...options, column: { n: "status:integer" } })
    shop.before = broken
    await expect(shop.sync(SINCE, options)).rejects.toThrow("500")

    expect(records).toMatchObject([
      {
        name: "orders",
        ok: true,
        verdict: "Complete",
        items: 25,
        added: 25,
        pruned: true,
        requests
      },
      { ok: true, pruned: false, warnings: [expect.stringContaining("no integer")], error: null },
      { ok: false, requests: 1, error: expect.stringContaining("500") }
    ])
    expect(await statusOf(shop.into)).toEqual({
      rows: 25,
      mark: new Date(NOON - DAY),
      lastPrune: records[0],
      lastSuccess: records[1],
      lastError: records[2]
    })
  })

  test("the status of a database that was never filled makes nothing", async () => {
    const { into, rows } = await open()
    expect([await statusOf(into), fs.existsSync(into)]).toEqual([{}, false])
    await expect(rows("select * from _pagepace")).rejects.toThrow("_pagepace")
  })

  test("added columns have their types, and a value that does not fit is counted", async () => {
    const shop = openShop(await open())
    const column = {
      project_id: "project.id",
      size: "size:integer",
      price: "cost.value:number",
      paid: "flags[0]:boolean",
      at: "when:timestamp",
      day: "when:date",
      label: "project.id:text",
      owner: "project:json"
    }
    const first = `{"id":1,"project":{"id":2},"size":"12","cost":{"value":"1.5"},"flags":["true"],"when":"2026-03-01T23:30:00-02:00"}`
    await shop.syncText(`[${first},{"id":2,"size":1.5}]`, { column })
    const fits = `project_id = 2 and size = 12 and price = 1.5 and paid and label = '2'
      and at = '2026-03-02T01:30:00.000Z' and day = '2026-03-01' and cast(owner ->> 'id' as text) = '2'`
    expect(await shop.values(`select id from orders where ${fits}`)).toEqual([1])
    expect(await shop.values("select id from orders where size is null")).toEqual([2])
    expect(shop.warnings).toEqual([expect.stringMatching(/size is null in 1 row/)])
    const typeOf = shop.isPostgres ? "cast(pg_typeof(at) as text)" : "typeof(at)"
    expect(await shop.values(`select ${typeOf} from orders where id = 1`)).toEqual([
      shop.isPostgres ? "timestamp with time zone" : "text"
    ])
  })

  test("a column added later is filled from the stored rows, and kept up from then on", async () => {
    const shop = openShop(await open())
    await shop.syncText('[{"id":1,"to":{"zip":"10"}},{"id":2,"to":{"zip":"20"}}]')
    await shop.syncText("[]", { column: { zip: "to.zip:integer" } })
    await shop.syncText('[{"id":2,"to":{"zip":"21"}}]')
    expect(await shop.values("select zip from orders order by id")).toEqual([10, 21])
    await expect(shop.syncText("[]", { column: { id: "to.zip" } })).rejects.toThrow("another name")
  })
})
