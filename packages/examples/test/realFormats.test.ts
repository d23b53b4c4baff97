/** The XML and CSV of server programs that others wrote, each read by the command from its URL alone. */
import { execFile } from "node:child_process"
import { chmodSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { promisify } from "node:util"
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest"
import { freePort, needs, startProgram } from "../../../test/support/programs.js"
import { MEDIAWIKI, startMediaWiki } from "./servers/mediaWiki.js"
import { cli } from "./support/scratch.js"

const pagepace = (...args) => promisify(execFile)(process.execPath, [cli, ...args])

const get = async (...args) => {
  const lines = (await pagepace("get", ...args)).stdout.split("\n").filter(Boolean)
  return lines.map((line) => JSON.parse(line))
}

const makeFolder = () => {
  const folder = mkdtempSync(join(tmpdir(), "pagepace-formats-"))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return folder
}

describe.runIf(needs("php") && needs(MEDIAWIKI))("MediaWiki", () => {
  // At ten to a page, the last has one.
  const titles = Array.from({ length: 31 }, (_, at) => `Album ${at + 101}`)
  let wiki: Awaited<ReturnType<typeof startMediaWiki>>
  beforeAll(async () => {
    wiki = await startMediaWiki(titles)
  })
  afterAll(() => wiki?.stop())
  const query = (rest) => `${wiki.origin}/api.php?action=query&format=xml&${rest}`

  it.each([
    ["list=allpages&apprefix=Album", titles],
    ["list=allpages&apprefix=Album&aplimit=10", titles],
    ["list=allpages&apprefix=Album_101", titles.slice(0, 1)],
    ["list=allpages&apprefix=Nothing", []],
    ["list=search&srsearch=album&srwhat=text", titles],
    ["generator=allpages&gapprefix=Album", titles]
  ])("is read whole from %s", async (rest, expected) => {
    const pages = await get(query(rest))
    expect(pages.map((page) => page["@title"]).sort()).toEqual(expected)
  })

  it.each(["atom", "rss"])("has its %s feed read", async (format) => {
    const entries = await get(
      `${wiki.origin}/api.php?action=feedrecentchanges&feedformat=${format}`
    )
    const albums = entries.map((entry) => entry.title).filter((title) => title.startsWith("Album"))
    expect(albums.sort()).toEqual(titles)
  })

  it("has its error quoted", async () => {
    await expect(get(query("list=allpages&aplimit=many"))).rejects.toThrow(/badinteger/)
  })

  it("is synced by attributes, with an object for each item", async () => {
    const url = query("list=recentchanges&rcdir=newer&rcnamespace=0&rcstart={{since}}")
    const flags = ["--into", join(makeFolder(), "wiki.db"), "--table", "changes", "--key", "@rcid"]
    const more = ["--changed", "@timestamp", "--with", `info=${query("pageids={{item:@pageid}}")}`]
    const summary = async () => (await pagepace("sync", url, ...flags, ...more)).stderr
    expect(await summary()).toMatch(/3[12] (added|new)/)
    expect(await summary()).toMatch(/unchanged/)
  })
})

it.runIf(needs("nginx"))("nginx's listing of a folder is read whole", async () => {
  const [folder, port] = [makeFolder(), await freePort()]
  const names = ["007", "Köln & Bonn", ...Array.from({ length: 41 }, (_, at) => `Side ${at + 10}`)]
  mkdirSync(join(folder, "files"))
  for (const name of names) writeFileSync(join(folder, "files", name), "four")
  chmodSync(folder, 0o755)
  const paths = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"]
  writeFileSync(
    join(folder, "nginx.conf"),
    `daemon off; pid nginx.pid; events {}
    http {
      access_log off; ${paths.map((path) => `${path}_temp_path temp;`).join(" ")}
      server { listen 127.0.0.1:${port}; root ${folder}; autoindex on; autoindex_format xml; }
    }`
  )
  onTestFinished(
    await startProgram("nginx", ["-p", folder, "-e", "stderr", "-c", "nginx.conf"], port)
  )

  const files = await get(`http://127.0.0.1:${port}/files/`)
  expect(files.map((file) => [file["#text"], file["@size"]])).toEqual(
    names.map((name) => [name, "4"])
  )
})

it.runIf(needs("haproxy"))("HAProxy's statistics in CSV are read whole", async () => {
  const [folder, port] = [makeFolder(), await freePort()]
  const names = Array.from({ length: 41 }, (_, at) => `00${at}`)
  writeFileSync(
    join(folder, "haproxy.cfg"),
    `defaults
      mode http
      timeout connect 10s
      timeout client 1m
      timeout server 1m
    listen shop
      bind 127.0.0.1:${port}
      stats uri /stats
      ${names.map((name) => `server ${name} 127.0.0.1:${port} disabled`).join("\n")}\n`
  )
  onTestFinished(await startProgram("haproxy", ["-db", "-f", join(folder, "haproxy.cfg")], port))

  const rows = await get(`http://127.0.0.1:${port}/stats;csv`)
  expect(rows.map(({ svname }) => svname)).toEqual(["FRONTEND", ...names, "BACKEND"])
  expect(rows[1]).toMatchObject({ "# pxname": "shop", status: "MAINT" })
})
