/**
 * Options, checked and merged.
 */
import * as Redacted from "effect/Redacted"
import { ConfigurationError } from "../ConfigurationError.js"
import { ignoredOption } from "../options/ignored.js"
import { positiveMs, wholeNumber } from "../options/validate.js"
import { NO_SECRETS, redactUrl, type Secrets, toSecrets } from "../text/redact.js"
import { isSecretName, isUnmistakableSecretName } from "../text/secretNames.js"
import type { Auth, Options, RenewableAuth } from "./options.js"
import type { Overrides } from "./overrides.js"
import {
  basicAuth,
  type HeaderRecord,
  headerProblem,
  reveal,
  takeUserInfo
} from "./request/headers.js"

export { currentOverrides } from "./overrides.js"

/** A base URL, taken apart once. */
export interface Base {
  readonly origin: string
  readonly path: string
  readonly query: string
}

/** Options that needed parsing are kept in their parsed form. */
export interface Settings extends Overrides {
  readonly base?: Base | undefined
  readonly headers: HeaderRecord
  readonly renewable?: RenewableAuth | undefined
  /** The `secrets`, and the `variables` that are `Redacted`. */
  readonly named: Secrets
  readonly timeoutMs?: number | undefined
  readonly connectTimeoutMs?: number | undefined
  readonly readTimeoutMs?: number | undefined
  readonly writeTimeoutMs?: number | undefined
  readonly maxRedirects: number
  readonly maxBodyBytes: number
  /** What is amiss in the options, though they can be used. */
  readonly warnings: ReadonlyArray<string>
}

/** The settings before any option. */
export const defaults: Settings = {
  headers: {},
  named: NO_SECRETS,
  maxRedirects: 10,
  maxBodyBytes: 64 * 1024 * 1024,
  warnings: []
}

/** The origin that the settings name for their credentials, if they name one. */
export const homeOf = (settings: Settings): string | undefined =>
  settings.homeOrigin ?? settings.base?.origin

/** Puts options over settings. Throws a `ConfigurationError`. */
export const refine = (settings: Settings, options: Overrides): Settings => {
  const refined = { ...settings }
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue
    if (Object.hasOwn(readers, name)) {
      const read = readers[name as keyof Overrides] as Reader<unknown> | typeof AS_GIVEN
      Object.assign(refined, read === AS_GIVEN ? { [name]: value } : read(value, refined))
    } else {
      const warning = ignoredOption("ApiClient", name, Object.keys(readers))
      refined.warnings = [...refined.warnings, warning]
    }
  }
  return refined
}

/** Whether the settings hold a token, a password, a cookie or a header that is named like a key. */
export const hasCredentials = ({ renewable, cookies, headers }: Settings): boolean =>
  renewable !== undefined || cookies !== undefined || Object.keys(headers).some(isSecretName)

type Reader<A> = (value: A, settings: Settings) => Partial<Settings>

const AS_GIVEN = "as given"

/** How each option changes the settings. */
const readers: {
  readonly [K in keyof Required<Overrides>]: Reader<NonNullable<Overrides[K]>> | typeof AS_GIVEN
} = {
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
  headers: (headers, settings) => ({
    ...withHeaders("headers", settings, headers),
    named: withNamed(settings, headers, Redacted.isRedacted)
  }),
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
  variables: (variables, settings) => ({
    variables: { ...settings.variables, ...variables },
    named: withNamed(settings, variables, isSecretVariable)
  }),
  secrets: (secrets, settings) => ({ named: withNamed(settings, secrets, () => true) }),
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
  maxBodyBytes: (count) => ({ maxBodyBytes: wholeNumber("maxBodyBytes", count, 1) }),
  idempotent: AS_GIVEN,
  isThrottled: AS_GIVEN,
  propagateTrace: AS_GIVEN,
  key: AS_GIVEN,
  cost: AS_GIVEN,
  priority: AS_GIVEN,
  maxWait: AS_GIVEN,
  streamScope: AS_GIVEN,
  streamIf: AS_GIVEN,
  reader: AS_GIVEN,
  renewing: AS_GIVEN,
  trial: AS_GIVEN,
  once: AS_GIVEN,
  mostFailures: AS_GIVEN,
  linkedFrom: AS_GIVEN,
  claim: AS_GIVEN
}

const isSecretVariable = (value: unknown, name: string): boolean =>
  Redacted.isRedacted(value) || isUnmistakableSecretName(name)

const withNamed = (
  { named }: Settings,
  values: Readonly<Record<string, Parameters<typeof reveal>[0] | undefined>>,
  isSecret: (value: unknown, name: string) => boolean
): Secrets => {
  const added = Object.entries(values).flatMap(([name, value]) =>
    value !== undefined && isSecret(value, name) ? [[reveal(value), `{{${name}}}`] as const] : []
  )
  return added.length === 0 ? named : new Map([...toSecrets(added), ...named])
}

const withHeaders = (
  option: string,
  settings: Settings,
  added: Options["headers"] = {}
): Pick<Settings, "headers"> => {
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
