import * as Effect from "effect4/Effect"
import * as Layer from "effect4/Layer"
import * as Logger from "effect4/Logger"

export * from "effect4/Logger"

type AnyLogger = Logger.Logger<unknown, unknown>

export const replace = (old: AnyLogger, next: AnyLogger): Layer.Layer<never> =>
  Layer.effect(
    Logger.CurrentLoggers,
    Effect.map(Logger.CurrentLoggers, (all) => new Set([...all, next].filter((one) => one !== old)))
  )

export const add = (logger: AnyLogger): Layer.Layer<never> =>
  Logger.layer([logger], { mergeWithExisting: true })
