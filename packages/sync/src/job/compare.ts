/** Tells what became of a row, and counts it. */
import { JsonText } from "pagepace"

/** What a run did to the rows of one table. */
export interface Counts {
  readonly added: number
  readonly changed: number
  readonly unchanged: number
  readonly deleted: number
}

/** Counts that are still growing. */
export type Counter = { -readonly [Name in keyof Counts]: number }

export const newCounter = (): Counter => ({ added: 0, changed: 0, unchanged: 0, deleted: 0 })

/** Each level is scanned anew, so what lies deeper stays as it is spelt. */
const DEEPEST = 16

/** The same JSON, with the fields of each object in order. Keys are stored so, so it may not change. */
export const withSortedFields = (json: string, depth = 0): string => {
  if (depth > DEEPEST) return json
  const sorted = (inner: string): string => withSortedFields(inner, depth + 1)
  const elements = JsonText.elements(json)
  if (elements) return `[${elements.map(sorted)}]`
  const fields = JsonText.fields(json)
  if (fields === undefined) return json
  return `{${Array.from(fields, ([name, value]) => `${JSON.stringify(name)}:${sorted(value)}`).sort()}}`
}

const withPlainLetters = (json: string): string =>
  json.replace(/\\(?:u(?!00[0-7])(....)|.)/g, (spelt, code) =>
    code ? String.fromCharCode(Number.parseInt(code, 16)) : spelt
  )

const isSameText = (a: string, b: string): boolean =>
  a === b || (a.length === b.length && withSortedFields(a) === withSortedFields(b))

/** Some servers shuffle an object's fields, and some databases respell a letter. Neither is a change. */
const isSame = (a: string, b: string): boolean =>
  isSameText(a, b) ||
  ((a.includes("\\u") || b.includes("\\u")) && isSameText(withPlainLetters(a), withPlainLetters(b)))

/** What storing `json` over `stored` amounts to. */
export const compare = (
  stored: string | undefined,
  json: string
): "added" | "changed" | "unchanged" => {
  if (stored === undefined) return "added"
  return isSame(stored, json) ? "unchanged" : "changed"
}
