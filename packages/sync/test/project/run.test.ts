import * as fs from "node:fs"
import { setTimeout as sleep } from "node:timers/promises"
import { Effect } from "effect"
import { PagedResource } from "pagepace"
import { NodePagepace } from "pagepace/node"
import { Project, Sync, Target } from "pagepace/sync"
import { expect, it } from "vitest"
import { onBoth, openSqlite } from "../support/databases.js"
import { failure, result, rows, startTracker } from "./support.js"

const DAY_MS = 86_400_000
const dated = (count) =>
  rows(count).map(({ id }) => ({ id, updated: new Date(Date.now() - id * DAY_MS).toISOString() }))
const INCREMENTAL = { url: "/issues?since={{since}}", changed: "updated" }

/** Paging is named, so that the counts of requests are the project's own. */
const setUp = async (copy, served, lists, keys = {}) => {
  const tracker = await startTracker(served)
  const source = { url: tracker.origin, "offset-param": "offset", ...keys, lists }
  const project = { into: copy.into, sources: { tracker: source } }
  const run = (options) => result(Project.run(project, options))
  const count = async (table) => (await copy.values(`select count(*) from ${table}`))[0]
  return { tracker, project, run, count }
}

onBoth((open) => {
  it("a list that fails leaves the others whole, and status tells of both", async () => {
    const lists = { gone: "/gone", issues: INCREMENTAL }
    const { tracker, project, run, count } = await setUp(await open(), { issues: dated(25) }, lists)
    const report = await run()
    expect(report).toMatchObject({ version: 1, ok: false, requests: tracker.log.length })
    expect(report.lists).toMatchObject([
      { source: "tracker", name: "gone", ok: false, error: expect.stringMatching(/404/) },
      { name: "issues", ok: true, verdict: "Complete", added: 25, error: null }
    ])
    expect(await count("issues")).toBe(25)
    const [gone, issues] = await result(Project.status(project))
    expect([gone.lastSuccess, gone.lastError.error]).toEqual([undefined, report.lists[0].error])
    expect(issues).toMatchObject({ rows: 25, mark: new Date(tracker.lists.issues[0].updated) })
  })

  it("prune: 7d waits for a week, or for `full`", async () => {
    const copy = await open()
    const { tracker, run, count } = await setUp(
      copy,
      { issues: dated(25) },
      { issues: { ...INCREMENTAL, prune: "7d" } }
    )
    await run()
    tracker.lists.issues.pop()
    expect([(await run()).requests, await count("issues")]).toEqual([1, 25])

    // Cron starts a few seconds sooner than it did a week ago.
    const weekAgo = new Date(Date.now() - 7 * DAY_MS + 5000).toISOString()
    await copy.rows(`update _pagepace_runs set started_at = '${weekAgo}'`)
    await run()
    expect(await count("issues")).toBe(24)
    tracker.lists.issues.pop()
    await run()
    expect(await count("issues")).toBe(24)
    await run({ full: true })
    expect(await count("issues")).toBe(23)
  })

  it("a second run is locked out of the same lists, and not out of others", async () => {
    const served = { a: rows(3), b: rows(3) }
    const { tracker, project, run } = await setUp(await open(), served, { a: "/a", b: "/b" })
    let release = () => {}
    tracker.hold = new Promise((resolve) => {
      release = resolve
    })
    const first = run({ only: "tracker.a" })
    while (tracker.log.length === 0) await sleep(5)
    expect(await failure(Project.run(project))).toMatchObject({ reason: "Locked" })
    tracker.hold = undefined
    expect((await run({ only: "tracker.b" })).ok).toBe(true)
    release()
    expect([(await first).ok, (await run()).ok]).toEqual([true, true])
  })
})

it("`full` finds an edit that left the time of change alone", async () => {
  const { tracker, run } = await setUp(
    await openSqlite(),
    { issues: dated(25) },
    { issues: INCREMENTAL }
  )
  await run()
  tracker.lists.issues[20].title = "edited"
  expect((await run()).lists[0].changed).toBe(0)
  expect((await run({ full: true })).lists[0]).toMatchObject({ changed: 1, deleted: 0 })
})

it("a prune of over half a table is held back by default", async () => {
  const { tracker, run, count } = await setUp(
    await openSqlite(),
    { a: rows(10) },
    { a: { url: "/a", prune: true } }
  )
  await run()
  tracker.lists.a.length = 4
  expect([(await run()).lists[0].error, await count("a")]).toEqual([
    expect.stringMatching(/50%/),
    10
  ])
  await run({ overrides: { "max-delete": 6 } })
  expect(await count("a")).toBe(4)
})

it("a table that sync filled goes on from its mark", async () => {
  const copy = await openSqlite()
  const { tracker, run } = await setUp(copy, { issues: dated(25) }, { issues: INCREMENTAL })
  const resource = PagedResource.make({ request: tracker.origin + INCREMENTAL.url })
  await result(
    Sync.run(resource, { changed: "updated" }).pipe(
      Effect.provide(Target.layer(copy.into)),
      Effect.provide(NodePagepace.layer())
    )
  )
  expect((await run()).lists).toMatchObject([{ requests: 1, added: 0, warnings: [] }])
})

it("under max-requests a long list takes what the others leave, and is done in the end", async () => {
  const served = { long: rows(900), a: rows(30), b: rows(30) }
  const lists = { long: "/long", a: "/a", b: "/b" }
  const { tracker, run, count } = await setUp(await openSqlite(), served, lists, {
    "max-requests": 45
  })
  const verdicts = []
  for (let night = 1; night <= 3; night++) {
    const report = await run()
    verdicts.push(report.lists.map(({ verdict }) => verdict).join())
    expect(report.requests).toBe(tracker.log.splice(0).length)
    expect(report.requests).toBeLessThanOrEqual(45)
    if (night < 3) expect(report.requests).toBeGreaterThan(40)
  }
  const stopped = "Stopped,Complete,Complete"
  expect(verdicts).toEqual([stopped, stopped, "Complete,Complete,Complete"])
  expect(await count("long")).toBe(900)
})

it("a list that the requests did not reach goes first in the next run", async () => {
  const served = { a: rows(500), b: rows(500), c: rows(500) }
  const lists = { a: "/a", b: "/b", c: "/c" }
  const { project, run } = await setUp(await openSqlite(), served, lists, { "max-requests": 8 })
  const reached = async () =>
    (await run()).lists.filter(({ requests }) => requests > 0).map(({ name }) => name)
  expect(await reached()).toEqual(["a"])
  expect((await result(Project.status(project)))[1].lastSuccess).toBeUndefined()
  expect([await reached(), await reached(), await reached()]).toEqual([["b"], ["c"], ["a"]])
})

it("a source's lists share its rate, and a list's own holds beside it", async () => {
  const served = { a: rows(30), b: rows(30), slow: rows(30) }
  const lists = { a: "/a", b: { url: "/b", retries: 1 }, slow: { url: "/slow", rate: "1/200ms" } }
  const { tracker, run } = await setUp(await openSqlite(), served, lists, { rate: "1/40ms" })
  expect((await run()).ok).toBe(true)
  const leastGap = (log) => Math.min(...log.slice(1).map(({ atMs }, at) => atMs - log[at].atMs))
  expect(leastGap(tracker.log)).toBeGreaterThan(35)
  expect(leastGap(tracker.log.filter(({ name }) => name === "slow"))).toBeGreaterThan(190)
})

it("plan and status make no database", async () => {
  const copy = await openSqlite()
  const lists = { a: { url: "/a", each: { notes: "/notes?a={{item:id}}" } }, gone: "/gone" }
  const { tracker, project } = await setUp(copy, { a: rows(95), notes: rows(4) }, lists)
  const [plan] = await result(Project.plan(project))
  expect(plan).toMatchObject({
    lists: [
      { name: "a", items: 95, size: 10, requests: 10, children: [{ name: "notes", requests: 95 }] }
    ],
    failures: [{ name: "gone", error: expect.stringMatching(/404/) }],
    requests: 105
  })
  expect(tracker.log.length).toBeLessThan(8)
  expect(await result(Project.status(project))).toEqual(
    ["a", "gone"].map((name) => ({ source: "tracker", name }))
  )
  expect(fs.existsSync(copy.into)).toBe(false)
})

it("one check answers for a source's lists, and its failure stops them all", async () => {
  const served = { me: [], a: rows(3), b: rows(3) }
  const { tracker, run, count } = await setUp(
    await openSqlite(),
    served,
    { a: "/a", b: "/b" },
    { check: "/me" }
  )
  expect((await run()).requests).toBe(tracker.log.length)
  expect(tracker.log.map(({ name }) => name).sort()).toEqual(["a", "b", "me"])
  Object.assign(tracker.lists, { me: undefined, a: rows(9) })
  const failed = { ok: false, error: expect.stringMatching(/check.*404/s) }
  expect([(await run()).lists, await count("a")]).toMatchObject([[failed, failed], 3])
})

it("two lists in one table each have a status of their own", async () => {
  const lists = { a: { url: "/a", table: "t" }, gone: { url: "/gone", table: "t" } }
  const { project, run } = await setUp(await openSqlite(), { a: rows(3) }, lists)
  await run()
  const statuses = await result(Project.status(project))
  expect(statuses.map(({ lastSuccess }) => lastSuccess?.added)).toEqual([3, undefined])
})
