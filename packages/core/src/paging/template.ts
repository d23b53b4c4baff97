/** The user's request, of which every page's request is a variation. */
import * as HttpBody from "@effect/platform/HttpBody"
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import { parseHttpUrl } from "../client/url.js"
import { parseJson, stringifyJson } from "../text/json.js"
import { formatPath, isObject, leaves, parsePath, setPath } from "./path.js"
import { getParam, pairsOf, parsePairs, setParam } from "./query.js"
import { type NextRequest, type Strategy, setsParameter } from "./strategy.js"

/** A request, taken apart once. */
export interface Template {
  /** Its `url` holds the whole query, and may be relative. */
  readonly request: HttpClientRequest.HttpClientRequest
  /** The URL, if it is absolute. */
  readonly absolute: URL | undefined
  /** The body, if it is text. */
  readonly text: string | undefined
  /** The body, if it is a JSON object. */
  readonly json: unknown
}

/** Something that a request can set. */
export interface Parameter {
  /** In a JSON body, a path. */
  readonly name: string
  readonly in: "query" | "body"
}

/** A parameter that the request sets. */
export interface Argument extends Parameter {
  /** The name, without the objects that it is nested in. */
  readonly key: string
  readonly value: unknown
}

const textOf = (body: HttpBody.HttpBody): string | undefined => {
  if (body._tag === "Uint8Array") return new TextDecoder().decode(body.body)
  return body._tag === "Raw" && typeof body.body === "string" ? body.body : undefined
}

const objectIn = (text: string | undefined): unknown => {
  try {
    const value = text === undefined ? undefined : parseJson(text)
    return isObject(value) ? value : undefined
  } catch {
    return undefined
  }
}

/** Takes a request apart. */
export const makeTemplate = (
  input: string | URL | HttpClientRequest.HttpClientRequest
): Template => {
  const isUrl = typeof input === "string" || input instanceof URL
  const given = isUrl ? HttpClientRequest.get(String(input)) : input
  const [address = ""] = given.url.split("#", 1)
  const extra = String(new URLSearchParams(given.urlParams as Array<[string, string]>))
  const url = extra === "" ? address : `${address}${address.includes("?") ? "&" : "?"}${extra}`
  const request = HttpClientRequest.make(given.method)(url).pipe(
    HttpClientRequest.setBody(given.body),
    HttpClientRequest.setHeaders(given.headers)
  )
  const text = textOf(given.body)
  return { request, absolute: parseHttpUrl(url), text, json: objectIn(text) }
}

const hasForm = ({ request, text, json }: Template): boolean =>
  text !== undefined &&
  json === undefined &&
  /urlencoded/.test(request.headers["content-type"] ?? "")

/** Whether parameters can be set in the body. */
export const hasBody = (template: Template): boolean =>
  template.json !== undefined || hasForm(template)

/** Every parameter that the request sets. */
export const argumentsOf = (template: Template): Array<Argument> => {
  const query = pairsOf(template.request.url)
  const form = hasForm(template) ? parsePairs(template.text ?? "") : []
  const json = template.json === undefined ? [] : leaves(template.json)
  return [
    ...query.map(({ name, value }) => ({ name, key: name, value, in: "query" as const })),
    ...form.map(({ name, value }) => ({ name, key: name, value, in: "body" as const })),
    ...json.map(([keys, value]) => ({
      name: formatPath(keys),
      key: keys.at(-1) ?? "",
      value,
      in: "body" as const
    }))
  ]
}

/** Decides where a parameter goes, unless `place` says. */
export const locate = (template: Template, name: string, place?: Parameter["in"]): Parameter => {
  const inUrl = getParam(template.request.url, name) !== undefined
  return { name, in: place ?? (hasBody(template) && !inUrl ? "body" : "query") }
}

const asText = (value: unknown): string =>
  typeof value === "object" ? stringifyJson(value) : String(value)

/** The change that gives a parameter a value. */
export const assign = ({ name, in: place }: Parameter, value: unknown): NextRequest =>
  place === "body" ? { body: { [name]: value } } : { query: { [name]: asText(value) } }

const withParams = (url: string, values: Readonly<Record<string, unknown>>): string =>
  Object.entries(values).reduce((text, [name, value]) => setParam(text, name, asText(value)), url)

const bodyWith = (template: Template, values: Readonly<Record<string, unknown>>) => {
  const type = template.request.headers["content-type"] ?? "application/json"
  if (hasForm(template))
    return HttpBody.text(withParams(`?${template.text}`, values).slice(1), type)
  const json = Object.entries(values).reduce(
    (target, [path, value]) => setPath(target, parsePath(path), value),
    template.json
  )
  return HttpBody.text(stringifyJson(json), type)
}

/** A link cannot carry the `user:password@` of the first URL, so it is put back. */
const withUserInfo = (link: string, home: URL | undefined): string =>
  home && (home.username || home.password) && link.startsWith(`${home.origin}/`)
    ? link.replace("://", () => `://${home.username}:${home.password}@`)
    : link

/** The request with a change applied. */
export const vary = (
  template: Template,
  { url, query, body, headers }: NextRequest
): HttpClientRequest.HttpClientRequest => {
  const address = url === undefined ? template.request.url : withUserInfo(url, template.absolute)
  let request = HttpClientRequest.setUrl(
    template.request,
    query ? withParams(address, query) : address
  )
  if (body) request = HttpClientRequest.setBody(request, bodyWith(template, body))
  return headers ? HttpClientRequest.setHeaders(request, headers) : request
}

/** The parameter that a strategy sets, if its options settle that. */
export const parameterOf = (template: Template, strategy: Strategy): Parameter | undefined => {
  if (!setsParameter(strategy)) return undefined
  const name = strategy.param ?? (strategy.start === undefined ? undefined : strategy.kind)
  return name === undefined ? undefined : locate(template, name, strategy.in)
}

/** The template with the strategy's page size and starting point in it. */
export const withOpening = (template: Template, strategy: Strategy): Template => {
  if (!setsParameter(strategy)) return template
  const set = (target: Template, parameter: Parameter | undefined, value: unknown) =>
    parameter && value !== undefined ? makeTemplate(vary(target, assign(parameter, value))) : target

  const parameter = parameterOf(template, strategy)
  const isSet = argumentsOf(template).some(({ name }) => name === parameter?.name)
  const first = strategy.kind === "cursor" || isSet ? undefined : strategy.first
  const started = set(template, parameter, strategy.start === undefined ? first : strategy.start)
  const sizeName = strategy.sizeParam ?? (strategy.kind === "page" ? "per_page" : "limit")
  return set(started, locate(template, sizeName, strategy.in), strategy.size)
}
