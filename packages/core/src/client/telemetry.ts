import * as Context from "effect/Context"
import * as DefaultServices from "effect/DefaultServices"
import * as Effect from "effect/Effect"
import type * as Fiber from "effect/Fiber"
import * as FiberRef from "effect/FiberRef"
import * as LogLevel from "effect/LogLevel"
import * as Metric from "effect/Metric"
import * as MetricLabel from "effect/MetricLabel"
import * as Tracer from "effect/Tracer"
import type { Happening } from "./options.js"
import { type Outgoing, whereOf } from "./outgoing.js"
import type { Settings } from "./settings.js"

/** The metrics that every client updates. `quotaRemaining` is tagged with the limiter's `key`. */
export const metrics: {
  readonly requests: Metric.Metric.Counter<number>
  readonly rejections: Metric.Metric.Counter<number>
  readonly retries: Metric.Metric.Counter<number>
  readonly waitedMs: Metric.Metric.Counter<number>
  readonly quotaRemaining: Metric.Metric.Gauge<number>
} = {
  requests: Metric.counter("pagepace_requests", { description: "Attempts sent" }),
  rejections: Metric.counter("pagepace_rejections", { description: "Rate-limit rejections" }),
  retries: Metric.counter("pagepace_retries", { description: "Requests repeated" }),
  waitedMs: Metric.counter("pagepace_waited_ms", {
    description: "Time waited for quota or a retry"
  }),
  quotaRemaining: Metric.gauge("pagepace_quota_remaining", { description: "Announced quota left" })
}

type AnyFiber = Fiber.RuntimeFiber<unknown, unknown>

/** Tells the metrics, the listener and the debug log what happened to a request. */
export const observe = (
  settings: Settings,
  outgoing: Outgoing,
  happening: Happening
): Effect.Effect<void> =>
  Effect.withFiberRuntime((fiber) => {
    count(happening, fiber.getFiberRef(FiberRef.currentMetricLabels))
    const logs =
      fiber.getFiberRef(FiberRef.currentMinimumLogLevel).ordinal <= LogLevel.Debug.ordinal
    if (!logs && !settings.onEvent) return Effect.void
    const { method, url } = whereOf(outgoing)
    const { attributes = {} } = settings
    // Spreading objects of several shapes is slow, and this runs twice for each request.
    settings.onEvent?.(Object.assign({ method, url, attributes }, happening))
    if (!logs) return Effect.void
    return Effect.annotateLogs(Effect.logDebug(describe(happening)), { ...attributes, method, url })
  })

const count = (happening: Happening, labels: ReadonlyArray<MetricLabel.MetricLabel>) => {
  switch (happening._tag) {
    case "Attempt":
      metrics.requests.unsafeUpdate(1, labels)
      return metrics.waitedMs.unsafeUpdate(happening.waitedMs, labels)
    case "Response":
      if (happening.remaining === undefined) return
      return metrics.quotaRemaining.unsafeUpdate(happening.remaining, [
        ...labels,
        MetricLabel.make("key", happening.key)
      ])
    case "Rejected":
      return metrics.rejections.unsafeUpdate(1, labels)
    case "Retry":
      metrics.retries.unsafeUpdate(1, labels)
      return metrics.waitedMs.unsafeUpdate(happening.waitMs, labels)
  }
}

const describe = (happening: Happening): string => {
  switch (happening._tag) {
    case "Attempt":
      return `Sending, after ${Math.round(happening.waitedMs)} ms of waiting for quota`
    case "Response":
      return `Answered ${happening.status}`
    case "Rejected":
      return "Rejected by the server's rate limit"
    case "Retry":
      return `Retry ${happening.retry} in ${Math.round(happening.waitMs)} ms: ${happening.error.message}`
  }
}

const defaultTracer = Context.get(DefaultServices.liveServices, Tracer.Tracer)

/** Spans are costly, so there are none unless a tracer is set or a span is open. */
export const isTraced = (fiber: AnyFiber): boolean =>
  (fiber.currentSpan !== undefined || fiber.currentTracer !== defaultTracer) &&
  fiber.getFiberRef(FiberRef.currentTracerEnabled)

/** Runs one attempt in a client span, named and annotated as OpenTelemetry suggests. */
export const inSpan = <A extends { readonly response: { readonly status: number } }, E>(
  settings: Settings,
  outgoing: Outgoing,
  attempt: (span: Tracer.Span) => Effect.Effect<A, E>
): Effect.Effect<A, E> => {
  const attributes = {
    ...settings.attributes,
    "http.request.method": outgoing.method,
    "server.address": outgoing.url.hostname,
    "url.full": whereOf(outgoing).url
  }
  return Effect.useSpan(
    `http.client ${outgoing.method}`,
    { kind: "client", attributes, captureStackTrace: false },
    (span) =>
      attempt(span).pipe(
        Effect.withParentSpan(span),
        Effect.tap(({ response }) => span.attribute("http.response.status_code", response.status))
      )
  )
}
