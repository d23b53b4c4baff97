/**
 * What the lists of one endpoint have shown of its paging, which spares the next their trials. What
 * an earlier job showed is only a guess: a reply that contradicts it, or a longer list, is tested anew.
 */
import type { Ending } from "./audit/state.js"
import { isObject } from "./path.js"
import { isRound, mayBeSize } from "./read/names.js"
import type { Route } from "./route/plan.js"
import type { SizeKnowledge } from "./size/choose.js"

/** Lessons as JSON data. It holds names and counts, and no value from a request or a reply. */
export interface Memory {
  readonly version: number
  readonly [field: string]: unknown
}

/** The longest list that trials found no more of, and how many of that length they tested. */
interface Tested {
  readonly length: number
  readonly times: number
  readonly isProven: boolean
  readonly ignoresAll: boolean
}

interface Version1 extends Memory {
  readonly route?: Route | undefined
  readonly size?: SizeKnowledge | undefined
  /** The jobs that have taken up `size` since it was first sought. */
  readonly sizeAge: number
  readonly longest: number
  readonly tested: Tested
}

const VERSION = 1

/** How many lists of one length must end there before the next is taken to. */
const ENOUGH = 3

/** No reply shows that a server has raised its maximum, so after this many jobs it is sought anew. */
const OLDEST_SIZE = 30

const UNTESTED: Tested = { length: 0, times: 0, isProven: false, ignoresAll: false }

const areCounts = (...values: ReadonlyArray<unknown>): boolean => values.every(Number.isSafeInteger)

const isParameter = (value: unknown): boolean => isObject(value) && typeof value.name === "string"

const isSize = (value: unknown): boolean =>
  isObject(value) &&
  areCounts(value.value) &&
  Array.isArray(value.parameters) &&
  value.parameters.every(isParameter)

const isKnowledge = (value: unknown): boolean =>
  isObject(value) &&
  areCounts(value.usual, value.most, value.served, value.doubt, value.earlierPages) &&
  Array.isArray(value.guesses) &&
  value.guesses.concat(value.found ?? []).every(isSize)

const isVersion1 = (memory: unknown): memory is Version1 =>
  isObject(memory) &&
  memory.version === VERSION &&
  isObject(memory.tested) &&
  areCounts(memory.sizeAge, memory.longest, memory.tested.length, memory.tested.times) &&
  (memory.route === undefined || (isObject(memory.route) && isParameter(memory.route.parameter))) &&
  (memory.size === undefined || isKnowledge(memory.size))

const REMEMBERED = "an earlier job found it"

/** Shared by lists of one endpoint. Make one with `PagedResource.makeLessons`. */
export class Lessons {
  /**
   * A route that a trial has confirmed, in this job unless it `isRemembered`.
   * @internal
   */
  route: Route | undefined
  /** @internal */
  size: SizeKnowledge | undefined
  /** The longest first page of the usual size so far. A shorter one was not cut. */
  #longest = 0
  #tested = UNTESTED
  readonly #earlier: Version1 | undefined

  /** A memory that is damaged, or of a later version, is left unused. */
  constructor(memory?: unknown) {
    const earlier = isVersion1(memory) ? memory : undefined
    this.#earlier = earlier
    this.route = earlier?.route
    this.size = earlier && earlier.sizeAge < OLDEST_SIZE ? earlier.size : undefined
  }

  /** What has been learned, for `makeLessons` to take up in a later job of the same request. */
  toJSON(): Memory {
    const { sizeAge = OLDEST_SIZE, longest = 0, tested = UNTESTED } = this.#earlier ?? {}
    const memory: Version1 = {
      version: VERSION,
      route: this.route && { ...this.route, reason: REMEMBERED },
      size: this.size,
      sizeAge: sizeAge < OLDEST_SIZE ? sizeAge + 1 : 0,
      longest: Math.max(this.#longest, longest),
      tested: this.#tested.times > 0 ? this.#tested : tested
    }
    return JSON.parse(JSON.stringify(memory))
  }

  /** @internal */
  get isRemembered(): boolean {
    return this.route !== undefined && this.route === this.#earlier?.route
  }

  /** @internal */
  learnRoute(route: Route): void {
    // A link is read afresh from each list, as it holds that list's own query.
    const isOwn = !route.parameter || route.kind === "link" || route.kind === "next-url"
    if (!isOwn && (this.route === undefined || this.isRemembered)) this.route = { ...route }
  }

  /**
   * Takes up a list's knowledge as it changes. One that has yet to find a size does not undo another's.
   * @internal
   */
  learnSize(before: SizeKnowledge | undefined, after: SizeKnowledge | undefined): void {
    if (after?.found || before?.found || !this.size?.found) this.size = after
  }

  /** @internal */
  learnLength(length: number): void {
    this.#longest = Math.max(this.#longest, length)
  }

  /** @internal */
  learnEnd(length: number, { kind }: Ending, ignoresAll: boolean): void {
    const isProven = kind === "Complete"
    if (length < this.#tested.length || !(isProven || kind === "Unproven")) return
    const times = length === this.#tested.length ? this.#tested.times + 1 : 1
    this.#tested = { length, times, isProven, ignoresAll }
  }

  /**
   * How a first page of this length ends, if it needs no trial.
   * @internal
   */
  endOf(length: number): Ending | undefined {
    const { length: tested, times, isProven, ignoresAll } = this.#tested
    const isLike = ignoresAll ? length <= 1.5 * tested : length === tested && times >= ENOUGH
    if (length < this.#longest) return SHORTER
    if (isLike && !isRound(length)) return isProven ? ENDED_HERE : NO_MORE_FOUND
    return this.#earlier && rememberedEnd(length, this.#earlier)
  }
}

const SHORTER: Ending = {
  kind: "Complete",
  phrase: "the page is shorter than another list's first"
}
const ENDED_HERE: Ending = { kind: "Complete", phrase: "other lists of this length ended here" }
const NO_MORE_FOUND: Ending = {
  kind: "Unproven",
  phrase: "is like other lists, of which trials found no more"
}

/** The server may have changed its page size since, so a length that looks like one is tested again. */
const rememberedEnd = (length: number, { longest, tested }: Version1): Ending | undefined => {
  const isUnpaged = tested.ignoresAll || !tested.isProven
  if (isUnpaged && length === tested.length && !isRound(length)) {
    return tested.isProven ? ENDED_HERE : NO_MORE_FOUND
  }
  if (mayBeSize(length) || length === 5 || length >= longest) return undefined
  return tested.length >= longest && !tested.isProven ? NO_MORE_FOUND : SHORTER
}
