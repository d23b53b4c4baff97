/** Whether the time and the memory that a page takes grow in step with its size, in each format. */
import { once } from "node:events"
import { createServer } from "node:http"
import type { AddressInfo } from "node:net"
import { CLI, isComplete, runNode } from "../processes.js"
import { median, printTable, spread, twoPlaces } from "../report.js"

/** The first is the cost of starting, which is taken off the others. */
const SIZES = [1, 1000, 10_000, 100_000] as const
const ROUNDS = 3

type Row = Readonly<Record<string, string>>

const rowOf = (id: number): Row => ({
  id: `${id}`,
  title: `Köln, side ${id}`,
  price: "12.50",
  changed: new Date(id * 60_000).toISOString(),
  notes: "Light ring wear on the sleeve. The record itself plays without a skip."
})

const cells = (values: ReadonlyArray<string>): string =>
  values.map((value) => (value.includes(",") ? `"${value}"` : value)).join(",")

const element = (name: string, content: string): string => `<${name}>${content}</${name}>`

const toRecord = (row: Row): string =>
  element(
    "record",
    Object.entries(row).reduce((all, field) => all + element(...field), "")
  )

const FORMATS: Record<string, (rows: ReadonlyArray<Row>) => string> = {
  JSON: (rows) => JSON.stringify(rows),
  NDJSON: (rows) => rows.map((row) => `${JSON.stringify(row)}\n`).join(""),
  CSV: (rows) => `${[Object.keys(rowOf(1)), ...rows.map(Object.values)].map(cells).join("\n")}\n`,
  XML: (rows) => element("records", rows.map(toRecord).join("\n"))
}

interface Reading {
  readonly ms: number
  readonly mib: number
}

const read = async (format: string, body: string, size: number): Promise<Array<Reading>> => {
  const headers = { "content-type": `application/${format.toLowerCase()}` }
  const bytes = Buffer.from(body)
  const server = createServer((_, response) => response.writeHead(200, headers).end(bytes))
  await once(server.listen(0, "127.0.0.1"), "listening")
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/records`
  const readings: Array<Reading> = []
  while (readings.length < ROUNDS) {
    const startMs = performance.now()
    const run = await runNode([CLI, "get", url, "--paginate=none", "--quiet"])
    readings.push({ ms: performance.now() - startMs, mib: run.peakMiB })
    if (!(await isComplete(run, size))) throw new Error(`Incomplete: ${size} rows of ${format}`)
  }
  server.close().closeAllConnections()
  return readings
}

export const formats = async (): Promise<void> => {
  const table: Array<Array<string>> = []
  for (const [format, write] of Object.entries(FORMATS)) {
    let start: Reading | undefined
    for (const size of SIZES) {
      const rows = Array.from({ length: size }, (_, at) => rowOf(at + 1))
      const readings = await read(format, write(rows), size)
      const [times, peaks] = [readings.map(({ ms }) => ms), readings.map(({ mib }) => mib)]
      start ??= { ms: median(times), mib: median(peaks) }
      if (size === 1) continue
      const perThousand = (values: Array<number>, base: number): string =>
        twoPlaces(((median(values) - base) * 1000) / size)
      const growth = [perThousand(times, start.ms), perThousand(peaks, start.mib)]
      table.push([format, size.toLocaleString("en-US"), spread(times), spread(peaks), ...growth])
    }
  }
  printTable(
    "One page in each format",
    ["Format", "Rows", "ms", "Peak, MiB", "ms for 1,000 rows", "MiB for 1,000 rows"],
    table
  )
}
