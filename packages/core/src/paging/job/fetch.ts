/** Sends a page's request. */
import type { HttpClientResponse } from "@effect/platform/HttpClientResponse"
import * as Effect from "effect/Effect"
import type { ApiClient } from "../../client/client.js"
import type { ApiError } from "../../client/errors.js"
import { type Overrides, withOverrides } from "../../client/overrides.js"
import { hasSecretBody, whereOf } from "../../client/request/secrets.js"
import type { Reader } from "../../client/response/content.js"
import { askedOf, contentOf, ensureOk, secretsOf } from "../../client/response/read.js"
import { ApiResponse } from "../../client/response/response.js"
import { asPage } from "../../codec/xmlPage.js"
import { stringifyJson } from "../../text/json.js"
import type { Secrets } from "../../text/redact.js"
import type { Step } from "../audit/state.js"
import type { Keys } from "../path.js"
import type { Reply } from "../read/reply.js"
import { atSize, isWrite, laterTemplate, vary } from "../request/template.js"
import type { Course } from "../route/plan.js"

/** Requests one page. Any status but 2xx is a `StatusError`. */
export type Fetch = (
  step: Pick<Step, "number" | "change" | "isHeld" | "size" | "isSizeTrial">
) => Effect.Effect<HttpClientResponse, ApiError>

/** A page of a size that we chose may fail for that size, so it is soon asked for at another. */
const GROWN = { mostFailures: 2 }
const SIZE_TRIAL = { mostFailures: 1, trial: "patient" } as const

/** What every request of a list is sent with. Reading a page changes nothing, whatever its method. */
export const overridesFor = ({ template }: Course, reader: Reader): Overrides =>
  Object.freeze(
    template.request.method === "GET" || isWrite(template)
      ? { reader }
      : { reader, idempotent: true }
  )

/** Makes a list's `Fetch`, which must run under `overridesFor` that list. */
export const makeFetch = (client: ApiClient["Type"], { template, strategy }: Course): Fetch => {
  const later = laterTemplate(template, strategy)
  const home = template.absolute?.origin
  return ({ number, change, isHeld, size, isSizeTrial }) => {
    const request = vary(number === 1 ? template : later, atSize(template, change, size))
    const send = Effect.flatMap(client.execute(request), ensureOk)
    // With a relative request, the client's base URL is the home already.
    const isAway = home !== undefined && change.url?.startsWith(`${home}/`) === false
    const linkedFrom = change.url?.includes("{") ? template.request.url : undefined
    if (!isAway && !isHeld && !size && linkedFrom === undefined) return send
    const homeOrigin = isAway ? home : undefined
    const sized = size && !size.isCut && (isSizeTrial ? SIZE_TRIAL : GROWN)
    return withOverrides(send, { ...sized, once: isHeld, homeOrigin, linkedFrom })
  }
}

/** Where a response came from, and what no message about it may show. */
export const spotOf = (
  response: HttpClientResponse
): Pick<Reply, "url" | "shownUrl" | "secrets"> => {
  let secrets: Secrets | undefined
  return {
    url: response instanceof ApiResponse ? response.url : response.request.url,
    shownUrl: whereOf(askedOf(response)).url,
    secrets: () => (secrets ??= secretsOf(response))
  }
}

/** Reads a response's body. `items` is where its items are, if that is known. */
export const toReply = (
  response: HttpClientResponse,
  items?: Keys
): Effect.Effect<Reply, ApiError> =>
  Effect.flatMap(contentOf(response), (content) => {
    const { data, dataText, xmlRoot } = content
    content.forget()
    if (data._tag === "Left") return Effect.fail(data.left)
    const { url, shownUrl, secrets } = spotOf(response)
    const xml =
      xmlRoot === undefined ? undefined : asPage(xmlRoot, data.right, { url, known: items })
    return Effect.succeed({
      url,
      shownUrl,
      secrets,
      sentSecretBody: () => hasSecretBody(askedOf(response)),
      status: response.status,
      headers: response.headers,
      body: xml ? xml.body : data.right,
      text: xml ? stringifyJson(xml.body) : dataText,
      itemsPath: xml?.items
    })
  })

/** A copy of a client's or limiter's error, with the same tag and fields, that names the page. */
export const onPage = <E extends Error>(error: E, place: string): E =>
  Object.create(Object.getPrototypeOf(error), {
    ...Object.getOwnPropertyDescriptors(error),
    message: { value: `${place}: ${error.message}`, configurable: true, writable: true }
  })
