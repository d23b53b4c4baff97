import { Limit } from "pagepace"
import { UsageError } from "pagepace/internal"
import type { FakeApi } from "pagepace/testing"
import type { fakeApiFlags, Values } from "./args/flags.js"
import { counted, span } from "./words.js"

/** What was given for the flags that shape the built-in API. */
export type FakeApiValues = Values<typeof fakeApiFlags>

/** A rate as the built-in API takes it. */
export const readRate = (text: string): { readonly requests: number; readonly window: number } => {
  const { limit, windowMs } = Limit.parse(text) as Limit.SlidingWindow
  return { requests: limit, window: windowMs }
}

/** The built-in API that `demo` and `serve` run, and a phrase that describes it. */
export const readFakeApi = (flags: FakeApiValues) => {
  const { items = 3000, "page-size": pageSize = 25, rate = "20/2s" } = flags
  if (flags.burst !== undefined && flags.window !== "leaky" && flags.window !== "bucket") {
    throw new UsageError("--burst needs --window leaky or bucket.")
  }
  if (flags["no-retry-after"] && flags["retry-after"] !== undefined) {
    throw new UsageError("Give --retry-after or --no-retry-after, not both.")
  }
  const limit = rate === "none" ? undefined : readRate(rate)
  const options: FakeApi.Options = {
    items,
    pageSize,
    maxPageSize: flags["max-page-size"],
    paging: flags.paging,
    limit: limit && {
      ...limit,
      kind: flags.window,
      burst: flags.burst,
      second: flags["second-rate"] === undefined ? undefined : readRate(flags["second-rate"]),
      countsRejections: flags["count-rejections"],
      ban: flags.ban,
      status: flags.status,
      retryAfter: flags["retry-after"] ?? !flags["no-retry-after"]
    },
    dialect: flags.dialect ?? "ietf",
    concurrency: flags.concurrency === undefined ? undefined : { max: flags.concurrency },
    latency: flags.latency ?? 10,
    jitter: flags.jitter ?? 20,
    neighbour: flags.neighbour
  }
  const pace = limit ? `${counted(limit.requests, "request")} in ${span(limit.window)}` : "any rate"
  const description = `${counted(items, "listing")}, ${pageSize} a page, at ${pace}`
  return { options, items, description }
}
