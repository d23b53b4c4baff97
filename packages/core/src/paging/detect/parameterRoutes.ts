/** Routes that set a parameter. Where its name is not known, there is one route for each guess. */
import { getPath, parsePath } from "../path.js"
import type { Numbering, Route } from "../plan.js"
import { asCount, describeSource, type Source, sourceOf } from "../reply.js"
import { type CursorOptions, setsParameter } from "../strategy.js"
import { argumentsOf, type Parameter, parameterOf } from "../template.js"
import type { Clues } from "./clues.js"
import { cursorNames, graphqlCursor, LAST_ID_NAMES, numberNames, toParameters } from "./guesses.js"
import { idPathOf } from "./items.js"
import type { Sign } from "./survey.js"
import { normalize } from "./vocabulary.js"

type Unit = Numbering["unit"]

const guess = (clues: Clues, names: ReadonlyArray<string | undefined>): Array<Parameter> => {
  const { template, strategy, asked } = clues
  const place = setsParameter(strategy) ? strategy.in : undefined
  return toParameters(names, template, asked.size, place)
}

/** The parameter for a unit, if the options or the user's request name it. */
const knownParameter = ({ template, strategy, asked }: Clues, unit: Unit) => {
  const own = asked[unit]
  return parameterOf(template, strategy) ?? (own && { name: own.name, in: own.in })
}

/** The number of the job's first page or item, where the request or the response shows it. */
const startOf = (clues: Clues, unit: Unit): number | undefined => {
  const name = knownParameter(clues, unit)?.name
  const asked = asCount(argumentsOf(clues.template).find((given) => given.name === name)?.value)
  const echo = asCount(clues.signs[unit]?.value)
  // A server that counts from 1 may answer `page=0` with its page 1.
  if (unit === "page" && asked === 0 && echo === 1) return 1
  return asked ?? (echo === 0 || echo === 1 ? echo : undefined)
}

const numberingFrom = (clues: Clues, unit: Unit, start: number): Numbering => {
  const { strategy, signs } = clues
  const given = strategy.kind === "page" || strategy.kind === "offset" ? strategy.first : undefined
  if (unit === "page") {
    const countsFromZero = start === 0 || /^number$|index$/.test(signs.page?.name ?? "")
    const isFirstAsItIs = knownParameter(clues, unit) === undefined
    return { unit, start, first: given ?? (isFirstAsItIs ? start : countsFromZero ? 0 : 1) }
  }
  const countsFromOne = start === 1 && normalize(signs.offset?.key ?? "offset") !== "offset"
  return { unit, start, first: given ?? (countsFromOne ? 1 : 0) }
}

/** Routes that count pages or items. */
export const countingRoutes = (clues: Clues, unit: Unit, reason: string): Array<Route> => {
  const known = knownParameter(clues, unit)
  const candidates = known
    ? [known]
    : guess(clues, numberNames(unit, clues.signs[unit], clues.asked.size))
  const given = clues.strategy.kind === unit ? clues.strategy.first : undefined
  const start = startOf(clues, unit) ?? given
  // With nothing to go on, page 1 may be the second page: going straight to page 2 would skip it.
  const starts = start !== undefined ? [start] : unit === "page" ? [0, 1] : [0]
  return candidates.flatMap((parameter) =>
    starts.map((at) => ({
      kind: unit,
      parameter,
      numbering: numberingFrom(clues, unit, at),
      reason
    }))
  )
}

/** The units in which a number given as "next" is one step on from this page. */
const unitsOf = (clues: Clues, { name, value }: Sign): Array<readonly [Unit, start: number]> => {
  const next = asCount(value)
  if (next === undefined || /cursor|token|key|marker|id$|after/.test(name)) return []
  const fits = (unit: Unit, start: number) => {
    const known = startOf(clues, unit)
    return known === undefined ? start === 0 || start === 1 : start === known
  }
  const saysOffset = /offset|start|skip/.test(name)
  const saysPage = !saysOffset && (/page/.test(name) || clues.asked.page !== undefined)
  const units = [
    ["page", next - 1, !saysOffset],
    ["offset", next - clues.items.length, !saysPage]
  ] as const
  return units.flatMap(([unit, start, may]) => (may && fits(unit, start) ? [[unit, start]] : []))
}

/** Routes that send back the next page number or offset that the server names. */
export const nextNumberRoutes = (clues: Clues, sign: Sign): Array<Route> =>
  unitsOf(clues, sign).flatMap(([unit, start]) => {
    const known = knownParameter(clues, unit)
    const names = numberNames(unit, clues.signs[unit] ?? sign, clues.asked.size)
    return (known ? [known] : guess(clues, names)).map((parameter) => ({
      kind: unit,
      from: sign.source,
      parameter,
      numbering: numberingFrom(clues, unit, start),
      reason: `${describeSource(sign.source)} names the next ${unit}`
    }))
  })

const cursorParameters = (clues: Clues, names: ReadonlyArray<string | undefined>) => {
  const { template, strategy, asked } = clues
  const variable = graphqlCursor(template)
  const known = parameterOf(template, strategy) ?? (variable && { name: variable, in: "body" })
  if (known) return [known as Parameter]
  const own = asked.cursor
  const guesses = guess(clues, names)
  if (own === undefined) return guesses
  const given = { name: own.name, in: own.in }
  return names.includes(own.key) ? [given] : [...guesses, given]
}

/** Routes that send back the cursor in a sign. */
export const cursorRoutes = (clues: Clues, sign: Sign): Array<Route> =>
  cursorParameters(clues, cursorNames(sign)).map((parameter) => ({
    kind: "cursor",
    from: sign.source,
    parameter,
    reason: `${describeSource(sign.source)} holds a cursor`
  }))

const lastItemRoutesFor = (clues: Clues, from: Source, names: ReadonlyArray<string>) =>
  cursorParameters(clues, names).map(
    (parameter): Route => ({
      kind: "cursor",
      from,
      fromLastItem: true,
      parameter,
      reason: `the last item's ${describeSource(from)} is the cursor`
    })
  )

/** The route for items that carry their sort key, as a search engine's hits do. */
export const sortKeyRoutes = (clues: Clues): Array<Route> =>
  Array.isArray(getPath(clues.items.at(-1), ["sort"])) && clues.template.json !== undefined
    ? lastItemRoutesFor(clues, { path: ["sort"] }, ["search_after"]).slice(0, 1)
    : []

/** Routes that send back the last item's own cursor, or else its id. */
export const lastItemRoutes = (clues: Clues, itemsPath: ReadonlyArray<string>): Array<Route> => {
  const edgeCursor = [...itemsPath.slice(0, -2), "-1", "cursor"]
  if (itemsPath.at(-1) === "node" && getPath(clues.reply.body, edgeCursor)) {
    const sign = { source: { path: edgeCursor }, key: "after", name: "after", value: undefined }
    return cursorRoutes(clues, sign)
  }
  const last = clues.items.at(-1)
  const path = getPath(last, ["cursor"]) ? ["cursor"] : idPathOf(last)
  const names = path?.[0] === "cursor" ? ["cursor", "after"] : LAST_ID_NAMES
  return path ? lastItemRoutesFor(clues, { path }, names) : []
}

/** Routes for a cursor whose place the user named. */
export const namedCursorRoutes = (
  clues: Clues,
  from: NonNullable<CursorOptions["from"]>
): Array<Route> => {
  if (typeof from === "object" && "lastItem" in from) {
    return lastItemRoutesFor(clues, { path: parsePath(from.lastItem) }, LAST_ID_NAMES)
  }
  const source = sourceOf(from)
  const key = source.header?.replace(/^x-/, "") ?? source.path?.at(-1) ?? ""
  return cursorRoutes(clues, { source, key, name: normalize(key), value: undefined })
}
