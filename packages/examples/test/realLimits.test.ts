/**
 * The command against limiters that are not ours, in real time. How close it comes to the least
 * time is the benchmark's to measure.
 */
import { execFile } from "node:child_process"
import { once } from "node:events"
import { mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { promisify } from "node:util"
import fastifyRateLimit from "@fastify/rate-limit"
import express from "express"
import { rateLimit } from "express-rate-limit"
import fastify from "fastify"
import { FakeApi } from "pagepace/testing"
import { describe, expect, it, onTestFinished } from "vitest"
import { freePort, needs, startProgram, startRedis } from "../../../test/support/programs.js"
import { cli } from "./support/scratch.js"

const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1)

const get = async (...args) => {
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [cli, "get", ...args])
  const lines = stdout.trim().split("\n")
  return { ids: lines.map((line) => JSON.parse(line).id), stderr }
}

const listen = async (options) => {
  const api = await FakeApi.listen({ pageSize: 2, ...options })
  onTestFinished(api.close)
  return api
}

it.each([
  ["draft-6", { standardHeaders: "draft-6", legacyHeaders: false }],
  ["draft-7", { standardHeaders: "draft-7", legacyHeaders: false }],
  ["draft-8", { standardHeaders: "draft-8", legacyHeaders: false }],
  ["default", {}]
])("is never rejected by express-rate-limit with its %s headers", async (_name, headers) => {
  const statuses = []
  const server = express()
    .use((_request, response, next) => {
      response.on("finish", () => statuses.push(response.statusCode))
      setTimeout(next, 10 + ((statuses.length * 7) % 20))
    })
    .use(rateLimit({ limit: 10, windowMs: 1000, ...headers }))
    .use((request, response) => {
      const page = Number(request.query.page ?? 1)
      response.json({ pagination: { page, pages: 30 }, listings: [{ id: page }] })
    })
    .listen(0, "127.0.0.1")
  await once(server, "listening")
  onTestFinished(() => void server.close().closeAllConnections())

  expect((await get(`http://127.0.0.1:${server.address().port}/`)).ids).toEqual(upTo(30))
  expect(statuses).toEqual(Array(30).fill(200))
})

it("is never rejected by @fastify/rate-limit, whose reset is in whole seconds", async () => {
  const statuses = []
  const server = fastify({ forceCloseConnections: true })
  await server.register(fastifyRateLimit, { max: 20, timeWindow: 2000 })
  server.addHook("onResponse", async (_request, { statusCode }) => void statuses.push(statusCode))
  server.get("/", async ({ query }) => {
    const page = Number(query.page ?? 1)
    return { pagination: { page, pages: 50 }, listings: [{ id: page }] }
  })
  const url = await server.listen({ host: "127.0.0.1", port: 0 })
  onTestFinished(() => server.close())

  expect((await get(url)).ids).toEqual(upTo(50))
  expect(statuses).toEqual(Array(statuses.length).fill(200))
})

describe.runIf(needs("nginx"))("nginx", () => {
  it("finds the rate behind its bare 503s", async () => {
    const [api, port] = [await listen({ items: 400 }), await freePort()]
    const folder = mkdtempSync(join(tmpdir(), "pagepace-nginx-"))
    const scratchPaths = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"]
    writeFileSync(
      join(folder, "nginx.conf"),
      `daemon off; master_process off; pid nginx.pid; error_log stderr crit; events {}
      http {
        access_log off; ${scratchPaths.map((name) => `${name}_temp_path .;`).join(" ")}
        limit_req_zone $binary_remote_addr zone=api:1m rate=20r/s;
        server {
          listen 127.0.0.1:${port};
          location / {
            limit_req zone=api burst=5 nodelay;
            proxy_set_header Host $http_host;
            proxy_pass ${api.origin};
          }
        }
      }`
    )
    const stop = await startProgram("nginx", ["-p", folder, "-c", "nginx.conf"], port)
    onTestFinished(() => stop().then(() => rmSync(folder, { recursive: true })))

    const { ids, stderr } = await get(`http://127.0.0.1:${port}/listings`, "--verbose")
    expect(ids).toEqual(upTo(400))
    // Looser than under TestClock, since a stall on a busy machine spoils a measure.
    const refused = stderr.split("\n").filter((line) => /retry/i.test(line))
    expect(refused.length).toBeGreaterThan(0)
    expect(refused.length).toBeLessThanOrEqual(25)
  })
})

describe.runIf(needs("haproxy"))("HAProxy, which counts refused requests too", () => {
  it.each([429, 403])("is read whole where it answers %i", { timeout: 150_000 }, async (status) => {
    const [api, port] = [await listen({ items: 240 }), await freePort()]
    const folder = mkdtempSync(join(tmpdir(), "pagepace-haproxy-"))
    const configuration = join(folder, "haproxy.cfg")
    writeFileSync(
      configuration,
      `defaults
        mode http
        timeout connect 10s
        timeout client 1m
        timeout server 1m
      listen api
        bind 127.0.0.1:${port}
        stick-table type ip size 1k expire 30s store http_req_rate(1s)
        http-request track-sc0 src
        http-request deny deny_status ${status} if { sc_http_req_rate(0) gt 20 }
        server api ${new URL(api.origin).host}\n`
    )
    const stop = await startProgram("haproxy", ["-db", "-f", configuration], port)
    onTestFinished(() => stop().then(() => rmSync(folder, { recursive: true })))

    const { ids, stderr } = await get(`http://127.0.0.1:${port}/listings`, "--verbose")
    expect(ids).toEqual(upTo(240))
    const refused = stderr.split("\n").filter((line) => /retry/i.test(line))
    expect(refused.length).toBeGreaterThan(0)
    expect(refused.length).toBeLessThan(120)
  })
})

describe.runIf(needs("redis-server"))("four processes on one Redis", () => {
  it("read their shards of a Discogs-style server with no rejection", async () => {
    const redis = await startRedis()
    onTestFinished(redis.stop)
    const limit = { kind: "moving", requests: 25, window: 2000, retryAfter: false }
    const api = await listen({ items: 180, limit, dialect: "discogs", latency: 10, jitter: 20 })
    const runs = await Promise.all(
      upTo(4).map((index) =>
        get(api.url, "--rate=25/2s", `--redis=${redis.url}`, `--shard=${index}/4`)
      )
    )
    expect(runs.flatMap(({ ids }) => ids).sort((a, b) => a - b)).toEqual(upTo(180))
    expect(api.summary().rejections).toBe(0)
  })
})
