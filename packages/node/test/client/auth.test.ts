import { Effect, Redacted, Schema } from "effect"
import { ApiClient, RateLimiter } from "pagepace"
import { expect, test } from "vitest"
import { type Client, failure, getJson, run, serve } from "./support.js"

const fetchToken =
  (url: string, headers = {}) =>
  (client: Client) =>
    Effect.flatMap(client.post(url, { headers }), ApiClient.body(Schema.String))

const serveWithToken = () =>
  serve((response, { url, headers }) => {
    if (url === "/token") response.end('"fresh"')
    else response.writeHead(headers.authorization === "Bearer fresh" ? 200 : 401).end("1")
  })

const twenty = (client: Client) =>
  Effect.all(
    Array.from({ length: 20 }, () => Effect.either(client.get("/x"))),
    { concurrency: "unbounded" }
  )

test("basic auth comes from the option, the base URL or the request's URL, in UTF-8", async () => {
  const server = await serve((response) => response.end())
  const withUser = server.url.replace("//", "//ann:p%C3%A4%40ss@")
  await run({ auth: { username: "ann", password: Redacted.make("pä@ss") } }, getJson(server.url))
  await run({ baseUrl: withUser }, getJson("/"))
  await run({}, getJson(withUser))
  const expected = `Basic ${Buffer.from("ann:pä@ss").toString("base64")}`
  expect(server.seen.map(({ headers }) => headers.authorization)).toEqual([
    expected,
    expected,
    expected
  ])
})

test.each(["stale", undefined])(
  "cap of 10, 20 calls, first token %s: one renewal and no deadlock",
  async (bearer) => {
    const server = await serveWithToken()
    const limiter = RateLimiter.layer({ concurrency: 10 })
    const results = await run(
      { baseUrl: server.url, limiter, auth: { bearer, renew: fetchToken("/token") } },
      twenty
    )
    expect(results.map((result) => result._tag === "Right" && result.right.status)).toEqual(
      Array(20).fill(200)
    )
    const renewals = server.seen.filter(({ url }) => url === "/token")
    expect(renewals.map(({ headers }) => headers.authorization)).toEqual([undefined])
  }
)

test("requests that meet a 401 together share one renewal", async () => {
  const server = await serveWithToken()
  await run({ baseUrl: server.url, auth: { bearer: "stale", renew: fetchToken("/token") } }, twenty)
  const count = (authorization?: string) =>
    server.seen.filter(({ headers }) => headers.authorization === authorization).length
  expect([count(undefined), count("Bearer fresh")]).toEqual([1, 20])
})

test("a 401 to the new token is the answer", async () => {
  const server = await serveWithToken()
  const auth = { bearer: "stale", renew: () => Effect.succeed("also stale") }
  expect((await run({ auth }, (client) => client.get(server.url))).status).toBe(401)
  expect(server.seen).toHaveLength(2)
})

test("a failed renewal fails all who wait for it, and the next request tries again", async () => {
  const server = await serveWithToken()
  let renewals = 0
  const renew = () =>
    ++renewals === 1 ? Effect.delay(Effect.fail(new Error("no luck")), 50) : Effect.succeed("fresh")
  const [results, later] = await run({ baseUrl: server.url, auth: { renew } }, (client) =>
    Effect.all([twenty(client), client.get("/x")])
  )
  for (const result of results) {
    expect(result).toMatchObject({ left: { _tag: "AuthError", detail: "no luck" } })
  }
  expect([renewals, later.status]).toEqual([2, 200])
})

test("a token server on another origin gets its own headers, and none of the client's", async () => {
  const [api, tokens] = [await serveWithToken(), await serveWithToken()]
  const auth = { renew: fetchToken(`${tokens.url}/token`, { authorization: "Basic abc" }) }
  await run(
    { baseUrl: api.url, headers: { "x-key": "k" }, cookies: { s: "1" }, auth },
    getJson("/x")
  )
  const { authorization, cookie, "x-key": key } = tokens.seen[0]?.headers ?? {}
  expect([authorization, cookie, key]).toEqual(["Basic abc", undefined, undefined])
  expect(api.seen[0]?.headers.authorization).toBe("Bearer fresh")
})

test("a token with a line break is refused", async () => {
  const server = await serveWithToken()
  const error = await failure(
    { auth: { renew: () => Effect.succeed("a\r\nx-admin: 1") } },
    getJson(server.url)
  )
  expect(error).toMatchObject({ _tag: "AuthError", message: expect.stringContaining("line break") })
  expect(server.seen).toEqual([])
})
