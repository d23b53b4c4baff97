/** The one table of what paging parameters are called. Each name stands for all its casings. */
import { isSecretName } from "../../text/redact.js"
import { normalize, PAGING, THINGS, whole } from "../read/names.js"

/** What a parameter takes. */
export type Takes = "page" | "offset" | "cursor" | "laterId" | "earlierId" | "size"

/** The likeliest first. */
const NAMES: Readonly<Record<Takes, string>> = {
  page: `page _page page[number] page_number page_num page_no page_index current_page
    pagination[page] pagination.page $page pg p`,
  offset: `offset $offset skip $skip start _start page[offset] start_index start_at from _skip
    _offset pagination[start] pagination[offset] filter[skip] result_offset skip_count first_result
    start_position start_row first`,
  cursor: `cursor page_token after start_cursor pagination_token next_token page[after] page[cursor]
    starting_after next_cursor next_page_token continuation_token continuation marker offset start
    page next page_cursor page_info start_after after_id start_key search_after bookmark next_page
    from before until since max_id position $skiptoken`,
  laterId: `starting_after after after_id since_id start_after last_id from_id min_id start_id
    id_after id_gt marker page[after] cursor since`,
  earlierId: "before max_id before_id ending_before until_id older_than id_lt to_id",
  size: `limit per_page page_size size count max_results $top $limit _limit page[size] page[limit]
    take rows max n`
}

const capitalize = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1)

/** The ways to make one name of lower-case words. */
export const CASINGS: Readonly<
  Record<"snake" | "camel" | "pascal" | "kebab", (words: Array<string>) => string>
> = {
  snake: (words) => words.join("_"),
  camel: ([word = "", ...rest]) => word + rest.map(capitalize).join(""),
  pascal: (words) => words.map(capitalize).join(""),
  kebab: (words) => words.join("-")
}

/** The words of a header's name, which has lost its capitals: `nextrowkey` has three. */
export const wordsOf = (header: string): Array<string> =>
  header
    .replace(/^next(?=[a-z])/, "next-")
    .replace(/(?<=-[a-z]{3,})(id)?(name|key|token|marker|id|time|date)$/, "-$1-$2")
    .split(/-+/)

/** A name in snake_case, camelCase, PascalCase and, if it is so written, as it is. */
const casingsOf = (name: string): ReadonlyArray<string> => {
  if (!/^[a-z][\w-]*$/i.test(name)) return [name]
  const words = name
    .replace(/([a-z])([A-Z])/g, "$1_$2")
    .toLowerCase()
    .split(/[_-]/)
  return [...new Set([name, CASINGS.snake(words), CASINGS.camel(words), CASINGS.pascal(words)])]
}

/** The common names for what a parameter takes, in the casing that each is written in above. */
export const commonNames = (takes: Takes): ReadonlyArray<string> => NAMES[takes].split(/\s+/)

/** Names with their other casings, of which PascalCase is the rarest and comes last. */
export const inEveryCasing = (names: ReadonlyArray<string>): ReadonlyArray<string> => {
  const all = [...new Set(names.flatMap(casingsOf))]
  const isRare = (name: string) => /^[A-Z]/.test(name) && !names.includes(name)
  return [...all.filter((name) => !isRare(name)), ...all.filter(isRare)]
}

/** What the page and the offset are called, given what the size is called. */
const SIBLINGS: ReadonlyArray<readonly [size: RegExp, page: string, offset: string]> = [
  [/^\$top$/, "page", "$skip"],
  [/^rows$|^length$/, "page", "start"],
  [/^(take|top|first)$/, "page", "skip"],
  [/^size$/, "page", "from"],
  [/^max$/, "page", "first"],
  [/^maxResults$/, "page", "startAt"],
  [/^resultRecordCount$/, "page", "resultOffset"],
  [/^[A-Z]/, "Page", "Offset"]
]

/** Names that go with the size's own, as `filter[skip]` does with `filter[limit]`. */
export const siblingsOf = (size: string, takes: "page" | "offset" | "cursor"): Array<string> => {
  const [, before, after = ""] = /^([$_]|.*[[.])[\w-]+(\]?)$/.exec(size) ?? []
  const words = { page: "page number", offset: "offset skip start", cursor: "cursor after" }[takes]
  if (before !== undefined && size !== "$top")
    return words.split(" ").map((word) => before + word + after)
  const row = SIBLINGS.find(([pattern]) => pattern.test(size))
  return row && takes !== "cursor" ? [row[takes === "page" ? 1 : 2]] : []
}

/** Pointers whose parameter has quite another name. */
const COUNTERPARTS: ReadonlyArray<readonly [pointer: RegExp, parameters: string]> = [
  [
    /^(endcursor|lastid|aftercursor|lastcursor|last)$/,
    "after cursor starting_after after_id start"
  ],
  [/^(next)?continuation(token)?$/, "continuationToken continuation_token continuation-token"],
  [/^nexttoken$/, "pagination_token"],
  [/^nextpageoffset$/, "offset"],
  [/^(nextbatch|end|lastseq)$/, "from since"],
  [/^nextpagecursor$/, "cursor"]
]

/** Names for the parameter that takes a field's value, made from the field's own `key`. */
export const namesAfter = (key: string): Array<string> => {
  const rest = key.replace(/^_?next[_-]?/i, "")
  const bare = /^[a-z]/.test(key) ? rest.charAt(0).toLowerCase() + rest.slice(1) : rest
  const counterparts =
    COUNTERPARTS.find(([pointer]) => pointer.test(normalize(key)))?.[1].split(" ") ?? []
  if (/^lastevaluated/.test(normalize(key)))
    return [key.replace(/^last_?evaluated/i, "ExclusiveStart")]
  if (/^(end|last|value$|id$|next$)/i.test(key)) return counterparts
  // A bare `token` is more often the credential.
  return /^token$/i.test(bare) ? [key, ...counterparts] : [bare, key, ...counterparts]
}

/** What the names in the user's own request mean, after `normalize`. */
export const asked = {
  page: whole(`${PAGING}?(?:current|cur)?(?:page|pg)(?:number|num|no|nr|index|idx)?`, "p"),
  offset: whole(
    `(?:${PAGING}|result|filter)?(?:offset|skip|skipcount|start|from)`,
    "start(?:at|index|position|record|row)|first|firstresult"
  ),
  /** As often a date, a product or a size as a position. */
  vague: whole("p|start|from|first"),
  size: whole(
    `(?:${PAGING}|filter)?(?:${THINGS})?(?:perpage|pagesize|size|limit)`,
    `max(?:${THINGS})?(?:count|perpage)?|${PAGING}count|resultrecordcount`,
    "pagelen|pagelength|take|top|rows|count|first|length|num"
  ),
  cursor: new RegExp(
    `cursor|after|before|continu|marker|bookmark|scroll|since|(?:max|min|from|start|last)id|startkey|lastkey|^next|(?:${PAGING}|skip|resumption|resume)(?:token|key|state|info)`
  ),
  /** Cursors by their look, but filters, which a total allows for. */
  filter: /since$|(ed|date|time)(after|before)$/
}

/** Whether a query parameter is a credential rather than a position, as `pageToken` is. */
export const isCredential = (name: string): boolean =>
  isSecretName(name) && !asked.cursor.test(normalize(name))
