/** Carries the flags that were given to `init` over into the project, without their secrets. */
import type { Given } from "pagepace/internal"
import type { Keys } from "./draft.js"
import type { Secrets } from "./secrets.js"

const all = (given: unknown): ReadonlyArray<string> => [given ?? []].flat().map(String)

/** A map, unless a file of headers or a repeated name needs a list of lines. */
const headersOf = (lines: ReadonlyArray<string>, { inHeader }: Secrets): unknown => {
  const headers = lines.map((line) => {
    const [, name = line, value] = /^\s*([^@:][^:]*?)\s*:(.*)$/s.exec(line) ?? []
    return [name, value && inHeader(name, value.trim())] as const
  })
  const isMap = new Map(headers).size === headers.length && headers.every(([, value]) => value)
  if (isMap) return Object.fromEntries(headers)
  return headers.map(([name, value]) => (value === undefined ? name : `${name}: ${value}`))
}

/** The keys of a source. */
export const keysOf = (given: Given, secrets: Secrets): Keys => {
  const { header, ...flags } = given
  const hiders: Readonly<Record<string, (typed: string) => string>> = {
    "oauth-url": secrets.inUrl,
    "oauth-secret": (typed) => secrets.hide("client_secret", typed),
    "oauth-param": (typed) =>
      typed.replace(
        /^([^=]*)=(.*)$/s,
        (_, name, value) => `${name}=${secrets.inHeader(name, value)}`
      )
  }
  const keys = Object.entries(flags).map(([flag, typed]) => {
    if (typed === true) return [flag, true]
    const texts = all(typed).map((text) => hiders[flag]?.(text) ?? text)
    return [flag, texts.length === 1 ? texts[0] : texts]
  })
  return {
    ...(header !== undefined && { headers: headersOf(all(header), secrets) }),
    ...Object.fromEntries(keys)
  }
}

/** A database's address may hold a password in several ways, so all of it is hidden. */
export const intoOf = ({ into = "mirror.db" }: Given, { hide }: Secrets): string => {
  const typed = String(into)
  const open = typed.replace(/\{\{[^{}]+\}\}/g, "")
  return /\/\/[^/]*:[^/@].*@|password\s*=\s*[^\s&]/is.test(open)
    ? hide("database_url", typed)
    : typed
}
