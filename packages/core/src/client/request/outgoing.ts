import * as HttpBody from "@effect/platform/HttpBody"
import type { HttpClientRequest } from "@effect/platform/HttpClientRequest"
import type { HttpMethod } from "@effect/platform/HttpMethod"
import * as Effect from "effect/Effect"
import { redactUrl, type Secrets } from "../../text/redact.js"
import { InvalidRequestError, RedirectError, type Where } from "../errors.js"
import { acceptEncoding } from "../response/compression.js"
import { homeOf, type Settings } from "../settings.js"
import { type HeaderRecord, headerProblem, reveal, takeUserInfo } from "./headers.js"
import { hasSecretBody, keysIn, whereOf } from "./secrets.js"
import { parseHttpUrl, resolveUrl } from "./url.js"

/** A request, ready to be sent any number of times. */
export interface Outgoing {
  readonly method: HttpMethod
  readonly url: URL
  /** The URL's, which `URL` would put together anew each time. */
  readonly origin: string
  /** The user's headers, which only the home origin gets. */
  readonly headers: HeaderRecord
  readonly body: HttpBody.HttpBody
  readonly homeOrigin: string
  /** The limiter's key. */
  readonly key: string
  readonly priority: number
  readonly redirects: number
  readonly named: Secrets
  /** The origin for which `withOptions` has kept credentials from this request. */
  readonly keptFor: string | undefined
  /** How events name it, once one has. */
  shown: Where | undefined
}

/** Applies the settings to a request. Throws an `InvalidRequestError`. */
export const prepare = (
  request: HttpClientRequest,
  settings: Settings,
  keptFor?: string
): Outgoing => {
  const url = resolveUrl(request, settings)
  const { origin } = url
  const home = homeOf(settings) ?? origin
  // A token server elsewhere gets the headers written for it, and none of the client's.
  const isTokenServer = settings.renewing && origin !== home
  const headers = isTokenServer ? {} : { ...settings.headers }
  const userInfo = takeUserInfo(url)
  if (userInfo) headers.authorization = userInfo
  for (const [name, value] of Object.entries(request.headers)) {
    headers[name] = reveal(value)
    const problem = headerProblem(name, headers[name])
    if (problem) {
      const asked = { method: request.method, url, headers, named: settings.named }
      throw new InvalidRequestError({ ...whereOf(asked), problem })
    }
  }
  if (settings.cookies && !isTokenServer) addCookies(headers, settings.cookies)
  return {
    method: request.method,
    url,
    origin,
    headers,
    body: request.body,
    homeOrigin: isTokenServer ? origin : home,
    key: isTokenServer ? origin : (settings.key ?? origin),
    priority: settings.priority ?? 0,
    redirects: 0,
    named: settings.named,
    keptFor,
    shown: undefined
  }
}

const addCookies = (
  headers: Record<string, string>,
  cookies: NonNullable<Settings["cookies"]>
): void => {
  const own = headers.cookie?.split(/;\s*/) ?? []
  const added = Object.entries(cookies)
    .filter(([name]) => !own.some((pair) => pair.startsWith(`${name}=`)))
    .map(([name, value]) => `${name}=${reveal(value)}`)
  if (added.length > 0) headers.cookie = [...added, ...own].join("; ")
}

/** Encodes a multipart body once, so that every transport and every retry sends the same bytes. */
export const encodeMultipart = (
  outgoing: Outgoing,
  form: FormData
): Effect.Effect<Outgoing, InvalidRequestError> =>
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

/** Whether a request may be sent again when the server may already have acted on it. */
export const isSafeToRepeat = ({ once, idempotent }: Settings, outgoing: Outgoing): boolean =>
  !once &&
  isReplayable(outgoing) &&
  (idempotent ?? (outgoing.method !== "POST" && outgoing.method !== "PATCH"))

/** Whether the request goes to the one origin that may see the user's headers. */
export const isHome = (outgoing: Outgoing): boolean => outgoing.origin === outgoing.homeOrigin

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
  const { origin } = url
  const key = origin === from.origin ? from.key : origin
  const next = { ...from, url, origin, key, redirects: from.redirects + 1, shown: undefined }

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
  const obstacle = obstacleToResend(from, url)
  if (obstacle === undefined) return Effect.succeed(next)
  const target = redactUrl(url.href, keysIn(from))
  return refuse(`redirects to ${target}, but ${obstacle}. Send it there directly.`)
}

const obstacleToResend = (from: Outgoing, to: URL): string | undefined => {
  if (!isReplayable(from)) return "a stream can be sent only once"
  const isUpgrade = to.protocol === "https:" && to.host === from.url.host
  const staysHere = to.origin === from.origin || isUpgrade
  return !staysHere && hasSecretBody(from) ? "its body holds a secret for this origin" : undefined
}
