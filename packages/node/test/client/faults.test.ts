import type { ServerResponse } from "node:http"
import { Effect, Random, Schema, Stream, Supervisor } from "effect"
import { ApiClient, PagedResource, Paginator, RateLimiter, RetryPolicy } from "pagepace"
import { expect, test, vi } from "vitest"
import { patiently, serve, transports } from "./support.js"

const pages = 500

const faults: Array<(response: ServerResponse, body: string) => unknown> = [
  (response) => response.socket?.resetAndDestroy(),
  (response, body) =>
    response
      .writeHead(200, { "content-length": body.length })
      .write(body.slice(0, 20), () => response.destroy()),
  (response, body) => response.write(body.slice(0, 20)),
  (response) => response.writeHead(502).end("Bad Gateway")
]

// The pool of the global fetch outlives a layer.
test.each(transports.slice(0, 2).filter(([name]) => name !== "fetch"))(
  "on %s, with one request in five at fault, 500 pages come once and in order, leaving nothing behind",
  async (_, transport) => {
    const tries = new Map<number, number>()
    const faultsMet = faults.map(() => 0)
    const server = await serve((response, { url }) => {
      const page = Number(new URL(url, server.url).searchParams.get("page") ?? 1)
      tries.set(page, (tries.get(page) ?? 0) + 1)
      const body = JSON.stringify({
        pagination: { page, pages, per_page: 2, items: pages * 2 },
        listings: [{ id: page * 2 - 1 }, { id: page * 2 }]
      })
      // Seeded by page and try, so the faults do not depend on the order of arrival.
      const roll = Effect.runSync(
        Random.make(`${page}/${tries.get(page)}`).nextIntBetween(0, faults.length * 5)
      )
      const fault = faults[roll]
      if (!fault) return response.end(body)
      faultsMet[roll] = (faultsMet[roll] ?? 0) + 1
      return fault(response, body)
    })
    const resource = PagedResource.make({
      request: "/listings",
      item: Schema.Struct({ id: Schema.Number })
    })

    const job = Effect.gen(function* () {
      const ids = yield* Stream.runCollect(
        Stream.map(PagedResource.stream(resource), ({ id }) => id)
      )
      const limiter = yield* RateLimiter.RateLimiter
      return { ids: [...ids], status: yield* limiter.status(server.url) }
    }).pipe(
      Effect.provide([
        ApiClient.layer({ baseUrl: server.url, readTimeout: 400 }),
        Paginator.layerAuto
      ]),
      // A busy machine adds timeouts of its own, hence the large budget.
      Effect.provide([
        transport,
        RateLimiter.layer(),
        RetryPolicy.layer({ baseDelay: 2, retries: 30 })
      ])
    )
    const supervisor = Effect.runSync(Supervisor.track)
    const { ids, status } = await Effect.runPromise(Effect.supervised(job, supervisor))

    expect(ids).toEqual(Array.from({ length: pages * 2 }, (_, index) => index + 1))
    expect(Math.min(...faultsMet)).toBeGreaterThan(15)
    expect(status).toMatchObject({ inFlight: 0, waiting: 0 })
    await vi.waitFor(() => expect(Effect.runSync(supervisor.value)).toEqual([]), patiently)
    await vi.waitFor(() => expect(server.sockets.size).toBe(0), patiently)
  }
)
