import { describe, expect, test } from "vitest"
import { onBoth } from "./support/databases.js"
import { counts, openShop, upTo } from "./support/shop.js"

const quoted = (name: string) => `"${name.replaceAll('"', '""')}"`

onBoth((open) => {
  test("each field has a column, added as it appears, and nested values are JSON", async () => {
    const shop = openShop(await open())
    await shop.syncText('[{"id":1,"total":20.5,"paid":true}]')
    await shop.syncText('[{"id":2,"to":{"city":"Łódź"},"tags":["a"],"note":"tab\\t\\"😀\\""}]')
    expect(await shop.values("select id from orders where paid and total > 20")).toEqual([1])
    expect(
      await shop.rows(
        `select "to" ->> 'city' as city, tags ->> 0 as tag, note from orders where id = 2`
      )
    ).toEqual([{ city: "Łódź", tag: "a", note: 'tab\t"😀"' }])
  })

  test("a row is replaced whole, however the items are batched", async () => {
    const shop = openShop(await open())
    const updates = ['{"id":1,"age":31}', '{"id":2,"name":"Bo"}']
    for (const [table, batches] of Object.entries({ one: [`${updates}`], two: updates })) {
      await shop.syncText(
        '[{"id":1,"name":"Al","age":30},{"id":2,"name":"B","age":40},{"id":3,"name":"Cy"}]',
        { table }
      )
      for (const batch of batches) await shop.syncText(`[${batch}]`, { table })
      expect(await shop.rows(`select name, age from ${table} order by id`)).toEqual([
        { name: null, age: 31 },
        { name: "Bo", age: null },
        { name: "Cy", age: null }
      ])
    }
  })

  test("rows that share no field are replaced whole too", async () => {
    const shop = openShop(await open())
    for (const prefix of ["a", "b"]) {
      await shop.syncText(JSON.stringify(upTo(60).map((id) => ({ id, [prefix + id]: id }))))
    }
    const rows = await shop.rows("select * from orders order by id")
    const filled = rows.map((row) =>
      Object.keys(row).filter((name) => /^[ab]\d/.test(name) && row[name])
    )
    expect(filled).toEqual(upTo(60).map((id) => [`b${id}`]))
  })

  test("a column or an index of the user's own stays", async () => {
    const shop = openShop(await open())
    await shop.syncText('[{"id":1,"status":"new"}]')
    await shop.rows("alter table orders add checked_by text")
    await shop.rows("create unique index by_id on orders (id)")
    await shop.rows("update orders set checked_by = 'me'")
    await shop.syncText('[{"id":1,"status":"paid"}]')
    expect(await shop.rows("select status, checked_by from orders")).toEqual([
      { status: "paid", checked_by: "me" }
    ])
  })

  test("fields in another order are no change", async () => {
    const shop = openShop(await open())
    await shop.syncText('[{"id":1,"to":{"a":1,"b":[1,2]}},{"id":2,"list":[1,2]}]')
    const summary = await shop.syncText('[{"to":{"b":[1,2],"a":1},"id":1},{"id":2,"list":[2,1]}]')
    expect(summary).toMatchObject(counts(0, 1, 1))
  })

  test("an empty list gets a table", async () => {
    const shop = openShop(await open())
    expect(await shop.syncText("[]")).toMatchObject(counts(0, 0, 0))
    expect(await shop.values("select id from orders")).toEqual([])
    await shop.syncText('[{"id":7}]')
    expect(await shop.values("select id from orders where id = 7")).toEqual([7])
  })

  describe("no value is changed to fit", () => {
    test("long numbers keep their digits, and digit strings their zeros", async () => {
      const shop = openShop(await open())
      const numbers = [
        "9007199254740993",
        "123456789012345678901234567890",
        "0.1234567890123456789"
      ]
      await shop.syncText(`[${numbers.map((n, at) => `{"id":${n},"at":${at},"zip":"007"}`)}]`)
      expect(await shop.values("select cast(id as text) from orders order by at")).toEqual(numbers)
      expect(await shop.values("select distinct zip from orders")).toEqual(["007"])
    })

    test("a field may change its type, within a page or between runs", async () => {
      const shop = openShop(await open())
      const values = [null, 7, "007", 1.5, "x"]
      const items = values.map((value, id) => JSON.stringify({ id, value }))
      await shop.syncText(`[${items}]`, { table: "one" })
      for (const item of items) await shop.syncText(`[${item}]`, { table: "two" })
      expect(await shop.values("select value from one order by id")).toEqual(values)
      expect(await shop.values("select value from two order by id")).toEqual(values)
    })

    test("what no column can hold is kept as its JSON", async () => {
      const shop = openShop(await open())
      const item =
        '{"id":1,"nul":"a\\u0000b","half":"\\ud800","huge":2e999999,"in":{"a":"\\u0000"}}'
      await shop.syncText(`[${item}]`)
      expect(await shop.rows("select nul, half, huge, _pagepace_json from orders")).toEqual([
        { nul: '"a\\u0000b"', half: '"\\ud800"', huge: "2e999999", _pagepace_json: item }
      ])
    })

    test("an object stays an object, whatever lies deep in it", async () => {
      const shop = openShop(await open())
      await shop.syncText(
        '[{"id":1,"to":{"city":"K\\u00f6ln","deep":[{"a":"\\u0000\\ud800"},1e99999]}}]'
      )
      expect(await shop.values(`select "to" ->> 'city' from orders`)).toEqual(["Köln"])
    })

    test("nested text that only looks unfit stays JSON", async () => {
      const shop = openShop(await open())
      await shop.syncText('[{"id":1,"to":{"a":"\\\\u0000 \\ud83d\\ude00 \\"1e99999\\""}}]')
      expect(await shop.values(`select "to" ->> 'a' from orders`)).toEqual(['\\u0000 😀 "1e99999"'])
    })

    test("an item with more fields than a table has columns is kept, with a warning", async () => {
      const shop = openShop(await open())
      const item = JSON.stringify({
        id: 1,
        ...Object.fromEntries(upTo(2100).map((n) => [`f${n}`, `value ${n}`]))
      })
      await shop.syncText(`[${item}]`)
      expect(await shop.rows("select f1, _pagepace_json as json from orders")).toEqual([
        { f1: "value 1", json: item }
      ])
      expect(shop.warnings).toEqual([expect.stringContaining("_pagepace_json")])
    })
  })

  describe("names and values are never SQL", () => {
    test.for([
      'a"); drop table orders; --',
      "it's",
      "select",
      "$1",
      "?",
      "a b.c",
      "ünï",
      "__proto__"
    ])("%s", async (name) => {
      const shop = openShop(await open())
      const text = JSON.stringify(name)
      for (const n of [1, 2]) {
        await shop.syncText(`[{"id":${text},"n":${n},${text}:${text}}]`, { table: name })
      }
      expect(await shop.rows(`select id, n, ${quoted(name)} as it from ${quoted(name)}`)).toEqual([
        { id: name, n: 2, it: name }
      ])
    })

    test("fields whose names the database would confuse or refuse all keep their values", async () => {
      const shop = openShop(await open())
      const long = "x".repeat(70)
      const names = ["Name", "name", "", "xmin", "_pagepace_key", "a\0b", `${long}1`, `${long}2`]
      for (const round of ["first", "second"]) {
        const fields = names.map((name, at) => [name, `${round} ${at}`])
        await shop.syncText(JSON.stringify([{ id: 1, ...Object.fromEntries(fields) }]))
        const [row] = await shop.rows("select * from orders")
        const stored = Object.values(row ?? {}).filter((value) =>
          /^(first|second)/.test(`${value}`)
        )
        expect(stored.sort()).toEqual(fields.map(([, value]) => value).sort())
        expect(row?.Name).toBe(`${round} 0`)
      }
    })
  })

  describe("the key", () => {
    test("may be nested, and have several parts", async () => {
      const shop = openShop(await open())
      const key = ["shop.id", "number"]
      const json = '[{"shop":{"id":1},"number":11},{"shop":{"id":11},"number":1}]'
      expect(await shop.syncText(json, { key })).toMatchObject(counts(2, 0, 0))
      expect(await shop.syncText(json, { key })).toMatchObject(counts(0, 0, 2))
    })

    test("may be long, 0, empty or spelt in another way", async () => {
      const shop = openShop(await open())
      const long = upTo(3000).join()
      const ids = [`"${long}a"`, `"${long}b"`, "0", '""']
      await shop.syncText(`[${[...ids, '"a/b"', "1"].map((id) => `{"id":${id}}`)}]`)
      const again = await shop.syncText(
        `[${[...ids, '"a\\/b"', "1.0"].map((id) => `{"id":${id}}`)}]`
      )
      expect(again.added).toBe(0)
      expect(await shop.values("select count(*) from orders")).toEqual([6])
    })

    test("may be an object, with its fields in any order", async () => {
      const shop = openShop(await open())
      await shop.syncText('[{"id":{"a":1,"b":[2]}},{"id":{"a":1,"b":[3]}}]')
      expect(await shop.syncText('[{"id":{"b":[2],"a":1}}]')).toMatchObject(counts(0, 0, 1))
    })

    test("of an array is a place in it", async () => {
      const shop = openShop(await open())
      const json = '[[1,"a"],[2,"a"]]'
      await expect(shop.syncText(json)).rejects.toThrow(
        'such as 0. This item is no object: [1,"a"]'
      )
      expect(await shop.syncText(json, { key: "0" })).toMatchObject(counts(2, 0, 0))
    })

    test("that items of different pages share is reported", async () => {
      const items = upTo(25).map((id) => ({ id, place: id % 10 }))
      const shop = openShop(await open(), { items })
      await shop.sync("/orders", { key: "place" })
      expect(shop.warnings).toEqual([
        expect.stringContaining("15 of 25 items replaced another with the same place")
      ])
    })

    test("of a bare value is value", async () => {
      const shop = openShop(await open())
      await shop.syncText('["a","b"]', { key: "value" })
      expect(await shop.values("select value from orders order by 1")).toEqual(["a", "b"])
    })

    test("must be in every item, and tell the items of a page apart", async () => {
      const shop = openShop(await open())
      await expect(shop.syncText('[{"id":1},{"id":null,"sku":"a"}]')).rejects.toThrow(
        /an item has no id\..*--key.*id, sku/
      )
      await expect(shop.syncText('[{"id":1,"n":1},{"id":1,"n":2}]')).rejects.toThrow(
        "different items have the same id, 1"
      )
      expect(await shop.syncText('[{"id":1},{"id":1}]')).toMatchObject(counts(1, 0, 0))
    })

    test("of a table cannot change", async () => {
      const shop = openShop(await open())
      await shop.syncText('[{"id":1,"sku":"a"}]')
      await expect(shop.syncText('[{"id":1,"sku":"a"}]', { key: "sku" })).rejects.toThrow(
        "have the key id, not sku"
      )
      expect(await shop.values("select count(*) from orders")).toEqual([1])
    })
  })
})
