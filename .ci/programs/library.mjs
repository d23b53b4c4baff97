// The main job by every way in, as plain JavaScript. Its argument is the entry for the installed Effect.
import assert from "node:assert/strict"
import { execFile } from "node:child_process"
import { promisify } from "node:util"
import { Effect, Redacted, Schema } from "effect"
import { fetchAll, sync } from "pagepace/promise"

const entry = process.argv[2]
const { ApiClient, PagedResource } = await import(entry)
const { Discogs } = await import(`${entry}/discogs`)
const { NodePagepace } = await import(`${entry}/node`)
const { RedisStore } = await import(`${entry}/redis`)
const { Sync, Target } = await import(`${entry}/sync`)
const { FakeApi } = await import(`${entry}/testing`)

const command = (...args) => promisify(execFile)("node_modules/.bin/pagepace", args)

const ways = {
  library: (url) =>
    PagedResource.fetchAll(
      PagedResource.make({ request: url, item: Schema.Struct({ id: Schema.Number }) })
    ).pipe(Effect.provide(NodePagepace.layer()), Effect.runPromise),
  promise: (url) => fetchAll(url),
  command: async (url) => {
    const { stdout } = await command("get", url)
    return stdout.trim().split("\n").map(JSON.parse)
  }
}

const everyId = Array.from({ length: 300 }, (_, index) => index + 1)

for (const [name, read] of Object.entries(ways)) {
  const limit = { requests: 10, window: "1 second" }
  const api = await FakeApi.listen({ items: 300, pageSize: 20, limit, dialect: "ietf" })
  const items = await read(api.url).finally(api.close)
  assert.deepEqual(
    items.map(({ id }) => id),
    everyId,
    name
  )
  assert.equal(api.summary().rejections, 0, name)
}

// One copy, which each way in takes over from the last.
const shop = await FakeApi.listen({ items: 300 })
await command("sync", shop.url, "--into", "copy.db")
shop.edit(7, { status: "Sold" })
const second = await sync(shop.url, { into: "copy.db" })
assert.deepEqual([second.added, second.changed, second.unchanged], [0, 1, 299])
shop.remove(8)
const third = await Sync.run(PagedResource.make({ request: shop.url }), { prune: true }).pipe(
  Effect.provide([NodePagepace.layer(), Target.layerSqlite("copy.db")]),
  Effect.runPromise
)
assert.deepEqual([third.unchanged, third.deleted], [299, 1])
await shop.close()

// The promise API takes this Effect's values, and its errors are this entry's.
const intercept = ({ url, headers }) => {
  if (headers["x-shop"] !== "hush" || url.pathname === "/gone") return { status: 404, body: "gone" }
}
const guarded = await FakeApi.listen({ items: 3, intercept })
const headers = { "x-shop": Redacted.make("hush") }
const item = Schema.Struct({ id: Schema.Number })
assert.deepEqual(await fetchAll(guarded.url, { headers, item }), [{ id: 1 }, { id: 2 }, { id: 3 }])
await assert.rejects(
  fetchAll(guarded.url, { headers, item: Schema.String }),
  PagedResource.ItemError
)
await assert.rejects(fetchAll(`${guarded.origin}/gone`, { headers }), ApiClient.StatusError)
await guarded.close()

assert.equal(typeof Discogs.layer, "function")
assert.equal(typeof RedisStore.layer, "function")
