import { execFileSync } from "node:child_process"
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { createServer } from "node:http"
import { createServer as createTlsServer } from "node:https"
import { connect } from "node:net"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { gzipSync } from "node:zlib"
import { HttpClient, HttpClientRequest } from "@effect/platform"
import { Effect, Layer } from "effect"
import { NodeTransport } from "pagepace/node"
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest"
import { needs } from "../../../../test/support/programs.js"
import { exemptions } from "../../src/transport/proxies.js"
import { type Client, failure, getJson, listen, run, serve } from "./support.js"

beforeEach(() => {
  for (const name of ["HTTP_PROXY", "HTTPS_PROXY", "ALL_PROXY", "NO_PROXY"]) {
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

test("ALL_PROXY serves a scheme that has no proxy of its own", async () => {
  const [all, own, { url }] = [await startProxy(), await startProxy(), await serve(() => {})]
  vi.stubEnv("ALL_PROXY", all.url)
  await run(using(), getJson(url))
  vi.stubEnv("http_proxy", own.url)
  await run(using(), getJson(url))
  expect([all.asked.length, own.asked.length]).toEqual([1, 1])
})

test.each([
  ["*", "http://a.example", true],
  ["x.example, .Shop.example.", "https://api.shop.example", true],
  ["*.shop.example", "https://shop.example.", true],
  ["shop.example", "https://myshop.example", false],
  ["shop.example:443", "https://shop.example", true],
  ["shop.example:8443", "https://shop.example", false],
  ["localhost 10.0.0.0/8", "http://10.2.3.4:81", true],
  ["10.0.0.0/8,11.0.0.0/99", "http://11.2.3.4", false],
  ["3.4", "http://11.2.3.4", false],
  ["::1", "http://[::1]:81", true],
  ["[::1]:81", "http://[::1]:81", true],
  ["fd00::/8", "http://[fd12::7]", true],
  ["", "http://a.example", false]
])("NO_PROXY=%s names %s: %s", (list, url, isNamed) => {
  expect(exemptions(list)(new URL(url))).toBe(isNamed)
})

test("headers of 64 KB are read, also through a proxy", async () => {
  const { url } = await serve((response) =>
    response.setHeader("x-big", "x".repeat(65_536)).end("1")
  )
  expect(await run(using(), getJson(url))).toBe(1)
  expect(await run(using({ proxy: url }), getJson(url))).toBe(1)
})

test("an encoding that we cannot read is named, unless the body is plain after all", async () => {
  const { url } = await serve((response, _, count) =>
    response
      .setHeader("content-encoding", "zstd")
      .end(count === 1 ? Buffer.from("28b52ffd200111000031", "hex") : "1")
  )
  expect((await failure(using(), getJson(url))).message).toContain("compressed with zstd")
  expect(await run(using(), getJson(url))).toBe(1)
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

  test("`ca` adds to NODE_EXTRA_CA_CERTS", async () => {
    const [one, other] = [await serveTls(), await serveTls()]
    const folder = mkdtempSync(join(tmpdir(), "pagepace-tls-"))
    onTestFinished(() => rmSync(folder, { recursive: true }))
    writeFileSync(join(folder, "extra.pem"), other.ca)
    vi.stubEnv("NODE_EXTRA_CA_CERTS", join(folder, "extra.pem"))
    for (const { url } of [one, other]) {
      expect(await run(using({ ca: one.ca }), getJson(url))).toBe("secure")
    }
  })

  test("http_proxy is not for https", async () => {
    const [{ url, ca }, proxy] = [await serveTls(), await startProxy()]
    vi.stubEnv("http_proxy", proxy.url)
    expect([await run(using({ ca }), getJson(url)), proxy.asked]).toEqual(["secure", []])
  })

  test("HTTPS_PROXY tunnels to it", async () => {
    const { url, port, ca } = await serveTls()
    const proxy = await startProxy(port)
    vi.stubEnv("HTTPS_PROXY", proxy.url)
    expect(await run(using({ ca }), getJson(url))).toBe("secure")
    expect(proxy.asked).toEqual([[`127.0.0.1:${port}`, undefined]])
  })
})
