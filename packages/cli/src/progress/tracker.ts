import type { ApiClient, PagedResource, RateLimiter } from "pagepace"
import type { List } from "pagepace/internal"
import { beliefKeptTo } from "./advice.js"
import { allowedPerMs, estimateMs, extentOf, msPerStep, type Quota } from "./estimate.js"
import type { Snapshot } from "./render.js"

/** What a job came to. */
export interface Totals {
  /** With those of earlier runs. */
  readonly items: number
  readonly pages: number
  readonly itemsBefore: number
  readonly duplicates: number
  readonly rejections: number
  readonly retries: number
  readonly elapsedMs: number
  readonly verdict: PagedResource.Verdict | undefined
  /** The limit that rejections showed, if any did. */
  readonly belief?: RateLimiter.Status["belief"]
  /** The last description of the paging that had found a page size. */
  readonly sized?: PagedResource.Paging | undefined
}

const REASONS: Readonly<Record<RateLimiter.WaitReason, string>> = {
  declared: "for --rate",
  announced: "for the server's quota",
  learned: "for the measured limit",
  paused: "after a rejection",
  concurrency: "for a free slot"
}

/** A shorter wait is just the pace, and would make the display flicker. */
const NOTICEABLE_MS = 250

const causeOf = (error: ApiClient.ApiError) => {
  if (error._tag === "StatusError") return `status ${error.status}`
  return error._tag === "TimeoutError" ? "a timeout" : "a failed request"
}

const tightestQuota = (status: RateLimiter.Status | undefined) =>
  status?.quotas
    .filter(({ source }) => source !== "learned")
    .flatMap(({ remaining, limit }) => (remaining === undefined ? [] : { remaining, limit }))
    .toSorted((a, b) => a.remaining - b.remaining)[0]

const isHeld = (status: RateLimiter.Status | undefined): status is RateLimiter.Status =>
  status?.inFlight === 0 && status.waiting > 0

/** A quota that names no reset, as Discogs' does not, still shows one in the limiter's wait. */
const quotasOf = ({ quotas, wait }: RateLimiter.Status) =>
  quotas.map((quota) =>
    quota.remaining === 0 ? { ...quota, resetInMs: quota.resetInMs ?? wait?.inMs } : quota
  )

/** A total that the job has passed was wrong, or has grown, and says nothing of what is left. */
const unlessPassed = (total: number | undefined, done: number): number | undefined =>
  total !== undefined && done <= total ? total : undefined

/** Counts what happens to a job. Each count is a few additions, as it is on the hot path. */
export class Tracker {
  /** The limiter's key for the job's requests. */
  key: string
  readonly #list: Pick<List, "resource">
  #before = { items: 0, pages: 0 }
  #verdict: PagedResource.Verdict | undefined
  #sized: Totals["sized"]
  readonly #counts = { items: 0, pages: 0, duplicates: 0, rejections: 0, retries: 0 }
  readonly #startedAtMs = performance.now()
  #sampledAtMs = this.#startedAtMs
  #idleMs = 0
  #accepted = 0
  #firstRejection: { readonly atMs: number; readonly accepted: number } | undefined
  #lastPage: PagedResource.Page<unknown> | undefined
  #children: { readonly done: number; readonly due: number; readonly sinceMs: number } | undefined
  #retry: { readonly atMs: number; readonly reason: string } | undefined

  constructor(list: Pick<List, "resource"> & Partial<Pick<List, "request">>) {
    this.key = list.request ? new URL(list.request.url).origin : ""
    this.#list = list
  }

  onEvent(event: ApiClient.Event): void {
    if (event._tag === "Attempt") this.key = event.key
    if (event._tag === "Response") this.#accepted++
    if (event._tag === "Rejected") {
      this.#counts.rejections++
      this.#accepted--
      this.#firstRejection ??= { atMs: performance.now(), accepted: this.#accepted }
    }
    if (event._tag === "Retry") {
      this.#counts.retries++
      const reason = `to retry after ${causeOf(event.error)}`
      this.#retry = { atMs: performance.now() + event.waitMs, reason }
    }
  }

  readonly onResume = ({ items, pages }: Pick<Totals, "items" | "pages">): void => {
    this.#before = { items, pages }
  }

  readonly onVerdict = (verdict: PagedResource.Verdict): void => {
    this.#verdict = verdict
  }

  readonly onPage = (page: PagedResource.Page<unknown>): void => {
    this.#counts.items += page.items.length
    this.#counts.duplicates += page.duplicates
    if (page.paging.size !== undefined) this.#sized = page.paging
    // With children, a page comes in slices that share its number.
    if (page.number !== this.#lastPage?.number) this.#counts.pages++
    this.#lastPage = page
  }

  /** A sync fetches children after its list, so the progress starts again, by parents. */
  readonly onChildren = (done: number, due: number): void => {
    this.#children = { done, due, sinceMs: this.#children?.sinceMs ?? performance.now() }
  }

  #progressOfChildren(nowMs: number): Partial<Snapshot> {
    if (this.#children === undefined) return {}
    const { done, due, sinceMs } = this.#children
    const msEach = msPerStep(done, nowMs - sinceMs)
    const totalItems = unlessPassed(due, done)
    return {
      items: done,
      totalItems,
      totalPages: undefined,
      itemsPerSecond: msEach && 1000 / msEach,
      etaMs: msEach && totalItems && (totalItems - done) * msEach
    }
  }

  /** The limit that the server seems to have, if it is fit to be given as `--rate`. */
  beliefIn(status: RateLimiter.Status | undefined): RateLimiter.Status["belief"] {
    const since = ({ atMs, accepted }: { atMs: number; accepted: number }) => ({
      accepted: this.#accepted - accepted,
      elapsedMs: performance.now() - atMs
    })
    const whole = since({ atMs: this.#startedAtMs, accepted: 0 })
    return beliefKeptTo(status?.belief, whole, this.#firstRejection && since(this.#firstRejection))
  }

  totals(): Totals {
    return {
      ...this.#counts,
      items: this.#before.items + this.#counts.items,
      pages: this.#before.pages + this.#counts.pages,
      itemsBefore: this.#before.items,
      elapsedMs: performance.now() - this.#startedAtMs,
      verdict: this.#verdict,
      sized: this.#sized
    }
  }

  /** The job now. Call it regularly: it also measures the time spent waiting for quota. */
  sample(status: RateLimiter.Status | undefined): Snapshot {
    const nowMs = performance.now()
    const quotas = status ? quotasOf(status) : []
    // The estimate adds the waits for known quotas itself, so they must not count as slowness too.
    if (isHeld(status) && quotas.length > 0) {
      this.#idleMs += nowMs - this.#sampledAtMs
    }
    this.#sampledAtMs = nowMs

    const { items, pages, elapsedMs } = this.totals()
    const extent = this.#lastPage && extentOf(this.#lastPage, this.#list.resource)
    const totalItems = unlessPassed(extent?.items, items)
    const totalPages = unlessPassed(extent?.pages, pages)
    const itemsPerSecond = this.#itemsPerSecond(elapsedMs, quotas)
    // Children and ranges take an unknown number of requests, so their pace so far must do.
    const etaMs =
      totalPages === undefined
        ? totalItems && itemsPerSecond && ((totalItems - items) * 1000) / itemsPerSecond
        : this.#msFor(totalPages - pages - (status?.inFlight ?? 0), elapsedMs, quotas)
    return {
      items,
      pages,
      totalItems,
      totalPages,
      itemsPerSecond,
      etaMs: etaMs || undefined,
      quota: tightestQuota(status),
      belief: this.beliefIn(status),
      wait: this.#longestWait(status, nowMs),
      ...this.#progressOfChildren(nowMs)
    }
  }

  /** A job spends its first window at once. Once it has had to wait, the quota sets its pace. */
  #itemsPerSecond(elapsedMs: number, quotas: ReadonlyArray<Quota>): number | undefined {
    const { items } = this.#counts
    if (items === 0 || msPerStep(this.#accepted, elapsedMs) === undefined) return undefined
    const allowed = this.#idleMs > 0 ? (allowedPerMs(quotas) * items) / this.#accepted : Infinity
    return Math.min(items / elapsedMs, allowed) * 1000
  }

  /** Until the network's speed is known, only the waits for quota count. */
  #msFor(requests: number, elapsedMs: number, quotas: ReadonlyArray<Quota>): number {
    const busyShare = Math.max(0, 1 - this.#idleMs / elapsedMs)
    const msPerPage = (msPerStep(this.#counts.pages, elapsedMs) ?? 0) * busyShare
    return estimateMs(Math.max(0, requests), quotas, msPerPage)
  }

  #longestWait(status: RateLimiter.Status | undefined, nowMs: number) {
    const held = isHeld(status) ? status.wait : undefined
    const waits = [
      ...(held ? [{ ms: held.inMs ?? 0, reason: REASONS[held.reason] }] : []),
      ...(this.#retry ? [{ ms: this.#retry.atMs - nowMs, reason: this.#retry.reason }] : [])
    ]
    return waits.filter(({ ms }) => ms >= NOTICEABLE_MS).toSorted((a, b) => b.ms - a.ms)[0]
  }
}
