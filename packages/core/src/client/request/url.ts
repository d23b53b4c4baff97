import type { HttpClientRequest } from "@effect/platform/HttpClientRequest"
import { urlParamsOf } from "../../compat/index.js"
import { decodePercent, isSecretName, looksRandom, redactUrl } from "../../text/redact.js"
import { InvalidRequestError } from "../errors.js"
import type { Base, Settings } from "../settings.js"
import { type Blanks, fillBlanks } from "./fill.js"
import { reveal } from "./headers.js"

const VARIABLE = /\{[A-Za-z_]\w*\}/g

/** Whether the URL names its own origin. */
export const isAbsolute = (url: string): boolean => /^[a-z][\w+.-]*:\/\//i.test(url)

/** A server's text in a URL, written so that no variable is filled into it. */
export const asLiteral = (link: string): string => link.replace(VARIABLE, encodeURIComponent)

/** The URL that a request goes to. Throws an `InvalidRequestError`. */
export const resolveUrl = (request: HttpClientRequest, settings: Settings): URL => {
  const { base, variables, linkedFrom } = settings
  const isRelative = !isAbsolute(request.url)
  let text = request.url.includes("#") ? (request.url.split("#", 1)[0] ?? "") : request.url
  if (isRelative) {
    const problem = "the URL is relative. Start it with https://, or give the client a baseUrl."
    text = base ? join(base, text) : refuse(request, settings, problem)
  }
  if (text.includes("{") && (variables || isRelative)) {
    const blanks = variablesOf(request, settings)
    text =
      linkedFrom === undefined ? fillBlanks(text, blanks) : fillLink(text, linkedFrom, base, blanks)
  }
  // Appended as text, since `searchParams` would re-encode the query that is there.
  const urlParams = urlParamsOf(request)
  if (urlParams.length > 0) text = appendQuery(text, String(new URLSearchParams(urlParams)))
  if (base?.query && (isRelative || parseHttpUrl(text)?.origin === base.origin)) {
    const query = variables
      ? fillBlanks(`?${base.query}`, variablesOf(request, settings)).slice(1)
      : base.query
    // An absolute URL, such as a server's link, says for itself what it selects.
    const wanted = query.split("&").filter((pair) => isRelative || mayBeCredential(pair, settings))
    text = appendQuery(text, missingFrom(text, wanted))
  }
  return (
    parseHttpUrl(text) ??
    refuse(request, settings, "it is not a valid http or https URL. Check its spelling.")
  )
}

const refuse = (
  { method, url }: HttpClientRequest,
  { named }: Settings,
  problem: string
): never => {
  throw new InvalidRequestError({ method, url: redactUrl(url, named), problem })
}

/** The URL, if it is a valid http or https one. */
export const parseHttpUrl = (text: string, relativeTo?: URL): URL | undefined => {
  try {
    const url = new URL(text, relativeTo)
    return url.protocol === "https:" || url.protocol === "http:" ? url : undefined
  } catch {
    return undefined
  }
}

const join = ({ origin, path }: Base, relative: string): string =>
  relative === "" || relative.startsWith("?")
    ? origin + path + relative
    : `${origin}${path.replace(/\/$/, "")}/${relative.replace(/^\//, "")}`

const appendQuery = (url: string, query: string): string =>
  query === "" ? url : `${url}${url.includes("?") ? "&" : "?"}${query}`

/** The parameters that the URL does not set itself, as a query. */
const missingFrom = (url: string, pairs: ReadonlyArray<string>): string =>
  pairs.filter((pair) => !url.replace("?", "&").includes(`&${pair.split("=", 1)[0]}=`)).join("&")

const mayBeCredential = (pair: string, { named }: Settings): boolean => {
  const [name = "", value = ""] = pair.split(/=(.*)/s).map(decodePercent)
  return isSecretName(name) || named.has(value) || looksRandom(value)
}

const variablesOf = (request: HttpClientRequest, settings: Settings): Blanks => ({
  pattern: VARIABLE,
  valueFor: (written, optional) => {
    const { variables = {} } = settings
    const name = written.slice(1, -1)
    const value = Object.hasOwn(variables, name) ? variables[name] : undefined
    if (value !== undefined) return reveal(value)
    if (optional) return undefined
    return refuse(request, settings, `${written} has no value. Add it to variables.`)
  },
  refuse: (segment) => {
    const problem = `${segment} is empty, "." or "..", which would change the path. Give another value.`
    return refuse(request, settings, problem)
  }
})

/**
 * A link is the server's text, and no template. Only the parameters that were copied into it from the
 * user's URL are filled, and only on that URL's origin.
 */
const fillLink = (link: string, from: string, base: Base | undefined, blanks: Blanks): string => {
  const [address = "", query = ""] = (isAbsolute(from) || !base ? from : join(base, from)).split(
    /\?(.*)/s
  )
  const home = parseHttpUrl(fillBlanks(address, blanks))?.origin
  if (parseHttpUrl(link)?.origin !== home) return link
  const own = query.split("&")
  return link.replace(/(?<=[?&])[^&]+/g, (pair) =>
    own.includes(pair) ? fillBlanks(`?${pair}`, blanks).slice(1) : pair
  )
}
