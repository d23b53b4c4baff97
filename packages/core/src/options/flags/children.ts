/** `--each` and `--with`: `NAME=URL`, or in a project a map from each name to its URL or its keys. */
import type { ChildList } from "../list.js"
import { UsageError } from "./UsageError.js"
import { isMap, map, path, repeatable, scalar, type Value } from "./values.js"

/** A child's name, and its keys, which are still to be read. */
type Named = readonly [name: string, keys: Readonly<Record<string, unknown>>]

const typedPairs = repeatable(
  scalar("NAME=URL", (typed, flag): Named => {
    const [, name, url] = /^\s*([^\s=/?{:]+)\s*=\s*(\S.*)$/s.exec(typed) ?? []
    if (name !== undefined && url !== undefined) return [name, { url }]
    throw new UsageError(
      `${flag} takes NAME=URL. Write it like ${flag} 'lines=/orders/{{item:id}}/lines', in quotes.`
    )
  })
)

export const childUrls: Value<ReadonlyArray<Named>> = {
  ...typedPairs,
  schema: {
    anyOf: [typedPairs.schema, { type: "object", additionalProperties: { $ref: "#/$defs/child" } }]
  },
  read: (given, flag, context) =>
    isMap(given)
      ? Object.entries(given).map(([name, keys]) => [name, isMap(keys) ? keys : { url: keys }])
      : typedPairs.read(given, flag, context)
}

const OF_A_CHILD = /^([\p{L}_][\p{L}\d_-]*)=(.+)$/su

const typedPaths = repeatable(path)

/** `--items PATH`. The same flag takes `NAME=PATH` for a child, which {@link childItems} reads. */
export const ownItems: Value<string | undefined> = map(typedPaths, (paths) =>
  paths.findLast((typed) => !OF_A_CHILD.test(typed))
)

/** The path of each child's items, by its name. */
export const childItems: Value<ReadonlyMap<string, string>> = map(typedPaths, (paths) => {
  const matches = paths.map((typed) => OF_A_CHILD.exec(typed) ?? [])
  return new Map(matches.flatMap(([, name, path]) => (name && path ? [[name, path]] : [])))
})

/** Whether a URL has a placeholder such as `{{word}}` or `{{word:id}}`. */
export const mentions = (url: string, word: string): boolean =>
  Array.from(url.matchAll(/\{\{([^{}:]*)/g)).some(([, found]) => found?.trim() === word)

/** A child belongs to the last earlier list that its URL mentions, which is the deepest. */
export const nestByMention = (siblings: ReadonlyArray<ChildList>): ReadonlyArray<ChildList> => {
  const parents = siblings.map(({ name, kind, list }, at) => {
    const earlier = siblings.slice(0, at)
    if (earlier.some((other) => other.name === name)) {
      const problem = `Two children are called ${name}. Give each a name of its own.`
      throw new UsageError(problem, kind === "each" ? "each" : "with", name)
    }
    return earlier.findLast(
      (other) => other.kind === "each" && mentions(list.request.url, other.name)
    )
  })
  const childrenOf = (parent: ChildList | undefined): Array<ChildList> =>
    siblings
      .filter((_, at) => parents[at] === parent)
      .map((child) => ({
        ...child,
        list: { ...child.list, children: [...child.list.children, ...childrenOf(child)] }
      }))
  return childrenOf(undefined)
}
