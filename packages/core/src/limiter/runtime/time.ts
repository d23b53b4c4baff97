import type * as Clock from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as FiberId from "effect/FiberId"
import * as Runtime from "effect/Runtime"
import type { Dialect } from "../../Dialect.js"
import type { Answer } from "../../RateLimiter.js"
import { readAnswer, readDate } from "../headers/read.js"
import type { Reading } from "../model.js"

/** Milliseconds from now on. It reads the clock's nanoseconds, which setting the date does not move. */
export const stopwatch = (clock: Clock.Clock): (() => number) => {
  let origin = clock.unsafeCurrentTimeNanos()
  let latest = origin
  return () => {
    const nanos = clock.unsafeCurrentTimeNanos()
    // A clock that goes back all the same, as a test's can, stands still instead.
    if (nanos < latest) origin -= latest - nanos
    latest = nanos
    return Number(nanos - origin) / 1e6
  }
}

/** `setTimeout` on Effect's clock, so that TestClock drives it. */
export const timers =
  (clock: Clock.Clock, runtime: Runtime.Runtime<never>) =>
  (ms: number, wake: () => void): (() => void) => {
    const sleep = clock.sleep(Duration.millis(Math.round(ms * 1000) / 1000))
    let cancelled = false
    const fire = Effect.sync(() => cancelled || wake())
    const fiber = Runtime.runFork(runtime, Effect.interruptible(Effect.zipRight(sleep, fire)), {
      immediate: false
    })
    return () => {
      cancelled = true
      fiber.unsafeInterruptAsFork(FiberId.none)
    }
  }

/** Reads answers, measuring absolute times by the local clock until a server's `Date` disputes it. */
export const answerReader = (
  clock: Clock.Clock,
  dialects: ReadonlyArray<Dialect>
): ((answer: Answer, roundTripMs: number) => Reading) => {
  let disputed = false
  return (answer, roundTripMs) => {
    const localNow = clock.unsafeCurrentTimeMillis()
    const stamp = readDate(answer.headers, localNow - roundTripMs, localNow)
    if (stamp?.agrees === false) disputed = true
    const reading = readAnswer(answer, disputed && stamp ? stamp.date : localNow, dialects)
    if (!reading.quotas.some((quota) => quota.windowKind === "clock")) return reading
    // A second's error would put the reset in the wrong window, so only the server's word will do.
    const serverNow = stamp?.date ?? localNow
    const quotas = reading.quotas.map((quota) =>
      quota.windowKind === "clock" && quota.windowMs && quota.resetInMs === undefined
        ? { ...quota, resetInMs: quota.windowMs - (serverNow % quota.windowMs) }
        : quota
    )
    return { ...reading, quotas }
  }
}
