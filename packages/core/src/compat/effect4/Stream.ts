import * as Arr from "effect4/Array"
import * as Cause from "effect4/Cause"
import * as Effect from "effect4/Effect"
import { dual } from "effect4/Function"
import * as Option from "effect4/Option"
import * as Pull from "effect4/Pull"
import type { Scope } from "effect4/Scope"
import * as Stream from "effect4/Stream"

export * from "effect4/Stream"
export {
  catch as catchAll,
  fromArray as fromChunk,
  fromEffectDrain as execute,
  fromEffectRepeat as repeatEffect,
  paginate as paginateChunkEffect,
  runForEachArray as runForEachChunk,
  toAsyncIterableWith as toAsyncIterableRuntime,
  unwrap as unwrapScoped
} from "effect4/Stream"

/** Its failure is none at the end of the stream. */
type Next<A, E, R> = Effect.Effect<A, Option.Option<E>, R>

export const toPull = <A, E, R>(
  self: Stream.Stream<A, E, R>
): Effect.Effect<Next<ReadonlyArray<A>, E, never>, never, R | Scope> =>
  Effect.map(Stream.toPull(self), (pull) =>
    Pull.matchEffect(pull, {
      onSuccess: Effect.succeed,
      onFailure: (cause) => Effect.failCause(Cause.map(cause as Cause.Cause<E>, Option.some)),
      onDone: () => Effect.fail(Option.none())
    })
  )

export const repeatEffectChunkOption = <A, E, R>(
  next: Next<ReadonlyArray<A>, E, R>
): Stream.Stream<A, E, R> =>
  Stream.paginate(undefined, () =>
    Effect.matchEffect(next, {
      onSuccess: (items) => Effect.succeed([items, Option.some(undefined)] as const),
      onFailure: (error) =>
        Option.isSome(error)
          ? Effect.fail(error.value)
          : Effect.succeed([[], Option.none()] as const)
    })
  )

export const repeatEffectOption = <A, E, R>(next: Next<A, E, R>): Stream.Stream<A, E, R> =>
  repeatEffectChunkOption(Effect.map(next, Arr.of))

export const fromEffectOption = <A, E, R>(next: Next<A, E, R>): Stream.Stream<A, E, R> =>
  Stream.take(repeatEffectOption(next), 1)

export const paginateEffect = <S, A, E, R>(
  first: S,
  next: (state: S) => Effect.Effect<readonly [A, Option.Option<S>], E, R>
): Stream.Stream<A, E, R> =>
  Stream.paginate(first, (state) =>
    Effect.map(next(state), ([item, after]) => [[item], after] as const)
  )

export const mapChunks: {
  <A, B>(
    f: (items: ReadonlyArray<A>) => ReadonlyArray<B>
  ): <E, R>(self: Stream.Stream<A, E, R>) => Stream.Stream<B, E, R>
  <A, E, R, B>(
    self: Stream.Stream<A, E, R>,
    f: (items: ReadonlyArray<A>) => ReadonlyArray<B>
  ): Stream.Stream<B, E, R>
} = dual(
  2,
  <A, E, R, B>(self: Stream.Stream<A, E, R>, f: (items: ReadonlyArray<A>) => ReadonlyArray<B>) =>
    Stream.flattenIterable(Stream.map(Stream.chunks(self), f))
)

export const mapConcat: {
  <A, B>(
    f: (item: A) => Iterable<B>
  ): <E, R>(self: Stream.Stream<A, E, R>) => Stream.Stream<B, E, R>
  <A, E, R, B>(self: Stream.Stream<A, E, R>, f: (item: A) => Iterable<B>): Stream.Stream<B, E, R>
} = dual(2, <A, E, R, B>(self: Stream.Stream<A, E, R>, f: (item: A) => Iterable<B>) =>
  mapChunks(self, (items) => items.flatMap((item) => Arr.fromIterable(f(item))))
)

export const mapConcatEffect = <A, E, R, B, E2, R2>(
  self: Stream.Stream<A, E, R>,
  f: (item: A) => Effect.Effect<Iterable<B>, E2, R2>
): Stream.Stream<B, E | E2, R | R2> => Stream.flattenIterable(Stream.mapEffect(self, f))
