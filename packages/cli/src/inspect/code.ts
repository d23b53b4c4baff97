/** Writes the TypeScript that does with the library what the flags do. It holds no secret. */
import type { PagedResource, Paginator } from "pagepace"
import { isSecretName, redactUrl } from "../../../core/src/text/redact.js"
import { maskSecrets } from "../args/secrets.js"
import type { Job } from "../job/job.js"
import { inferSchema } from "./inferSchema.js"

const CONSTRUCTORS: Partial<Record<Paginator.Strategy["kind"], string>> = {
  page: "pageNumber",
  offset: "offset",
  cursor: "cursor",
  link: "linkHeader",
  "next-url": "nextUrl"
}

const data = (value: unknown): string | undefined => JSON.stringify(value)

const placeholderFor = (name: string) => `{{env:${name.toUpperCase().replace(/\W+/g, "_")}}}`

/** Source for a string in which each placeholder becomes a read of the environment. */
const text = (value: string, encode = (read: string) => read) =>
  maskSecrets(value)
    .split(/\{\{(?:env|file):([^{}]+)\}\}/)
    .flatMap((part, at) => {
      if (at % 2 === 0) return part === "" && value !== "" ? [] : JSON.stringify(part)
      const name = part.replace(/.*[/\\]/, "").replace(/\W+/g, "_")
      return encode(`env("${name}")`)
    })
    .join(" + ")

/** Gives a secret that was typed in the open a placeholder, as if it had come from one. */
const hide = (name: string, value: string) =>
  isSecretName(name) && maskSecrets(value) === value ? placeholderFor(name) : value

const inQuery = (read: string) => `encodeURIComponent(${read})`

const inJson = (read: string) => `JSON.stringify(${read}).slice(1, -1)`

const hideInQuery = (query: string) =>
  query.replace(/([^?&=]+)=([^&#]+)/g, (_, name, value) => `${name}=${hide(name, value)}`)

const hideInJson = (json: string) =>
  json.replace(
    /"([\w.-]+)"(\s*:\s*)"((?:[^"\\]|\\.)+)"/g,
    (_, name, colon, value) => `"${name}"${colon}"${hide(name, value)}"`
  )

const urlSource = (url: string) => {
  const queryAt = url.includes("?") ? url.indexOf("?") : url.length
  const address = url.slice(0, queryAt)
  const hasUserInfo = redactUrl(address) !== address && maskSecrets(address) === address
  const hidden = hasUserInfo
    ? address.replace(/\/\/[^/]*@/, `//${placeholderFor("user_info")}@`)
    : address
  const query = url.slice(queryAt)
  const querySource = text(hideInQuery(query), inQuery)
  return querySource === data(query) ? text(hidden + query) : `${text(hidden)} + ${querySource}`
}

/** An object literal of the fields that have a source, one a line. */
const literal = (fields: Readonly<Record<string, string | undefined>>) => {
  const lines = Object.entries(fields).flatMap(([key, source]) =>
    source === undefined ? [] : `  ${key}: ${source.replaceAll("\n", "\n  ")}`
  )
  return lines.length > 0 ? `{\n${lines.join(",\n")}\n}` : undefined
}

const requestSource = ({ request: { method, url, body } }: Job) => {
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

const resourceSource = (job: Job, page: PagedResource.Page<unknown>) =>
  literal({
    request: requestSource(job),
    items: data(page.paging.items),
    item: "Item",
    paginator: paginatorSource(job.resource.paginator),
    maxItems: data(job.resource.maxItems),
    maxPages: data(job.resource.maxPages),
    dedupe: data(job.resource.dedupe),
    shard: data(job.resource.shard),
    allowShortfall: data(job.resource.allowShortfall),
    allowedOrigins: data(job.resource.allowedOrigins)
  })

const layerSource = ({ flags, request }: Job) => {
  const headers = Object.entries(request.headers).map(([name, value]) => [
    JSON.stringify(name),
    text(hide(name, value))
  ])
  return literal({
    headers: literal(Object.fromEntries(headers)),
    limits: data(flags.rate),
    concurrency: data(flags.concurrency),
    reserve: data(flags.reserve),
    maxWait: data(flags["max-wait"]),
    timeout: data(flags.timeout),
    isThrottled:
      flags["throttled-if"] && `({ text }) => text.includes(${data(flags["throttled-if"])})`
  })
}

const ENV_READER = "const env = (name: string) => Effect.runSync(Config.string(name))"

/** A whole program. */
export const writeCode = (job: Job, page: PagedResource.Page<unknown>): string => {
  const resource = `const resource = PagedResource.make(${resourceSource(job, page)})`
  const layer = `const Api = NodePagepace.layer(${layerSource(job) ?? ""})`
  const uses = (name: string) => `${resource}${layer}`.includes(name)
  return [
    [
      ...(uses("HttpClientRequest.")
        ? ['import { HttpClientRequest } from "@effect/platform"']
        : []),
      `import { ${uses("env(") ? "Config, " : ""}Effect, Schema } from "effect"`,
      `import { PagedResource${uses("Paginator.") ? ", Paginator" : ""} } from "pagepace"`,
      'import { NodePagepace } from "pagepace/node"'
    ].join("\n"),
    ...(uses("env(") ? [ENV_READER] : []),
    `// Inferred from the first page. Later pages may need a looser schema.\nconst Item = ${inferSchema(page.items)}`,
    resource,
    layer,
    "const items = await Effect.runPromise(Effect.provide(PagedResource.fetchAll(resource), Api))\nconsole.log(items.length)"
  ].join("\n\n")
}
