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

/** Makes the item with an id. */
export type MakeItem = (id: number) => object

/** About 100 bytes, so that the work for each request weighs most. */
export const smallItem: MakeItem = (id) => ({
  id,
  title: `Record ${id}`,
  status: "For Sale",
  price: { value: (id % 5000) / 100, currency: "EUR" }
})

/** About 300 bytes. */
export const mediumItem: MakeItem = (id) => ({
  ...smallItem(id),
  comments: `Copy ${id}.`.padEnd(190, " Light ring wear.")
})

/** About 600 bytes, with nesting, escapes and text beyond ASCII, as a real API's items have. */
export const lifelikeItem: MakeItem = (id) => ({
  ...smallItem(id),
  uri: `https://www.example.com/sell/item/${id}`,
  condition: "Very Good Plus (VG+)",
  comments: id % 4 === 0 ? "Light ring wear.\nPlays well." : "",
  posted: new Date(1.7e12 + id * 60_000).toISOString(),
  allow_offers: id % 2 === 0,
  external_id: null,
  seller: { id: 1 + (id % 7), username: "crate", rating: 99.8 },
  release: {
    id: 100_000 + id,
    artist: id % 5 === 0 ? "Åsa Lindqvist" : "The Slow Readers",
    format: id % 3 === 0 ? '12", Single' : "LP, Album",
    catalog_number: `LOOP-${id}`,
    year: 1960 + (id % 60),
    genres: ["Jazz", "Folk, World, & Country"],
    images: [{ uri: `https://img.example.com/${id}.jpg`, width: 600, height: 600 }]
  }
})

const pageBody = (page: number, pages: number, makeItem: MakeItem): Buffer => {
  const listings = Array.from({ length: page > pages ? 0 : PAGE_SIZE }, (_, index) =>
    makeItem((page - 1) * PAGE_SIZE + index + 1)
  )
  const pagination = { page, pages, per_page: PAGE_SIZE, items: pages * PAGE_SIZE }
  return Buffer.from(JSON.stringify({ pagination, listings }))
}

/** No limit and ready-made bodies, so that the client is what is measured. */
export const startOpenServer = async (pages: number, makeItem = smallItem): Promise<OpenServer> => {
  const bodies = Array.from({ length: pages }, (_, index) => pageBody(index + 1, pages, makeItem))
  let firstMs: number | undefined
  let lastMs = 0
  const server = createServer((request, response) => {
    firstMs ??= performance.now()
    const page = Number(/[?&]page=(\d+)/.exec(request.url ?? "")?.[1] ?? 1)
    response.setHeader("content-type", "application/json")
    response.end(bodies[page - 1] ?? pageBody(page, pages, makeItem))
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
