// Bundles programs against the built package, as a user's esbuild would, and runs them.
import { once } from "node:events"
import { createServer, type RequestListener } from "node:http"
import type { AddressInfo } from "node:net"
import { build, type Platform } from "esbuild"
import express from "express"
import { rateLimit } from "express-rate-limit"
import { FakeApi } from "pagepace/testing"
import { type Browser, chromium } from "playwright-core"
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest"
import { locate, needs } from "../../../test/support/programs.js"
import { makeScratch, type Scratch } from "./support/scratch.js"

let scratch: Scratch
beforeAll(() => {
  scratch = makeScratch({})
  return scratch.remove
})

const bundle = async (contents: string, platform: Platform, conditions?: Array<string>) => {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: scratch.folder },
    // Not the repository's, whose paths lead to the source.
    tsconfigRaw: {},
    bundle: true,
    write: false,
    format: "esm",
    mainFields: ["module", "main"],
    platform,
    conditions
  })
  return outputFiles[0]?.text ?? ""
}

const listen = async (listener: RequestListener) => {
  const server = createServer(listener).listen(0, "127.0.0.1")
  await once(server, "listening")
  onTestFinished(() => void server.close().closeAllConnections())
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}

const byPromise = `
  import { fetchAll } from "pagepace/promise"
  console.log((await fetchAll(process.argv[2])).length)`

const byEffect = `
  import * as Effect from "effect/Effect"
  import { PagedResource } from "pagepace"
  import { NodePagepace } from "pagepace/node"
  const job = PagedResource.fetchAll(PagedResource.make({ request: process.argv[2] }))
  console.log((await Effect.runPromise(Effect.provide(job, NodePagepace.layer()))).length)`

test.for<[string, string, Platform, Array<string>?]>([
  ["the promise API, bundled for Node", byPromise, "node"],
  ["the Effect API, bundled for Node", byEffect, "node"],
  ["the promise API, bundled for a worker", byPromise, "neutral", ["worker"]],
  ["the promise API, bundled for no platform", byPromise, "neutral"]
])("%s, runs in Node as an ES module", async ([name, program, platform, conditions]) => {
  const api = await FakeApi.listen({ items: 120 })
  onTestFinished(api.close)
  const code = await bundle(program, platform, conditions)
  expect(code.includes("undici/lib/")).toBe(platform === "node")
  expect(code.includes("ioredis/built/")).toBe(false)
  scratch.write(`${name}/app.mjs`, code)
  expect(await scratch.run(name, [process.execPath, "app.mjs", api.url])).toEqual({
    code: 0,
    output: "120\n"
  })
})

describe.runIf(needs("chromium"))("in a browser", () => {
  let browser: Browser
  let library: string

  beforeAll(async () => {
    library = await bundle('export * from "pagepace/promise"', "browser")
    browser = await chromium.launch({
      executablePath: locate("chromium"),
      // Playwright itself turns background networking, updates and sync off.
      args: ["--disable-gpu", "--disable-quic"],
      chromiumSandbox: process.getuid?.() !== 0
    })
  })
  afterAll(() => browser?.close())

  /** Runs the body of an async function in a page, which has `pagepace` and the routes given. */
  const inPage = async (body: string, routes: express.Router = express.Router()) => {
    const app = express()
      .get("/", (_, response) => response.type("html").send("<title>test</title>"))
      .get("/pagepace.js", (_, response) => response.type("js").send(library))
      .use(routes)
    const page = await browser.newPage()
    onTestFinished(() => page.close())
    await page.goto(await listen(app))
    return page.evaluate(`import("/pagepace.js").then(async (pagepace) => { ${body} })`)
  }

  /** 12 pages of 10 on another origin, at 4 requests a second. */
  const startThrottledApi = async () => {
    const statuses: Array<number> = []
    const app = express()
      .use((request, response, next) => {
        response.set({
          "access-control-allow-origin": "*",
          "access-control-allow-headers": "authorization",
          "access-control-expose-headers": "*"
        })
        if (request.method === "OPTIONS") return void response.end()
        response.on("finish", () => statuses.push(response.statusCode))
        next()
      })
      .use(rateLimit({ windowMs: 1000, limit: 4, standardHeaders: "draft-8" }))
      .get("/orders", (request, response) => {
        if (request.headers.authorization !== "Bearer t0ken") return void response.sendStatus(401)
        const page = Number(request.query.page ?? 1)
        const orders = Array.from({ length: page <= 12 ? 10 : 0 }, (_, at) => ({
          id: page * 10 - 9 + at
        }))
        response.json({ page, total_pages: 12, orders })
      })
    return { url: `${await listen(app)}/orders`, statuses }
  }

  const allIds = Array.from({ length: 120 }, (_, at) => at + 1)
  const readIds = (url: string) =>
    `(await pagepace.fetchAll("${url}", { headers: { authorization: "Bearer t0ken" } })).map(({ id }) => id)`

  test("a page reads a throttled API whole, and is never rejected", async () => {
    const api = await startThrottledApi()
    expect(await inPage(`return ${readIds(api.url)}`)).toEqual(allIds)
    expect(new Set(api.statuses)).toEqual(new Set([200]))
  })

  test("so does a worker", async () => {
    const api = await startThrottledApi()
    const worker = `import * as pagepace from "/pagepace.js"; postMessage(${readIds(api.url)})`
    const ids = await inPage(
      `const worker = new Worker("/worker.js", { type: "module" })
       return new Promise((resolve, reject) => {
         worker.onmessage = ({ data }) => resolve(data)
         worker.onerror = ({ message }) => reject(new Error(message))
       })`,
      express.Router().get("/worker.js", (_, response) => response.type("js").send(worker))
    )
    expect(ids).toEqual(allIds)
  })

  test("URLs are relative to the page, bodies are sent, and streams arrive", async () => {
    const routes = express
      .Router()
      .get("/items", (_, response) => response.json({ total: 1, items: [{ id: 1 }] }))
      .post("/echo", express.text(), (request, response) =>
        response.type("text/event-stream").send(request.body)
      )
    const got = await inPage(
      `const echo = await pagepace.throttledFetch()("echo", { method: "POST", body: "data: 1" })
       return [await pagepace.fetchAll("/items"), await echo.text()]`,
      routes
    )
    expect(got).toEqual([[{ id: 1 }], "data: 1"])
  })

  test("CSV and XML are read, with no `Buffer` of Node's", async () => {
    const routes = express
      .Router()
      .get("/csv", (_, response) => response.type("csv").send("id;city\n007;Köln\n"))
      .get("/xml", (_, response) =>
        response.type("xml").send("<rows><row><id>007</id><city>Köln</city></row></rows>")
      )
    const got = await inPage(
      `return Promise.all(["/csv", "/xml"].map((url) => pagepace.fetchAll(url)))`,
      routes
    )
    expect(got.flat()).toEqual(Array(2).fill({ id: "007", city: "Köln" }))
  })

  test("a redirect is followed only if it takes no header of the caller's along", async () => {
    const keys: Array<unknown> = []
    const other = await listen((request, response) => {
      keys.push(request.headers["x-key"])
      response
        .writeHead(200, { "access-control-allow-origin": "*", "access-control-allow-headers": "*" })
        .end()
    })
    const statuses = await inPage(
      `const fetch = pagepace.throttledFetch()
       const inits = [{}, { headers: { "x-key": "k" } }, { redirect: "manual" }, { redirect: "error" }]
       return Promise.all(inits.map((init) => fetch("/moved", init).then(({ status }) => status, ({ name }) => name)))`,
      express.Router().get("/moved", (_, response) => response.redirect(other))
    )
    expect([statuses, keys]).toEqual([[200, 307, 307, "TypeError"], [undefined]])
  })
})
