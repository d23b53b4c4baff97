import { Limit } from "pagepace"
import type { FakeApi } from "pagepace/testing"
import type { fakeApiFlags } from "../args/flags.js"
import type { Values } from "../args/parse.js"
import { UsageError } from "../UsageError.js"
import { counted, span } from "../words.js"

/** What was given for the flags that shape the built-in API. */
export type FakeApiValues = Values<typeof fakeApiFlags>

/** The built-in API that `demo` and `serve` run, and a phrase that describes it. */
export const readFakeApi = (flags: FakeApiValues) => {
  const { items = 3000, "page-size": pageSize = 25, rate = "20/2s" } = flags
  if (flags.burst !== undefined && flags.window !== "leaky") {
    throw new UsageError("--burst needs --window leaky.")
  }
  const limit = rate === "none" ? undefined : (Limit.parse(rate) as Limit.SlidingWindow)
  const options: FakeApi.Options = {
    items,
    pageSize,
    paging: flags.paging,
    limit: limit && {
      kind: flags.window,
      requests: limit.limit,
      window: limit.windowMs,
      burst: flags.burst,
      status: flags.status,
      retryAfter: !flags["no-retry-after"]
    },
    dialect: flags.dialect ?? "ietf",
    concurrency: flags.concurrency === undefined ? undefined : { max: flags.concurrency },
    latency: flags.latency ?? 10,
    jitter: flags.jitter ?? 20,
    neighbour: flags.neighbour
  }
  const pace = limit ? `${counted(limit.limit, "request")} in ${span(limit.windowMs)}` : "any rate"
  const description = `${counted(items, "listing")}, ${pageSize} a page, at ${pace}`
  return { options, items, description }
}
