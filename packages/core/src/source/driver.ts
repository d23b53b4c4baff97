/**
 * The one way in which a source is read. The driver saves its place, logs its warnings and tells
 * its verdict. A place is saved only once the consumer is done with the pages before it, which it
 * shows by asking for more.
 */
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import type { Slot } from "../Checkpoint.js"
import { type Budget, budgetOf, orWhenSpent, withBudget } from "../client/budget.js"
import { checking } from "../options/validate.js"
import { listRecipe } from "../paging/job/list.js"
import { InnerLists } from "../paging/read/innerLists.js"
import type { Options, Page } from "../paging/resource.js"
import { toPage } from "../paging/texts.js"
import { openPlaces, type Places } from "./checkpoint.js"
import { hiding, identityOf, privateFieldsOf } from "./privacy.js"
import { only, stopped } from "./select.js"
import type {
  Batch,
  End,
  FetchError,
  Fetching,
  Recipe,
  Selected,
  Services,
  Source
} from "./source.js"
import { type JobSpan, openSpan } from "./span.js"

/** A resource, as far as the driver knows it. */
export interface Readable {
  readonly options: Options<never>
  readonly recipe?: Recipe
  /** The words for the lists that children fetch, which need not be whole inside an item. */
  readonly fetchedApart?: ReadonlyArray<string>
}

/** A checkpoint that the consumer keeps, in place of the resource's own. */
export interface OwnCheckpoint {
  /** For messages. */
  readonly name: string
  readonly slot: Slot
  readonly saving: "always" | "sometimes"
}

/** Ready pages are taken together up to this many. More would outlive the young generation. */
const MOST_AT_ONCE = 16

const NO_PROGRESS =
  "The requests were spent before the next item was whole. If each run ends so, raise `maxRequests` (--max-requests)."

/** The end of a job that has run out of budget. */
export const paused = (hasMoved: boolean): End => ({
  ...stopped("the requests that it may send are spent"),
  warnings: hasMoved ? [] : [NO_PROGRESS],
  isPaused: true
})

/** Logs each warning. */
export const warn = (warnings: ReadonlyArray<string>): Effect.Effect<void> =>
  Effect.forEach(warnings, (warning) => Effect.logWarning(warning), { discard: true })

/** One run over a source. */
export class Driver {
  /** Known from the time that the last page is handed out. */
  end: End | undefined
  #hasMoved = false
  #last: Batch<Selected> | undefined
  #unsaved: { position: Selected; keys: Array<string> } | undefined

  constructor(
    private readonly source: Source<Selected>,
    private readonly places: Places | undefined,
    private readonly onVerdict: Options["onVerdict"],
    private readonly span: JobSpan,
    private readonly budget: Budget | undefined,
    private readonly innerLists: InnerLists
  ) {}

  /** The next page, and those after it that are ready, up to `most`. None at the end. */
  pages(most: number): Fetching<ReadonlyArray<Page<unknown>>> {
    return this.span.around(
      withBudget(
        Effect.suspend(() => this.#gather([], most)),
        this.budget
      )
    )
  }

  /** Ends the job here, as the consumer wants no more. */
  stop(): End {
    return this.end ?? this.#last?.stop?.(false) ?? stopped()
  }

  #gather(pages: Array<Page<unknown>>, most: number): Fetching<Array<Page<unknown>>> {
    const unsaved = pages.length === 0 ? this.#unsaved : undefined
    if (unsaved && this.places) {
      this.#unsaved = undefined
      return Effect.flatMap(this.places.save(unsaved), () => this.#gather(pages, most))
    }
    if (pages.length === 0 && this.end?.error) return Effect.fail(this.end.error)
    const isFull = pages.length >= most || (pages.length > 0 && !this.source.isReady)
    if (this.end || isFull) return Effect.succeed(pages)
    const { next } = this.source
    const step = this.budget
      ? orWhenSpent(next, (): Batch<Selected> => ({ warnings: [], end: paused(this.#hasMoved) }))
      : next
    return Effect.flatMap(step, (batch) => {
      const warnings = this.#note(batch)
      if (batch.records) pages.push(toPage(batch.records))
      if (warnings.length === 0) return this.#gather(pages, most)
      return Effect.flatMap(warn(warnings), () => this.#gather(pages, most))
    })
  }

  /** Gives the batch's warnings. */
  #note(batch: Batch<Selected>): ReadonlyArray<string> {
    const { place, end, records } = batch
    if (place) {
      const keys = this.#unsaved?.keys ?? []
      for (const key of place.keys) keys.push(key)
      this.#unsaved = { position: place.position, keys }
    }
    this.#hasMoved ||= batch.records !== undefined
    this.#last = batch
    this.end = end
    if (end) this.span.conclude(end)
    if (end?.verdict) this.onVerdict?.(end.verdict)
    const ofItems = records ? this.innerLists.warningsOn(records.raws) : []
    return [...batch.warnings, ...ofItems, ...(end?.warnings ?? [])]
  }
}

/** Opens a resource, and its checkpoint if it has one, until the scope closes. */
export const drive = (
  { options: given, recipe = listRecipe, fetchedApart = [] }: Readable,
  own?: OwnCheckpoint
): Effect.Effect<Driver, FetchError, Services | Scope.Scope> =>
  Effect.gen(function* () {
    const name = own?.name ?? given.checkpoint
    const options = { ...given, checkpoint: name }
    const span = yield* openSpan(options)
    const hidden = yield* checking(() => privateFieldsOf(options))
    const identify = (version: number): Fetching<string> =>
      Effect.map(recipe.identify(options, version), (id) => id + identityOf(options, hidden))
    const places = name === undefined ? undefined : yield* openPlaces(name, identify, own?.slot)
    const saving = places && (own?.saving ?? "always")
    const start = { saved: places?.saved, saving, memory: { bytes: 0 } }
    const budget = yield* budgetOf(options.maxRequests)
    const opening = span.around(withBudget(recipe.open(options, start), budget))
    const opened = yield* orWhenSpent(opening, () => only({ warnings: [], end: paused(false) }))
    const source = hidden ? hiding(opened, hidden) : opened
    yield* Effect.addFinalizer(() => source.close)
    return new Driver(source, places, options.onVerdict, span, budget, new InnerLists(fetchedApart))
  })

/**
 * Hands `take` all pages that are ready at once, until the job ends or `take` gives `false`. The
 * job's own failure is in the end that it gives, beside its verdict.
 */
export const drain = <E, R>(
  resource: Readable,
  take: (pages: ReadonlyArray<Page<unknown>>) => Effect.Effect<unknown, E, R>,
  own?: OwnCheckpoint
): Effect.Effect<End, E | FetchError, R | Services> =>
  Effect.gen(function* () {
    const driver = yield* drive(resource, own)
    const isOwn = (error: FetchError): boolean => error === driver.end?.error
    const next = Effect.catchIf(driver.pages(MOST_AT_ONCE), isOwn, () => Effect.succeed([]))
    for (let pages = yield* next; pages.length > 0; pages = yield* next) {
      if ((yield* take(pages)) === false) break
    }
    return driver.stop()
  }).pipe(Effect.scoped)
