/**
 * What every job reads from. A list is a source, and ranges and children take sources and give one.
 * A source calls nobody back, logs nothing and saves nothing: all that it has to say is in its
 * batches, and `driver.ts` acts on them.
 */
import type * as Effect from "effect/Effect"
import type { CheckpointError } from "../Checkpoint.js"
import type { ConfigurationError } from "../ConfigurationError.js"
import type { ApiClient } from "../client/client.js"
import type { ApiError } from "../client/errors.js"
import type { PagingError } from "../paging/errors.js"
import type { Options, Page } from "../paging/resource.js"
import type { Paginator } from "../paging/strategy.js"
import type { Verdict } from "../paging/verdict.js"
import type { Memory } from "./ahead.js"

/** Every way in which reading a resource can fail. */
export type FetchError = PagingError | ApiError | CheckpointError | ConfigurationError

export type Services = ApiClient | Paginator

export type Fetching<A> = Effect.Effect<A, FetchError, Services>

export interface Source<Position = unknown> {
  /** It never fails: the last batch says how the source ended. */
  readonly next: Effect.Effect<Batch<Position>, never, Services>
  /** Whether `next` has what it needs, and will not wait for the server. */
  readonly isReady: boolean
  /** Aborts what is in flight, and waits until its permits are free. */
  readonly close: Effect.Effect<void>
}

/** One step of a source. */
export interface Batch<Position = unknown> {
  readonly records?: Records | undefined
  readonly warnings: ReadonlyArray<string>
  /** Where to go on from once the records are done with. Absent if that is where it was. */
  readonly place?: Place<Position> | undefined
  /** On the last batch. */
  readonly end?: End | undefined
  /** The end if no later batch is wanted. With `isCut`, nor is all of this one. */
  readonly stop?: ((isCut: boolean) => End) | undefined
}

/** A page of items. The lists in it are in step with `page.items`. */
export interface Records {
  readonly page: Page<unknown>
  /** The items as the server sent them, whatever a schema has made of them. */
  readonly raws: ReadonlyArray<unknown>
  /** Their own JSON texts, which are cut from the reply only if they are asked for. */
  readonly texts: () => ReadonlyArray<string>
  /** The digest of each item's `dedupe` key. */
  readonly digests?: ReadonlyArray<string> | undefined
  /** The reply that held them. */
  readonly body?: unknown
  /** False if the page has been counted before, and these are more of its items. */
  readonly isNewPage: boolean
}

/** How a source ended. It has a verdict, an error, or the verdict that the error stands for. */
export interface End {
  readonly verdict?: Verdict | undefined
  readonly error?: FetchError | undefined
  /** Whether it ran out of budget, and a later run can go on from the last place. */
  readonly isPaused?: boolean
  readonly warnings: ReadonlyArray<string>
}

/** Where a source stands between two batches. */
export interface Place<Position = unknown> {
  /** Data for JSON, which is never changed afterwards. */
  readonly position: Position
  /** What tells repeats. In a batch these are the new ones, and at a start all so far. */
  readonly keys: ReadonlyArray<string>
}

/** What a source is opened with. */
export interface Start<Position = unknown> {
  /** Where an earlier run left off. */
  readonly saved?: Place<Position> | undefined
  /** How often places are saved. Absent if never, and then batches need none. */
  readonly saving?: "always" | "sometimes" | undefined
  /** How much more is wanted, so that nothing beyond it is read ahead. */
  readonly room?: (() => { readonly items: number; readonly pages: number }) | undefined
  readonly memory: Memory
}

/** How to read a resource. */
export interface Recipe {
  /** What a checkpoint of this version must find unchanged. */
  readonly identify: (options: Options<never>, version: number) => Fetching<string>
  /** It applies the options' `dedupe` and maximums, with `select`. */
  readonly open: (options: Options<never>, start: Start<Selected>) => Fetching<Source<Selected>>
}

/** The position of a source whose items are counted. */
export interface Selected {
  readonly items: number
  readonly pages: number
  readonly finished: boolean
  /** The source's own position, until it has finished, and then the verdict. */
  readonly source?: unknown
  readonly verdict?: Verdict | undefined
}

/** The last batch of a source that has failed. */
export const failed = (error: FetchError): Batch<never> => ({
  warnings: [],
  end: { error, warnings: [] }
})

/** The records at these places. */
export const pick = (records: Records, kept: ReadonlyArray<number>): Records => {
  const { page, raws, texts, digests } = records
  if (kept.length === raws.length) return records
  const some = <A>(all: ReadonlyArray<A>): Array<A> => kept.map((at) => all[at] as A)
  return {
    ...records,
    page: { ...page, items: some(page.items) },
    raws: some(raws),
    texts: () => some(texts()),
    digests: digests && some(digests)
  }
}

/** The keys that were saved with a prefix, without it. */
export const keysUnder = (prefix: string, keys: ReadonlyArray<string> = []): Array<string> =>
  keys.filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length))
