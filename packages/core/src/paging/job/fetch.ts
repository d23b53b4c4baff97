/** Sends a page's request. */
import type { HttpClientResponse } from "@effect/platform/HttpClientResponse"
import * as Effect from "effect/Effect"
import * as ApiClient from "../../ApiClient.js"
import { ApiResponse } from "../../client/response.js"
import type { Reply } from "../reply.js"
import type { NextRequest } from "../strategy.js"
import { type Template, vary } from "../template.js"

/** Requests one page. Any status but 2xx is a `StatusError`. */
export type Fetch = (change: NextRequest) => Effect.Effect<HttpClientResponse, ApiClient.ApiError>

/** Makes a job's `Fetch`. */
export const makeFetch = (client: ApiClient.ApiClient["Type"], template: Template): Fetch => {
  const home = template.absolute?.origin
  // Reading a page changes nothing, whatever its method.
  const own = template.request.method === "GET" ? undefined : { idempotent: true }
  return (change) => {
    const send = Effect.flatMap(client.execute(vary(template, change)), ApiClient.ensureOk)
    // With a relative request, the client's base URL is the home already.
    const isAway = home !== undefined && change.url?.startsWith(`${home}/`) === false
    const options = isAway ? { ...own, homeOrigin: home } : own
    return options ? ApiClient.withOptions(send, options) : send
  }
}

/** Reads a response's body. */
export const toReply = (response: HttpClientResponse): Effect.Effect<Reply, ApiClient.ApiError> =>
  Effect.map(ApiClient.json(response), (body) => ({
    url: response instanceof ApiResponse ? response.url : response.request.url,
    status: response.status,
    headers: response.headers,
    body
  }))

/** A copy of a client's or limiter's error, with the same tag and fields, that names the page. */
export const onPage = <E extends Error>(error: E, place: string): E =>
  Object.create(Object.getPrototypeOf(error), {
    ...Object.getOwnPropertyDescriptors(error),
    message: { value: `${place}: ${error.message}`, configurable: true, writable: true }
  })
