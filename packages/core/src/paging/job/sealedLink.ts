/** Keeps a link in a checkpoint without the secrets that it may hold. */
import { mask, type Secrets, unmaskUrl } from "../../text/redact.js"
import { pairsOf, withoutQuery, withPairs } from "../request/query.js"
import { isCredential } from "../route/parameters.js"

/** A link in which each parameter is its text, or the name of one to fill in again. */
export interface SealedLink {
  /** Left out where it is the request's own. With `shared`, only what follows those segments of it. */
  readonly address?: string | undefined
  readonly shared?: number | undefined
  readonly query: ReadonlyArray<
    string | { readonly name: string; readonly from: "request" | "server" }
  >
}

/** Where the secrets in a link can be had again. */
export interface Keyring {
  readonly userUrl: string
  /** The server's first link. */
  readonly firstLink: string | undefined
  /** The secrets that the user has declared. */
  readonly declared: Secrets
}

/** `https:`, nothing and the host. */
const ORIGIN_SEGMENTS = 3

/** A mask that the server itself wrote must not be filled in with a secret. */
const masked = (text: string, declared: Secrets): string =>
  mask(unmaskUrl(text, declared) === text ? text : text.replaceAll("{", "%7B"), declared)

const sealAddress = (
  address: string,
  { userUrl, declared }: Keyring
): Omit<SealedLink, "query"> => {
  if (address === withoutQuery(userUrl)) return {}
  const [own, segments] = [withoutQuery(userUrl).split("/"), address.split("/")]
  const differs = segments.findIndex((segment, at) => segment !== own[at])
  const shared = differs < 0 ? segments.length - 1 : differs
  return { shared, address: masked(segments.slice(shared).join("/"), declared) }
}

/**
 * Leaves out what the user's URL can give again, and any credential that is the same as in the
 * server's first link. One that changes from link to link is a cursor by another name, and stays.
 * `sent` are the secrets of the request, which a link may echo under any name.
 */
export const seal = (link: string, keyring: Keyring, sent: Secrets): SealedLink => {
  const own = pairsOf(keyring.userUrl)
  const first = new Set(pairsOf(keyring.firstLink ?? link).map(({ text }) => text))
  return {
    ...sealAddress(withoutQuery(link), keyring),
    query: pairsOf(link).map(({ name, value, text }) => {
      const given = own.filter((pair) => pair.name === name)
      if (given.length === 1 && given[0]?.value === value) return { name, from: "request" }
      const isStanding = first.has(text) && (isCredential(name) || sent.has(value))
      const isSecret = isStanding || (isCredential(name) && /access|api|auth|secret/i.test(name))
      return isSecret ? { name, from: "server" } : masked(text, keyring.declared)
    })
  }
}

/** Whether `unseal` needs the server's first link. */
export const needsServer = ({ query }: SealedLink): boolean =>
  query.some((part) => typeof part !== "string" && part.from === "server")

/** The link again, with today's values for what was left out. */
export const unseal = (
  { address, shared = 0, query }: SealedLink,
  { userUrl, firstLink = "", declared }: Keyring
): string => {
  const start = withoutQuery(userUrl).split("/").slice(0, shared)
  const sources = { request: pairsOf(userUrl), server: pairsOf(firstLink) }
  const texts = query.flatMap((part) =>
    typeof part === "string"
      ? part
      : (sources[part.from].find(({ name }) => name === part.name)?.text ?? [])
  )
  const link = withPairs(address === undefined ? userUrl : [...start, address].join("/"), texts)
  // A server could write a mask into a link to another origin, to be sent the secret.
  const isHome = address === undefined || shared >= ORIGIN_SEGMENTS || !userUrl.includes("://")
  return isHome ? unmaskUrl(link, declared) : link
}
