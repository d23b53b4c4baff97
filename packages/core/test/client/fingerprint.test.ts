import { HttpBody, HttpClientRequest } from "@effect/platform"
import { expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { Paginator } from "pagepace"
import { fingerprint } from "../../src/paging/job/fingerprint.js"
import { scripted, simulate, url } from "./support.js"

const post = (body) => HttpClientRequest.post(url, { body })
const json = (body) => post(HttpBody.unsafeJson(body))
const form = (value) => {
  const data = new FormData()
  data.set("shop", value)
  return post(HttpBody.formData(data))
}
const nested = (leaf) => json([..."abcdefghijkl"].reduce((inner, key) => ({ [key]: inner }), leaf))

const digest = ([request, setup = {}]) =>
  simulate(scripted(() => undefined).layer, setup, () =>
    Effect.provide(fingerprint({ request }, 3), Paginator.layerAuto)
  )

it.effect.each([
  ["an empty object", false, [json({ q: { match_all: {} } })], [json({ q: { match_none: {} } })]],
  ["a deep field", false, [nested(1)], [nested(2)]],
  ["a multipart field", false, [form("a")], [form("b")]],
  ["bytes", false, ...[254, 255].map((byte) => [post(HttpBody.uint8Array(Uint8Array.of(byte)))])],
  ["the base URL", false, ["/x", { baseUrl: `${url}/1` }], ["/x", { baseUrl: `${url}/2` }]],
  [
    "a client's header",
    false,
    [url, { headers: { shop: "a" } }],
    [url, { headers: { shop: "b" } }]
  ],
  ["a cursor", false, [`${url}?pageToken=a8Xk2Lp9Qw4Zr7Tb`], [`${url}?pageToken=m3Vd6Hs1Yc5Nf0Je`]],
  ["a key", true, ["/x", { baseUrl: `${url}?api_key=1` }], ["/x", { baseUrl: `${url}?api_key=2` }]],
  ["a request's id", true, [url, { headers: { "x-request-id": "1" } }], [url]]
])("with %s changed, a checkpoint is of the same request: %s", ([, isSame, ...requests]) =>
  Effect.gen(function* () {
    const [one, other] = yield* Effect.forEach(requests, digest)
    expect(one === other).toBe(isSame)
  })
)
