import { readFileSync } from "node:fs"
import { freePort, runNode, script, startServer } from "../processes.js"
import { median, printTable, whole } from "../report.js"

const once = async (...args: ReadonlyArray<string>): Promise<number> => {
  const { output } = await runNode([script("speed/permitCases.js"), ...args])
  return Number.parseFloat(readFileSync(output, "utf8"))
}

const perSecond = async (...args: ReadonlyArray<string>): Promise<number> =>
  median([await once(...args), await once(...args), await once(...args)])

export const permits = async (): Promise<void> => {
  const speeds = new Map<string, number>()
  for (const name of ["pagepace", "effect3", "p-throttle", "bottleneck"]) {
    speeds.set(name, await perSecond(name))
  }
  printTable(
    "Permits when the limit never binds",
    ["Limiter", "Permits a second", "Over Effect 3"],
    Array.from(speeds, ([name, speed]) => [
      name,
      whole(speed),
      `${(speed / (speeds.get("effect3") ?? Number.NaN)).toPrecision(2)}x`
    ])
  )

  const rows: Array<ReadonlyArray<string>> = []
  for (const name of ["waiting", "keys"]) {
    const [few, many] = [await perSecond(name, "100"), await perSecond(name, "100000")]
    const micros = (speed: number): string => `${(1e6 / speed).toFixed(1)} µs`
    rows.push([name, micros(few), micros(many), `${(few / many).toFixed(2)}x`])
  }
  printTable("Cost of a permit", ["With", "100", "100,000", "Ratio"], rows)
}

export const redis = async (): Promise<void> => {
  const port = await freePort()
  const args = ["--port", `${port}`, "--bind", "127.0.0.1", "--save", ""]
  const stop = await startServer("redis-server", args, port)
  const speeds = await Promise.all(
    [1, 2, 3, 4].map(() => once("redis", `redis://127.0.0.1:${port}`))
  )
  await stop()
  printTable(
    "Permits through Redis, on one key",
    ["Processes", "Callers in each", "Permits a second in all"],
    [["4", "16", whole(speeds.reduce((sum, speed) => sum + speed))]]
  )
}
