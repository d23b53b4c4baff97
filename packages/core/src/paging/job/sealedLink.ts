/** Keeps a next link in a checkpoint without the secrets that it may hold. */
import { isCredential } from "../detect/vocabulary.js"
import { pairsOf, withoutQuery, withPairs } from "../query.js"

/** A link in which each parameter is its text, or the name of one to fill in again. */
export interface SealedLink {
  /** Left out where it is the request's own. */
  readonly address?: string | undefined
  readonly query: ReadonlyArray<
    string | { readonly name: string; readonly from: "request" | "server" }
  >
}

/**
 * Leaves out what the user's URL can give again, and any credential that is the same as in the
 * server's first link. One that changes from link to link is a cursor by another name, and stays.
 */
export const seal = (link: string, userUrl: string, firstLink: string | undefined): SealedLink => {
  const own = pairsOf(userUrl)
  const first = pairsOf(firstLink ?? link)
  const address = withoutQuery(link)
  return {
    address: address === withoutQuery(userUrl) ? undefined : address,
    query: pairsOf(link).map(({ name, value, text }) => {
      const given = own.filter((pair) => pair.name === name)
      if (given.length === 1 && given[0]?.value === value) return { name, from: "request" }
      const isStanding = first.some((pair) => pair.name === name && pair.value === value)
      const isSecret = isCredential(name) && (isStanding || /access|api|auth|secret/i.test(name))
      return isSecret ? { name, from: "server" } : text
    })
  }
}

/** Whether `unseal` needs the server's first link. */
export const needsServer = ({ query }: SealedLink): boolean =>
  query.some((part) => typeof part !== "string" && part.from === "server")

/** The link again, with today's values for what was left out. */
export const unseal = (sealed: SealedLink, userUrl: string, firstLink = ""): string =>
  withPairs(
    sealed.address ?? userUrl,
    sealed.query.flatMap((part) => {
      if (typeof part === "string") return part
      const pairs = pairsOf(part.from === "request" ? userUrl : firstLink)
      return pairs.find(({ name }) => name === part.name)?.text ?? []
    })
  )
