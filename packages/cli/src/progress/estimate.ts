import type { PagedResource, RateLimiter } from "pagepace"

/** One limit, as the limiter sees it now. */
export type Quota = RateLimiter.Status["quotas"][number]

const waitMs = (requests: number, quota: Quota) => {
  const beyond = requests - (quota.remaining ?? 0)
  const limit = quota.limit ?? quota.remaining
  // Many servers name only the reset, which early in a window is close to its length.
  const windowMs = quota.windowMs ?? quota.resetInMs
  if (beyond <= 0 || !limit || windowMs === undefined) return 0
  return (quota.resetInMs ?? windowMs) + (Math.ceil(beyond / limit) - 1) * windowMs
}

/** How long `requests` more will take: the slowest quota decides, or else the network. */
export const estimateMs = (
  requests: number,
  quotas: ReadonlyArray<Quota>,
  msPerRequest: number
): number => Math.max(requests * msPerRequest, ...quotas.map((quota) => waitMs(requests, quota)))

/** The most requests that the quotas allow in a millisecond, in the long run. */
export const allowedPerMs = (quotas: ReadonlyArray<Quota>): number =>
  Math.min(
    ...quotas.map(({ limit, windowMs }) => (limit && windowMs ? limit / windowMs : Infinity))
  )

/** Fewer steps, or a shorter time, tell more of connecting than of the job. */
const LEAST_SAMPLE = { steps: 3, ms: 2000 }

/** How long a page or a parent has taken on average, once enough of them have come to tell. */
export const msPerStep = (steps: number, elapsedMs: number): number | undefined =>
  steps >= LEAST_SAMPLE.steps && elapsedMs >= LEAST_SAMPLE.ms ? elapsedMs / steps : undefined

const least = (...values: ReadonlyArray<number | undefined>) => {
  const known = values.filter((value) => value !== undefined)
  return known.length > 0 ? Math.min(...known) : undefined
}

/** How many items and pages a job will read, as far as a page and the job's own bounds tell. */
export const extentOf = (
  page: Pick<PagedResource.Page<unknown>, "totalItems" | "totalPages" | "pageSize">,
  { shard, maxItems, maxPages }: Pick<PagedResource.Options, "shard" | "maxItems" | "maxPages">
): { readonly items: number | undefined; readonly pages: number | undefined } => {
  const ownPages =
    shard && page.totalPages
      ? Math.ceil((page.totalPages - shard.index + 1) / shard.count)
      : page.totalPages
  const pagesForMaxItems =
    maxItems && page.pageSize ? Math.ceil(maxItems / page.pageSize) : undefined
  return {
    items: shard || maxPages ? undefined : least(page.totalItems, maxItems),
    pages: least(ownPages, maxPages, pagesForMaxItems)
  }
}
