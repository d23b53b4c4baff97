import type { Job } from "../clients/job.js"
import { CLI, isComplete, runNode, script } from "../processes.js"
import { printTable } from "../report.js"
import { type Scenario, scenarios } from "./scenarios.js"
import { type Account, PAGE_SIZE } from "./servers.js"

export const clients = [
  "pagepace",
  "bottleneck",
  "p-throttle",
  "got",
  "effect3",
  "effect4"
] as const

export interface Result extends Account {
  readonly scenario: string
  readonly client: string
  readonly complete: boolean
}

const measure = async (scenario: Scenario, client: string): Promise<Result> => {
  const { name, pages, rate, inFlight = 16, flags = [] } = scenario
  const { url, finish } = await scenario.server(pages)
  const job: Job = { url, rate, inFlight }
  const run = await runNode(
    client === "pagepace"
      ? [CLI, "get", url, "--quiet", ...flags]
      : [script(`clients/${client}.js`), JSON.stringify(job)]
  )
  const { efficiency, rejections } = await finish()
  const complete = await isComplete(run, pages * PAGE_SIZE)
  return { scenario: name, client, efficiency, rejections, complete }
}

const cell = ({ complete, efficiency, rejections }: Result): string =>
  complete ? `${efficiency.toFixed(2)} / ${rejections}` : "incomplete"

export const pacing = async (chosen: ReadonlyArray<string>): Promise<ReadonlyArray<Result>> => {
  const rows: Array<ReadonlyArray<Result>> = []
  for (const scenario of scenarios) {
    const row: Array<Result> = []
    for (const client of chosen) row.push(await measure(scenario, client))
    console.error(`${scenario.name}: ${row.map(cell).join(", ")}`)
    rows.push(row)
  }
  printTable(
    "Pacing: efficiency / rejections",
    ["Scenario", ...chosen],
    rows.map((row) => [row[0]?.scenario ?? "", ...row.map(cell)])
  )
  return rows.flat()
}
