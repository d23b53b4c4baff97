import * as Cookies from "@effect/platform/Cookies"
import * as FetchHttpClient from "@effect/platform/FetchHttpClient"
import * as Headers from "@effect/platform/Headers"
import * as HttpClient from "@effect/platform/HttpClient"
import type { HttpClientError } from "@effect/platform/HttpClientError"
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import * as Chunk from "effect/Chunk"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import { failureOf } from "../../compat/index.js"
import { makeWatchdog, type Watchdog } from "./watchdog.js"
import type { Call, Exchange, Fault, Head, Portion, Wire } from "./wire.js"

/** Drives any @effect/platform client as a `Wire`, with timeouts on the Effect clock. */
export const platformWire = (
  client: HttpClient.HttpClient
): Effect.Effect<Wire, never, Scope.Scope> =>
  Effect.gen(function* () {
    const watchdog = yield* makeWatchdog
    const fetchOptions = Option.getOrUndefined(
      yield* Effect.serviceOption(FetchHttpClient.RequestInit)
    )
    // The platform's own span would hold the URL's secrets, and send trace headers to anyone.
    const untraced = HttpClient.withScope(HttpClient.withTracerDisabledWhen(client, () => true))
    return (call) => exchange(untraced, watchdog, fetchOptions, call)
  })

const end: Portion = { chunks: [], done: true }

const exchange = (
  client: HttpClient.HttpClient.With<HttpClientError, Scope.Scope>,
  watchdog: Watchdog,
  fetchOptions: RequestInit | undefined,
  call: Call
): Exchange => {
  let scope: Scope.CloseableScope | undefined
  let pull: Effect.Effect<Portion, Fault> = Effect.succeed(end)
  let deadlineMs = Infinity
  let isFetch = false

  const inTime = <A>(effect: Effect.Effect<A, Fault>, silenceMs: number) =>
    Effect.flatMap(Clock.currentTimeMillis, (nowMs) => {
      const phase = nowMs + silenceMs < deadlineMs ? "read" : "response"
      const timeout: Fault = { _tag: "Timeout", phase }
      return watchdog(effect, Math.min(nowMs + silenceMs, deadlineMs), timeout)
    })

  const send = Effect.suspend(() => client.execute(toRequest(call))).pipe(
    Effect.provideService(FetchHttpClient.RequestInit, {
      ...fetchOptions,
      // Only fetch reads this. It also decompresses, yet leaves `content-encoding` in place.
      get redirect() {
        isFetch = true
        return "manual" as const
      }
    }),
    Effect.mapError(toFault)
  )

  const head = Effect.gen(function* () {
    deadlineMs = (yield* Clock.currentTimeMillis) + call.timeoutsMs.response
    scope = yield* Scope.make()
    // These clients do not tell when an upload ends, so silence means nothing during one.
    const silenceMs = call.body._tag === "Empty" ? call.timeoutsMs.read : Infinity
    const response = yield* inTime(Scope.extend(send, scope), silenceMs)
    pull = Effect.matchEffect(yield* Scope.extend(Stream.toPull(response.stream), scope), {
      onSuccess: (chunks) => Effect.succeed({ chunks: Chunk.toReadonlyArray(chunks), done: false }),
      onFailure: (error) =>
        Option.isNone(error) || failureOf(error.value).reason === "EmptyBody"
          ? Effect.succeed(end)
          : Effect.fail(toFault(error.value))
    })
    const received: Head = {
      status: response.status,
      headers: isFetch ? Headers.remove(response.headers, "content-encoding") : response.headers,
      setCookies: Cookies.toSetCookieHeaders(response.cookies)
    }
    if (call.isStream(received)) deadlineMs = Infinity
    return received
  })

  return {
    head,
    read: Effect.suspend(() => inTime(pull, call.timeoutsMs.read)),
    close: Effect.suspend(() => (scope ? Scope.close(scope, Exit.void) : Effect.void))
  }
}

const toRequest = ({ method, url, headers, body }: Call) =>
  HttpClientRequest.make(method)(url.href).pipe(
    HttpClientRequest.setBody(body),
    HttpClientRequest.setHeaders(headers)
  )

const toFault = (error: HttpClientError): Fault => {
  const { reason, cause } = failureOf(error)
  return {
    _tag: reason === "Encode" || reason === "InvalidUrl" ? "Request" : "Network",
    cause: cause ?? "the connection broke"
  }
}
