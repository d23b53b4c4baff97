/** Runs paging against an API written as one function, under TestClock. */
import { HttpClient, HttpClientRequest, HttpClientResponse } from "@effect/platform"
import { Effect, Either, Fiber, Layer, Logger, Stream, TestClock, TestContext } from "effect"
import { ApiClient, Checkpoint, PagedResource, Paginator, RateLimiter, RetryPolicy } from "pagepace"
import { parseJson, stringifyJson } from "../../src/text/json.js"

export const ORIGIN = "https://api.example.com"

const MOST_CALLS = 2000

export interface Row {
  readonly id: number
}

/** Rows with ids from 1. */
export const rows = (count: number): Array<Row> =>
  Array.from({ length: count }, (_, at) => ({ id: at + 1 }))

/** A request, as a fake API sees it. */
export interface Call {
  readonly url: URL
  readonly method: string
  readonly headers: Readonly<Record<string, string>>
  // biome-ignore lint/suspicious/noExplicitAny: each fake knows the shape that it is sent
  readonly body: any
  /** A query parameter. */
  readonly text: (name: string) => string | undefined
  readonly int: (name: string, fallback: number) => number
  /** The request's URL with other parameters. */
  readonly link: (params: Record<string, string | number>) => string
}

/** An answer that is more than a JSON body with status 200. */
export class Answer {
  constructor(
    readonly body: unknown,
    readonly init: { status?: number; headers?: Record<string, string>; delayMs?: number } = {}
  ) {}
}

export const withHeaders = (body: unknown, headers: Record<string, string | number | false>) =>
  new Answer(body, {
    headers: Object.fromEntries(
      Object.entries(headers).flatMap(([name, value]) =>
        value === false ? [] : [[name, `${value}`]]
      )
    )
  })

export const refuse = (status: number, message = "No.") => new Answer({ message }, { status })

export type Api = (call: Call) => unknown

const toCall = (url: URL, method: string, headers: Call["headers"], text?: string): Call => ({
  url,
  method,
  headers,
  body: text?.startsWith("{") ? parseJson(text) : text,
  text: (name) => url.searchParams.get(name) ?? undefined,
  int: (name, fallback) => Number(url.searchParams.get(name) ?? fallback),
  link: (params) => {
    const link = new URL(url)
    for (const [name, value] of Object.entries(params)) link.searchParams.set(name, `${value}`)
    return link.href
  }
})

/** The services for paging `api`, which add each request to `calls`. */
export const layerFor = (
  api: Api,
  calls: Array<Call>,
  options: ApiClient.Options = {},
  limiter: RateLimiter.Options = {}
) => {
  const transport = HttpClient.make((request, url) =>
    Effect.suspend(() => {
      const { body } = request
      const text = body._tag === "Uint8Array" ? new TextDecoder().decode(body.body) : undefined
      const call = toCall(url, request.method, request.headers, text)
      if (calls.push(call) > MOST_CALLS) throw new Error(`The job does not end: ${url}`)
      const result = api(call)
      const answer = result instanceof Answer ? result : new Answer(result)
      const json = answer.body === undefined ? null : stringifyJson(answer.body)
      const response = Effect.sync(() =>
        HttpClientResponse.fromWeb(request, new Response(json, answer.init))
      )
      return answer.init.delayMs ? Effect.delay(response, answer.init.delayMs) : response
    })
  )
  return ApiClient.layer(options).pipe(
    Layer.provideMerge(RateLimiter.layer(limiter)),
    Layer.provide([RetryPolicy.layer(), Layer.succeed(HttpClient.HttpClient, transport)]),
    Layer.merge(Paginator.layerAuto)
  )
}

/** Runs an effect to its end, moving the test clock whenever it has nothing else to wait for. */
export const inTestTime = <A, E>(effect: Effect.Effect<A, E>): Promise<A> =>
  Effect.gen(function* () {
    const fiber = yield* Effect.fork(effect)
    while (fiber.unsafePoll() === null) {
      for (let turn = 0; turn < 5; turn++) yield* Effect.promise(() => new Promise(setImmediate))
      const [wakeMs] = Array.from(yield* TestClock.sleeps()).sort((a, b) => a - b)
      if (wakeMs !== undefined && fiber.unsafePoll() === null) yield* TestClock.setTime(wakeMs)
    }
    return yield* Fiber.join(fiber)
  }).pipe(Effect.provide(TestContext.TestContext), Effect.runPromise)

export type Options = Partial<PagedResource.Options<never>>

/** Reads a resource to its end or its failure. */
export const readInto = <R = never>(options: Options) =>
  Effect.gen(function* () {
    const pages: Array<PagedResource.Page<unknown>> = []
    const warnings: Array<string> = []
    const logger = Logger.make(({ message }) => warnings.push(String(message)))
    const verdicts: Array<PagedResource.Verdict> = []
    const resource: PagedResource.PagedResource<unknown, R> = {
      options: { request: `${ORIGIN}/things`, onVerdict: (one) => verdicts.push(one), ...options }
    }
    const result = yield* PagedResource.pages(resource).pipe(
      Stream.runForEach((page) => Effect.sync(() => pages.push(page))),
      Effect.either,
      Effect.provide(Logger.replace(Logger.defaultLogger, logger))
    )
    const error = Either.isLeft(result) ? result.left : undefined
    const items = pages.flatMap((page) => page.items)
    return { items, pages, warnings, error, verdict: verdicts.at(-1) }
  })

/** Reads all that `api` gives, and reports what was delivered, logged, raised and requested. */
export const read = async (api: Api, options: Options = {}, client: ApiClient.Options = {}) => {
  const calls: Array<Call> = []
  const result = await inTestTime(Effect.provide(readInto(options), layerFor(api, calls, client)))
  return { ...result, calls, queries: calls.map(({ url }) => url.search) }
}

/** One checkpoint that passes through JSON, as a file does. */
export const makeStore = (saved?: Checkpoint.Saved) => {
  const store = { saved }
  const save = (state: unknown, keys: ReadonlyArray<string>) =>
    Effect.sync(() => {
      store.saved = JSON.parse(
        JSON.stringify({ state, keys: [...(store.saved?.keys ?? []), ...keys] })
      )
    })
  const layer = Layer.succeed(Checkpoint.Checkpoint, {
    open: () => Effect.sync(() => ({ saved: store.saved, save }))
  })
  const run = async (api: Api, options: Options = {}) => {
    const calls: Array<Call> = []
    const job = readInto<Checkpoint.Checkpoint>({ checkpoint: "job", ...options })
    return { ...(await inTestTime(Effect.provide(job, [layer, layerFor(api, calls)]))), calls }
  }
  return Object.assign(store, { run, layer })
}

/** `api` with a quota of `count` requests. */
export const withQuota = (api: Api, count: number): Api => {
  let left = count
  return (call) => (left-- > 0 ? api(call) : refuse(402, "Out of quota."))
}

/** A POST of JSON. */
export const post = (body: unknown, path = "/things") =>
  HttpClientRequest.bodyUnsafeJson(HttpClientRequest.post(ORIGIN + path), body)

/** One page of `all`, with what APIs say about it. */
export const pageOf = <A>(all: ReadonlyArray<A>, page: number, size: number) => {
  const pages = Math.max(1, Math.ceil(all.length / size))
  const items = all.slice((page - 1) * size, page * size)
  return { page, size, pages, total: all.length, items, more: page < pages }
}

/** The items of `all` from an offset, with what APIs say about them. */
export const sliceOf = <A>(all: ReadonlyArray<A>, offset: number, size: number) => {
  const end = offset + size
  const more = end < all.length
  const cursor = more ? `c/${end}+=` : undefined
  return { offset, size, end, total: all.length, items: all.slice(offset, end), more, cursor }
}

/** The items after a cursor that `sliceOf` gave. */
export const afterCursor = <A>(all: ReadonlyArray<A>, cursor: string | undefined, size: number) =>
  sliceOf(all, cursor ? Number(/^c\/(\d+)\+=$/.exec(cursor)?.[1]) : 0, size)

/** Pages by number, with both totals. */
export const numbered =
  (all: ReadonlyArray<unknown>, size = 10): Api =>
  (call) => {
    const { page, pages, total, items } = pageOf(all, call.int("page", 1), size)
    return { pagination: { page, pages, per_page: size, items: total }, listings: items }
  }

/** Pages by offset, with a total. */
export const byOffset =
  (all: ReadonlyArray<unknown>, size = 10): Api =>
  (call) => {
    const { offset, total, items } = sliceOf(all, call.int("offset", 0), size)
    return { offset, total, items }
  }

/** Pages by cursor, with no total. */
export const byCursor =
  (all: ReadonlyArray<unknown>, size = 10): Api =>
  (call) => {
    const { items, cursor = null } = afterCursor(all, call.text("cursor"), size)
    return { data: items, next_cursor: cursor }
  }

/** Pages by a `Link` header that has a last link. */
export const byLink =
  (all: ReadonlyArray<unknown>, size = 10): Api =>
  (call) => {
    const { page, pages, items, more } = pageOf(all, call.int("page", 1), size)
    const next = `<${call.link({ page: page + 1 })}>; rel="next", <${call.link({ page: pages })}>; rel="last"`
    return withHeaders(items, { link: more ? next : `<${call.link({ page: 1 })}>; rel="first"` })
  }

/** `{ data, meta: { pagination: { total, current } } }`, whose total counts pages or items. */
export const withBareTotal =
  (all: ReadonlyArray<unknown>, counts: "pages" | "total", size = 10): Api =>
  (call) => {
    const page = pageOf(all, call.int("page", 1), size)
    return { data: page.items, meta: { pagination: { total: page[counts], current: page.page } } }
  }
