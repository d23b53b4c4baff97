/**
 * Effect 3 starts and wakes a fiber in a microtask, and the source counts on both halves of that.
 * Effect 4 does it either at once, in the middle of the waking code's own work, or a whole turn of
 * the event loop later, by when its TestClock has moved on.
 */
import * as Effect from "effect4/Effect"

/** Not `queueMicrotask`, which fake timers can hold back. */
export const soon = (task: () => void): void => void Promise.resolve().then(task)

/** Runs an effect after the code that is running now. */
export const deferred = <A, E, R>(self: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.callback((resume) => soon(() => resume(self)))
