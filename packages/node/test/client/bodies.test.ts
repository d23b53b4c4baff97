import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from "node:zlib"
import { Cookies, HttpClientResponse } from "@effect/platform"
import { Effect, Schema, Stream } from "effect"
import { ApiClient } from "pagepace"
import { describe, expect, test } from "vitest"
import { z } from "zod"
import { failure, getJson, run, serve, transports } from "./support.js"

const value = { title: "Björk, déjà vu" }
const text = JSON.stringify(value)
const utf16 = Buffer.from(`\ufeff${text}`, "utf16le")
const typed = (type: string) => ({ "content-type": type })
const encoded = (encoding: string) => ({ "content-encoding": encoding })
const serveBody = (body: string | Buffer, headers = {}, status = 200) =>
  serve((response) => response.writeHead(status, headers).end(body))

describe.each(transports)("on %s", (_, transport) => {
  test.each([
    ["gzip", gzipSync(text), encoded("gzip")],
    ["deflate", deflateSync(text), encoded("deflate")],
    ["raw deflate", deflateRawSync(text), encoded("deflate")],
    ["brotli", brotliCompressSync(text), encoded("br")],
    ["two encodings", brotliCompressSync(gzipSync(text)), encoded("gzip, br")],
    ["a byte-order mark", Buffer.from(`\ufeff${text}`), {}],
    ["UTF-16LE", utf16, typed("application/json; charset=utf-8")],
    ["UTF-16BE", Buffer.from(utf16).swap16(), {}],
    ["UTF-16 with no mark", Buffer.from(text, "utf16le").swap16(), {}],
    ["Latin-1", Buffer.from(text, "latin1"), typed('application/json; charset="ISO-8859-1"')],
    ["an unknown charset", Buffer.from(text), typed("application/json; charset=nonsense")],
    ["a wrong content type", Buffer.from(text), typed("text/html")]
  ])("%s reads as a clean body does, whole and streamed", async (_, body, headers) => {
    const { url } = await serveBody(body, headers)
    expect(await run({ transport }, getJson(url))).toEqual(value)
    const streamed = await run({ transport }, (client) =>
      Stream.runCollect(ApiClient.ndjson(client.get(url)))
    )
    expect([...streamed]).toEqual([value])
  })

  test.each([
    [204, {}],
    [200, {}],
    [200, encoded("gzip")]
  ])("an empty %i with %j is undefined", async (status, headers) => {
    const { url } = await serveBody("", headers, status)
    expect(await run({ transport }, getJson(url))).toBeUndefined()
    expect(
      await run({ transport }, (client) => Stream.runCount(ApiClient.ndjson(client.get(url))))
    ).toBe(0)
  })

  test("a body past the limit is refused at once, before and after decompression", async () => {
    const endless = await serve((response) => {
      const pour = () => response.write(Buffer.alloc(65_536, " "), (error) => error || pour())
      pour()
    })
    const bomb = await serveBody(gzipSync(Buffer.alloc(8 << 20, " ")), encoded("gzip"))
    for (const server of [endless, bomb]) {
      const error = await failure({ transport, maxBodyBytes: 1 << 20 }, getJson(server.url))
      expect(error).toMatchObject({ reason: "TooLarge", message: expect.stringContaining("1 MiB") })
      expect(server.seen).toHaveLength(1)
    }
  })

  test("the raw exchange is there, and the body can be read twice", async () => {
    const { url } = await serveBody(
      "a=1",
      { "x-id": "7", "set-cookie": ["s=1; Expires=Wed, 04 Mar 2099 09:05:00 GMT", "t=2"] },
      201
    )
    const response = await run({ transport }, (client) => client.get(url))
    expect([
      response.status,
      response.headers["x-id"],
      Object.keys(Cookies.toRecord(response.cookies))
    ]).toEqual([201, "7", ["s", "t"]])
    const views = await Effect.runPromise(
      Effect.all([
        response.text,
        Effect.map(response.urlParamsBody, (params) => [...params]),
        response.arrayBuffer,
        Stream.mkString(Stream.decodeText(response.stream))
      ])
    )
    expect(views).toEqual(["a=1", [["a", "1"]], new TextEncoder().encode("a=1").buffer, "a=1"])
  })
})

test.each([
  ["bytes that are not UTF-8", Buffer.from(text, "latin1"), {}, "Charset", "not valid UTF-8"],
  [
    "a login page",
    "<!DOCTYPE html><title>Sign in</title>",
    {},
    "Html",
    'HTML page titled "Sign in"'
  ],
  ["broken JSON", '{"a": nope', {}, "NotJson", "nope"],
  ["deep nesting", "[".repeat(5_000_000), {}, "TooDeep", "levels deep"],
  [
    "corrupt gzip",
    Buffer.from([0x1f, 0x8b, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9]),
    encoded("gzip"),
    "Compression",
    "decompressed"
  ]
])("%s: a clear error, and no retry", async (_, body, headers, reason, words) => {
  const server = await serveBody(body, headers)
  const error = await failure({}, getJson(server.url))
  const streamed = await failure({}, (client) =>
    Stream.runDrain(ApiClient.ndjson(client.get(server.url)))
  )
  expect(streamed).toMatchObject({ _tag: "BodyError", reason })
  expect(error).toMatchObject({
    _tag: "BodyError",
    reason,
    message: expect.stringContaining(words)
  })
  expect(server.seen).toHaveLength(2)
})

test("windows-1252 keeps its euro sign", async () => {
  const { url } = await serveBody(
    Buffer.from([0x22, 0x80, 0x22]),
    typed("text/plain; charset=windows-1252")
  )
  expect(await run({}, getJson(url))).toBe("€")
})

test("a big integer keeps its digits, in the platform's readers too", async () => {
  const { url } = await serveBody('{"id":9007199254740993}')
  const response = await run({}, (client) => client.get(url))
  const read = Effect.all([
    ApiClient.json(response),
    response.json,
    ApiClient.body(z.object({ id: z.string() }))(response)
  ])
  expect(await Effect.runPromise(read)).toEqual([
    { id: 9007199254740993n },
    { id: 9007199254740993n },
    { id: "9007199254740993" }
  ])
})

describe("schemas", () => {
  const Titled = Schema.Struct({ title: Schema.String })

  test("a body that does not fit names the field, and is not retried", async () => {
    const server = await serveBody('{"title":5}')
    const error = await failure({}, (client) =>
      Effect.flatMap(client.get(server.url), ApiClient.body(Titled))
    )
    expect(error).toMatchObject({ _tag: "DecodeError", path: "title" })
    expect(server.seen).toHaveLength(1)
  })

  test("an entity holds the status, headers and body", async () => {
    const { url } = await serveBody(text, { etag: "v1" }, 404)
    const Entity = Schema.Struct({
      status: Schema.Literal(404),
      headers: Schema.Struct({ etag: Schema.String }),
      body: Titled
    })
    const entity = await run({}, (client) =>
      Effect.flatMap(client.get(url), ApiClient.entity(Entity))
    )
    expect(entity).toEqual({ status: 404, headers: { etag: "v1" }, body: value })
  })

  test("a status becomes a StatusError, or the user's own", async () => {
    const { url } = await serveBody('{"message":"No such user"}', {}, 404)
    const error = await failure({}, (client) =>
      Effect.flatMap(client.get(url), ApiClient.body(Titled))
    )
    expect(error).toMatchObject({
      _tag: "StatusError",
      status: 404,
      message: expect.stringContaining("No such user")
    })
    const mapped = HttpClientResponse.matchStatus({
      404: () => Effect.fail("mine"),
      orElse: ApiClient.json
    })
    expect(await failure({}, (client) => Effect.flatMap(client.get(url), mapped))).toBe("mine")
  })
})

test("a gibibyte in gzip is refused by default", async () => {
  const mebibyte = gzipSync(Buffer.alloc(1 << 20, " "))
  const { url } = await serveBody(Buffer.concat(Array(1024).fill(mebibyte)), encoded("gzip"))
  expect((await failure({}, getJson(url))).message).toContain("limit of 64 MiB")
})
