/** What a server's refusal of a page size says. */
import type { Spot } from "../read/reply.js"
import type { Parameter, Size } from "../request/template.js"

/** A request that brought no page. `status` is `undefined` where no usable answer came at all. */
export interface Failure {
  readonly status: number | undefined
  readonly words: string
  readonly spot?: Spot | undefined
}

/** What can be read from a failure. */
export interface Objection {
  /** The largest size that it names as allowed. */
  readonly maximum: number | undefined
  /** The parameters that it says it does not know, or else those whose value it objects to. */
  readonly unknown: ReadonlyArray<Parameter>
  readonly blamed: ReadonlyArray<Parameter>
  /** Whether it speaks of the cursor, which may be bound to the size that it was made with. */
  readonly isOfCursor: boolean
  /** Whether any further parameter would be refused too, as with a signed URL. */
  readonly isFinal: boolean
}

const LONGEST_WORDS = 2000

/** A number by itself or at the end of a range, but no part of a date, a version or an id. */
const NUMBER = /(?:(?<![\w.:/-])|(?<=\b[01](?:-|\.\.))|(?<=":))\d{1,4}(?![\w:/-]|\.\d)/g

const UNKNOWN =
  /unknown|unrecogni[sz]ed|unexpected|unsupported|unpermitted|not (a )?(known|recogni[sz]ed|supported|permitted)|(is|are) not allowed|does not exist|no such|additional propert|extra (field|input)|invalid (query )?(param|filter)/i

const maximumIn = (words: string, status: number, asked: number): number | undefined => {
  const text = words.replace(/(?<=\d),(?=000\b)/g, "")
  const numbers = [...text.matchAll(NUMBER)].flatMap(({ 0: digits, index }) => {
    const before = text.slice(Math.max(0, index - 24), index)
    const isBound = /(max\w*|most|than|to|exceed\w*|and|<=?)\W{0,4}(is |of )?$/i.test(before)
    const isAside =
      Number(digits) === status || /(code|status|line|column|id)\W{0,4}$/i.test(before)
    const isBelow =
      /((less|lower|smaller) than|below|<) ?$/i.test(before) && Number(digits) === asked
    return isAside && !isBound ? [] : Number(digits) - (isBelow ? 1 : 0)
  })
  const allowed = numbers.filter((number) => number > 1 && number < asked)
  return allowed.length > 0 ? Math.max(...allowed) : undefined
}

/** Reads the failure of a request for a size. */
export const objectionIn = ({ status, words: all }: Failure, asked: Size): Objection => {
  // Only the API's own refusal says anything of sizes. A gateway's page or a crash does not.
  const isRefusal = status !== undefined && status < 500 && !/^\s*</.test(all)
  const words = isRefusal ? all.slice(0, LONGEST_WORDS) : ""
  const names = new Set(words.match(/[\w$]+(?:\[\w+\])*/g))
  const named = asked.parameters.filter(({ name }) => names.has(name.replace(/.*\./, "")))
  const maximum = maximumIn(words, status ?? 0, asked.value)
  const isUnknown = maximum === undefined && UNKNOWN.test(words)
  return {
    maximum,
    unknown: isUnknown ? named : [],
    blamed: isUnknown ? [] : named,
    isOfCursor: maximum === undefined && /cursor|token|continuation/i.test(words),
    isFinal: maximum === undefined && (status === 401 || status === 403)
  }
}
