import * as Context from "effect4/Context"
import type { Effect } from "effect4/Effect"

export type FiberRef<A> = Context.Reference<A>

/** A context finds a reference by its key, so no two may share one. */
export const unsafeMake = <A>(initial: A): FiberRef<A> =>
  Context.Reference(`pagepace/FiberRef/${Math.random()}`, { defaultValue: () => initial })

export const get = <A>(self: FiberRef<A>): Effect<A> => self
