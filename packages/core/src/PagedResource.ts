/**
 * Everything behind a paged URL, as a stream: every item once, or the good part and an error.
 */
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import type { ApiClient, ApiError } from "./ApiClient.js"
import type { Checkpoint, CheckpointError } from "./Checkpoint.js"
import type { ConfigurationError } from "./ConfigurationError.js"
import type { AnySchema, TypeOf } from "./client/response/decoder.js"
import type { EffectSchema } from "./compat/index.js"
import type { Paginator } from "./Paginator.js"
import type { PagingError } from "./paging/errors.js"
import { Lessons } from "./paging/lessons.js"
import type { Options, Page, ServicesOf } from "./paging/resource.js"
import type { Verdict } from "./paging/verdict.js"
import { drain, drive } from "./source/driver.js"
import { fromPull } from "./source/pull.js"
import type { Recipe } from "./source/source.js"

export type { Codec, CodecBody } from "./codec/codec.js"
export type { PagingError } from "./paging/errors.js"
export {
  DetectionError,
  ErrorBodyError,
  ForeignLinkError,
  IncompleteError,
  ItemError
} from "./paging/errors.js"
export type { Lessons, Memory } from "./paging/lessons.js"
export type { Options, Page, Paging, Shard } from "./paging/resource.js"
export { texts } from "./paging/texts.js"
export type { Verdict } from "./paging/verdict.js"

/** A description of what to fetch. `R` has what its schema needs, and `Checkpoint` if it keeps its place. */
export interface PagedResource<A, R = never> {
  readonly options: Options<never>
  /**
   * How it is read, if it is composed of others.
   * @internal
   */
  readonly recipe?: Recipe
  /** Carries the types. It has no value. */
  readonly _types?: { readonly item: A; readonly requires: R }
}

/** Every way in which reading a resource can fail. */
export type FetchError = PagingError | ApiError | CheckpointError | ConfigurationError

type ItemOf<S> = S extends AnySchema ? TypeOf<S> : unknown

/** Describes a resource. Nothing is requested until it is read. */
export const make: {
  <S extends AnySchema | undefined = undefined, Name extends string | undefined = undefined>(
    options: Omit<Options<ItemOf<S>>, "item" | "checkpoint"> & {
      readonly item?: S
      readonly checkpoint?: Name
    }
  ): PagedResource<ItemOf<S>, undefined extends Name ? never : Checkpoint>
  /** With a schema that needs services, reading the resource needs them too. */
  <S extends EffectSchema<unknown>, Name extends string | undefined = undefined>(
    options: Omit<Options<S["Type"]>, "item" | "checkpoint"> & {
      readonly item: S
      readonly checkpoint?: Name
    }
  ): PagedResource<S["Type"], ServicesOf<S> | (undefined extends Name ? never : Checkpoint)>
} = (options: object) => ({ options: options as Options<never> })

/** A value for the `lessons` option: blank, or with what `toJSON` gave after an earlier job. */
export const makeLessons = (memory?: unknown): Lessons => new Lessons(memory)

/** The pages, in order. Fetching keeps only a bounded distance ahead of the consumer. */
export const pages = <A, R>(
  resource: PagedResource<A, R>
): Stream.Stream<Page<A>, FetchError, ApiClient | Paginator | R> =>
  Stream.unwrapScoped(
    Effect.map(drive(resource), (driver) => fromPull(driver.pages(1)))
  ) as Stream.Stream<Page<A>, FetchError, ApiClient | Paginator>

/** The items, in order, one chunk a page. */
export const stream = <A, R>(
  resource: PagedResource<A, R>
): Stream.Stream<A, FetchError, ApiClient | Paginator | R> =>
  Stream.mapConcat(pages(resource), (page) => page.items)

/** Every item, and the verdict on whether that is all. */
export interface Collected<A> {
  readonly items: ReadonlyArray<A>
  readonly verdict: Verdict
}

/** Checkpoints of version 1 kept no verdict. */
const UNKNOWN: Verdict = { kind: "Unproven", reason: "an earlier run finished", doubt: undefined }

/** Every item, in memory, with the verdict. With `allowShortfall`, that may be Incomplete. */
export const collect = <A, R>(
  resource: PagedResource<A, R>
): Effect.Effect<Collected<A>, FetchError, ApiClient | Paginator | R> =>
  Effect.gen(function* () {
    const all: Array<ReadonlyArray<unknown>> = []
    const { verdict = UNKNOWN, error } = yield* drain(resource, (ready) =>
      Effect.sync(() => all.push(...ready.map((page) => page.items)))
    )
    return error ? yield* Effect.fail(error) : { items: all.flat() as Array<A>, verdict }
  })

/** Every item, in memory. */
export const fetchAll = <A, R>(
  resource: PagedResource<A, R>
): Effect.Effect<ReadonlyArray<A>, FetchError, ApiClient | Paginator | R> =>
  Effect.map(collect(resource), ({ items }) => items)
