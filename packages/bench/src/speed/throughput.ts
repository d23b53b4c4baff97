import { spawn } from "node:child_process"
import { once } from "node:events"
import type { Job } from "../clients/job.js"
import { CLI, isComplete, runNode, script } from "../processes.js"
import { median, printTable, whole } from "../report.js"
import { type OpenServer, PAGE_SIZE, startOpenServer } from "./openServer.js"

const IN_FLIGHT = 16

const program =
  (name: string, extra: Partial<Job> = {}) =>
  (url: string): ReadonlyArray<string> => [
    script(`clients/${name}.js`),
    JSON.stringify({ url, inFlight: IN_FLIGHT, ...extra })
  ]

const command = (url: string): ReadonlyArray<string> => [
  CLI,
  "get",
  url,
  "--quiet",
  `--concurrency=${IN_FLIGHT}`
]

const contenders = Object.entries({
  "bare undici": program("undici"),
  "`pagepace get`": command,
  "pagepace library": program("library"),
  "pagepace library, with a schema": program("library", { decode: true }),
  "p-throttle on fetch": program("p-throttle"),
  "bottleneck on fetch": program("bottleneck"),
  "Effect 3 limiter on fetch": program("effect3"),
  "Effect 4 on fetch": program("effect4"),
  "got, one page at a time": program("got")
})

const read = async (server: OpenServer, pages: number, args: ReadonlyArray<string>) => {
  const run = await runNode(args)
  const { firstMs, lastMs } = server.takeTimes()
  if (!(await isComplete(run, pages * PAGE_SIZE))) throw new Error(`Incomplete: ${args.join(" ")}`)
  return { pagesPerSecond: (pages * 1000) / (lastMs - firstMs), peakMiB: run.peakMiB }
}

export const throughput = async (): Promise<void> => {
  const pages = 3000
  const server = await startOpenServer(pages)
  const results = contenders.map(([name, args]) => ({
    name,
    args: args(server.url),
    speeds: [] as Array<number>,
    peaks: [] as Array<number>
  }))
  // Round by round, so that a slow spell of the machine falls on all alike.
  for (let round = 0; round < 5; round++) {
    for (const { args, speeds, peaks } of results) {
      const { pagesPerSecond, peakMiB } = await read(server, pages, args)
      speeds.push(pagesPerSecond)
      peaks.push(peakMiB)
    }
  }
  server.close()
  const bare = median(results[0]?.speeds ?? [])
  printTable(
    "Throughput",
    ["Client", "Pages a second", "Share of bare undici", "Peak MiB"],
    results.map(({ name, speeds, peaks }) => [
      name,
      whole(median(speeds)),
      (median(speeds) / bare).toFixed(2),
      whole(median(peaks))
    ])
  )
}

export const memory = async (): Promise<void> => {
  const peak = async (items: number, args: typeof command): Promise<number> => {
    const pages = items / PAGE_SIZE
    const server = await startOpenServer(pages)
    const peaks: Array<number> = []
    while (peaks.length < 3) peaks.push((await read(server, pages, args(server.url))).peakMiB)
    server.close()
    return median(peaks)
  }
  const rows: Array<ReadonlyArray<string>> = []
  for (const [name, args] of contenders.slice(0, 3)) {
    const [small, large] = [await peak(100_000, args), await peak(1_000_000, args)]
    rows.push([name, whole(small), whole(large), `${(large / small).toFixed(2)}x`])
  }
  printTable("Peak memory in MiB", ["Client", "100,000 items", "1,000,000 items", "Ratio"], rows)
}

export const startUp = async (): Promise<void> => {
  const server = await startOpenServer(1)
  const run = async (args: ReadonlyArray<string>) => {
    const startMs = performance.now()
    await once(spawn(process.execPath, args, { stdio: "ignore" }), "exit")
    return {
      toExitMs: performance.now() - startMs,
      toRequestMs: server.takeTimes().firstMs - startMs
    }
  }
  const bare: Array<number> = []
  const get: Array<number> = []
  while (get.length < 21) {
    bare.push((await run(["-e", "0"])).toExitMs)
    get.push((await run([CLI, "get", server.url])).toRequestMs)
  }
  server.close()
  const ratio = `${(median(get) / median(bare)).toFixed(1)}x`
  printTable(
    "Start-up",
    ["`node -e 0`", "`pagepace get`, to its first request", "Ratio"],
    [[`${whole(median(bare))} ms`, `${whole(median(get))} ms`, ratio]]
  )
}
