import type { PagedResource, RateLimiter } from "pagepace"
import { type Given, type List, methodOf } from "pagepace/internal"
import { estimateMs, extentOf, type Quota } from "../progress/estimate.js"
import { believed } from "../progress/render.js"
import { counted, number, span } from "../words.js"
import { suggestSync } from "./syncCommand.js"

type Page = PagedResource.Page<unknown>

/** What the first request showed. */
export interface Sighting {
  readonly page: Page
  /** Only if the job ends with this page. */
  readonly verdict: PagedResource.Verdict | undefined
  readonly status: RateLimiter.Status
  readonly tookMs: number
}

const KINDS: Readonly<Record<PagedResource.Paging["kind"], string>> = {
  page: "page numbers",
  offset: "offsets",
  cursor: "a cursor",
  link: "the Link header",
  "next-url": "a next URL",
  range: "the Range header",
  custom: "a function",
  none: "none"
}

const describeRoute = ({ kind, param, from, guessed, parallel }: PagedResource.Paging) => {
  if (kind === "none" && guessed) return "not shown; a job would try the usual parameters"
  return [
    KINDS[kind],
    from && kind !== "link" && ` from ${from}`,
    param && `, by the parameter "${param}"`,
    guessed && " (a guess that page 2 will check)",
    parallel && ", fetched in parallel"
  ]
    .filter(Boolean)
    .join("")
}

const describeItems = ({ items, paging }: Page) => {
  if (paging.items === undefined) return "none on this page"
  const place = paging.items === "." ? "the body itself" : `at ${paging.items}`
  return `${place}, ${number(items.length)} on this page`
}

const describeTotal = ({ totalItems, totalPages, hasNext }: Page) => {
  const parts = [
    ...(totalItems === undefined ? [] : [counted(totalItems, "item")]),
    ...(totalPages === undefined ? [] : [counted(totalPages, "page")])
  ]
  return parts.join(" in ") || (hasNext ? "not known from the first page" : "this page only")
}

const describeQuota = ({ source, limit, remaining, windowMs, resetInMs }: Quota) =>
  [
    limit !== undefined &&
      `${counted(limit, "request")} in ${windowMs === undefined ? "a window" : span(windowMs)}`,
    remaining !== undefined && `${number(remaining)} left`,
    resetInMs && source === "announced" && `reset in ${span(resetInMs)}`
  ]
    .filter(Boolean)
    .join(", ")
    .concat(` (${source})`)

const describeLimits = ({ quotas, belief }: RateLimiter.Status) => {
  if (quotas.length === 0 && !belief) return ["none announced; give --rate if you know of one"]
  const lines = quotas.map(describeQuota)
  return belief
    ? [...lines, `${believed(belief)}; to declare it, add --rate ${belief.rate}`]
    : lines
}

/** What the end of a job would rest on, as far as its first page tells. */
const describeProof = ({ page, verdict }: Sighting) =>
  verdict ? `${verdict.kind}: ${verdict.reason}` : (page.paging.proof ?? "none yet")

/** Roughly what paging reaches on average while it widens its read-ahead. */
const USUAL_PARALLEL = 8

const describeDuration = (list: List, { page, status, tookMs }: Sighting) => {
  const atOnce = page.paging.parallel ? (status.concurrency ?? USUAL_PARALLEL) : 1
  const timeFor = (pages: number) =>
    span(tookMs + estimateMs(Math.max(0, pages - 1), status.quotas, tookMs / atOnce))
  const pages = page.hasNext ? extentOf(page, list.resource).pages : 1
  const estimate = pages === undefined ? `${timeFor(100)} for 100 pages` : timeFor(pages)
  return `about ${estimate}${status.quotas.length > 0 ? "" : ", if there is no hidden limit"}`
}

/** The table of what the first page showed. */
export const writeFindings = (list: List, given: Given, sighting: Sighting): string => {
  const { page, status } = sighting
  const rows = {
    Request: [`${methodOf(list.request)} ${page.url}`],
    Items: [describeItems(page)],
    Paging: [describeRoute(page.paging), `evidence: ${page.paging.reason}`],
    Total: [describeTotal(page)],
    Proof: [describeProof(sighting)],
    Limits: describeLimits(status),
    Duration: [describeDuration(list, sighting)],
    Sync: suggestSync(list, given, page)
  }
  return Object.entries(rows)
    .flatMap(([title, lines]) => lines.map((line, at) => (at === 0 ? title : "").padEnd(10) + line))
    .join("\n")
}
