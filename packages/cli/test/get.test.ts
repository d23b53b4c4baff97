import { createInterface } from "node:readline"
import { setTimeout as sleep } from "node:timers/promises"
import type { FakeApi } from "pagepace/testing"
import { describe, expect, it, onTestFinished } from "vitest"
import { needs, startRedis } from "../../../test/support/programs.js"
import { brokenPage, idsIn, range, resultOf, startApi, until, useCommand } from "./support.js"

const { run, start } = useCommand()

describe("the main job", () => {
  it.each(["discogs", "meta", "link", "next-url", "offset", "cursor"] as const)(
    "prints every item of %s paging once, in order",
    async (paging) => {
      const api = await startApi({ paging, items: 230, jitter: 10 })
      const { code, stdout, stderr } = await run(["get", api.url])
      expect(idsIn(stdout)).toEqual(range(1, 230))
      expect(stderr).toMatch(/Done: 230 items from \d pages in .*, 0 rejections\.\n$/)
      expect(code).toBe(0)
    }
  )

  it("keeps to --rate and --concurrency, given before or after the URL", async () => {
    const limit = { kind: "moving", requests: 6, window: 500 } as const
    const api = await startApi({ items: 700, limit, latency: 20 })
    const { stdout } = await run([
      "--concurrency=2",
      "get",
      "--rate",
      "6/500ms",
      api.url,
      "-q",
      "--page-size=default"
    ])
    expect(idsIn(stdout)).toEqual(range(1, 700))
    expect(api.summary()).toMatchObject({ rejections: 0, requests: 14 })
    expect(api.summary().mostAtOnce).toBeLessThanOrEqual(2)
  })

  it.each([
    [["--max-items", "70"], range(1, 70)],
    [["--max-pages", "2"], range(1, 100)],
    [
      ["--shard", "2/3"],
      [...range(51, 100), ...range(201, 250)]
    ],
    [["--paginate", "none"], range(1, 50)],
    [["--page-param", "page", "--start", "4"], range(151, 250)],
    [["--next-path", "pagination.urls.next", "--items", "listings"], range(1, 250)],
    [["--dedupe", "release.artist"], range(1, 5)]
  ])("selects with %j", async (flags, ids) => {
    const { code, stdout } = await run(["get", (await startApi()).url, ...flags])
    expect(idsIn(stdout)).toEqual(ids)
    expect(code).toBe(0)
  })

  it("repeats a page that --throttled-if marks", async () => {
    const replies = [{ status: 200, headers: { "retry-after": "0" }, body: { error: "Slow down" } }]
    const api = await startApi({ items: 60, intercept: () => replies.pop() })
    const { stdout, stderr } = await run(["get", api.url, "--throttled-if", "Slow down"])
    expect(idsIn(stdout)).toEqual(range(1, 60))
    expect(stderr).toContain("1 rejection")
  })
})

describe("stderr", () => {
  it("is empty with --quiet, and has each request with --verbose", async () => {
    const api = await startApi({ items: 60 })
    expect((await run(["get", api.url, "--quiet"])).stderr).toBe("")
    const { stderr } = await run(["get", api.url, "--verbose"])
    expect(stderr).toContain(`> GET ${api.url}\n< 200 ${api.url}\n`)
  })

  it("tells a log of a long wait, in plain text", async () => {
    const api = await startApi({ limit: { requests: 2, window: "1 hour" }, dialect: "ietf" })
    const child = start(["get", api.url])
    child.stdout.resume()
    let line = ""
    for await (line of createInterface(child.stderr)) if (!line.startsWith("warning:")) break
    expect(line).toMatch(
      /^[\d/]+ items, [\d/]+ pages, ETA (2h|1h 59m), .*quota 0\/2 left, limit .*2\/h/
    )
    expect(line).toMatch(/waiting (1h|59m \d+s) for the server's quota$/)
  })

  it("never shows a secret, which the server still gets", async () => {
    const seen: Array<FakeApi.Request> = []
    const intercept = (request: FakeApi.Request) => {
      seen.push(request)
      return { status: 403, body: `No ${request.url.search} or ${request.headers["x-team"]}` }
    }
    const api = await startApi({ intercept })
    const { code, stderr } = await run(
      ["get", `${api.url}?k={{env:A}}`, "-H", "X-Team: {{env:B}}", "-v"],
      { env: { A: "hunter2&more", B: "swordfish" } }
    )
    expect(seen[0]?.url.searchParams.get("k")).toBe("hunter2&more")
    expect(seen[0]?.headers["x-team"]).toBe("swordfish")
    expect(stderr).toContain("403")
    expect(stderr).not.toMatch(/hunter2|swordfish/)
    expect(code).toBe(1)
  })
})

describe("a job that does not finish", () => {
  it("delivers the good part, one plain error and exit code 1", async () => {
    const api = await startApi(brokenPage(3))
    const { code, stdout, stderr } = await run(["get", api.url])
    expect(idsIn(stdout)).toEqual(range(1, 100))
    expect(stderr).toMatch(/^error: .*page=3.* 400.*\n$/)
    expect(code).toBe(1)
  })

  it.each<[string, FakeApi.Options, Array<string>]>([
    [
      "--max-wait",
      { limit: { requests: 1, window: "1 hour" }, dialect: "ietf" },
      ["--max-wait=1m"]
    ],
    ["--timeout", { latency: "1 minute" }, ["--timeout", "50ms", "--retries", "0"]],
    ["--retries", { intercept: () => ({ status: 502 }) }, ["--retries", "1"]],
    ["--items", { intercept: () => ({ status: 200, body: { a: [{}], b: [{}] } }) }, []],
    ["--dedupe", {}, ["--dedupe", "nowhere"]],
    ["--max-body", { items: ["x".repeat(2 ** 21)] }, ["--max-body", "1"]]
  ])("names %s as the fix, and no library option", async (flag, options, flags) => {
    const { code, stderr } = await run(["get", (await startApi(options)).url, ...flags])
    expect(stderr).toContain(flag)
    expect(stderr).not.toMatch(/`|maxWait|maxBodyBytes|\n\s+at /)
    expect(code).toBe(1)
  })

  it("quotes the server as it spoke", async () => {
    const api = await startApi({ intercept: () => ({ status: 400, body: "`timeout` is unknown" }) })
    expect((await run(["get", api.url])).stderr).toContain("`timeout` is unknown")
  })

  it("stops fetching, quietly, when the pipe closes", async () => {
    const api = await startApi({ items: 1e9 })
    const result = await run(["get", api.url], { within: 'set -o pipefail; "$@" | head -n 2' })
    expect({ ...result, stdout: idsIn(result.stdout) }).toEqual({
      code: 0,
      stdout: [1, 2],
      stderr: ""
    })
  })

  it("fetches no faster than its reader reads, and still hears Ctrl-C", async () => {
    const api = await startApi({ items: 1e9 })
    const child = start(["get", api.url])
    await until(() => api.served().length > 2)
    await sleep(1000)
    expect(api.served().length).toBeLessThan(100)
    child.kill("SIGINT")
    const { code, stderr } = await resultOf(child)
    expect(stderr).toMatch(/Interrupted\.\n.*-o FILE --resume/)
    expect(code).toBe(130)
  })
})

it.runIf(needs("redis-server"))(
  "leaves what it spent in --redis for the next process",
  async () => {
    const redis = await startRedis()
    onTestFinished(redis.stop)
    const api = await startApi({ items: 100 })
    const args = ["get", api.url, "--redis={{env:REDIS}}", "--rate=2/h", "--max-wait=1m"]
    const env = { REDIS: redis.url }
    expect(idsIn((await run(args, { env })).stdout)).toEqual(range(1, 100))
    expect((await run(args, { env })).stderr).toContain("Raise --max-wait")
    expect(api.served()).toHaveLength(2)
  }
)
