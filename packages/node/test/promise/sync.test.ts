import { once } from "node:events"
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { createServer } from "node:http"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { ConfigurationError, createClient, sync, TargetError } from "pagepace/promise"
import { FakeApi } from "pagepace/testing"
import { expect, onTestFinished, test } from "vitest"

const setUp = async () => {
  const folder = mkdtempSync(join(tmpdir(), "pagepace-promise-"))
  const api = await FakeApi.listen({
    items: 120,
    changed: "updated_at",
    children: { offers: ({ id }) => (id === 7 ? [{ price: 1 }, { price: 2 }] : []) }
  })
  onTestFinished(() => api.close().then(() => rmSync(folder, { recursive: true })))
  return { api, into: join(folder, "copy.db") }
}

test("a second sync fetches what has changed since the first", async () => {
  const { api, into } = await setUp()
  const url = `${api.url}?since={{since}}`
  const options = { into, changed: "updated_at" }
  expect(await sync(url, options)).toMatchObject({ table: "listings", added: 120 })
  api.edit(7, { status: "Sold" })
  const second = await sync(url, options)
  expect(second).toMatchObject({ added: 0, changed: 1, verdict: { kind: "Complete" } })
  expect(second.unchanged).toBeLessThan(5)
})

test("a client syncs on its own base URL, with children and a table's name", async () => {
  const { api, into } = await setUp()
  const client = createClient({ baseUrl: api.origin })
  onTestFinished(client.close)
  const each = { offers: "/listings/{{item:id}}/offers" }
  expect(await client.sync("/listings", { into, table: "stock", each })).toMatchObject({
    table: "stock",
    added: 120,
    children: { offers: { added: 2 } }
  })
})

test("a target that is missing or no database is refused, and left as it was", async () => {
  const { api, into } = await setUp()
  await expect(sync(api.url, {})).rejects.toBeInstanceOf(ConfigurationError)
  writeFileSync(into, "my notes")
  await expect(sync(api.url, { into })).rejects.toBeInstanceOf(TargetError)
  expect(readFileSync(into, "utf8")).toBe("my notes")
})

test("a header's placeholder is filled for the list alone, after the check", async () => {
  const { into } = await setUp()
  const sent: Array<string> = []
  const server = createServer(({ url, headers }, response) => {
    sent.push(`${url} ${headers["x-key"]} ${headers["if-modified-since"]}`)
    response.end(JSON.stringify(url === "/me" ? { id: 1 } : { data: [{ id: 1 }], has_more: false }))
  })
  await once(server.listen(0, "127.0.0.1"), "listening")
  onTestFinished(() => void server.close().closeAllConnections())
  const headers = { "x-key": "k", "If-Modified-Since": "{{since:date}}" }
  const { port } = server.address() as { port: number }
  await sync(`http://127.0.0.1:${port}/leads`, { into, headers, check: "/me", from: "2026-01-02" })
  expect(sent).toEqual(["/me k undefined", "/leads k 2026-01-02"])
})
