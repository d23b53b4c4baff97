// `init` and then `run`, by the installed command and by the promise API.
import assert from "node:assert/strict"
import { execFile } from "node:child_process"
import { readFileSync, writeFileSync } from "node:fs"
import { createRequire } from "node:module"
import { promisify } from "node:util"
import { run } from "pagepace/promise"
import { FakeApi } from "pagepace/promise/testing"

const pagepace = (...args) => promisify(execFile)("node_modules/.bin/pagepace", args)

const api = await FakeApi.listen({ items: 120 })
writeFileSync("pagepace.yaml", (await pagepace("init", api.url)).stdout)
await pagepace("run", "--summary", "summary.json")
assert.equal(JSON.parse(readFileSync("summary.json", "utf8")).lists[0].added, 120)
assert.equal((await run()).lists[0].unchanged, 120)
await pagepace("status", "--max-age", "1h")
await api.close()

assert.deepEqual(createRequire(import.meta.url)("pagepace/project.schema.json").required, [
  "sources"
])
