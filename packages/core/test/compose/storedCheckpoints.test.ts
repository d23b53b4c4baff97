/** Checkpoints of half-done jobs with ranges and children, as earlier releases wrote them. */
import { readFileSync } from "node:fs"
import { Effect } from "effect"
import { type Checkpoint, Children, PagedResource, Ranges } from "pagepace"
import { describe, expect, it } from "vitest"
import { type Api, rows } from "../paging/support.js"
import * as release from "./release.js"
import { DAY, HOUR, idsOf, makeCheckpoint, NOW, ordersEvery, RANGE, run, shop } from "./support.js"

const ORDERS = ordersEvery(HOUR, 43)
const LINES = rows(3)

const api: Api = (call) =>
  call.url.pathname.endsWith("/lines")
    ? { lines: LINES, total: LINES.length }
    : shop(ORDERS, { paging: "page", size: 5, cap: 20 })(call)

const orders = Ranges.between(PagedResource.make({ request: RANGE, checkpoint: "job" }), {
  from: "3d"
})
const lines = PagedResource.make({ request: "/orders/{{item:id}}/lines" })
const JOBS = { ranges: orders, children: Children.each(orders, "lines", lines) }

interface Stored {
  readonly job: keyof typeof JOBS
  readonly delivered: Array<number>
  readonly saved: Checkpoint.Saved
}

const holding = ({ state, keys }: Checkpoint.Saved) => {
  const checkpoint = makeCheckpoint()
  const saving = Effect.flatMap(checkpoint.open("job"), (slot) => slot.save(state, keys))
  Effect.runSync(Effect.scoped(saving))
  return checkpoint
}

describe("a stored checkpoint of version 1", () => {
  const stored: Array<Stored> = JSON.parse(
    readFileSync(new URL("fixtures/half-done-v1.json", import.meta.url), "utf8")
  )

  it.each(stored)("gives the rest once: $job after $delivered.length", async (fixture) => {
    // A week on, "3d" covers no order, so only the stored bounds can give them.
    const setting = { checkpoint: holding(fixture.saved), nowMs: NOW + 7 * DAY }
    const { items, error, verdicts } = await run(api, JOBS[fixture.job], setting)
    const rest = idsOf(ORDERS).filter((id) => !fixture.delivered.includes(id))
    expect({ error, ids: idsOf(items) }).toEqual({ error: undefined, ids: rest })
    expect(verdicts).toMatchObject([{ kind: "Complete" }])
    if (fixture.job === "children") expect(items).toMatchObject(rest.map(() => ({ lines: LINES })))
  })
})

describe("a checkpoint of release 756f6b0 with `dedupe` or a maximum", () => {
  const stored: Array<Omit<Stored, "job"> & { job: keyof typeof release.JOBS }> = JSON.parse(
    readFileSync(new URL("fixtures/half-done-v2.json", import.meta.url), "utf8")
  )

  it.each(stored)("gives the rest once, over two more runs: $job", async ({ job, ...fixture }) => {
    const checkpoint = holding(fixture.saved)
    const first = await run(release.api, release.JOBS[job], { checkpoint, pages: 1 })
    const second = await run(release.api, release.JOBS[job], { checkpoint })
    const ids = [...fixture.delivered, ...idsOf([...first.items, ...second.items])]
    expect(ids.sort((a, b) => a - b)).toEqual(idsOf(rows(job === "split" ? 43 : 20)))
    expect(second.verdicts).toMatchObject([{ kind: job === "maximum" ? "Stopped" : "Complete" }])
  })
})
