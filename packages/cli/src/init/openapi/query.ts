/** What a list's request must say, and what it is worth saying: its time filter and its largest size. */
import {
  asked,
  isSecretName,
  isUnmistakableSecretName,
  looksRandom,
  normalize
} from "pagepace/internal"
import { wordsOf } from "../../inspect/changedField.js"
import { isSinceName } from "../../inspect/timeFilter.js"
import type { Operation, Parameter } from "./operations.js"
import { asList, asText } from "./spec.js"

/** The values that the user gave for parameters, which may hold placeholders. */
export type Chosen = ReadonlyMap<string, string>

/** A job asks for no more, whatever a server allows. */
const LARGEST_SIZE = 1000

const LONGEST_VALUE = 200

/** A spec's text as part of a URL, in which it can then be no placeholder. */
export const encode = (text: string): string =>
  encodeURIComponent(text.replace(/\p{Cs}/gu, "")).replace(
    /%(5B|5D|24|2C|3A|40)/g,
    decodeURIComponent
  )

/** The same for the user's text, whose placeholders stay. */
export const encodeChosen = (text: string): string =>
  text.replace(/(\{\{[^{}]+\}\})|[^{]+|\{/g, (part, placeholder) => placeholder ?? encode(part))

const inQuery = ({ parameters }: Operation) => parameters.filter(({ place }) => place === "query")

const isPosition = ({ name }: Parameter): boolean =>
  !asked.filter.test(normalize(name)) &&
  [asked.page, asked.offset, asked.cursor].some((pattern) => pattern.test(normalize(name)))

/** A bare `size` or `count` is as often a filter, unless a position stands beside it. */
const sizeOf = (operation: Operation): Parameter | undefined =>
  inQuery(operation).find(
    ({ name }) =>
      asked.size.test(normalize(name)) &&
      (/page|limit|max|top/i.test(name) || inQuery(operation).some(isPosition))
  )

/** Whether it takes a page's size or position. */
export const isPaged = (operation: Operation): boolean =>
  sizeOf(operation) !== undefined || inQuery(operation).some(isPosition)

const largestOf = ({ shape: { keywords }, description }: Parameter): number | undefined => {
  const { maximum, exclusiveMaximum } = keywords
  const told = /\bmax(?:imum)?(?: is| of|:)? (\d+)(?![.,]?\d)/i.exec(description)?.[1]
  const allowed = asList(keywords.enum).map(Number)
  const most =
    typeof exclusiveMaximum === "number"
      ? exclusiveMaximum - 1
      : Number(maximum ?? told) - (exclusiveMaximum === true ? 1 : 0)
  const sizes = allowed.length > 0 ? allowed : [Math.min(most, LARGEST_SIZE)]
  const fitting = sizes.filter((size) => Number.isInteger(size) && size > 0 && size <= LARGEST_SIZE)
  // A maximum like 2^31 is that of the number's type, so a job does better to find the real one.
  return fitting.length > 0 && !(most > 100_000)
    ? fitting.reduce((a, b) => Math.max(a, b))
    : undefined
}

/** A bare `since` may take an id, or filter by the time of creation. */
const sinceFor = ({ name, description, shape: { type, keywords } }: Parameter) => {
  if (!isSinceName(name)) return undefined
  const format = asText(keywords.format)
  const isBare = wordsOf(name) === "since"
  if (isBare && /creat/i.test(description) && !/updat|modif|chang|edit/i.test(description)) return
  if (
    /integer|number/.test(type) ||
    /unix/i.test(format) ||
    /\b(unix|epoch)\b/i.test(description)
  ) {
    if (isBare && !/unix|epoch|time/i.test(`${format} ${description}`)) return undefined
    return /milli|\bms\b/i.test(description) ? "{{since:epoch-ms}}" : "{{since:epoch}}"
  }
  if (format === "date" || /YYYY-MM-DD(?![T ]?H)/i.test(description)) return "{{since:date}}"
  return !isBare || /date|time|8601|3339/i.test(`${format} ${description}`)
    ? "{{since}}"
    : undefined
}

/** A value that the spec itself gives. An example is none, and nor is what may be a secret. */
export const presetOf = ({ name, shape: { keywords } }: Parameter): string | undefined => {
  const allowed = asList(keywords.enum)
  const only = allowed.length === 1 ? allowed[0] : allowed.find((value) => value === "json")
  const value = asText(keywords.default ?? keywords.const ?? only)
  const isFit = value !== "" && value.length <= LONGEST_VALUE && !looksRandom(value)
  return isFit && !isUnmistakableSecretName(name) ? value : undefined
}

/** Many lists show only what is open, so a row that closed would never be seen to change. */
const everyStateOf = ({ name, shape: { keywords } }: Parameter): string | undefined =>
  /^(state|status)$/i.test(name)
    ? asList(keywords.enum)
        .map(asText)
        .find((value) => /^(all|any)$/i.test(value))
    : undefined

const firstPositionOf = ({ name, shape }: Parameter): string | undefined => {
  if (asked.vague.test(normalize(name))) return undefined
  if (asked.offset.test(normalize(name))) return "0"
  return asked.page.test(normalize(name)) ? (shape.keywords.minimum === 0 ? "0" : "1") : undefined
}

/** Whether a required parameter is where the API takes its key. */
export const isCredential = ({ name, place, isRequired }: Parameter): boolean =>
  isRequired &&
  place !== "path" &&
  (place === "header" ? isSecretName : isUnmistakableSecretName)(name)

/** A header's name that can be neither a file nor more than one header. */
export const isHeaderName = (name: string): boolean => /^\w[\w.-]{0,80}$/.test(name)

/** The parts of a request beside its path. */
export interface Query {
  /** Each is `name=value`, encoded. */
  readonly pairs: ReadonlyArray<string>
  readonly headers: Readonly<Record<string, string>> | undefined
  readonly isFiltered: boolean
  /** The required parameters for which there is no value. */
  readonly missing: ReadonlyArray<string>
}

/** OpenAPI says to ignore parameters of these names. */
const OWN_HEADERS = /^(accept|content-type|authorization)$/i

/** `supplied` are the lower-case names of what the source sends. */
export const queryOf = (
  operation: Operation,
  {
    chosen,
    supplied,
    mayFilter
  }: { chosen: Chosen; supplied: ReadonlySet<string>; mayFilter: boolean }
): Query => {
  const size = sizeOf(operation)
  const filter = inQuery(operation).find((one) => (mayFilter || one.isRequired) && sinceFor(one))
  const inUrl = (parameter: Parameter): string | undefined => {
    const own = chosen.get(parameter.name)
    if (own !== undefined) return encodeChosen(own)
    if (parameter === filter) return sinceFor(parameter)
    const largest = parameter === size ? largestOf(parameter) : undefined
    const widest = largest?.toString() ?? everyStateOf(parameter)
    if (widest !== undefined || !parameter.isRequired) return widest
    const { name, everything = [] } = parameter
    if (everything.length > 0) return everything.map(encode).join(`&${encode(name)}=`)
    const value = presetOf(parameter) ?? (parameter === size ? "100" : firstPositionOf(parameter))
    return value && encode(value)
  }
  const inHeader = (parameter: Parameter): string | undefined => {
    const preset = parameter.isRequired ? presetOf(parameter) : undefined
    const isPlain = preset !== undefined && /^[ -z|~]+$/.test(preset)
    return isHeaderName(parameter.name)
      ? (chosen.get(parameter.name) ?? (isPlain ? preset : undefined))
      : undefined
  }

  const [pairs, headers, missing] = [[], [], []] as [
    Array<string>,
    Array<[string, string]>,
    Array<string>
  ]
  for (const parameter of operation.parameters) {
    const { name, place, isRequired } = parameter
    const isOwn = place === "header" && OWN_HEADERS.test(name)
    if (place === "path" || isOwn || supplied.has(name.toLowerCase())) continue
    const value =
      place === "query" ? inUrl(parameter) : place === "header" ? inHeader(parameter) : undefined
    if (value === undefined) missing.push(...(isRequired ? [name] : []))
    else if (place === "query") pairs.push(`${encode(name)}=${value}`)
    else headers.push([name, value])
  }
  return {
    pairs,
    headers: headers.length > 0 ? Object.fromEntries(headers) : undefined,
    isFiltered: filter !== undefined && !chosen.has(filter.name),
    missing
  }
}
