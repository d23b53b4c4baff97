import * as Cause from "effect4/Cause"

export * from "effect4/Cause"
export {
  findErrorOption as failureOption,
  hasInterruptsOnly as isInterruptedOnly
} from "effect4/Cause"

export const failures = <E>(self: Cause.Cause<E>): ReadonlyArray<E> =>
  self.reasons.filter(Cause.isFailReason).map(({ error }) => error)
