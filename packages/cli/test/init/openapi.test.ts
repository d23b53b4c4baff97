/** What `init` makes of a spec. Nothing here sends a request. */
import { describe, expect, it } from "vitest"
import { parse } from "yaml"
import { fromSpec } from "../../src/init/openapi/fromSpec.js"
import { Spec } from "../../src/init/openapi/spec.js"
import { writeProject } from "../../src/init/write.js"

const string = { type: "string" }
const integer = { type: "integer" }
const time = { type: "string", format: "date-time" }
const object = (properties) => ({ type: "object", properties })
const arrayOf = (items) => ({ type: "array", items })
const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
const Row = object({ id: integer, updated_at: time })
const query = (name, schema, more = {}) => ({ name, in: "query", schema, ...more })

const get = (schema = arrayOf(Row), parameters = [], more = {}) => ({
  get: { parameters, responses: { 200: { content: { "application/json": { schema } } } }, ...more }
})

const draft = (root, { at = "file:///spec.json", chosen = {} } = {}) => {
  const whole = root.swagger
    ? root
    : { openapi: "3.0.3", servers: [{ url: "https://shop.example/v1/" }], ...root }
  const wishes = { keys: {}, headerNames: [], chosen: new Map(Object.entries(chosen)) }
  const source = fromSpec(new Spec(whole, new URL(at)), wishes, (url) => url)
  const text = writeProject({ into: "mirror.db", sources: [source] })
  const project = parse(text, { uniqueKeys: false })
  return { text, project, ...Object.values(project.sources)[0] }
}

const listOf = (operation, root = {}) =>
  draft({ paths: { "/orders": operation }, ...root }).lists.orders

describe("a list", () => {
  it.each([
    ["an array", arrayOf(Row), "/orders"],
    ["an envelope", object({ count: integer, next: string, results: arrayOf(Row) }), "/orders"],
    ["a wrapper", object({ _embedded: object({ orders: arrayOf(Row) }) }), "/orders"],
    ["a type that may be null", { type: ["array", "null"], items: Row }, "/orders"],
    [
      "one of several arrays",
      object({ facets: arrayOf(Row), data: arrayOf(Row) }),
      { url: "/orders", items: "data" }
    ],
    [
      "a page whose items allOf narrows",
      {
        allOf: [object({ data: arrayOf({}) }), object({ data: arrayOf(object({ uuid: string })) })]
      },
      { url: "/orders", key: "uuid" }
    ],
    [
      "items with a key named after it",
      arrayOf(object({ order_id: integer })),
      { url: "/orders", key: "order_id" }
    ],
    [
      "items with a link to another thing",
      arrayOf(object({ order_id: string, metadata: object({ url: string }) })),
      { url: "/orders", key: "order_id" }
    ],
    ["items with only another's id", arrayOf(object({ customer_id: integer })), undefined],
    ["one thing that has a list", object({ id: integer, items: arrayOf(Row) }), undefined],
    ["settings", object({ theme: string, admins: arrayOf(Row) }), undefined],
    ["an array of text", arrayOf(string), undefined]
  ])("is told from %s", (_, schema, expected) => {
    expect(listOf(get(schema))).toEqual(expected)
  })

  it("is found through circles of $ref and allOf", () => {
    const schemas = {
      Loop: ref("Loop"),
      Base: { allOf: [ref("Order"), object({ uuid: string })] },
      Order: { allOf: [ref("Base"), ref("Loop"), ref("Gone"), object({ parent: ref("Order") })] }
    }
    const list = listOf(get(arrayOf(ref("Order"))), { components: { schemas } })
    expect(list).toEqual({ url: "/orders", key: "uuid" })
  })

  it.each([
    [query("since", time), "since={{since}}"],
    [
      query("updated_at__gte", { type: "string", format: "date" }),
      "updated_at__gte={{since:date}}"
    ],
    [
      query("modifiedAfter", integer, { description: "In milliseconds" }),
      "modifiedAfter={{since:epoch-ms}}"
    ],
    [
      query("updated", object({ gte: integer }), { style: "deepObject" }),
      "updated[gte]={{since:epoch}}"
    ]
  ])("is filtered by %j", (parameter, pair) => {
    expect(listOf(get(undefined, [parameter]))).toEqual({
      url: `/orders?${pair}`,
      changed: "updated_at"
    })
  })

  it.each([
    [query("since", integer, { description: "The last id seen" }), ""],
    [query("since", time, { description: "Only those created after this" }), ""],
    [query("created_after", time), ""],
    [query("per_page", { maximum: 100 }), "?per_page=100"],
    [query("per_page", integer, { description: "How many (max 250)." }), "?per_page=250"],
    [query("limit", { maximum: 50_000 }), "?limit=1000"],
    [query("limit", { maximum: 2 ** 31 - 1 }), ""],
    [query("limit", { enum: [10, 50] }), "?limit=50"],
    [query("size", { maximum: 46 }), ""],
    [query("state", { default: "a b" }, { required: true }), "?state=a%20b"],
    [query("s", arrayOf({ enum: ["a", "b"] }), { required: true }), "?s=a&s=b"],
    [query("s", arrayOf({ enum: ["a", "b"] }), { required: true, explode: false }), "?s=a,b"],
    [query("state", { enum: ["open", "all"], default: "open" }), "?state=all"],
    [query("page", integer, { required: true }), "?page=1"]
  ])("with %j asks for %j", (parameter, expected) => {
    expect(listOf(get(undefined, [parameter]))).toBe(`/orders${expected}`)
  })

  it("is a comment until its required parameters are given", () => {
    const parameters = [{ $ref: "#/components/parameters/q" }]
    const components = { parameters: { q: query("q", string, { required: true }) } }
    const root = { components, paths: { "/shops/{shop}/orders": { parameters, ...get() } } }
    const { text, lists } = draft(root)
    expect(lists).toEqual({})
    expect(text).toContain("# /shops/{shop}/orders: it needs --param shop=… --param q=…")
    expect(draft(root, { chosen: { shop: "a/b", q: "*" } }).lists).toEqual({
      orders: "/shops/a%2Fb/orders?q=*"
    })
  })
})

it("does not narrow a list by a value that was given for a path", () => {
  const filters = [query("shop", string), query("lang", string)]
  const paths = { "/shops/{shop}/orders": get(), "/tags": get(undefined, filters) }
  expect(draft({ paths }, { chosen: { shop: "a", lang: "de" } }).lists.tags).toBe("/tags?lang=de")
})

it("nests children under their parents, and gives each table a name of its own", () => {
  const paths = {
    "/orders/{order_id}/lines/{line_number}/notes": get(),
    "/orders/{order_id}/lines": get(arrayOf(object({ number: integer }))),
    "/orders/{id}/env": get(),
    "/orders/{slug}/tags": get(),
    "/orders/{id}": get(object({ lines: arrayOf(Row) })),
    "/orders/": get(),
    "/notes/{id}": get(),
    "/notes": get(),
    "/Notes": get(),
    "/users/list": get()
  }
  expect(draft({ paths }).lists).toEqual({
    notes: "/notes",
    notes_2: "/Notes",
    users_list: "/users/list",
    orders: {
      url: "/orders/",
      each: {
        orders_env: "/orders/{{item:id}}/env",
        lines: {
          url: "/orders/{{item:id}}/lines",
          each: { lines_notes: "/orders/{{item:id}}/lines/{{lines:number}}/notes" }
        }
      }
    }
  })
})

describe("the server", () => {
  const paths = { "/orders": get() }
  const older = {
    swagger: "2.0",
    paths: { "/orders": { get: { responses: { 200: { schema: arrayOf(Row) } } } } }
  }
  const served = "http://docs.example:81/api/spec.json"

  it.each([
    [{ servers: [{ url: "/v2" }] }, served, "http://docs.example:81/v2"],
    [{ servers: [{ url: "/v2" }] }, undefined, "{{env:API_URL}}/v2"],
    [{ servers: [] }, served, "http://docs.example:81"],
    [
      { servers: [{ url: "https://a.example" }, { url: "./" }] },
      served,
      "http://docs.example:81/api"
    ],
    [
      { servers: [{ url: "https://{r}.a.example", variables: { r: { default: "eu" } } }] },
      served,
      "https://eu.a.example"
    ],
    [{ servers: [{ url: "https://{tenant}.a.example/v1" }] }, served, "{{env:API_URL}}/v1"],
    [{ servers: [{ url: "https://me:pw@a.example/v1?key=k" }] }, served, "https://a.example/v1"],
    [
      { ...older, host: "a.example", basePath: "/v1", schemes: ["http", "https"] },
      served,
      "https://a.example/v1"
    ],
    [{ ...older, basePath: "/v1" }, served, "http://docs.example:81/v1"]
  ])("of %j at %s is %s", (root, at, url) => {
    expect(draft({ paths, ...root }, { at })).toMatchObject({ url, lists: { orders: "/orders" } })
  })

  it("of one operation is not sent the credential of the others", () => {
    const elsewhere = get(undefined, [], { servers: [{ url: "https://other.example" }] })
    const { text, lists } = draft({ paths: { ...paths, "/tags": get(), "/files": elsewhere } })
    expect(Object.keys(lists)).toEqual(["orders", "tags"])
    expect(text).toContain("# /files: it is on another server")
  })
})

it.each([
  [{ type: "http", scheme: "Bearer" }, { headers: { Authorization: "Bearer {{env:API_TOKEN}}" } }],
  [{ type: "http", scheme: "basic" }, { headers: { Authorization: "Basic {{env:API_LOGIN}}" } }],
  [{ type: "apiKey", in: "header", name: "X-Key" }, { headers: { "X-Key": "{{env:API_KEY}}" } }],
  [
    { type: "apiKey", in: "query", name: "k" },
    { url: "https://shop.example/v1?k={{env:API_KEY}}" }
  ],
  [
    { type: "oauth2", flows: { clientCredentials: { tokenUrl: "/token" } } },
    {
      "oauth-url": "https://shop.example/token",
      "oauth-secret": "{{env:API_CLIENT_SECRET}}",
      "oauth-scope": "read"
    }
  ]
])("the credential %j gets a placeholder, unless it is optional", (scheme, expected) => {
  const root = { components: { securitySchemes: { scheme } }, paths: { "/orders": get() } }
  expect(draft({ ...root, security: [{ scheme: ["read"] }] })).toMatchObject(expected)
  expect(draft({ ...root, security: [{ scheme: [] }, {}] }).text).not.toContain("{{env")
})

it.each([
  "{{env:HOME}}",
  "x{{file:notes.txt}}",
  "a\ninto: other.db\nb: 1",
  "a\u2028into: other.db\rprune: true",
  "@notes.txt",
  '", prune: true, x: "',
  "__proto__"
])("the text %j stays text wherever a spec has it", (odd) => {
  const item = object({ id: integer, [odd]: string, [`${odd}_updated_at`]: time })
  const required = (place, name) => ({ name, in: place, required: true, schema: { default: odd } })
  const { text, project, lists } = draft({
    info: { title: odd },
    servers: [{ url: "https://shop.example/{v}", variables: { v: { default: odd } } }],
    security: [{ a: [odd], b: [], c: [] }],
    components: {
      securitySchemes: {
        a: {
          type: "oauth2",
          flows: { clientCredentials: { tokenUrl: `https://id.example/${odd}` } }
        },
        b: { type: "apiKey", in: "query", name: odd, description: odd },
        c: { type: "apiKey", in: "header", name: "X-Key", description: odd }
      }
    },
    paths: {
      "/orders": get(arrayOf(item), [required("query", `q${odd}`), query("since", time)]),
      "/tags": get(object({ [odd]: arrayOf(item), links: arrayOf(item) })),
      "/a": get(undefined, [required("header", odd)]),
      "/b": get(undefined, [required("header", "X-Version")]),
      "/c/{v}/d": get(undefined, [required("path", "v")]),
      [`/${odd}`]: get(),
      [`/orders/{${odd}}/lines`]: get()
    }
  })
  expect(Object.keys(project)).toEqual(["into", "sources"])
  expect(lists.orders).toBeDefined()
  expect(JSON.stringify(project)).not.toMatch(/"prune"|other\.db"|"@notes.txt":/)
  expect(text.match(/\{\{\s*(env|file):(?!API_)/g)).toBeNull()
})

it("keeps a spec of thousands of paths within the size of a project", () => {
  const paths = Array.from({ length: 9000 }, (_, at) => [`/group${at}/things`, get()])
  const { text, lists } = draft({ paths: Object.fromEntries(paths) })
  expect(text.length).toBeLessThan(1_000_000)
  expect(Object.keys(lists).length).toBeGreaterThan(3000)
  expect(text).toContain("the file is full")
})

it("passes over parts of the wrong type", () => {
  const paths = { "/a": null, "/b": { get: 7 }, "/c": { get: { parameters: 1, responses: [] } } }
  const odd = get(arrayOf({ properties: { id: null }, allOf: "x" }), [null, { name: {} }])
  expect(draft({ servers: "x", security: 3, paths: { ...paths, "/orders": odd } }).lists).toEqual({
    orders: "/orders"
  })
})
