/**
 * What a run learns of the paging of its list, and of each child's, is kept beside the mark as
 * `lessons`. The next run starts from it, and so spares the trials.
 */
import * as Effect from "effect/Effect"
import { PagedResource } from "pagepace"
import { withLessons } from "pagepace/internal"
import { memoOf, setMemo } from "../tables/catalog.js"
import type { Plan } from "./options.js"
import type { Run, StoreError } from "./run.js"

/** Each is a `PagedResource.Memory`, which has a version of its own. */
interface Stored {
  readonly list?: unknown
  readonly children?: Readonly<Record<string, unknown>>
}

/** Lessons are only guesses, so damaged ones are left unused. */
const parse = (json = "{}"): Stored => {
  try {
    return JSON.parse(json) ?? {}
  } catch {
    return {}
  }
}

/** A plan whose lists have their lessons, and what stores them again. */
export interface Taught {
  readonly plan: Plan
  readonly saveLessons: Effect.Effect<unknown, StoreError>
}

/** Lessons that the user gave a list are used in place of the stored ones. */
export const loadLessons = ({ plan, entry, transact }: Run): Effect.Effect<Taught, StoreError> =>
  Effect.map(
    transact(() => memoOf(entry, "lessons")),
    (json) => {
      const stored = parse(json)
      const children = new Map<string, PagedResource.Lessons>()
      const taught = withLessons(plan.children, (name, own) => {
        const lessons = own ?? PagedResource.makeLessons(stored.children?.[name])
        children.set(name, lessons)
        return lessons
      })
      const { lessons = PagedResource.makeLessons(stored.list) } = plan.list.options
      const list = { ...plan.list, options: { ...plan.list.options, lessons } }
      const learned = (): string =>
        JSON.stringify({ list: lessons, children: Object.fromEntries(children) })
      return {
        plan: { ...plan, list, children: taught },
        saveLessons: transact(() => setMemo(entry, "lessons", learned()))
      }
    }
  )
