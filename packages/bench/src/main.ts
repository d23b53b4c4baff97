/** `npm run bench -- [part ...]`. Prints the tables of docs/benchmarks.md. */
import { cpus, totalmem } from "node:os"

type Part = () => Promise<void>

/** Each is loaded only when it runs, so that the first ones find this process small. */
const parts: Record<string, () => Promise<Part>> = {
  startup: async () => (await import("./speed/throughput.js")).startUp,
  throughput: async () => (await import("./speed/throughput.js")).throughput,
  memory: async () => (await import("./speed/throughput.js")).memory,
  formats: async () => (await import("./speed/formats.js")).formats,
  permits: async () => (await import("./speed/permits.js")).permits,
  redis: async () => (await import("./speed/permits.js")).redis,
  shards: async () => (await import("./pacing/shards.js")).shards,
  pacing: async () => (await import("./pacing/pacing.js")).pacing,
  requests: async () => (await import("./requests/requests.js")).requests,
  ranges: async () => (await import("./ranges/ranges.js")).ranges,
  sync: async () => (await import("./sync/sync.js")).sync,
  postgres: async () => (await import("./sync/sync.js")).postgres,
  project: async () => (await import("./sync/project.js")).project,
  population: async () => (await import("./population/population.js")).population
}

const named = process.argv.slice(2)
const unknown = named.find((name) => !Object.hasOwn(parts, name))
if (unknown !== undefined) {
  console.error(`There is no part "${unknown}". Choose from: ${Object.keys(parts).join(", ")}.`)
  process.exit(2)
}

// Node reads this file at every start, which would hide how much of the time is ours.
delete process.env.NODE_EXTRA_CA_CERTS

const gib = Math.round(totalmem() / 2 ** 30)
console.log(`${cpus().length} cores of ${cpus()[0]?.model}, ${gib} GiB, Node ${process.version}`)
for (const [name, load] of Object.entries(parts)) {
  if (named.length > 0 && !named.includes(name)) continue
  const startMs = performance.now()
  await (await load())()
  console.error(`\n${name} took ${Math.round((performance.now() - startMs) / 1000)} s.`)
}
