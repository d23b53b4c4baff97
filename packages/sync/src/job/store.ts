/** Stores the items of the list. */
import * as Effect from "effect/Effect"
import type { TargetError } from "../errors.js"
import { fill } from "../tables/catalog.js"
import { JSON_TEXT, KEY, noteKeys, RUN, type Table, whereIn } from "../tables/table.js"
import { type Fields, replacing } from "../tables/write.js"
import { compare } from "./compare.js"
import { changedMsOf, fieldsOf, type Item } from "./items.js"
import { type Run, SEEN, type StoreError } from "./run.js"

/** An item that came again in one run, with other content. */
export interface Rival {
  readonly key: string
  /** The time of change that it had before, if that was another. */
  readonly earlierMs: number | undefined
}

type Stored = readonly [key: string, json: string, run: number | string, isSeen: 1 | null]

const selectStored = (table: string): string =>
  `select ${KEY}, ${JSON_TEXT}, ${RUN}, (select 1 from ${SEEN} where seen = ${KEY}) from ${table}`

const upsert = (
  run: Run,
  table: Table,
  items: ReadonlyArray<Item>
): Effect.Effect<Array<Rival>, TargetError> =>
  Effect.gen(function* () {
    const found = yield* whereIn<Stored>(
      table,
      selectStored,
      KEY,
      items.map(({ key }) => key)
    )
    const stored = new Map(found.map((row) => [row[0], row]))
    const written: Array<Pick<Item, "key" | "json"> & { readonly fields: Fields }> = []
    const kept: Array<string> = []
    const confirmed: Array<string> = []
    const rivals: Array<Rival> = []

    for (const item of items) {
      const [, json, writer = 0, isSeen] = stored.get(item.key) ?? []
      const outcome = Number(writer) > run.number ? "unchanged" : compare(json, item.json)
      const isRepeat = Boolean(isSeen) || Number(writer) === run.number
      if (!isRepeat) run.counter[outcome]++

      if (outcome === "unchanged") {
        kept.push(item.key)
        // Edited while its writer ran: a run that started in between may yet bring the old version.
        const { changedMs = 0 } = item
        if (Number(writer) < changedMs && changedMs <= run.number) confirmed.push(item.key)
        continue
      }
      if (json === undefined) {
        written.push(item)
        continue
      }
      const oldFields = fieldsOf(json)
      written.push({ ...item, fields: replacing(oldFields, item.fields) })
      if (!isRepeat) continue
      const earlierMs = changedMsOf(json, oldFields, run.plan)
      rivals.push({
        key: item.key,
        earlierMs: earlierMs === item.changedMs ? undefined : earlierMs
      })
    }

    if (written.length > 0) {
      const number = BigInt(run.number)
      const rows = written.map(({ key, json, fields }) => ({ own: [key, json, number], fields }))
      yield* run.write(table, { own: [KEY, JSON_TEXT, RUN], rows })
    }
    yield* noteKeys(table, SEEN, kept)
    yield* whereIn(table, (name) => `update ${name} set ${RUN} = ${run.number}`, KEY, confirmed)
    return rivals
  })

/**
 * Adds and replaces the rows of some pages in one transaction, and counts each item at its first
 * coming. Gives the rivals on each page.
 */
export const storeItems = (
  run: Run,
  pages: ReadonlyArray<ReadonlyArray<Item>>,
  areFirst: boolean
): Effect.Effect<ReadonlyArray<ReadonlyArray<Rival>>, StoreError> =>
  pages.every((items) => items.length === 0)
    ? Effect.succeed([])
    : run.transact((table) =>
        Effect.zipRight(
          areFirst ? fill(run.entry, run.plan.key) : Effect.void,
          Effect.forEach(pages, (items) => upsert(run, table, items))
        )
      )
