/** Finds and fills the `{{…}}` in a request's URL, headers and body, each escaped for its place. */
import * as HttpBody from "@effect/platform/HttpBody"
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import { encodeForUrl, fillBlanks } from "../client/request/fill.js"
import { urlParamsOf } from "../compat/index.js"
import type { Options } from "../paging/resource.js"
import { stringifyJson } from "../text/json.js"

export type Request = HttpClientRequest.HttpClientRequest

/** `{{word}}` or `{{word:argument}}`. */
export interface Placeholder {
  /** As written. */
  readonly text: string
  readonly word: string
  readonly argument: string | undefined
}

/** Gives a placeholder's value. */
export type ValueOf = (placeholder: Placeholder) => unknown

/** Thrown by `fill` for a value that no escaping makes fit. */
export class UnfitValue extends Error {}

const PLACEHOLDER = /\{\{[^{}]*\}\}/g

/** Takes a placeholder apart. */
export const readPlaceholder = (text: string): Placeholder => {
  const [word = "", ...rest] = text.slice(2, -2).split(":")
  return { text, word: word.trim(), argument: rest.length > 0 ? rest.join(":").trim() : undefined }
}

/** The placeholders in a text. */
export const placeholdersIn = (text: string): Array<Placeholder> =>
  (text.match(PLACEHOLDER) ?? []).map(readPlaceholder)

/** A request in any of its forms, as one. A `URL` has encoded the braces in its path. */
export const toRequest = (input: Options["request"]): Request => {
  if (typeof input === "string") return HttpClientRequest.get(input)
  if (!(input instanceof URL)) return input
  return HttpClientRequest.get(input.href.replace(/%7B%7B.*?%7D%7D/gi, decodeURIComponent))
}

/** The body, if it is text. */
export const bodyText = ({ body }: Request): string | undefined => {
  if (body._tag === "Uint8Array") return new TextDecoder().decode(body.body)
  return body._tag === "Raw" && typeof body.body === "string" ? body.body : undefined
}

/** Whether it is `{{since}}` or `{{until}}`, in any format. */
export const isBound = ({ word }: Placeholder): boolean => word === "since" || word === "until"

/** Any other `{{word}}` in a header is meant for the server. */
export const placeholdersInHeader = (value: string): Array<Placeholder> =>
  placeholdersIn(value).filter((one) => isBound(one) || one.argument !== undefined)

/** The names of the headers that hold a bound. */
export const boundHeaders = ({ headers }: Request): Array<string> =>
  Object.keys(headers).filter((name) => placeholdersIn(headers[name] ?? "").some(isBound))

/** The texts of a request in which placeholders are filled. */
export const textsOf = (request: Request): Array<string> => [
  request.url,
  ...urlParamsOf(request).flat(),
  ...Object.values(request.headers).flatMap((value) =>
    placeholdersInHeader(value).map(({ text }) => text)
  ),
  bodyText(request) ?? ""
]

const asText = ({ text }: Placeholder, value: unknown): string => {
  if (typeof value !== "object") return String(value)
  const kind = Array.isArray(value) ? "a list" : "an object"
  throw new UnfitValue(`${text} is ${kind}. Name a field that holds a string or a number.`)
}

const forXml = (text: string): string =>
  text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`)

const fillText = (text: string, valueFor: ValueOf, encode = (value: string) => value): string =>
  text.replace(PLACEHOLDER, (written) => {
    const placeholder = readPlaceholder(written)
    return encode(asText(placeholder, valueFor(placeholder)))
  })

/** The URL with its placeholders filled. Throws an `UnfitValue`. */
export const fillUrl = (url: string, valueFor: ValueOf): string =>
  fillBlanks(url, {
    pattern: PLACEHOLDER,
    valueFor: (written) => fillText(written, valueFor),
    refuse: (segment, filled) => {
      throw new UnfitValue(`${segment} is "${filled}", which would change the path.`)
    }
  })

/** Inside a string a value becomes part of it. Outside, it becomes a JSON value of its own type. */
const fillJson = (json: string, valueFor: ValueOf): string => {
  let isInString = false
  return json.replace(/\{\{[^{}]*\}\}|\\.|"/gs, (token) => {
    if (token === '"') isInString = !isInString
    if (!token.startsWith("{")) return token
    return isInString
      ? fillText(token, valueFor, (value) => JSON.stringify(value).slice(1, -1))
      : stringifyJson(valueFor(readPlaceholder(token)))
  })
}

const fillBody = (text: string, type: string, valueFor: ValueOf): string => {
  if (/urlencoded/i.test(type)) return fillText(text, valueFor, encodeForUrl)
  if (/xml/i.test(type)) return fillText(text, valueFor, forXml)
  const isJson = /json/i.test(type) || /^\s*(\[|\{\s*")/.test(text)
  return isJson ? fillJson(text, valueFor) : fillText(text, valueFor)
}

const fillHeader = (value: string, valueFor: ValueOf): string =>
  value.replace(PLACEHOLDER, (written) => {
    if (placeholdersInHeader(written).length === 0) return written
    const filled = fillText(written, valueFor)
    if (/^[\t\x20-\x7e\xa0-\xff]*$/.test(filled)) return filled
    throw new UnfitValue(`${written} holds a character that a header cannot carry.`)
  })

/** The request with its placeholders filled. Throws an `UnfitValue`. */
export const fill = (
  request: Request,
  valueFor: ValueOf,
  url = fillUrl(request.url, valueFor)
): Request => {
  const urlParams = urlParamsOf(request).map(
    ([name, value]) => [fillText(name, valueFor), fillText(value, valueFor)] as const
  )
  const text = bodyText(request)
  const type = request.headers["content-type"] ?? "text/plain"
  return HttpClientRequest.make(request.method)(url, {
    urlParams,
    headers: Object.fromEntries(
      Object.entries(request.headers).map(([name, value]) => [name, fillHeader(value, valueFor)])
    ),
    body: text?.includes("{{") ? HttpBody.text(fillBody(text, type, valueFor), type) : request.body
  })
}
