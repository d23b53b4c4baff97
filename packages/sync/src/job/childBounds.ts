/**
 * A child whose request has `{{since}}` or `{{until}}` brings only a span of its rows. If that span
 * leaves out some that are stored, what comes is added to them, and does not replace them.
 */
import * as Effect from "effect/Effect"
import type { Children } from "pagepace"
import { hasBound } from "pagepace/internal"
import { markOf, setMark } from "../tables/catalog.js"
import { isEmpty, openTable } from "../tables/table.js"
import { listsAmong, type Plan } from "./options.js"
import type { Run, StoreError } from "./run.js"

/** The tables of the lists that have a bound, and of those under them. */
const tablesWith = (
  children: ReadonlyArray<Children.Child>,
  word: "since" | "until"
): Array<string> =>
  children.flatMap((child) =>
    hasBound(child, word) ? listsAmong([child]) : tablesWith(child.children, word)
  )

/** The tables of which the user's own bounds select a part. */
export const boundedTables = ({ children, range }: Plan): Array<string> => [
  ...(range.from === undefined ? [] : tablesWith(children, "since")),
  ...(range.to === undefined ? [] : tablesWith(children, "until"))
]

/** The tables with rows that this run's span may lack. The mark of each is the earliest span's start. */
export const tablesBeyond = (run: Run, fromMs = 0): Effect.Effect<Array<string>, StoreError> =>
  run.transact(({ database }) =>
    Effect.gen(function* () {
      const { children, range } = run.plan
      const beyond = range.to === undefined ? [] : tablesWith(children, "until")
      for (const name of tablesWith(children, "since")) {
        const entry = { ...run.entry, table: database.dialect.fold(name), request: "" }
        const isNew = yield* isEmpty(yield* openTable(database, name, true))
        const earliestMs = isNew ? fromMs : ((yield* markOf(entry)) ?? 0)
        yield* setMark(entry, Math.min(earliestMs, fromMs))
        if (earliestMs < fromMs) beyond.push(name)
      }
      return beyond
    })
  )
