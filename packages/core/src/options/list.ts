/** A list is what to fetch over a connection, and for a sync, where to keep it. */
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import * as Children from "../Children.js"
import * as PagedResource from "../PagedResource.js"
import * as Ranges from "../Ranges.js"

/** The first request of a list. */
export interface ListRequest {
  readonly url: string
  /** Default: POST with a body, else GET. */
  readonly method?: "GET" | "POST" | "PUT" | "PATCH" | "DELETE" | undefined
  /** With lower-case names. */
  readonly headers?: Readonly<Record<string, string>> | undefined
  readonly body?: { readonly text: string; readonly contentType: string } | undefined
}

/** Each part is the options of one step of the library. */
export interface List {
  readonly request: ListRequest
  readonly resource: Omit<PagedResource.Options, "request" | "checkpoint">
  /** Without bounds or children no placeholder is filled, as `{{…}}` may be meant for the server. */
  readonly bounds: Ranges.Bounds | undefined
  readonly children: ReadonlyArray<ChildList>
  /** The database, and the options of `Sync.run`, which checks them: core cannot name their type. */
  readonly table: { readonly into?: string | undefined; readonly [option: string]: unknown }
}

/** What to fetch for each item: a paged list, or `one` object. */
export interface ChildList {
  readonly name: string
  readonly kind: Children.Child["kind"]
  readonly list: List
}

type Resource = PagedResource.PagedResource<unknown>

/** The method, with its default filled in. */
export const methodOf = ({ method, body }: ListRequest): NonNullable<ListRequest["method"]> =>
  method ?? (body ? "POST" : "GET")

const toHttpRequest = (request: ListRequest): HttpClientRequest.HttpClientRequest => {
  const { url, headers, body } = request
  const bare = HttpClientRequest.make(methodOf(request))(url, { headers })
  return body ? HttpClientRequest.bodyText(bare, body.text, body.contentType) : bare
}

const withChild = (parent: Resource, { name, kind, list }: ChildList): Resource =>
  kind === "each"
    ? Children.each(parent, name, resourceOf(list))
    : Children.one(parent, name, { ...list.resource, request: toHttpRequest(list.request) })

/** The resource that reads a list, with its ranges and children. */
export const resourceOf = ({ request, resource, bounds, children }: List): Resource => {
  const plain: Resource = PagedResource.make({ ...resource, request: toHttpRequest(request) })
  return children.reduce(withChild, bounds ? Ranges.between(plain, bounds) : plain)
}
