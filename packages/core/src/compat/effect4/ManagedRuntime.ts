import type { Context } from "effect4/Context"
import type { Effect } from "effect4/Effect"
import type { Layer } from "effect4/Layer"
import * as ManagedRuntime4 from "effect4/ManagedRuntime"

export interface ManagedRuntime<R, E> extends ManagedRuntime4.ManagedRuntime<R, E> {
  readonly runtimeEffect: Effect<Context<R>, E>
}

export const make = <R, E>(layer: Layer<R, E>): ManagedRuntime<R, E> => {
  const runtime = ManagedRuntime4.make(layer)
  return Object.assign(runtime, { runtimeEffect: runtime.contextEffect })
}
