import * as HttpClient from "@effect/platform/HttpClient"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { failedRequest } from "../../compat/index.js"
import { receiveStream } from "../response/receive.js"
import { ApiResponse } from "../response/response.js"
import { defaults } from "../settings.js"
import type { Call, Wire } from "./wire.js"

const wires = new WeakMap<HttpClient.HttpClient, Wire>()

/** The wire behind a client from `toHttpClient`. A combinator makes a new client, which has none. */
export const wireBehind = (client: HttpClient.HttpClient): Wire | undefined => wires.get(client)

/** An ordinary `HttpClient` on a wire. `ApiClient` knows it, and drives the wire directly. */
export const toHttpClient = (wire: Wire): HttpClient.HttpClient => {
  const client = HttpClient.make((request, url, signal) => {
    const call: Call = {
      method: request.method,
      url,
      headers: request.headers,
      body: request.body,
      timeoutsMs: { connect: Infinity, write: Infinity, read: Infinity, response: Infinity },
      isStream: () => true,
      bufferBytes: 256 * 1024
    }
    const exchange = wire(call)
    signal.addEventListener("abort", () => Effect.runFork(exchange.close), { once: true })
    return Effect.mapBoth(exchange.head, {
      onSuccess: (head) => {
        const body = Stream.ensuring(receiveStream(call, exchange, head), exchange.close)
        return new ApiResponse(call, head, body, defaults.maxBodyBytes)
      },
      onFailure: (fault) =>
        failedRequest(
          request,
          fault._tag === "Request" ? "Encode" : "Transport",
          "cause" in fault ? fault.cause : undefined
        )
    })
  })
  wires.set(client, wire)
  return client
}
