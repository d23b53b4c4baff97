/**
 * A placeholder for the credential that a spec asks for. The variables' names are ours. A spec that
 * could choose one could have any secret of the environment sent to its host.
 */
import { parseHttpUrl } from "pagepace/internal"
import type { Keys } from "../draft.js"
import type { Operation } from "./operations.js"
import { encode, isCredential, isHeaderName } from "./query.js"
import { asList, asNode, asText, type Node, type Spec } from "./spec.js"

/** What a source sends to say who is asking. */
export interface Credential {
  readonly headers?: Readonly<Record<string, string>>
  /** Encoded pairs. */
  readonly query?: ReadonlyArray<string>
  readonly keys?: Keys
  /** The parameters that it fills. */
  readonly names: ReadonlyArray<string>
  readonly notes: ReadonlyArray<string>
}

/** With `rank`, the lowest is the best for a job that runs alone. */
type Way = Credential & { readonly rank: number }

const authorization = (value: string, rank: number, note: string): Way => ({
  headers: { Authorization: value },
  names: ["authorization"],
  notes: [note],
  rank
})

const bearer = (rank: number): Way =>
  authorization("Bearer {{env:API_TOKEN}}", rank, "API_TOKEN is your access token.")

const byKey = (scheme: Node, at: number): Way | undefined => {
  const [name, variable] = [asText(scheme.name), at === 0 ? "API_KEY" : `API_KEY_${at + 1}`]
  const value = `{{env:${variable}}}`
  const about = asText(scheme.description) && ` The spec says: ${asText(scheme.description)}`
  const way = { names: [name], notes: [`${variable} is the whole value of ${name}.${about}`] }
  if (scheme.in === "query") return { ...way, query: [`${encode(name)}=${value}`], rank: 6 }
  if (!isHeaderName(name)) return undefined
  if (scheme.in === "cookie") return { ...way, headers: { Cookie: `${name}=${value}` }, rank: 7 }
  return { ...way, headers: { [name]: value }, rank: /auth|key|token/i.test(name) ? 2 : 8 }
}

const byOAuth = (scheme: Node, scopes: unknown, base: string): Way => {
  const flow =
    scheme.flow === "application" ? scheme : asNode(asNode(scheme.flows).clientCredentials)
  const named = asText(flow.tokenUrl)
  const url = /^[^{}]+$/.test(named) ? parseHttpUrl(named, parseHttpUrl(`${base}/`)) : undefined
  if (url === undefined) return bearer(4)
  const scope = asList(scopes)
    .map(asText)
    .filter((name) => /^[!-z]+$/.test(name))
  const keys = {
    "oauth-url": url.origin + url.pathname,
    "oauth-id": "{{env:API_CLIENT_ID}}",
    "oauth-secret": "{{env:API_CLIENT_SECRET}}",
    "oauth-scope": [...new Set(scope)].join(" ") || undefined
  }
  return { keys, names: ["authorization"], notes: [], rank: 3 }
}

const wayOf = (scheme: Node, at: number, scopes: unknown, base: string): Way | undefined => {
  const kind = asText(scheme.type === "http" ? scheme.scheme : scheme.type).toLowerCase()
  if (kind === "apikey") return byKey(scheme, at)
  if (kind === "oauth2") return byOAuth(scheme, scopes, base)
  if (kind === "bearer" || kind === "openidconnect") return bearer(kind === "bearer" ? 1 : 4)
  const note = "API_LOGIN is user:password in base64."
  return kind === "basic" ? authorization("Basic {{env:API_LOGIN}}", 5, note) : undefined
}

const together = (ways: ReadonlyArray<Way>): Way => ({
  headers: Object.assign({}, ...ways.map(({ headers }) => headers)),
  query: ways.flatMap(({ query = [] }) => query),
  keys: Object.assign({}, ...ways.map(({ keys }) => keys)),
  names: ways.flatMap(({ names }) => names),
  notes: ways.flatMap(({ notes }) => notes),
  rank: Math.max(0, ...ways.map(({ rank }) => rank))
})

/** Of the ways to sign in, the one that most of the lists accept. */
export const credentialOf = (
  spec: Spec,
  operations: ReadonlyArray<Operation>,
  base: string
): Credential => {
  const { components, securityDefinitions } = spec.root
  const schemes = spec.resolve(securityDefinitions ?? spec.resolve(components).securitySchemes)
  const isUnsaid = operations.every(({ security }) => security === undefined)
  const any = isUnsaid ? Object.keys(schemes).map((name) => ({ [name]: [] })) : []
  const choices = operations.flatMap(({ security = any }) => {
    const own = security.map(asNode)
    // An empty choice says that no credential is needed.
    return own.some((choice) => Object.keys(choice).length === 0) ? [] : own
  })
  const groups = new Map<string, Array<Node>>()
  for (const choice of choices) {
    const id = JSON.stringify(Object.keys(choice))
    groups
      .set(id, groups.get(id) ?? [])
      .get(id)
      ?.push(choice)
  }
  const ranked = [...groups.values()].flatMap((group) => {
    const ways = Object.keys(group[0] ?? {}).map((name, at) =>
      wayOf(
        spec.resolve(schemes[name]),
        at,
        group.flatMap((choice) => choice[name]),
        base
      )
    )
    return ways.every((way) => way !== undefined) ? [{ ...together(ways), uses: group.length }] : []
  })
  const [best] = ranked.sort((a, b) => b.uses - a.uses || a.rank - b.rank)
  if (best) return best

  // Some specs have the key as a plain parameter.
  const plain = operations.flatMap(({ parameters }) => parameters.filter(isCredential))[0]
  const way = plain && byKey({ name: plain.name, in: plain.place }, 0)
  const notes =
    choices.length > 0 ? ["It asks for a kind of credential that you must add by hand."] : []
  return way ?? { names: [], notes }
}
