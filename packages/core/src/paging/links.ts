/** Turns what a server wrote as a link into a URL to request. */
import { parseHttpUrl } from "../client/url.js"
import { isObject } from "./path.js"
import { pairsOf, withPairs } from "./query.js"

const UNFILLED_TEMPLATE = /\{[?&][^{}]*\}/g

/** The URL that a link means, or `undefined` if it is no http or https link. */
export const resolveLink = (link: unknown, pageUrl: string): URL | undefined => {
  const target = isObject(link) ? (link.href ?? link.url ?? link.uri) : link
  if (typeof target !== "string") return undefined
  const text = target.replace(UNFILLED_TEMPLATE, "")
  const url = parseHttpUrl(text, /^https?:\/\//.test(text) ? undefined : new URL(pageUrl))
  if (url === undefined) return undefined
  if (text.includes("#")) url.hash = ""
  if (url.username || url.password) Object.assign(url, { username: "", password: "" })
  // A server behind a proxy often takes itself for plain http.
  if (url.protocol === "http:" && pageUrl.startsWith(`https://${url.host}/`)) url.protocol = "https"
  return url
}

/** The link, with those of the named parameters that it lacks copied from the user's URL. */
export const withCredentials = (
  link: string,
  userUrl: string,
  names: ReadonlyArray<string>
): string => {
  if (names.length === 0) return link
  const own = pairsOf(link)
  const missing = pairsOf(userUrl).filter(
    ({ name }) => names.includes(name) && !own.some((pair) => pair.name === name)
  )
  const texts = [...own, ...missing].map(({ text }) => text)
  return missing.length === 0 ? link : withPairs(link, texts)
}
