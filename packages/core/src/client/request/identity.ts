/**
 * What a client would send, told without sending it.
 */
import type { HttpClientRequest } from "@effect/platform/HttpClientRequest"
import * as Effect from "effect/Effect"
import * as Encoding from "effect/Encoding"
import * as FiberRef from "effect/FiberRef"
import type { ConfigurationError } from "../../ConfigurationError.js"
import { checking } from "../../options/validate.js"
import {
  credentialsAmong,
  isCredential,
  mask,
  NO_SECRETS,
  type Secrets
} from "../../text/redact.js"
import { isSecretName } from "../../text/secretNames.js"
import { currentOverrides, type Overrides } from "../overrides.js"
import { defaults, refine, type Settings } from "../settings.js"
import { prepare } from "./outgoing.js"
import { TEXT_FIELD } from "./secrets.js"
import { isAbsolute } from "./url.js"

/** A client's own settings, and what `derive` has put over them. */
export interface Origins {
  readonly own: Settings
  readonly derived: ReadonlyArray<Overrides>
}

/** The clients from `layer` and `derive`. A platform combinator makes a new one, which is not here. */
export const knownClients = new WeakMap<object, Origins>()

/** The settings of a client in this effect, as far as they can be known. */
export const settingsOf = (client: object): Effect.Effect<Settings, ConfigurationError> =>
  Effect.flatMap(FiberRef.get(currentOverrides), (overrides) => {
    const { own = defaults, derived = [] } = knownClients.get(client) ?? {}
    return checking(() => [...derived, ...overrides].reduce(refine, own))
  })

/** The secrets that the user has declared, each shown as `{{name}}`. */
export const namedSecrets = (client: object): Effect.Effect<Secrets> =>
  Effect.match(settingsOf(client), { onSuccess: ({ named }) => named, onFailure: () => NO_SECRETS })

const UNKNOWN_BASE = { origin: "http://unknown.invalid", path: "", query: "" }

const withoutCredentials = (query: string, declared: Secrets): string => {
  const fields = new URLSearchParams(query)
  fields.sort()
  return JSON.stringify([...fields].filter(([name, value]) => !isCredential(name, value, declared)))
}

/** Bytes that are no text would all decode alike. */
const textOf = (bytes: Uint8Array): string => {
  const text = new TextDecoder().decode(bytes)
  return text.includes("\ufffd") ? Encoding.encodeBase64(bytes) : text
}

const bodyWithoutCredentials = ({ body }: HttpClientRequest, declared: Secrets): string => {
  if (body._tag === "FormData") {
    const fields = [...body.formData].map(([name, value]) => [
      name,
      typeof value === "string" ? value : `${value.name} ${value.size}`
    ])
    return withoutCredentials(String(new URLSearchParams(fields)), declared)
  }
  if (body._tag !== "Uint8Array" && body._tag !== "Raw") return body._tag
  const text = body.body instanceof Uint8Array ? textOf(body.body) : String(body.body)
  if (body.contentType?.includes("urlencoded")) return withoutCredentials(text, declared)
  return text.replace(TEXT_FIELD, (field, name: string, value: string) =>
    isCredential(name, value, declared) ? name : field
  )
}

/**
 * The request as it would be sent, less its credentials and the `ignored` headers. Checkpoints and
 * sync marks are found by it, so its text must not change. Throws an `InvalidRequestError`.
 */
export const identityOf = (
  request: HttpClientRequest,
  settings: Settings,
  ignored?: RegExp
): string => {
  const { named } = settings
  // All that a base URL gives an absolute one is credentials.
  const base = isAbsolute(request.url) ? undefined : (settings.base ?? UNKNOWN_BASE)
  const { method, url, headers } = prepare(request, { ...settings, base })
  const telling = Object.entries(headers).filter(
    ([name]) =>
      !isSecretName(name) && !/^(user-agent|content-length)$/.test(name) && !ignored?.test(name)
  )
  return JSON.stringify([
    method,
    mask(url.origin + url.pathname, credentialsAmong(named)),
    withoutCredentials(url.search, named),
    telling.sort(),
    bodyWithoutCredentials(request, named)
  ])
}
