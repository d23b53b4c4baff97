import * as HttpBody from "@effect/platform/HttpBody"
import type { HttpClientRequest } from "@effect/platform/HttpClientRequest"
import type { HttpMethod } from "@effect/platform/HttpMethod"
import * as Effect from "effect/Effect"
import { redactUrl } from "../text/redact.js"
import { acceptEncoding } from "./compression.js"
import { InvalidRequestError, RedirectError, type Where } from "./errors.js"
import { type HeaderRecord, headerProblem, reveal, takeUserInfo } from "./headers.js"
import type { Settings } from "./settings.js"
import { parseHttpUrl, resolveUrl } from "./url.js"

/** A request, ready to be sent any number of times. */
export interface Outgoing {
  readonly method: HttpMethod
  readonly url: URL
  /** The user's headers, which only the home origin gets. */
  readonly headers: HeaderRecord
  readonly body: HttpBody.HttpBody
  readonly homeOrigin: string
  /** The limiter's key. */
  readonly key: string
  readonly priority: number
  readonly redirects: number
}

/** Names a request in an error or event. */
export const whereOf = (request: {
  readonly method: string
  readonly url: URL | string
}): Where => ({
  method: request.method,
  url: redactUrl(String(request.url))
})

/** Applies the settings to a request. Throws an `InvalidRequestError`. */
export const prepare = (request: HttpClientRequest, settings: Settings): Outgoing => {
  const url = resolveUrl(request, settings)
  const home = settings.homeOrigin ?? settings.base?.origin ?? url.origin
  // A token server elsewhere gets the headers written for it, and none of the client's.
  const isTokenServer = settings.renewing && url.origin !== home
  const headers = isTokenServer ? {} : { ...settings.headers }
  const userInfo = takeUserInfo(url)
  if (userInfo) headers.authorization = userInfo
  for (const [name, value] of Object.entries(request.headers)) {
    headers[name] = reveal(value)
    const problem = headerProblem(name, headers[name])
    if (problem) throw new InvalidRequestError({ ...whereOf({ ...request, url }), problem })
  }
  if (settings.cookies && !isTokenServer) addCookies(headers, settings.cookies)
  return {
    method: request.method,
    url,
    headers,
    body: request.body,
    homeOrigin: isTokenServer ? url.origin : home,
    key: isTokenServer ? url.origin : (settings.key ?? url.origin),
    priority: settings.priority ?? 0,
    redirects: 0
  }
}

const addCookies = (headers: Record<string, string>, cookies: NonNullable<Settings["cookies"]>) => {
  const own = headers.cookie?.split(/;\s*/) ?? []
  const added = Object.entries(cookies)
    .filter(([name]) => !own.some((pair) => pair.startsWith(`${name}=`)))
    .map(([name, value]) => `${name}=${reveal(value)}`)
  if (added.length > 0) headers.cookie = [...added, ...own].join("; ")
}

/** Encodes a multipart body once, so that every transport and every retry sends the same bytes. */
export const encodeMultipart = (outgoing: Outgoing, form: FormData) =>
  Effect.tryPromise({
    try: async (): Promise<Outgoing> => {
      const encoded = new Response(form)
      const type = encoded.headers.get("content-type") ?? ""
      const body = HttpBody.uint8Array(new Uint8Array(await encoded.arrayBuffer()), type)
      return { ...outgoing, body, headers: { ...outgoing.headers, "content-type": type } }
    },
    catch: (cause) => {
      const problem = "a part of its form could not be read. Check the files in it."
      return new InvalidRequestError({ ...whereOf(outgoing), problem, cause })
    }
  })

/** Whether the body can be sent again. A stream cannot. */
export const isReplayable = ({ body }: Outgoing): boolean =>
  body._tag === "Raw" ? !(Symbol.asyncIterator in Object(body.body)) : body._tag !== "Stream"

/** Whether the request goes to the one origin that may see the user's headers. */
export const isHome = (outgoing: Outgoing): boolean => outgoing.url.origin === outgoing.homeOrigin

const ownHeaders: HeaderRecord = {
  accept: "application/json, */*;q=0.8",
  "user-agent": "pagepace",
  ...(acceptEncoding && { "accept-encoding": acceptEncoding })
}

/** The headers to put on the wire. */
export const headersToSend = (outgoing: Outgoing): Record<string, string> => {
  if (isHome(outgoing)) return { ...ownHeaders, ...outgoing.headers }
  const { contentType, contentLength } = outgoing.body
  return {
    ...ownHeaders,
    ...(contentType && { "content-type": contentType }),
    ...(contentLength && { "content-length": String(contentLength) })
  }
}

/** The statuses that we follow. */
export const redirectStatuses: ReadonlySet<number> = new Set([301, 302, 303, 307, 308])

/** The request that a redirect asks for. */
export const redirect = (
  from: Outgoing,
  status: number,
  location: string,
  maxRedirects: number
): Effect.Effect<Outgoing, RedirectError> => {
  const refuse = (problem: string) => Effect.fail(new RedirectError({ ...whereOf(from), problem }))
  if (from.redirects >= maxRedirects) {
    return refuse(
      `redirects again after ${maxRedirects} redirects. Check for a loop, or raise maxRedirects.`
    )
  }
  const url = parseHttpUrl(location, from.url)
  if (!url) return refuse("redirects to something that is not an http or https URL. Check the URL.")
  takeUserInfo(url)
  url.hash = ""
  const key = url.origin === from.url.origin ? from.key : url.origin
  const next = { ...from, url, key, redirects: from.redirects + 1 }

  const becomesGet =
    status === 303 ? from.method !== "HEAD" : status < 303 && from.method === "POST"
  if (becomesGet) {
    const kept = Object.entries(from.headers).filter(([name]) => !name.startsWith("content-"))
    return Effect.succeed({
      ...next,
      method: "GET",
      body: HttpBody.empty,
      headers: Object.fromEntries(kept)
    })
  }
  return isReplayable(from)
    ? Effect.succeed(next)
    : refuse(
        `redirects to ${redactUrl(url.href)}, but a stream can be sent only once. Send it there directly.`
      )
}
