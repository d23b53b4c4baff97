import { HttpClientRequest } from "@effect/platform"
import { describe } from "vitest"
import { readsWhole } from "./convention.js"
import { afterCursor, ORIGIN, type Row, refuse, sliceOf, withHeaders } from "./support.js"

const post = (body: unknown) =>
  HttpClientRequest.post(`${ORIGIN}/search`).pipe(HttpClientRequest.bodyUnsafeJson(body))

const connection = (all: ReadonlyArray<Row>, after: string | undefined) => {
  const { items, cursor = "last", more, total } = afterCursor(all, after, 10)
  const edges = items.map((node) => ({ node }))
  return { totalCount: total, edges, pageInfo: { hasNextPage: more, endCursor: cursor } }
}

const asHit = ({ id }: Row) => ({ _id: `${id}`, sort: [id] })
const asChild = (data: Row) => ({ kind: "t3", data })

describe("APIs that give a cursor", () => {
  readsWhole([
    {
      name: "Stripe",
      serve: (call, all) => {
        const { items, more } = sliceOf(all, call.int("starting_after", 0), 10)
        return { object: "list", url: "/v1/things", has_more: more, data: items }
      }
    },
    {
      name: "Stripe search",
      serve: (call, all) => {
        const { items, more, cursor = null } = afterCursor(all, call.text("page"), 10)
        return { object: "search_result", data: items, has_more: more, next_page: cursor }
      }
    },
    {
      name: "Slack",
      serve: (call, all) => {
        const { items, cursor = "" } = afterCursor(all, call.text("cursor"), 10)
        return {
          ok: true,
          members: items,
          response_metadata: { next_cursor: cursor, warnings: ["x"] }
        }
      }
    },
    {
      name: "Google",
      serve: (call, all) => {
        const { items, cursor, total } = afterCursor(all, call.text("pageToken"), 10)
        const end = { nextSyncToken: "later" }
        return total === 0
          ? {}
          : { books: items, totalSize: total, ...(cursor ? { nextPageToken: cursor } : end) }
      }
    },
    {
      name: "Google in snake_case",
      serve: (call, all) => {
        const { items, cursor = "" } = afterCursor(all, call.text("page_token"), 10)
        return { books: items, next_page_token: cursor }
      }
    },
    {
      name: "Jira JQL search",
      serve: (call, all) => {
        const { items, cursor, more } = afterCursor(all, call.text("nextPageToken"), 10)
        return { issues: items, nextPageToken: cursor, isLast: !more }
      }
    },
    {
      name: "HubSpot",
      serve: (call, all) => {
        const { items, end, more } = sliceOf(all, call.int("after", 0), 10)
        return { results: items, paging: more ? { next: { after: `${end}` } } : undefined }
      }
    },
    {
      name: "Notion",
      serve: (call, all) => {
        if (call.text("cursor")) return refuse(400)
        const { items, cursor = null, more } = afterCursor(all, call.text("start_cursor"), 10)
        return { object: "list", results: items, next_cursor: cursor, has_more: more }
      }
    },
    {
      name: "Notion by POST",
      request: post({ filter: {} }),
      serve: ({ body }, all) => {
        const { items, cursor = null, more } = afterCursor(all, body.start_cursor, 10)
        return { object: "list", results: items, next_cursor: cursor, has_more: more }
      }
    },
    {
      name: "Airtable",
      serve: (call, all) => {
        const { items, cursor } = afterCursor(all, call.text("offset"), 10)
        return { records: items, offset: cursor }
      }
    },
    ...["pagination_token", "next_token"].map((name) => ({
      name: `X, with ${name}`,
      serve: (call: { text: (name: string) => string | undefined }, all: ReadonlyArray<Row>) => {
        const { items, cursor } = afterCursor(all, call.text(name), 10)
        const meta = { result_count: items.length, next_token: cursor }
        return items.length > 0 ? { data: items, includes: { users: [{ id: 9 }] }, meta } : { meta }
      }
    })),
    {
      name: "Reddit",
      wrap: asChild,
      serve: (call, all) => {
        const { items, cursor = null } = afterCursor(all, call.text("after"), 10)
        return {
          kind: "Listing",
          data: { after: cursor, before: null, children: items.map(asChild) }
        }
      }
    },
    {
      name: "Relay by GET",
      serve: (call, all) => ({ data: { things: connection(all, call.text("after")) } })
    },
    {
      name: "Relay by POST",
      request: post({
        query: "query($at: String) { repo { things(first: 10, after: $at) { id } } }"
      }),
      serve: ({ body }, all) => ({
        data: { repo: { things: connection(all, body.variables?.at) } }
      })
    },
    {
      name: "Elasticsearch",
      request: post({ size: 10, sort: ["id"] }),
      wrap: asHit,
      serve: ({ body }, all) => {
        const { items, total } = sliceOf(all, body.search_after?.[0] ?? 0, 10)
        const hits = { total: { value: Math.min(total, 20) }, hits: items.map(asHit) }
        return { _shards: { total: 500 }, hits }
      }
    },
    {
      name: "a header",
      serve: (call, all) => {
        const { items, cursor = false } = afterCursor(all, call.text("cursor"), 10)
        return withHeaders(items, { "x-next-cursor": cursor })
      }
    },
    {
      name: "a numeric cursor that ends with 0",
      serve: (call, all) => {
        const { items, end, more } = sliceOf(all, call.int("cursor", 7000) - 7000, 10)
        return { users: items, next_cursor: more ? end + 7000 : 0, previous_cursor: 0 }
      }
    },
    {
      name: "a cursor that repeats on an empty last page",
      request: "/select?cursorMark=*",
      serve: (call, all) => {
        const { items, offset, total } = sliceOf(all, Number(call.text("cursorMark")?.slice(1)), 10)
        return {
          response: { numFound: total, start: 0, docs: items },
          nextCursorMark: `m${offset + items.length}`
        }
      }
    },
    {
      name: "a continuation token, nested and in PascalCase",
      serve: (call, all) => {
        const { items, cursor } = afterCursor(all, call.text("ContinuationToken"), 10)
        return { Response: { Parts: items, Paging: { ContinuationToken: cursor } } }
      }
    }
  ])
})
