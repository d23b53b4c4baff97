import * as fs from "node:fs"
import { dirname, join, relative } from "node:path"
import { Project } from "pagepace/sync"
import { describe, expect, it } from "vitest"
import { parse } from "yaml"
import { openProject } from "../../src/project/file/open.js"
import { readSources } from "../../src/project/file/read.js"
import { failure, projectFile, result, rows, startTracker } from "./support.js"

const env = { KEY: "key-93f1a7" }

/** The lists begin on line 7. */
const withLists = (lines, origin = "https://tracker.example") => `into: mirror.db
sources:
  tracker:
    url: ${origin}
    headers: { X-Api-Key: "{{env:KEY}}" }
    lists:
${lines.map((line) => `      ${line}\n`).join("")}`

const read = async (content, selection = {}) => {
  const file = projectFile(content)
  const sources = readSources(await result(openProject(file, { env, ...selection })))
  return { folder: dirname(file), sources, lists: sources.flatMap(({ lists }) => lists) }
}

describe("a fault is refused with its line, before any request or database", () => {
  it.each([
    ["an unknown key", ["a:", "  url: /a", "  chnaged: x"], 10, /"chnaged".*Did you mean changed/],
    [
      "a child's unknown key",
      ["a:", "  url: /a", "  each:", "    b:", "      url: /b", "      itmes: x"],
      13,
      /mean items/
    ],
    [
      "a wrong type",
      ["a:", "  url: /a", "  retries: [1]"],
      10,
      /retries takes one value, not a list/
    ],
    ["a wrong value", ["a:", "  url: /a", "  rate: fast"], 10, /Invalid rate/],
    ["an empty value", ["a:", "  url: /a", "  changed:"], 10, /changed needs a value/],
    ["a prune in bare days", ["a:", "  url: /a", "  prune: 7"], 10, /such as 7d/],
    [
      "keys that conflict",
      ["a:", "  url: /a", "  newest-first: true"],
      10,
      /newest-first: it needs changed,/
    ],
    ["a list with no url", ["a:", "  key: id"], 8, /url is missing/],
    ["an empty list", ["a:"], 8, /list a needs a URL/],
    ["a tab", ["a:", "\turl: /a"], 9, /tab/],
    ["a no-break space", ["a:\u00a0/a", "b: /b"], 8, /no-break/],
    ["a repeated key", ["a: /a", "a: /b"], 9, /"a" is also on line 8/],
    ["a bare placeholder", ["a:", "  url: /a", "  oauth-id: {{env:KEY}}"], 10, /needs quotes/],
    ["a bare placeholder and more", ["a:", "  url: {{env:KEY}}/a"], 9, /needs quotes/],
    ["a bare placeholder in braces", ["a: { url: /a?since={{since}} }"], 8, /needs quotes/],
    [
      "a missing variable",
      ["a:", "  url: /a", "  headers:", "    A: b", '    C: "{{env:GONE}}"'],
      12,
      /GONE is not set/
    ],
    ["a tag", ["a: !ENV URL"], 8, /tag/],
    ["an alias with no anchor", ["a: *b"], 8, /no anchor/],
    ["a circle of aliases", ["a: &a { each: { b: *a } }"], 8, /circle/],
    ["one table twice", ["First: /a"], 8, /tracker.first and tracker.First would both fill/],
    [
      "a child in a list's table",
      ["a:", "  url: /a", "  each:", '    first: "/{{item:id}}"'],
      11,
      /both fill/
    ],
    ["a limiter's key on a list", ["a:", "  url: /a", "  reserve: 5"], 10, /belongs on the source/]
  ])("%s", async (_, lines, line, message) => {
    const tracker = await startTracker({ first: rows(1) })
    const file = projectFile(withLists(["first: /first", ...lines], tracker.origin))
    const error = await failure(Project.run(file, { env }))
    expect(error).toMatchObject({ _tag: "ProjectError", reason: "Invalid", file, line })
    expect(error.message).toMatch(message)
    expect(error.message).not.toContain(env.KEY)
    expect([tracker.log, fs.readdirSync(dirname(file))]).toEqual([[], ["pagepace.yaml"]])
  })

  it.each([
    ["the source's url", withLists(["a: /a"], "tracker.example"), 4],
    [
      "the source's variable",
      withLists(["a: { url: /a, headers: { B: c } }"]).replace("KEY", "GONE"),
      5
    ],
    ["a key at the top", `${withLists(["a: /a"])}timeout: soon\n`, 8],
    ["lists at the top", "into: a.db\nlists: { a: /a }\n", 2],
    ["a list of sources", "into: a.db\nsources: [a]\n", 2],
    ["no map at all", "hello", 1]
  ])("%s", async (_, content, line) => {
    expect(await failure(Project.run(projectFile(content), { env }))).toMatchObject({ line })
  })

  it("names the path in a project that is given as keys", async () => {
    const project = { into: "a.db", sources: { s: { lists: { a: { url: "/a", ulr: 1 } } } } }
    expect((await failure(Project.run(project))).message).toMatch(/^sources\.s\.lists\.a\.ulr: /)
  })

  it("blames a flag, and not the file, for the flag's value", async () => {
    const error = await failure(
      Project.run(projectFile(withLists(["a: /a"])), { env, overrides: { retries: "x" } })
    )
    expect(error.message).toMatch(/^--retries takes/)
  })

  it("suggests the list that `only` meant", async () => {
    const error = await failure(
      Project.run(projectFile(withLists(["users: /a"])), { only: "users" })
    )
    expect(error.message).toMatch(/Did you mean tracker\.users/)
  })

  const levels = Array.from(
    { length: 30 },
    (_, at) => `x-${at + 1}: &a${at + 1} [*a${at}, *a${at}, *a${at}]`
  )
  it.each([
    ["over 1 MB", "# padding\n".repeat(110_000), /over 1 MB/],
    ["aliases that multiply", ["x-0: &a0 []", ...levels].join("\n"), /aliases multiply/],
    [
      "a long text in many aliases",
      `x-0: &a ${"a".repeat(500_000)}\nx-1: [${"*a,".repeat(99)}]`,
      /aliases multiply/
    ],
    ["nesting without end", `x-0: ${"[".repeat(20_000)}`, /YAML|deep/]
  ])("%s", async (_, content, message) => {
    expect((await failure(Project.run(projectFile(content)))).message).toMatch(message)
  })
})

describe("the same project is read from", () => {
  const plain = withLists([
    "a: { url: /a, changed: ändrad, retries: 2 }",
    "b: { url: /b, changed: ändrad, retries: 3 }"
  ])
  const utf16 = Buffer.from(`\ufeff${plain}`, "utf16le")
  it.each([
    ["a byte-order mark and CRLF", `\ufeff${plain.replaceAll("\n", "\r\n")}`],
    ["UTF-16 LE", utf16],
    ["UTF-16 BE", Buffer.from(utf16).swap16()],
    ["JSON, indented by tabs", JSON.stringify({ $schema: "x", ...parse(plain) }, null, "\t")],
    [
      "anchors",
      `x-usual: &usual { changed: ändrad, retries: 2 }\n${withLists(["a: { <<: *usual, url: /a }", "b: { retries: 3, <<: *usual, url: /b }"])}`
    ]
  ])("%s", async (_, content) => {
    const { lists } = await read(content)
    const seen = lists.map(({ table, options, connection }) => [
      table,
      options.changed,
      connection.retry.retries
    ])
    expect(seen).toEqual([
      ["a", "ändrad", 2],
      ["b", "ändrad", 3]
    ])
  })
})

describe("levels", () => {
  const content = `retries: 1\nheaders: { Accept: a/b, X-Version: 1.10 }\n${withLists([
    "a: /a",
    "b: { url: /b, retries: 2, headers: { accept: c/d }, data: { size: 5, id: 12345678901234567890 } }"
  ])}`

  it("the nearest key wins, and so does the nearest of each header", async () => {
    const { lists } = await read(content)
    const shared = { "x-version": "1.10", "x-api-key": env.KEY }
    expect(
      lists.map(({ connection, list }) => [connection.retry.retries, list.request.headers])
    ).toEqual([
      [1, { ...shared, accept: "a/b" }],
      [2, { ...shared, accept: "c/d" }]
    ])
    expect(lists[1].list.request.body.text).toBe('{"size":5,"id":12345678901234567890}')
  })

  it("a flag wins over all, and its path is relative to the working directory", async () => {
    const inFile = await read(content)
    expect(inFile.lists[0].into).toBe(join(inFile.folder, "mirror.db"))
    const { lists } = await read(content, { overrides: { retries: "9", into: "other.db" } })
    expect(
      lists.map(({ connection, into }) => [connection.retry.retries, relative(".", into)])
    ).toEqual(Array(2).fill([9, "other.db"]))
  })

  it("a source that is not chosen needs no secret", async () => {
    const other = "  open:\n    lists: { b: https://open.example/b }\n"
    const { lists } = await read(withLists(["a: /a"]) + other, { only: "open", env: {} })
    expect(lists.map(({ name }) => name)).toEqual(["b"])
  })

  it("two lists share a table if both say so", async () => {
    const { lists } = await read(
      withLists(["a: { url: /a, table: t }", "b: { url: /b, table: t }"])
    )
    expect(lists.map(({ table }) => table)).toEqual(["t", "t"])
  })
})
