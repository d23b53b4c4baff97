import { spawn } from "node:child_process"
import { once } from "node:events"
import type { Job } from "../clients/job.js"
import { CLI, isComplete, OUTPUT, runNode, script } from "../processes.js"
import { median, printTable, spread, twoPlaces } from "../report.js"
import {
  lifelikeItem,
  type MakeItem,
  mediumItem,
  PAGE_SIZE,
  smallItem,
  startOpenServer
} from "./openServer.js"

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

type Contender = readonly [name: string, args: typeof command]

/** The first is the yardstick. All parse every reply, and all but the command print the items again. */
const contenders: ReadonlyArray<Contender> = [
  ["bare undici", program("undici")],
  ["`pagepace get`", command],
  ["`pagepace get -o FILE --resume`", (url) => [...command(url), "-o", OUTPUT, "--resume"]],
  ["pagepace library", program("library")],
  ["pagepace library, with a schema", program("library", { decode: true })],
  ["p-throttle on fetch", program("p-throttle")],
  ["bottleneck on fetch", program("bottleneck")],
  ["Effect 3 limiter on fetch", program("effect3")],
  ["pagepace library on Effect 4", program("libraryOnEffect4")],
  ["Effect 4 limiter on fetch", program("effect4")],
  ["got, one page at a time", program("got")]
]

interface Reading {
  readonly pagesPerSecond: number
  readonly peakMiB: number
}

/** Each contender's readings. Round by round, so that a slow spell of the machine falls on all. */
const race = async (
  field: ReadonlyArray<Contender>,
  job: { readonly pages: number; readonly makeItem: MakeItem; readonly rounds: number }
): Promise<Array<Array<Reading>>> => {
  const server = await startOpenServer(job.pages, job.makeItem)
  const readings = field.map((): Array<Reading> => [])
  for (let round = 0; round < job.rounds; round++) {
    for (const [at, [name, args]] of field.entries()) {
      const run = await runNode(args(server.url))
      const { firstMs, lastMs } = server.takeTimes()
      if (!(await isComplete(run, job.pages * PAGE_SIZE))) throw new Error(`Incomplete: ${name}`)
      const pagesPerSecond = (job.pages * 1000) / (lastMs - firstMs)
      readings[at]?.push({ pagesPerSecond, peakMiB: run.peakMiB })
    }
  }
  server.close()
  return readings
}

const figures = (readings: ReadonlyArray<Reading> | undefined, key: keyof Reading): Array<number> =>
  (readings ?? []).map((reading) => reading[key])

/** Each value over that of the same round. */
const ratios = (values: ReadonlyArray<number>, bases: ReadonlyArray<number>): Array<number> =>
  values.map((value, round) => value / (bases[round] ?? Number.NaN))

export const throughput = async (): Promise<void> => {
  const small = await race(contenders, { pages: 3000, makeItem: smallItem, rounds: 5 })
  const lifelike = await race(contenders, { pages: 800, makeItem: lifelikeItem, rounds: 3 })
  const shareOf = (readings: typeof small, at: number): string =>
    spread(
      ratios(figures(readings[at], "pagesPerSecond"), figures(readings[0], "pagesPerSecond")),
      twoPlaces
    )
  printTable(
    "Throughput",
    ["Client", "Pages a second", "Share of bare undici", "With larger items"],
    contenders.map(([name], at) => [
      name,
      spread(figures(small[at], "pagesPerSecond")),
      shareOf(small, at),
      shareOf(lifelike, at)
    ])
  )
}

const memoryOf = async (
  title: string,
  field: ReadonlyArray<Contender>,
  makeItem: MakeItem
): Promise<void> => {
  const raceOver = (items: number): Promise<Array<Array<Reading>>> =>
    race(field, { pages: items / PAGE_SIZE, makeItem, rounds: 3 })
  const [small, large] = [await raceOver(100_000), await raceOver(1_000_000)]
  printTable(
    `Peak memory in MiB, ${title}`,
    ["Client", "100,000 items", "1,000,000 items", "Ratio", "Less 24 bytes an item"],
    field.map(([name], at) => {
      const [before, after] = [figures(small[at], "peakMiB"), figures(large[at], "peakMiB")]
      const lessAudit = after.map((peakMiB) => peakMiB - (24 * 900_000) / 2 ** 20)
      const growth = [after, lessAudit].map((peaks) => spread(ratios(peaks, before), twoPlaces))
      return [name, spread(before), spread(after), ...growth]
    })
  )
}

export const memory = async (): Promise<void> => {
  const field = contenders.filter(([name]) => /undici|get`$|library$/.test(name))
  await memoryOf("small items", field, smallItem)
  const byDefault: ReadonlyArray<Contender> = [
    ["`pagepace get`", (url) => [CLI, "get", url, "--quiet"]],
    ["pagepace library", (url) => [script("clients/library.js"), JSON.stringify({ url })]]
  ]
  await memoryOf("items of 300 bytes and the default concurrency", byDefault, mediumItem)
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
    "Start-up in ms",
    ["`node -e 0`", "`pagepace get`, to its first request", "Ratio"],
    [[spread(bare), spread(get), ratio]]
  )
}
