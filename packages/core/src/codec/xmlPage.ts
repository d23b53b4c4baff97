/**
 * Makes a document look like a page of JSON, so that one set of rules can page both. Its items become
 * an array, however few they are, and stay as they are. Around them, what only XML does is undone:
 *
 *     <os:total>3</os:total>           total: "3"
 *     <link rel="next" href="…"/>      link: [{ rel: "next", href: "…" }]
 *     <token size="3">abc</token>      token: "abc", size: "3"
 *
 * Paths that the user gives still lead there by the names as written, such as `token.@size`.
 */
import { EACH, getPath, isObject, type Keys } from "../paging/path.js"
import { subjectOf } from "../paging/read/items.js"
import { findItems, isRecord, localName, soleItemIn } from "./xmlItems.js"

/** A document as paging reads it, and where its items are, if that is clear. */
export interface XmlPage {
  readonly body: unknown
  readonly items: Keys | undefined
}

type Element = Readonly<Record<string, unknown>>

/** A field that a path can name, and that no search meets. */
const hide = (object: object, name: string, value: unknown): void => {
  if (!Object.hasOwn(object, name)) Object.defineProperty(object, name, { value })
}

const hasOnlyAttributes = (element: Element): boolean =>
  Object.keys(element).every((name) => name.startsWith("@"))

/** The text of an element that has no other elements. An empty cursor keeps its attributes. */
const textOf = (name: string, element: Element): string | undefined => {
  const { "#text": text, ...rest } = element
  if (!hasOnlyAttributes(rest)) return undefined
  if (typeof text === "string") return text.trim()
  const isEmpty =
    /(token|marker)$/i.test(name) ||
    Object.keys(rest).every((key) => /^@(.*:)?(nil|type)$/.test(key))
  return isEmpty ? "" : undefined
}

const asList = (name: string, value: unknown): ReadonlyArray<unknown> => {
  const item = soleItemIn(name, value)
  if (item !== undefined) return asList(item, (value as Element)[item])
  if (Array.isArray(value)) return value
  return value === undefined || value === "" ? [] : [value]
}

/** `items` is the rest of the way to them, or `undefined` off that way. */
const simplify = (element: Element, items: Keys | undefined): Element => {
  const shown: Array<readonly [string, unknown]> = []
  const lifted: Array<readonly [string, unknown]> = []
  const hidden: Array<readonly [string, unknown]> = []
  for (const [name, value] of Object.entries(element)) {
    const local = localName(name)
    if (items?.[0] === name) {
      const isItems = items.length === 1 || Array.isArray(value)
      const inner = isObject(value) ? value : {}
      shown.push([name, isItems ? asList(name, value) : simplify(inner, items.slice(1))])
      continue
    }
    const text = isObject(value) ? textOf(name, value) : undefined
    let simple = text ?? (isObject(value) ? simplify(value, undefined) : value)
    if (local === "link") {
      // RSS has a `<link>` of text beside its `<atom:link>`.
      simple = [value].flat().flatMap((link) => (isObject(link) ? simplify(link, undefined) : []))
      if ((simple as Array<unknown>).length === 0) continue
    } else if (text !== undefined) {
      for (const [key, field] of Object.entries(value as Element)) {
        hidden.push([`${name}.${key}`, field])
        if (key !== "#text") lifted.push([localName(key), field])
      }
    }
    if (local === "links" && getPath(simple, ["link"])) simple = getPath(simple, ["link"])
    shown.push([local, simple])
    hidden.push([name, simple])
  }
  const names = new Set(shown.map(([name]) => name))
  // Attributes come first, so that an error is quoted from its code on.
  const simple = Object.fromEntries([...lifted.filter(([name]) => !names.has(name)), ...shown])
  for (const [name, value] of hidden) hide(simple, name, value)
  return simple
}

/** OAI-PMH takes its token only with the verb, and reports an empty list as an error. */
const asOaiPage = (root: Element, url: string): XmlPage | undefined => {
  const verb = new URL(url).searchParams.get("verb") ?? ""
  const item = { ListRecords: "record", ListIdentifiers: "header", ListSets: "set" }[verb]
  const isEmpty = getPath(root, ["error", "@code"]) === "noRecordsMatch"
  if (typeof item !== "string" || !(isEmpty || verb in root)) return undefined
  const items = [verb, item]
  const list = isObject(root[verb]) ? root[verb] : {}
  const { resumptionToken: token, completeListSize: total } = simplify(list, [item])
  const next = token ? `?${new URLSearchParams({ verb, resumptionToken: `${token}` })}` : ""
  return { body: { next, total, [verb]: { [item]: asList(item, list[item]) } }, items }
}

/** `known` is the path that the user has given, or that earlier pages have shown. */
export const asPage = (
  rootName: string,
  root: unknown,
  { url, known }: { readonly url: string; readonly known: Keys | undefined }
): XmlPage => {
  if (!isObject(root) || known?.length === 0) return { body: root, items: undefined }
  const oai = localName(rootName) === "OAI-PMH" ? asOaiPage(root, url) : undefined
  if (oai) return oai

  // A path may start with the root's own name.
  const inside = known?.[0] === rootName && !(rootName in root) ? known.slice(1) : known
  const list = inside?.includes(EACH) ? inside.slice(0, inside.indexOf(EACH)) : inside
  const isThere = list?.length && getPath(root, list) !== undefined
  const items = isThere ? list : findItems(rootName, root, subjectOf(url.replace(/\.xml\b/, "")))
  if (!items && !known && isRecord(rootName, root)) return { body: root, items }
  const body = simplify(root, items)
  hide(body, rootName, inside?.length === 0 && items?.length === 1 ? getPath(body, items) : body)
  return { body, items }
}
