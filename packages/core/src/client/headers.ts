import * as Encoding from "effect/Encoding"
import * as Redacted from "effect/Redacted"
import { decodePercent, isSecretName, quote } from "../text/redact.js"
import type { Secret } from "./options.js"

/** Headers with lower-case names. */
export type HeaderRecord = Readonly<Record<string, string>>

/** The text of a secret. */
export const reveal = (secret: Secret | number | bigint | boolean): string =>
  String(Redacted.isRedacted(secret) ? Redacted.value(secret) : secret)

/** What makes a header unfit to send, if anything. Never quotes the value. */
export const headerProblem = (name: string, value: string): string | undefined => {
  if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name)) {
    const start = quote(name.split(/[\s:=]/)[0] ?? "")
    return `the header name that starts "${start}" is not valid. Use letters, digits and hyphens.`
  }
  if (!/[^\t\x20-\x7e\x80-\xff]/.test(value)) return undefined
  return /[\r\n]/.test(value)
    ? `the ${name} header holds a line break. Remove it.`
    : `the ${name} header holds a character that HTTP cannot carry. Remove or encode it.`
}

/** The value of an `Authorization` header for basic auth, in UTF-8. */
export const basicAuth = (username: string, password: string): string =>
  `Basic ${Encoding.encodeBase64(`${username}:${password}`)}`

/** Removes a URL's user info, and returns it as the value of an `Authorization` header. */
export const takeUserInfo = (url: URL): string | undefined => {
  if (url.username === "" && url.password === "") return undefined
  const authorization = basicAuth(decodePercent(url.username), decodePercent(url.password))
  url.username = ""
  url.password = ""
  return authorization
}

/** Everything in a request that a server might echo and that we must not print. */
export const secretsIn = (url: string, headers: HeaderRecord): Array<string> => {
  const secrets: Array<string> = []
  for (const [name, value] of Object.entries(headers)) {
    if (/^(accept|content-|user-agent$|host$)/.test(name)) continue
    secrets.push(value)
    if (isSecretName(name)) secrets.push(...credentialsIn(value))
  }
  for (const [, name = "", value = ""] of url.matchAll(/[?&]([^=&]+)=([^&#]+)/g)) {
    if (isSecretName(decodePercent(name))) secrets.push(value, decodePercent(value))
  }
  return secrets
}

/** The parts of `Bearer T`, `Discogs key=K, secret=S`, `a=1; b=2` and `Basic ...` that are secret. */
const credentialsIn = (value: string): Array<string> => {
  const credentials = value.replace(/^[A-Za-z]+ /, "")
  const parts = credentials.split(/[,;]\s*/).map((part) => part.replace(/^[^=]+=(?=[^=])|"/g, ""))
  const basic = /^basic /i.test(value) ? Encoding.decodeBase64String(credentials) : undefined
  return basic?._tag === "Right" ? [...parts, basic.right, ...basic.right.split(":")] : parts
}
