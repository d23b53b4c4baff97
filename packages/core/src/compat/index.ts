/**
 * What Effect 3 and Effect 4 do in different ways, here on Effect 3. The Effect 4 build takes
 * `index.effect4.ts` in its place, so the two export the same names. What Effect 4 merely calls by
 * another name is in `effect4/`.
 */
import * as HttpClientError from "@effect/platform/HttpClientError"
import type { HttpClientRequest } from "@effect/platform/HttpClientRequest"
import * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import * as HttpIncomingMessage from "@effect/platform/HttpIncomingMessage"
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as DefaultServices from "effect/DefaultServices"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type * as Fiber from "effect/Fiber"
import * as FiberRef from "effect/FiberRef"
import * as Inspectable from "effect/Inspectable"
import * as LogLevel from "effect/LogLevel"
import * as Metric from "effect/Metric"
import * as MetricKey from "effect/MetricKey"
import type { MetricLabel } from "effect/MetricLabel"
import * as ParseResult from "effect/ParseResult"
import * as Predicate from "effect/Predicate"
import type * as Schedule from "effect/Schedule"
import * as ScheduleDecision from "effect/ScheduleDecision"
import * as ScheduleIntervals from "effect/ScheduleIntervals"
import type * as Schema from "effect/Schema"
import * as Tracer from "effect/Tracer"
import type { PlatformFailure, Step, Validate } from "./types.js"

// The running fiber. Reading it directly saves an effect for each thing that a request needs.

/** What `Effect.withFiberRuntime` gives. */
export type RunningFiber = Fiber.RuntimeFiber<unknown, unknown>

export const contextOf = (fiber: RunningFiber): Context.Context<never> => fiber.currentContext

export const readRef = <A>(fiber: RunningFiber, ref: FiberRef.FiberRef<A>): A =>
  fiber.getFiberRef(ref)

export const clockOf = (fiber: RunningFiber): Clock.Clock =>
  Context.unsafeGet(fiber.currentDefaultServices, Clock.Clock)

export const logsDebug = (fiber: RunningFiber): boolean =>
  fiber.getFiberRef(FiberRef.currentMinimumLogLevel).ordinal <= LogLevel.Debug.ordinal

const defaultTracer = Context.get(DefaultServices.liveServices, Tracer.Tracer)

/** Spans are costly, so there are none unless a tracer is set or a span is open. */
export const isTraced = (fiber: RunningFiber): boolean =>
  (fiber.currentSpan !== undefined || fiber.currentTracer !== defaultTracer) &&
  fiber.getFiberRef(FiberRef.currentTracerEnabled)

// Metrics

export type MetricLabels = ReadonlyArray<MetricLabel>

export const metricLabelsOf = (fiber: RunningFiber): MetricLabels =>
  fiber.getFiberRef(FiberRef.currentMetricLabels)

export const updateMetric = (
  metric: Metric.Metric.Counter<number> | Metric.Metric.Gauge<number>,
  value: number,
  labels: MetricLabels
): void => metric.unsafeUpdate(value, labels)

/** A gauge, which is tagged with `key` if that is given. */
export const makeGauge = (
  name: string,
  description: string,
  key?: string
): Metric.Metric.Gauge<number> => {
  const gauge = MetricKey.gauge(name, { description })
  return Metric.fromMetricKey(key === undefined ? gauge : MetricKey.tagged(gauge, "key", key))
}

// Schedules

export const stepsOf = <Input>(schedule: Schedule.Schedule<unknown, Input>): Step<Input> => {
  let state = schedule.initial
  return (nowMs, input) =>
    Effect.map(schedule.step(nowMs, input, state), ([next, , decision]) => {
      if (ScheduleDecision.isDone(decision)) return undefined
      state = next
      return ScheduleIntervals.start(decision.intervals) - nowMs
    })
}

// Schemas

/** What `effect/Schema` and @effect/schema have in common. `R` is the services that it may need. */
export interface EffectSchema<R = never> {
  readonly Type: unknown
  readonly Context: R
  readonly ast: unknown
}

export const isEffectSchema = (value: unknown): value is EffectSchema =>
  Predicate.hasProperty(value, Symbol.for("effect/Schema")) ||
  Predicate.hasProperty(value, Symbol.for("@effect/schema/Schema"))

export const effectValidator = (given: EffectSchema): Validate => {
  const schema = given as Schema.Schema<unknown>
  const decode = ParseResult.decodeUnknown(schema)
  const decodeListingAll = ParseResult.decodeUnknown(schema, { errors: "all" })
  return (value) => {
    const result = decode(value)
    if (Either.isEither(result) && Either.isRight(result)) return result as Either.Either<unknown>
    return result.pipe(
      Effect.orElse(() => decodeListingAll(value)),
      Effect.catchAll((issue) => Effect.flip(ParseResult.ArrayFormatter.formatIssue(issue)))
    )
  }
}

// HTTP

/** The parameters that a request holds apart from its URL. */
export const urlParamsOf = (request: HttpClientRequest): Array<[string, string]> =>
  request.urlParams as Array<[string, string]>

/** What a response's `json` gives. */
export type ResponseJson = unknown

/** What a class needs, beyond the members that both Effects share, to be an `HttpClientResponse`. */
export abstract class ResponseBase extends Inspectable.Class {
  readonly [HttpIncomingMessage.TypeId]: HttpIncomingMessage.TypeId = HttpIncomingMessage.TypeId
  readonly [HttpClientResponse.TypeId]: HttpClientResponse.TypeId = HttpClientResponse.TypeId
}

/** The error of a response's `text`, `json` and the like. */
export type UnreadableBody = HttpClientError.ResponseError

export const unreadableBody = (
  request: HttpClientRequest,
  response: HttpClientResponse.HttpClientResponse,
  cause: Error
): UnreadableBody =>
  new HttpClientError.ResponseError({
    request,
    response,
    reason: "Decode",
    description: cause.message,
    cause
  })

export const failedRequest = (
  request: HttpClientRequest,
  reason: "Encode" | "Transport",
  cause: unknown
): HttpClientError.HttpClientError => new HttpClientError.RequestError({ request, reason, cause })

export const failureOf = (error: HttpClientError.HttpClientError): PlatformFailure => ({
  reason: error.reason,
  cause: error.cause ?? error.description
})
