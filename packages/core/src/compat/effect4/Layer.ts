import * as Effect from "effect4/Effect"
import * as Layer from "effect4/Layer"

export * from "effect4/Layer"
export {
  effect as scoped,
  effectContext as scopedContext,
  unwrap as unwrapEffect
} from "effect4/Layer"

export const fail = <E>(error: E): Layer.Layer<unknown, E> =>
  Layer.effectContext<unknown, E, never>(Effect.fail(error))
