import * as fs from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { Writable } from "node:stream"
import { Effect, Layer, pipe, Schema } from "effect"
import { ApiClient, PagedResource, Paginator, RateLimiter, RetryPolicy } from "pagepace"
import { FileOutput } from "pagepace/node"
import { FakeApi } from "pagepace/testing"
import { expect, it, onTestFinished } from "vitest"

const items = Array.from({ length: 7 }, (_, index) => ({ id: index + 1 }))
const ndjson = items.map((item) => `${JSON.stringify(item)}\n`).join("")

const scratch = () => {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "pagepace-")))
  onTestFinished(() => fs.rmSync(folder, { recursive: true }))
  return folder
}

/** The API is in memory, as a checkpoint is tied to its URL's port. */
const against = (options, use) =>
  Effect.gen(function* () {
    const api = yield* FakeApi.FakeApi
    const result = yield* Effect.merge(use(PagedResource.make({ request: api.url })))
    return { result, pages: api.served().map(({ url }) => pageOf(url)) }
  }).pipe(
    Effect.provide([
      ApiClient.layer().pipe(
        Layer.provide([RateLimiter.layerUnlimited, RetryPolicy.layerNone]),
        Layer.provideMerge(FakeApi.layer({ items, pageSize: 2, ...options }))
      ),
      Paginator.layerAuto
    ]),
    Effect.runPromise
  )

const pageOf = (url) => Number(new URL(url).searchParams.get("page") ?? 1)
const breakPage3 = ({ url }) => (pageOf(url) === 3 ? { status: 400 } : undefined)

it.each([
  ["ndjson", ndjson],
  ["json", `[\n${items.map((item) => JSON.stringify(item)).join(",\n")}\n]\n`],
  ["csv", "id\n1\n2\n3\n4\n5\n6\n7\n"]
])("goes on with a %s file where a failed run stopped", async (ending, text) => {
  const output = join(scratch(), `out.${ending}`)
  const heard = []
  const hear = (news) => heard.push(news)
  const write = FileOutput.write({ output, resume: true, onStart: hear, onKept: hear })

  expect((await against({ intercept: breakPage3 }, write)).result._tag).toBe("StatusError")
  expect(fs.existsSync(output)).toBe(false)
  expect(await against({}, write)).toEqual({
    result: { items: 7, wasComplete: false },
    pages: [3, 4]
  })
  expect(await against({}, write)).toEqual({ result: { items: 7, wasComplete: true }, pages: [] })

  expect(fs.readFileSync(output, "utf8")).toBe(text)
  expect(heard.slice(0, 3)).toEqual([
    { items: 0, pages: 0, isResumable: true },
    { items: 4, path: `${output}.partial` },
    { items: 4, pages: 2, isResumable: true }
  ])
})

// The fixture is what this job left when it was killed in the middle of writing page 3. Users hold
// such files: never rewrite it.
it("resumes from a version 1 checkpoint", async () => {
  const folder = scratch()
  fs.cpSync(join(import.meta.dirname, "fixtures/version-1"), folder, { recursive: true })
  const output = join(folder, "out.json")
  const { pages } = await against({}, FileOutput.write({ output, resume: true }))
  expect(JSON.parse(fs.readFileSync(output, "utf8"))).toEqual(items)
  expect(pages).toEqual([3, 4])
})

it("writes to a stream what was sent, whatever a schema makes of it", async () => {
  let text = ""
  const output = new Writable({
    write: (chunk, _, done) => {
      text += chunk
      done()
    }
  })
  const item = Schema.Struct({ other: Schema.optional(Schema.String) })
  await against({}, ({ options }) =>
    pipe(PagedResource.make({ ...options, item }), FileOutput.write({ output }))
  )
  expect(text).toBe(ndjson)
  expect([output.writable, output.listenerCount("error")]).toEqual([true, 0])
})

it("fails with the cause when a stream does", async () => {
  const output = new Writable({ write: (_, __, done) => done(new Error("no room")) })
  const { result } = await against({}, FileOutput.write({ output }))
  expect(result).toBeInstanceOf(FileOutput.OutputError)
  expect(result.message).toContain("no room")
})

it.each([
  [{ output: "-", format: "xml" }, "format"],
  [{ output: "-", format: "json", columns: ["id"] }, "format"],
  [{ output: "-", columns: [] }, "columns"],
  [{ output: new Writable(), resume: true }, "resume"],
  [{ output: tmpdir() }, "output"],
  [{ output: "" }, "output"]
])("refuses bad options before any request: case %#", async (options, option) => {
  expect(await against({}, FileOutput.write(options))).toMatchObject({
    result: { _tag: "ConfigurationError", option },
    pages: []
  })
})

it("keeps the place of a run that has spent `maxRequests`, and gives its part unless it resumes", async () => {
  const output = join(scratch(), "out.json")
  const night = (resume) =>
    against({}, ({ options }) =>
      FileOutput.write({ options: { ...options, maxRequests: resume ? 1 : 2 } }, { output, resume })
    )
  const written = () => JSON.parse(fs.readFileSync(output, "utf8"))
  expect((await night(false)).pages).toEqual([1, 2])
  expect(written()).toEqual(items.slice(0, 4))
  expect((await night(true)).pages).toEqual([3])
  expect(written()).toEqual(items.slice(0, 4))
  expect((await night(true)).pages).toEqual([4])
  expect(written()).toEqual(items)
})

it("refuses an ending that promises another format, unless told or the file is ours", async () => {
  const output = join(scratch(), "out.parquet")
  const write = (options = {}) =>
    against({}, (resource) => FileOutput.write(resource, { output, ...options }))
  const refused = await write()
  expect([refused.result.message, refused.pages]).toEqual([expect.stringContaining("duckdb"), []])
  fs.writeFileSync(output, "PAR1")
  await write()
  expect(fs.readFileSync(output, "utf8")).toBe("PAR1")
  await write({ format: "ndjson" })
  expect((await write()).result).toMatchObject({ items: 7 })
  expect(fs.readFileSync(output, "utf8")).toBe(ndjson)
})
