/** `index.ts` on Effect 4. */
import type * as Context from "effect4/Context"
import * as Duration from "effect4/Duration"
import * as Effect from "effect4/Effect"
import * as Exit from "effect4/Exit"
import type * as Fiber from "effect4/Fiber"
import * as HttpClientError from "effect4/http/HttpClientError"
import type { HttpClientRequest } from "effect4/http/HttpClientRequest"
import * as HttpClientResponse from "effect4/http/HttpClientResponse"
import * as HttpIncomingMessage from "effect4/http/HttpIncomingMessage"
import * as Inspectable from "effect4/Inspectable"
import * as LogLevel from "effect4/LogLevel"
import * as Metric from "effect4/Metric"
import { type Pipeable, pipeArguments } from "effect4/Pipeable"
import * as Predicate from "effect4/Predicate"
import * as Pull from "effect4/Pull"
import * as Redacted from "effect4/Redacted"
import * as Schedule from "effect4/Schedule"
import type * as Schema from "effect4/Schema"
import * as SchemaIssue from "effect4/SchemaIssue"
import * as SchemaParser from "effect4/SchemaParser"
import * as Tracer from "effect4/Tracer"
import { ConfigurationError } from "../ConfigurationError.js"
import { isSecretName } from "../text/secretNames.js"
import * as Either from "./effect4/Either.js"
import type { Issues, PlatformFailure, Step, Validate } from "./types.js"

// The running fiber

export type RunningFiber = Fiber.Fiber<unknown, unknown>

export const contextOf = (fiber: RunningFiber): Context.Context<never> => fiber.context

export const readRef = <A>(fiber: RunningFiber, ref: Context.Reference<A>): A => fiber.getRef(ref)

export { clockOf } from "./effect4/Clock.js"

export const logsDebug = ({ cache }: RunningFiber): boolean =>
  LogLevel.isLessThanOrEqualTo(cache.minimumLogLevel, "Debug")

export const isTraced = ({ cache }: RunningFiber): boolean =>
  cache.tracerEnabled &&
  (cache.span !== undefined || (cache.tracer ?? Tracer.nativeTracer) !== Tracer.nativeTracer)

// Metrics

/** The context holds the attributes, and the registry too. */
export type MetricLabels = Context.Context<never>

export const metricLabelsOf: (fiber: RunningFiber) => MetricLabels = contextOf

export const updateMetric = (
  metric: Metric.Counter<number> | Metric.Gauge<number>,
  value: number,
  labels: MetricLabels
): void => metric.updateUnsafe(value, labels)

export const makeGauge = (name: string, description: string, key?: string): Metric.Gauge<number> =>
  Metric.gauge(name, { description, attributes: key === undefined ? undefined : { key } })

// Schedules

export const stepsOf = <Input>(schedule: Schedule.Schedule<unknown, Input>): Step<Input> => {
  let step: Effect.Success<ReturnType<typeof Schedule.toStep<unknown, Input, never, never>>>
  const started = Effect.suspend(() => (step ? Effect.succeed(step) : Schedule.toStep(schedule)))
  return (nowMs, input) =>
    Effect.flatMap(started, (next) => {
      step = next
      return Effect.map(step(nowMs, input), ([, delay]) => Duration.toMillis(delay))
    }).pipe(Pull.catchDone(() => Effect.succeed(undefined)))
}

// Schemas

/** A schema from `effect/Schema`. `R` is the services that it may need. */
export interface EffectSchema<R = never> {
  readonly Type: unknown
  readonly DecodingServices: R
  readonly ast: unknown
}

/** As `Schema.isSchema`, which would load all of Schema into a program that has none. */
export const isEffectSchema = (value: unknown): value is EffectSchema =>
  Predicate.hasProperty(value, "~effect/Schema/Schema")

const toIssues = (issue: SchemaIssue.Issue): Issues =>
  SchemaIssue.makeFormatterStandardSchemaV1()(issue).issues.map(({ message, path = [] }) => ({
    message,
    path: path.map((step) => (typeof step === "object" ? step.key : step))
  }))

export const effectValidator = (given: EffectSchema): Validate => {
  const decode = SchemaParser.decodeUnknownEffect(given as Schema.Decoder<unknown>)
  return (value) => {
    const result = decode(value)
    if (Exit.isExit(result) && Exit.isSuccess(result)) return Either.right(result.value)
    return result.pipe(
      Effect.catch(() => decode(value, { errors: "all", reportInput: true })),
      Effect.mapError(toIssues)
    )
  }
}

// HTTP

/** Once it is in a URL, only its name keeps a secret out of errors and logs. */
const revealParam = (name: string, secret: Redacted.Redacted): string => {
  if (isSecretName(name)) return Redacted.value(secret)
  const problem = `errors would show the Redacted value of "${name}". Write ${name}={${name}} in the URL, and give the value in variables.`
  throw new ConfigurationError({ option: "urlParams", problem })
}

export const urlParamsOf = ({ urlParams }: HttpClientRequest): Array<[string, string]> =>
  urlParams.params.map(([name, value]) => [
    name,
    typeof value === "string" ? value : revealParam(name, value)
  ])

export type ResponseJson = Schema.Json

export abstract class ResponseBase extends Inspectable.Class implements Pipeable {
  readonly [HttpIncomingMessage.TypeId] = HttpIncomingMessage.TypeId
  readonly [HttpClientResponse.TypeId] = HttpClientResponse.TypeId
  abstract readonly request: HttpClientRequest

  get upgrade(): HttpClientResponse.HttpClientResponse["upgrade"] {
    const cause = new Error("pagepace does not upgrade a connection.")
    return Effect.fail(failedRequest(this.request, "Transport", cause))
  }

  pipe(...steps: Array<unknown>): never {
    return pipeArguments(this, steps as unknown as IArguments) as never
  }
}

export type UnreadableBody = HttpClientError.HttpClientError

export const unreadableBody = (
  request: HttpClientRequest,
  response: HttpClientResponse.HttpClientResponse,
  cause: Error
): UnreadableBody =>
  new HttpClientError.HttpClientError({
    reason: new HttpClientError.DecodeError({
      request,
      response,
      description: cause.message,
      cause
    })
  })

export const failedRequest = (
  request: HttpClientRequest,
  reason: "Encode" | "Transport",
  cause: unknown
): HttpClientError.HttpClientError => {
  const Reason = reason === "Encode" ? HttpClientError.EncodeError : HttpClientError.TransportError
  return new HttpClientError.HttpClientError({ reason: new Reason({ request, cause }) })
}

export const failureOf = ({ reason }: HttpClientError.HttpClientError): PlatformFailure => ({
  reason: reason._tag.replace(/Error$/, "") as PlatformFailure["reason"],
  cause: reason.cause ?? reason.description
})
