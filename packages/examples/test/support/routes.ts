import type { FakeApi } from "pagepace/testing"

/** What the samples' server answers besides pages of listings. Each key is `METHOD /path`. */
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
  "GET /events": () => ({
    status: 200,
    headers: { "content-type": "text/event-stream" },
    body: 'event: sold\ndata: {"id":1}\n\n'
  })
}

/** For FakeApi's `intercept`. */
export const route = (request: FakeApi.Request): FakeApi.Reply | undefined =>
  routes[`${request.method} ${request.url.pathname}`]?.(request)
