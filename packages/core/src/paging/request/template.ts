/** The user's request, of which every page's request is a variation. */
import * as HttpBody from "@effect/platform/HttpBody"
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import { parseHttpUrl } from "../../client/request/url.js"
import { urlParamsOf } from "../../compat/index.js"
import { parseJson, stringifyJson } from "../../text/json.js"
import { formatPath, getPath, isObject, type Keys, leaves, parsePath, setPath } from "../path.js"
import { type NextRequest, type Strategy, setsParameter, sizeOptionsOf } from "../strategy.js"
import { getParam, pairsOf, parsePairs, setParams } from "./query.js"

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
  readonly in: "query" | "body" | "header"
  /** A place in the JSON that the parameter holds, as in `filter={"skip":20}`. */
  readonly inside?: Keys | undefined
  /** What follows the value, as in `limit=20,10`. */
  readonly suffix?: string | undefined
  /** Makes the value the start of a range, as in `items=25-49`. `first` is the number of the list's first item. */
  readonly range?:
    | { readonly unit: string; readonly length: number; readonly first: number }
    | undefined
}

/** A page size, under each name that it may have. */
export interface Size {
  readonly parameters: ReadonlyArray<Parameter>
  readonly value: number
  /** Whether it is the user's own as the server cut it, and not one of our choosing. */
  readonly isCut?: boolean | undefined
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
  const extra = String(new URLSearchParams(urlParamsOf(given)))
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

/** The values inside query parameters that hold JSON. */
export const nestedArgumentsOf = ({ request }: Template): Array<Argument> =>
  pairsOf(request.url).flatMap(({ name, value: text }) =>
    leaves(objectIn(text) ?? {}).map(([inside, value]) => ({
      name,
      inside,
      key: inside.at(-1) ?? "",
      value,
      in: "query" as const
    }))
  )

/** Names a parameter for people. */
export const describeParameter = ({ name, inside }: Parameter): string =>
  inside ? `${name}.${formatPath(inside)}` : name

/** Decides where a parameter goes, unless `place` says. */
export const locate = (template: Template, name: string, place?: Parameter["in"]): Parameter => {
  const inUrl = getParam(template.request.url, name) !== undefined
  return { name, in: place ?? (hasBody(template) && !inUrl ? "body" : "query") }
}

const asText = (value: unknown): string =>
  typeof value === "object" ? stringifyJson(value) : String(value)

/** The change that gives a parameter a value. */
export const assign = (template: Template, parameter: Parameter, value: unknown): NextRequest => {
  const { name, inside, suffix, range } = parameter
  if (range) {
    const last = Number(value) + range.length - 1
    return { headers: { [name]: `${range.unit && `${range.unit}=`}${value}-${last}` } }
  }
  const own = inside && objectIn(getParam(template.request.url, name))
  const whole = inside ? setPath(own, inside, value) : suffix ? `${value}${suffix}` : value
  if (parameter.in === "body") return { body: { [name]: whole } }
  const text = { [name]: asText(whole) }
  return parameter.in === "header" ? { headers: text } : { query: text }
}

/** Two values for one parameter. Where both are JSON objects, it holds the fields of both. */
const joined = (earlier: unknown, later: unknown): unknown => {
  const [a, b] = [earlier, later].map((text) =>
    typeof text === "string" ? objectIn(text) : undefined
  )
  if (!a || !b) return later
  return stringifyJson(
    leaves(b).reduce<unknown>((all, [keys, value]) => setPath(all, keys, value), a)
  )
}

/** Several changes of parameters as one. */
export const merge = (changes: ReadonlyArray<NextRequest>): NextRequest => {
  const all = <Part extends "query" | "body" | "headers">(part: Part) => {
    const values = new Map<string, unknown>()
    for (const [name, value] of changes.flatMap((change) => Object.entries(change[part] ?? {}))) {
      values.set(name, values.has(name) ? joined(values.get(name), value) : value)
    }
    return (values.size > 0 ? Object.fromEntries(values) : undefined) as NextRequest[Part]
  }
  return { query: all("query"), body: all("body"), headers: all("headers") }
}

/** A change that also asks for a size. */
export const atSize = (template: Template, change: NextRequest, size?: Size): NextRequest => {
  if (size === undefined) return change
  // A range holds both the place and the size.
  const [only] = size.parameters
  if (only?.range) {
    const start = /(\d+)-\d+$/.exec(change.headers?.[only.name] ?? "")?.[1] ?? only.range.first
    return assign(template, { ...only, range: { ...only.range, length: size.value } }, start)
  }
  const sizes = size.parameters.map((parameter) => assign(template, parameter, size.value))
  return { ...merge([...sizes, change]), url: change.url }
}

/** The text of the request's GraphQL operation, if it is one. */
export const graphqlOf = ({ json, request }: Template): string | undefined => {
  const query = isObject(json) ? json.query : getParam(request.url, "query")
  const text = typeof query === "string" ? query.replace(/#.*/g, "").trimStart() : ""
  return /^(\{\s*\w|(query|mutation|fragment)\b[^{]*\{)/.test(text) ? text : undefined
}

/** The variable for `before`, where a GraphQL query asks for the last items of a connection. */
export const backwardVariable = (template: Template): string | undefined => {
  const [list = "", name] =
    /\([^()]*\bbefore\s*:\s*\$(\w+)[^()]*\)/.exec(graphqlOf(template) ?? "") ?? []
  const [, count, variable = ""] = /\blast\s*:\s*(?:(\d)|\$(\w+))/.exec(list) ?? []
  return (count ?? getPath(template.json, ["variables", variable])) ? name : undefined
}

/** Whether the request says that it changes something, so that it must never be repeated. */
export const isWrite = (template: Template): boolean =>
  /(^|\})\s*mutation\b/.test(graphqlOf(template) ?? "")

const withParams = (url: string, values: Readonly<Record<string, unknown>>): string =>
  setParams(
    url,
    Object.entries(values).map(([name, value]) => [name, asText(value)])
  )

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

/** The template of the requests after the first, where a cursor has a URL of its own. */
export const laterTemplate = (template: Template, strategy: Strategy): Template => {
  if (strategy.kind !== "cursor" || strategy.url === undefined) return template
  const url = withUserInfo(
    parseHttpUrl(strategy.url, template.absolute)?.href ?? strategy.url,
    template.absolute
  )
  const emptied = { text: template.text && "", json: template.json && {} }
  return { ...template, ...emptied, request: HttpClientRequest.setUrl(template.request, url) }
}

/** The parameter that a strategy sets, if its options settle that. */
export const parameterOf = (template: Template, strategy: Strategy): Parameter | undefined => {
  if (!setsParameter(strategy)) return undefined
  const name = strategy.param ?? (strategy.start === undefined ? undefined : strategy.kind)
  return name === undefined ? undefined : locate(template, name, strategy.in)
}

/** The template with the strategy's page size and starting point in it. */
export const withOpening = (template: Template, strategy: Strategy): Template => {
  const set = (target: Template, parameter: Parameter | undefined, value: unknown) =>
    parameter && value !== undefined
      ? makeTemplate(vary(target, assign(target, parameter, value)))
      : target
  const { size: wish, sizeParam } = sizeOptionsOf(strategy)
  const size = typeof wish === "number" ? wish : undefined
  if (!setsParameter(strategy)) {
    // A size with no name is left to `size/`, which finds one.
    return set(template, sizeParam === undefined ? undefined : locate(template, sizeParam), size)
  }

  const parameter = parameterOf(template, strategy)
  const isSet = argumentsOf(template).some(({ name }) => name === parameter?.name)
  const first = strategy.kind === "cursor" || isSet ? undefined : strategy.first
  const started = set(template, parameter, strategy.start === undefined ? first : strategy.start)
  const sizeName = sizeParam ?? (strategy.kind === "page" ? "per_page" : "limit")
  return set(
    started,
    locate(template, sizeName, strategy.in === "header" ? undefined : strategy.in),
    size
  )
}
