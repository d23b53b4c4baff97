import {
  FLAGS,
  flagBehind,
  KEYS,
  makeContext,
  readJob,
  schemaDefinitions,
  schemaProperties
} from "pagepace/internal"
import { describe, expect, it } from "vitest"

const url = "https://api.example.com/orders"

const read = (keys, baseUrl?) => {
  const context = makeContext({
    env: { KEY: "swordfish", HOST: "https://api.example.com" },
    locate: (path) => `/project/${path}`,
    readText: () => "",
    spell: (flag) => flag
  })
  return readJob({ url, ...keys }, context, baseUrl)
}

describe("a key means what its flag means", () => {
  it.each([
    [{ concurrency: 4 }, { concurrency: "4" }],
    [{ timeout: 30 }, { timeout: "30s" }],
    [{ rate: "25/min" }, { rate: ["25/min"] }],
    [{ key: ["shop", "id"] }, { key: "shop,id" }],
    [
      { header: { "X-Key": "{{env:KEY}}", Cookie: ["a=1", "b=2"] } },
      { header: ["X-Key: {{env:KEY}}", "Cookie: a=1; b=2"] }
    ],
    [{ data: { query: { size: 5 } } }, { data: ['{"query":{"size":5}}'] }],
    [{ each: { lines: "/{{item:id}}" } }, { each: ["lines=/{{item:id}}"] }],
    [
      { each: { lines: { url: "/{{item:id}}", with: { tax: "/tax/{{lines:id}}" } } } },
      { each: ["lines=/{{item:id}}"], with: ["tax=/tax/{{lines:id}}"] }
    ],
    [
      { "oauth-url": url, "oauth-param": { audience: "a=b" } },
      { "oauth-url": url, "oauth-param": ["audience=a=b"] }
    ]
  ])("%j", (keys, flags) => expect(read(keys)).toEqual(read(flags)))
})

it("puts each value in the options of the step that uses it", () => {
  const { connection, list } = read({
    "max-body": 2,
    "no-learn": true,
    "page-param": "p",
    start: 3,
    prune: false
  })
  expect(connection).toMatchObject({ client: { maxBodyBytes: 2 ** 21 }, limiter: { learn: false } })
  expect(list.resource.paginator).toEqual({ kind: "page", param: "p", start: 3 })
  expect(list.table).toEqual({ prune: false })
})

it("gives a child the options of a list", () => {
  const lines = { url: "/{{item:id}}", items: "order.lines", paginate: "none" }
  expect(read({ each: { lines } }).list.children[0].list.resource).toEqual({
    items: "order.lines",
    paginator: { kind: "none" }
  })
})

it("finds files from the project's folder, and leaves a database's URL alone", () => {
  const oauth = { "oauth-url": url, "oauth-file": "token.json" }
  const { connection, list } = read({ into: "shop.db", ...oauth })
  expect([list.table.into, connection.oauth.file]).toEqual([
    "/project/shop.db",
    "/project/token.json"
  ])
  expect(read({ into: "postgres://db/shop" }).list.table.into).toBe("postgres://db/shop")
})

it("takes a list under a base URL for the same account as its whole URL", () => {
  const relative = read({ url: "/orders?key={{env:KEY}}" }, "{{env:HOST}}")
  const whole = read({ url: "{{env:HOST}}/orders?key={{env:KEY}}" })
  expect(relative.connection.client.baseUrl).toBe("https://api.example.com")
  expect([relative.list.table.account, whole.list.table.account]).toEqual(
    Array(2).fill("{{env:HOST}} {{env:KEY}}")
  )
})

describe("a fault is reported with the keys that lead to it", () => {
  it.each([
    [{ concurency: 2 }, "concurency", "Did you mean concurrency?"],
    [{ concurrency: 0 }, "concurrency", "concurrency takes a whole number"],
    [{ prune: "yes" }, "prune", "true or false"],
    [{ table: null }, "table", "table needs a value"],
    [{ table: ["a"] }, "table", "one value, not a list"],
    [{ rate: "fast" }, "rate", 'Invalid rate: "fast" is not a rate'],
    [{ from: "01/03/2026" }, "from", "Invalid from"],
    [{ url: "/orders" }, "url", "not a whole http"],
    [{ header: { A: "{{env:UNSET}}" } }, "header", "UNSET is not set"],
    [{ data: "{ broken" }, "data", "not valid JSON"],
    [{ "oauth-id": "me" }, "oauth-id", "oauth-id needs oauth-url"],
    [{ paginate: "link", first: 0 }, "first", "first needs paginate page or offset"],
    [{ each: { a: { items: "x" } } }, "each a", "url is missing"],
    [{ items: ["data", "b=order.b"], each: { a: url } }, "items", "names b"],
    [{ each: { a: { url, rate: "1/s" } } }, "each a rate", "outermost list"],
    [
      { each: { a: { url, each: { b: { url, "max-items": -1 } } } } },
      "each a each b max-items",
      "0 or more"
    ],
    [{ each: { a: url }, with: { a: url } }, "with a", "Two children"]
  ])("%j", (keys, path, words) =>
    expect(() => read(keys)).toThrow(
      expect.objectContaining({ keys: path.split(" "), message: expect.stringContaining(words) })
    )
  )
})

it.each([
  ["maxWait", "max-wait"],
  ["from", "from"],
  ["paginator.from", "cursor-path"],
  ["Children.one", "with"],
  ["url", undefined]
])("finds the flag behind the library's %s", (option, flag) =>
  expect(flagBehind(option)).toBe(flag)
)

it("describes each key in the JSON Schema", () => {
  const properties = schemaProperties(KEYS.list)
  expect(Object.keys(properties)).toEqual(["url", ...Object.keys(FLAGS)])
  expect(properties.strict).toEqual({ description: FLAGS.strict.help, type: "boolean" })
  expect(schemaDefinitions().child).toMatchObject({ properties: { items: properties.items } })
})
