/** How a request writes its bounds. */
import { ConfigurationError } from "../../ConfigurationError.js"
import {
  type Argument,
  argumentsOf,
  makeTemplate,
  nestedArgumentsOf
} from "../../paging/request/template.js"
import type { Options } from "../../paging/resource.js"
import type { FetchError } from "../../source/source.js"
import { DAY_MS } from "../../text/time.js"
import {
  boundHeaders,
  fill,
  isBound,
  type Placeholder,
  placeholdersIn,
  type Request,
  textsOf,
  toRequest
} from "../placeholders.js"

/** A span of time, in milliseconds since 1970. The server decides whether its ends belong to it. */
export interface Span {
  readonly from: number
  readonly to: number
}

/** What may follow `since:` or `until:`. */
export type Format = "iso" | "iso-ms" | "date" | "epoch" | "epoch-ms" | "local" | "sql" | "http"

interface Writer {
  readonly unitMs: number
  readonly hasZone: boolean
  readonly write: (ms: number) => string | number
}

const iso = (ms: number, length?: number): string => new Date(ms).toISOString().slice(0, length)

const WRITERS: Readonly<Record<Format, Writer>> = {
  iso: { unitMs: 1000, hasZone: true, write: (ms) => `${iso(ms, 19)}Z` },
  "iso-ms": { unitMs: 1, hasZone: true, write: (ms) => iso(ms) },
  date: { unitMs: DAY_MS, hasZone: false, write: (ms) => iso(ms, 10) },
  epoch: { unitMs: 1000, hasZone: true, write: (ms) => ms / 1000 },
  "epoch-ms": { unitMs: 1, hasZone: true, write: (ms) => ms },
  local: { unitMs: 1000, hasZone: false, write: (ms) => iso(ms, 19) },
  sql: { unitMs: 1000, hasZone: false, write: (ms) => iso(ms, 19).replace("T", " ") },
  http: { unitMs: 1000, hasZone: true, write: (ms) => new Date(ms).toUTCString() }
}

/** The placeholders that a request holds. */
export interface Formats {
  /** The format of `{{since}}`, if the request has it. */
  readonly since: Format | undefined
  readonly until: Format | undefined
  /** False if a bound is written with no zone, so that the server may read it in its own. */
  readonly hasZone: boolean
  /** The smallest step that every one of them can express. */
  readonly unitMs: number
}

const refuse = (problem: string): never => {
  throw new ConfigurationError({ option: "placeholder", problem })
}

/** Throws a `ConfigurationError` for any but a bound in a known format. */
export const formatOf = (placeholder: Placeholder): Format => {
  const { text, argument = "iso" } = placeholder
  if (!isBound(placeholder))
    refuse(`${text} is unknown. This request takes {{since}} and {{until}}.`)
  return Object.hasOwn(WRITERS, argument)
    ? (argument as Format)
    : refuse(`${text} has an unknown format. Choose from ${Object.keys(WRITERS).join(", ")}.`)
}

const HALF_WRITTEN =
  /(?<!\{)\{(since|until)\b[\w:-]*\}\}|\{\{(since|until)\b[\w:-]*(?![\w:\s-]|\}\})\}?/

/** Reads a request's placeholders. Throws a `ConfigurationError` for one that is misspelt. */
export const formatsIn = (input: Options["request"]): Formats => {
  const texts = textsOf(toRequest(input))
  const found = texts.flatMap(placeholdersIn).map((one) => ({ ...one, format: formatOf(one) }))
  const [broken] = HALF_WRITTEN.exec(texts.join("\0")) ?? []
  if (broken) refuse(`${broken} lacks a brace. Write it like {{since}}.`)
  const writers = found.map(({ format }) => WRITERS[format])
  return {
    since: found.find(({ word }) => word === "since")?.format,
    until: found.find(({ word }) => word === "until")?.format,
    hasZone: writers.every(({ hasZone }) => hasZone),
    unitMs: Math.max(1, ...writers.map(({ unitMs }) => unitMs))
  }
}

/** The least span of whole units that holds `span`. */
export const widen = ({ from, to }: Span, unitMs: number): Span => ({
  from: Math.floor(from / unitMs) * unitMs,
  to: Math.ceil(to / unitMs) * unitMs
})

/** A bound as its placeholder writes it: `since` rounded down to its format, and `until` up. */
export const boundFor = (placeholder: Placeholder, span: Span): string | number => {
  const { unitMs, write } = WRITERS[formatOf(placeholder)]
  return write(widen(span, unitMs)[placeholder.word === "since" ? "from" : "to"])
}

/** The request for a span. */
export const requestFor = (input: Options["request"], span: Span): Request =>
  fill(toRequest(input), (placeholder) => boundFor(placeholder, span))

/** A parameter that holds a bound. */
export interface BoundArgument extends Argument {
  readonly word: "since" | "until"
}

/** The parameters that hold a bound, which are those that change with it. */
export const boundArguments = (input: Options["request"]): Array<BoundArgument> => {
  const argumentsFor = (from: number, to: number): Array<Argument> => {
    const span = { from: from * DAY_MS, to: to * DAY_MS }
    const request = fill(toRequest(input), (one) => (isBound(one) ? boundFor(one, span) : "field"))
    const template = makeTemplate(request)
    return [...argumentsOf(template), ...nestedArgumentsOf(template)]
  }
  const usual = argumentsFor(0, 2)
  const changedIn = (word: BoundArgument["word"], all: Array<Argument>): Array<BoundArgument> =>
    all.flatMap((one, at) => (`${one.value}` === `${usual[at]?.value}` ? [] : { ...one, word }))
  return [...changedIn("since", argumentsFor(1, 2)), ...changedIn("until", argumentsFor(0, 3))]
}

/** A 304 to a request with a bound in a header, such as `If-Modified-Since`, means no change. */
export const saysNoChange = (error: FetchError | undefined, written: Options["request"]): boolean =>
  error?._tag === "StatusError" &&
  error.status === 304 &&
  boundHeaders(toRequest(written)).length > 0

/** A span, for a message. */
export const describeSpan = ({ from, to }: Span): string => {
  const [start, end] = [from, to].map((ms) => iso(ms).replace(".000", ""))
  return from === to ? `at ${start}` : `from ${start} to ${end}`
}
