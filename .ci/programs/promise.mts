// The promise API and the command, which must compile and run whatever is installed beside them.
import assert from "node:assert/strict"
import { execFile } from "node:child_process"
import { promisify } from "node:util"
import { fetchAll, StatusError, sync } from "pagepace/promise"
import { FakeApi } from "pagepace/promise/testing"

const api = await FakeApi.listen({ items: 120, limit: { requests: 10, window: "1 second" } })
assert.equal((await fetchAll(api.url)).length, 120)
assert.equal((await sync(api.url, { into: "promise.db" })).added, 120)
const { stdout } = await promisify(execFile)("node_modules/.bin/pagepace", ["get", api.url])
assert.equal(stdout.trim().split("\n").length, 120)
await api.close()

const gone = await FakeApi.listen({ intercept: () => ({ status: 404, body: "gone" }) })
const error: unknown = await fetchAll(gone.url).catch((thrown) => thrown)
assert.ok(error instanceof StatusError)
const statuses: Array<number> = [error.status, error.response.status]
assert.deepEqual(statuses, [404, 404])
// @ts-expect-error: this would compile if a missing Effect had made the type `any`.
error.response.nothing
await gone.close()
