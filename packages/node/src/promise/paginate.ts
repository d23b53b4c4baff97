import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import * as Scope from "effect/Scope"
import { stringify } from "lossless-json"
import { PagedResource } from "pagepace"
import type { ResourceOptions } from "./options.js"
import { toPull } from "./pull.js"
import type { Session } from "./session.js"

/** The items of a resource. Leaving the loop, or the signal, aborts what is in flight. */
export async function* iterate<Item>(
  session: Session,
  url: string | URL,
  options: ResourceOptions<Item>
): AsyncGenerator<Item> {
  const { signal } = options
  const scope = Effect.runSync(Scope.make())
  const stop = () => Effect.runPromise(Scope.close(scope, Exit.void))
  // The loop's body may be busy for long, and pages that are read ahead must not go on meanwhile.
  signal?.addEventListener("abort", stop)
  try {
    const items = PagedResource.stream(toResource(url, options))
    const pull = await session.run(Scope.extend(toPull(items), scope), signal)
    while (true) {
      const page = await session.run(pull, signal)
      if (Option.isNone(page)) return
      for (const item of page.value) {
        signal?.throwIfAborted()
        yield item
      }
    }
  } finally {
    signal?.removeEventListener("abort", stop)
    await stop()
  }
}

/** Every item of a resource. */
export const collect = async <Item>(
  session: Session,
  url: string | URL,
  options: ResourceOptions<Item>
): Promise<Array<Item>> =>
  Array.from(await session.run(PagedResource.fetchAll(toResource(url, options)), options.signal))

const toResource = <Item>(url: string | URL, options: ResourceOptions<Item>) => {
  const { item, items, paginator, maxItems, maxPages, dedupe, allowedOrigins, allowShortfall } =
    options
  const { body, method = body === undefined ? "GET" : "POST" } = options
  return PagedResource.make({
    request: withBody(HttpClientRequest.make(method)(String(url)), body),
    item: item as NonNullable<typeof item>,
    items,
    paginator,
    maxItems,
    maxPages,
    dedupe,
    allowedOrigins,
    allowShortfall
  })
}

const withBody = (request: HttpClientRequest.HttpClientRequest, body: unknown) => {
  if (body === undefined) return request
  if (body instanceof URLSearchParams) return HttpClientRequest.bodyUrlParams(request, body)
  const json = typeof body === "string" ? body : (stringify(body) ?? "null")
  return HttpClientRequest.bodyText(request, json, "application/json")
}
