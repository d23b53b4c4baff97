/** The requests and the time that a whole list takes under a quota, given only its URL. */
import { CLI, isComplete, runNode, script } from "../processes.js"
import { printTable } from "../report.js"
import { ITEMS, KINDS, type Kind, QUOTA, serve } from "./servers.js"

type Client = readonly [name: string, args: (url: string, kind: Kind) => Array<string>]

const LOOP = script("requests/loop.js")

const CLIENTS: ReadonlyArray<Client> = [
  ["pagepace", (url) => [CLI, "get", url, "--quiet"]],
  ["got", (url) => [script("requests/got.js"), url]],
  ["A loop by hand", (url) => [LOOP, url]],
  // The best that anyone can do, after reading the API's manual.
  ["The loop, told the size", (url, kind) => [LOOP, `${url}?${kind.sizeParam}=${kind.largest}`]]
]

const measure = async (kind: Kind, [name, args]: Client): Promise<string> => {
  const server = await serve(kind)
  const startMs = performance.now()
  const run = await runNode(args(server.url, kind))
  const seconds = (performance.now() - startMs) / 1000
  server.close()
  if (!(await isComplete(run, ITEMS))) throw new Error(`Incomplete: ${name} on "${kind.name}"`)
  return `${server.requests()} in ${seconds.toFixed(1)} s`
}

export const requests = async (): Promise<void> => {
  const rows: Array<Array<string>> = []
  for (const kind of KINDS) {
    const row = [kind.name]
    for (const client of CLIENTS) row.push(await measure(kind, client))
    rows.push(row)
  }
  printTable(
    `Requests and time for ${ITEMS} items, at ${QUOTA.limit} requests in ${QUOTA.windowMs / 1000} s`,
    ["Server", ...CLIENTS.map(([name]) => name)],
    rows
  )
}
