/** The base URL that a spec names. */
import { parseHttpUrl } from "pagepace/internal"
import type { Operation } from "./operations.js"
import type { Chosen } from "./query.js"
import { asList, asNode, asText, type Spec } from "./spec.js"

/** Stands for a host that only the user knows. */
export const UNKNOWN_HOST = "{{env:API_URL}}"

/** OpenAPI 2 has one host, which defaults to the spec's own. */
const olderServer = ({ root, location }: Spec): string => {
  const [host, path] = [asText(root.host), asText(root.basePath).replace(/^\/*/, "/")]
  if (host === "" || host === location.host) return path
  if (host.includes("://")) return host + path
  const schemes = asList(root.schemes)
  const isPlain = schemes.includes("http") && !schemes.includes("https")
  return `${isPlain ? "http" : "https"}://${host}${path}`
}

const withVariables = (server: unknown, chosen: Chosen): string => {
  const { url, variables } = asNode(server)
  return asText(url).replace(/\{([^{}]*)\}/g, (whole, name: string) => {
    const variable = asNode(asNode(variables)[name])
    return (
      chosen.get(name) ??
      (asText(variable.default ?? asList(variable.enum)[0]) ||
        (variable.default === "" ? "" : whole))
    )
  })
}

/** Only the origin and the path are kept: a spec has no say in credentials. */
const toBase = (url: string, { location }: Spec): string => {
  const isBlank = /[{}]/.test(url)
  const whole = isBlank ? undefined : parseHttpUrl(url, location)
  if (whole) return whole.origin + whole.pathname.replace(/\/+$/, "")
  const path = url.replace(/^([^/]*\/\/|(?=\{))[^/]*/, "")
  const known = /[{}]/.test(path) ? undefined : parseHttpUrl(path, new URL("http://host"))
  return UNKNOWN_HOST + (known?.pathname.replace(/\/+$/, "") ?? "")
}

/** An operation's base URLs, the best first: one on the spec's own host, else the first named. */
export const basesOf = (
  spec: Spec,
  { servers }: Operation,
  chosen: Chosen
): ReadonlyArray<string> => {
  const named = spec.root.swagger
    ? [olderServer(spec)]
    : servers.map((one) => withVariables(one, chosen))
  const bases = (named.length > 0 ? named : ["/"]).map((url) => toBase(url, spec))
  const isOwn = (base: string) => `${base}/`.startsWith(`${spec.location.origin}/`)
  return [...new Set([...bases.filter(isOwn), ...bases])]
}
