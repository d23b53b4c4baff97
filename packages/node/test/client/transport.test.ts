import { execFileSync } from "node:child_process"
import { mkdtempSync, readFileSync, rmSync } from "node:fs"
import { createServer } from "node:http"
import { createServer as createTlsServer } from "node:https"
import { connect } from "node:net"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { gzipSync } from "node:zlib"
import { HttpClient, HttpClientRequest } from "@effect/platform"
import { Effect, Layer } from "effect"
import { NodeTransport } from "pagepace/node"
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest"
import { needs } from "../../../../test/support/programs.js"
import { type Client, failure, getJson, listen, run, serve } from "./support.js"

beforeEach(() => {
  for (const name of ["HTTP_PROXY", "HTTPS_PROXY", "NO_PROXY"]) {
    vi.stubEnv(name, undefined)
    vi.stubEnv(name.toLowerCase(), undefined)
  }
})
afterEach(() => void vi.unstubAllEnvs())

const using = (options: NodeTransport.Options = {}) => ({ transport: NodeTransport.layer(options) })
const getMany = (url: string, count: number, concurrency: number) => (client: Client) =>
  Effect.all(
    Array.from({ length: count }, () => client.get(url)),
    { concurrency }
  )

/** Answers plain requests itself, and tunnels only to the given loopback port. */
const startProxy = async (tunnelPort?: number) => {
  const asked: Array<[string | undefined, string | undefined]> = []
  const proxy = createServer(({ url, headers }, response) => {
    asked.push([url, headers["proxy-authorization"]])
    response.end('"proxied"')
  })
  proxy.on("connect", ({ url, headers }, socket) => {
    asked.push([url, headers["proxy-authorization"]])
    const upstream = connect(tunnelPort ?? 0, "127.0.0.1", () =>
      socket.write("HTTP/1.1 200 OK\r\n\r\n")
    )
    upstream
      .on("error", () => socket.destroy())
      .pipe(socket)
      .pipe(upstream)
  })
  return { ...(await listen(proxy)), asked }
}

test("connections are kept alive, even for bodies that nobody reads", async () => {
  const server = await serve((response) => response.end(Buffer.alloc(200_000)))
  await run(using(), getMany(server.url, 20, 1))
  expect(server.connections()).toBeLessThanOrEqual(2)
})

test("keepAlive: false opens a connection for each request", async () => {
  const server = await serve((response) => response.end())
  await run(using({ keepAlive: false }), getMany(server.url, 5, 1))
  expect(server.connections()).toBe(5)
})

test("the pool keeps to its size, and a queued request does not time out connecting", async () => {
  const server = await serve((response) => setTimeout(() => response.end(), 30))
  await run({ ...using({ connections: 2 }), connectTimeout: 20 }, getMany(server.url, 10, 10))
  expect([server.connections(), server.seen.length]).toEqual([2, 10])
})

test("it is an ordinary HttpClient too, alone or wrapped under an ApiClient", async () => {
  const server = await serve((response) =>
    response.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync("[1]"))
  )
  const alone = Effect.flatMap(HttpClient.get(server.url), (response) => response.json)
  expect(await Effect.runPromise(Effect.provide(alone, NodeTransport.layer()))).toEqual([1])

  const sign = HttpClient.mapRequest(HttpClientRequest.setHeader("x-signed", "yes"))
  const transport = Layer.provide(
    Layer.effect(HttpClient.HttpClient, Effect.map(HttpClient.HttpClient, sign)),
    NodeTransport.layer()
  )
  expect(await run({ transport }, getJson(server.url))).toEqual([1])
  expect(server.seen[1]?.headers["x-signed"]).toBe("yes")
})

test("HTTP_PROXY is used with its password, unless NO_PROXY or an option says otherwise", async () => {
  const [proxy, { url }] = [await startProxy(), await serve((response) => response.end('"direct"'))]
  vi.stubEnv("HTTP_PROXY", `ann:pw@127.0.0.1:${proxy.port}`)
  expect(await run(using(), getJson(`${url}/x`))).toBe("proxied")
  expect(proxy.asked).toEqual([[`${url}/x`, `Basic ${btoa("ann:pw")}`]])
  expect(await run(using({ proxy: false }), getJson(url))).toBe("direct")
  vi.stubEnv("NO_PROXY", "127.0.0.1")
  expect(await run(using(), getJson(url))).toBe("direct")
})

test.each([
  { connections: 0 },
  { keepAlive: -1 },
  { ca: "./ca.pem" },
  { proxy: "ftp://ann:hunter2@127.0.0.1" }
])("%j is refused", async (options) => {
  const error = await failure(using(options), () => Effect.void)
  expect(error).toMatchObject({ _tag: "ConfigurationError", option: Object.keys(options)[0] })
  expect(error.message).not.toContain("hunter2")
})

describe.runIf(needs("openssl"))("with a private CA", () => {
  const serveTls = async () => {
    const folder = mkdtempSync(join(tmpdir(), "pagepace-tls-"))
    const command =
      "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1 -keyout key -out cert"
    execFileSync("openssl", command.split(" "), { cwd: folder, stdio: "ignore" })
    const [key, cert] = ["key", "cert"].map((name) => readFileSync(join(folder, name), "utf8"))
    rmSync(folder, { recursive: true })
    const server = await listen(
      createTlsServer({ key, cert }, (_, response) => response.end('"secure"'))
    )
    return { ...server, url: `https://127.0.0.1:${server.port}`, ca: cert }
  }

  test("a certificate is refused, with no retry, until it is trusted", async () => {
    const { url, ca, connections } = await serveTls()
    expect((await failure(using(), getJson(url))).message).toContain("`ca` option")
    expect(connections()).toBe(1)
    expect(await run(using({ ca }), getJson(url))).toBe("secure")
  })

  test("HTTPS_PROXY tunnels to it", async () => {
    const { url, port, ca } = await serveTls()
    const proxy = await startProxy(port)
    vi.stubEnv("HTTPS_PROXY", proxy.url)
    expect(await run(using({ ca }), getJson(url))).toBe("secure")
    expect(proxy.asked).toEqual([[`127.0.0.1:${port}`, undefined]])
  })
})
