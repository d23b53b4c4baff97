/** Lists under a quota. Each has a `Link` header, so that every client can page it from its URL. */
import { once } from "node:events"
import { createServer } from "node:http"
import type { AddressInfo } from "node:net"

export interface Kind {
  readonly name: string
  readonly paging: "page" | "offset" | "cursor"
  readonly sizeParam: string
  readonly usual: number
  readonly largest: number
  /** Whether a larger size is refused, or else cut. */
  readonly refuses?: boolean
}

export const ITEMS = 2400
export const QUOTA = { limit: 20, windowMs: 2000 }

export const KINDS: ReadonlyArray<Kind> = [
  {
    name: "Pages of 30, cut to 100",
    paging: "page",
    sizeParam: "per_page",
    usual: 30,
    largest: 100
  },
  {
    name: "Pages of 10, refused above 100",
    paging: "page",
    sizeParam: "per_page",
    usual: 10,
    largest: 100,
    refuses: true
  },
  {
    name: "Offsets of 25, cut to 500",
    paging: "offset",
    sizeParam: "limit",
    usual: 25,
    largest: 500
  },
  {
    name: "Cursors of 50, refused above 250",
    paging: "cursor",
    sizeParam: "limit",
    usual: 50,
    largest: 250,
    refuses: true
  },
  {
    name: "Pages of 50, and no other size",
    paging: "page",
    sizeParam: "none",
    usual: 50,
    largest: 50
  }
]

const pageAt = ({ paging, sizeParam, usual, largest, refuses }: Kind, url: URL) => {
  const asked = Number(url.searchParams.get(sizeParam) ?? usual)
  if (refuses && asked > largest) {
    return { status: 400, body: { message: `${sizeParam} must be between 1 and ${largest}` } }
  }
  const size = Math.min(asked, largest)
  const at = Number(url.searchParams.get(paging)?.replace("c", "") ?? (paging === "page" ? 1 : 0))
  const start = paging === "page" ? (at - 1) * size : at
  const length = Math.max(0, Math.min(size, ITEMS - start))
  const next = new URL(url)
  const values = { page: at + 1, offset: start + size, cursor: `c${start + size}` }
  next.searchParams.set(paging, `${values[paging]}`)
  const body = Array.from({ length }, (_, n) => ({
    id: start + n + 1,
    title: `Item ${start + n + 1}`
  }))
  return { status: 200, body, link: start + size < ITEMS ? `<${next}>; rel="next"` : undefined }
}

export interface Served {
  readonly url: string
  /** All requests so far, rejected and refused ones too. */
  readonly requests: () => number
  readonly close: () => void
}

export const serve = async (kind: Kind): Promise<Served> => {
  let [requests, used, windowEndMs] = [0, 0, 0]
  const server = createServer((request, response) => {
    requests++
    const nowMs = performance.now()
    if (nowMs >= windowEndMs) [used, windowEndMs] = [0, nowMs + QUOTA.windowMs]
    const seconds = Math.ceil((windowEndMs - nowMs) / 1000)
    const headers = {
      "content-type": "application/json",
      "ratelimit-limit": QUOTA.limit,
      "ratelimit-remaining": Math.max(0, QUOTA.limit - ++used),
      "ratelimit-reset": seconds
    }
    if (used > QUOTA.limit)
      return response.writeHead(429, { ...headers, "retry-after": `${seconds}` }).end("{}")
    const { status, body, link } = pageAt(
      kind,
      new URL(request.url ?? "", `http://${request.headers.host}`)
    )
    return response
      .writeHead(status, link ? { ...headers, link } : headers)
      .end(JSON.stringify(body))
  }).listen(0, "127.0.0.1")
  await once(server, "listening")
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/items`,
    requests: () => requests,
    close: () => void server.close().closeAllConnections()
  }
}
