import type { Sync } from "pagepace/sync"
import { number } from "./words.js"

const countsOf = (name: string, { added, changed, unchanged, deleted }: Sync.Counts): string =>
  `${name}: ${number(added)} added, ${number(changed)} changed, ${number(unchanged)} unchanged, ${number(deleted)} deleted.`

const time = (date: Date): string => date.toISOString().replace(".000", "")

/** What a run did to each table, and to the mark. */
export const describe = (summary: Sync.Summary): Array<string> => {
  const { table, children, since, mark } = summary
  const read = since ? `Read the changes since ${time(since)}. ` : ""
  return [
    countsOf(table, summary),
    ...Object.entries(children).map(([name, counts]) => countsOf(name, counts)),
    ...(mark ? [`${read}The mark is ${time(mark)}.`] : [])
  ]
}
