/** Effect 4's `Result` is no effect, and the source runs an `Either` as one. No public type has one. */
import * as Effect from "effect4/Effect"
import * as Effectable from "effect4/Effectable"
import { dual } from "effect4/Function"

export class Left<out L, out R> extends Effectable.Class<R, L> {
  readonly _tag = "Left"

  constructor(readonly left: L) {
    super()
  }

  asEffect(): Effect.Effect<R, L> {
    return Effect.fail(this.left)
  }
}

export class Right<out L, out R> extends Effectable.Class<R, L> {
  readonly _tag = "Right"

  constructor(readonly right: R) {
    super()
  }

  asEffect(): Effect.Effect<R, L> {
    return Effect.succeed(this.right)
  }
}

export type Either<R, L = never> = Left<L, R> | Right<L, R>

export const left = <L>(value: L): Either<never, L> => new Left(value)

export const right = <R>(value: R): Either<R> => new Right(value)

const void_: Either<void> = right(undefined)

const try_ = <R, L = unknown>(
  how: (() => R) | { readonly try: () => R; readonly catch: (error: unknown) => L }
): Either<R, L> => {
  try {
    return right(typeof how === "function" ? how() : how.try())
  } catch (error) {
    return left(typeof how === "function" ? (error as L) : how.catch(error))
  }
}

export { try_ as try, void_ as void }

export const isEither = (value: unknown): value is Either<unknown, unknown> =>
  value instanceof Right || value instanceof Left

export const isLeft = <R, L>(self: Either<R, L>): self is Left<L, R> => self._tag === "Left"

export const isRight = <R, L>(self: Either<R, L>): self is Right<L, R> => self._tag === "Right"

export const flatMap = <R, L, R2, L2>(
  self: Either<R, L>,
  next: (value: R) => Either<R2, L2>
): Either<R2, L | L2> => (isLeft(self) ? left(self.left) : next(self.right))

export const getOrElse: {
  <L, B>(onLeft: (left: L) => B): <R>(self: Either<R, L>) => R | B
  <R, L, B>(self: Either<R, L>, onLeft: (left: L) => B): R | B
} = dual(2, <R, L, B>(self: Either<R, L>, onLeft: (left: L) => B) =>
  isLeft(self) ? onLeft(self.left) : self.right
)

export const getOrUndefined = <R, L>(self: Either<R, L>): R | undefined =>
  isLeft(self) ? undefined : self.right
