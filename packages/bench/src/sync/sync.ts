/** `pagepace sync` into SQLite and Postgres, beside `pagepace get` into a file. */
import { join } from "node:path"
import { CLI, isComplete, runNode, scratch } from "../processes.js"
import { printTable, spread, twoPlaces } from "../report.js"
import {
  lifelikeItem,
  type MakeItem,
  type OpenServer,
  PAGE_SIZE,
  smallItem,
  startOpenServer
} from "../speed/openServer.js"
import { type Database, openSqlite, startPostgres } from "./databases.js"

const ROUNDS = 3

interface Reading {
  readonly itemsPerSecond: number
  readonly peakMiB: number
}

type Round = Readonly<Record<"get" | "first" | "second", Reading>>

/** Timed from the first request to the exit, as the last rows are written after the last reply. */
const measure = async (
  server: OpenServer,
  items: number,
  args: ReadonlyArray<string>
): Promise<Reading> => {
  const { peakMiB } = await runNode([CLI, ...args, server.url, "--quiet"])
  if (Number.isNaN(peakMiB)) throw new Error(`Failed: pagepace ${args.join(" ")}`)
  const seconds = (performance.now() - server.takeTimes().firstMs) / 1000
  return { itemsPerSecond: items / seconds, peakMiB }
}

const holdsEachOnce = async ({ firstRow }: Database, items: number): Promise<boolean> => {
  const counts = await firstRow(
    "select count(*), count(distinct id), max(id) from listings where id > 0"
  )
  return counts.every((count) => Number(count) === items)
}

const runRound = async (database: Database, server: OpenServer, items: number): Promise<Round> => {
  const [output, into] = [join(scratch, "listings.ndjson"), await database.fresh()]
  const get = await measure(server, items, ["get", "-o", output])
  if (!(await isComplete({ output }, items))) throw new Error("Incomplete: get")
  const first = await measure(server, items, ["sync", "--into", into])
  if (!(await holdsEachOnce(database, items))) throw new Error("Incomplete: sync")
  const second = await measure(server, items, ["sync", "--into", into])
  return { get, first, second }
}

const runRounds = async (
  database: Database,
  items: number,
  makeItem: MakeItem
): Promise<Array<Round>> => {
  const server = await startOpenServer(items / PAGE_SIZE, makeItem)
  const rounds: Array<Round> = []
  while (rounds.length < ROUNDS) rounds.push(await runRound(database, server, items))
  server.close()
  return rounds
}

const rowOf = (name: string, rounds: ReadonlyArray<Round>): Array<string> => {
  const share = (run: keyof Round): string =>
    spread(
      rounds.map((round) => round[run].itemsPerSecond / round.get.itemsPerSecond),
      twoPlaces
    )
  return [
    name,
    spread(rounds.map(({ first }) => first.itemsPerSecond)),
    share("first"),
    share("second"),
    spread(rounds.map(({ first }) => first.peakMiB))
  ]
}

const report = async (database: Database): Promise<void> =>
  printTable(
    `Sync to ${database.name}`,
    ["Items", "First sync, items a second", "Share of `get`", "With nothing changed", "Peak MiB"],
    [
      rowOf("100,000 small", await runRounds(database, 100_000, smallItem)),
      rowOf("1,000,000 small", await runRounds(database, 1_000_000, smallItem)),
      rowOf("100,000 larger", await runRounds(database, 100_000, lifelikeItem))
    ]
  )

const into = (open: () => Promise<Database>) => async (): Promise<void> => {
  const database = await open()
  await report(database).finally(database.stop)
}

export const sync: () => Promise<void> = into(openSqlite)

export const postgres: () => Promise<void> = into(startPostgres)
