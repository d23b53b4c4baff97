/** One run over a resource: it feeds responses to the pure walk, and pages to the consumer. */
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { ApiError } from "../../ApiClient.js"
import type { CheckpointError } from "../../Checkpoint.js"
import type { PagingError } from "../errors.js"
import type { Reply } from "../reply.js"
import type { Options, Page } from "../resource.js"
import { advance, begin } from "../walk/advance.js"
import { predict } from "../walk/next.js"
import { FIRST_STEP, isOwn, type Outcome, type Rules, type Step, type Walk } from "../walk/state.js"
import { refusal } from "../walk/suspicion.js"
import { type Bookmark, type Place, START } from "./bookmark.js"
import { EarlyPages } from "./earlyPages.js"
import { onPage, toReply } from "./fetch.js"
import { unshardable } from "./options.js"
import { toPage } from "./page.js"
import { type Flight, type ReadAhead, responseOf } from "./readAhead.js"
import { makeSieve, type Sifted } from "./sieve.js"

/** How a job can fail. */
export type JobError = PagingError | ApiError | CheckpointError

/** Statuses with which servers refuse the pages beyond a cap. */
const CAP_STATUSES = [400, 403, 404, 410, 416, 422]

/** Tells the walk's digests from de-duplication keys, which are JSON, in a checkpoint's one list. */
const DIGEST = "#"

/** A job in progress. */
export class Job<A> {
  #place: Place
  /** The keys for the next save, if there is something to save. */
  #unsaved: Array<string> | undefined
  /** Raised once the consumer has had the items before it. */
  #failure: JobError | undefined
  #isConfirmed = false
  readonly #history: Set<string>
  readonly #sieve: ReturnType<typeof makeSieve<A>>
  readonly #early: EarlyPages | undefined
  readonly #maxItems: number
  readonly #maxPages: number

  constructor(
    options: Options<A>,
    private readonly rules: Rules,
    private readonly readAhead: ReadAhead,
    private readonly bookmark: Bookmark | undefined
  ) {
    const keys = bookmark?.keys ?? []
    const digests = keys.filter((key) => key.startsWith(DIGEST))
    this.#history = new Set(digests.map((key) => key.slice(DIGEST.length)))
    this.#sieve = makeSieve(options, new Set(keys))
    this.#maxItems = options.maxItems ?? Infinity
    this.#maxPages = options.maxPages ?? Infinity
    const most = Math.min(this.#maxItems, this.#maxPages)
    this.#place = bookmark?.place ?? START
    if (most === 0) this.#moveTo({ ...this.#place, finished: true }, [])
    const needsOrder = options.ordered !== false || bookmark !== undefined || most < Infinity
    this.#early = needsOrder ? undefined : new EarlyPages(this.#history)
  }

  /** The next page, or `undefined` at the end. Asking says that the last one is done with. */
  readonly next: Effect.Effect<Page<A> | undefined, JobError> = Effect.gen(this, function* () {
    while (true) {
      if (this.bookmark && this.#unsaved) yield* this.bookmark.save(this.#place, this.#unsaved)
      this.#unsaved = undefined
      if (this.#failure) return yield* Effect.fail(this.#failure)
      const { walk, finished } = this.#place
      const step = walk ? walk.next : FIRST_STEP
      if (finished || step === undefined) return undefined

      const flight = yield* this.readAhead.await(
        step,
        (ahead) => walk && this.#predict(walk, ahead),
        (flight) => this.#early?.mayTake(flight) ?? false
      )
      const isInTurn = flight === this.readAhead.flights[0]
      const page = yield* isInTurn ? this.#readInTurn(flight, step) : this.#readEarly(flight)
      if (page) return page
    }
  })

  /** Predicts no page that `maxItems` or `maxPages` would leave unused. */
  #predict(walk: Walk, ahead: number): Step | undefined {
    const { items, pages } = this.#place
    const isNeeded =
      pages + ahead < this.#maxPages && items + ahead * walk.tally.pageSize < this.#maxItems
    return isNeeded ? predict(walk, ahead, this.rules) : undefined
  }

  #moveTo(place: Place, keys: Array<string>): void {
    this.#place = place
    this.#unsaved = keys
  }

  #readInTurn(flight: Flight, step: Step): Effect.Effect<Page<A> | undefined, JobError> {
    return Effect.gen(this, function* () {
      this.readAhead.shift()
      const { walk } = this.#place
      const result = yield* Effect.either(Effect.flatMap(responseOf(flight), toReply))
      const reply = Either.getOrUndefined(result)
      if (reply && this.bookmark && !this.#isConfirmed) yield* this.bookmark.confirm(reply.url)
      this.#isConfirmed = true

      const outcome = Either.isLeft(result)
        ? yield* this.#excuse(result.left, step)
        : walk
          ? advance(walk, step, result.right, this.rules, this.#history)
          : begin(result.right, this.rules)
      const after = outcome.walk
      if (this.rules.shard && after?.next && !after.plan.route.numbering) {
        return yield* unshardable(
          after.plan.route.kind === "cursor" ? "a cursor" : "links that hold a cursor"
        )
      }
      for (const warning of outcome.warnings ?? []) yield* Effect.logWarning(warning)
      if (outcome.waitMs) yield* Effect.sleep(outcome.waitMs)

      const wasDelivered = this.#early?.settle(step, outcome) ?? false
      const isToDeliver = isOwn(this.rules.shard, step.number) && !wasDelivered
      const items = isToDeliver ? outcome.items : undefined
      const sifted = reply && items && (yield* this.#sift(items, reply, step))
      this.#record(outcome, sifted)
      const { finished, invalid } = this.#place
      if (finished && invalid > 0) {
        yield* Effect.logWarning(
          `Set aside ${invalid} of the items, as they do not fit the schema.`
        )
      }
      const hasNext = !finished && !this.#failure
      return reply && sifted && after && toPage(sifted, reply, step.number, after, hasNext)
    })
  }

  /** Delivers a page ahead of its turn. The walk checks it when its turn comes. */
  #readEarly(flight: Flight): Effect.Effect<Page<A> | undefined, JobError> {
    return Effect.gen(this, function* () {
      const { walk, items, pages, invalid } = this.#place
      const reply = Either.getOrUndefined(
        yield* Effect.either(Effect.flatMap(responseOf(flight), toReply))
      )
      const raw = this.#early?.take(flight, reply, walk)
      if (!raw || !reply || !walk) return undefined
      const sifted = yield* this.#sift(raw, reply, flight.step)
      this.#failure = sifted.failure
      this.#place = {
        ...this.#place,
        items: items + sifted.items.length,
        pages: pages + 1,
        invalid: invalid + sifted.invalid.length
      }
      return toPage(sifted, reply, flight.step.number, walk, !this.#failure)
    })
  }

  #sift(items: ReadonlyArray<unknown>, { url }: Reply, { number }: Step) {
    const { skip, items: delivered } = this.#place
    return this.#sieve({ items, url, page: number, skip, room: this.#maxItems - delivered })
  }

  /** Moves on past a response. After a failure the place stays, so a new run meets the page again. */
  #record(outcome: Outcome, sifted: Sifted<A> | undefined): void {
    const place = this.#place
    const items = place.items + (sifted?.items.length ?? 0)
    const invalid = place.invalid + (sifted?.invalid.length ?? 0)
    const pages = place.pages + (sifted ? 1 : 0)
    const keys = [...(sifted?.keys ?? [])]
    const hasEnough = items >= this.#maxItems || pages >= this.#maxPages
    const problem = outcome.problem ?? this.#early?.stranded(outcome)
    this.#failure = sifted?.failure ?? (hasEnough ? undefined : problem)
    if (this.#failure) {
      const skip = sifted?.failure?.index ?? Math.max(place.skip, outcome.items?.length ?? 0)
      if (sifted) this.#moveTo({ ...place, items, invalid, skip }, keys)
      return
    }
    for (const digest of outcome.digests ?? []) {
      this.#history.add(digest)
      keys.push(DIGEST + digest)
    }
    const finished = hasEnough || outcome.walk?.next === undefined
    // A second try or a new guess is not saved, so that a new run has them all again.
    if (!outcome.items && !finished) this.#place = { ...place, walk: outcome.walk }
    else this.#moveTo({ items, pages, invalid, finished, skip: 0, walk: outcome.walk }, keys)
  }

  /** A refusal may only mark the end or a wrong guess. Any other error fails the job. */
  #excuse(error: ApiError, step: Step): Effect.Effect<Outcome, ApiError> {
    const { walk } = this.#place
    const excuse = walk && error._tag === "StatusError" && refusal(walk, step, error, this.rules)
    if (excuse) return Effect.succeed(excuse)
    if (walk === undefined) return Effect.fail(onPage(error, "Page 1"))

    const { received, totalItems, totalIsOpen } = walk.tally
    const total =
      totalItems === undefined || totalIsOpen || this.rules.shard ? "" : ` of ${totalItems}`
    const located = onPage(error, `Page ${step.number}, after ${received}${total} items`)
    const isCap = error._tag === "StatusError" && CAP_STATUSES.includes(error.status)
    return isCap && this.rules.allowShortfall
      ? Effect.succeed({ walk: { ...walk, next: undefined }, warnings: [located.message] })
      : Effect.fail(located)
  }
}
