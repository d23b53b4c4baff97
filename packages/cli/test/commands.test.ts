import { once } from "node:events"
import { join } from "node:path"
import type { FakeApi } from "pagepace/testing"
import { describe, expect, it, onTestFinished, vi } from "vitest"
import { inferSchema } from "../src/inspect/inferSchema.js"
import { idsIn, range, resultOf, scratch, startApi, useCommand } from "./support.js"

const { run, start } = useCommand()

/** Runs the program that `inspect` printed, with those variables set. Gives its `console.log`. */
const runPasted = async (stdout, variables) => {
  const folder = scratch(join(import.meta.dirname, "../.cache"))
  folder.write("pasted.ts", stdout.slice(stdout.indexOf("import ")))
  for (const name of variables) vi.stubEnv(name, `new&${name}`)
  const log = vi.spyOn(console, "log").mockImplementation(() => {})
  onTestFinished(() => void vi.unstubAllEnvs().restoreAllMocks())
  await import(folder.at("pasted.ts"))
  return log
}

describe("inspect", () => {
  it("leads with the cost of a job at the largest page size", async () => {
    const limit = { kind: "moving", requests: 25, window: "1 minute" } as const
    const api = await startApi({ items: 5000, maxPageSize: 100, limit, dialect: "discogs" })
    const { code, stdout } = await run(["inspect", api.url])
    expect(stdout).toMatch(/^Items +at listings, 50 on the first page$/m)
    expect(stdout).toMatch(/^Total +5,000 items$/m)
    expect(stdout).toMatch(/^Size +100, by the parameter "per_page" \(the default is 50\)$/m)
    expect(stdout).toMatch(/^Limits +25 requests in 1m, 2[23] left/m)
    expect(stdout).toMatch(/^5,000 items: a job will take about 5[12] requests and (2m|1m 5)/)
    expect(code).toBe(0)
    expect(api.served().length).toBeLessThanOrEqual(3)
  })

  it("does not repeat a request that fails", async () => {
    const api = await startApi({ intercept: () => ({ status: 502 }) })
    const { code } = await run(["inspect", api.url])
    expect({ code, requests: api.served().length }).toEqual({ code: 1, requests: 1 })
  })

  it.each([
    ["GET", []],
    ["POST", ["-d", '{"password":"opensesame"}', "--page-param=page", "--param-in=query"]]
  ])(
    "writes code for a %s that runs, with its secrets from the environment",
    async (method, flags) => {
      const seen: Array<FakeApi.Request> = []
      const api = await startApi({ intercept: (request) => void seen.push(request) })
      const args = [
        "inspect",
        `${api.url}?token=swordfish`,
        "-H",
        "X-Team: a {{env:TEAM}}",
        ...flags
      ]
      const { stdout } = await run([...args, "--rate", "100/s"], { env: { TEAM: "hunter2" } })
      expect(stdout).not.toMatch(/swordfish|hunter2|opensesame/)

      expect(await runPasted(stdout, ["TOKEN", "TEAM", "PASSWORD"])).toHaveBeenCalledWith(250)
      expect(seen.at(-1)).toMatchObject({ method, headers: { "x-team": "a new&TEAM" } })
      expect(seen.at(-1)?.url.searchParams.get("token")).toBe("new&TOKEN")
    }
  )

  it("writes code that signs in by OAuth", async () => {
    const token = { access_token: "granted-token", token_type: "Bearer", expires_in: 3600 }
    const provider = await startApi({ intercept: () => ({ status: 200, body: token }) })
    const api = await startApi({
      intercept: ({ headers }) =>
        headers.authorization === "Bearer granted-token" ? undefined : { status: 401 }
    })
    const flags = ["--oauth-url", provider.url, "--oauth-id=shop", "--oauth-secret=swordfish"]
    const { stdout } = await run(["inspect", api.url, ...flags])
    expect(stdout).not.toMatch(/swordfish|granted-token/)
    expect(await runPasted(stdout, ["CLIENT_SECRET"])).toHaveBeenCalledWith(250)
  })

  it("infers optional, nullable and mixed fields", () => {
    const samples = [
      { id: 2n ** 60n, "a-b": null, tags: [], mixed: 1, unknown: null },
      { id: 1, "a-b": "x", tags: [{ on: true }], mixed: "one" }
    ]
    expect(inferSchema(samples)).toBe(`Schema.Struct({
  id: Schema.Union(Schema.Number, Schema.BigIntFromSelf),
  "a-b": Schema.NullOr(Schema.String),
  tags: Schema.Array(Schema.Struct({
    on: Schema.Boolean
  })),
  mixed: Schema.Union(Schema.String, Schema.Number),
  unknown: Schema.optional(Schema.Unknown)
})`)
  })
})

it("demo ends with the API's own account of the job", async () => {
  const { code, stdout } = await run(["demo", "--items", "500", "--rate", "10/s"])
  expect(stdout).toMatch(/^Items +500, each once and in order\nPages +20\nRejections +0\n/)
  expect(stdout).toMatch(/^Time +[\d.]+s, against the least possible 2s$/m)
  expect(code).toBe(0)
})

it("serve prints its URL, answers there, and sums up at Ctrl-C", async () => {
  const server = start(["serve", "--items", "60", "--paging", "cursor", "--rate", "none"])
  const stopped = resultOf(server)
  const [url] = await once(server.stdout, "data")
  expect(idsIn((await run(["get", url.trim(), "--page-size=default"])).stdout)).toEqual(
    range(1, 60)
  )
  server.kill("SIGINT")
  const { code, stderr } = await stopped
  expect(stderr).toContain("Served 3 requests: 0 rejections")
  expect(code).toBe(130)
})
