import { once } from "node:events"
import { createServer } from "node:http"
import type { AddressInfo } from "node:net"

export const PAGE_SIZE = 100

export interface OpenServer {
  readonly url: string
  /** When the first request came and the last response left, since the last call. */
  readonly takeTimes: () => { readonly firstMs: number; readonly lastMs: number }
  readonly close: () => void
}

const pageBody = (page: number, pages: number): Buffer => {
  const listings = Array.from({ length: PAGE_SIZE }, (_, index) => {
    const id = (page - 1) * PAGE_SIZE + index + 1
    const price = { value: (id % 5000) / 100, currency: "EUR" }
    return { id, title: `Record ${id}`, status: "For Sale", price }
  })
  return Buffer.from(JSON.stringify({ pagination: { page, pages }, listings }))
}

/** No limit and ready-made bodies, so that the client is what is measured. */
export const startOpenServer = async (pages: number): Promise<OpenServer> => {
  const bodies = Array.from({ length: pages }, (_, index) => pageBody(index + 1, pages))
  let firstMs: number | undefined
  let lastMs = 0
  const server = createServer((request, response) => {
    firstMs ??= performance.now()
    const page = Number(/[?&]page=(\d+)/.exec(request.url ?? "")?.[1] ?? 1)
    response.setHeader("content-type", "application/json")
    response.end(bodies[page - 1] ?? JSON.stringify({ pagination: { page, pages }, listings: [] }))
    lastMs = performance.now()
  }).listen(0, "127.0.0.1")
  await once(server, "listening")
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/listings`,
    takeTimes: () => {
      const times = { firstMs: firstMs ?? Number.NaN, lastMs }
      firstMs = undefined
      return times
    },
    close: () => server.close().closeAllConnections()
  }
}
