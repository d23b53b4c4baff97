/** From a child as it was declared, and an item, to the request to send. */
import * as Headers from "@effect/platform/Headers"
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import { ConfigurationError } from "../../ConfigurationError.js"
import { asLiteral, parseHttpUrl } from "../../client/request/url.js"
import { getPath, parsePath } from "../../paging/path.js"
import { normalize } from "../../paging/read/names.js"
import type { Child } from "../composition.js"
import {
  boundHeaders,
  fill,
  fillUrl,
  isBound,
  type Placeholder,
  placeholdersIn,
  type Request,
  textsOf,
  toRequest,
  type ValueOf
} from "../placeholders.js"
import { boundFor, formatOf, type Span } from "../ranges/formats.js"

/** The items, as sent, that a child lies under: `item`, and one for each list on the way down. */
export type Ancestors = ReadonlyMap<string, unknown>

/** The word for the outermost item. */
export const ITEM = "item"

const RESERVED = [ITEM, "since", "until", "env", "file", "__proto__"]

/** The refusal of a child as it is declared. */
export const refuse = ({ kind, name }: Child, problem: string): ConfigurationError =>
  new ConfigurationError({ option: `Children.${kind}`, problem: `${name}: ${problem}` })

const allPlaceholdersOf = (child: Child): Array<Placeholder> =>
  textsOf(toRequest(child.request)).flatMap(placeholdersIn)

/** The placeholders of a child's request that stand for fields. */
export const placeholdersOf = (child: Child): Array<Placeholder> =>
  allPlaceholdersOf(child).filter((placeholder) => !isBound(placeholder))

/** Whether a child's request has this bound. */
export const hasBound = (child: Child, word: "since" | "until"): boolean =>
  allPlaceholdersOf(child).some((placeholder) => placeholder.word === word)

/** What the lists among these children may be called: their names, and the words of their requests. */
export const wordsFor = (children: ReadonlyArray<Child>): Array<string> =>
  children
    .filter(({ kind }) => kind === "each")
    .flatMap(({ name, request }) => [name, ...textsOf(toRequest(request))])
    .flatMap((text) => text.split(/[^\w-]+/).map(normalize))

const checkName = (child: Child, taken: ReadonlyArray<string>): void => {
  if (!/^[\p{L}_][\p{L}\d_-]*$/u.test(child.name)) {
    throw refuse(child, "a name is made of letters, digits, _ and -. Choose another.")
  }
  if (RESERVED.includes(child.name) || taken.includes(child.name)) {
    throw refuse(child, "this name is taken, by a placeholder or another child. Choose another.")
  }
}

const checkPlaceholders = (child: Child, words: ReadonlyArray<string>): void => {
  const advice = `Write ${words.map((word) => `{{${word}:PATH}}`).join(" or ")} for a field.`
  const placeholders = placeholdersOf(child)
  if (placeholders.length === 0) {
    throw refuse(child, `the request names no field, so it is the same for all. ${advice}`)
  }
  const unknown = placeholders.find(({ word, argument }) => !words.includes(word) || !argument)
  if (unknown) throw refuse(child, `${unknown.text} is no placeholder for this child. ${advice}`)
  allPlaceholdersOf(child).filter(isBound).forEach(formatOf)
}

/** Checks names and placeholders before a request is spent. Throws a `ConfigurationError`. */
export const checkChildren = (children: ReadonlyArray<Child>, words = [ITEM]): void => {
  children.forEach((child, index) => {
    checkName(child, [...words, ...children.slice(0, index).map(({ name }) => name)])
    checkPlaceholders(child, words)
    checkChildren(child.children, [...words, child.name])
  })
}

/** Reads placeholders from the ancestors' fields, and bounds from the whole job's span. */
export const valuesOf =
  (ancestors: Ancestors, span: Span): ValueOf =>
  (placeholder) =>
    isBound(placeholder)
      ? boundFor(placeholder, span)
      : getPath(ancestors.get(placeholder.word), parsePath(placeholder.argument ?? "."))

const ABSOLUTE = /^[a-z][\w+.-]*:\/\/[^/?#]*/i

/** As a link is resolved, but as text, since `URL` would encode the braces of `variables`. */
const resolve = (url: string, parentUrl: string): string => {
  const [origin] = ABSOLUTE.exec(parentUrl) ?? []
  if (origin === undefined || ABSOLUTE.test(url)) return url
  if (url.startsWith("/")) return origin + url
  const [path = ""] = parentUrl.slice(origin.length).split(/[?#]/, 1)
  return origin + (url.startsWith("?") ? path : path.replace(/\/?[^/]*$/, "/")) + url
}

/** The origin of an absolute URL. */
export const originOf = (url: string): string | undefined => parseHttpUrl(url)?.origin

/** A URL that starts with a field, such as `{{item:comments_url}}`, takes the link in it whole. */
const linkIn = (url: string, valueFor: ValueOf): string | undefined => {
  const [first] = placeholdersIn(url)
  const link = first && url.startsWith(first.text) ? valueFor(first) : undefined
  if (!first || typeof link !== "string" || !/^(https?:\/\/|\/)/i.test(link)) return undefined
  // A link may be a template, as in `/issues{/number}`, whose optional parts are left out.
  const plain = asLiteral(link.replace(/\{[/?&][^{}]*\}|#.*/g, ""))
  const rest = fillUrl(url.slice(first.text.length), valueFor)
  return plain + (plain.includes("?") ? rest.replace(/^\?/, "&") : rest)
}

/** Where a child's request goes. */
export interface Address {
  /** With the parent's headers, unless it is for another origin. */
  readonly request: Request
  /** The origin, if it is not the parent's. */
  readonly foreignOrigin: string | undefined
  /** Whether the server chose the URL, not the user. */
  readonly isLink: boolean
}

/** Fills in a child's request. Throws an `UnfitValue`. */
export const addressOf = (
  child: Request,
  parent: Request,
  home: string | undefined,
  valueFor: ValueOf
): Address => {
  const link = linkIn(child.url, valueFor)
  const url = resolve(link ?? fillUrl(child.url, valueFor), parent.url)
  const filled = fill(child, valueFor, url)
  const origin = originOf(url)
  const foreignOrigin = origin === home ? undefined : origin
  // A filter on the parent's list is none on its children.
  const ownOfParent = ["content-type", "content-length", ...boundHeaders(parent)]
  const inherited = Headers.remove(parent.headers, ownOfParent)
  const request = foreignOrigin
    ? filled
    : HttpClientRequest.setHeaders(filled, { ...inherited, ...filled.headers })
  return { request, foreignOrigin, isLink: link !== undefined }
}
