import * as Effect from "effect/Effect"
import * as Metric from "effect/Metric"
import type * as Tracer from "effect/Tracer"
import { type MetricLabels, makeGauge, updateMetric } from "../../compat/index.js"
import { mask } from "../../text/redact.js"
import type { Where } from "../errors.js"
import type { Happening } from "../options.js"
import type { Outgoing } from "../request/outgoing.js"
import { whereOf } from "../request/secrets.js"
import type { PendingRequest } from "./pending.js"

const makeQuotaGauge = (key?: string): Metric.Metric.Gauge<number> =>
  makeGauge("pagepace_quota_remaining", "Announced quota left", key)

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
  quotaRemaining: makeQuotaGauge()
}

/** Tells the metrics, the listener and the debug log what happened to a request, before `next`. */
export const observe = <A, E>(
  { settings, outgoing, labels, logsDebug }: PendingRequest,
  happening: Happening,
  next: Effect.Effect<A, E>
): Effect.Effect<A, E> => {
  count(happening, labels)
  if (!logsDebug && !settings.onEvent) return next
  const { method, url } = shown(outgoing)
  const { attributes = {} } = settings
  // Spreading objects of several shapes is slow, and this runs twice for each request.
  settings.onEvent?.(Object.assign({ method, url, attributes }, happening))
  if (!logsDebug) return next
  const log = Effect.logDebug(describe(happening))
  return Effect.zipRight(Effect.annotateLogs(log, { ...attributes, method, url }), next)
}

const shown = (outgoing: Outgoing): Where => {
  outgoing.shown ??= whereOf(outgoing)
  return outgoing.shown
}

/** A warning may name an origin, and a program may visit any number of those. */
const MOST_WARNINGS = 100

/** Logs those of the warnings that are new, before `next`. */
export const warnOnce = <A, E>(
  warned: Set<string>,
  warnings: ReadonlyArray<string>,
  next: Effect.Effect<A, E>
): Effect.Effect<A, E> => {
  const warning = warnings.find((text) => !warned.has(text))
  if (warning === undefined || warned.size >= MOST_WARNINGS) return next
  return Effect.zipRight(Effect.logWarning(warning), warnOnce(warned.add(warning), warnings, next))
}

/** Tagging a metric anew for each response would cost more than reading its headers. */
const quotaGauges = new Map<string, Metric.Metric.Gauge<number>>()

const quotaGauge = (key: string): Metric.Metric.Gauge<number> => {
  const gauge = quotaGauges.get(key) ?? makeQuotaGauge(key)
  quotaGauges.set(key, gauge)
  return gauge
}

const count = (happening: Happening, labels: MetricLabels): void => {
  switch (happening._tag) {
    case "Attempt":
      updateMetric(metrics.requests, 1, labels)
      if (happening.waitedMs > 0) updateMetric(metrics.waitedMs, happening.waitedMs, labels)
      break
    case "Response":
      if (happening.remaining === undefined) break
      updateMetric(quotaGauge(happening.key), happening.remaining, labels)
      break
    case "Rejected":
      updateMetric(metrics.rejections, 1, labels)
      break
    case "Retry":
      updateMetric(metrics.retries, 1, labels)
      updateMetric(metrics.waitedMs, happening.waitMs, labels)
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

/** Runs one attempt in a client span, named and annotated as OpenTelemetry suggests. */
export const inSpan = <A extends { readonly response: { readonly status: number } }, E>(
  { settings, outgoing }: PendingRequest,
  attempt: (span: Tracer.Span) => Effect.Effect<A, E>
): Effect.Effect<A, E> => {
  const attributes = {
    ...settings.attributes,
    "http.request.method": outgoing.method,
    "server.address": mask(outgoing.url.hostname, outgoing.named),
    "url.full": shown(outgoing).url
  }
  return Effect.useSpan(
    `http.client ${outgoing.method}`,
    { kind: "client", attributes, captureStackTrace: false },
    (span) =>
      attempt(span).pipe(
        Effect.withParentSpan(span),
        Effect.tap(({ response }) =>
          Effect.sync(() => span.attribute("http.response.status_code", response.status))
        )
      )
  )
}
