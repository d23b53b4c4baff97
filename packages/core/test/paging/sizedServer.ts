/** Servers that take a page size, each in its own way. */
import { type Api, type Call, ORIGIN, post, refuse, withHeaders } from "./support.js"

export interface SizedServer {
  /** A `pageCursor` is opaque, but stands for a page number. A `boundCursor` refuses another size. */
  readonly route: "page" | "offset" | "cursor" | "pageCursor" | "boundCursor" | "lastId"
  readonly total: number
  readonly usual: number
  readonly largest: number
  readonly name?: string
  /** What it does with a size above its largest. `ignore` and `filter` take no size at all. */
  readonly beyond?: "clamp" | "refuse" | "name" | "crash" | "fallBack" | "ignore" | "filter"
  /** Whether places and flags are worked out from the size asked, and not the size served. */
  readonly skipsAsked?: boolean
  /** Whether the size limits the whole result. */
  readonly caps?: boolean
  readonly says?: ReadonlyArray<"total" | "pages" | "flag" | "place" | "size" | "link">
  /** From this request on, the largest size is another. */
  readonly change?: { readonly at: number; readonly largest: number } | null
  readonly isPost?: boolean
  readonly hasIds?: boolean
}

const PARAMETERS = { page: "page", offset: "offset", lastId: "starting_after" }

/** The server, its first request and its items. */
export const sizedServer = (server: SizedServer) => {
  const {
    route,
    usual,
    name = "limit",
    beyond = "clamp",
    says = [],
    change,
    hasIds = true
  } = server
  const all = Array.from({ length: server.total }, (_, n) =>
    hasIds || route === "lastId" ? { id: 5000 + 3 * n } : [n, n % 7]
  )
  const parameter = PARAMETERS[route] ?? "cursor"
  let requests = 0

  const answer = (call: Call, given: (name: string) => string | undefined) => {
    const largest = change && ++requests >= change.at ? change.largest : server.largest
    const sent = beyond === "ignore" || given(name) === undefined ? undefined : Number(given(name))
    const asked = sent ?? usual
    if (sent !== undefined && beyond === "filter") return { data: [], total_count: 0 }
    if (asked > Math.max(usual, largest)) {
      if (beyond === "refuse") return refuse(400, "Bad request")
      if (beyond === "name") return refuse(422, `${name} is ${asked}, but at most ${largest}.`)
      if (beyond === "crash") return refuse(502)
    }
    const fits = asked <= Math.max(usual, largest)
    const size = fits ? asked : beyond === "fallBack" ? usual : Math.max(usual, largest)
    const stride = server.skipsAsked ? asked : size

    const value = given(parameter)
    const [at = 0, boundSize = size] = value?.replace(/^c/, "").split("_").map(Number) ?? []
    if (route === "boundCursor" && boundSize !== size)
      return refuse(400, "Not this request's token.")
    const page = route === "page" ? Math.max(0, at - 1) : at
    const byPage = route === "page" || route === "pageCursor"
    const offset = byPage ? page * stride : route === "lastId" && value ? (at - 5000) / 3 + 1 : at
    const total = server.caps && sent ? Math.min(all.length, size) : all.length
    const data = all.slice(offset, Math.min(total, offset + size))
    const end = offset + data.length
    const more = (byPage ? offset + stride : end) < total
    const next = {
      page: page + 2,
      offset: server.skipsAsked ? offset + asked : end,
      cursor: `c${end}`,
      pageCursor: `c${page + 1}`,
      boundCursor: `c${end}_${size}`,
      lastId: 5000 + 3 * (end - 1)
    }[route]
    const facts = {
      total: { total_count: total },
      pages: route === "page" && { total_pages: Math.ceil(total / stride) },
      flag: { has_more: more },
      place: route === "page" ? { page: page + 1 } : route === "offset" && { offset },
      size: { [name]: stride }
    }
    const hasLink = says.includes("link") && !server.isPost
    const cursor = parameter === "cursor" && !hasLink && { next_cursor: more ? next : null }
    const body = Object.assign({ data }, cursor, ...says.map((fact) => facts[fact]))
    const link = more
      ? `<${call.link({ [parameter]: next })}>; rel="next"`
      : `<${ORIGIN}>; rel="first"`
    return withHeaders(body, { link: hasLink && link })
  }

  const api: Api = (call) =>
    answer(call, (key) => (server.isPost ? call.body[key]?.toString() : call.text(key)))
  return { api, all, request: server.isPost ? post({ q: "all" }) : `${ORIGIN}/things` }
}
