/**
 * A size that worked under several names at once is then asked for under one, so that later requests
 * are plain and the user can be told the name. The right name costs nothing, and a wrong one a request.
 */
import type { Read } from "../audit/audit.js"
import type { Step } from "../audit/state.js"
import { itemsLeft } from "../audit/totals.js"
import type { Size } from "../request/template.js"
import { withoutSize } from "./place.js"
import { type SizedWalk, withSizing } from "./trial.js"

/** The pages that a list must have for the first name to be tried. It triples for each further one. */
const FEWEST_PAGES = 4

/** The walk with its next request under one name, if the list is long enough to risk that. */
export const withOneName = (walk: SizedWalk): SizedWalk => {
  const { next, tally, plan, sizing, repair } = walk
  const { inUse, wrongNames = 0 } = sizing
  const name = inUse?.parameters[wrongNames]
  if (!inUse || !name || inUse.parameters.length === 1 || sizing.trial || !next) return walk
  if (walk.trial || walk.tries > 0 || repair.back || repair.pass > 1) return walk
  const pages = (tally.rows + (itemsLeft(tally, plan) ?? tally.pageSize)) / tally.pageSize
  const isFull = tally.lastCount === tally.pageSize && next.expect !== "doubtful"
  if (!isFull || pages < FEWEST_PAGES * 3 ** wrongNames) return walk
  const size = { ...inUse, parameters: [name] }
  return withSizing(walk, {
    trial: { ...withoutSize(next, inUse, sizing), size, isSizeTrial: true }
  })
}

/** Whether a trial is one of a name, and not of a size. */
export const isOfName = ({ sizing: { inUse } }: SizedWalk, size: Size): boolean =>
  size.value === inUse?.value && size.parameters.length < inUse.parameters.length

/** The walk after such a trial. If the name is right, its next step is the one just answered. */
export const afterName = (
  walk: SizedWalk,
  size: Size,
  page: Read | undefined
): { readonly walk: SizedWalk; readonly step?: Step | undefined } => {
  const { known, wrongNames = 0 } = walk.sizing
  const count = page?.content._tag === "Items" ? page.content.items.length : 0
  if (count <= known.usual && count !== size.value) {
    return { walk: withSizing(walk, { wrongNames: wrongNames + 1 }) }
  }
  const found = known.found && { ...known.found, parameters: size.parameters }
  const step = walk.sizing.trial && { ...walk.sizing.trial, isSizeTrial: false }
  return {
    walk: { ...withSizing(walk, { inUse: size, known: { ...known, found } }), next: step },
    step
  }
}
