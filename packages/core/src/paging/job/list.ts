/** A paged list as a source. It hands each response to the audit, and gives one batch for it. */
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { ApiClient } from "../../client/client.js"
import { withOverrides } from "../../client/overrides.js"
import { makeReader } from "../../codec/reader.js"
import { checking } from "../../options/validate.js"
import { select } from "../../source/select.js"
import {
  type Batch,
  type End,
  type FetchError,
  type Fetching,
  failed,
  type Recipe,
  type Source,
  type Start
} from "../../source/source.js"
import { judge } from "../audit/ends.js"
import type { Opening } from "../audit/first/opening.js"
import { predict } from "../audit/next.js"
import { isOwn, type Rules, type Step, stepOf, type Walk } from "../audit/state.js"
import type { Keys } from "../path.js"
import type { Reply } from "../read/reply.js"
import type { Options } from "../resource.js"
import { taughtWalk } from "../size/start.js"
import { Paginator } from "../strategy.js"
import { afterReply, firstPageAgain, type ListContext, searchRoute } from "../walk.js"
import { type Decode, type Decoded, makeDecode } from "./decode.js"
import { EarlyPages } from "./earlyPages.js"
import { afterFailure, type Conclusion, runSearch } from "./failures.js"
import { type Fetch, makeFetch, overridesFor, toReply } from "./fetch.js"
import { fingerprint } from "./fingerprint.js"
import { DEFAULT_READ_AHEAD, rulesOf, unshardable } from "./options.js"
import { toRecords } from "./page.js"
import { type ListPosition, type Restored, restore } from "./position.js"
import { type Flight, ReadAhead } from "./readAhead.js"

type Turn = Effect.Effect<Batch<ListPosition>>

const NOTHING: Batch<never> = { warnings: [] }

const replyTo = ({ exit }: Flight, items: Keys | undefined) =>
  Effect.either(Effect.flatMap(exit, (response) => toReply(response, items)))

/** Names the route, once it is sure that its pages cannot be addressed by a number. */
const unnumberedRoute = ({ next, trial, tally, plan: { route } }: Walk): string | undefined => {
  if (!next || trial === "search" || tally.pages === 0 || route.numbering) return undefined
  return route.kind === "cursor" ? "a cursor" : "links that hold a cursor"
}

class List implements Source<ListPosition> {
  #position: ListPosition
  /** The first page, while trials have yet to find the way on from it. */
  #opening: Opening | undefined
  #reply: Reply | undefined
  #waitMs: number | undefined
  /** Whether the next page is the first once more. */
  #startsAgain = false
  readonly #context: ListContext
  readonly #decode: Decode
  readonly #early: EarlyPages | undefined
  readonly close: Effect.Effect<void>

  constructor(
    private readonly options: Options<never>,
    private readonly rules: Rules,
    private readonly fetch: Fetch,
    private readonly readAhead: ReadAhead,
    private readonly restored: Restored,
    private readonly start: Start<ListPosition>
  ) {
    const { position, seen } = restored
    const { lessons } = options
    const isFresh = position.walk === undefined && start.saved === undefined
    this.#position = isFresh ? { ...position, walk: taughtWalk(rules, lessons) } : position
    this.#context = { rules, seen, lessons }
    this.#decode = makeDecode(options, rules.key)
    const needsOrder = options.ordered !== false || start.saving || rules.hasMaximum
    this.#early = needsOrder ? undefined : new EarlyPages()
    this.close = readAhead.close
  }

  get isReady(): boolean {
    const { walk } = this.#position
    const step = walk?.trial || this.#waitMs ? undefined : stepOf(walk)
    return step !== undefined && this.readAhead.has(step)
  }

  readonly next: Turn = Effect.suspend(() => {
    const waitMs = this.#waitMs
    this.#waitMs = undefined
    if (waitMs) return Effect.zipRight(Effect.sleep(waitMs), this.next)
    const { walk, verdict } = this.#position
    const step = stepOf(walk)
    if (verdict || !step) return Effect.succeed({ warnings: [], end: { verdict, warnings: [] } })
    return walk?.trial ? this.#search(walk, step) : this.#request(walk, step)
  })

  #search(walk: Walk, step: Step): Turn {
    const search = searchRoute(walk, step, this.#opening, this.#context)
    this.#opening = undefined
    const searching = runSearch(search, this.fetch, walk, this.#context)
    return Effect.flatMap(searching, (conclusion) => {
      if (conclusion.walk) return this.#act(conclusion)
      // The first page is read again. Where its items left no prints, their count must do.
      const skip = walk.repair.isBlind ? walk.received : 0
      this.#position = { ...this.#position, walk: firstPageAgain(walk, this.#context), skip }
      this.#startsAgain = true
      return Effect.succeed(NOTHING)
    })
  }

  #request(walk: Walk | undefined, step: Step): Turn {
    const landed = this.readAhead.await(
      step,
      (ahead) => walk && this.#predict(walk, ahead),
      this.#early?.mayTake
    )
    return Effect.flatMap(landed, (flight) =>
      Effect.flatMap(replyTo(flight, walk?.plan.items ?? this.rules.items), (result) => {
        if (walk && flight.isEarly)
          return this.#deliverEarly(flight.step, Either.getOrUndefined(result), walk)
        return this.#act(
          Either.isLeft(result)
            ? afterFailure(result.left, walk, step, this.#context)
            : this.#audit(result.right, walk, step)
        )
      })
    )
  }

  #audit(reply: Reply, walk: Walk | undefined, step: Step): Conclusion {
    const { opening, ...rest } = afterReply(walk, step, reply, this.#context)
    this.#opening = opening
    return rest
  }

  /** Predicts no page that `maxItems` or `maxPages` would leave unused. */
  #predict(walk: Walk, ahead: number): Step | undefined {
    const room = this.start.room?.()
    const isNeeded = !room || (ahead < room.pages && ahead * walk.tally.pageSize < room.items)
    return isNeeded ? predict(walk, ahead, this.rules) : undefined
  }

  #act(conclusion: Conclusion): Turn {
    const { walk, page } = conclusion
    const { shard } = this.rules
    const route = shard && walk && unnumberedRoute(walk)
    const refusal = page && !this.#reply ? this.restored.confirm?.(page.reply.url) : undefined
    const error: FetchError | undefined = refusal ?? (route ? unshardable(route) : undefined)
    if (error) return Effect.succeed(failed(error))
    this.#reply = page?.reply ?? this.#reply
    this.#waitMs = conclusion.waitMs
    const own = page && isOwn(shard, page.number) ? page : undefined
    const due = own && walk && this.#early ? this.#early.rest(own, walk) : own
    if (!due || !walk || (due.isRepair && due.kept?.length === 0)) {
      return Effect.succeed(this.#moveOn(conclusion, undefined))
    }
    const isNewPage = !due.isRepair && !this.#startsAgain
    this.#startsAgain = false
    const { skip } = this.#position
    return Effect.map(this.#decode(due, skip && skip + (due.joins ?? 0)), (decoded) => {
      const { warnings, place, end } = this.#moveOn(conclusion, decoded)
      const records = toRecords(decoded, due, walk, { hasNext: !end, isNewPage })
      return { records, warnings, place, end, stop: (isCut) => this.#stop(walk, isCut) }
    })
  }

  /** Delivers a page ahead of its turn. The audit checks it when its turn comes. */
  #deliverEarly(step: Step, reply: Reply | undefined, walk: Walk): Turn {
    const page = this.#early?.take(step, reply, walk, this.restored.seen)
    if (page === undefined) return Effect.succeed(NOTHING)
    return Effect.map(this.#decode(page, 0), (decoded) => {
      const { failure: error, invalid } = decoded
      this.#position = { ...this.#position, invalid: this.#position.invalid + invalid.length }
      const records = toRecords(decoded, page, walk, { hasNext: !error, isNewPage: true })
      return { ...(error ? failed(error) : NOTHING), records }
    })
  }

  /** Moves on past a response. After a failure the walk stays, so a new run meets the page again. */
  #moveOn(conclusion: Conclusion, decoded: Decoded | undefined): Batch<ListPosition> {
    const { walk, page, warning } = conclusion
    const warnings = warning ? [warning] : []
    const invalid = this.#position.invalid + (decoded?.invalid.length ?? 0)
    const error = decoded?.failure ?? conclusion.failure ?? conclusion.problem
    const isOver = walk !== undefined && stepOf(walk) === undefined
    const isJudged = isOver && !decoded?.failure && (walk.end || !error)
    const judged = isJudged ? this.#judge(walk, walk.end === undefined, invalid) : undefined
    const end = error ? { warnings: [], ...judged, error } : judged
    const { skip } = this.#position
    // The next page may come in another size, so what is skipped counts from its first new row.
    const joins = page?.joins ?? 0
    const own = (page?.items.length ?? 0) - joins
    if (end?.error) {
      const delivered = decoded?.failure ? decoded.failure.index - joins : Math.max(skip, own)
      this.#position = { ...this.#position, invalid, skip: delivered }
    } else if (end) this.#position = { walk: undefined, skip: 0, invalid, verdict: end.verdict }
    else
      this.#position = { walk, skip: page && !walk?.sizing ? 0 : Math.max(0, skip - own), invalid }
    const prints = end ? undefined : page?.prints
    if (prints) this.restored.seen.add(prints)
    // A second try is not saved, so that a new run has them all again.
    const isSaved = this.start.saving && (end?.error ? decoded : (page ?? end ?? walk?.tries === 0))
    const place = isSaved ? this.restored.placeOf(this.#position, prints, this.#reply) : undefined
    return { warnings, place, end }
  }

  #stop(walk: Walk, isCut: boolean): End {
    const isWhole = !isCut && walk.end?.kind === "Complete" && !walk.repair.back
    return this.#judge(walk, !isWhole, this.#position.invalid)
  }

  #judge(walk: Walk, isStopped: boolean, invalid: number): End {
    const { strict = false } = this.options
    const loss = walk.loss ?? (walk.end?.kind === "Complete" ? this.#early?.stranded : undefined)
    const end = judge({ ...walk, loss }, this.rules, { isStopped, strict })
    if (invalid === 0) return end
    const setAside = `Set aside ${invalid} of the items, as they do not fit the schema.`
    return { ...end, warnings: [...end.warnings, setAside] }
  }
}

/** Opens a list with all of its items: `select` applies the options' `dedupe` and maximums. */
export const openList = (options: Options<never>, start: Start): Fetching<Source<ListPosition>> =>
  Effect.gen(function* () {
    const own = start as Start<ListPosition>
    const strategy = options.paginator ?? (yield* Paginator)
    const rules = yield* checking(() => rulesOf(options, strategy))
    const reader = yield* checking(() => makeReader(options))
    const overrides = overridesFor(rules, reader)
    const send = makeFetch(yield* ApiClient, rules)
    const fetch: Fetch = (step) => withOverrides(send(step), overrides)
    const restored = yield* restore(own, options.checkpoint ?? "", rules, fetch)
    // Its tasks inherit the overrides, which spares each request the cost of setting them.
    const most = options.concurrency ?? DEFAULT_READ_AHEAD
    const readAhead = yield* withOverrides(ReadAhead.make(send, most, own), overrides)
    return new List(options, rules, fetch, readAhead, restored, own)
  })

/** How a plain resource is read. */
export const listRecipe: Recipe = {
  identify: fingerprint,
  open: (options, start) => select(options, start, (inner) => openList(options, inner))
}
