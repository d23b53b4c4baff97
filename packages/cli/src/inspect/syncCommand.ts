/** Suggests a `sync` command. It only ever filters as the user's own request did. */
import { type PagedResource, Times } from "pagepace"
import { ChangeOrder, type Given, type List } from "pagepace/internal"
import { type Field, findChanged } from "./changedField.js"
import { hideInUrl } from "./hideSecrets.js"
import { withSince } from "./timeFilter.js"

const forShell = (word: string): string =>
  /^[\w.,:@/-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`

const isNewestFirst = ({ values }: Field, items: ReadonlyArray<unknown>): boolean => {
  const times = values.map((value) => Times.instantOf(value) as number)
  const order = new ChangeOrder()
  for (const [at, ms] of times.entries()) order.add(items[at], ms)
  return (
    order.isShown && new Set(times).size > 2 && times.every((ms, at) => ms <= (times[at - 1] ?? ms))
  )
}

/** One page cannot show that a whole list is sorted, so the user must know. */
const adviceOn = (changed: Field, items: ReadonlyArray<unknown>): ReadonlyArray<string> => [
  `to fetch only what changed, add --changed ${forShell(changed.path)} and the API's filter, like ?since={{since}}`,
  ...(isNewestFirst(changed, items)
    ? ["or, if it always lists the latest change first, as on this page, --newest-first"]
    : [])
]

/** The command, and lines of advice. */
export const suggestSync = (
  { request }: List,
  given: Given,
  { items, paging }: PagedResource.Page<unknown>
): ReadonlyArray<string> => {
  const changed = findChanged(items)
  const { address, query } = hideInUrl(request.url)
  const since = changed && withSince(query)
  const words = [
    ...["pagepace", "sync", address + (since?.query ?? query)],
    ...["--into", "copy.db", "--key", paging.key ?? "FIELD"],
    // A table is named after the path, if there is one.
    ...(new URL(request.url).pathname === "/" ? ["--table", "items"] : []),
    ...(since ? ["--changed", changed.path, "--from", since.from] : [])
  ]
  const hasFlags = Object.keys(given).some((key) => key !== "url")
  return [
    words.map(forShell).join(" "),
    ...(paging.key
      ? []
      : ["no field on this page is named like an id: put yours in place of FIELD"]),
    ...(hasFlags ? ["with the flags that you gave here"] : []),
    ...(changed && !since ? adviceOn(changed, items) : [])
  ]
}
