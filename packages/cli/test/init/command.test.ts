import { mkdirSync } from "node:fs"
import { createServer } from "node:http"
import { describe, expect, it } from "vitest"
import { parse } from "yaml"
import { listen, scratch, startApi, useCommand } from "../support.js"

const { run } = useCommand()

/** Runs a project, and gives what it added to each list. */
const addedBy = async (project, env = {}) => {
  const folder = scratch()
  folder.write("pagepace.yaml", project)
  const { code, stderr } = await run(["run", "--summary", "out.json"], { cwd: folder.cwd, env })
  expect(code, stderr).toBe(0)
  return JSON.parse(folder.read("out.json")).lists.map(({ added }) => added)
}

/** Serves a body for each path, and notes each request. */
const serve = async (bodies) => {
  const asked = []
  const server = createServer(({ url }, response) => {
    asked.push(url)
    const body = bodies[url.split("?")[0]]
    if (body?.location) return response.writeHead(302, body).end()
    response.writeHead(body ? 200 : 404).end(typeof body === "string" ? body : JSON.stringify(body))
  })
  return { origin: `http://127.0.0.1:${await listen(server)}`, asked }
}

describe("from URLs", () => {
  it("finds each list's key and time filter, in a project that runs", async () => {
    const shop = await startApi({ changed: "updated_at", items: 70 })
    const bank = await serve({
      "/listings": { total: 2, data: [{ code: "EUR" }, { code: "USD" }] }
    })
    const urls = [`${shop.url}?since=2020-01-01T00:00:00Z`, `${bank.origin}/listings`]
    const { stdout } = await run(["init", ...urls, "--rate", "50/s"])
    expect(parse(stdout).sources).toMatchObject({
      api: {
        url: shop.origin,
        rate: "50/s",
        lists: { listings: { url: "/listings?since={{since}}", changed: "updated_at" } }
      },
      api_2: { lists: { api_2_listings: { key: "code" } } }
    })
    expect(shop.served()).toHaveLength(1)
    expect(await addedBy(stdout)).toEqual([70, 2])
  })

  it("writes a variable for each secret", async () => {
    const seen = []
    const api = await startApi({ items: 3, intercept: (request) => void seen.push(request) })
    const env = {
      PATH_KEY: "x7Kq2Lm9Pz4Rt8Vw",
      API_KEY: "first-key",
      API_KEY_2: "second-key",
      API_TOKEN: "swordfish",
      TEAM: "hunter2"
    }
    const { stdout, stderr } = await run(
      [
        ...[
          "init",
          `${api.origin}/${env.PATH_KEY}/a?api_key=first-key`,
          `${api.origin}/b?api_key=second-key`
        ],
        ...["-H", "Authorization: Bearer swordfish", "-H", "X-Team: {{env:TEAM}}"]
      ],
      { env: { TEAM: env.TEAM } }
    )
    for (const secret of Object.values(env)) expect(stdout + stderr).not.toContain(secret)
    const first = seen.splice(0).map(({ url }) => url.href)
    expect(await addedBy(stdout, env)).toEqual([3, 3])
    expect(seen.map(({ url }) => url.href).sort()).toEqual(first.sort())
    expect(seen[0].headers).toMatchObject({
      authorization: "Bearer swordfish",
      "x-team": "hunter2"
    })
  })

  it("keeps a list that it cannot read, and hides a database's password", async () => {
    const { origin } = await serve({})
    const args = ["init", `${origin}/orders`, "--into", "postgres://me:swordfish@db/shop"]
    const { code, stdout, stderr } = await run(args)
    expect({ code, stderr }).toEqual({
      code: 0,
      stderr: expect.stringMatching(/^warning: orders .*404/)
    })
    expect(parse(stdout)).toMatchObject({
      into: "{{env:DATABASE_URL}}",
      sources: { api: { lists: { orders: "/orders" } } }
    })
  })
})

describe("from a spec", () => {
  const specWith = (...refs) => `swagger: "2.0"
basePath: /v1
securityDefinitions: { key: { type: apiKey, in: query, name: key } }
paths:
${refs.map(([path, $ref]) => `  ${path}: { get: { responses: { 200: { $ref: "${$ref}" } } } }`).join("\n")}
`
  const LIST =
    "list: { schema: { type: array, items: { $ref: '#/row' } } }\nrow: { properties: { id: {} } }"

  it("makes a project that runs under the base path, with children and the key", async () => {
    const { origin, asked } = await serve({
      "/spec.yaml": specWith(
        ["/orders", "parts.yaml#/list"],
        ["/orders/{id}/lines", "parts.yaml#/list"]
      ),
      "/parts.yaml": LIST,
      "/v1/orders": { total: 1, data: [{ id: 7 }] },
      "/v1/orders/7/lines": { total: 1, data: [{ id: 1 }] }
    })
    const { stdout } = await run(["init", "--openapi", `${origin}/spec.yaml`])
    await addedBy(stdout, { API_KEY: "swordfish" })
    expect(asked.slice(2)).toEqual(["/v1/orders?key=swordfish", "/v1/orders/7/lines?key=swordfish"])
  })

  it("follows no $ref to another host, nor by a redirect", async () => {
    const other = await serve({ "/parts.yaml": LIST })
    const location = `${other.origin}/parts.yaml`
    const { origin } = await serve({
      "/spec": specWith(
        ["/a", "parts.yaml#/list"],
        ["/b", `${location}#/list`],
        ["/c", "moved#/list"]
      ),
      "/parts.yaml": LIST,
      "/moved": { location }
    })
    const { stdout, stderr } = await run(["init", "--openapi", `${origin}/spec`])
    expect(parse(stdout).sources.api.lists).toEqual({ a: "/a" })
    expect(stderr).toContain("2 files that could not be read")
    expect(other.asked).toEqual([])
  })

  it("reads a file's neighbours, and nothing outside its folder", async () => {
    const [folder, other] = [scratch(), await serve({ "/parts.yaml": LIST })]
    mkdirSync(folder.at("api"))
    for (const path of ["parts.yaml", "api/parts.yaml"]) folder.write(path, LIST)
    const refs = ["parts.yaml", "../parts.yaml", `${other.origin}/parts.yaml`]
    const spec = specWith(...refs.map((file, at) => [`/list${at}`, `${file}#/list`]))
    folder.write("api/spec.yaml", Buffer.from(`\ufeff${spec.replaceAll("\n", "\r\n")}`, "utf16le"))
    const args = ["init", "--openapi", "api/spec.yaml", "--base-url", "https://shop.example/v2"]
    const { url, lists } = parse((await run(args, folder)).stdout).sources.shop
    expect({ url, lists }).toEqual({
      url: "https://shop.example/v2?key={{env:API_KEY}}",
      lists: { list0: "/list0" }
    })
    expect(other.asked).toEqual([])
  })

  it.each([
    ["<!doctype html><p>Docs", 2, /is HTML/],
    ['{"items": []}', 2, /not OpenAPI 2 or 3/],
    ["openapi: 3.0.0\npaths: [swordfish\nx: }", 2, /broken at line \d/],
    ["openapi: 3.0.0\npaths: {}", 1, /No GET operation/],
    [`${specWith(["/{shop}/orders", "#/list"])}${LIST}`, 1, /--param shop=/]
  ])("refuses %j", async (spec, exit, message) => {
    const folder = scratch()
    folder.write("spec", spec)
    const { code, stdout, stderr } = await run(["init", "--openapi", "spec"], folder)
    expect({ code, stdout }).toEqual({ code: exit, stdout: "" })
    expect(stderr).toMatch(message)
    expect(stderr).not.toContain("swordfish")
  })
})
