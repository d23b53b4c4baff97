/** How much a job will read, and how long its requests will take. */
import type { Options, Page } from "../paging/resource.js"
import type { Status } from "../RateLimiter.js"

/** One limit, as the limiter sees it now. */
export type Quota = Status["quotas"][number]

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

const least = (...values: ReadonlyArray<number | undefined>) => {
  const known = values.filter((value) => value !== undefined)
  return known.length > 0 ? Math.min(...known) : undefined
}

/** How many items and pages a job will read, as far as a page and the job's own bounds tell. */
export const extentOf = (
  page: Pick<Page<unknown>, "totalItems" | "totalPages" | "pageSize">,
  { shard, maxItems, maxPages }: Pick<Options, "shard" | "maxItems" | "maxPages">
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
