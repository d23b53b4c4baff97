import { STATUS_CODES } from "node:http"
import * as Cookies from "@effect/platform/Cookies"
import * as HttpBody from "@effect/platform/HttpBody"
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import type { HttpClientResponse } from "@effect/platform/HttpClientResponse"
import type { HttpMethod } from "@effect/platform/HttpMethod"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import { ApiClient } from "pagepace"
import { toPull } from "./pull.js"
import type { Session } from "./session.js"

/** Other bodies are read whole, so that one that the caller ignores holds no concurrency slot. */
const isLiveStream = (headers: Readonly<Record<string, string | undefined>>) =>
  /event-stream|ndjson|jsonl|json-seq/i.test(headers["content-type"] ?? "")

const bodilessStatuses = new Set([204, 205, 304])

/** A `fetch` that goes through the session's limiter and retry policy. */
export const makeFetch =
  (session: Session, timeoutMs: number | undefined): typeof fetch =>
  async (input, init) => {
    const request = new Request(input, init)
    const options: ApiClient.Options = {
      // An SDK keeps its own time, and some of its calls are slow by design.
      timeout: timeoutMs ?? "10 minutes",
      maxRedirects: request.redirect === "follow" ? undefined : 0
    }
    const outgoing = await toPlatformRequest(request, init?.body)
    const scope = Effect.runSync(Scope.make())
    const close = Scope.close(scope, Exit.void)

    const readBody = (
      response: HttpClientResponse
    ): Effect.Effect<BodyInit | null, unknown, Scope.Scope> => {
      if (bodilessStatuses.has(response.status) || request.method === "HEAD")
        return Effect.as(close, null)
      return isLiveStream(response.headers)
        ? liveBody(response, request, session, close)
        : Effect.zipLeft(response.arrayBuffer, close)
    }

    const exchange = ApiClient.streaming(
      Effect.flatMap(ApiClient.ApiClient, (client) => client.execute(outgoing)),
      isLiveStream
    ).pipe(
      ApiClient.withOptions(options),
      Effect.catchTags({
        StatusError: (error) => Effect.succeed(error.response),
        RejectedError: (error) => Effect.succeed(error.response),
        NetworkError: (cause) => Effect.fail(new TypeError(cause.message, { cause }))
      }),
      Effect.filterOrFail(
        ({ status, headers }) =>
          !(request.redirect === "error" && status >= 300 && headers.location),
        () => new TypeError('The server redirected, which `redirect: "error"` forbids.')
      ),
      Effect.flatMap((response) =>
        Effect.map(readBody(response), (body) => toWebResponse(response, body, request))
      ),
      Scope.extend(scope),
      Effect.onError(() => close)
    )
    return session.run(exchange, request.signal)
  }

const toPlatformRequest = async (request: Request, givenBody: unknown) => {
  const { body, headers, method, url } = request
  const type = headers.get("content-type") ?? undefined
  const isStream = Symbol.asyncIterator in Object(givenBody)
  const bare = HttpClientRequest.make(method as HttpMethod)(url)
  const sent =
    body &&
    (isStream
      ? HttpBody.stream(
          Stream.fromAsyncIterable(body, (error) => error),
          type
        )
      : HttpBody.uint8Array(new Uint8Array(await request.arrayBuffer()), type))
  return HttpClientRequest.setHeaders(sent ? HttpClientRequest.setBody(bare, sent) : bare, headers)
}

/** The body as a web stream. Its end, its failure, cancelling and the signal all run `close`. */
const liveBody = (
  response: HttpClientResponse,
  request: Request,
  session: Session,
  close: Effect.Effect<void>
) =>
  Effect.map(toPull(response.stream), (pull) => {
    const next = Effect.onExit(pull, (exit) =>
      Exit.exists(exit, Option.isSome) ? Effect.void : close
    )
    const stopped = new AbortController()
    const stop = (reason: unknown) => {
      stopped.abort(reason)
      return Effect.runPromise(close)
    }
    request.signal.addEventListener("abort", () => stop(request.signal.reason))
    return new ReadableStream<Uint8Array>({
      pull: async (controller) => {
        const chunks = await session.run(next, stopped.signal)
        if (Option.isNone(chunks)) controller.close()
        else controller.enqueue(Buffer.concat([...chunks.value]))
      },
      cancel: stop
    })
  })

const toWebResponse = (response: HttpClientResponse, body: BodyInit | null, request: Request) => {
  const headers = [
    ...Object.entries(response.headers).filter(([name]) => name !== "set-cookie"),
    ...Cookies.toSetCookieHeaders(response.cookies).map((cookie): [string, string] => [
      "set-cookie",
      cookie
    ])
  ]
  const { url } = response.request
  return Object.defineProperties(
    new Response(body, {
      status: response.status,
      statusText: STATUS_CODES[response.status] ?? "",
      headers
    }),
    {
      url: { value: url },
      redirected: { value: url !== request.url.split("#", 1)[0] }
    }
  )
}
