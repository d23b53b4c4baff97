/** What the names in a reply mean. Each pattern is matched against a name after `normalize`. */

/** No name of paging is longer, so no pattern ever meets a long text. */
const LONGEST_NAME = 64

/** Makes `@odata.nextLink`, `next_link` and `Next-Link` one name. */
export const normalize = (name: string): string =>
  name
    .slice(-LONGEST_NAME)
    .toLowerCase()
    .replace(/[^a-z0-9]/g, "")
    .replace(/^(odata|hydra)/, "")

/** The normalized name of the list at a path. */
export const listName = (path: ReadonlyArray<string>): string =>
  normalize(path.findLast((key) => /\w/.test(key)) ?? "")

/** A pattern for a whole name. */
export const whole = (...alternatives: ReadonlyArray<string>): RegExp =>
  new RegExp(`^(?:${alternatives.join("|")})$`)

/** What a list may call its items. */
export const THINGS =
  "(?:item|result|record|element|entry|entrie|row|hit|object|doc|document|match|matche|resource|entity|entitie)s?"
export const PAGING = "(?:page|paging|pagination)"
const NUMBER_OF = "(?:num|nb|no|number|numberof|numof|noof|countof)"

/** Names of fields and headers. */
export const fields = {
  /** Outranks a total beside it, which then ignores the query. */
  filteredTotal: whole(
    `(?:total|${THINGS})?filter(?:ed)?(?:${THINGS})?(?:count|total)`,
    `(?:total|${THINGS}|num)filtered|filtered|totaldisplayrecords`
  ),
  totalItems: whole(
    `total${NUMBER_OF}?(?:${THINGS}|data)(?:count|size|available|found)?`,
    "total(?:count|size|num|number|found|available|length|matching|matched)",
    `${THINGS}total(?:count)?`,
    "(?:count|grand)total|numfound|nbhits|fullcount|numbermatched|contentrange"
  ),
  estimate: /^(?:est|approx).*(?:total|count|hits|results)|(?:total|count|size).*estimated?$/,
  totalPages: whole(
    `total${NUMBER_OF}?pages?(?:count|num|number)?`,
    `${NUMBER_OF}pages`,
    "pages?(?:count|total)|(?:last|max)page(?:number|no)?|maxpages"
  ),
  /** Counts either the whole or just this page. */
  count: whole(`(?:${THINGS})?count`, `${NUMBER_OF}?${THINGS}`, "found|available"),
  page: whole("(?:current|cur|this)?page(?:number|num|no|nr|index|idx)?", "current|pagecurrent"),
  offset: whole(
    `(?:${PAGING}|current|result)?(?:offset|skip|start|startat|startindex|startposition|startrow)`
  ),
  size: whole(
    `(?:${THINGS})?perpage`,
    `(?:${PAGING}|current)?(?:size|limit)`,
    "pagelen|pagelength|maxresults|maxitems|maxkeys|take|top"
  ),
  hasMore: whole(
    `(?:has|have|is|are)?(?:more|next|additional)(?:pages?|data|${THINGS})?(?:available|exists?|remaining|incollection)?`,
    "(?:is)?truncated|exceededtransferlimit"
  ),
  isLast: whole(
    "(?:is)?(?:last|final)(?:page|batch)?",
    "(?:is)?done|isend|listcomplete|nomore(?:data|results)?",
    "endof(?:stream|list|results)"
  ),
  next: whole(
    `next(?:page|batch|set|${THINGS})?(?:number|num|no|index|params|parameters|query)?`,
    "next(?!sync|delta|poll).*(?:url|uri|link|href|path|cursor|cursormark|token|key|marker|bookmark|continuation|pointer|ptr|id|offset|start|startindex|startat|skip|after|before|position|from|since|range|(?:file|record|table)name|pageinfo)",
    "(?:page|paging|pagination|cursor|link|url|token)next(?:page)?",
    "lastevaluated.*"
  ),
  /** Names the next page if its value is a link. */
  onward: /^(?:load|fetch|see)?more|forward|continu|following|older|^after(?:url|link)/,
  /** May name the next page, or just this one. */
  cursor: whole(
    `(?:end|after|last|forward|query|${PAGING})?(?:cursor|marker|bookmark)(?:id|token)?`,
    `(?:${PAGING}|continuation|continue|resumption|resume|scroll|skip)(?:token|key|id|state|param|marker)`,
    "after|afterkey|searchafter|startingafter|continuation|.*continue|resume|lastid|lastkey|lastseq|iterator"
  ),
  /** Might be a cursor. That is worth a trial, but promises nothing. */
  possibleCursor:
    /^(?!.*(?:sync|delta|prev|first|access|auth|csrf|refresh))(?:.*(?:cursor|token|offset|position)|last|end)$/,
  /** An object whose fields are, together, the way on. */
  continuation: whole(
    "continue|continuation|cursor|afterkey|lastevaluatedkey|lastkey",
    "next(?:page)?(?:params|parameters|query|cursor|key|token|offset)?"
  ),
  lastUrl: whole("last(?:page)?(?:url|uri|link|href)?"),
  previous: whole("prev(?:ious)?(?:page)?(?:url|uri|link|href|cursor|token)?"),
  /** Objects in which a short name such as `total` or `next` is about paging. */
  container:
    /meta|pag|link|url|cursor|continu|info|nav|attr|header|next|last|prev|^(?:total|counts?|view|results?|resultset|records|response|data|items|query|summary|stats|additionaldata|\d)$/,
  /** Makes any object one of those. */
  position: whole("(?:current)?page(?:number)?|offset"),
  /** Names too common to be trusted outside such an object. */
  vague: whole(
    "total|count|found|available|page|pages|current|number|offset|skip|start|size|limit|top|take",
    `next|last|end|final|done|more|after|marker|bookmark|continue|resume|truncated|filtered|${THINGS}`
  )
}

/** Names of lists. */
export const lists = {
  items: whole(
    THINGS,
    "data|values?|edges|nodes|children|content|list|collection|members?|features"
  ),
  /** Hold the items only where nothing else does. */
  seldom: whole(
    "included|includes|facets?|facetcounts|aggregations|filters|columns|fields|headers|schemas",
    "suggestions|breadcrumbs|linked|references|links|warnings?"
  ),
  never: whole(
    "errors?|curies|sort|sorts|orders?by|meta|metadata|responsemetadata|context|pagination|paging"
  )
}

const USUAL_SIZES = new Set([10, 20, 25, 30, 128, 256, 512, 1024])

/** Whether a list of this length looks like a server's page rather than like all there is. */
export const isRound = (count: number): boolean =>
  USUAL_SIZES.has(count) || (count > 0 && count % 50 === 0)

/** Whether anyone would choose this length for a page. Every round one is among these. */
export const mayBeSize = (count: number): boolean =>
  count >= 10 && (count % 5 === 0 || count % 4 === 0 || count === 99 || count === 999)
