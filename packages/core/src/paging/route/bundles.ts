/** Packs many candidates into few trials, and takes apart a trial that has had an effect. */
import { describeParameter, type Parameter } from "../request/template.js"
import { identityOf } from "./moves.js"
import type { Candidate, Move } from "./plan.js"

type Tried = Candidate & { readonly step: Move }

/** The candidates that share one request. With `sizes`, it asks for a larger page too. */
export interface Bundle<Way> {
  readonly ways: ReadonlyArray<Way>
  readonly sizes?: boolean
}

/** Well within what servers and firewalls take for a query. */
const MOST_CHARACTERS = 1500

/** What a request may hold only once. Some servers ignore case, or read `a[b]` as a part of `a`. */
const claimsOf = (parameter: Parameter): { takes: Array<string>; bars: Array<string> } => {
  const own = `${parameter.in} ${describeParameter(parameter).toLowerCase()}`
  const root = own.split(/[[.]/, 1)[0] ?? own
  return root === own
    ? { takes: [own], bars: [own, `${own}[`] }
    : { takes: [own, `${root}[`], bars: [own, root] }
}

/** Dozens of names in one URL look like an attack in a server's log, so the first bundle has few. */
const FIRST_NAMES = 8

/** Packs each candidate into the first bundle that has room for it, from its own `round` on. */
export const bundle = <Way extends Tried>(
  ways: ReadonlyArray<Way>,
  sizes: ReadonlyArray<Parameter>
): Array<Bundle<Way>> => {
  const blank = () => ({
    ways: [] as Array<Way>,
    taken: new Set<string>(),
    room: MOST_CHARACTERS,
    sizes: false
  })
  const bundles = [blank(), blank(), { ...blank(), sizes: sizes.length > 0 }]
  for (const claim of sizes.flatMap((size) => claimsOf(size).takes)) bundles[2]?.taken.add(claim)
  const alone: Array<Bundle<Way>> = []
  for (const way of ways) {
    const { parameter, parts } = way.route
    if (parameter === undefined || parts || way.step.change.url) {
      alone.push({ ways: [way] })
      continue
    }
    const { takes, bars } = claimsOf(parameter)
    const length = identityOf(way.step.change).length - 20
    const fits = bundles.find(
      ({ taken, room, ways }, at) =>
        at >= (way.round ?? 0) &&
        (at > 0 || ways.length < FIRST_NAMES) &&
        room >= length &&
        !bars.some((claim) => taken.has(claim))
    )
    const home = fits ?? blank()
    if (!fits) bundles.push(home)
    home.ways.push(way)
    home.room -= length
    for (const claim of takes) home.taken.add(claim)
  }
  return [...alone, ...bundles.filter(isNeeded)]
}

const singly = <Way>(ways: ReadonlyArray<Way>): Array<Bundle<Way>> =>
  ways.map((way) => ({ ways: [way] }))

const halved = <Way>(ways: ReadonlyArray<Way>): Array<Bundle<Way>> => {
  const middle = Math.ceil(ways.length / 2)
  return [{ ways: ways.slice(0, middle) }, { ways: ways.slice(middle) }]
}

const isNeeded = ({ ways, sizes }: Bundle<unknown>): boolean => ways.length > 0 || sizes === true

const sizesApart = <Way>({ ways }: Bundle<Way>): Array<Bundle<Way>> =>
  ways.length > 0 ? [{ ways: [], sizes: true }, { ways }] : []

/** Takes apart a bundle that has moved the list. Its kinds of route part, and the likeliest names go alone. */
export const splitMoved = <Way extends Candidate>(trial: Bundle<Way>): Array<Bundle<Way>> => {
  if (trial.sizes) return sizesApart(trial)
  const later = trial.ways.filter(({ round }) => round)
  if (later.length > 0 && later.length < trial.ways.length) {
    return [{ ways: later }, { ways: trial.ways.filter(({ round }) => !round) }]
  }
  const alone = trial.ways.length > 30 ? 2 : trial.ways.length > 4 ? 1 : 0
  return [...singly(trial.ways.slice(0, alone)), ...halved(trial.ways.slice(alone))].filter(
    isNeeded
  )
}

/** In a refusal, the names after this are those that the server takes. */
const OFFER = /(?<!not )\b(?:expected|allowed|valid|supported|accepted|one of)\b/i

const mentions = (words: string) => {
  const names = new Set(words.match(/[\w$]+(?:\[\w+\]|[.-]\w+)*/g))
  return ({ route }: Candidate): boolean => names.has(route.parameter?.name ?? "")
}

/** Trials of the names that a refusal lists as the right ones. */
export const offeredIn = <Way extends Candidate>(
  words: string,
  ways: () => Iterable<Way>
): Array<Bundle<Way>> => {
  const at = words.search(OFFER)
  return at < 0 ? [] : singly([...ways()].filter(mentions(words.slice(at))).slice(0, 3))
}

/**
 * Takes apart a bundle that was refused, or emptied the list. A server may do that for any name
 * that it does not know, so the likeliest go alone. One that `ignoresSome` objects to only a few,
 * which its `words` may name.
 */
export const splitRefused = <Way extends Candidate>(
  trial: Bundle<Way>,
  words: string,
  ignoresSome: boolean
): Array<Bundle<Way>> => {
  const { ways, sizes } = trial
  if (sizes) return sizesApart(trial)
  if (!ignoresSome) return [...singly(ways.slice(0, 3)), { ways: ways.slice(3) }].filter(isNeeded)
  const isBlamed = mentions(words.split(OFFER, 1)[0] ?? "")
  const others = ways.filter((way) => !isBlamed(way))
  return (others.length < ways.length ? [{ ways: others }] : halved(ways)).filter(isNeeded)
}
