import { Children, PagedResource, Ranges } from "pagepace"
import { describe, expect, it } from "vitest"
import {
  Answer,
  type Api,
  byCursor,
  numbered,
  ORIGIN,
  pageOf,
  refuse,
  rows
} from "../paging/support.js"
import { HOUR, idsOf, makeCheckpoint, ordersEvery, RANGE, run, shop } from "./support.js"

const list = (request: string, options = {}) =>
  PagedResource.make({ request, checkpoint: "job", maxRequests: 12, ...options })
const things = list(`${ORIGIN}/things`)
const parts = PagedResource.make({ request: "/things/{{item:id}}/parts" })

const withParts: Api = (call) =>
  (call.url.pathname.endsWith("/parts") ? byCursor(rows(45)) : numbered(rows(12)))(call)

/** Runs a job again and again until it is no longer Stopped. */
const nights = async (api: Api, resource: Parameters<typeof run>[1]) => {
  const checkpoint = makeCheckpoint()
  const runs = [await run(api, resource, { checkpoint })]
  while (runs.at(-1)?.verdicts[0]?.kind === "Stopped" && runs.length < 20) {
    runs.push(await run(api, resource, { checkpoint }))
  }
  const spent = runs.map(({ calls }) => calls.length)
  return { runs, spent, ids: idsOf(runs.flatMap(({ items }) => items)), last: runs.at(-1) }
}

describe("`maxRequests`", () => {
  it.each<[string, Api, Parameters<typeof run>[1], number, number]>([
    ["numbered pages", numbered(rows(300)), things, 300, 3],
    ["a cursor", byCursor(rows(300)), things, 300, 3],
    [
      "ranges",
      shop(ordersEvery(HOUR, 200), { cap: 100 }),
      Ranges.between(list(RANGE), { from: "10d" }),
      200,
      4
    ],
    ["children", withParts, Children.each(things, "parts", parts), 12, 7]
  ])("gets %s done over several runs, each item once", async (_, api, resource, count, most) => {
    const { spent, ids, last } = await nights(api, resource)
    expect(ids).toEqual(idsOf(rows(count)))
    expect(Math.max(...spent)).toBeLessThanOrEqual(12)
    expect(spent.length).toBeGreaterThan(1)
    expect(spent.length).toBeLessThanOrEqual(most)
    expect(last).toMatchObject({ error: undefined, verdicts: [{ kind: "Complete" }] })
  })

  it("counts retries, and leaves enough for those of an early page", async () => {
    let failures = 3
    const api: Api = (call) =>
      call.int("page", 1) === 4 && failures-- > 0
        ? refuse(502)
        : new Answer(numbered(rows(300))(call), { delayMs: 100 })
    const { items, calls, verdicts } = await run(api, things)
    expect([calls.length, verdicts[0]?.kind]).toEqual([12, "Stopped"])
    expect(items.length).toBeGreaterThanOrEqual(80)
  })

  it("does not take a trial that it could not send for the end of the list", async () => {
    const bare: Api = (call) => pageOf(rows(20), call.int("page", 1), 7).items
    const checkpoint = makeCheckpoint()
    const first = await run(bare, list(`${ORIGIN}/things`, { maxRequests: 1 }), { checkpoint })
    const second = await run(bare, things, { checkpoint })
    expect(first.verdicts).toMatchObject([{ kind: "Stopped" }])
    expect([...first.items, ...second.items]).toEqual(rows(20))
  })

  it("stops at once, and does not wait for quota that it may not use", async () => {
    const { calls, tookMs } = await run(numbered(rows(300)), things, {
      limiter: { limits: ["12/h"] }
    })
    expect([calls.length, tookMs]).toEqual([12, 0])
  })

  it("says so if it is too small for one item's children", async () => {
    const resource = Children.each(list(`${ORIGIN}/things`, { maxRequests: 3 }), "parts", parts)
    expect((await run(withParts, resource)).warnings).toEqual([
      expect.stringMatching(/raise `maxRequests`/)
    ])
  })
})
