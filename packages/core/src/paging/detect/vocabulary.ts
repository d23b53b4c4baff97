/** What names mean. Each pattern is matched against a name that `normalize` has flattened. */
import { isSecretName } from "../../text/redact.js"

/** Makes `@odata.nextLink`, `next_link` and `Next-Link` one name. */
export const normalize = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[^a-z0-9]/g, "")
    .replace(/^(odata|hydra)/, "")

const whole = (...alternatives: ReadonlyArray<string>) =>
  new RegExp(`^(?:${alternatives.join("|")})$`)

const THINGS =
  "(?:item|result|record|element|entry|entrie|row|hit|object|doc|document|match|matche|resource|entity|entitie)s?"
const PAGING = "(?:page|paging|pagination)"
const NUMBER_OF = "(?:num|nb|number|numberof|numof)"

/** Names in a response. */
export const fields = {
  totalItems: whole(
    `total${NUMBER_OF}?${THINGS}(?:count|available|found)?`,
    "total(?:count|size|num|number|found|available|length)",
    `${THINGS}total`,
    "(?:count|grand)total|numfound|nbhits|fullcount|numbermatched|contentrange"
  ),
  totalPages: whole(
    `total${NUMBER_OF}?pages?(?:count)?`,
    `${NUMBER_OF}pages`,
    "pages?(?:count|total)|(?:last|max)page(?:number|no)?|maxpages"
  ),
  /** Counts either the whole or just this page. */
  count: whole(`(?:${THINGS})?count`, `${NUMBER_OF}?${THINGS}`, "found|available"),
  page: whole("(?:current|cur|this)?page(?:number|num|no|nr|index|idx)?", "current|pagecurrent"),
  offset: whole(`(?:${PAGING}|current)?(?:offset|skip|start|startat|startindex|startposition)`),
  size: whole(
    `(?:${THINGS})?perpage`,
    `${PAGING}?(?:size|limit)`,
    "pagelen|pagelength|maxresults|maxitems|take|top"
  ),
  hasMore: whole(
    `(?:has|is)?(?:more|next)(?:pages?|data|${THINGS})?(?:available|exists?|incollection)?`,
    "(?:is)?truncated|exceededtransferlimit"
  ),
  isLast: whole(
    "(?:is)?(?:last|final)(?:page|batch)?",
    "(?:is)?done",
    "endof(?:stream|list|results)"
  ),
  next: whole(
    `next(?:page|batch|set|${THINGS})?(?:number|num|no|index)?`,
    "next(?!sync|delta).*(?:url|uri|link|href|path|cursor|cursormark|token|key|marker|bookmark|continuation|pointer|ptr|id|offset|start|startindex|startat|skip|after|position|from|since)",
    "(?:page|paging|pagination|cursor|link|url)next"
  ),
  /** Names the next page if its value is a link. */
  onward: /^(?:load|fetch|see)?more|forward|continu|following|older/,
  /** May name the next page, or just this one. */
  cursor: whole(
    `(?:end|after|last|${PAGING})?(?:cursor|marker|bookmark)`,
    `(?:${PAGING}|continuation|continue|resumption|resume|scroll|skip)(?:token|key|id|state)`,
    "after|afterkey|searchafter|startingafter|continuation|.*continue|resume|lastid|lastkey"
  ),
  lastUrl: whole("last(?:page)?(?:url|uri|link|href)?"),
  previous: whole("prev(?:ious)?(?:page)?(?:url|uri|link|href|cursor|token)?"),
  /** Says that the server cut the result short. */
  cut: whole(`(?:is)?incomplete(?:${THINGS}|search)?`),
  /** Says so by the value `incomplete`, in itself or in a field of its own. */
  outcome: whole("(?:request|result|response|search|query)s?(?:status|state)"),
  /** Objects in which a short name such as `total` or `next` is about paging. */
  container:
    /meta|pag|link|url|cursor|continu|info|nav|attr|header|next|last|prev|^(?:total|counts?|view|results?|response|data|items|query|summary|stats|additionaldata|\d)$/,
  /** Makes any object one of those. */
  position: whole("(?:current)?page(?:number)?|offset"),
  /** Not understood, but reason enough to test for a second page. */
  suggestive: /total|remaining|page|offset|^next/,
  /** Names too common to be trusted outside such an object. */
  vague: whole(
    "total|count|found|available|page|pages|current|number|offset|skip|start|size|limit|top|take",
    `next|last|final|done|more|after|marker|bookmark|continue|resume|truncated|${THINGS}`
  )
}

/** Names in a request. */
export const parameters = {
  page: whole(`${PAGING}?(?:current|cur)?(?:page|pg)(?:number|num|no|nr|index|idx)?`, "p"),
  offset: whole(
    `(?:${PAGING}|result)?(?:offset|skip|skipcount|start|from)`,
    "start(?:at|index|position|record|row)|firstresult"
  ),
  /** As often a date or a product as a position. */
  vague: whole("p|start|from"),
  size: whole(
    `${PAGING}?(?:${THINGS})?(?:perpage|pagesize|size|limit)`,
    "pagelen|pagelength|maxresults|maxitems|maxrecords|max|take|top|rows|count|first|length|num"
  ),
  cursor: new RegExp(
    `cursor|after|before|continu|marker|bookmark|scroll|since|maxid|startkey|lastkey|^next|(?:${PAGING}|skip|resumption|resume)(?:token|key|state|info)`
  )
}

/** Names of lists. */
export const lists = {
  items: whole(
    THINGS,
    "data|values?|edges|nodes|children|content|list|collection|members?|features"
  ),
  never: whole(
    "included|includes|errors?|warnings?|links|curies|facets?|facetcounts|aggregations|filters",
    "columns|fields|headers|sort|sorts|orders?by|meta|metadata|responsemetadata|schemas|context",
    "pagination|paging|suggestions|breadcrumbs|linked|references"
  )
}

/** Whether a query parameter is a credential rather than a position, as `pageToken` is. */
export const isCredential = (name: string): boolean =>
  isSecretName(name) && !parameters.cursor.test(normalize(name))

const USUAL_SIZES = new Set([10, 20, 25, 30, 50, 100, 200, 250, 500, 1000, 2000, 5000, 10_000])

/** Whether a list of this length looks like a server's page rather than like all there is. */
export const isUsualPageSize = (count: number): boolean => USUAL_SIZES.has(count)
