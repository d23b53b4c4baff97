import type { Exit } from "effect4/Exit"
import type { Fiber } from "effect4/Fiber"

export * from "effect4/Fiber"

/** A fiber from `Runtime.runFork`. */
export interface RuntimeFiber<A, E = never> extends Fiber<A, E> {
  /** The interruption begins only after the caller's own code is done. */
  unsafeInterruptAsFork(by: undefined): void
  unsafePoll(): Exit<A, E> | null
}
