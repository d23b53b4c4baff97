import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import { type ApiClient, PagedResource, Paginator } from "pagepace"

/** The most that Discogs gives in a page. Its default is half of that. */
export const PAGE_SIZE = 100

/** Query parameters. Those that are `undefined` are left out. */
export type Query = Readonly<Record<string, string | number | undefined>>

/** One of Discogs' lists, which all page alike. */
export interface List<S> extends Pick<PagedResource.Options, "maxItems" | "maxPages"> {
  readonly path: ReadonlyArray<string | number>
  readonly query?: Query | undefined
  readonly items: string
  readonly item: S
  readonly startPage?: number | undefined
}

/** The resource for a list. */
export const list = <S extends ApiClient.AnySchema>({
  path,
  query = {},
  startPage,
  ...options
}: List<S>) =>
  PagedResource.make({
    ...options,
    request: HttpClientRequest.get(`/${path.map(encodeURIComponent).join("/")}`, {
      urlParams: query
    }),
    paginator: Paginator.pageNumber({ param: "page", first: 1, start: startPage, size: PAGE_SIZE })
  })
