/** Likely names for a parameter that the server does not name. The next page tests each in turn. */
import { getPath } from "../path.js"
import { type Argument, hasBody, type Parameter, type Template } from "../template.js"
import type { Sign } from "./survey.js"
import { normalize } from "./vocabulary.js"

type Unit = "page" | "offset"

/** What the page and offset are called, given what the size is called. */
const SIBLINGS: ReadonlyArray<readonly [size: RegExp, page: string, offset: string]> = [
  [/^page\[\w+\]$/, "page[number]", "page[offset]"],
  [/^(\w+)\[\w+\]$/, "$1[page]", "$1[start]"],
  [/^\$top$/, "page", "$$skip"],
  [/^\$\w+$/, "$$page", "$$offset"],
  [/^_\w+$/, "_page", "_start"],
  [/^rows$/, "page", "start"],
  [/^(take|top)$/, "page", "skip"],
  [/^size$/, "page", "from"],
  [/^maxResults$/, "page", "startAt"],
  [/^[A-Z]\w+$/, "Page", "Offset"]
]

const COMMON: Readonly<Record<Unit, ReadonlyArray<string>>> = {
  page: ["page", "_page", "page[number]", "pageNumber", "page_number", "p"],
  offset: ["offset", "start", "skip", "$skip", "$offset", "from", "page[offset]"]
}

const withoutNext = (key: string): string => {
  const rest = key.replace(/^next[_-]?/i, "")
  return /^[a-z]/.test(key) ? rest.charAt(0).toLowerCase() + rest.slice(1) : rest
}

/** `meta.pagination.page` is often asked for as `pagination[page]`. */
const bracketed = (sign: Sign | undefined): string | undefined => {
  const parent = sign?.source.path?.at(-2)
  return parent && /^pag/.test(parent) ? `${parent}[${sign?.key}]` : undefined
}

/** Names for the page number or offset, likeliest first. `echo` is the field that reports it. */
export const numberNames = (
  unit: Unit,
  echo: Sign | undefined,
  size: Argument | undefined
): Array<string | undefined> => {
  const row = size && SIBLINGS.find(([pattern]) => pattern.test(size.key))
  const sibling = row && size.key.replace(row[0], row[unit === "page" ? 1 : 2])
  const own = echo && withoutNext(echo.key)
  const [usual, ...others] = COMMON[unit]
  // A field called `current_page` or `number` is still asked for as `page`.
  const isOwnLikely = !/^(cur|this|number|next$)/.test(echo?.name ?? "")
  return [sibling, isOwnLikely ? own : undefined, usual, bracketed(echo), own, ...others]
}

/** Names for the parameter that takes a cursor, likeliest first. */
export const cursorNames = ({ key, name, source }: Sign): Array<string | undefined> => {
  const own = withoutNext(key)
  if (/^(endcursor|lastid|aftercursor)$/.test(name)) {
    return ["after", "cursor", "starting_after", "after_id", key]
  }
  if (source.header && /continuation/.test(name)) {
    return ["continuationToken", "continuation_token", "continuation", "cursor"]
  }
  if (/^(value|id)$/i.test(key)) return ["cursor", "after"]
  const general = /token/.test(name)
    ? ["pagination_token", "page_token", "pageToken", "cursor", "token"]
    : ["cursor", "start_cursor", "after", "page[after]", "page[cursor]", "starting_after", "start"]
  // A bare `token` is more often the credential, so it comes last.
  return normalize(own) === "token"
    ? [key, ...general]
    : [own, source.header ? undefined : key, ...general].sort(
        (a, b) => Number(a === "next") - Number(b === "next")
      )
}

/** Names for the parameter that takes the last item's id. */
export const LAST_ID_NAMES = ["starting_after", "after", "after_id", "since_id"]

/** The variable that a GraphQL query passes as `after`. */
export const graphqlCursor = (template: Template): string | undefined => {
  const query = getPath(template.json, ["query"])
  const variable = typeof query === "string" ? /\bafter\s*:\s*\$(\w+)/.exec(query)?.[1] : undefined
  return variable && `variables.${variable}`
}

const MOST_GUESSES = 9

/** The names as parameters: beside the size if there is one, else in the body and the query. */
export const toParameters = (
  names: ReadonlyArray<string | undefined>,
  template: Template,
  size: Argument | undefined,
  place: Parameter["in"] | undefined
): Array<Parameter> => {
  const distinct = [...new Set(names)].filter((name): name is string => Boolean(name))
  const inQuery = distinct.map((name) => ({ name, in: "query" as const }))
  const parent = size?.in === "body" ? size.name.slice(0, -size.key.length) : ""
  const inBody = distinct
    .filter((name) => /^\w+$/.test(name))
    .map((name) => ({ name: parent + name, in: "body" as const }))
  const known = place ?? (hasBody(template) ? size?.in : "query")
  if (known !== undefined) return (known === "body" ? inBody : inQuery).slice(0, MOST_GUESSES)
  return [...inBody.slice(0, 5), ...inQuery].slice(0, MOST_GUESSES)
}
