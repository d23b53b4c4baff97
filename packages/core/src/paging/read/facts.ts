/** What each page says of the whole list, read from the places that the first one showed. */
import { asCount, asFlag, asRange, asTotal, type Locator, type Reply, read } from "./reply.js"

/** Where a page says how much there is. */
export interface Locators {
  readonly totalItems?: Locator | undefined
  readonly totalPages?: Locator | undefined
  /** A total that may count either. */
  readonly total?: Locator | undefined
  /** The number of the page itself, and what it was on the job's first. */
  readonly page?: Echo | undefined
  readonly offset?: Echo | undefined
  readonly hasMore?: Locator | undefined
  readonly isLast?: Locator | undefined
  readonly lastUrl?: Locator | undefined
}

/** Where a page reports its own place. */
export interface Echo extends Locator {
  readonly start: number
}

/** What one page says of the whole. */
export interface Facts {
  readonly totalItems: number | undefined
  readonly totalPages: number | undefined
  readonly total: number | undefined
  /** How many pages, and how many items, it says that it lies beyond the job's first. */
  readonly pagesOn: number | undefined
  readonly itemsOn: number | undefined
  readonly hasMore: boolean | undefined
}

const distance = (reply: Reply, echo: Echo | undefined): number | undefined => {
  const value = read(reply, echo)
  const at = asCount(value) ?? asRange(value)?.start
  return echo && at !== undefined ? at - echo.start : undefined
}

/** Reads a page's facts. */
export const factsOf = (reply: Reply, sources: Locators): Facts => {
  const isLast = asFlag(read(reply, sources.isLast))
  return {
    totalItems: asTotal(read(reply, sources.totalItems)),
    totalPages: asCount(read(reply, sources.totalPages)),
    total: asCount(read(reply, sources.total)),
    pagesOn: distance(reply, sources.page),
    itemsOn: distance(reply, sources.offset),
    hasMore: asFlag(read(reply, sources.hasMore)) ?? (isLast === undefined ? undefined : !isLast)
  }
}
