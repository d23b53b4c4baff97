/**
 * A span of time as a source. Its ranges are read side by side, each one step ahead of the
 * consumer, and a step changes the position only as it is delivered.
 */
import * as Effect from "effect/Effect"
import { ambientBudget } from "../../client/budget.js"
import { checking } from "../../options/validate.js"
import { hash } from "../../paging/hash.js"
import { fingerprint } from "../../paging/job/fingerprint.js"
import { listRecipe } from "../../paging/job/list.js"
import type { Options } from "../../paging/resource.js"
import type { Verdict } from "../../paging/verdict.js"
import { Ahead } from "../../source/ahead.js"
import { Digests } from "../../source/digests.js"
import { select } from "../../source/select.js"
import {
  type Batch,
  type End,
  type FetchError,
  type Fetching,
  failed,
  keysUnder,
  pick,
  type Recipe,
  type Records,
  type Services,
  type Source,
  type Start
} from "../../source/source.js"
import type { Bounds } from "../composition.js"
import { worseOf } from "../verdicts.js"
import { asTyped, spanOf } from "./bounds.js"
import type { Piece } from "./cuts.js"
import { shortOfTotal } from "./errors.js"
import { formatsIn, type Span } from "./formats.js"
import { firstBatchOf, RangeReader, type Setting, type Step } from "./reader.js"
import { Keys } from "./repeats.js"
import { MOST_CHAINS } from "./splitting.js"

/** A piece that is still to be read. */
interface Range extends Piece {
  readonly id: number
  /** That of its list, once that has begun. */
  readonly position?: unknown
}

interface RangesPosition {
  readonly whole: Span
  readonly open: ReadonlyArray<Range>
  readonly nextId: number
  /** Whether an item may come twice. */
  readonly isSplit: boolean
  /** The total that the server announced for the whole span. */
  readonly expected?: number | undefined
  readonly items: number
  readonly pages: number
  /** Of the ranges that have ended: their number, their own counts, and the worst verdict. */
  readonly ended: { ranges: number; items: number; verdict?: Verdict | undefined }
}

/** What the digests of items are saved under. A range's own keys are under its id. */
const ITEM_KEY = "i"

/** Of warnings that many ranges may share, those that are shown. */
const MOST_WARNINGS = 3

const NONE_ENDED = { ranges: 0, items: 0 }

class Ranges implements Source {
  #position: RangesPosition
  /** The steps that are not under way, in the order in which they will be. */
  #waiting: Array<readonly [Range, Fetching<Step>]>
  #warnings = 0
  readonly #seen: Digests
  readonly #reader: RangeReader
  readonly close: Effect.Effect<void>

  constructor(
    private readonly setting: Omit<Setting, "openRanges">,
    private readonly ahead: Ahead<Range, Step, FetchError, Services>
  ) {
    const { whole, start } = setting
    const open = [{ ...whole, id: 0, mayBeLong: true }]
    const fresh = { whole, open, nextId: 1, isSplit: false, items: 0, pages: 0, ended: NONE_ENDED }
    this.#position = (start.saved?.position as RangesPosition | undefined) ?? fresh
    this.#seen = new Digests(keysUnder(ITEM_KEY, start.saved?.keys))
    this.#reader = new RangeReader({ ...setting, openRanges: () => this.#position.open.length })
    this.#waiting = this.#position.open.map((range) => this.#firstStepOf(range))
    this.close = Effect.zipRight(ahead.close, this.#reader.close)
  }

  get isReady(): boolean {
    return this.ahead.tasks.some(({ exit }) => exit)
  }

  readonly next: Source["next"] = Effect.gen(this, function* () {
    const { ahead } = this
    if (this.#position.open.length === 0) return { warnings: [], end: yield* this.#finish() }
    // Until the server has accepted a range, its refusals may have another cause: go one by one.
    while (ahead.hasRoom && (this.#reader.hasAnswered || ahead.tasks.length === 0)) {
      const due = this.#waiting.shift()
      if (due === undefined) break
      ahead.start(...due)
    }
    yield* ahead.until(() => this.isReady)
    const [range, exit] = ahead.take(ahead.tasks.findIndex(({ exit }) => exit))
    const step = yield* Effect.catchAll(exit, (error) => Effect.succeed<Step>(failed(error)))
    if (!step.end?.error || !this.#reader.startsOverAfter(step.end.error)) {
      return this.#enter(range, step)
    }
    yield* this.close
    this.#waiting = []
    this.#position = { ...this.#position, open: [], ended: NONE_ENDED }
    return this.#enter(range, { pieces: [{ ...this.setting.whole, mayBeLong: true }] })
  }).pipe(Effect.catchAll((error) => Effect.succeed(failed(error))))

  #firstStepOf(range: Range): readonly [Range, Fetching<Step>] {
    const { id, position } = range
    const keys = position ? keysUnder(`${id}:`, this.setting.start.saved?.keys) : []
    return [range, this.#reader.read(range, position ? { position, keys } : undefined)]
  }

  #enter(range: Range, { batch, digests, isOfHalf, rest, pieces, end }: Step): Batch {
    const keys = (batch?.place?.keys ?? []).map((key) => `${range.id}:${key}`)
    if (isOfHalf) this.#position = { ...this.#position, isSplit: true }
    const records = batch?.records && this.#sift(batch.records, digests, keys)
    if (rest) this.#waiting.unshift([range, rest])
    if (batch?.place) this.#replace(range, [{ ...range, position: batch.place.position }])
    if (pieces) this.#split(range, pieces)
    const warnings = (end?.warnings ?? []).filter(
      () => !this.#position.isSplit || this.#warnings++ < MOST_WARNINGS
    )
    if (end?.error) {
      return { warnings, end: { ...end, verdict: this.#asWhole(end.verdict), warnings: [] } }
    }
    if (end) this.#conclude(range, end.verdict)
    const place = this.setting.start.saving && { position: this.#position, keys }
    // Whether a range ends where a cap would is known only after its last page.
    const { stop } = this.#position.isSplit ? {} : (batch ?? {})
    return { records, warnings, place, stop: stop && (() => stop(true)) }
  }

  /** A range's page as the job's, less the repeats. It adds the digests that are new to `keys`. */
  #sift(records: Records, digests: Step["digests"], keys: Array<string>): Records {
    const { isSplit } = this.#position
    const kept = [...records.raws.keys()].filter((at) => {
      const digest = digests?.[at]
      if (digest === undefined) return true
      const isNew = this.#seen.add(digest)
      if (isNew && this.setting.start.saving) keys.push(ITEM_KEY + digest)
      return isNew || !isSplit
    })
    const [items, pages] = [this.#position.items + kept.length, this.#position.pages + 1]
    const expected = isSplit ? this.#position.expected : records.page.totalItems
    this.#position = { ...this.#position, items, pages, expected }
    if (!isSplit) return records
    const totalItems = (expected ?? -1) >= items ? expected : undefined
    const facts = { number: pages, totalItems, totalPages: undefined, hasNext: true }
    return pick({ ...records, page: { ...records.page, ...facts } }, kept)
  }

  #replace({ id }: Range, others: ReadonlyArray<Range>): void {
    const open = [...this.#position.open.filter((range) => range.id !== id), ...others]
    this.#position = { ...this.#position, open }
  }

  #split(range: Range, pieces: ReadonlyArray<Piece>): void {
    const { nextId } = this.#position
    const ranges = pieces.map((piece, at) => ({ ...piece, id: nextId + at }))
    this.#position = { ...this.#position, nextId: nextId + ranges.length, isSplit: true }
    this.#replace(range, ranges)
    const steps = ranges.map((piece) => this.#firstStepOf(piece))
    if (this.#reader.hasAnswered) this.#waiting.push(...steps)
    else this.#waiting.unshift(...steps)
  }

  #conclude(range: Range, verdict: Verdict | undefined): void {
    const { ranges, items, verdict: worst } = this.#position.ended
    const own = Math.max(verdict?.received ?? 0, verdict?.expected ?? 0)
    const ended = { ranges: ranges + 1, items: items + own, verdict: worseOf(worst, verdict) }
    this.#position = { ...this.#position, ended }
    this.#replace(range, [])
  }

  /** A range's verdict with the counts of the job. */
  #asWhole(verdict: Verdict | undefined): Verdict | undefined {
    const { isSplit, items, expected } = this.#position
    const counts = { received: items, expected: (expected ?? 0) >= items ? expected : undefined }
    return verdict && isSplit ? { ...verdict, ...counts } : verdict
  }

  /**
   * The ranges must add up to the whole span's total. They do not if rows have left it meanwhile,
   * which a second look at that total shows, or if the server leaves out what straddles a cut.
   */
  #finish(): Fetching<End> {
    return Effect.gen(this, function* () {
      const { options, whole, start } = this.setting
      const { expected = 0, ended } = this.#position
      let end: End = { verdict: ended.verdict, warnings: [] }
      if (ended.ranges > 1 && ended.verdict?.kind === "Complete") {
        const reason = `each of ${ended.ranges} ranges was read to its end`
        const again =
          ended.items < expected ? yield* firstBatchOf(options, whole, start) : undefined
        const page = again?.records?.page
        if (!page && again?.end?.error) return again.end
        end =
          page && ended.items < (page.totalItems ?? 0)
            ? shortOfTotal(page, ended, options.allowShortfall)
            : { ...end, verdict: { ...ended.verdict, reason } }
      }
      return { ...end, verdict: this.#asWhole(end.verdict) }
    })
  }
}

const openRanges = (options: Options<never>, bounds: Bounds, start: Start): Fetching<Source> =>
  Effect.gen(function* () {
    const { since, until, unitMs } = formatsIn(options.request)
    const saved = start.saved?.position as RangesPosition | undefined
    const whole = saved?.whole ?? (yield* spanOf(bounds))
    // Workers that share out pages must all see the same ones.
    const canSplit = since && until && (options.shard?.count ?? 1) === 1
    const keys = canSplit ? new Keys(options, bounds.key) : undefined
    const most = Math.min(MOST_CHAINS, options.concurrency ?? MOST_CHAINS)
    const limits = { most, memory: start.memory, bytesOf: () => 0 }
    const ahead = yield* Ahead.make<Range, Step, FetchError, Services>(limits)
    const hasBudget = (yield* ambientBudget) !== undefined
    return new Ranges({ options, start, whole, keys, unitMs, hasBudget }, ahead)
  })

const hasBounds = (options: Options<never>): Fetching<boolean> =>
  checking(() => {
    const { since, until } = formatsIn(options.request)
    return (since ?? until) !== undefined
  })

/** How a request is read with its bounds filled in. One that has none is a plain list. */
export const rangesRecipe = (bounds: Bounds): Recipe => ({
  identify: (options, version) =>
    Effect.zipWith(hasBounds(options), fingerprint(options, version), (isRanged, list) =>
      isRanged ? hash(JSON.stringify(["ranges", list, asTyped(bounds)])) : list
    ),
  open: (options, start) =>
    Effect.flatMap(hasBounds(options), (isRanged) =>
      isRanged
        ? select(options, start, (inner) => openRanges(options, bounds, inner))
        : listRecipe.open(options, start)
    )
})
