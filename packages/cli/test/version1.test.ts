import { cpSync } from "node:fs"
import { join } from "node:path"
import { Effect, Layer, Stream } from "effect"
import { ApiClient, Paginator, RateLimiter, RetryPolicy } from "pagepace"
import { FakeApi } from "pagepace/testing"
import { expect, it } from "vitest"
import { pagesOf } from "../src/job/fetchInto.js"
import { readJob } from "../src/job/job.js"
import { openOutput } from "../src/output/output.js"
import { pageOf, range, scratch } from "./support.js"

// The fixture is what this job left when it was killed in the middle of writing page 3. Users hold
// such files: never rewrite it. The API is in memory, as a checkpoint is tied to its URL's port.
it("resumes from a version 1 checkpoint", async () => {
  const folder = scratch()
  cpSync(join(import.meta.dirname, "fixtures/version-1"), folder.cwd, { recursive: true })
  const items = range(1, 7).map((id) => ({ id }))
  const Api = ApiClient.layer().pipe(
    Layer.provide([RateLimiter.layerUnlimited, RetryPolicy.layerNone]),
    Layer.provideMerge(FakeApi.layer({ items, pageSize: 2 }))
  )

  const served = await Effect.gen(function* () {
    const api = yield* FakeApi.FakeApi
    const output = yield* openOutput({ output: folder.at("out.json"), resume: true })
    const pages = pagesOf(readJob(api.url, {}), output)
    yield* Stream.runForEach(pages, (page) => output.write(page.items))
    yield* output.finish
    return api.served()
  }).pipe(Effect.scoped, Effect.provide([Api, Paginator.layerAuto]), Effect.runPromise)

  expect(JSON.parse(folder.read("out.json"))).toEqual(items)
  expect(served.map(({ url }) => pageOf(url))).toEqual([3, 4])
})
