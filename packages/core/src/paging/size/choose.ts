/**
 * Which page size should be asked for next?
 *
 * Under a quota, a job's time is its requests over the rate, and most servers give 2 to 100 times
 * their usual page to one who asks. But few say how to ask, or for how much, so we guess. A guess is a
 * few names and a number, and its answer is one of three:
 *
 * - **Served.** More came. We believe that count, and not the number that was asked or echoed.
 * - **Ignored.** The usual page came. The names were wrong, or the number was so large that the server
 *   fell back to its default. So the next guess has more names, and a smaller number.
 * - **Refused.** The refusal may name the maximum, or a name that the server does not know. If it
 *   names nothing, the number drops to 100, the commonest maximum, and then the names go one by one.
 *
 * A wrong guess costs a request, so each raises `doubt`: the pages that a list must have for the next
 * guess to be worth making. Take 2,150 items in pages of 10, behind a bare "400 Bad Request":
 *
 *     guess         answer    doubt   then
 *     limit=1000    refused   1       215 pages are worth another guess
 *     limit=100     served    1       22 pages, and 200 would save 10 of them
 *     limit=200     refused   2       150 would save 7, too few for so unlikely a maximum
 *
 * That makes 25 requests in place of 215. A list of 30 items would have been spared all three.
 *
 * This file knows nothing of requests. `place.ts` works out where a page of another size begins, and
 * `steer.ts` holds each answer against the rows already seen.
 */
import type { Parameter, Size } from "../request/template.js"
import type { Objection } from "./objection.js"

/** What is known of an endpoint's sizes. It is plain data, which later lists and later jobs take up. */
export interface SizeKnowledge {
  /** The size of a page for which none is asked. */
  readonly usual: number
  /** The most to ask for. With `isExact`, the user's own number, and the only one to try. */
  readonly most: number
  readonly isExact: boolean
  /** Whether replies state their size, which gives its name away. */
  readonly isStated: boolean
  /** What is left to try, the likeliest first. */
  readonly guesses: ReadonlyArray<Size>
  /** The size that works, and the most items that a page has held with it. */
  readonly found?: Size | undefined
  readonly served: number
  /** Whether a second such page has had items, so that the size does not cap the whole result. */
  readonly hasPaged?: boolean | undefined
  /** The least size that is known not to work. */
  readonly tooLarge?: number | undefined
  /** Whether a guess has had any effect, after which the server no longer just ignores them. */
  readonly isHeeded?: boolean | undefined
  /** Whether a number has been refused, after which the guesses are cautious ones. */
  readonly wasRefused?: boolean | undefined
  readonly doubt: number
  /** The pages after their first that earlier lists read at the usual size. */
  readonly earlierPages: number
}

/** The names that the reply suggests, the common ones, and the rest. */
export type NameGroups = readonly [
  suggested: ReadonlyArray<Parameter>,
  common: ReadonlyArray<Parameter>,
  rare: ReadonlyArray<Parameter>
]

/** What a larger page could save. */
export interface Prospect {
  readonly pages: number
  /** The items still to come, if a total tells. */
  readonly left: number | undefined
  readonly rows: number
  /** Whether a new size means reading the list from its start. */
  readonly restarts: boolean
}

/** The numbers to fall back on, which lie above the usual size. */
const rungsOf = ({ usual, most, isExact }: Pick<SizeKnowledge, "usual" | "most" | "isExact">) => {
  const rungs = (usual < 100 ? [100, 50, 25] : [500, 200]).filter((n) => n > usual && n < most)
  return isExact ? [] : rungs
}

const guess = (parameters: ReadonlyArray<Parameter>, value: number | undefined): Array<Size> =>
  value === undefined || parameters.length === 0 ? [] : [{ parameters, value }]

/** The knowledge before any guess. */
export const beginGuessing = (
  [suggested, common, rare]: NameGroups,
  bounds: Pick<SizeKnowledge, "usual" | "most" | "isExact" | "isStated">
): SizeKnowledge => {
  const { most, isStated } = bounds
  const [middle = most, low] = rungsOf(bounds)
  const likely = [...suggested, ...common]
  const isRepeat = middle === most && (suggested.length === 0 || common.length === 0)
  const guesses = [
    ...guess(suggested.length > 0 ? suggested : common, most),
    ...guess(isRepeat ? [] : likely, middle),
    ...guess(isStated ? [] : rare, most),
    ...guess(likely, low)
  ]
  return { ...bounds, guesses, served: 0, doubt: 0, earlierPages: 0 }
}

/** A list with fewer pages to go repays no guess. */
const FEWEST_PAGES = 3

/** Maximums above one that works, in the order to try them, and the requests that each must save. */
const RAISES: ReadonlyArray<readonly [size: number, saving: number]> = [
  [200, 4],
  [500, 4],
  [250, 8],
  [150, 16]
]

const raise = (known: SizeKnowledge, found: Size, prospect: Prospect): Size | undefined => {
  // Without a total, a list is taken to be half read.
  const { rows, left = rows, restarts } = prospect
  const saves = (size: number) => left / found.value - (left + (restarts ? rows : 0)) / size
  const { most, tooLarge = Infinity } = known
  const raises = most < tooLarge ? [[most, 2] as const] : RAISES
  const [value] =
    raises.find(([size, least]) => size < tooLarge && size <= most && saves(size) >= least) ?? []
  return value === undefined ? undefined : { ...found, value }
}

/** The size to try now, if one is worth its request. `inUse` is what the pages are asked with. */
export const nextGuess = (
  known: SizeKnowledge,
  inUse: Size | undefined,
  prospect: Prospect
): Size | undefined => {
  const { usual, found, guesses, doubt, earlierPages } = known
  const [likeliest] = guesses
  // A server that sent fewer than were asked for has shown its maximum, or the end of the list.
  if (inUse && !likeliest) {
    return known.served < (found ?? inUse).value ? undefined : raise(known, inUse, prospect)
  }
  const next = likeliest ?? found
  if (known.isExact) return next
  const pagesLeft = prospect.left === undefined ? undefined : prospect.left / usual
  if (pagesLeft !== undefined && Math.ceil(pagesLeft) + earlierPages < FEWEST_PAGES) return
  // Without a total, a second page is all too often the last.
  if (pagesLeft === undefined && prospect.pages + earlierPages < 2) return
  const evidence = (pagesLeft === undefined ? prospect.pages : pagesLeft / 3) + earlierPages / 3
  return evidence >= doubt || known.served > 0 ? next : undefined
}

const nameOf = ({ name, inside }: Parameter): string => `${name} ${inside ?? ""}`

const isWithin = (part: Size, whole: Size): boolean =>
  part.parameters.every((one) => whole.parameters.some((other) => nameOf(one) === nameOf(other)))

/** A size that was refused under other names says nothing, but the first of them may have been too large. */
const aboveAsked = ({ most }: SizeKnowledge, { value }: Size) => (value < most ? most : undefined)

/** After `count` items came for `asked`, and could be placed. */
export const served = (known: SizeKnowledge, asked: Size, count: number): SizeKnowledge => ({
  ...known,
  guesses: [],
  found: asked,
  served: count,
  isHeeded: true,
  tooLarge: (known.tooLarge ?? Infinity) > asked.value ? known.tooLarge : aboveAsked(known, asked)
})

/** After an answer that shows an effect, but not the place: `next` is to be asked from a known one. */
export const unplaced = (
  known: SizeKnowledge,
  next: Size,
  count = 0,
  isClamped = false
): SizeKnowledge => ({
  ...known,
  guesses: count > known.usual ? [next] : [next, ...known.guesses.slice(1)],
  served: Math.max(known.served, count > known.usual ? count : 0),
  tooLarge: isClamped ? count + 1 : known.tooLarge,
  isHeeded: true
})

/** After no more came than before. A guess `isFree` if its page could be used all the same. */
export const ignored = (known: SizeKnowledge, asked: Size, isFree: boolean): SizeKnowledge => {
  if (known.served > 0) return tooLarge(known, asked)
  const isOpen = (other: Size) => other.value !== asked.value || !isWithin(other, asked)
  const guesses = known.guesses.slice(1).filter(isOpen)
  // Under the name that the reply itself uses, it is more likely the number that was ignored.
  const isTooLarge = known.isStated && known.doubt === 0
  return {
    ...known,
    guesses,
    tooLarge: isTooLarge ? asked.value : known.tooLarge,
    doubt: 3 * known.doubt + (isFree ? 1 : 4)
  }
}

/** After a size failed on an endpoint that has served a larger page than its usual one. */
export const tooLarge = (known: SizeKnowledge, asked: Size, maximum?: number): SizeKnowledge => {
  const works = known.found && known.found.value < asked.value ? known.found : undefined
  const half = Math.floor(Math.min(asked.value, known.served) / 2)
  const value = maximum ?? (works ? 0 : half)
  const isLarger = value > (works?.value ?? known.usual)
  return {
    ...known,
    guesses: isLarger ? [{ ...asked, value }] : [],
    found: works,
    tooLarge: maximum === undefined ? asked.value : maximum + 1
  }
}

/** What to try once a server has objected without saying to what. */
const cautiousGuesses = (known: SizeKnowledge, asked: Size): Array<Size> => {
  const [middle = asked.value, ...lower] = rungsOf(known).filter((size) => size < asked.value)
  const { parameters } = asked
  const all = [asked, ...known.guesses.slice(0, 2)].flatMap((size) => size.parameters)
  const names = [...new Map(all.map((one) => [nameOf(one), one])).values()]
  const [first = [], ...others] = names.map((name) => guess([name], middle))
  const together = middle < asked.value ? guess(parameters, middle) : []
  const smaller = lower.flatMap((size) => guess(parameters, size))
  return parameters.length === 1
    ? [...together, ...smaller, ...others.flat()]
    : [...together, ...first, ...smaller.slice(0, 1), ...others.flat()]
}

/** After a refusal. */
export const refused = (known: SizeKnowledge, asked: Size, why: Objection): SizeKnowledge => {
  const { maximum, unknown, blamed } = why
  if (why.isFinal) return { ...known, guesses: [], found: undefined, tooLarge: known.usual }
  if (known.served > 0) return tooLarge(known, asked, maximum)
  const doubt = known.doubt < 3 ? known.doubt + 1 : 2 * known.doubt
  const next = {
    ...known,
    doubt,
    isHeeded: true,
    wasRefused: unknown.length === 0 || known.wasRefused
  }
  if (unknown.length > 0) {
    const isLeft = ({ name }: Parameter) => !unknown.some((other) => other.name === name)
    const guesses = [asked, ...known.guesses.slice(1)].flatMap(({ parameters, value }) =>
      guess(parameters.filter(isLeft), value)
    )
    return { ...next, guesses }
  }
  const narrowed = blamed.length > 0 ? { ...asked, parameters: blamed } : asked
  if (maximum !== undefined) {
    const guesses = maximum > known.usual ? [{ ...narrowed, value: maximum }] : []
    return { ...next, guesses, tooLarge: maximum + 1 }
  }
  const isFirst = !known.wasRefused
  const guesses = isFirst ? cautiousGuesses(known, narrowed) : known.guesses.slice(1)
  return { ...next, guesses, tooLarge: Math.min(asked.value, known.tooLarge ?? Infinity) }
}
