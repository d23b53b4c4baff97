import { setTimeout as sleep } from "node:timers/promises"
import { Effect } from "effect"
import { ApiClient } from "pagepace"
import { fetchAll } from "pagepace/promise"
import { expect, test } from "vitest"
import { serve } from "../client/support.js"
import { client, reply, signedIn } from "./support.js"

/** Issues `access-N`, and lets `answer` reply to the API's requests with the N that each carries. */
const start = async (answer, grant = {}, tokenHeaders = {}) => {
  const asked = []
  const server = await serve((response, request) => {
    if (request.url !== "/token") {
      return answer(response, Number(request.headers.authorization?.split("-")[1]), request)
    }
    const access_token = `access-${asked.push(request)}`
    return reply(response, 200, { access_token, ...grant }, tokenHeaders)
  })
  return { ...server, tokenUrl: `${server.url}/token`, asked }
}

const getTimes = (provider, times, options = {}) =>
  ApiClient.ApiClient.pipe(
    Effect.flatMap((api) =>
      Effect.all(Array(times).fill(Effect.flatMap(api.get("/me"), ApiClient.json)))
    ),
    Effect.provide(signedIn(provider, {}, options)),
    Effect.runPromise
  )

const expired = { success: false, errors: [{ code: "602", message: "Access token expired" }] }
const challenge = { "www-authenticate": 'Bearer error="invalid_token"' }

test.each([
  [200, expired, {}, { expires_in: 0 }],
  [200, { ok: false, error: "token_revoked" }, {}, { expires_in: 3600 }],
  [400, { error: { message: "Session has expired" } }, {}, { expires_in: 3600 }],
  [403, {}, challenge, { expires_in: 3600 }],
  [403, { message: "Forbidden" }, {}, {}]
])("a dead token may be told by a %i with %j and %j", async (status, body, headers, grant) => {
  const provider = await start(
    (response, token) =>
      token === 1 ? reply(response, status, body, headers) : reply(response, 200, "fine"),
    grant
  )
  expect(await getTimes(provider, 2)).toEqual(["fine", "fine"])
  expect(provider.asked).toHaveLength(2)
})

test.each([
  [200, { id: 7, message: "Your token has expired" }, {}, 1],
  [400, { error: "The page token has expired" }, {}, 1],
  [403, { message: "Forbidden" }, { expires_in: 3600 }, 1],
  [403, { message: "Forbidden" }, {}, 2]
])(
  "five %i replies with %j and a grant of %j take %i tokens",
  async (status, body, grant, count) => {
    const provider = await start((response) => reply(response, status, body), grant)
    expect(await getTimes(provider, 5)).toEqual(Array(5).fill(body))
    expect(provider.asked).toHaveLength(count)
  }
)

test("a renewed token may run out too, while its request waits at the server", async () => {
  const provider = await start(
    async (response, token) => {
      if (token < 3) await sleep(150)
      reply(response, token < 3 ? 401 : 200, token)
    },
    { expires_in: 0.1 }
  )
  expect((await getTimes(provider, 1))[0]).toBeGreaterThanOrEqual(3)
})

test("the token endpoint's quota is not the API's", async () => {
  const spent = { "x-ratelimit-limit": 1, "x-ratelimit-remaining": 0, "x-ratelimit-reset": 3600 }
  const provider = await start((response) => reply(response, 200, 1), {}, spent)
  expect(await getTimes(provider, 3, { maxWait: "1 second" })).toEqual([1, 1, 1])
})

test.each([
  [false, "application/x-www-form-urlencoded", "grant_type=client_credentials&r=a&r=b"],
  [true, "application/json", '{"grant_type":"client_credentials","r":["a","b"]}']
])("json: %s, with a repeated field and a header of its own", async (json, type, body) => {
  const { url, tokenUrl, asked, seen } = await start((response) =>
    reply(response, 200, { items: [], has_more: false })
  )
  const oauth = { tokenUrl, ...client, json, header: "X-Shop-Token", params: { r: ["a", "b"] } }
  await fetchAll(`${url}/orders`, { oauth })
  expect([asked[0].headers["content-type"], String(asked[0].body)]).toEqual([type, body])
  const { authorization, "x-shop-token": token } = seen[1].headers
  expect([authorization, token]).toEqual([undefined, "access-1"])
})
