/** Prints a draft. The library quotes every value, and a comment is one plain line, so no text becomes a key. */
import { Document, isMap, isScalar, type Scalar, type YAMLMap } from "yaml"
import { context } from "../args/context.js"
import { counted } from "../words.js"
import type { Draft, DraftList, DraftSource, Keys } from "./draft.js"

const LONGEST_COMMENT = 300

/** The reader of a project refuses a file over 1 MB, comments included. */
const MOST_LEFT_OUT = 500

/** Braces are parted, so that taking away the `#` cannot make a placeholder either. */
const toComment = (lines: ReadonlyArray<string>): string | null =>
  lines
    .map((line) =>
      context
        .mask(line)
        .replace(/[\s\p{C}]+/gu, " ")
        .replace(/\{(?=\{\s*(env|file)\b)/g, "{ ")
        .trim()
    )
    .map(
      (line) => ` ${line.length > LONGEST_COMMENT ? `${line.slice(0, LONGEST_COMMENT)}…` : line}`
    )
    .join("\n") || null

const givenOf = (keys: Keys): Keys =>
  Object.fromEntries(Object.entries(keys).filter(([, value]) => value !== undefined))

const listsOf = (lists: ReadonlyArray<DraftList>): Map<string, unknown> =>
  new Map(
    lists.map(({ name, keys, children }) => {
      const all = givenOf({ ...keys, each: children.length > 0 ? listsOf(children) : undefined })
      return [name, Object.keys(all).length === 1 ? keys.url : all]
    })
  )

/** Puts each entry's notes above it. */
const annotate = (map: unknown, entries: ReadonlyArray<DraftList | DraftSource>): void => {
  if (!isMap(map)) return
  for (const [at, entry] of entries.entries()) {
    const { key, value } = (map as YAMLMap<Scalar>).items[at] ?? {}
    if (isScalar(key)) key.commentBefore = toComment(entry.notes)
    if (!isMap(value)) continue
    if ("children" in entry) annotate(value.get("each"), entry.children)
    else {
      annotate(value.get("lists"), entry.lists)
      value.comment = toComment(leftOutOf(entry))
    }
  }
}

const leftOutOf = ({ leftOut }: DraftSource): ReadonlyArray<string> => {
  const lines = leftOut.slice(0, MOST_LEFT_OUT).map(({ url, reason }) => `${url}: ${reason}`)
  const rest = leftOut.length - lines.length
  if (lines.length === 0) return []
  return ["Left out:", ...lines, ...(rest > 0 ? [`And ${counted(rest, "other list")}.`] : [])]
}

/** The variables that a project's text reads. */
export const variablesIn = (text: string): ReadonlyArray<string> => [
  ...new Set(Array.from(text.matchAll(/\{\{env:([^{}]+)\}\}/g), ([, name = ""]) => name.trim()))
]

/** The project file. */
export const writeProject = ({ into, sources }: Draft): string => {
  const entries = sources.map(
    ({ name, keys, lists }) => [name, givenOf({ ...keys, lists: listsOf(lists) })] as const
  )
  const document = new Document(
    { into, sources: new Map(entries) },
    { aliasDuplicateObjects: false }
  )
  annotate(document.get("sources"), sources)
  const text = document.toString({ lineWidth: 0, blockQuote: false })
  const variables = variablesIn(text)
  const needs =
    variables.length > 0 ? `# It needs these in the environment: ${variables.join(", ")}.\n` : ""
  return `# Save this as pagepace.yaml. \`pagepace plan\` shows its cost, and \`pagepace run\` runs it.\n${needs}\n${text}`
}
