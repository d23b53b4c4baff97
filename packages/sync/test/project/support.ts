import { once } from "node:events"
import * as fs from "node:fs"
import { createServer } from "node:http"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { Effect, Logger } from "effect"
import { onTestFinished } from "vitest"

export const rows = (count) => Array.from({ length: count }, (_, at) => ({ id: at + 1 }))

/** Serves each list at /NAME, ten to a page, and filters by `since`. `hold` delays every answer. */
export const startTracker = async (lists) => {
  const tracker = { lists, log: [], hold: undefined, origin: "" }
  const server = createServer(async ({ url, headers, method }, response) => {
    const { pathname, searchParams: query } = new URL(url, tracker.origin)
    const name = pathname.slice(1)
    tracker.log.push({ name, query, headers, method, atMs: performance.now() })
    await tracker.hold
    const since = Date.parse(query.get("since"))
    const found = lists[name]?.filter(({ updated }) => !(Date.parse(updated) < since))
    const offset = Number(query.get("offset") ?? 0)
    const page = {
      items: found?.slice(offset, offset + 10),
      total: found?.length,
      offset,
      limit: 10
    }
    response.writeHead(found ? 200 : 404, { "content-type": "application/json" })
    response.end(JSON.stringify(found ? page : { error: "Not here" }))
  })
  await once(server.listen(0, "127.0.0.1"), "listening")
  onTestFinished(() => void server.close().closeAllConnections())
  tracker.origin = `http://127.0.0.1:${server.address().port}`
  return tracker
}

/** The path of a new pagepace.yaml with this content. */
export const projectFile = (content) => {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "pagepace-")))
  onTestFinished(() => fs.rmSync(folder, { recursive: true }))
  fs.writeFileSync(join(folder, "pagepace.yaml"), content)
  return join(folder, "pagepace.yaml")
}

const silent = Logger.replace(
  Logger.defaultLogger,
  Logger.make(() => {})
)

export const result = (effect) => Effect.runPromise(Effect.provide(effect, silent))

export const failure = (effect) => result(Effect.flip(effect))
