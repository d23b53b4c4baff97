import { Paginator } from "pagepace"
import { describe, expect, it } from "vitest"
import {
  type Api,
  byCursor,
  byLink,
  byOffset,
  numbered,
  type Options,
  ORIGIN,
  pageOf,
  type Row,
  read,
  rows,
  withBareTotal
} from "./support.js"

const runWorkers = (api: Api, options: Options = {}) =>
  Promise.all([1, 2, 3, 4].map((index) => read(api, { ...options, shard: { index, count: 4 } })))

const styles: Record<string, (all: ReadonlyArray<Row>) => Api> = {
  "page numbers": numbered,
  offsets: byOffset,
  "numbered links": byLink,
  "a total of pages": (all) => withBareTotal(all, "pages"),
  "a total of items": (all) => withBareTotal(all, "total"),
  "no total": (all) => (call) => pageOf(all, call.int("page", 1), 10).items
}

describe("four shards", () => {
  it.each(Object.entries(styles))("get every item once between them: %s", async (_, style) => {
    for (const total of [0, 7, 25, 80, 195]) {
      const workers = await runWorkers(style(rows(total)))
      const items = workers.flatMap(({ items }) => items as Array<Row>).sort((a, b) => a.id - b.id)
      const trouble = workers.flatMap(({ error, warnings }) => [
        ...(error ? [error.message] : []),
        ...warnings
      ])
      expect({ items, trouble }).toEqual({ items: rows(total), trouble: [] })
    }
  })

  it.each([numbered, byOffset, byLink])("repeat only the first request", async (style) => {
    const workers = await runWorkers(style(rows(195)))
    expect(workers.flatMap(({ calls }) => calls)).toHaveLength(20 + 3)
    expect(workers[1]?.pages.map(({ number }) => number)).toEqual([2, 6, 10, 14, 18])
  })

  it("are refused for a cursor, before any item", async () => {
    const refusal = {
      items: [],
      error: { option: "shard", message: expect.stringContaining("a cursor") }
    }
    const [detected] = await runWorkers(byCursor(rows(50)))
    const [declared] = await runWorkers(byCursor(rows(50)), {
      request: ORIGIN,
      paginator: Paginator.cursor()
    })
    expect(detected).toMatchObject(refusal)
    expect(declared).toMatchObject({ ...refusal, calls: [] })
  })
})
