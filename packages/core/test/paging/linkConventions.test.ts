import { describe } from "vitest"
import { readsWhole } from "./convention.js"
import { afterCursor, byLink, pageOf, refuse, sliceOf, withHeaders } from "./support.js"

describe("APIs that link to the next page in a header", () => {
  readsWhole([
    {
      name: "RFC 8288: relative, several rels, odd case, commas",
      serve: (call, all) => {
        const { items, cursor = "" } = afterCursor(all, call.text("at"), 10)
        const other = '</a,b>; title="x, rel=next"; rel=help; rel=next'
        const next = `<?at=${encodeURIComponent(cursor)}&k=1,2>; REL="Next other"`
        return withHeaders(items, { link: cursor ? `${other}, ${next}` : other })
      }
    },
    { name: "GitHub", parallel: true, serve: (call, all) => byLink(all)(call) },
    {
      name: "GitHub: a page number beside a cursor",
      serve: (call, all) => {
        const { items, cursor, end } = afterCursor(all, call.text("after"), 10)
        const link = cursor
          ? `<${call.link({ page: end / 10 + 1, after: cursor })}>; rel=next`
          : false
        return withHeaders({ total_count: all.length, incomplete_results: false, items }, { link })
      }
    },
    {
      name: "GitLab",
      parallel: true,
      serve: (call, all) => {
        const { items, page, pages, total, more } = pageOf(all, call.int("page", 1), 10)
        return withHeaders(items, {
          link: more && `<${call.link({ page: page + 1, per_page: 10 })}>; rel="next"`,
          "x-next-page": more ? page + 1 : "",
          "x-page": page,
          "x-total": total,
          "x-total-pages": pages
        })
      }
    },
    {
      name: "GitLab keyset",
      request: "/projects?pagination=keyset&order_by=id&sort=asc",
      serve: (call, all) => {
        const { items, end, more } = sliceOf(all, call.int("id_after", 0), 10)
        return withHeaders(items, { link: more && `<${call.link({ id_after: end })}>; rel="next"` })
      }
    },
    {
      name: "WordPress",
      parallel: true,
      serve: (call, all) => {
        const { items, page, pages, total, more } = pageOf(all, call.int("page", 1), 10)
        if (page > pages) return refuse(400)
        const link = more && `<${call.link({ page: page + 1 })}>; rel="next"`
        return withHeaders(items, { link, "x-wp-total": total, "x-wp-totalpages": pages })
      }
    }
  ])
})

describe("APIs that link to the next page in the body", () => {
  readsWhole([
    {
      name: "Discogs",
      parallel: true,
      serve: (call, all) => {
        const { items, page, pages, total, more } = pageOf(all, call.int("page", 1), 10)
        const urls = more
          ? { last: call.link({ page: pages }), next: call.link({ page: page + 1 }) }
          : {}
        return { pagination: { page, pages, per_page: 10, items: total, urls }, listings: items }
      }
    },
    {
      name: "JSON:API",
      serve: (call, all) => {
        const { items, page, more } = pageOf(all, call.int("page[number]", 1), 10)
        const next = more ? { href: call.link({ "page[number]": page + 1 }) } : null
        return { included: [{ id: "a" }, { id: "b" }], data: items, links: { next } }
      }
    },
    {
      name: "HAL and Spring",
      parallel: true,
      serve: (call, all) => {
        const { items, page, pages, total, more } = pageOf(all, call.int("page", 0) + 1, 10)
        return {
          ...(total > 0 && { _embedded: { people: items } }),
          _links: more ? { next: { href: `${call.link({ page })}{&sort}`, templated: true } } : {},
          page: { size: 10, totalElements: total, totalPages: total && pages, number: page - 1 }
        }
      }
    },
    {
      name: "OData and Graph",
      parallel: true,
      serve: (call, all) => {
        const { items, end, more, total } = sliceOf(all, call.int("$skip", 0), 10)
        const next = more ? `${call.url.origin}/things?$skip=${end}` : undefined
        return { "@odata.count": total, value: items, "@odata.nextLink": next }
      }
    },
    {
      name: "Stripe v2",
      serve: (call, all) => {
        const { items, cursor } = afterCursor(all, call.text("page"), 10)
        return {
          data: items,
          next_page_url: cursor ? `/things?page=${encodeURIComponent(cursor)}` : null
        }
      }
    },
    {
      name: "Jira",
      parallel: true,
      serve: (call, all) => {
        const { items, offset, end, more, total } = sliceOf(all, call.int("startAt", 0), 10)
        const nextPage = more ? call.link({ startAt: end }) : undefined
        return { maxResults: 10, startAt: offset, total, isLast: !more, nextPage, values: items }
      }
    },
    {
      name: "Zendesk: a link even on the last page",
      request: "/tickets?page[size]=10",
      serve: (call, all) => {
        const { items, cursor = "end", more } = afterCursor(all, call.text("page[after]"), 10)
        if (call.text("page[after]") === "end") return refuse(500)
        const links = { next: call.link({ "page[after]": cursor }), prev: null }
        return { tickets: items, meta: { has_more: more, after_cursor: cursor }, links }
      }
    },
    {
      name: "Zendesk offset mode",
      parallel: true,
      serve: (call, all) => {
        const { items, page, more, total } = pageOf(all, call.int("page", 1), 10)
        return {
          tickets: items,
          next_page: more ? call.link({ page: page + 1 }) : null,
          count: total
        }
      }
    },
    {
      name: "Salesforce",
      request: "/query?q=SELECT+Id",
      serve: (call, all) => {
        const offset = Number(/-(\d+)$/.exec(call.url.pathname)?.[1] ?? 0)
        if (offset > 0 && call.url.search) return refuse(400)
        const { items, end, more, total } = sliceOf(all, offset, 10)
        return {
          totalSize: total,
          done: !more,
          nextRecordsUrl: more ? `/query/01g-${end}` : undefined,
          records: items
        }
      }
    },
    {
      name: "Laravel",
      parallel: true,
      serve: (call, all) => {
        const { items, page, pages, more, total } = pageOf(all, call.int("page", 1), 10)
        const next_page_url = more ? call.link({ page: page + 1 }) : null
        const links = [
          { url: null, label: "Previous" },
          { url: next_page_url, label: "Next" }
        ]
        return {
          current_page: page,
          data: items,
          from: 1,
          last_page: pages,
          links,
          next_page_url,
          total
        }
      }
    },
    {
      name: "Laravel resources",
      parallel: true,
      serve: (call, all) => {
        const { items, page, more, total } = pageOf(all, call.int("page", 1), 10)
        const links = { next: more ? call.link({ page: page + 1 }) : null }
        return { data: items, links, meta: { current_page: page, total } }
      }
    },
    {
      name: "Spotify",
      parallel: true,
      serve: (call, all) => {
        const { items, offset, end, more, total } = sliceOf(all, call.int("offset", 0), 10)
        const next = more ? call.link({ offset: end, limit: 10 }) : null
        return { tracks: { items, limit: 10, next, offset, total } }
      }
    },
    {
      name: "Twilio",
      serve: (call, all) => {
        const { items, cursor, offset } = afterCursor(all, call.text("PageToken"), 10)
        const query = `Page=${offset / 10 + 1}&PageToken=${encodeURIComponent(cursor ?? "")}`
        const next_page_uri = cursor ? `/things?${query}` : null
        return { messages: items, page: offset / 10, page_size: 10, start: offset, next_page_uri }
      }
    },
    {
      name: "CKAN datastore: a link for ever",
      parallel: true,
      serve: (call, all) => {
        const { items, end, total } = sliceOf(all, call.int("offset", 0), 10)
        const _links = { start: "/things", next: `/things?offset=${end}` }
        return { success: true, result: { fields: [{ id: "id" }], records: items, _links, total } }
      }
    },
    {
      name: "a list of links",
      serve: (call, all) => {
        const { items, cursor } = afterCursor(all, call.text("t"), 10)
        const next = cursor ? [{ relation: "next", url: call.link({ t: cursor }) }] : []
        return { link: [{ relation: "self", url: call.url.href }, ...next], entry: items }
      }
    }
  ])
})
