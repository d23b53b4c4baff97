import * as Clock4 from "effect4/Clock"
import type { Duration } from "effect4/Duration"
import type { Effect } from "effect4/Effect"
import type { Fiber } from "effect4/Fiber"

export { currentTimeMillis } from "effect4/Clock"

export interface Clock {
  unsafeCurrentTimeMillis(): number
  /** Setting the date does not move it. */
  unsafeCurrentTimeNanos(): bigint
  sleep(duration: Duration): Effect<void>
}

export const clockOf = (fiber: Fiber<unknown, unknown>): Clock => {
  const clock = fiber.getRef(Clock4.Clock)
  return {
    unsafeCurrentTimeMillis: () => clock.currentTimeMillisUnsafe(),
    unsafeCurrentTimeNanos: () => clock.monotonicTimeNanosUnsafe(),
    sleep: (duration) => clock.sleep(duration)
  }
}
