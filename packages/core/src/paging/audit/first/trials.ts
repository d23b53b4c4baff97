/**
 * Finds the way on by asking the server. Most servers ignore a parameter that they do not know, so
 * many names share one trial, and only a trial that has some effect is taken apart.
 */
import type { Lessons } from "../../lessons.js"
import { isRound } from "../../read/names.js"
import { assign, describeParameter, merge } from "../../request/template.js"
import { type Bundle, bundle, offeredIn, splitMoved, splitRefused } from "../../route/bundles.js"
import { sizeParameters } from "../../route/guesses.js"
import { isCounted } from "../../route/moves.js"
import type { Route } from "../../route/plan.js"
import { advance, type Read } from "../audit.js"
import { complete, findingOn } from "../ends.js"
import { unreadable } from "../faults.js"
import type { SeenSoFar } from "../seen.js"
import {
  type Ending,
  FIRST_STEP,
  isExpected,
  type Rules,
  type Step,
  type Transition,
  type Walk
} from "../state.js"
import { isHeeded, type Refusal, type Result, resultOf, type Search } from "./effects.js"
import { FIRST_RAISE, raiseSize, sized } from "./largerSize.js"
import { type Opening, setOut, unsolved, type Way } from "./opening.js"

/** How many likely names are tried alone, before the bundles, where more is promised. */
const MOST_ALONE = 4

const LARGE_REPLY = 1_000_000

const NOT_MADE = "a trial for more could not be made"

const SAW_MORE: Ending = {
  kind: "Doubtful",
  phrase: "lacks items that a trial brought, but no way to them could be confirmed"
}

/** Tries the one way that a checkpoint holds. Short of a clear result, the job begins again. */
export function* retrial(walk: Walk, step: Step, rules: Rules, seen: SeenSoFar): Search {
  if (walk.trial !== "simple" || !isExpected(step)) return { walk: undefined }
  const { effect, page } = resultOf(yield { step, matters: true }, walk, rules, seen)
  return page && effect === "moved" ? advance(walk, step, page, rules, seen) : { walk: undefined }
}

/** The trials of one first page. */
export class Trials {
  #spent = 0
  /** What the trials have shown so far. */
  #hasMoved = false
  #wasIgnored = false
  #wasEmptied = false
  #wasRefused = false
  #hadErrorBody = false
  #sawMore = false
  /** A likely route on which nothing followed. That is the end, unless any name empties the list. */
  #deadEnd: Route | undefined
  /** Whether a name has emptied the list where no paging would, so that names are taken for filters. */
  #filtersByName = false
  /** The first refusal of a name alone. */
  #refusal: Refusal | undefined
  #hasOffers = false

  constructor(
    private readonly opening: Opening,
    private readonly rules: Rules,
    private readonly seen: SeenSoFar,
    private readonly lessons: Lessons | undefined
  ) {}

  /** The most requests that the evidence is worth. */
  get #budget(): number {
    if (this.opening.promise || this.#hasMoved) return 40
    const objects = this.#wasRefused || (this.#wasEmptied && this.opening.doubt !== undefined)
    // A server that ignores some names and objects to others reads one of them.
    if (objects && this.#wasIgnored) return 20
    if (this.opening.doubt) return objects ? 10 : 4
    // Each trial that is ignored downloads the list again.
    const isCostly = this.#wasIgnored && this.opening.first.reply.text.length > LARGE_REPLY
    return isCostly ? 1 : 3
  }

  get #matters(): boolean {
    return this.#hasMoved || (this.opening.promise ?? this.opening.doubt) !== undefined
  }

  *run(): Search {
    for (const queue of this.#queues()) {
      for (let trial = queue.shift(); trial && this.#spent < this.#budget; trial = queue.shift()) {
        const [way] = trial.ways.length === 1 && !trial.sizes ? trial.ways : []
        const result = yield* this.#ask(way?.step ?? this.#stepOf(trial), way === undefined)
        if (result.effect === "failed") return this.#unsolved(NOT_MADE)
        // A signed URL, for one, refuses any further parameter.
        if (result.refusal?.status === 403) return yield* this.#forbidden()
        const transition = yield* way ? this.#weigh(way, result) : this.#weighBundle(trial, result)
        if (transition) return transition
        if (this.#filtersByName) this.#deadEnd = undefined
        if (this.#deadEnd && this.#wasIgnored && !this.opening.promise) {
          return this.#proven(this.#deadEnd)
        }
        queue.unshift(...this.#offers(result), ...(way ? [] : this.#partsOf(trial, result)))
      }
    }
    // An error under a 200 is an answer only if the first request does not get one too.
    const needsControl = this.#hadErrorBody && this.#matters && !this.#wasIgnored
    const { page } = needsControl ? yield* this.#ask(FIRST_STEP) : {}
    if (page && page.content._tag !== "Items") {
      return { walk: this.opening.walk, problem: unreadable(page.content, page.reply, 2) }
    }
    const { status, words } = this.#refusal ?? {}
    const answer = status ? ` (the first was answered ${status} ${words})` : ""
    return this.#unsolved(`none of the usual parameters leads on${answer}`)
  }

  /** The likely ways alone, then a few together, and only then all the others. */
  *#queues(): Generator<Array<Bundle<Way>>> {
    const { promise, doubt, first, ways } = this.opening
    const rest: Array<Way> = []
    let alone = promise ? MOST_ALONE : 1
    for (const way of ways()) {
      const isBacked =
        promise || doubt || way.walk.trial === "simple" || way.route === this.lessons?.route
      // One part of a cursor may move the list by itself, and wrongly, so all parts go first.
      if (way.route.parts || (way.basis !== "common" && isBacked && alone-- > 0))
        yield [{ ways: [way] }]
      else rest.push(way)
    }
    const triesSize = this.rules.strategy.kind === "auto" && first.items.length > 0
    yield bundle(rest, triesSize ? sizeParameters(first) : [])
  }

  #stepOf({ ways, sizes }: Bundle<Way>): Step {
    const { first } = this.opening
    const changes = ways.map(({ step }) => step.change)
    if (sizes) changes.push(sized(first, FIRST_RAISE * first.items.length))
    return { number: 2, change: merge(changes), expect: "open" }
  }

  *#ask(step: Step, isBundle = false): Search<Result> {
    this.#spent++
    const answer = yield { step, matters: this.#matters, isBundle }
    const result = resultOf(answer, this.opening.walk, this.rules, this.seen)
    this.#wasIgnored ||= result.effect === "same"
    this.#wasEmptied ||= result.effect === "empty"
    this.#wasRefused ||= result.effect === "refused"
    this.#sawMore ||= result.fresh.size > 0
    this.#hadErrorBody ||= result.page?.content._tag === "Error"
    if (!isBundle) this.#refusal ??= result.refusal
    return result
  }

  /** The ways whose names a refusal says that the server takes. */
  #offers({ refusal }: Result): Array<Bundle<Way>> {
    const offers = refusal && !this.#hasOffers ? offeredIn(refusal.words, this.opening.ways) : []
    this.#hasOffers ||= offers.length > 0
    return offers
  }

  #partsOf(trial: Bundle<Way>, { effect, refusal }: Result): Array<Bundle<Way>> {
    if (effect === "same" || effect === "longer") return []
    if (effect === "moved") return splitMoved(trial)
    return splitRefused(trial, refusal?.words ?? "", this.#wasIgnored)
  }

  /** The control: the first request again. A list that then moves too confirms no route. */
  *#isRandom({ fresh }: Result): Search<boolean> {
    if (this.#wasIgnored && this.#spent > 1) return false
    const control = yield* this.#ask(FIRST_STEP)
    const shared = [...control.fresh].filter((key) => fresh.has(key)).length
    return control.effect === "moved" || (shared > 0 && shared >= fresh.size / 2)
  }

  /** A bundle settles the matter only if its size brought more, or the list is random. */
  *#weighBundle({ sizes }: Bundle<Way>, result: Result): Search<Transition | undefined> {
    if (sizes && result.effect === "longer") {
      const isFilled = result.items.length >= FIRST_RAISE * this.opening.walk.received
      // A live list grows by itself.
      if (!isFilled && (yield* this.#ask(FIRST_STEP)).effect === "longer") return undefined
      this.#hasMoved = true
      return yield* raiseSize(this.opening, result, this.seen, (step) => this.#ask(step, true))
    }
    if (result.effect !== "moved") return undefined
    this.#hasMoved = true
    const needsControl = this.#spent === 1 && !this.opening.promise
    return needsControl && (yield* this.#isRandom(result)) ? this.#random() : undefined
  }

  /** Takes a way that has been tried alone, if its result bears it out. */
  *#weigh(way: Way, result: Result): Search<Transition | undefined> {
    const { effect, page } = result
    const { route } = way
    if (page && isHeeded(way, result, this.rules)) return this.#take(way, page)
    if (page === undefined || (effect !== "moved" && effect !== "empty")) return undefined
    if (effect === "moved") this.#hasMoved = true
    else if (!route.fromLastItem && way.basis !== "common") this.#deadEnd ??= route
    // Another list has confirmed it, so it needs no control. But a name from another job may be a filter now.
    const isStale =
      effect === "empty" && this.lessons?.isRemembered && isRound(this.opening.first.items.length)
    if (route === this.lessons?.route && !isStale) {
      this.#wasIgnored = true
      if (effect === "empty") this.#deadEnd = route
      return effect === "moved" ? this.#take(way, page) : undefined
    }
    const isUnsettled = way.walk.trial === "search" && isCounted(route) && (way.step.at ?? 0) > 1
    if (isUnsettled) return yield* this.#weighNumber(way, result, page)
    return effect === "moved" ? yield* this.#confirm(way, result, page) : undefined
  }

  /** With nothing to go on, a number may count from 0 or 1, and pages or items. A 1 tells. */
  *#weighNumber(way: Way, result: Result, page: Read): Search<Transition | undefined> {
    const fromZero = this.#pagesFromZero(way)
    const atOne = this.#spent < this.#budget ? yield* this.#ask(fromZero.step) : undefined
    if (atOne?.effect === "failed") return this.#unsolved(NOT_MADE)
    const movesAtOne = atOne?.effect === "moved"
    if (atOne?.page && movesAtOne && (way.route.kind === "page" || atOne.fresh.size > 1)) {
      return yield* this.#confirm(fromZero, atOne, atOne.page)
    }
    // An offset that moves the list by one item is no filter, and counts from 0.
    this.#wasIgnored ||= movesAtOne
    if (atOne?.items.length === this.opening.walk.received - 1) this.#deadEnd ??= way.route
    const isOffsetEmptied = atOne?.effect === "empty" && way.route.kind === "offset"
    this.#filtersByName ||= isOffsetEmptied && this.opening.doubt !== undefined
    if (result.effect === "empty") return undefined
    const countsFromOne = !movesAtOne && result.fresh.size === result.items.length - 1
    return yield* this.#confirm(way, result, page, countsFromOne)
  }

  /** Takes a way that has moved the list, unless the list moves by itself. */
  *#confirm(way: Way, result: Result, page: Read, countsFromOne = false): Search {
    const isRandom = !isExpected(way.step) && (yield* this.#isRandom(result))
    return isRandom ? this.#random() : this.#take(way, page, countsFromOne)
  }

  #pagesFromZero({ route: tried, step }: Way): Way {
    const numbering = { unit: "page", first: 0, start: 0 } as const
    const candidate = { route: { ...tried, kind: "page", numbering }, basis: "common" } as const
    const { walk } = setOut(this.opening.first, this.opening.walk, candidate, this.rules)
    const change = tried.parameter ? assign(this.rules.template, tried.parameter, 1) : {}
    return { ...candidate, walk, step: { ...step, at: 1, change } }
  }

  /** An offset overlaps the first page if it counts from 1, or if hidden rows shortened that page. */
  #take({ route, walk, step }: Way, page: Read, countsFromOne = false): Transition {
    const isLonger = page.content._tag === "Items" && page.content.items.length > walk.received
    const isTaught = route === this.lessons?.route && walk.trial === "search"
    const mayOverlap =
      step.mayOverlap || (route.kind === "offset" && (countsFromOne || isLonger || isTaught))
    this.lessons?.learnRoute(route)
    const taken = { ...walk, next: step, trial: undefined }
    return advance(taken, { ...step, mayOverlap }, page, this.rules, this.seen)
  }

  /** A 403 is an answer only if the first request is still accepted. */
  *#forbidden(): Search {
    const control = { ...FIRST_STEP, expect: "promised" } as const
    const isAnswer = !this.#matters || (yield* this.#ask(control)).page !== undefined
    return this.#unsolved(isAnswer ? "the server refuses any further parameter" : NOT_MADE)
  }

  #proven(route: Route): Transition {
    const { first, walk } = this.opening
    if (first.items.length > 0 && route.numbering) this.lessons?.learnRoute(route)
    if ((walk.tally.totalItems ?? 0) > walk.received)
      return this.#unsolved("the page after it is empty")
    const name = route.parameter ? describeParameter(route.parameter) : route.kind
    return this.#end(complete(`the page after it, by "${name}", is empty`))
  }

  #random(): Transition {
    const phrase = "holds other items at every call, so it has no pages"
    const hasTotal = this.opening.walk.tally.totalItems !== undefined
    return this.#end({ kind: hasTotal ? "Doubtful" : "Unproven", phrase })
  }

  #unsolved(why: string): Transition {
    return this.#end(unsolved(this.opening, why))
  }

  #end(found: Ending): Transition {
    const { walk, first } = this.opening
    const ending = found.kind === "Complete" && this.#sawMore ? SAW_MORE : found
    this.lessons?.learnEnd(first.items.length, ending, this.#wasIgnored && !this.#deadEnd)
    return { walk: { ...walk, next: undefined, end: findingOn(first.reply, 1, ending) } }
  }
}
