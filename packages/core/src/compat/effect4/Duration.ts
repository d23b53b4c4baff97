import * as Duration from "effect4/Duration"
import * as Option from "effect4/Option"

export * from "effect4/Duration"

export type DurationInput = Duration.Input

export const decodeUnknown = (input: unknown): Option.Option<Duration.Duration> =>
  Option.filter(
    Duration.fromInput(input as Duration.Input),
    // Effect 4 takes any object for a record of units, and one without units for no time at all.
    (duration) =>
      typeof input !== "object" || Duration.isDuration(input) || !Duration.isZero(duration)
  )
