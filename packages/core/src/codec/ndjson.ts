/** Lines of JSON as one array, in which each stays as it was written. */
import { caveatsOf } from "../paging/read/caveats.js"
import { isUnfinishedJson } from "../text/json.js"
import { CutOff, type Decoded, Unreadable } from "./codec.js"

/** Whether a text is one JSON value. */
export const isJson = (text: string): boolean => {
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}

/** An error that stands in place of the lines has few fields, and no id. */
const isError = (line: string): boolean => {
  const value: unknown = JSON.parse(line)
  const { error, failure, remark } = caveatsOf(value)
  const names = Object.keys(value ?? {})
  if (names.some((name) => /^_?id$/i.test(name))) return false
  return (error ?? failure) ? names.length <= 4 : remark !== undefined && names.length === 1
}

/** Gives `undefined` for JSON that is not in lines. */
export const decodeNdjson = (
  text: string,
  quote: (text: string) => string
): Decoded | undefined => {
  // A JSON text sequence starts each line with a record separator.
  const all = text.replaceAll("\x1e", "").split(/\r\n?|\n/)
  const lines = all.filter((line) => /\S/.test(line))
  const bad = lines.find((line) => !isJson(line))
  if (bad === undefined) {
    const [first = ""] = lines
    return lines.length === 1 && isError(first) ? undefined : { text: `[${lines.join(",")}]` }
  }
  if (isJson(text)) return undefined
  if (bad === lines.at(-1) && isUnfinishedJson(bad)) throw new CutOff()
  throw new Unreadable(
    `is not valid NDJSON, as line ${all.indexOf(bad) + 1} is no JSON value: ${quote(bad)}.`
  )
}
