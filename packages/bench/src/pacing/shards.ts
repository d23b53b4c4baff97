import { appendFileSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { CLI, freePort, isComplete, runNode, scratch, startServer } from "../processes.js"
import { printTable } from "../report.js"
import { fake, PAGE_SIZE } from "./servers.js"

/** Four commands, each with a shard, on one Redis and one Discogs-style server. */
export const shards = async (): Promise<void> => {
  const pages = 200
  const port = await freePort()
  const args = ["--port", `${port}`, "--bind", "127.0.0.1", "--save", ""]
  const stop = await startServer("redis-server", args, port)
  const limit = { kind: "moving", requests: 25, window: 2000, retryAfter: false } as const
  const { url, finish } = await fake({ latency: 10, jitter: 20, limit, dialect: "discogs" })(pages)
  const flags = ["--quiet", "--rate=25/2s", `--redis=redis://127.0.0.1:${port}`]
  const runs = await Promise.all(
    [1, 2, 3, 4].map((index) => runNode([CLI, "get", url, ...flags, `--shard=${index}/4`]))
  )
  const { efficiency, rejections } = await finish()
  await stop()

  const output = join(scratch, "shards")
  for (const run of runs) appendFileSync(output, readFileSync(run.output))
  const complete = await isComplete({ output }, pages * PAGE_SIZE)
  printTable(
    "Four shards on one quota",
    ["Every item once", "Efficiency", "Rejections"],
    [[complete ? "yes" : "no", efficiency.toFixed(2), `${rejections}`]]
  )
}
