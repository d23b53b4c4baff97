import * as HttpClient from "@effect/platform/HttpClient"
import type * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import type { Response as FakeResponse, Simulator } from "./simulator.js"

/** A web `Response` gives its body through a promise, which TestClock would not wait for. */
const toClientResponse = (
  request: HttpClientRequest.HttpClientRequest,
  { status, headers, body }: FakeResponse
): HttpClientResponse.HttpClientResponse => {
  const bytes = Effect.sync(() => new TextEncoder().encode(body))
  const bodiless = HttpClientResponse.fromWeb(request, new Response(null, { status, headers }))
  return Object.create(bodiless, {
    text: { value: Effect.succeed(body) },
    arrayBuffer: { value: Effect.map(bytes, ({ buffer }) => buffer) },
    stream: { value: Stream.fromEffect(bytes) }
  })
}

/** Runs the simulator on Effect's clock. */
export const makeClient = (simulator: Simulator): HttpClient.HttpClient =>
  HttpClient.make((request, url) =>
    Effect.clockWith((clock) => {
      const { method, headers } = request
      const now = () => clock.unsafeCurrentTimeMillis()
      const exchange = simulator.exchange({ method, url, headers }, now)
      return Effect.gen(function* () {
        let step = exchange.next()
        for (; !step.done; step = exchange.next()) yield* Effect.sleep(step.value)
        return toClientResponse(request, step.value)
      }).pipe(Effect.onInterrupt(() => Effect.sync(() => exchange.return(undefined as never))))
    })
  )
