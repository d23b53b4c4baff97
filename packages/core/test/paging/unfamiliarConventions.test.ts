import { describe, expect, it } from "vitest"
import {
  afterCursor,
  type Call,
  pageOf,
  type Row,
  read,
  rows,
  sliceOf,
  withHeaders
} from "./support.js"

type Serve = (call: Call, all: ReadonlyArray<Row>) => unknown

/** No usual page size, so that only the fields show that there is more. */
const SIZE = 7

const paged =
  (param: string, shape: (page: ReturnType<typeof pageOf<Row>>) => unknown): Serve =>
  (call, all) =>
    shape(pageOf(all, call.int(param, 1), SIZE))

const sliced =
  (param: string, shape: (slice: ReturnType<typeof sliceOf<Row>>) => unknown): Serve =>
  (call, all) =>
    shape(sliceOf(all, call.int(param, 0), SIZE))

const cursored =
  (param: string, shape: (slice: ReturnType<typeof sliceOf<Row>>, call: Call) => unknown): Serve =>
  (call, all) =>
    shape(afterCursor(all, call.text(param), SIZE), call)

const shapes: Record<string, Serve> = {
  "kebab case": paged("page", ({ page, pages, items }) => ({
    "page-info": { "current-page": page, "total-pages": pages },
    stuff: items
  })),
  "a page object": paged("page", ({ page, pages, items }) => ({
    items,
    page: { index: page, last: pages }
  })),
  "an unknown container": paged("page", ({ page, pages, items }) => ({
    payload: { items },
    envelope: { position: { page, pages } }
  })),
  "a message in place of an empty list": paged("page", ({ page, total, items }) => ({
    message: "Fetched",
    page,
    total,
    ...(items.length > 0 && { items })
  })),
  "an envelope with a code": paged("pageNum", ({ page, total, items }) => ({
    code: 0,
    msg: "success",
    data: { list: items, total, pageNum: page }
  })),
  "an unknown total": sliced("offset", ({ items, total }) => ({ items, total_matching: total })),
  "a count of what remains": sliced("offset", ({ items, total, end }) => ({
    items,
    remaining: Math.max(0, total - end)
  })),
  "a next start": sliced("start", ({ items, offset, end, more }) => ({
    values: items,
    start: offset,
    isLastPage: !more,
    nextPageStart: more ? end : undefined
  })),
  "a flag and since_id": sliced("since_id", ({ items, more }) => ({ items, has_more: more })),
  "a next pointer": cursored("ptr", ({ items, cursor }) => ({ items, next_ptr: cursor })),
  "a cursor object": cursored("cursor", ({ items, cursor, more }) => ({
    items,
    cursor: { value: cursor, hasMore: more }
  })),
  "a link called more": cursored("c", ({ items, cursor }, call) => ({
    items,
    more: cursor && call.link({ c: cursor })
  })),
  "a continue object": cursored("apcontinue", ({ items, cursor }) => ({
    continue: cursor && { apcontinue: cursor, continue: "-||" },
    query: { allpages: items }
  })),
  "a vendor's continuation header": cursored("continuationToken", ({ items, cursor }) =>
    withHeaders(
      { count: items.length, value: items },
      { "x-ms-continuationtoken": cursor ?? false }
    )
  )
}

describe("shapes that follow no common convention", () => {
  it.each(Object.entries(shapes))("%s", async (_, serve) => {
    for (const total of [0, 5, 30, 35]) {
      const { items, error, warnings } = await read((call) => serve(call, rows(total)))
      expect({ items, error: error?.message, warnings }).toEqual({
        items: rows(total),
        warnings: []
      })
    }
  })
})
