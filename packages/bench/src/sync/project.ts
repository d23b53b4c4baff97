/** `pagepace run`: twelve lists on one announced quota, and then a night with no change. */
import { writeFileSync } from "node:fs"
import { join } from "node:path"
import Libsql from "libsql"
import { FakeApi } from "pagepace/testing"
import { CLI, runNode, scratch } from "../processes.js"
import { printTable, range, twoPlaces } from "../report.js"

const LISTS = Array.from({ length: 12 }, (_, at) => `list${at + 1}`)
const ITEMS = 400
const ROUNDS = 2

interface Round {
  readonly efficiency: number
  readonly rejections: number
  readonly firstNight: number
  readonly secondNight: number
}

const isWhole = (path: string): boolean => {
  const database = new Libsql(path)
  const counts = LISTS.map((list) => database.prepare(`select count(*) from ${list}`).raw().get())
  database.close()
  return counts.flat().every((count) => count === ITEMS)
}

const runRound = async (dialect: "ietf" | "x-ratelimit", round: number): Promise<Round> => {
  const items = Array.from({ length: ITEMS }, (_, at) => ({
    id: at + 1,
    updated_at: new Date(Date.now() - (at + 1) * 3_600_000).toISOString()
  }))
  const limit = { requests: 20, window: 2000 }
  const network = { latency: 10, jitter: 20 }
  const api = await FakeApi.listen({
    items,
    changed: "updated_at",
    pageSize: 25,
    limit,
    dialect,
    ...network
  })
  const [file, into] = ["json", "db"].map((ending) =>
    join(scratch, `${dialect}-${round}.${ending}`)
  ) as [string, string]
  const lists = Object.fromEntries(LISTS.map((name) => [name, `/${name}?since={{since}}`]))
  writeFileSync(
    file,
    JSON.stringify({ into, changed: "updated_at", sources: { api: { url: api.origin, lists } } })
  )
  const night = async (): Promise<number> => {
    const before = api.served().length
    const { peakMiB } = await runNode([CLI, "run", file, "--quiet"])
    if (Number.isNaN(peakMiB) || !isWhole(into)) throw new Error("Incomplete: pagepace run")
    return api.served().length - before
  }
  const firstNight = await night()
  const { efficiency } = api.summary()
  const secondNight = await night()
  await api.close()
  return { efficiency, rejections: api.summary().rejections, firstNight, secondNight }
}

export const project = async (): Promise<void> => {
  const rows: Array<Array<string>> = []
  for (const dialect of ["ietf", "x-ratelimit"] as const) {
    const rounds: Array<Round> = []
    while (rounds.length < ROUNDS) rounds.push(await runRound(dialect, rounds.length))
    const of = (figure: keyof Round): Array<number> => rounds.map((round) => round[figure])
    rows.push([
      dialect,
      range(of("efficiency"), twoPlaces),
      range(of("rejections")),
      range(of("firstNight")),
      range(of("secondNight"))
    ])
  }
  printTable(
    "Twelve lists of 16 pages on one quota of 20 in 2 s",
    ["Headers", "Efficiency", "Rejections", "Requests", "With no change"],
    rows
  )
}
