/** What older releases saved of a walk: other names, and prints that cover less of an item. */
import { STAMP, stir, stirNumber } from "./prints.js"
import type { Walk } from "./state.js"

const TEXT_ENDS = 20

const stirPart = (start: number, text: string, from = 0, to = text.length): number => {
  let digest = stir(start, ~text.length)
  for (let at = from; at < to; at++) digest = stir(digest, text.charCodeAt(at))
  return digest
}

const stirBriefly = (start: number, value: unknown): number => {
  if (typeof value === "number") return stirNumber(start, value)
  if (typeof value === "string") {
    if (value.length <= 2 * TEXT_ENDS) return stirPart(start, value)
    return stirPart(stirPart(start, value, 0, TEXT_ENDS), value, value.length - TEXT_ENDS)
  }
  if (typeof value !== "object" || value === null) return stirPart(~start, `${value}`)
  return stir(~Object.values(value).reduce<number>(stirBriefly, stir(~start, 1)), 2)
}

/** An item's content as version 2 printed it: without names of fields, or middles of long texts. */
export const briefContentOf = (item: unknown): number => stirBriefly(0, item) & ~STAMP

/** A copy of a stored object, in which some fields have their new names. */
const renamed = <A>(stored: A, names: Readonly<Record<string, string>>): A =>
  stored &&
  (Object.fromEntries(
    Object.entries(stored).map(([name, value]) => [names[name] ?? name, value])
  ) as A)

const reworded = <A>(finding: A): A => renamed(finding, { problem: "phrase" })

/** A walk that version 1 or 2 of the saved state holds, in today's form. */
export const fromVersion2 = (walk: Walk): Walk => {
  const { search, ...repair } = renamed(walk.repair, { owed: "missed", excused: "pushed" })
  return {
    ...walk,
    repeats: renamed(walk.repeats, { credit: "inserted" }),
    repair: { ...repair, ...(search && { search: { ...search, end: reworded(search.end) } }) },
    end: reworded(walk.end),
    drift: reworded(walk.drift),
    doubt: reworded(walk.doubt),
    loss: reworded(walk.loss),
    briefPrints: "unchecked",
    // It goes on at the size that it began with.
    sizing: false
  }
}
