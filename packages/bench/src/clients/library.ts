import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import { PagedResource } from "pagepace"
import { NodePagepace } from "pagepace/node"
import { job, print } from "./job.js"

const Item = Schema.Struct({
  id: Schema.Number,
  title: Schema.String,
  status: Schema.String,
  price: Schema.Struct({ value: Schema.Number, currency: Schema.String })
})

await PagedResource.pages(
  PagedResource.make({ request: job.url, item: job.decode ? Item : undefined })
).pipe(
  Stream.runForEach((page) => Effect.sync(() => print(page.items))),
  Effect.provide(NodePagepace.layer({ concurrency: job.inFlight })),
  Effect.runPromise
)
