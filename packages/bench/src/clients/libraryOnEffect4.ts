import * as Effect from "effect4/Effect"
import * as Stream from "effect4/Stream"
import { PagedResource } from "pagepace/effect4"
import { NodePagepace } from "pagepace/effect4/node"
import { job, print } from "./job.js"

await PagedResource.pages(PagedResource.make({ request: job.url })).pipe(
  Stream.runForEach((page) => Effect.sync(() => print(page.items))),
  Effect.provide(NodePagepace.layer({ concurrency: job.inFlight })),
  Effect.runPromise
)
