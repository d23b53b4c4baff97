import { type Chunk, isEmpty } from "effect/Chunk"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { Scope } from "effect/Scope"
import * as Stream from "effect/Stream"

/**
 * Like `Stream.toPull`, but no chunk is empty and the end is a value, so that only a real failure
 * rejects a promise.
 */
export const toPull = <A, E, R>(
  stream: Stream.Stream<A, E, R>
): Effect.Effect<Effect.Effect<Option.Option<Chunk<A>>, E, R>, never, R | Scope> =>
  Effect.map(Stream.toPull(stream), (pull) =>
    Effect.catchAll(
      Effect.asSome(Effect.repeat(pull, { while: isEmpty })),
      Option.match({ onNone: () => Effect.succeedNone, onSome: Effect.fail })
    )
  )
