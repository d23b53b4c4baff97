/** Reads one range at a time, a batch a step, and finds out whether pieces must take its place. */
import * as Effect from "effect/Effect"
import { withOptions } from "../../client/withOptions.js"
import { openList } from "../../paging/job/list.js"
import type { ListOptions } from "../../paging/job/options.js"
import { Lessons } from "../../paging/lessons.js"
import type { Options } from "../../paging/resource.js"
import type {
  Batch,
  End,
  FetchError,
  Fetching,
  Place,
  Records,
  Source,
  Start
} from "../../source/source.js"
import { beyond, capIn, type RangeEnd } from "./caps.js"
import { Chain } from "./chain.js"
import { cutTightly, type Piece } from "./cuts.js"
import { narrowedIn, restOf } from "./echo.js"
import { cannotSplit, ignoredBounds, missingKey, narrowed, notKept } from "./errors.js"
import {
  type BoundArgument,
  boundArguments,
  requestFor,
  type Span,
  saysNoChange
} from "./formats.js"
import type { Keys } from "./repeats.js"
import { SpareQuota } from "./spareQuota.js"
import { Splitter } from "./splitting.js"

/** The pages that a piece requests ahead, where they are numbered. */
const PIECE_AHEAD = 8

const NO_CHANGE: End = {
  verdict: { kind: "Complete", reason: "the server says that nothing changed", doubt: undefined },
  warnings: []
}

/** One step in the reading of a range. It has `rest`, or else `pieces`, `end` or both. */
export interface Step {
  readonly batch?: Batch
  /** In step with the batch's items. An item with none is never taken for a repeat. */
  readonly digests?: ReadonlyArray<string | undefined> | undefined
  /** Whether the batch is of a half of the range, and so repeats what the range gave. */
  readonly isOfHalf?: boolean
  readonly rest?: Fetching<Step>
  readonly pieces?: ReadonlyArray<Piece>
  readonly end?: End | undefined
}

/** What a reader needs of its job. */
export interface Setting {
  readonly options: Options<never>
  readonly start: Start
  readonly whole: Span
  /** Absent if the span cannot be split. */
  readonly keys: Keys | undefined
  readonly unitMs: number
  /** Speed costs requests, which a job with a budget does not have to spare. */
  readonly hasBudget: boolean
  readonly openRanges: () => number
}

/** What is done once a span has been read to its end. */
type Then<A> = (result: A) => Fetching<Step>

/** The first page of a span, or how its list ended without one. */
export const firstBatchOf = (
  options: Options<never>,
  span: Span,
  { memory }: Start
): Fetching<Batch> =>
  Effect.acquireUseRelease(
    openList({ ...options, request: requestFor(options.request, span) }, { memory }),
    (list) => Effect.repeat(list.next, { until: ({ records, end }) => Boolean(records ?? end) }),
    (list) => list.close
  )

export class RangeReader {
  /** Whether the server has accepted a range. */
  hasAnswered = false
  readonly #options: ListOptions & { readonly bounds: ReadonlyArray<BoundArgument> }
  readonly #lists = new Set<Source>()
  readonly #quota = new SpareQuota()
  #splitter: Splitter
  #speed: "allowed" | "used" | "forbidden"
  #lacksKeys = false
  #most = 0

  constructor(private readonly setting: Setting) {
    const { options } = setting
    const { concurrency, ordered, maxItems, maxPages, lessons = new Lessons() } = options
    this.#options = { ...options, lessons, bounds: boundArguments(options.request) }
    this.#splitter = new Splitter(setting.unitMs)
    const needsOrder = ordered === true || (maxItems ?? maxPages) !== undefined || concurrency === 1
    this.#speed = needsOrder || setting.hasBudget ? "forbidden" : "allowed"
  }

  readonly close: Effect.Effect<void> = Effect.suspend(() =>
    Effect.forEach([...this.#lists], (list) => this.#close(list), { discard: true })
  )

  /** A split for speed must not fail a job that one chain would finish: the job then starts over. */
  startsOverAfter(error: FetchError): boolean {
    const mayBeOfSplit =
      error._tag === "IncompleteError" || (error._tag === "ItemError" && error.option === "dedupe")
    if (this.#speed !== "used" || !mayBeOfSplit) return false
    this.#speed = "forbidden"
    this.#splitter = new Splitter(this.setting.unitMs)
    this.setting.keys?.startOver()
    return true
  }

  /** The first step of a range. */
  read(range: Piece, saved: Place | undefined): Fetching<Step> {
    const chain = this.#chainOf(range)
    const finish: Then<End> = (end) => Effect.succeed(this.#lastStep(chain, end))
    return this.#readList(chain, { ...this.setting.start, saved }, false, (end) =>
      Effect.flatMap(this.#capOf(chain, end), (cap): Fetching<Step> => {
        const pieces = cap && !this.#lacksKeys ? this.#splitter.atCap(chain) : []
        if (pieces.length > 0) return Effect.succeed({ pieces })
        return cap === "shown" ? this.#readHalves(chain, end, [], finish) : finish(end)
      })
    )
  }

  /** A range ends with what the server has left out of it, as pieces. */
  #lastStep(chain: Chain, end: End): Step {
    const { piece, served } = chain
    const { keys, unitMs } = this.setting
    if (served === undefined || end.error || end.verdict?.kind === "Stopped") return { end }
    if (!keys) return { end: narrowed(chain, served, this.#options.allowShortfall) }
    const pieces = restOf(piece, served, unitMs)
    if (pieces.length > 0) return { end, pieces }
    return { end: { ...end, warnings: [...end.warnings, notKept(piece)] } }
  }

  #chainOf(piece: Piece): Chain {
    return new Chain(piece, this.setting.whole, this.setting.unitMs)
  }

  #close(list: Source): Effect.Effect<void> {
    this.#lists.delete(list)
    return list.close
  }

  /** The warnings of a list wait for its end, as they are void if pieces replace it. */
  #readList(chain: Chain, start: Start, isOfHalf: boolean, then: Then<RangeEnd>): Fetching<Step> {
    return Effect.gen(this, function* () {
      const { request, concurrency: most } = this.#options
      const concurrency = chain.isWhole ? most : Math.min(most ?? PIECE_AHEAD, PIECE_AHEAD)
      const options = { ...this.#options, request: requestFor(request, chain.piece), concurrency }
      const clock = yield* Effect.clock
      const onEvent = this.#quota.listener(() => clock.unsafeCurrentTimeMillis())
      const list = yield* withOptions(openList(options, start), { onEvent })
      this.#lists.add(list)
      const warnings: Array<string> = []

      const step: Fetching<Step> = Effect.gen(this, function* () {
        const batch = yield* withOptions(list.next, { onEvent })
        const { records } = batch
        const isUnchanged = chain.pages === 0 && saysNoChange(batch.end?.error, request)
        const end = isUnchanged ? NO_CHANGE : batch.end
        const nowMs = clock.unsafeCurrentTimeMillis()
        const digests = records && (yield* this.#note(chain, records, nowMs))
        const given = { batch, isOfHalf, digests }
        warnings.push(...batch.warnings, ...(end?.warnings ?? []))
        const pieces = records?.page.hasNext && !isOfHalf ? yield* this.#splitEarly(chain) : []
        if (!end && pieces.length === 0) return { ...given, rest: step }
        yield* this.#close(list)
        if (!end) return { ...given, pieces }
        const received = end.verdict?.received ?? chain.items
        return { ...given, rest: Effect.suspend(() => then({ ...end, warnings, received })) }
      })
      return yield* step
    })
  }

  /** Takes note of a page, and gives the digests of its items' keys. */
  #note(chain: Chain, records: Records, nowMs: number): Fetching<Step["digests"]> {
    const { keys, unitMs } = this.setting
    const { page, raws, body } = records
    const isFirst = chain.pages === 0
    chain.add(page, raws)
    if (isFirst) {
      const asked = { span: chain.piece, bounds: this.#options.bounds, unitMs, nowMs }
      chain.served = narrowedIn(body, () => chain.trend?.times ?? [], asked)
    }
    if (!keys) return Effect.succeed(undefined)
    const found = keys.of(records)
    this.hasAnswered = true
    this.#splitter.countPage(raws.length === 0)
    if (keys.showIgnoredBounds(found, chain.piece, chain.pages === 1)) return ignoredBounds(page)
    const lacking = keys.areWanted ? found.indexOf(undefined) : -1
    if (lacking >= 0 && !chain.isWhole) return missingKey(page, lacking, raws[lacking], keys.name)
    this.#lacksKeys ||= lacking >= 0
    return Effect.succeed(keys.areWanted ? found : undefined)
  }

  /** The pieces of a range that is not worth reading to its end. */
  #splitEarly(chain: Chain): Effect.Effect<ReadonlyArray<Piece>> {
    const canSplit = this.setting.keys !== undefined && !this.#lacksKeys
    const forCap = canSplit ? this.#splitter.beforeCap(chain) : []
    const wantsSpeed =
      this.#speed !== "forbidden" && !chain.last?.paging.parallel && this.#quota.isThereNow
    if (!canSplit || forCap.length > 0 || !wantsSpeed) return Effect.succeed(forCap)
    const pieces = this.#splitter.forSpeed(chain, this.setting.openRanges())
    if (pieces.length === 0) return Effect.succeed([])
    return Effect.map(this.#quota.willLast, (willLast) => {
      if (!willLast) return []
      this.#speed = "used"
      this.#splitter.pay(chain)
      return pieces
    })
  }

  /** Whether the range has met a cap. One request settles a suspicion, if the items are sorted. */
  #capOf(chain: Chain, end: RangeEnd): Fetching<ReturnType<typeof capIn>> {
    return Effect.gen(this, function* () {
      let cap = this.setting.keys && capIn(end, this.#most, this.#splitter.cap)
      this.#most = Math.max(this.#most, end.received)
      const trend = cap === "suspected" ? chain.trend : undefined
      if (trend?.isSorted) {
        const rest = this.#chainOf({ ...beyond(chain.piece, trend), mayBeLong: false })
        const first = yield* firstBatchOf(this.#options, rest.piece, this.setting.start)
        if (first.records) rest.add(first.records.page, first.records.raws)
        if (first.records || !first.end?.error) cap = chain.isPassedBy(rest) ? "shown" : undefined
      } else if (cap === "suspected" && end.received === chain.total) {
        // A total may be capped too, but then at the cap.
        if (end.received !== this.#splitter.cap) cap = undefined
      }
      if (cap === "shown" && end.received > 0) this.#splitter.cap = end.received
      return cap
    })
  }

  /**
   * The last resort for a range that does not fit, and has no room for pieces that overlap: its
   * halves are read in turn, with no place of their own. `done` has the ends of those read so far.
   */
  #readHalves(
    chain: Chain,
    end: RangeEnd,
    done: ReadonlyArray<End>,
    then: Then<End>
  ): Fetching<Step> {
    const { unitMs, start } = this.setting
    const half = this.#lacksKeys ? undefined : cutTightly(chain.piece, unitMs)[done.length]
    if (half === undefined) return then(this.#sumOf(done, chain, end))
    const onward: Then<End> = (own) =>
      own.error ? Effect.succeed({ end: own }) : this.#readHalves(chain, end, [...done, own], then)
    const part = this.#chainOf({ ...half, mayBeLong: false })
    return this.#readList(part, { memory: start.memory, room: start.room }, true, (own) =>
      Effect.flatMap(this.#capOf(part, own), (cap) =>
        cap === "shown" ? this.#readHalves(part, own, [], onward) : onward(own)
      )
    )
  }

  /** Halves cover their range only if their counts show it. */
  #sumOf(halves: ReadonlyArray<End>, chain: Chain, end: RangeEnd): End {
    const verdicts = halves.flatMap(({ verdict }) => verdict ?? [])
    const warnings = halves.flatMap((half) => half.warnings)
    const received = verdicts.reduce((sum, verdict) => sum + (verdict.received ?? 0), 0)
    const worst = verdicts.find(({ kind }) => kind !== "Complete") ?? verdicts[0]
    const needed = Math.max(chain.total ?? 0, end.received + 1)
    if (worst && (received >= needed || worst.kind === "Incomplete")) {
      return { verdict: { ...worst, received, expected: undefined }, warnings }
    }
    const key = this.setting.keys?.name ?? ""
    const obstacle = this.#lacksKeys ? { key } : { span: chain.piece }
    return cannotSplit(chain, end, obstacle, this.#options.allowShortfall)
  }
}
