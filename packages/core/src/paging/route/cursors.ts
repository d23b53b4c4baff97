/** Routes that send back a value from the reply: a cursor, its parts, or the last item's id. */
import { stringifyJson } from "../../text/json.js"
import { getPath, isObject, type Keys, parsePath } from "../path.js"
import { normalize } from "../read/names.js"
import { describeSource, isEnd, type Locator, read, sourceOf } from "../read/reply.js"
import type { Sign } from "../read/signs.js"
import { parameterOf } from "../request/template.js"
import type { CursorOptions } from "../strategy.js"
import type { FirstPage } from "./firstPage.js"
import { type Guess, guessesFor, placesFor } from "./guesses.js"
import { CASINGS, namesAfter, siblingsOf, wordsOf } from "./parameters.js"
import type { Candidate, Route } from "./plan.js"

const toCandidates = (
  guesses: ReadonlyArray<Guess>,
  route: Omit<Route, "kind">
): Array<Candidate> =>
  guesses.map(({ parameter, basis }) => ({ route: { ...route, kind: "cursor", parameter }, basis }))

/** The cursor that the request already sets is the likeliest, if its name fits the pointer's. */
const withOwnCursor = (
  { asked: { cursor }, template, strategy }: FirstPage,
  guesses: Array<Guess>
): Array<Guess> => {
  if (cursor === undefined || parameterOf(template, strategy) || guesses.length < 2) return guesses
  const parameter = { name: cursor.name, in: cursor.in, inside: cursor.inside }
  const hinted = guesses.filter(({ basis }) => basis === "hinted")
  const fits = hinted.slice(0, 2).some((guess) => guess.parameter.name === cursor.name)
  return fits
    ? [{ parameter, basis: "named" }]
    : [...hinted, { parameter, basis: "hinted" }, ...guesses]
}

/** A cursor from a header may go back in one: `Next-Range` as `Range`. */
const headerGuesses = ({ header, path }: Locator): Array<Guess> =>
  [...new Set(header === undefined || path ? [] : [header.replace(/next-/, ""), header])].map(
    (name) => ({
      parameter: { name, in: "header" },
      basis: "hinted"
    })
  )

/** A longer cursor fills a trial by itself, so only its likeliest names are tried. */
const LONGEST_GUESSED = 2000

/** Routes that send back the value of one field or header. */
export const cursorRoutes = (
  first: FirstPage,
  { source, key }: Pick<Sign, "source" | "key">
): Array<Candidate> => {
  const own = namesAfter(key).filter((name) => !source.header || !/^next-/.test(name))
  // A header's name has lost its capitals, which its parameter may need.
  if (source.header && /^next\w+(name|key|token|marker)$/.test(key)) {
    own.unshift(CASINGS.pascal(wordsOf(key)))
  }
  const siblings = first.asked.size ? siblingsOf(first.asked.size.key, "cursor") : []
  const all = withOwnCursor(first, guessesFor(first, "cursor", [...own, ...siblings, "cursor"]))
  const guesses =
    stringifyJson(read(first.reply, source)).length > LONGEST_GUESSED ? all.slice(0, 2) : all
  const inHeader = guesses.length > 1 ? headerGuesses(source) : []
  const reason = `${describeSource(source)} holds a cursor`
  return toCandidates([...guesses.slice(0, 1), ...inHeader, ...guesses.slice(1)], {
    from: source,
    reason
  })
}

/** Routes for a cursor that is an object: its fields as parameters, or all of it as one. */
export const continuationRoutes = (first: FirstPage, sign: Sign): Array<Candidate> => {
  const reason = `${describeSource(sign.source)} holds the next request's parameters`
  const spread: Candidate = {
    route: { kind: "cursor", from: sign.source, reason },
    basis: sign.name === "continue" ? "named" : "hinted"
  }
  const asOne = cursorRoutes(first, sign)
  if (asOne[0]?.basis === "named") return asOne
  const isFlat = Object.values(sign.value ?? {}).every((value) => !isObject(value))
  return isFlat && !/key$|cursor$|offset$/.test(sign.name)
    ? [spread, ...asOne]
    : [...asOne.slice(0, 2), spread, ...asOne.slice(2)]
}

/** How the name of each part of a cursor may become that of its parameter. */
const FIELD_NAMES: ReadonlyArray<(key: string) => string> = [
  (key) => namesAfter(key)[0] ?? key,
  (key) => key,
  (key) => key.replace(/^next/, "start").replace(/^Next/, "Start")
]

/** The same for headers: with or without the first word, in each casing. */
const headerNames = (keys: ReadonlyArray<string>): ReadonlyArray<(key: string) => string> => {
  const { snake, camel, pascal, kebab } = CASINGS
  const styles = keys.some((key) => key.includes("-"))
    ? [snake, camel, pascal, kebab]
    : [pascal, camel, snake, (words: Array<string>) => words.join("")]
  return styles.flatMap((style) => [0, 1].map((from) => (key) => style(wordsOf(key).slice(from))))
}

/** Routes for a cursor in several places, such as `NextKeyMarker` and `NextVersionIdMarker`. */
export const multipartRoutes = (first: FirstPage): Array<Candidate> => {
  const placeOf = ({ source }: Sign) =>
    `${source.header === undefined} ${source.path?.slice(0, -1)}`
  const all = first.signs.nextParts.filter(
    ({ value, key, source }) => !isEnd(value) && (source.header || /^next./i.test(key))
  )
  const signs = all.filter((sign) => all[0] && placeOf(sign) === placeOf(all[0])).slice(0, 4)
  const areAlternatives = signs.some(({ name }) => /^next.*(page|offset|cursor)/.test(name))
  if (signs.length < 2 || areAlternatives) return []
  const reason = `${signs.map(({ source }) => describeSource(source)).join(" and ")} hold a cursor`
  const isInHeaders = signs.every(({ source }) => source.header && !source.path)
  return (isInHeaders ? headerNames(signs.map(({ key }) => key)) : FIELD_NAMES).map((nameFor) => {
    const [main, ...parts] = signs.flatMap(({ source, key }) =>
      placesFor(first, nameFor(key))
        .slice(0, 1)
        .map((parameter) => ({ from: source, parameter }))
    )
    return { route: { kind: "cursor", ...main, parts, reason }, basis: "hinted" }
  })
}

const fromLastItem = (guesses: ReadonlyArray<Guess>, path: Keys): Array<Candidate> =>
  toCandidates(guesses, {
    from: { path },
    fromLastItem: true,
    reason: `the last item's ${describeSource({ path })} is the cursor`
  })

/** The route for items that carry their sort key, as a search engine's hits do. */
export const sortKeyRoutes = (first: FirstPage): Array<Candidate> => {
  const hasSortKey = Array.isArray(getPath(first.items.at(-1), ["sort"]))
  if (!hasSortKey || first.template.json === undefined) return []
  const parameter = parameterOf(first.template, first.strategy) ?? {
    name: "search_after",
    in: "body"
  }
  return fromLastItem([{ parameter, basis: "named" }], ["sort"])
}

const ITEM_CURSOR =
  /^(?:next|page|paging|pagination)?(?:cursor|continuation)(?:token)?$|^(?:next|page|paging|pagination)(?:page)?token$/

/** Routes that send back a cursor that the last item, or its edge, carries. */
export const itemCursorRoutes = (first: FirstPage): Array<Candidate> => {
  const { itemsPath = [], reply, items } = first
  const path = [...itemsPath.slice(0, -2), "-1", "cursor"]
  if (itemsPath.at(-1) === "node" && getPath(reply.body, path)) {
    return cursorRoutes(first, { source: { path }, key: "after" })
  }
  const last = items.at(-1)
  const key = Object.keys(isObject(last) ? last : {}).find((key) =>
    ITEM_CURSOR.test(normalize(key))
  )
  if (key === undefined) return []
  return fromLastItem(
    withOwnCursor(first, guessesFor(first, "cursor", [...namesAfter(key), "cursor", "after"])),
    [key]
  )
}

/** Names that mean a place in the list. The others compare ids, which needs a list in their order. */
const BY_PLACE = /^(startingafter|startafter|after|pageafter|marker|cursor|before)$/

/** Routes that send back the last item's id, by names that go the way of the ids or against it. */
export const lastIdRoutes = (first: FirstPage, way: "along" | "against"): Array<Candidate> => {
  const { key, items, asked } = first
  if (key === undefined || (!key.isId && !/id$|token$|name$/i.test(key.path.at(-1) ?? "")))
    return []
  const ids = items.map((item) => getPath(item, key.path) as string | number)
  if (`${ids.at(-1)}`.length > LONGEST_GUESSED) return []
  const runs = (sign: number) =>
    ids.every((id, at) => at === 0 || (id > (ids[at - 1] ?? id) ? 1 : -1) === sign)
  const falls = ids.length > 1 && runs(-1)
  const takes = falls === (way === "along") ? "earlierId" : "laterId"
  const hints = way === "along" ? ["starting_after", "after"] : []
  const own = asked.cursor && way === "along" ? [asked.cursor.key] : []
  const guesses = withOwnCursor(first, guessesFor(first, takes, [...own, ...hints]))
  const isShuffled = typeof ids[0] !== "string" && !falls && !runs(1)
  const fit = guesses.filter(
    ({ parameter, basis }) =>
      !isShuffled || basis === "named" || BY_PLACE.test(normalize(parameter.name))
  )
  return fromLastItem(fit, key.path)
}

/** Routes for a cursor whose place the user named. */
export const namedCursorRoutes = (
  first: FirstPage,
  from: NonNullable<CursorOptions["from"]>
): Array<Candidate> => {
  if (typeof from === "object" && "lastItem" in from) {
    const guesses = [
      ...guessesFor(first, "laterId", ["starting_after", "after"]),
      ...guessesFor(first, "earlierId", [])
    ]
    return fromLastItem(withOwnCursor(first, guesses), parsePath(from.lastItem))
  }
  const source = sourceOf(from)
  const key = source.header?.replace(/^x-/, "") ?? source.path?.at(-1) ?? ""
  const value = source.path && getPath(first.reply.body, source.path)
  const sign = { source, key, name: normalize(key), value }
  return isObject(value) ? continuationRoutes(first, sign) : cursorRoutes(first, sign)
}
