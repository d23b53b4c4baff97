import type { HttpClientRequest } from "@effect/platform"
import { expect, it } from "vitest"
import { type Call, ORIGIN, type Row, read, rows } from "./support.js"

/** A way of paging, served by a small fake. */
export interface Convention {
  readonly name: string
  /** A path and query, or a whole request. */
  readonly request?: string | HttpClientRequest.HttpClientRequest
  readonly serve: (call: Call, all: ReadonlyArray<Row>) => unknown
  /** Whether it shows enough to be fetched side by side. */
  readonly parallel?: boolean
  /** What the fake makes of a row. */
  readonly wrap?: (row: Row) => unknown
}

/** Around one and two pages of ten, and several pages with a short or a full last one. */
const TOTALS = [0, 1, 10, 11, 47, 100]

/** Checks that each convention gives every item, once and in order, from its request alone. */
export const readsWhole = (conventions: ReadonlyArray<Convention>) =>
  it.each(conventions)("$name", async ({ request = "/things", serve, parallel = false, wrap }) => {
    for (const total of TOTALS) {
      const all = rows(total)
      const { items, error, warnings, pages } = await read((call) => serve(call, all), {
        request: typeof request === "string" ? ORIGIN + request : request
      })
      expect({ total, error: error?.message, items }).toEqual({
        total,
        items: wrap ? all.map(wrap) : all
      })
      // Ten items and nothing more, where ten were asked for, leave a doubt that is worth a word.
      if (total !== 10) expect(warnings).toEqual([])
      if (total === 47) expect(pages[1]?.paging.parallel).toBe(parallel)
    }
  })
