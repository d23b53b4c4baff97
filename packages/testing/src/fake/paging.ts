import type { Reply } from "./options.js"

/** The items on offer. */
export interface Collection {
  readonly total: number
  readonly pageSize: number
  readonly maxPageSize: number
  readonly slice: (start: number, count: number) => ReadonlyArray<unknown>
}

type PagingStyle = (url: URL, collection: Collection) => Reply

/** A query parameter that the API cannot read; the answer is a 400. */
export class BadParameter extends Error {}

const integer = (url: URL, name: string, least: number, fallback = least) => {
  const text = url.searchParams.get(name)
  if (text === null) return fallback
  if (/^\d{1,15}$/.test(text) && Number(text) >= least) return Number(text)
  throw new BadParameter(`${name} must be a whole number from ${least}.`)
}

const sizeOf = (url: URL, name: string, { pageSize, maxPageSize }: Collection) =>
  Math.min(maxPageSize, integer(url, name, 1, pageSize))

/** What the styles that count pages have in common. */
const numbered = (url: URL, collection: Collection) => {
  const size = sizeOf(url, "per_page", collection)
  const page = integer(url, "page", 1)
  const pages = Math.max(1, Math.ceil(collection.total / size))
  const urlOf = (number: number) => {
    const target = new URL(url)
    target.searchParams.set("page", `${number}`)
    return target.href
  }
  const links: Record<string, string> = {
    ...(page > 1 && { first: urlOf(1), prev: urlOf(page - 1) }),
    ...(page < pages && { next: urlOf(page + 1), last: urlOf(pages) })
  }
  return { size, page, pages, links, items: collection.slice((page - 1) * size, size) }
}

const toCursor = (start: number) => btoa(`at:${start}`)

const fromCursor = (cursor: string) => {
  const start = /^at:(\d+)$/.exec(Buffer.from(cursor, "base64").toString())?.[1]
  if (start === undefined) throw new BadParameter("cursor is not one that this API gave.")
  return Number(start)
}

const ok = (body: unknown, headers?: Record<string, string>): Reply => ({
  status: 200,
  headers,
  body
})

/** The name of a paging style. */
export type PagingName = "discogs" | "meta" | "link" | "next-url" | "offset" | "cursor"

/** How each style reads a request and shapes its page. */
export const pagingStyles: Readonly<Record<PagingName, PagingStyle>> = {
  discogs: (url, collection) => {
    const { size, page, pages, links, items } = numbered(url, collection)
    if (page > pages) {
      return { status: 404, body: { message: `Page ${page} is outside of 1 to ${pages}.` } }
    }
    const pagination = { page, pages, per_page: size, items: collection.total, urls: links }
    return ok({ pagination, listings: items })
  },
  meta: (url, collection) => {
    const { page, pages, items } = numbered(url, collection)
    return ok({ data: items, meta: { pagination: { total: pages, current: page } } })
  },
  link: (url, collection) => {
    const { links, items } = numbered(url, collection)
    const link = Object.entries(links).map(([rel, target]) => `<${target}>; rel="${rel}"`)
    return ok(items, link.length > 0 ? { link: link.join(", ") } : {})
  },
  "next-url": (url, collection) => {
    const { links, items } = numbered(url, collection)
    return ok({ results: items, next: links.next ?? null })
  },
  offset: (url, collection) => {
    const limit = sizeOf(url, "limit", collection)
    const offset = integer(url, "offset", 0)
    return ok({ items: collection.slice(offset, limit), offset, limit, total: collection.total })
  },
  cursor: (url, collection) => {
    const limit = sizeOf(url, "limit", collection)
    const cursor = url.searchParams.get("cursor")
    const start = cursor ? fromCursor(cursor) : 0
    const hasMore = start + limit < collection.total
    return ok({
      data: collection.slice(start, limit),
      next_cursor: hasMore ? toCursor(start + limit) : null,
      has_more: hasMore
    })
  }
}
