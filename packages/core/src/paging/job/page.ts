import { redactUrl } from "../../text/redact.js"
import { formatPath } from "../path.js"
import { describeSource, type Reply } from "../reply.js"
import type { Page, Paging } from "../resource.js"
import type { Walk } from "../walk/state.js"
import { pagesAhead } from "../walk/tally.js"
import type { Sifted } from "./sieve.js"

const pagingOf = ({ plan, tally, fallbacks }: Walk): Paging => {
  const { kind, parameter, from, numbering, reason, scout } = plan.route
  return {
    kind: scout ? "none" : kind,
    items: plan.items && formatPath(plan.items),
    param: scout ? undefined : parameter?.name,
    from: from && describeSource(from),
    guessed: fallbacks !== undefined,
    parallel: numbering !== undefined && (tally.totalItems ?? tally.totalPages) !== undefined,
    reason
  }
}

/** The page that the consumer sees. */
export const toPage = <A>(
  { items, invalid, duplicates }: Sifted<A>,
  reply: Reply,
  number: number,
  walk: Walk,
  hasNext: boolean
): Page<A> => {
  const { tally, plan, next } = walk
  // Beside a page size, a bare total nearly always counts items.
  const isOpen = tally.totalIsOpen && next !== undefined && !plan.statesSize
  const totalItems = isOpen ? undefined : tally.totalItems
  const byItems = plan.startsMidway ? undefined : tally.pages + (next ? pagesAhead(tally, plan) : 0)
  return {
    items,
    number,
    url: redactUrl(reply.url),
    headers: reply.headers,
    totalItems,
    totalPages: tally.totalPages ?? (totalItems === undefined ? undefined : byItems),
    pageSize: tally.pageSize,
    hasNext,
    invalid,
    duplicates,
    paging: pagingOf(walk)
  }
}
