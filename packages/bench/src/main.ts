/**
 * `npm run bench -- [part ...] [--no-peers]`. Prints the tables of docs/benchmarks.md.
 */
import { writeFileSync } from "node:fs"
import { cpus, totalmem } from "node:os"
import { parseArgs } from "node:util"
import { clients, pacing } from "./pacing/pacing.js"
import { shards } from "./pacing/shards.js"
import { script } from "./processes.js"
import { permits, redis } from "./speed/permits.js"
import { memory, startUp, throughput } from "./speed/throughput.js"

const { values, positionals } = parseArgs({
  options: { "no-peers": { type: "boolean" } },
  allowPositionals: true
})

const pacingWithChart = async (): Promise<void> => {
  if (values["no-peers"]) return void (await pacing(["pagepace"]))
  const results = await pacing(clients)
  const { drawChart } = await import("./pacing/chart.js")
  writeFileSync(script("../../../docs/benchmark.svg"), await drawChart(results))
}

const parts: Record<string, () => Promise<void>> = {
  // First, while this process is small and so quick to fork.
  startup: startUp,
  throughput,
  memory,
  permits,
  redis,
  shards,
  pacing: pacingWithChart
}

const unknown = positionals.find((name) => !(name in parts))
if (unknown !== undefined) {
  console.error(`There is no part "${unknown}". Choose from: ${Object.keys(parts).join(", ")}.`)
  process.exit(2)
}

// Node reads this file at every start, which would hide how much of the time is ours.
delete process.env.NODE_EXTRA_CA_CERTS

const gib = Math.round(totalmem() / 2 ** 30)
console.log(`${cpus().length} cores of ${cpus()[0]?.model}, ${gib} GiB, Node ${process.version}`)
for (const name of positionals.length > 0 ? positionals : Object.keys(parts)) await parts[name]?.()
