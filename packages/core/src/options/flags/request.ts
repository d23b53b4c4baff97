/** The URL, `-X`, `-H` and `-d`, read as curl would, with `@FILE` and secrets filled in. */
import { stringify } from "lossless-json"
import type { ListRequest } from "../list.js"
import type { Context } from "./context.js"
import { UsageError } from "./UsageError.js"
import { anyText, isMap, map, pairs, repeatable, text, type Value } from "./values.js"

const METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE"] as const
const FORM = "application/x-www-form-urlencoded"

/** Throws a `UsageError`, which does not quote the URL, as it may hold a secret. */
export const checkWholeUrl = (url: string): void => {
  if (/^https?:\/\//i.test(url) && URL.canParse(url)) return
  throw new UsageError(
    "The URL is not a whole http or https address. Write it like 'https://api.example.com/items', in quotes."
  )
}

export const method: Value<ListRequest["method"]> = map(text("METHOD"), (typed, flag) => {
  const method = METHODS.find((name) => name === typed.toUpperCase())
  if (!method) throw new UsageError(`${flag} takes one of ${METHODS.join(", ")}, not "${typed}".`)
  return method
})

/** Errors say where the header is and never quote it, as it may be a secret. */
const readHeader = (line: string, place: string, { expand }: Context): [string, string] => {
  // curl's way to send an empty header is "Name;".
  const [, name, typed = ""] = /^\s*([\w!#$%&'*+.^`|~-]+)\s*(?::(.*)|;\s*)$/s.exec(line) ?? []
  if (name === undefined) throw new UsageError(`${place} is not a header. Write 'Name: value'.`)
  const value = expand(typed.replaceAll("\u00a0", " ")).trim()
  if (/[^\t\x20-\x7e\xa0-\xff]/.test(value)) {
    throw new UsageError(
      `${place} (${name}) holds a line break or another character that a header cannot carry. Remove or percent-encode it.`
    )
  }
  return [name.toLowerCase(), value]
}

const readHeaderFile = (path: string, context: Context): Array<[string, string]> =>
  context
    .readText(path)
    .split("\n")
    .flatMap((line, index) =>
      /^\s*(#|$)/.test(line) ? [] : [readHeader(line, `Line ${index + 1} of ${path}`, context)]
    )

/** Each `Name: value` or `@FILE`, as it was typed. */
export const headerLines: Value<ReadonlyArray<string>> = pairs(text("HEADER"), ": ")

export const headers: Value<Record<string, string>> = map(headerLines, (lines, flag, context) => {
  const headers = new Map<string, string>()
  const entries = lines.flatMap((line, index) =>
    line.startsWith("@")
      ? readHeaderFile(line.slice(1), context)
      : [readHeader(line, `${flag} number ${index + 1}`, context)]
  )
  for (const [name, value] of entries) {
    const separator = name === "cookie" ? "; " : ", "
    headers.set(name, headers.has(name) ? headers.get(name) + separator + value : value)
  }
  return Object.fromEntries(headers)
})

const bodyTexts = repeatable(anyText("BODY"))

/** Each text or `@FILE`, as it was typed. In a project, a map is JSON. */
export const bodyParts: Value<ReadonlyArray<string>> = {
  ...bodyTexts,
  schema: { anyOf: [bodyTexts.schema, { type: "object" }] },
  read: (given, flag, context) =>
    bodyTexts.read(isMap(given) ? stringify(given) : given, flag, context)
}

const BOUND = /\{\{ *(since|until)\b[\w :-]*\}\}/g

const checkJson = (text: string, { spell }: Context): void => {
  try {
    // A bound may stand where a number will.
    JSON.parse(text.replace(BOUND, (bound) => "1".repeat(bound.length)))
  } catch (error) {
    // The parser's own message would quote the body.
    const position = /position (\d+)/.exec((error as Error).message)?.[1]
    const place = position ? ` at line ${text.slice(0, Number(position)).split("\n").length}` : ""
    throw new UsageError(
      `The ${spell("data")} body is not valid JSON${place}. Correct it, or name another type with ${spell("header")} 'Content-Type: ...'.`
    )
  }
}

const escapeForJson = (value: string): string => JSON.stringify(value).slice(1, -1)

/** On any line, so that JSON under a comment is refused as broken and not sent as a form. */
const JSON_START = /^\s*[{[](?!\{(env|file):)/m

const readBody = (
  given: ReadonlyArray<string>,
  declaredType: string | undefined,
  context: Context
): ListRequest["body"] => {
  const { expand, readText } = context
  const parts = given.map((part) => (part.startsWith("@") ? readText(part.slice(1)) : part))
  const typed = parts.join("&")
  const contentType = declaredType ?? (JSON_START.test(typed) ? "application/json" : FORM)

  if (/[/+]json\b/i.test(contentType)) {
    const text = expand(typed.trim(), escapeForJson)
    checkJson(text, context)
    return { text, contentType }
  }
  if (!contentType.startsWith(FORM)) return { text: expand(typed), contentType }
  // As curl does, drop the line breaks from a form.
  const form = parts.map((part) => part.trim().replace(/[ \t]*\n\s*/g, "")).join("&")
  return { text: expand(form, encodeURIComponent), contentType }
}

/** The request with a body, which takes over its `Content-Type`. */
export const withBody = (
  request: ListRequest,
  parts: ReadonlyArray<string>,
  context: Context
): ListRequest => {
  const { "content-type": declaredType, ...headers } = request.headers ?? {}
  return { ...request, headers, body: readBody(parts, declaredType, context) }
}
