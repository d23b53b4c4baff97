import * as FiberRef from "effect/FiberRef"
import type * as Scope from "effect/Scope"
import { ConfigurationError } from "../ConfigurationError.js"
import { positiveMs, wholeNumber } from "../options/validate.js"
import { redactUrl } from "../text/redact.js"
import { basicAuth, type HeaderRecord, headerProblem, reveal, takeUserInfo } from "./headers.js"
import type { Auth, Options, RenewableAuth } from "./options.js"

/** Options, and what only the client itself sets. */
export interface Overrides extends Options {
  /** The scope that a streamed response lives in. */
  readonly streamScope?: Scope.Scope | undefined
  /** Which 2xx responses are streamed. */
  readonly streamIf?: ((headers: HeaderRecord) => boolean) | undefined
  /** Marks the requests of `auth.renew`, which carry no token and may go to another origin. */
  readonly renewing?: boolean | undefined
}

/** What `derive` and `withOptions` have put over the client's own options, weakest first. */
export const currentOverrides = FiberRef.unsafeMake<ReadonlyArray<Overrides>>([])

/** A base URL, taken apart once. */
export interface Base {
  readonly origin: string
  readonly path: string
  readonly query: string
}

/** Options, checked and merged. Those that needed parsing are kept in their parsed form too. */
export interface Settings extends Overrides {
  readonly base?: Base | undefined
  readonly headers: HeaderRecord
  readonly renewable?: RenewableAuth | undefined
  readonly timeoutMs?: number | undefined
  readonly connectTimeoutMs?: number | undefined
  readonly readTimeoutMs?: number | undefined
  readonly writeTimeoutMs?: number | undefined
  readonly maxRedirects: number
  readonly maxBodyBytes: number
}

/** The settings before any option. */
export const defaults: Settings = { headers: {}, maxRedirects: 10, maxBodyBytes: 64 * 1024 * 1024 }

/** Puts options over settings. Throws a `ConfigurationError`. */
export const refine = (settings: Settings, options: Overrides): Settings => {
  const refined = { ...settings }
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue
    const read = readers[name as keyof Options] as Reader<unknown> | undefined
    Object.assign(refined, read ? read(value, refined) : { [name]: value })
  }
  return refined
}

type Reader<A> = (value: A, settings: Settings) => Partial<Settings>

/** How each option that is not simply copied changes the settings. */
const readers: { readonly [K in keyof Options]?: Reader<NonNullable<Options[K]>> } = {
  baseUrl: (baseUrl, settings) => {
    const url = httpUrl("baseUrl", String(baseUrl))
    const authorization = takeUserInfo(url)
    const path = url.pathname.replace(/%7B(\w+)%7D/g, "{$1}")
    return {
      base: { origin: url.origin, path, query: url.search.slice(1) },
      headers: authorization ? { authorization, ...settings.headers } : settings.headers
    }
  },
  homeOrigin: (origin) => ({ homeOrigin: parseOrigin(origin) }),
  headers: (headers, settings) => withHeaders("headers", settings, headers),
  userAgent: (agent, settings) => withHeaders("userAgent", settings, { "user-agent": agent }),
  auth: (auth, settings) => ({
    ...withHeaders("auth", settings, { authorization: authorizationOf(auth) }),
    renewable: "renew" in auth ? auth : undefined
  }),
  cookies: (cookies, settings) => {
    for (const [name, value] of Object.entries(cookies)) {
      if (headerProblem(name, reveal(value)) || reveal(value).includes(";")) {
        const problem = "a cookie holds a semicolon, line break or the like. Percent-encode it."
        throw new ConfigurationError({ option: "cookies", problem })
      }
    }
    return { cookies: { ...settings.cookies, ...cookies } }
  },
  variables: (variables, settings) => ({ variables: { ...settings.variables, ...variables } }),
  attributes: (attributes, settings) => ({ attributes: { ...settings.attributes, ...attributes } }),
  onEvent: (listener, { onEvent }) => ({
    onEvent: (event) => {
      onEvent?.(event)
      listener(event)
    }
  }),
  timeout: (input) => ({ timeoutMs: positiveMs("timeout", input) }),
  connectTimeout: (input) => ({ connectTimeoutMs: positiveMs("connectTimeout", input) }),
  readTimeout: (input) => ({ readTimeoutMs: positiveMs("readTimeout", input) }),
  writeTimeout: (input) => ({ writeTimeoutMs: positiveMs("writeTimeout", input) }),
  maxRedirects: (count) => ({ maxRedirects: wholeNumber("maxRedirects", count, 0) }),
  maxBodyBytes: (count) => ({ maxBodyBytes: wholeNumber("maxBodyBytes", count, 1) })
}

const withHeaders = (option: string, settings: Settings, added: Options["headers"] = {}) => {
  const headers = { ...settings.headers }
  for (const [name, value] of Object.entries(added)) {
    if (value === undefined) continue
    const problem = headerProblem(name, reveal(value))
    if (problem) throw new ConfigurationError({ option, problem })
    headers[name.toLowerCase()] = reveal(value)
  }
  return { headers }
}

const authorizationOf = (auth: Auth): string | undefined => {
  if ("renew" in auth) return undefined
  if ("username" in auth) return basicAuth(reveal(auth.username), reveal(auth.password))
  if (auth.bearer) return `Bearer ${reveal(auth.bearer)}`
  const problem = "it holds no credentials. Give `bearer`, `renew`, or `username` and `password`."
  throw new ConfigurationError({ option: "auth", problem })
}

const httpUrl = (option: string, text: string): URL => {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return new URL(text)
  const problem = `"${redactUrl(text)}" is not a URL. Start it with https:// or http://.`
  throw new ConfigurationError({ option, problem })
}

/** A paged job names the same origin for every page, so the last one is remembered. */
let lastOrigin: { readonly text: string; readonly origin: string } | undefined
const parseOrigin = (text: string): string => {
  if (lastOrigin?.text !== text) lastOrigin = { text, origin: httpUrl("homeOrigin", text).origin }
  return lastOrigin.origin
}
