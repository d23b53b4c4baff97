import * as Duration from "effect/Duration"
import * as Option from "effect/Option"

export const SECOND = 1000
export const MINUTE = 60 * SECOND
export const HOUR = 60 * MINUTE
export const DAY = 24 * HOUR

/** Keeps nonsense visible for validation: `Duration` would throw on it or make it 0. */
export const toMillis = (input: Duration.DurationInput): number => {
  if (typeof input === "number") return input
  if (typeof input === "string" && input.startsWith("-")) return Number.NaN
  return Option.match(Duration.decodeUnknown(input), {
    onNone: () => Number.NaN,
    onSome: Duration.toMillis
  })
}

/** A duration for a message, such as `1.5 s` or `60 min`. */
export const describeMillis = (ms: number): string => {
  const inUnit = (size: number, unit: string): string => `${+(ms / size).toFixed(1)} ${unit}`
  if (ms < SECOND) return inUnit(1, "ms")
  if (ms < 2 * MINUTE) return inUnit(SECOND, "s")
  if (ms < 2 * HOUR) return inUnit(MINUTE, "min")
  return ms < 2 * DAY ? inUnit(HOUR, "h") : inUnit(DAY, "days")
}
