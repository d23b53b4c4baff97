/** A response, and how to read single values from it. */

import { parseJson } from "../../text/json.js"
import { quote, type Secrets } from "../../text/redact.js"
import { formatPath, getPath, isObject, type Keys, parsePath } from "../path.js"
import type { Field } from "../strategy.js"
import { linkTo } from "./linkHeader.js"

/** A successful response. */
export interface Reply {
  /** Absolute, after any redirect. */
  readonly url: string
  readonly status: number
  readonly headers: Readonly<Record<string, string | undefined>>
  readonly body: unknown
  /** The body as it was written, or as a codec wrote it in JSON. */
  readonly text: string
  /** Where the items are, if the format shows that better than their JSON would. */
  readonly itemsPath?: Keys | undefined
  /** The URL with secrets masked. */
  readonly shownUrl: string
  /** What no message about it may show. */
  readonly secrets: () => Secrets
  /** Whether the body of its request held one of those. */
  readonly sentSecretBody: () => boolean
}

/** What a message needs of a response. */
export type Spot = Pick<Reply, "shownUrl" | "secrets">

/** What a reply says. */
export type HeadersAndBody = Pick<Reply, "headers" | "body">

/**
 * Where a value is. `path` leads into the body or, with `header`, into that header's JSON. `rel`
 * picks a link from the list at `path`, or else from the `Link` header.
 */
export interface Locator {
  readonly header?: string | undefined
  readonly path?: Keys | undefined
  readonly rel?: string | undefined
}

/** The source for a field that the user named. */
export const sourceOf = (field: Field): Locator =>
  typeof field === "object" && "header" in field
    ? { header: field.header.toLowerCase() }
    : { path: parsePath(field) }

/** Names a source for people. */
export const describeSource = ({ header, path, rel }: Locator): string => {
  const place =
    header === undefined && path ? quote(formatPath(path)) : `the ${header ?? "Link"} header`
  return rel === undefined ? place : `rel="${rel}" in ${place}`
}

/** The JSON in a header, if that is what it holds. */
export const headerJson = (header: string | undefined): unknown => {
  try {
    return header?.startsWith("{") ? parseJson(header) : undefined
  } catch {
    return undefined
  }
}

const linkInList = (list: unknown, rel: string): unknown => {
  const hasRel = (link: unknown) =>
    isObject(link) &&
    [link.rel ?? link.relation]
      .flat()
      .some((name) => typeof name === "string" && name.toLowerCase() === rel)
  const link = Array.isArray(list) ? list.find(hasRel) : undefined
  return link && (link.href ?? link.url ?? link.uri)
}

/** The value at a source. */
export const read = (reply: HeadersAndBody, source: Locator | undefined): unknown => {
  if (source === undefined) return undefined
  const { header, path, rel } = source
  if (header !== undefined) {
    return path ? getPath(headerJson(reply.headers[header]), path) : reply.headers[header]
  }
  const value = path && getPath(reply.body, path)
  if (rel === undefined) return value
  return path ? linkInList(value, rel) : linkTo(reply.headers.link, rel)
}

/** A whole number from 0, written as a number or as a string. */
export const asCount = (value: unknown): number | undefined => {
  const number = typeof value === "string" && /^\d+$/.test(value.trim()) ? Number(value) : value
  return Number.isSafeInteger(number) && Number(number) >= 0 ? Number(number) : undefined
}

/** A count, or the one that ends a range such as `items 0-24/319`. */
export const asTotal = (value: unknown): number | undefined =>
  asCount(typeof value === "string" ? value.replace(/^(?!bytes)[\w\s=*-]+\//i, "") : value)

/** The start of `items 0-24/319` or `items=0-24`. Some servers name no unit, and bytes are no items. */
export const asRange = (value: unknown): { unit: string; start: number } | undefined => {
  const text = typeof value === "string" ? value : ""
  const [, unit = "", start] = /^\s*(?:([a-z][\w.-]*)[ =]\s*)?(\d+)-\d/i.exec(text) ?? []
  return start === undefined || /^bytes$/i.test(unit) ? undefined : { unit, start: Number(start) }
}

/** A boolean, also where it is written as a string, 0 or 1. */
export const asFlag = (value: unknown): boolean | undefined => {
  if (typeof value === "boolean") return value
  const text = typeof value === "string" || typeof value === "number" ? String(value) : ""
  if (/^(true|yes|1)$/i.test(text)) return true
  return /^(false|no|0)$/i.test(text) ? false : undefined
}

const ENDS: ReadonlyArray<unknown> = [undefined, null, false, "", 0, "0", "null", -1, "-1"]

/** Whether a cursor or link says that nothing follows. */
export const isEnd = (pointer: unknown): boolean =>
  ENDS.includes(pointer) || (typeof pointer === "object" && Object.keys(pointer ?? {}).length === 0)
