/**
 * One attempt: takes a permit, sends, reads the answer and reports it to the limiter.
 */
import * as HttpTraceContext from "@effect/platform/HttpTraceContext"
import * as Effect from "effect/Effect"
import * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import type * as Tracer from "effect/Tracer"
import type { Assessment, Permit } from "../../RateLimiter.js"
import type { ApiError } from "../errors.js"
import type { Signals } from "../refusal/body.js"
import { needsBody, readSignals } from "../refusal/signals.js"
import { holdsCredentials } from "../request/home.js"
import { headersToSend, isHome } from "../request/outgoing.js"
import { keysIn } from "../request/secrets.js"
import type { Issued } from "../request/token.js"
import type { Content } from "../response/content.js"
import { faultToError, receiveContent, receiveStream, type Sent } from "../response/receive.js"
import { ApiResponse } from "../response/response.js"
import type { Exchange, Head } from "../wire/wire.js"
import type { PendingRequest } from "./pending.js"
import { observe } from "./telemetry.js"

/** An attempt that was answered. */
export interface Answered {
  readonly response: ApiResponse
  readonly assessment: Assessment
  /** The version of the token that it carried, if that must be renewed. */
  readonly deadToken: number | undefined
}

/** Renews the token if it is about to run out. It runs with the permit held. */
export type Refresh = (pending: PendingRequest) => Effect.Effect<void, ApiError> | undefined

/** The permit and the connection are freed at the attempt's end, or at the end of a streamed body. */
export const attempt = (
  pending: PendingRequest,
  refresh: Refresh,
  span?: Tracer.Span
): Effect.Effect<Answered, ApiError> =>
  Effect.uninterruptibleMask((restore) => {
    const { key, priority } = pending.outgoing
    const { cost, maxWait } = pending.settings
    const acquire = pending.services.limiter.acquire({ key, cost, priority, maxWait }, restore)
    return Effect.flatMap(pending.budget?.spendOn(acquire) ?? acquire, (permit) => {
      const flight = new Flight(pending, permit, span)
      const send = (): Effect.Effect<Answered, ApiError> => flight.send()
      const renewal = refresh(pending)
      const run = renewal ? Effect.flatMap(renewal, send) : Effect.suspend(send)
      return Effect.flatMap(Effect.exit(restore(run)), (exit) =>
        flight.isStreaming ? exit : Effect.flatMap(flight.finish(), () => exit)
      )
    })
  })

const STREAM_BUFFER_BYTES = 256 * 1024

const toSent = (
  { settings, outgoing, renewals }: PendingRequest,
  span: Tracer.Span | undefined
): Sent => {
  const headers = headersToSend(outgoing)
  const atHome = isHome(outgoing)
  const token = renewals?.token
  if (atHome && token?.current) headers[token.header] = token.current.text
  if (atHome && span && settings.propagateTrace) {
    Object.assign(headers, HttpTraceContext.toHeaders(span))
  }
  const withholds = !atHome && (settings.renewable !== undefined || holdsCredentials(outgoing))
  const streaming = settings.streamScope !== undefined
  const silenceMs = settings.timeoutMs ?? 30_000
  return {
    method: outgoing.method,
    url: outgoing.url,
    headers,
    body: outgoing.body,
    timeoutsMs: {
      connect: settings.connectTimeoutMs ?? 10_000,
      write: settings.writeTimeoutMs ?? silenceMs,
      read: settings.readTimeoutMs ?? (streaming ? 300_000 : silenceMs),
      response: settings.timeoutMs ?? 120_000
    },
    isStream: ({ status, headers }) => status < 300 && settings.streamIf?.(headers) === true,
    bufferBytes: streaming ? STREAM_BUFFER_BYTES : settings.maxBodyBytes,
    reader: settings.renewing ? undefined : settings.reader,
    // A redirect may have put what is withheld into the URL.
    named: withholds ? keysIn(outgoing) : outgoing.named,
    keptFor: outgoing.keptFor ?? (withholds ? outgoing.homeOrigin : undefined)
  }
}

/** An attempt that has its permit. */
class Flight {
  /** The response's body is still to be read, and frees the permit when it ends. */
  isStreaming = false
  #exchange: Exchange | undefined
  #tokenVersion = 0
  #carried: Issued | undefined

  constructor(
    private readonly pending: PendingRequest,
    private readonly permit: Permit,
    private readonly span: Tracer.Span | undefined
  ) {}

  send(): Effect.Effect<Answered, ApiError> {
    const { pending, permit } = this
    // Read only now, as the token may have been renewed during the wait.
    const token = isHome(pending.outgoing) ? pending.renewals?.token : undefined
    this.#tokenVersion = token?.version ?? 0
    this.#carried = token?.current
    const sent = toSent(pending, this.span)
    const exchange = pending.services.wire(sent)
    this.#exchange = exchange
    const answered = Effect.matchEffect(exchange.head, {
      onFailure: (fault) => Effect.fail(faultToError(sent, fault)),
      onSuccess: (head) => this.#receive(sent, exchange, head)
    })
    const { key } = pending.outgoing
    return observe(pending, { _tag: "Attempt", key, waitedMs: permit.waitedMs }, answered)
  }

  finish(): Effect.Effect<void> {
    const { release } = this.permit
    return this.#exchange ? Effect.flatMap(this.#exchange.close, () => release) : release
  }

  #receive(sent: Sent, exchange: Exchange, head: Head): Effect.Effect<Answered, ApiError> {
    const { settings, services } = this.pending
    const { streamScope, maxBodyBytes } = settings
    const read = receiveContent(sent, exchange, head, maxBodyBytes, services.showsFraming)
    const answered = (
      body: Content | Stream.Stream<Uint8Array, ApiError>,
      assessment: Assessment,
      signals?: Signals
    ): Answered => ({
      response: new ApiResponse(sent, head, body, maxBodyBytes, signals?.cause),
      assessment,
      deadToken: signals?.isTokenDead ? this.#tokenVersion : undefined
    })

    const streams = streamScope !== undefined && sent.isStream(head)
    if (!streams && needsBody(settings, head)) {
      return Effect.matchEffect(read, {
        onFailure: (error) => this.#report(head, {}, () => Effect.fail(error)),
        onSuccess: (content) => {
          const signals = readSignals(this.pending, head, content, this.#carried)
          if (signals instanceof Error) return Effect.fail(signals)
          return this.#report(head, signals, (assessment) =>
            Effect.succeed(answered(content, assessment, signals))
          )
        }
      })
    }
    return this.#report(head, {}, (assessment) => {
      if (!streams || assessment.rejected)
        return Effect.map(read, (body) => answered(body, assessment))
      const body = Stream.ensuring(receiveStream(sent, exchange, head), this.finish())
      return Effect.map(Scope.addFinalizer(streamScope, this.finish()), () => {
        this.isStreaming = true
        return answered(body, assessment)
      })
    })
  }

  #report<A>(
    { status, headers }: Head,
    signals: Signals,
    next: (assessment: Assessment) => Effect.Effect<A, ApiError>
  ): Effect.Effect<A, ApiError> {
    const { pending } = this
    return Effect.flatMap(this.permit.report({ status, headers, ...signals }), (told) => {
      // A limiter of the user's own may not know a rejection when it sees one.
      const isRejected = signals.throttled || (status === 429 && signals.cause === undefined)
      const assessment = isRejected && !told.rejected ? { ...told, rejected: true } : told
      const { key } = pending.outgoing
      if (status < 400 && !assessment.rejected) {
        const history = pending.services.historyOf(key)
        history.accepted++
        history.acceptedAtMs = pending.clock.unsafeCurrentTimeMillis()
        pending.bare403s.passed(history)
      }
      const { remaining } = assessment
      return observe(pending, { _tag: "Response", key, status, remaining }, next(assessment))
    })
  }
}
