import { FakeApi } from "pagepace/testing"

/** What the samples' servers answer besides their lists. Each key is `METHOD /path`. */
const routes: Record<string, (request: FakeApi.Request) => FakeApi.Reply> = {
  "GET /users/crate": () => ({
    status: 200,
    headers: { etag: '"v1"' },
    body: { id: 1, username: "crate" }
  }),
  "GET /users/nobody": () => ({ status: 404, body: { message: "No such user." } }),
  "POST /notes": () => ({ status: 201, body: { id: 7 } }),
  "POST /token": () => ({ status: 200, body: { access_token: "a-fresh-token" } }),
  "GET /export": () => ({
    status: 200,
    headers: { "content-type": "application/x-ndjson" },
    body: '{"id":1}\n{"id":2}\n'
  }),
  "GET /records.xml": () => ({
    status: 200,
    headers: { "content-type": "application/xml" },
    body: '<records total="1"><record kind="LP"><id>007</id></record></records>'
  }),
  "GET /stock.csv": () => ({
    status: 200,
    headers: { "content-type": "text/csv" },
    body: "id;price\n007;12,50\n"
  }),
  "GET /events": () => ({
    status: 200,
    headers: { "content-type": "text/event-stream" },
    body: 'event: sold\ndata: {"id":1}\n\n'
  })
}

const intercept = (request: FakeApi.Request): FakeApi.Reply | undefined => {
  const { method, url } = request
  const [, id] = /^\/(?:customers|releases)\/(\d+)$/.exec(url.pathname) ?? []
  if (id !== undefined) return { status: 200, body: { id: Number(id), name: `Number ${id}` } }
  return routes[`${method} ${url.pathname}`]?.(request)
}

/** Stands in for every public host but the shop. Any path gives its listings. */
export const startApi = (): Promise<FakeApi.Server> =>
  FakeApi.listen({ items: 120, pageSize: 50, maxPageSize: 100, intercept })

/** Stands in for `shop.example`: orders that `since` and `until` filter, with lines and a customer. */
export const startShop = (): Promise<FakeApi.Server> =>
  FakeApi.listen({
    items: Array.from({ length: 30 }, (_, at) => ({ id: at + 1, customer_id: (at % 5) + 1 })),
    changed: "updated_at",
    paging: "offset",
    pageSize: 20,
    children: { lines: () => [{ id: 1, sku: "A-1", quantity: 2 }] },
    intercept
  })
