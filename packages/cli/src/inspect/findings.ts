import type { PagedResource, RateLimiter } from "pagepace"
import {
  estimateMs,
  type Given,
  type List,
  methodOf,
  type Quota,
  type Survey
} from "pagepace/internal"
import { explain } from "../explain.js"
import { believed } from "../progress/render.js"
import { counted, number, span } from "../words.js"
import { suggestSync } from "./syncCommand.js"

type Page = PagedResource.Page<unknown>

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
  if (kind === "none" && guessed) return "not found yet; a job would try the usual parameters"
  return [
    KINDS[kind],
    from && kind !== "link" && ` from ${from}`,
    param && `, by the parameter "${param}"`,
    guessed && " (a guess that the next page will check)",
    parallel && ", fetched in parallel"
  ]
    .filter(Boolean)
    .join("")
}

const describeItems = ({ items, paging }: Page) => {
  if (paging.items === undefined) return "none on this page"
  const place = paging.items === "." ? "the body itself" : `at ${paging.items}`
  return `${place}, ${number(items.length)} on the first page`
}

const describeSize = ({ sample: { first, last, verdict, mayGrow }, size }: Survey) => {
  const usual = number(first.pageSize)
  if (verdict && last === first) return "the first page holds the whole list"
  if (last.paging.size === undefined)
    return `${number(size)}${mayGrow ? "; a job may find a larger one" : ""}`
  const { sizeParam } = last.paging
  const by = sizeParam ? `, by the parameter "${sizeParam}"` : ""
  // A list that ends within a grown page does not show how large one may be.
  return verdict && last.pageSize < size
    ? `enough for the rest of the list${by} (the default is ${usual})`
    : `${number(size)}${by} (the default is ${usual})`
}

const describeTotal = ({ cost, sample: { last } }: Survey) => {
  if (last.totalItems !== undefined) return counted(last.totalItems, "item")
  if (last.totalPages !== undefined) {
    return `about ${counted(cost.items, "item")}, from a count of pages`
  }
  return cost.isAtLeast ? "not announced" : `${counted(cost.items, "item")}, by count`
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

/** What the end of a job would rest on, as far as its first pages tell. */
const describeProof = ({ sample: { last, verdict } }: Survey) =>
  verdict && verdict.kind !== "Stopped"
    ? `${verdict.kind}: ${verdict.reason}`
    : (last.paging.proof ?? "none yet")

/** The requests that a list of unknown length is priced by. */
const UNIT = 100

/** The answer that people come for: how much there is, and what fetching it will cost. */
const writeAnswer = ({ total, size, msPerRequest, sample }: Survey): string => {
  const { status, last, verdict } = sample
  const unless = status.quotas.length > 0 ? "" : ", if there is no hidden limit"
  if (!total.isAtLeast) {
    const cost = `about ${counted(total.requests, "request")} and ${span(total.ms)}`
    const about = (last.totalItems ?? verdict) === undefined ? "About " : ""
    return `${about}${counted(total.items, "item")}: a job will take ${cost}${unless}.`
  }
  const cost = `about ${UNIT} requests and ${span(estimateMs(UNIT, status.quotas, msPerRequest))}`
  const unit = counted(UNIT * size, "item")
  return `At least ${counted(total.items, "item")}: each ${unit} will take ${cost}${unless}.`
}

/** The answer, and a table of what the first pages showed. */
export const writeFindings = (list: List, given: Given, survey: Survey): string => {
  const { first, last, status, problem } = survey.sample
  const rows = {
    Request: [`${methodOf(list.request)} ${first.url}`],
    Items: [describeItems(first)],
    Paging: [describeRoute(last.paging), `evidence: ${last.paging.reason}`],
    Size: [describeSize(survey)],
    Total: [describeTotal(survey)],
    Proof: [describeProof(survey)],
    Limits: describeLimits(status),
    Problem: problem ? [explain(problem)] : [],
    Sync: suggestSync(list, given, first)
  }
  const table = Object.entries(rows).flatMap(([title, lines]) =>
    lines.map((line, at) => (at === 0 ? title : "").padEnd(10) + line)
  )
  return [writeAnswer(survey), "", ...table].join("\n")
}
