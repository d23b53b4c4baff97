/** A list's keys come from the top of the file, its source, itself and the flags. The nearest wins. */
import { FLAGS, type Given, KEYS, suggest, UsageError, values } from "pagepace/internal"
import type { Path } from "./document.js"

/** The keys that stand at one place. The flags have no path. */
export interface Level {
  readonly path: Path | undefined
  readonly keys: Given
}

/** A list as the file has it. Its values are still to be read. */
export interface Outline {
  readonly source: string
  readonly name: string
  /** The source's `url`. */
  readonly baseUrl: unknown
  readonly top: Level
  readonly ofSource: Level
  readonly own: Level
}

/** The keys of the file, beside those of a list. */
export const TOP_KEYS: ReadonlyArray<string> = [...Object.keys(FLAGS), "headers"]
export const LIST_KEYS: ReadonlyArray<string> = [...KEYS.list, "headers"]

/** What an editor reads, and places to keep anchors. */
export const IGNORED_KEY: RegExp = /^(\$schema$|x-|\.)/

const mapAt = (path: Path, value: unknown, expected: string): Given => {
  if (values.isMap(value) && Object.keys(value).length > 0) return value
  throw new UsageError(expected, ...path)
}

const levelOf = (path: Path, keys: Given, known: ReadonlyArray<string>): Level => {
  const key = Object.keys(keys).find((key) => !known.includes(key))
  if (key === undefined) return { path, keys }
  const homes: Given = { sources: "at the top", lists: "on a source", url: "on a source or a list" }
  const hint = Object.hasOwn(homes, key) ? ` It belongs ${homes[key]}.` : suggest(key, known)
  throw new UsageError(`There is no key "${key}" here.${hint}`, ...path, key)
}

const without = ({ path, keys }: Level, ...names: Array<string>): Level => ({
  path,
  keys: Object.fromEntries(Object.entries(keys).filter(([key]) => !names.includes(key)))
})

/** The lists of a project, in the file's order. Throws a `UsageError` with the path to the fault. */
export const outlinesOf = (project: unknown): Array<Outline> => {
  const needsSources = "A project needs sources: a map from each name to its url and lists."
  const all = Object.entries(mapAt([], project, needsSources))
  const keys = Object.fromEntries(all.filter(([key]) => !IGNORED_KEY.test(key)))
  const top = without(levelOf([], keys, [...TOP_KEYS, "sources"]), "sources")
  return Object.entries(mapAt(["sources"], keys.sources, needsSources)).flatMap(
    ([source, given]) => {
      const path = ["sources", source]
      const needsLists = `The source ${source} needs lists: a map from each name to its URL or its keys.`
      const whole = levelOf(path, mapAt(path, given, needsLists), [...LIST_KEYS, "lists"])
      const ofSource = without(whole, "url", "lists")
      const lists = mapAt([...path, "lists"], whole.keys.lists, needsLists)
      return Object.entries(lists).map(([name, list]) => {
        const at = [...path, "lists", name]
        const needsUrl = `The list ${name} needs a URL, or a map of keys with its url.`
        const keys = typeof list === "string" ? { url: list } : mapAt(at, list, needsUrl)
        return {
          source,
          name,
          baseUrl: whole.keys.url,
          top,
          ofSource,
          own: levelOf(at, keys, LIST_KEYS)
        }
      })
    }
  )
}

/** A level's `header` and `headers`, as lines. What is no header is left for `readJob` to refuse. */
const headerLines = ({ header, headers }: Given): Array<unknown> =>
  [header, headers].flatMap((given): unknown => {
    if (!values.isMap(given)) return given === undefined ? [] : given
    return Object.entries(given).flatMap(([name, all]) =>
      [all].flat().map((value) => (typeof value === "object" ? value : `${name}: ${value}`))
    )
  })

const nameOfHeader = (line: unknown): string =>
  `${line}`
    .replace(/[:;].*/s, "")
    .trim()
    .toLowerCase()

/** The nearest of each header, too: a list adds its own, and keeps its source's key. */
export const merge = (levels: ReadonlyArray<Given>): Given => {
  const { headers: _, header: __, ...keys } = Object.assign({}, ...levels) as Given
  const header = levels.map(headerLines).reduce((outer, near) => {
    const names = near.map(nameOfHeader)
    return [...outer.filter((line) => !names.includes(nameOfHeader(line))), ...near]
  }, [])
  const merged: Record<string, unknown> = header.length > 0 ? { ...keys, header } : keys
  for (const kind of ["each", "with"]) {
    const children = merged[kind]
    if (!values.isMap(children)) continue
    merged[kind] = Object.fromEntries(
      Object.entries(children).map(([name, child]) => [
        name,
        values.isMap(child) ? merge([child]) : child
      ])
    )
  }
  return merged
}

/** Where a fault under these keys of the merged list was written. `undefined` is in a flag. */
export const pathOf = (
  levels: ReadonlyArray<Level>,
  [key = "", ...rest]: Path
): Path | undefined => {
  const spellings = key === "header" ? ["headers", key] : [key]
  for (const { path, keys } of levels.toReversed()) {
    const spelt = spellings.find((name) => Object.hasOwn(keys, name))
    if (spelt) return path && [...path, spelt, ...rest]
  }
  return levels.findLast(({ path }) => path)?.path
}
