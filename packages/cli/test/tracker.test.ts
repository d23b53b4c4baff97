import { afterEach, beforeEach, describe, expect, it, vi } from "vitest"
import { renderLine } from "../src/progress/render.js"
import { Tracker } from "../src/progress/tracker.js"

beforeEach(() => void vi.useFakeTimers({ toFake: ["performance"] }))
afterEach(() => void vi.useRealTimers())

const pass = (ms: number) => vi.advanceTimersByTime(ms)

/** A job on a list of pages of ten. */
const startJob = (totalItems = 1000) => {
  const tracker = new Tracker({ request: { url: "https://api.example.com" }, resource: {} })
  const totals = { totalItems, totalPages: Math.ceil(totalItems / 10), pageSize: 10, paging: {} }
  let number = 0
  return {
    tracker,
    read: (pages: number, msEach: number) => {
      for (let count = 0; count < pages; count++) {
        pass(msEach)
        tracker.onEvent({ _tag: "Response" })
        tracker.onPage({ ...totals, items: Array(10), number: ++number, duplicates: 0 })
      }
    },
    reject: () => {
      for (const _tag of ["Response", "Rejected"]) tracker.onEvent({ _tag })
    },
    line: (status?) => renderLine(tracker.sample(status))
  }
}

describe("the pace and the ETA", () => {
  it("wait for enough pages", () => {
    const job = startJob()
    pass(3000)
    expect(job.line()).toBe("0 items, 0 pages")
    job.read(2, 1000)
    expect(job.line()).toBe("20/1,000 items, 2/100 pages")
    job.read(3, 0)
    expect(job.line()).toBe("50/1,000 items, 5/100 pages, ETA 1m 35s, 10 items/s")
  })

  it("wait for enough time", () => {
    const job = startJob()
    job.read(10, 10)
    expect(job.line()).toBe("100/1,000 items, 10/100 pages")
  })

  it("are the quota's once the first window is spent", () => {
    const job = startJob()
    const quota = {
      source: "declared",
      limit: 25,
      windowMs: 60_000,
      remaining: 0,
      resetInMs: 60_000
    }
    const held = { inFlight: 0, waiting: 5, quotas: [quota] }
    job.read(25, 20)
    expect(job.line(held)).toContain("pages, ETA 3m, quota")
    pass(4500)
    expect(job.line(held)).toContain("250 items/min")
  })

  it("start again for a sync's children", () => {
    const job = startJob(100)
    job.read(10, 1000)
    job.tracker.onChildren(1, 100)
    expect(job.line()).toBe("1/100 items, 10 pages")
    pass(2000)
    job.tracker.onChildren(20, 100)
    expect(job.line()).toBe("20/100 items, 10 pages, ETA 8s, 10 items/s")
  })
})

it("drops a total that the job has passed, and the ETA with it", () => {
  const job = startJob(35)
  job.read(3, 1000)
  expect(job.line()).toBe("30/35 items, 3/4 pages, ETA 1s, 10 items/s")
  job.read(1, 1000)
  expect(job.line()).toBe("40 items, 4/4 pages, 10 items/s")
  job.read(1, 1000)
  expect(job.line()).toBe("50 items, 5 pages, 10 items/s")
})

describe("a rate is advised", () => {
  const advised = ({ tracker }, rate: string) => tracker.beliefIn({ belief: { rate } })?.rate

  it("only if the job has kept to it", () => {
    const job = startJob()
    job.read(20, 50)
    job.reject()
    job.read(6, 1000)
    expect([advised(job, "20/min"), advised(job, "20/5s")]).toEqual([undefined, "20/5s"])
  })

  it("in spite of a burst that came before the first rejection", () => {
    const job = startJob()
    job.read(50, 1)
    job.reject()
    job.read(40, 100)
    expect([advised(job, "10/s"), advised(job, "5/s")]).toEqual(["10/s", undefined])
  })
})
