import * as fs from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { Effect, Layer } from "effect"
import { ApiClient, PagedResource, Paginator, RateLimiter, RetryPolicy } from "pagepace"
import { FileCheckpoint } from "pagepace/node"
import { FakeApi } from "pagepace/testing"
import { expect, it, onTestFinished } from "vitest"

// The fixture is what this job left when page 3 failed. Users hold such files: never rewrite it.
it("resumes from a version 1 checkpoint", async () => {
  const directory = fs.mkdtempSync(join(tmpdir(), "pagepace-"))
  onTestFinished(() => fs.rmSync(directory, { recursive: true }))
  fs.cpSync(join(import.meta.dirname, "fixtures/version-1"), directory, { recursive: true })

  const items = [1, 2, 3, 4, 2, 5, 6].map((id) => ({ id }))
  const Api = ApiClient.layer().pipe(
    Layer.provide([RateLimiter.layerUnlimited, RetryPolicy.layerNone]),
    Layer.provideMerge(FakeApi.layer({ items, pageSize: 2 }))
  )
  const request = "https://api.example.com/listings"
  const [rest, api] = await Effect.all([
    PagedResource.fetchAll(PagedResource.make({ request, dedupe: "id", checkpoint: "listings" })),
    FakeApi.FakeApi
  ]).pipe(
    Effect.provide([Api, Paginator.layerAuto, FileCheckpoint.layer({ directory })]),
    Effect.runPromise
  )

  expect(rest).toEqual([{ id: 5 }, { id: 6 }])
  expect(api.served().map(({ url }) => new URL(url).searchParams.get("page"))).toEqual(["3", "4"])
})
