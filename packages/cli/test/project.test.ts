import { once } from "node:events"
import { describe, expect, it, onTestFinished } from "vitest"
import { needs, startRedis } from "../../../test/support/programs.js"
import { onBoth, onPostgres } from "../../sync/test/support/databases.js"
import { brokenPage, resultOf, scratch, startApi, until, useCommand } from "./support.js"

const { start, run } = useCommand()

const folderWith = (origin, lists, top = "into: mirror.db") => {
  const folder = scratch()
  const lines = lists.map((line) => `      ${line}\n`).join("")
  folder.write(
    "pagepace.yaml",
    `${top}\nsources:\n  shop:\n    url: ${origin}\n    lists:\n${lines}`
  )
  return { ...folder, summary: () => JSON.parse(folder.read("summary.json")) }
}

const SUMMARY = ["--summary", "summary.json"]
const gone = ({ url }) =>
  url.pathname === "/gone" ? { status: 404, body: `No ${url.search}` } : undefined

it("run names the list that failed, with no secret, and status fails until each has a success", async () => {
  const api = await startApi({ items: 60, intercept: gone })
  const { cwd, read, summary } = folderWith(api.origin, ["a: /a", 'gone: "/gone?k={{env:KEY}}"'])
  const env = { KEY: "hush-4471" }
  const { code, stderr } = await run(["run", ...SUMMARY], { cwd, env })
  expect(code).toBe(1)
  expect(stderr).toMatch(/Complete: shop\.a: 60 added/)
  expect(stderr.match(/404/g)).toHaveLength(1)
  expect(stderr).toMatch(/1 of 2 lists failed: shop\.gone\.\n$/)
  expect(summary()).toMatchObject({ version: 1, ok: false, requests: api.served().length })
  expect(summary().lists.map(({ name, ok }) => `${name} ${ok}`)).toEqual(["a true", "gone false"])

  const status = await run(["status"], { cwd })
  expect(status).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/No success yet: shop\.gone/)
  })
  expect(status.stdout).toMatch(/shop\.a +60 .* ago .*\nshop\.gone .*never .*404/)
  expect(stderr + status.stdout + read("summary.json") + read("mirror.db")).not.toContain(env.KEY)
  const ofA = (maxAge) =>
    run(["status", "--only", "shop.a", "--json", "--max-age", maxAge], { cwd })
  const fresh = await ofA("1h")
  expect([fresh.code, (await ofA("1ms")).code]).toEqual([0, 1])
  expect(JSON.parse(fresh.stdout)).toMatchObject({ ok: true, lists: [{ name: "a", rows: 60 }] })
})

it("a wrong file is exit 2, and has a summary too", async () => {
  const { cwd, summary } = folderWith("https://shop.example", ["a: { url: /a, prnue: true }"])
  const { code, stderr } = await run(["run", ...SUMMARY], { cwd })
  expect([code, stderr]).toEqual([
    2,
    expect.stringMatching(/^error: pagepace\.yaml, line 6: .*mean prune/)
  ])
  expect(summary()).toMatchObject({ ok: false, lists: [], error: expect.stringMatching(/line 6/) })
})

it("plan prints each list and the sum, and writes nothing", async () => {
  const api = await startApi({ items: 500 })
  const { cwd, list } = folderWith(api.origin, ["a: /a", "b: /b"], "into: mirror.db\nrate: 10/min")
  const { code, stdout } = await run(["plan"], { cwd })
  expect([code, list()]).toEqual([0, ["pagepace.yaml"]])
  expect(stdout).toMatch(/shop\.b +500 +next-url +50 +10 .*\n\nshop: about 20 requests and 1m/)
})

describe("--summary", () => {
  it.each([
    ["get", ["-o", "out.ndjson"], 0],
    ["sync", ["--into", "copy.db"], 100]
  ])("of %s is written on failure and on success", async (command, flags, added) => {
    const broken = brokenPage(2)
    const api = await startApi({ items: 100, pageSize: 25, intercept: broken.intercept })
    const { cwd, summary } = folderWith("", [])
    const args = [command, api.url, "--page-size=default", ...flags, ...SUMMARY]
    expect((await run(args, { cwd })).code).toBe(1)
    expect(summary()).toMatchObject({
      ok: false,
      lists: [{ ok: false, error: expect.stringMatching(/400/) }]
    })
    broken.mend()
    const before = api.served().length
    await run(args, { cwd })
    const requests = api.served().length - before
    const list = {
      name: "listings",
      ok: true,
      verdict: "Complete",
      items: 100,
      requests,
      error: null
    }
    expect(summary()).toMatchObject({ version: 1, ok: true, requests, lists: [list] })
    expect(summary().lists[0].added + summary().lists[0].unchanged).toBe(added)
  })

  it("never takes the place of the project or its database", async () => {
    const { cwd, read } = folderWith((await startApi({ items: 5 })).origin, ["a: /a"])
    await run(["run"], { cwd })
    for (const file of ["pagepace.yaml", "mirror.db"]) {
      const before = read(file)
      expect((await run(["run", "--summary", file], { cwd })).code).toBe(2)
      expect(read(file)).toBe(before)
    }
  })
})

onBoth((open) => {
  it.each([
    ["SIGKILL", /has not ended/],
    ["SIGINT", /interrupted/]
  ])("a run locks out a second, and after %s no longer", async (signal, error) => {
    const api = await startApi({ items: 100 })
    const { cwd, summary, list } = folderWith(api.origin, ["a: /a"], `into: ${(await open()).into}`)
    const first = start(["run", "--rate", "1/h", ...SUMMARY], { cwd })
    await until(() => api.served().length > 0)
    const second = await run(["run"], { cwd })
    expect([second.code, second.stderr]).toEqual([1, expect.stringMatching(/still running/)])
    first.kill(signal)
    await once(first, "close")
    expect(summary()).toMatchObject({ ok: false, error: expect.stringMatching(error) })
    expect((await run(["run"], { cwd })).code).toBe(0)
    expect(list()).toEqual(["pagepace.yaml", "summary.json"])
  })
})

onPostgres((open) => {
  it.runIf(needs("redis-server"))("three runs split a project, on one quota", async () => {
    const [copy, redis] = await Promise.all([open(), startRedis()])
    onTestFinished(redis.stop)
    const limit = { kind: "moving", requests: 10, window: 1000 } as const
    const api = await startApi({ items: 250, pageSize: 25, limit, dialect: "none" })
    const names = ["a", "b", "c"]
    const lists = names.map((name) => `${name}: /${name}`)
    const results = await Promise.all(
      names.map((name) => {
        const { cwd } = folderWith(api.origin, lists, `into: ${copy.into}\nrate: 10/s`)
        return resultOf(
          start(["run", "-q", "--only", `shop.${name}`, "--redis", redis.url], { cwd })
        )
      })
    )
    expect(results).toMatchObject(Array(3).fill({ code: 0, stderr: "" }))
    for (const name of names)
      expect(await copy.values(`select count(*) from ${name}`)).toEqual([250])
    expect(api.summary().rejections).toBe(0)
  })
})
