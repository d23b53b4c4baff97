import * as Data from "effect/Data"

const TAG = Symbol.for("pagepace/error")

/**
 * `Data.TaggedError`, whose `instanceof` also holds for the same error from another copy of
 * pagepace. `pagepace/promise` is such a copy.
 */
export const TaggedError: typeof Data.TaggedError = (tag) => {
  const Base = Data.TaggedError(tag)
  function hasInstance(this: object, value: unknown): boolean {
    // A user's subclass of one of our errors has only its own instances.
    const isTwin = Object.getPrototypeOf(this) === Base && Object(value)[TAG] === tag
    return isTwin || Function.prototype[Symbol.hasInstance].call(this, value)
  }
  Object.defineProperty(Base.prototype, TAG, { value: tag })
  return Object.defineProperty(Base, Symbol.hasInstance, { value: hasInstance })
}
