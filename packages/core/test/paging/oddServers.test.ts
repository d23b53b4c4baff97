import { describe, expect, it } from "vitest"
import {
  Answer,
  type Api,
  afterCursor,
  type Call,
  type Options,
  ORIGIN,
  pageOf,
  post,
  read,
  refuse,
  rows,
  sliceOf,
  withHeaders
} from "./support.js"

const all = rows(47)
const at = (query: string): Options => ({ request: `${ORIGIN}/things${query}` })
const page = (call: Call, size = 10) => pageOf(all, Math.max(1, call.int("page", 1)), size)
const window = (call: Call, size = 10) => sliceOf(all, call.int("offset", 0), size)
const graphql = (query: string) => ({ request: post({ query }) })

describe("a server with a quirk is read whole and with no alarm", () => {
  it.each<[string, Api, Options?]>([
    ["page 0 is another name for page 1", (call) => page(call).items, at("?page=0")],
    [
      "page 0 is answered as page 1",
      (call) => ({ page: page(call).page, data: page(call).items }),
      at("?page=0")
    ],
    [
      "the size is ignored",
      (call) => ({ total: 47, data: window(call, 20).items }),
      at("?limit=5")
    ],
    [
      "the offset counts parents, and the items are their children",
      (call) => ({ total: 24, data: sliceOf(all, 2 * call.int("offset", 0), 10).items }),
      at("?offset=0&limit=5")
    ],
    [
      "the offset and the size share a parameter",
      (call) => sliceOf(all, Number.parseInt(call.text("limit") ?? "", 10), 10).items,
      at("?limit=0,10")
    ],
    [
      "the page is an index in the body",
      ({ body }) => pageOf(all, body.PageInfo.Index, 10).items,
      { request: post({ PageInfo: { Index: 1, Size: 10 } }) }
    ],
    [
      "`first` is the offset and `max` the size",
      (call) => sliceOf(all, call.int("first", 0), 12).items,
      at("?max=12")
    ],
    [
      "`start` is a time",
      (call) => (call.text("start") === "1700000000" ? page(call, 12).items : []),
      at("?start=1700000000&limit=12")
    ],
    [
      "`next` is the last id, which is also an offset",
      (call) => {
        const { items, end, more } = sliceOf(all, call.int("after", 0), 10)
        return { items, next: more ? end : null }
      }
    ],
    [
      "a link has a fragment and the user's name in it",
      (call) => {
        const { items, more, page: number } = page(call)
        return {
          items,
          next: more ? `https://me@api.example.com/things?page=${number + 1}#top` : null
        }
      }
    ],
    [
      "the last link holds an offset",
      (call) => {
        const { items, end, more } = window(call)
        const next = more ? `<${call.link({ offset: end })}>; rel=next, ` : ""
        return withHeaders(items, { link: `${next}<${call.link({ offset: 40 })}>; rel=last` })
      }
    ],
    [
      "only the edges have cursors",
      ({ body }) => {
        const { items, more } = sliceOf(all, Number(body.variables?.a?.slice(1) ?? 0), 10)
        const edges = items.map((node) => ({ node, cursor: `e${node.id}` }))
        return { data: { things: { edges, pageInfo: { hasNextPage: more } } } }
      },
      graphql("query($a: String) { things(first: 10, after: $a) { edges { cursor node { id } } } }")
    ],
    [
      "GraphQL goes by GET",
      (call) => {
        const { items, cursor, more } = afterCursor(
          all,
          JSON.parse(call.text("variables") ?? "{}").a,
          10
        )
        return {
          data: { things: { nodes: items, pageInfo: { hasNextPage: more, endCursor: cursor } } }
        }
      },
      at("?query=query($a:String){things(after:$a){nodes{id}}}")
    ],
    [
      "the connection lies in a list of one",
      ({ body }) => {
        const { items, cursor, more } = afterCursor(all, body.variables?.a, 10)
        const things = { nodes: items, pageInfo: { hasNextPage: more, endCursor: cursor } }
        return { data: { shops: [{ things }] } }
      },
      graphql("query($a: String) { shops { things(after: $a) { nodes { id } } } }")
    ],
    [
      "a body takes the fields of a continuation",
      ({ body }) => {
        const { items, end, more } = sliceOf(all, body["seq.at"] ?? 0, 10)
        return { items, next_page_params: more ? { "seq.at": end, shard: 1 } : null }
      },
      { request: post({ q: "a" }) }
    ],
    [
      "a list turns into a map after the first page",
      (call) => {
        const { items, page: number, pages } = page(call)
        const data =
          number === 1 ? items : Object.fromEntries(items.map((row) => [row.id - 1, row]))
        return { current_page: number, last_page: pages, data }
      }
    ],
    [
      "the request's own cursor has an unusual name",
      (call) => {
        const { items, cursor = null } = afterCursor(all, call.text("resumeCursor"), 10)
        return { items, next_cursor: cursor }
      },
      at("?resumeCursor=")
    ],
    [
      "the request starts after an id",
      (call) => sliceOf(all, call.int("newer_than_after_id", 0), 12).items,
      at("?newer_than_after_id=0")
    ],
    [
      "the items are the second of a pair",
      (call) => [{ page: page(call).page, pages: 5 }, page(call).items]
    ],
    [
      "two ways at once crash it",
      (call) =>
        call.text("skip") && call.text("offset")
          ? new Answer(undefined, { status: 500 })
          : window(call).items
    ]
  ])("where %s", async (_, api, options) => {
    const { items, error, warnings, verdict } = await read(api, options)
    expect({ items, error, warnings }).toEqual({ items: all, warnings: [] })
    expect(verdict?.kind).toBe("Complete")
  })
})

describe("a server that breaks off does not pass for complete", () => {
  const fromPage3 =
    (reply: unknown, api: Api): Api =>
    (call) =>
      page(call).page < 3 ? api(call) : reply
  const linked: Api = (call) =>
    withHeaders(page(call).items, {
      link: `<${call.link({ page: page(call).page + 1 })}>; rel=next`
    })
  const flagged: Api = (call) => ({
    data: page(call).items,
    next_page: page(call).page + 1,
    has_more: true
  })
  let cursors = 0

  it.each<[RegExp, Api]>([
    [/has no body/, fromPage3(new Answer(undefined), (call) => page(call).items)],
    [
      /Link header that cannot be read/,
      fromPage3(withHeaders(rows(1), { link: "x; rel=next" }), linked)
    ],
    [/not an http/, fromPage3(withHeaders([{ id: 21 }], { link: "<ftp://x/>; rel=next" }), linked)],
    [
      /not by the way in use/,
      fromPage3({ data: [{ id: 21 }], has_more: true }, (call) => ({
        data: page(call).items,
        next: call.link({ page: page(call).page + 1 })
      }))
    ],
    [/lacks next_page/, fromPage3({ data: [{ id: 21 }], has_more: true }, flagged)],
    [
      /empty, but says that there is more/,
      (call) => ({ data: page(call).items, page: page(call).page, has_more: true })
    ],
    [
      /pages short of the announced 9/,
      (call) => ({
        data: page(call).items,
        total_pages: 9,
        next: page(call).more ? page(call).page + 1 : null
      })
    ],
    [
      /after 1000 empty pages/,
      (call) => ({ data: call.text("cursor") ? [] : rows(3), next_cursor: `c${++cursors}` })
    ],
    [
      /holds no list, but data at result/,
      () => ({ result: { north: { id: 1 }, south: { id: 2 } } })
    ],
    [/repeats an earlier page/, (call) => page(call).items.map(({ id }) => ({ vote: id % 3 }))],
    [
      /stand for 7 missed items/,
      (call) => page(call, 7).items.map(({ id }) => ({ vote: id < 12 ? id : 0 }))
    ],
    [/answered 500/, fromPage3(refuse(500), flagged)]
  ])("%s", async (words, api) => {
    const { verdict, error, warnings } = await read(api)
    expect(verdict?.kind).not.toBe("Complete")
    expect(error?.message ?? warnings.join()).toMatch(words)
  })
})
