/** Reads the position in a saved state of version 1. */
import type { Place } from "../../source/source.js"
import { NO_REPAIR } from "../audit/repair.js"
import { printsOf, WIDTH } from "../audit/seen.js"
import { FIRST_STEP, type PassTally, type Step, type Walk } from "../audit/state.js"
import type { Locator } from "../read/reply.js"
import type { Plan } from "../route/plan.js"
import { encodePrints, type ListPosition } from "./position.js"

interface Version1 {
  readonly walk?: {
    readonly plan: Plan & { readonly sources: { readonly page?: Locator } }
    /** Its link, if it has one, is `link`. */
    readonly next?: Step
    /** Present while the route is a guess. */
    readonly fallbacks?: unknown
    readonly tally: Omit<PassTally, "rows"> & { readonly received: number }
    /** The last ids of the last page. No other item left a trace. */
    readonly marks?: { readonly ids: ReadonlyArray<unknown> }
  }
  readonly link?: string
  readonly skip: number
  readonly invalid: number
}

/** The position in today's form, and the prints of the items that it knows. */
export const fromVersion1 = (position: unknown): Place<ListPosition> => {
  const { walk, link: url, skip, invalid } = position as Version1
  const prints = printsOf(walk?.marks?.ids ?? [])
  for (let at = 2; at < prints.length; at += WIDTH) prints[at] = NO_REPAIR.pass
  const keys = prints.length > 0 ? [encodePrints(prints)] : []
  if (walk?.next === undefined) return { position: { walk: undefined, skip, invalid }, keys }

  const { plan, next, fallbacks, tally } = walk
  const { numbering } = plan.route
  const page = plan.sources.page && { ...plan.sources.page, start: numbering?.start ?? 1 }
  const converted: Walk = {
    plan: { ...plan, sources: { ...plan.sources, page } },
    last: FIRST_STEP,
    next: { ...next, change: { ...next.change, url }, mayOverlap: numbering?.unit !== "page" },
    trial: fallbacks ? "search" : undefined,
    tries: 0,
    received: tally.received,
    tally: { ...tally, rows: tally.received },
    repeats: { head: prints[1], tail: prints.at(-2) },
    repair: { ...NO_REPAIR, isBlind: true }
  }
  return { position: { walk: converted, skip, invalid }, keys }
}
