import { FastCheck as fc } from "effect"
import { expect, it } from "vitest"
import {
  Answer,
  type Api,
  type Call,
  ORIGIN,
  type Row,
  read,
  refuse,
  rows,
  withHeaders
} from "./support.js"

const scenario = fc.record({
  style: fc.constantFrom("pages", "bareTotal", "offset", "cursor", "link"),
  total: fc.integer({ min: 0, max: 90 }),
  size: fc.integer({ min: 1, max: 15 }),
  asked: fc.integer({ min: 1, max: 30 }),
  /** Before this page comes one that is rightly empty. */
  gap: fc.option(fc.integer({ min: 1, max: 6 }), { freq: 2 }),
  fault: fc.option(
    fc.record({
      kind: fc.constantFrom("cap", "outage", "blank", "errorBody", "firstPageAgain"),
      page: fc.integer({ min: 1, max: 8 }),
      times: fc.constantFrom(1, Infinity)
    })
  ),
  ordered: fc.boolean(),
  concurrency: fc.constantFrom(1, 4, 64)
})

type Scenario = typeof scenario extends fc.Arbitrary<infer A> ? A : never

const paginate = ({ total, size, gap, style }: Scenario): Array<Array<Row>> => {
  const all = rows(total)
  const pages = Array.from({ length: Math.ceil(total / size) || 1 }, (_, at) =>
    all.slice(at * size, (at + 1) * size)
  )
  const mayHaveGap = style !== "offset" && style !== "bareTotal"
  if (gap !== null && mayHaveGap && gap < pages.length) pages.splice(gap, 0, [])
  return pages
}

const serve = (given: Scenario): Api => {
  const { style, total, size, fault } = given
  const pages = paginate(given)
  let faultsLeft = fault?.times ?? 0
  const pageAt = (at: number, call: Call) => {
    const data = pages[at] ?? []
    const more = at + 1 < pages.length
    const last = `<${call.link({ page: pages.length })}>; rel=last`
    return {
      pages: { data, page: at + 1, pages: pages.length, total },
      bareTotal: { data, meta: { pagination: { current: at + 1, total: pages.length } } },
      offset: { data, offset: at * size, limit: given.asked, total },
      cursor: { data, has_more: more, next_cursor: more ? `c${at + 1}` : null },
      link: withHeaders(data, {
        link: more ? `<${call.link({ page: at + 2 })}>; rel=next, ${last}` : last
      })
    }[style]
  }
  return (call) => {
    const at =
      style === "offset"
        ? Math.ceil(call.int("offset", 0) / size)
        : style === "cursor"
          ? Number(call.text("cursor")?.slice(1) ?? 0)
          : call.int("page", 1) - 1
    if (at !== fault?.page || faultsLeft-- <= 0) return pageAt(at, call)
    return {
      cap: refuse(403),
      outage: refuse(503),
      blank: new Answer(undefined),
      errorBody: { error: "busy" },
      firstPageAgain: pageAt(0, call)
    }[fault.kind]
  }
}

it("gives exactly the items, or a prefix of them and an error", async () => {
  const property = fc.asyncProperty(scenario, async (given) => {
    const { ordered, concurrency, total, fault, asked } = given
    const { items, error } = await read(serve(given), {
      request: `${ORIGIN}/things?limit=${asked}`,
      ordered,
      concurrency
    })
    const ids = (items as Array<Row>).map(({ id }) => id)
    if (!ordered) ids.sort((a, b) => a - b)
    if (error && !ordered) expect(new Set(ids).size).toBe(ids.length)
    else expect(ids).toEqual(rows(error ? ids.length : total).map(({ id }) => id))
    const passes = fault === null || (fault.times === 1 && /outage|blank/.test(fault.kind))
    if (passes) expect(error?.message).toBeUndefined()
  })
  await fc.assert(property, { seed: 20_240_607, numRuns: 200 })
})
