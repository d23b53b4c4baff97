import { HttpBody, HttpClient, HttpClientRequest } from "@effect/platform"
import { Effect, Redacted, Stream } from "effect"
import { ApiClient } from "pagepace"
import { describe, expect, test } from "vitest"
import { failure, run, serve, transports } from "./support.js"

const serveEmpty = () => serve((response) => response.end())

describe("URLs", () => {
  test.each([
    ["/v2", "/users", "/v2/users"],
    ["/v2/", "users", "/v2/users"],
    ["/v2/", "/users?a=1", "/v2/users?a=1"],
    ["/v2", "", "/v2"],
    ["/v2", "?a=1", "/v2?a=1"],
    ["", "items:search", "/items:search"],
    ["/v2?key=k&lang=en", "/users?lang=de", "/v2/users?lang=de&key=k"]
  ])("base %j and %j give %j", async (prefix, path, expected) => {
    const server = await serveEmpty()
    const response = await run({ baseUrl: server.url + prefix }, (client) => client.get(path))
    expect(server.seen[0]?.url).toBe(expected)
    expect(response.request.url).toBe(server.url + expected)
  })

  test("variables are encoded, and a request's own win over the defaults", async () => {
    const server = await serveEmpty()
    const setup = { baseUrl: `${server.url}/{version}`, variables: { version: 2, user: "nobody" } }
    await run(setup, (client) =>
      client
        .get("/users/{user}/wants?q={q}&fields=user{name}")
        .pipe(ApiClient.withOptions({ variables: { user: "../a?b#c", q: "x&admin=1" } }))
    )
    expect(server.seen[0]?.url).toBe(
      "/2/users/..%2Fa%3Fb%23c/wants?q=x%26admin%3D1&fields=user{name}"
    )
  })

  test.each([
    [{ id: ".." }, "would change the path"],
    [{ id: "." }, "would change the path"],
    [{ id: "" }, "would change the path"],
    [{}, "{id} has no value"]
  ])("the variables %j are refused", async (variables, problem) => {
    const server = await serveEmpty()
    const error = await failure({ baseUrl: server.url, variables }, (client) =>
      client.del("/users/{id}/x")
    )
    expect(error).toMatchObject({
      _tag: "InvalidRequestError",
      message: expect.stringContaining(problem)
    })
    expect(server.seen).toEqual([])
  })

  test.each([
    ["/users", "baseUrl"],
    ["ftp://127.0.0.1/x", "not a valid http"],
    ["http://", "not a valid http"]
  ])("%j is refused", async (url, problem) => {
    expect((await failure({}, (client) => client.get(url))).message).toContain(problem)
  })

  test.each([
    [{ baseUrl: "localhost/v2" }, "baseUrl"],
    [{ timeout: 0 }, "timeout"],
    [{ readTimeout: "soon" as never }, "readTimeout"],
    [{ maxRedirects: -1 }, "maxRedirects"],
    [{ maxBodyBytes: Number.NaN }, "maxBodyBytes"],
    [{ cookies: { a: "1; admin=1" } }, "cookies"],
    [{ auth: { bearer: "" } }, "auth"]
  ])("the option %j is refused, for a client and for a request", async (options, option) => {
    const expected = { _tag: "ConfigurationError", option }
    expect(await failure(options, () => Effect.void)).toMatchObject(expected)
    expect(
      await failure({}, (client) => ApiClient.withOptions(client.get("/"), options))
    ).toMatchObject(expected)
  })
})

describe("derived clients and filters", () => {
  test("a derived client adds to the original, which stays as it was", async () => {
    const server = await serveEmpty()
    await run({ baseUrl: server.url, headers: { a: "base", b: "base" } }, (client) => {
      const child = ApiClient.derive(client, {
        baseUrl: `${server.url}/v2`,
        headers: { b: "child", c: "child" }
      })
      const grandchild = ApiClient.derive(child, { headers: { c: "grandchild" } })
      const once = ApiClient.withOptions(child.get("/x"), { headers: { b: "once" } })
      return Effect.all([grandchild.get("/x"), once, client.get("/x")])
    })
    expect(server.seen.map(({ url, headers }) => [url, headers.a, headers.b, headers.c])).toEqual([
      ["/v2/x", "base", "child", "grandchild"],
      ["/v2/x", "base", "once", "child"],
      ["/x", "base", "base", undefined]
    ])
  })

  test("a filter reads a request's attributes", async () => {
    const server = await serveEmpty()
    const addTenant = HttpClient.mapRequestEffect((request) =>
      Effect.map(ApiClient.attributes, ({ tenant }) =>
        HttpClientRequest.setHeader(request, "x-tenant", String(tenant))
      )
    )
    await run({}, (client) =>
      ApiClient.withOptions(addTenant(client).get(server.url), { attributes: { tenant: "acme" } })
    )
    expect(server.seen[0]?.headers["x-tenant"]).toBe("acme")
  })
})

describe.each(transports)("on %s", (_, transport) => {
  test("a query goes out as written, with urlParams after it", async () => {
    const server = await serveEmpty()
    const query = "/x?a=1,2&b=%7e%20c&page[size]=5&flag&f={x}"
    await run({ transport }, (client) =>
      Effect.all([
        client.get(server.url + query),
        client.get(server.url + query, { urlParams: { n: "a&b" } })
      ])
    )
    expect(server.seen.map(({ url }) => url)).toEqual([query, `${query}&n=a%26b`])
  })

  test("default headers, cookies and User-Agent are sent, and a request's own win", async () => {
    const server = await serveEmpty()
    const headers = { "X-Key": Redacted.make("k"), "X-Mode": "default" }
    await run({ transport, headers, cookies: { a: "1", b: "2" }, userAgent: "crate/1" }, (client) =>
      client.get(server.url, { headers: { "x-mode": "own", cookie: "b=3" } })
    )
    expect(server.seen[0]?.headers).toMatchObject({
      "x-key": "k",
      "x-mode": "own",
      cookie: "a=1; b=3",
      "user-agent": "crate/1"
    })
  })

  test("JSON, form, multipart, large and stream bodies arrive whole", async () => {
    const server = await serveEmpty()
    const form = new FormData()
    form.set("note", "héllo")
    form.set("file", new Blob(["contents"]), "a.txt")
    const large = Buffer.alloc(300_000, "abc")
    const post = HttpClientRequest.post(server.url)
    await run({ transport }, (client) =>
      Effect.forEach(
        [
          HttpClientRequest.bodyUnsafeJson(post, { a: "é" }),
          HttpClientRequest.bodyUrlParams(post, { a: "1 2" }),
          HttpClientRequest.bodyFormData(post, form),
          HttpClientRequest.bodyUint8Array(post, large),
          HttpClientRequest.setBody(
            post,
            HttpBody.stream(Stream.encodeText(Stream.make("one", "two")))
          )
        ],
        client.execute
      )
    )
    const [json, urlencoded, multipart, bytes, stream] = server.seen.map(
      ({ body, headers }) =>
        new Response(new Uint8Array(body), {
          headers: { "content-type": headers["content-type"] ?? "" }
        })
    )
    expect(json?.headers.get("content-type")).toBe("application/json")
    expect(await json?.json()).toEqual({ a: "é" })
    expect((await urlencoded?.formData())?.get("a")).toBe("1 2")
    const parts = await multipart?.formData()
    expect([parts?.get("note"), await new Response(parts?.get("file")).text()]).toEqual([
      "héllo",
      "contents"
    ])
    expect(await bytes?.text()).toBe(large.toString())
    expect(await stream?.text()).toBe("onetwo")
  })
})
