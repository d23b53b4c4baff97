/** Writes the TypeScript that does with the library what the flags do. It holds no secret. */
import type { PagedResource, Paginator } from "pagepace"
import { type Given, type Job, type List, methodOf } from "pagepace/internal"
import { context } from "../args/context.js"
import { hide, hideInHeader, hideInJson, hideInQuery, hideInUrl } from "./hideSecrets.js"
import { inferSchema } from "./inferSchema.js"

const CONSTRUCTORS: Partial<Record<Paginator.Strategy["kind"], string>> = {
  page: "pageNumber",
  offset: "offset",
  cursor: "cursor",
  link: "linkHeader",
  "next-url": "nextUrl",
  range: "range"
}

const data = (value: unknown): string | undefined => JSON.stringify(value)

/** Source for a string in which each placeholder becomes a read of the environment. */
const text = (value: string, encode = (read: string) => read) =>
  context
    .mask(value)
    .split(/\{\{(?:env|file):([^{}]+)\}\}/)
    .flatMap((part, at) => {
      if (at % 2 === 0) return part === "" && value !== "" ? [] : JSON.stringify(part)
      const name = part.replace(/.*[/\\]/, "").replace(/\W+/g, "_")
      return encode(`env("${name}")`)
    })
    .join(" + ")

const inQuery = (read: string) => `encodeURIComponent(${read})`

const inJson = (read: string) => `JSON.stringify(${read}).slice(1, -1)`

const urlSource = (url: string) => {
  const { address, query } = hideInUrl(url)
  const querySource = text(query, inQuery)
  return querySource === data(query) ? text(address + query) : `${text(address)} + ${querySource}`
}

/** An object literal of the fields that have a source, one a line. */
const literal = (fields: Readonly<Record<string, string | undefined>>) => {
  const lines = Object.entries(fields).flatMap(([key, source]) =>
    source === undefined ? [] : `  ${key}: ${source.replaceAll("\n", "\n  ")}`
  )
  return lines.length > 0 ? `{\n${lines.join(",\n")}\n}` : undefined
}

const requestSource = (first: List["request"]) => {
  const [{ url, body }, method] = [first, methodOf(first)]
  if (method === "GET" && !body) return urlSource(url)
  const request = `HttpClientRequest.make("${method}")(${urlSource(url)})`
  if (!body) return request
  const source = body.contentType.includes("json")
    ? text(hideInJson(body.text), inJson)
    : text(hideInQuery(body.text), inQuery)
  return `${request}.pipe(\n  HttpClientRequest.bodyText(${source}, ${data(body.contentType)})\n)`
}

/** Only what the flags chose is written: the library detects the rest just as it did here. */
const paginatorSource = (strategy: Paginator.Strategy | undefined) => {
  const { kind = "auto", ...options } = strategy ?? {}
  const fields = Object.entries(options).map(([key, value]) => `${key}: ${data(value)}`)
  const name = CONSTRUCTORS[kind]
  if (name) return `Paginator.${name}(${fields.length > 0 ? `{ ${fields.join(", ")} }` : ""})`
  if (fields.length > 0) return `{ ...Paginator.${kind}, ${fields.join(", ")} }`
  return kind === "auto" ? undefined : `Paginator.${kind}`
}

/** Each option as it stands, for those that are plain data. */
const dataOf = (options: object): Record<string, string | undefined> =>
  Object.fromEntries(Object.entries(options).map(([name, value]) => [name, data(value)]))

const resourceSource = ({ request, resource }: List, page: PagedResource.Page<unknown>) => {
  const { items, paginator, concurrency, ...plain } = resource
  return literal({
    request: requestSource(request),
    items: data(page.paging.items),
    item: "Item",
    paginator: paginatorSource(paginator),
    ...dataOf(plain)
  })
}

const layerSource = ({ connection, list }: Job, given: Given) => {
  const { dialects, redis, ...limiter } = connection.limiter
  const { secrets, isThrottled, ...client } = connection.client
  const headers = Object.entries(list.request.headers ?? {}).map(([name, value]) => [
    JSON.stringify(name),
    text(hideInHeader(name, value))
  ])
  return literal({
    headers: literal(Object.fromEntries(headers)),
    ...dataOf({ ...limiter, ...client }),
    isThrottled: isThrottled && `({ text }) => text.includes(${data(given["throttled-if"])})`
  })
}

const oauthSource = ({ connection: { oauth } }: Job) => {
  if (!oauth) return undefined
  const params = Object.entries(oauth.params ?? {}).map(([name, value]) => {
    const texts = [value].flat().map((one) => text(hideInHeader(name, String(one))))
    return [JSON.stringify(name), Array.isArray(value) ? `[${texts.join(", ")}]` : texts[0]]
  })
  return literal({
    tokenUrl: urlSource(String(oauth.tokenUrl)),
    clientId: oauth.clientId && text(String(oauth.clientId)),
    clientSecret: oauth.clientSecret && text(hide("client_secret", String(oauth.clientSecret))),
    scope: data(oauth.scope),
    params: literal(Object.fromEntries(params)),
    json: data(oauth.json),
    header: data(oauth.header),
    refreshToken: oauth.file && `TokenFile.make(${data(oauth.file)})`,
    homeOrigin: text(oauth.homeOrigin ?? "")
  })
}

/** Flags that a job may depend on, and that the program does not carry over. */
const BY_HAND = ["quota-headers", "cacert", "redis"] as const

const apiSource = (job: Job, given: Given) => {
  const [client, oauth] = [`NodePagepace.layer(${layerSource(job, given) ?? ""})`, oauthSource(job)]
  const missing = BY_HAND.filter((name) => given[name]).map((name) => `--${name}`)
  return [
    ...(missing.length > 0 ? [`// Still to be added here: ${missing.join(", ")}.`] : []),
    oauth
      ? `const Client = ${client}\nconst Api = Layer.provideMerge(OAuth.layer(${oauth}), Client)`
      : `const Api = ${client}`
  ].join("\n")
}

const ENV_READER = "const env = (name: string) => Effect.runSync(Config.string(name))"

/** A whole program. */
export const writeCode = (job: Job, given: Given, page: PagedResource.Page<unknown>): string => {
  const resource = `const resource = PagedResource.make(${resourceSource(job.list, page)})`
  const layer = apiSource(job, given)
  const { oauth } = job.connection
  const uses = (name: string) => `${resource}${layer}`.includes(name)
  return [
    [
      ...(uses("HttpClientRequest.")
        ? ['import { HttpClientRequest } from "@effect/platform"']
        : []),
      `import { ${uses("env(") ? "Config, " : ""}Effect, ${oauth ? "Layer, " : ""}Schema } from "effect"`,
      `import { ${oauth ? "OAuth, " : ""}PagedResource${uses("Paginator.") ? ", Paginator" : ""} } from "pagepace"`,
      `import { NodePagepace${uses("TokenFile.") ? ", TokenFile" : ""} } from "pagepace/node"`
    ].join("\n"),
    ...(uses("env(") ? [ENV_READER] : []),
    `// Inferred from the first page. Later pages may need a looser schema.\nconst Item = ${inferSchema(page.items)}`,
    resource,
    layer,
    "const items = await Effect.runPromise(Effect.provide(PagedResource.fetchAll(resource), Api))\nconsole.log(items.length)"
  ].join("\n\n")
}
