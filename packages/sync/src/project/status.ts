/** What the databases say of a project's lists. */
import * as Effect from "effect/Effect"
import type { ConfigurationError } from "pagepace"
import type { StoreError } from "../job/run.js"
import { type ListStatus, readStatus } from "../job/status.js"
import * as Target from "../Target.js"
import type { Stored } from "./file/read.js"

/** Each target, with the lists that go into it. */
export const byTarget = <List extends Stored>(
  lists: ReadonlyArray<List>
): Array<readonly [into: string, lists: Array<List>]> =>
  [...new Set(lists.map(({ into }) => into))].map((into) => [
    into,
    lists.filter((list) => list.into === into)
  ])

/** Writes nothing, and makes no database. */
export const statusOf = <List extends Stored>(
  all: ReadonlyArray<List>
): Effect.Effect<Map<List, ListStatus>, StoreError | ConfigurationError> =>
  Effect.gen(function* () {
    const found = new Map<List, ListStatus>(all.map((list) => [list, {}]))
    for (const [into, lists] of byTarget(all)) {
      const names = lists.map(({ table, schema, name, sharesTable }) => ({
        table,
        schema,
        name: sharesTable ? name : undefined
      }))
      const statuses = yield* Effect.provide(readStatus(names), Target.layer(into))
      for (const [at, list] of lists.entries()) found.set(list, statuses[at] ?? {})
    }
    return found
  })
