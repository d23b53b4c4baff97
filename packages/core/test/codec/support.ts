/** Reads lists from a server that is one function, and that writes its own bodies. */
import { HttpClient, HttpClientResponse } from "@effect/platform"
import { Effect, Layer, Schedule } from "effect"
import { ApiClient, PagedResource, Paginator, RateLimiter, RetryPolicy } from "pagepace"
import { type Options, readInto } from "../paging/support.js"

export interface Sent {
  readonly body: string | Uint8Array
  readonly type?: string
  readonly status?: number
  readonly headers?: Record<string, string>
}

export type Server = (query: URLSearchParams, url: URL) => Sent

/** A parser loads in real time, so these tests run in it, with retries that do not wait. */
export const layerOf = (server: Server, urls: Array<URL> = []) => {
  const transport = HttpClient.make((request, url) =>
    Effect.sync(() => {
      if (urls.push(url) > 200) throw new Error(`The job does not end: ${url}`)
      const { body, type, status, headers } = server(url.searchParams, url)
      const bytes = typeof body === "string" ? new TextEncoder().encode(body) : body
      const all = { ...headers, ...(type && { "content-type": type }) }
      return HttpClientResponse.fromWeb(request, new Response(bytes, { status, headers: all }))
    })
  )
  return ApiClient.layer().pipe(
    Layer.provideMerge(RateLimiter.layer()),
    Layer.provide([
      RetryPolicy.layer({ schedule: Schedule.recurs(2) }),
      Layer.succeed(HttpClient.HttpClient, transport)
    ]),
    Layer.merge(Paginator.layerAuto)
  )
}

export const read = async (server: Server, options: Options = {}) => {
  const urls: Array<URL> = []
  const result = await Effect.runPromise(Effect.provide(readInto(options), layerOf(server, urls)))
  return { ...result, urls, texts: result.pages.flatMap(PagedResource.texts) }
}

/** Reads one reply as the whole list. */
export const readOne = (body: Sent["body"], type?: string, options: Options = {}) =>
  read(() => ({ body, type }), { paginator: Paginator.none, ...options })

export const upTo = (count: number) => Array.from({ length: count }, (_, at) => `${at + 1}`)

/** The ids that a query asks for by `offset`, ten to a page. */
export const idsAt = (query: URLSearchParams, total: number, name = "offset") =>
  upTo(total)
    .slice(Number(query.get(name)?.replace(/\D/g, "")) || 0)
    .slice(0, 10)

export const utf16 = (text: string, order: "le" | "be" = "le") => {
  const bytes = Buffer.from(`\ufeff${text}`, "utf16le")
  return order === "le" ? bytes : bytes.swap16()
}
