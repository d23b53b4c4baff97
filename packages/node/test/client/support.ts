import { once } from "node:events"
import { createServer, type IncomingHttpHeaders, type ServerResponse } from "node:http"
import type { AddressInfo, Server, Socket } from "node:net"
import { FetchHttpClient, type HttpClient } from "@effect/platform"
import * as NodeHttpClient from "@effect/platform-node/NodeHttpClient"
import { Effect, type Layer, type Scope } from "effect"
import { ApiClient, RateLimiter, RetryPolicy } from "pagepace"
import { NodeTransport } from "pagepace/node"
import { onTestFinished } from "vitest"

export type Transport = Layer.Layer<HttpClient.HttpClient, unknown>
export type Client = HttpClient.HttpClient.With<ApiClient.ApiError>

export const transports: Array<[name: string, transport: Transport]> = [
  ["NodeTransport", NodeTransport.layer({ proxy: false })],
  ["platform-node's undici client", NodeHttpClient.layerUndici],
  ["platform-node's http client", NodeHttpClient.layer],
  ["fetch", FetchHttpClient.layer]
].filter(([, transport]) => transport !== undefined)

export interface Seen {
  readonly method: string
  readonly url: string
  readonly headers: IncomingHttpHeaders
  readonly body: Buffer
}

/** Listens on a free loopback port until the test ends. */
export const listen = async (server: Server) => {
  const sockets = new Set<Socket>()
  let connections = 0
  server.on("connection", (socket: Socket) => {
    connections++
    sockets.add(socket)
    socket.on("error", () => {}).on("close", () => sockets.delete(socket))
  })
  await once(server.listen(0, "127.0.0.1"), "listening")
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy()
    server.close()
  })
  const { port } = server.address() as AddressInfo
  return { port, url: `http://127.0.0.1:${port}`, sockets, connections: () => connections }
}

/** A server that records each request whole, then lets `answer` reply. `count` starts at 1. */
export const serve = async (
  answer: (response: ServerResponse, request: Seen, count: number) => unknown
) => {
  const seen: Array<Seen> = []
  const server = createServer((request, response) => {
    const chunks: Array<Buffer> = []
    request.on("data", (chunk) => chunks.push(chunk))
    request.on("end", () => {
      const { method = "", url = "", headers } = request
      const whole = { method, url, headers, body: Buffer.concat(chunks) }
      answer(response, whole, seen.push(whole))
    })
  })
  server.keepAliveTimeout = 60_000
  return { ...(await listen(server)), seen }
}

export interface Setup extends ApiClient.Options {
  readonly transport?: Transport
  readonly limiter?: Layer.Layer<RateLimiter.RateLimiter, unknown>
  readonly retry?: Layer.Layer<RetryPolicy.RetryPolicy, unknown>
}

export const quickRetries = (retries: number) =>
  RetryPolicy.layer({ retries, baseDelay: 1, maxDelay: 5 })

type Use<A, E> = (client: Client) => Effect.Effect<A, E, RateLimiter.RateLimiter | Scope.Scope>

const program = <A, E>({ transport, limiter, retry, ...options }: Setup, use: Use<A, E>) =>
  ApiClient.ApiClient.pipe(
    Effect.flatMap(use),
    Effect.scoped,
    Effect.provide(ApiClient.layer(options)),
    Effect.provide([
      transport ?? NodeTransport.layer({ proxy: false }),
      limiter ?? RateLimiter.layerUnlimited,
      retry ?? quickRetries(2)
    ])
  )

/** Runs `use` with a client, and gives its result. */
export const run = <A, E>(setup: Setup, use: Use<A, E>): Promise<A> =>
  Effect.runPromise(program(setup, use))

/** Runs `use` with a client, and gives its typed failure. */
export const failure = <A, E>(setup: Setup, use: Use<A, E>): Promise<Error> =>
  Effect.runPromise(Effect.flip(program(setup, use))) as Promise<Error>

export const getJson = (url: string) => (client: Client) =>
  Effect.flatMap(client.get(url), ApiClient.json)

export const inFlight = (key: string) =>
  RateLimiter.RateLimiter.pipe(
    Effect.flatMap((limiter) => limiter.status(key)),
    Effect.map((status) => status.inFlight)
  )

/** For `vi.waitFor`, on a machine that may be busy. */
export const patiently = { timeout: 20_000 }
