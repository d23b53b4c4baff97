/** Finds a request's filter on the time of change. */
import { isTime, wordsOf } from "./changedField.js"

/** A lower bound on the time of change. One on the time of creation would miss edits. */
const SINCE_NAME =
  /^since$|\b(updated?|modified|changed|edited)\b.*\b(since|after|from|min|gte?)\b|\b(since|min)\b.*\b(updated?|modified|changed)\b/

/** The placeholder that writes a time as this one is written. */
const PLACEHOLDERS: ReadonlyArray<readonly [RegExp, string]> = [
  [/^\d{9,10}$/, "{{since:epoch}}"],
  [/^\d{12,13}$/, "{{since:epoch-ms}}"],
  [/^\d{4}-\d\d-\d\d$/, "{{since:date}}"],
  [/^[\d-]{10} [\d:]+$/, "{{since:sql}}"],
  [/^[\d-]{10}T[\d:]+$/, "{{since:local}}"],
  [/^[\d-]{10}T[\d:]+\.\d+Z$/, "{{since:iso-ms}}"],
  [/^[\d-]{10}T/, "{{since}}"]
]

export const isSinceName = (name: string): boolean => SINCE_NAME.test(wordsOf(name))

/** The query with a placeholder for its bound on the time of change, if it has one. */
export const withSince = (query: string): { query: string; from: string } | undefined => {
  for (const pair of query.slice(1).split("&")) {
    const [[name, from] = ["", ""]] = new URLSearchParams(pair)
    const placeholder = PLACEHOLDERS.find(([format]) => format.test(from))?.[1]
    if (placeholder && isSinceName(name) && isTime(from)) {
      return { query: query.replace(pair, () => pair.replace(/=.*/, `=${placeholder}`)), from }
    }
  }
  return undefined
}
