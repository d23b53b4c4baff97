/** The options of a whole job's layer, which are those of its parts together. */
import type * as ApiClient from "../ApiClient.js"
import * as Paginator from "../Paginator.js"
import type * as RateLimiter from "../RateLimiter.js"
import type * as RetryPolicy from "../RetryPolicy.js"

/** The options of `ApiClient.layer` and `RateLimiter.layer` together, and those of the other parts. */
export interface Options extends ApiClient.Options, RateLimiter.Options {
  readonly retry?: RetryPolicy.Options | undefined
  /** Default: detected for each resource. */
  readonly paginator?: Paginator.Strategy | undefined
}

interface ByLayer {
  readonly client: ApiClient.Options
  readonly limiter: RateLimiter.Options
  readonly retry: RetryPolicy.Options | undefined
  readonly paginator: Paginator.Strategy
}

export const optionsByLayer = (options: Options): ByLayer => {
  const { retry, paginator = Paginator.auto, ...rest } = options
  const { limits, concurrency, reserve, learn, dialects, name, ...client } = rest
  const limiter = { limits, concurrency, reserve, learn, dialects, name, maxWait: client.maxWait }
  return { client, limiter, retry, paginator }
}
