import { HttpClientRequest } from "@effect/platform"
import { describe } from "vitest"
import { readsWhole } from "./convention.js"
import { numbered, ORIGIN, pageOf, refuse, sliceOf, withBareTotal, withHeaders } from "./support.js"

describe("APIs that count pages", () => {
  readsWhole([
    { name: "Discogs without links", parallel: true, serve: (call, all) => numbered(all)(call) },
    {
      name: "a total of pages",
      parallel: true,
      serve: (call, all) => withBareTotal(all, "pages")(call)
    },
    {
      name: "a total of items",
      parallel: true,
      serve: (call, all) => withBareTotal(all, "total")(call)
    },
    {
      name: "json-server 1",
      request: "/things?_page=1",
      parallel: true,
      serve: (call, all) => {
        const asked = Math.min(call.int("_page", 1), pageOf(all, 1, 10).pages)
        const { items, page, pages, total, more } = pageOf(all, asked, 10)
        return {
          first: 1,
          prev: page - 1 || null,
          next: more ? page + 1 : null,
          last: pages,
          pages,
          items: total,
          data: items
        }
      }
    },
    {
      name: "Strapi",
      parallel: true,
      serve: (call, all) => {
        const { items, page, pages, total } = pageOf(all, call.int("pagination[page]", 1), 10)
        return {
          data: items,
          meta: { pagination: { page, pageSize: 10, pageCount: pages, total } }
        }
      }
    },
    {
      name: "Spring, from 0",
      parallel: true,
      serve: (call, all) => {
        const { items, page, pages, total, more } = pageOf(all, call.int("page", 0) + 1, 10)
        return {
          content: items,
          last: !more,
          totalPages: pages,
          totalElements: total,
          number: page - 1,
          numberOfElements: items.length
        }
      }
    },
    {
      name: "PascalCase, with numbers as strings",
      parallel: true,
      serve: (call, all) => {
        const { items, page, total } = pageOf(all, call.int("PageNumber", 1), 10)
        return {
          Paging: { PageNumber: `${page}`, TotalRecords: `${total}` },
          Tags: ["a"],
          Widgets: items
        }
      }
    },
    {
      name: "totals in headers only, from 1",
      parallel: true,
      serve: (call, all) => {
        const { items, total } = pageOf(all, call.int("page", 1), 10)
        return withHeaders(items, { "x-total-count": total })
      }
    },
    {
      name: "totals in headers only, from 0",
      parallel: true,
      serve: (call, all) => {
        const { items, pages } = pageOf(all, call.int("page", 0) + 1, 10)
        return withHeaders(items, { "x-pagination-page-count": pages })
      }
    },
    {
      name: "JSON in a header",
      parallel: true,
      serve: (call, all) => {
        const { items, page, pages, more } = pageOf(all, call.int("pageNumber", 1), 10)
        const json = JSON.stringify({ CurrentPage: page, TotalPages: pages, HasNext: more })
        return withHeaders(items, { "x-pagination": json })
      }
    },
    {
      name: "the next number in a header",
      serve: (call, all) => {
        const { items, page, more } = pageOf(all, call.int("page", 1), 10)
        return withHeaders(items, { "x-next-page": more ? page + 1 : "" })
      }
    },
    {
      name: "metadata and items as a pair",
      parallel: true,
      serve: (call, all) => {
        const { items, page, pages, total } = pageOf(all, call.int("page", 1), 10)
        return [{ page, pages, per_page: "10", total }, items]
      }
    },
    {
      name: "a flag and nothing else",
      serve: (call, all) => {
        const { items, more } = pageOf(all, call.int("page", 1), 10)
        return { items, has_more: more }
      }
    },
    {
      name: "a bare array, with the page in the URL",
      request: "/things?page=1",
      serve: (call, all) => pageOf(all, call.int("page", 1), 10).items
    },
    {
      name: "a bare array, with a 404 past the end",
      request: "/things?pageNo=0",
      serve: (call, all) => {
        const { items, page, pages } = pageOf(all, call.int("pageNo", 0) + 1, 10)
        return page > pages ? refuse(404) : items
      }
    },
    {
      name: "a bare array, with only the size in the URL",
      request: "/things?per_page=10",
      serve: (call, all) => pageOf(all, call.int("page", 1), 10).items
    },
    {
      name: "a bare array, with no hint at all",
      serve: (call, all) => pageOf(all, call.int("page", 1), 10).items
    },
    {
      name: "a page number in a POST body",
      request: HttpClientRequest.post(`${ORIGIN}/search`).pipe(
        HttpClientRequest.bodyUnsafeJson({ filter: "x", paging: { page: 1 } })
      ),
      parallel: true,
      serve: ({ body }, all) => {
        const { items, total } = pageOf(all, body.paging.page, 10)
        return body.filter === "x" ? { results: items, totalCount: total } : refuse(400)
      }
    }
  ])
})

describe("APIs that count items", () => {
  readsWhole([
    {
      name: "Jira search",
      parallel: true,
      serve: (call, all) => {
        const { items, offset, total } = sliceOf(all, call.int("startAt", 0), 10)
        return { expand: "names", startAt: offset, maxResults: 10, total, issues: items }
      }
    },
    {
      name: "Strapi by offset",
      parallel: true,
      serve: (call, all) => {
        const { items, offset, total } = sliceOf(all, call.int("pagination[start]", 0), 10)
        return { data: items, meta: { pagination: { start: offset, limit: 10, total } } }
      }
    },
    {
      name: "CKAN search",
      parallel: true,
      serve: (call, all) => {
        const { items, total } = sliceOf(all, call.int("start", 0), 10)
        return { success: true, result: { count: total, facets: {}, results: items } }
      }
    },
    {
      name: "Socrata",
      request: "/resource.json?$limit=10&$order=id",
      serve: (call, all) => sliceOf(all, call.int("$offset", 0), 10).items
    },
    {
      name: "Socrata, with no hint but its refusal of other names",
      serve: (call, all) =>
        [...call.url.searchParams.keys()].some((name) => !name.startsWith("$"))
          ? refuse(400)
          : sliceOf(all, call.int("$offset", 0), 10).items
    },
    {
      name: "SCIM, from 1",
      parallel: true,
      serve: (call, all) => {
        const { items, offset, total } = sliceOf(all, call.int("startIndex", 1) - 1, 10)
        return {
          schemas: ["urn:list"],
          totalResults: total,
          startIndex: offset + 1,
          Resources: items
        }
      }
    },
    {
      name: "a Content-Range header",
      parallel: true,
      serve: (call, all) => {
        const { items, offset, end, total } = sliceOf(all, call.int("offset", 0), 10)
        return withHeaders(items, { "content-range": `${offset}-${end - 1}/${total}` })
      }
    },
    {
      name: "the next offset in the body",
      serve: (call, all) => {
        const { items, end, more } = sliceOf(all, call.int("offset", 0), 10)
        return { rows: items, next_offset: more ? end : null }
      }
    },
    {
      name: "an offset that names the next page",
      serve: (call, all) => {
        const { items, offset, more } = sliceOf(all, call.int("offset", 0), 10)
        return { deals: items, "has-more": more, offset: offset + items.length }
      }
    },
    {
      name: "a count that is only the page's",
      request: "/things?skip=0",
      serve: (call, all) => {
        const { items } = sliceOf(all, call.int("skip", 0), 10)
        return { count: items.length, data: items }
      }
    },
    {
      name: "an offset in a form",
      request: HttpClientRequest.post(`${ORIGIN}/search`).pipe(
        HttpClientRequest.bodyUrlParams({ q: "a b", offset: 0 })
      ),
      serve: ({ body }, all) =>
        sliceOf(all, Number(/^q=a\+b&offset=(\d+)$/.exec(body)?.[1]), 10).items
    }
  ])
})
