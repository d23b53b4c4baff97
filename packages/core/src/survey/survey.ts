/**
 * What will a job cost? A survey reads the start of a list, and of one item's children, and works out
 * the rest from the totals. Take 5,000 items whose second page shows that 100 come at once:
 *
 *     sample      2 requests    150 items
 *     the rest   49 requests    4,850 items, 100 at a time
 *     children   5,000 times what the first item's took
 */
import * as Effect from "effect/Effect"
import {
  type Ancestors,
  addressOf,
  checkChildren,
  ITEM,
  originOf,
  placeholdersOf,
  valuesOf
} from "../compose/children/address.js"
import { type Child, compositionOf } from "../compose/composition.js"
import {
  isBound,
  placeholdersIn,
  type Request,
  textsOf,
  toRequest,
  UnfitValue
} from "../compose/placeholders.js"
import { spanOf } from "../compose/ranges/bounds.js"
import { requestFor, type Span } from "../compose/ranges/formats.js"
import type { Services } from "../options/connection.js"
import { type List, resourceOf } from "../options/list.js"
import { checking } from "../options/validate.js"
import type { Options } from "../paging/resource.js"
import type { FetchError } from "../source/source.js"
import { estimateMs, extentOf } from "./cost.js"
import { type Sample, sample } from "./sample.js"

/** The items of a list and the requests for them. */
export interface Cost {
  readonly items: number
  readonly requests: number
  /** Whether no total is known, so that these are only the least that there will be. */
  readonly isAtLeast: boolean
}

/** A child's cost over the whole job, without that of its own children. */
export interface ChildCost extends Cost {
  readonly name: string
  readonly children: ReadonlyArray<ChildCost>
}

/** What a few requests show of a job. */
export interface Survey {
  readonly sample: Sample
  /** The page size that the job will go on with. */
  readonly size: number
  /** Of the list alone. */
  readonly cost: Cost
  readonly children: ReadonlyArray<ChildCost>
  /** The list's items, and the requests and time of the whole job. */
  readonly total: Cost & { readonly ms: number }
  /** The job's pace where no quota holds it back, for `estimateMs`. */
  readonly msPerRequest: number
}

/** Roughly what a job reaches on average while it widens its read-ahead. */
const USUAL_PARALLEL = 8

/** A list that goes on after a page has shown all that a page holds, whatever was asked for. */
const sizeOf = ({ last, verdict }: Sample): number =>
  verdict ? (last.paging.size ?? last.pageSize) : last.pageSize

const costOf = (sampled: Sample, options: Options<never>): Cost => {
  const { first, last, items, requests, verdict } = sampled
  const isWhole = verdict !== undefined && !options.shard
  if (isWhole) return { items: items.length, requests, isAtLeast: false }
  const size = Math.max(1, sizeOf(sampled))
  const byFirstPage = first.totalPages && first.totalPages * first.pageSize
  const isCounted = (last.totalItems ?? last.totalPages) !== undefined
  const extent = extentOf(isCounted ? last : { ...last, totalItems: byFirstPage }, options)
  const pagesLeft =
    extent.items === undefined
      ? extent.pages && extent.pages - last.number
      : Math.ceil((extent.items - items.length) / size)
  if (pagesLeft === undefined)
    return { items: items.length, requests: requests + 1, isAtLeast: true }
  return {
    items: extent.items ?? items.length + pagesLeft * size,
    requests: requests + Math.max(0, pagesLeft),
    isAtLeast: false
  }
}

/** An item whose children can be sampled, and how many like it the job has. */
interface Parents {
  readonly candidates: ReadonlyArray<Ancestors>
  readonly cost: Cost
}

interface Job {
  readonly request: Request
  readonly span: Span
  readonly requests: number
}

/** The request for the first item that has the child's fields. Another origin is left alone. */
const findAddress = (child: Child, { candidates }: Parents, { request, span }: Job) => {
  const ancestors = candidates.find((one) =>
    placeholdersOf(child).every((placeholder) => (valuesOf(one, span)(placeholder) ?? "") !== "")
  )
  if (ancestors === undefined) return undefined
  try {
    const home = originOf(request.url)
    const address = addressOf(toRequest(child.request), request, home, valuesOf(ancestors, span))
    return address.foreignOrigin ? undefined : { request: address.request, ancestors }
  } catch (error) {
    if (error instanceof UnfitValue) return undefined
    throw error
  }
}

/** A child that cannot be sampled is taken to cost one request for each item. */
const surveyChild = (
  child: Child,
  parents: Parents,
  job: Job
): Effect.Effect<ChildCost, never, Services> =>
  Effect.gen(function* () {
    const address = child.kind === "each" ? findAddress(child, parents, job) : undefined
    const sampling = address && sample({ ...child.options, request: address.request }, job.requests)
    const sampled = sampling && (yield* Effect.orElseSucceed(sampling, () => undefined))
    const isObject = child.kind === "one"
    const one = sampled
      ? costOf(sampled, child.options)
      : { items: +isObject, isAtLeast: !isObject }
    // Only the first lists pay for trials: the later ones are taught the route and the size.
    const pages = sampled ? Math.ceil(one.items / Math.max(1, sizeOf(sampled))) : 1
    const cost = {
      items: parents.cost.items * one.items,
      requests: parents.cost.items * Math.max(1, pages),
      isAtLeast: parents.cost.isAtLeast || one.isAtLeast
    }
    const candidates = (sampled?.items ?? []).map(
      (item) => new Map([...(address?.ancestors ?? []), [child.name, item]])
    )
    const children = yield* Effect.forEach(child.children, (below) =>
      surveyChild(below, { candidates, cost }, job)
    )
    return { name: child.name, ...cost, children }
  })

const flatten = (costs: ReadonlyArray<ChildCost>): ReadonlyArray<ChildCost> =>
  costs.flatMap((cost) => [cost, ...flatten(cost.children)])

/** Surveys a list with about `requests` requests, and as many for each of its child lists. */
export const survey = (list: List, requests = 3): Effect.Effect<Survey, FetchError, Services> =>
  Effect.gen(function* () {
    const resource = resourceOf(list)
    const composition = compositionOf(resource)
    const span = yield* spanOf(composition.bounds)
    const request = yield* checking(() => {
      checkChildren(composition.children)
      const { request } = resource.options
      const hasBounds = textsOf(toRequest(request)).flatMap(placeholdersIn).some(isBound)
      return hasBounds ? requestFor(request, span) : toRequest(request)
    })
    const options: Options<never> = resource.options
    // A shard's first page may be another's, and shards keep the server's size.
    const unshared = options.shard && { shard: undefined, maxPages: options.maxPages ?? 1 }
    const maxItems = options.maxItems || undefined
    const sampled = yield* sample({ ...options, request, maxItems, ...unshared }, requests)
    const cost = costOf(sampled, options)

    const candidates = sampled.items.map((item) => new Map([[ITEM, item]]))
    const children = yield* Effect.forEach(composition.children, (child) =>
      surveyChild(child, { candidates, cost }, { request, span, requests })
    )
    const all = [cost, ...flatten(children)]
    const sum = all.reduce((sum, { requests }) => sum + requests, 0)
    const { last, status, tookMs } = sampled
    const isParallel = last.paging.parallel || children.length > 0
    const msPerRequest = tookMs / (isParallel ? (status.concurrency ?? USUAL_PARALLEL) : 1)
    const total = {
      items: cost.items,
      requests: sum,
      isAtLeast: all.some(({ isAtLeast }) => isAtLeast),
      // The sample stands for the job's own start, so its requests are not charged twice.
      ms: tookMs + estimateMs(sum - sampled.requests, status.quotas, msPerRequest)
    }
    return { sample: sampled, size: sizeOf(sampled), cost, children, total, msPerRequest }
  })
