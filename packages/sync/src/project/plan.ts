/** What a whole read of a source will cost, from a few requests for each list. */
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { ConfigurationError, PagedResource } from "pagepace"
import { estimateMs, type Survey, survey } from "pagepace/internal"
import { connect } from "./connect.js"
import type { Source } from "./file/read.js"

/** The items of a list or a child, and the requests for them without those for its children. */
export interface Cost {
  readonly name: string
  readonly items: number
  readonly requests: number
  /** Whether the server names no total, so that there may be many more. */
  readonly isAtLeast: boolean
  readonly children: ReadonlyArray<Cost>
}

/** What a whole read of one list will cost. */
export interface ListPlan extends Cost {
  readonly paging: PagedResource.Paging["kind"]
  /** The items on a page. */
  readonly size: number
  /** With its children, if the list had the quota to itself. */
  readonly seconds: number
}

/** The sums are of the lists that could be read, with their children. */
export interface SourcePlan {
  readonly name: string
  readonly lists: ReadonlyArray<ListPlan>
  readonly failures: ReadonlyArray<{ readonly name: string; readonly error: string }>
  readonly requests: number
  readonly isAtLeast: boolean
  readonly seconds: number
  /** Whether a limit is declared or announced. If not, the time is that of the network alone. */
  readonly hasQuota: boolean
  readonly maxRequests: number | undefined
}

const toListPlan = (name: string, { cost, children, sample, size, total }: Survey): ListPlan => ({
  name,
  ...cost,
  children,
  paging: sample.last.paging.kind,
  size,
  seconds: total.ms / 1000
})

export const planSource = (
  source: Source,
  mask: (text: string) => string
): Effect.Effect<SourcePlan, ConfigurationError> =>
  Effect.gen(function* () {
    const { as } = yield* connect(source)
    const surveys: Array<Survey> = []
    const lists: Array<ListPlan> = []
    const failures: Array<SourcePlan["failures"][number]> = []
    for (const list of source.lists) {
      const found = yield* Effect.either(as(list, survey(list.list)))
      if (Either.isLeft(found)) failures.push({ name: list.name, error: mask(found.left.message) })
      else {
        surveys.push(found.right)
        lists.push(toListPlan(list.name, found.right))
      }
    }
    const sum = (of: (one: Survey) => number): number =>
      surveys.reduce((sum, one) => sum + of(one), 0)
    const requests = sum(({ total }) => total.requests)
    const quotas = surveys.at(-1)?.sample.status.quotas ?? []
    // The lists run side by side, so the slowest or the quota decides.
    const forQuotaMs = estimateMs(requests - sum(({ sample }) => sample.requests), quotas, 0)
    return {
      name: source.name,
      lists,
      failures,
      requests,
      isAtLeast: surveys.some(({ total }) => total.isAtLeast),
      seconds: Math.max(forQuotaMs, ...surveys.map(({ total }) => total.ms)) / 1000,
      hasQuota: quotas.length > 0,
      maxRequests: source.maxRequests
    }
  }).pipe(Effect.scoped)
