/**
 * The `effect` barrel, for tests on Effect 4. It has the names that the source has, and those that
 * only tests use.
 */
import * as SourceConfig from "effect/Config"
import * as SourceEffect from "effect/Effect"
import * as SourceLogger from "effect/Logger"
import * as SourceLogLevel from "effect/LogLevel"
import * as SourceSchedule from "effect/Schedule"
import * as SourceSchema from "effect/Schema"
import * as Four from "effect4"
import { TestClock as TestClock4 } from "effect4/testing"

export * as Cause from "effect/Cause"
export * as Chunk from "effect/Chunk"
export * as Context from "effect/Context"
export * as Duration from "effect/Duration"
export * as Either from "effect/Either"
export * as Exit from "effect/Exit"
export * as FastCheck from "effect/FastCheck"
export * as Fiber from "effect/Fiber"
export * as Layer from "effect/Layer"
export * as Option from "effect/Option"
export * as Scope from "effect/Scope"
export * as Stream from "effect/Stream"
export * from "effect4"

const { dual } = Four.Function
const { provideService } = Four.Effect

/** Effect 3 takes a plain value, or a function that gives one, wherever these take an effect. */
const lenient = (combine) =>
  dual(2, (self, next) =>
    combine(self, (value) => {
      const result = typeof next === "function" && !Four.Effect.isEffect(next) ? next(value) : next
      if (result instanceof Promise) return Four.Effect.promise(() => result)
      return Four.Effect.isEffect(result) ? result : Four.Effect.succeed(result)
    })
  )

export const Effect = {
  ...SourceEffect,
  andThen: lenient(Four.Effect.andThen),
  tap: lenient(Four.Effect.tap),
  fork: (self) =>
    Four.Effect.map(Four.Effect.forkChild(self), (fiber) =>
      Object.assign(fiber, { unsafePoll: () => fiber.pollUnsafe() ?? null })
    ),
  merge: (self) => Four.Effect.catch(self, Four.Effect.succeed),
  supervised: Four.Effect.withSupervisor,
  tracerWith: (use) => Four.Effect.flatMap(Four.Effect.tracer, use),
  withClock: dual(2, (self, clock) =>
    provideService(self, Four.Clock.Clock, {
      currentTimeMillisUnsafe: () => clock.unsafeCurrentTimeMillis(),
      monotonicTimeNanosUnsafe: () => clock.unsafeCurrentTimeNanos(),
      sleep: (duration) => clock.sleep(duration)
    })
  ),
  withConfigProvider: (provider) => provideService(Four.ConfigProvider.ConfigProvider, provider),
  withRandom: ({ seed }) => Four.Random.withSeed(seed)
}

export const Config = {
  ...SourceConfig,
  array: (_element, name) => Four.Config.Array(Four.Schema.String, name)
}

export const ConfigProvider = {
  fromJson: Four.ConfigProvider.fromUnknown,
  fromMap: (map) => Four.ConfigProvider.fromEnv({ env: Object.fromEntries(map) })
}

export const HashMap = { entries: Object.entries }

export const LogLevel = { ...SourceLogLevel, All: "All", Debug: "Debug" }

export const Logger = {
  ...SourceLogger,
  jsonLogger: Four.Logger.formatJson,
  make: (log) =>
    Four.Logger.make((entry) =>
      log({ ...entry, annotations: entry.fiber.getRef(Four.References.CurrentLogAnnotations) })
    ),
  withMinimumLogLevel: (level) => provideService(Four.References.MinimumLogLevel, level)
}

export const Metric = {
  ...Four.Metric,
  tagged: (metric, key, value) => Four.Metric.withAttributes(metric, { [key]: value })
}

export const Random = {
  make: (seed) => ({
    seed,
    nextIntBetween: (min, max) =>
      Four.Random.withSeed(Four.Random.nextIntBetween(min, max - 1), seed)
  })
}

export const Schedule = {
  ...SourceSchedule,
  whileInput: (self, test) => Four.Schedule.while(self, ({ input }) => test(input))
}

export const Schema = {
  ...SourceSchema,
  BigInt: Four.Schema.BigIntFromString,
  BigIntFromSelf: Four.Schema.BigInt,
  Tuple: (...elements) => Four.Schema.Tuple(elements),
  filterEffect: (self, test) =>
    self.pipe(
      Four.Schema.decode({
        decode: Four.SchemaGetter.checkEffect(test),
        encode: Four.SchemaGetter.passthrough()
      })
    ),
  lessThan: (limit) => Four.Schema.check(Four.Schema.isLessThan(limit)),
  transformOrFail: (from, to, { decode, encode }) =>
    from.pipe(
      Four.Schema.decodeTo(to, {
        decode: Four.SchemaGetter.transformEffect(decode),
        encode: Four.SchemaGetter.transformEffect(encode)
      })
    ),
  transform: (from, to, { decode, encode }) =>
    from.pipe(Four.Schema.decodeTo(to, Four.SchemaTransformation.transform({ decode, encode })))
}

export const Supervisor = {
  track: Four.Effect.sync(() => {
    const running = new Set()
    return {
      value: Four.Effect.sync(() => [...running]),
      onStart: (fiber) => running.add(fiber),
      onEnd: (fiber) => running.delete(fiber),
      onBlock: () => {},
      onUnblock: () => {}
    }
  })
}

/** A tracer's `context` has another job on Effect 4, and may be left out. */
export const Tracer = { ...Four.Tracer, make: ({ span }) => Four.Tracer.make({ span }) }

const sleepsOn = (clock) => clock.stateUnsafe().sleeps

export const TestClock = {
  ...TestClock4,
  sleeps: () =>
    TestClock4.testClockWith((clock) => Four.Effect.succeed(sleepsOn(clock).map(([at]) => at))),
  testClock: () =>
    TestClock4.testClockWith((clock) =>
      Four.Effect.succeed({
        unsafeCurrentTimeMillis: clock.currentTimeMillisUnsafe,
        clockState: { get: Four.Effect.sync(clock.stateUnsafe) }
      })
    )
}

export const TestContext = { TestContext: TestClock4.layer() }
