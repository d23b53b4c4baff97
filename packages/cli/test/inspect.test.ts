import { describe, expect, it } from "vitest"
import { findChanged } from "../src/inspect/changedField.js"
import { scratch, startApi, useCommand } from "./support.js"

const { run } = useCommand()

/** The lines of one row of the findings. */
const rowOf = async (title, args) => {
  const { stdout, stderr } = await run(["inspect", ...args])
  expect(stderr).toBe("")
  return new RegExp(`^${title} +(.*(?:\\n {10}.*)*)`, "m").exec(stdout)?.[1].split(/\n +/)
}

describe("the proof that a job would rest on", () => {
  const bare = { status: 200, body: [{ id: 1 }, { id: 2 }, { id: 3 }] }

  it.each([
    [{ paging: "offset" }, /^the total in /],
    [{ paging: "cursor" }, /^the end that .* marks$/],
    [{ paging: "offset", items: 7 }, /^Complete: /],
    [{ intercept: () => bare }, /^(none yet|Unproven|Complete): /]
  ])("is told from a few requests: %j", async (options, expected) => {
    const api = await startApi(options)
    expect(await rowOf("Proof", [api.url])).toEqual([expect.stringMatching(expected)])
    expect(api.served().length).toBeLessThanOrEqual(7)
  })
})

it.each([
  [{ paging: "offset", items: 7 }, /^7 items: a job will take about 1 request and /],
  [{ paging: "link", items: 500 }, /^(About )?500 items: a job will take about 1\d requests /],
  [
    { paging: "cursor", items: 900, maxPageSize: 200 },
    /^At least \d+ items: each 20,000 items will take about 100 requests /
  ]
])("leads with the answer, and ends with the code: %j", async (options, expected) => {
  const { stdout } = await run(["inspect", (await startApi(options)).url])
  expect(stdout).toMatch(expected)
  expect(stdout).toMatch(/\nSync .*\n\nimport .*console.log\(items.length\)\n$/s)
})

it("gives the limit in words that --rate takes", async () => {
  const api = await startApi({ limit: { requests: 25, window: "1 minute" }, dialect: "ietf" })
  const rate = /--rate (\S+)$/.exec((await rowOf("Limits", [api.url])).at(-1))?.[1]
  expect(rate).toBe("25/min")
  expect(await rowOf("Limits", [api.url, "--rate", rate])).toContainEqual(
    expect.stringMatching(/^25 requests in 1m.*\(declared\)$/)
  )
})

describe("the sync command", () => {
  const items = ["03", "02", "01"].map((month, id) => ({ id, updated_at: `2026-${month}-15` }))
  const fixedPage = { intercept: () => ({ status: 200, body: { total: 3, items } }) }

  it.each([
    ["since=2026-02-01", "since={{since:date}}", "2026-02-01"],
    ["updated_after=2026-02-01T10%3A00%3A00Z", "updated_after={{since}}", "2026-02-01T10:00:00Z"],
    ["a=1&modified[gte]=1769940000", "a=1&modified[gte]={{since:epoch}}", "1769940000"]
  ])("starts where %s does", async (query, template, from) => {
    const { url } = await startApi(fixedPage)
    expect(await rowOf("Sync", [`${url}?${query}`])).toEqual([
      `pagepace sync '${url}?${template}' --into copy.db --key id --changed updated_at --from ${from}`
    ])
  })

  it.each(["since=135", "created_after=2026-02-01"])("leaves %s as it is", async (query) => {
    const { url } = await startApi(fixedPage)
    expect(await rowOf("Sync", [`${url}?${query}`])).toEqual([
      `pagepace sync '${url}?${query}' --into copy.db --key id`,
      expect.stringContaining("--changed updated_at"),
      expect.stringContaining("--newest-first")
    ])
  })

  it("does not offer --newest-first for a list that may be in order of creation", async () => {
    const body = { total: 3, items: items.map((item) => ({ ...item, id: 9 - item.id })) }
    const { url } = await startApi({ intercept: () => ({ status: 200, body }) })
    const lines = await rowOf("Sync", [url])
    expect(lines?.at(-1)).toContain("--changed updated_at")
  })

  it("runs in a shell as it is printed, and its second run starts at the mark", async () => {
    const api = await startApi({ changed: "updated_at" })
    const [command] = await rowOf("Sync", [`${api.origin}/?since=2020-01-01T00:00:00Z`])
    const pasted = { cwd: scratch().cwd, within: command.replace("pagepace", '"$@"') }
    expect((await run([], pasted)).stderr).toMatch(/250 added/)
    api.edit(7, { status: "Sold" })
    const before = api.served().length
    expect((await run([], pasted)).stderr).toMatch(/1 changed/)
    expect(api.served()).toHaveLength(before + 1)
  })

  it("takes no field for the key that only happens to differ", async () => {
    const body = { total: 2, orders: [{ customer_id: 7 }, { customer_id: 8 }] }
    const { url } = await startApi({ intercept: () => ({ status: 200, body }) })
    expect(await rowOf("Sync", [url])).toEqual([
      `pagepace sync ${url} --into copy.db --key FIELD`,
      expect.stringContaining("in place of FIELD")
    ])
  })

  it("holds no secret, and points to the other flags", async () => {
    const { url } = await startApi()
    expect(await rowOf("Sync", [`${url}?api_key=swordfish`, "--rate", "5/s"])).toEqual([
      `pagepace sync '${url}?api_key={{env:API_KEY}}' --into copy.db --key id`,
      "with the flags that you gave here"
    ])
  })
})

describe("a secret", () => {
  const SECRET = "x7Kq2Lm9Pz4Rt8Vw"
  const env = { OTHER: "from-the-environment", HOST: "127.0.0.1" }
  /** Sends the whole query back in its next link. */
  const echo = ({ url }) => ({ status: 200, body: { items: [{ id: 1 }], next: `${url}&page=2` } })

  it.each([
    ["a parameter", (url) => [`${url}&access_token=${SECRET}`]],
    ["a URL within the URL", (url) => [`${url}&back=${encodeURIComponent(`/?token=${SECRET}`)}`]],
    ["the user info", (url) => [url.replace(env.HOST, `me:${SECRET}@{{env:HOST}}`)]],
    ["a header", (url) => [url, "-H", `Authorization: Bearer ${SECRET}`]],
    ["a header of any name", (url) => [url, "-H", `X-Acme: ${SECRET}`]],
    ["one of two cookies", (url) => [url, "-H", `Cookie: a={{env:OTHER}}; b=${SECRET}`]],
    ["a form", (url) => [url, "-d", `client_secret=${SECRET}`]],
    ["a JSON body", (url) => [url, "-d", `{"auth":{"apiKey":"${SECRET}"}}`]]
  ])("in %s is not printed", async (_place, argsFor) => {
    const { url } = await startApi({ intercept: echo })
    const { code, stdout, stderr } = await run(["inspect", ...argsFor(`${url}?a=1`)], { env })
    expect({ code, stderr }).toEqual({ code: 0, stderr: "" })
    expect(stdout).toContain("env(")
    expect(stdout).not.toContain(SECRET)
    expect(stdout).not.toContain(env.OTHER)
  })
})

describe("an item", () => {
  const time = "2026-03-01T14:00:00Z"
  const pageOf = (item) => [item(1), item(2)]

  it.each([
    ["modified_gmt", () => ({ date: time, modified: time, modified_gmt: time })],
    ["lastModifiedAt", () => ({ passwordChangedAt: time, lastModifiedAt: 1_772_373_600 })],
    ["attributes.updated-at", () => ({ attributes: { "updated-at": time } })],
    [undefined, (n) => ({ created_at: time, changed: n, author: { updated_at: time } })],
    [undefined, (n) => ({ edited_at: n === 1 ? time : null })]
  ])("has the time of change %s", (path, item) => {
    expect(findChanged(pageOf(item))?.path).toBe(path)
  })
})
