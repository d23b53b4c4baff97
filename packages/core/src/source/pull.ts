/** Between streams, which users have, and effects that give the next few, which we loop over. */
import * as Chunk from "effect/Chunk"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"

/** Each array is a chunk, and an empty one is the end. */
export const fromPull = <A, E, R>(
  pull: Effect.Effect<ReadonlyArray<A>, E, R>
): Stream.Stream<A, E, R> =>
  Stream.paginateChunkEffect(undefined, () =>
    Effect.map(pull, (some) => [
      Chunk.unsafeFromArray(some),
      some.length > 0 ? Option.some(undefined) : Option.none()
    ])
  )

/** Gives what takes the stream's next chunk, or `undefined` at its end. */
export const toPull = <A, E, R>(
  stream: Stream.Stream<A, E, R>
): Effect.Effect<Effect.Effect<ReadonlyArray<A> | undefined, E, R>, never, R | Scope.Scope> =>
  Effect.map(Stream.toPull(stream), (pull) =>
    Effect.catchAll(
      Effect.map(pull, Chunk.toReadonlyArray),
      Option.match({ onNone: () => Effect.succeed(undefined), onSome: Effect.fail })
    )
  )
