import * as HttpTraceContext from "@effect/platform/HttpTraceContext"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import type * as Tracer from "effect/Tracer"
import { ConfigurationError } from "../ConfigurationError.js"
import type * as RateLimiter from "../RateLimiter.js"
import { isUnfinishedJson } from "../text/json.js"
import { quote } from "../text/redact.js"
import { Content } from "./content.js"
import type { ApiError } from "./errors.js"
import { headersToSend, isHome, type Outgoing } from "./outgoing.js"
import { cutShort, faultToError, receiveStream, receiveWhole } from "./receive.js"
import { ApiResponse } from "./response.js"
import type { Settings } from "./settings.js"
import { observe } from "./telemetry.js"
import type { Token } from "./token.js"
import type { Call, Exchange, Head, Wire } from "./wire.js"

/** What an attempt needs besides the request. */
export interface Sender {
  readonly wire: Wire
  /** Whether the wire shows HTTP/1.1's framing headers as they were sent. */
  readonly showsFraming: boolean
  readonly limiter: RateLimiter.Service
}

/** An attempt that was answered. */
export interface Answered {
  readonly response: ApiResponse
  readonly verdict: RateLimiter.Verdict
  /** Which token it carried. */
  readonly tokenVersion: number
  readonly waitedMs: number
}

/**
 * One trip to the server: takes a permit, sends, reports the answer and reads the body.
 * The permit and the connection are freed at its end, or at the end of a streamed body.
 */
export const attempt = (
  { wire, limiter, showsFraming }: Sender,
  settings: Settings,
  outgoing: Outgoing,
  token: Token | undefined,
  span?: Tracer.Span
): Effect.Effect<Answered, ApiError> =>
  Effect.uninterruptibleMask((restore) => {
    const { key, priority } = outgoing
    const { cost, maxWait, maxBodyBytes, streamScope } = settings
    return Effect.flatMap(limiter.acquire({ key, cost, priority, maxWait }, restore), (permit) => {
      // Read only now, as the token may have been renewed during the wait.
      const tokenVersion = token?.version ?? 0
      const call = toCall(settings, outgoing, token, span)
      const exchange = wire(call)
      const finish = Effect.zipRight(exchange.close, permit.release)
      let outlivesAttempt = false

      const report = ({ status, headers }: Head, throttled?: boolean) =>
        Effect.tap(permit.report({ status, headers, throttled }), ({ remaining }) =>
          observe(settings, outgoing, { _tag: "Response", key, status, remaining })
        )
      const answered = (
        head: Head,
        body: Content | Stream.Stream<Uint8Array, ApiError>,
        verdict: RateLimiter.Verdict
      ): Answered => ({
        response: new ApiResponse(call, head, body, maxBodyBytes),
        verdict,
        tokenVersion,
        waitedMs: permit.waitedMs
      })

      const run = Effect.gen(function* () {
        yield* observe(settings, outgoing, { _tag: "Attempt", key, waitedMs: permit.waitedMs })
        const head = yield* Effect.mapError(exchange.head, (fault) => faultToError(call, fault))
        const read = readContent(call, exchange, head, maxBodyBytes, showsFraming)
        const streams = streamScope !== undefined && call.isStream(head)

        if (settings.isThrottled && !streams) {
          const content = yield* Effect.tapError(read, () => report(head))
          const throttled = yield* applyRule(settings.isThrottled, head, content)
          const verdict = yield* report(head, throttled)
          return answered(head, content, throttled ? { ...verdict, rejected: true } : verdict)
        }
        const verdict = yield* report(head)
        if (!streams || verdict.rejected) return answered(head, yield* read, verdict)

        yield* Scope.addFinalizer(streamScope, finish)
        outlivesAttempt = true
        return answered(head, Stream.ensuring(receiveStream(call, exchange, head), finish), verdict)
      })
      return Effect.onExit(restore(run), () => (outlivesAttempt ? Effect.void : finish))
    })
  })

const streamBufferBytes = 256 * 1024

const toCall = (
  settings: Settings,
  outgoing: Outgoing,
  token: Token | undefined,
  span: Tracer.Span | undefined
): Call => {
  const headers = headersToSend(outgoing)
  if (isHome(outgoing)) {
    if (token?.authorization) headers.authorization = token.authorization
    if (span && settings.propagateTrace) Object.assign(headers, HttpTraceContext.toHeaders(span))
  }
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
    bufferBytes: streaming ? streamBufferBytes : settings.maxBodyBytes
  }
}

const readContent = (
  call: Call,
  exchange: Exchange,
  head: Head,
  maxBytes: number,
  showsFraming: boolean
) => {
  const { headers, status } = head
  const toContent = (bytes: Uint8Array) => new Content(bytes, headers["content-type"], call)
  const read = Effect.map(receiveWhole(call, exchange, head, maxBytes), toContent)
  // The status of a refusal or redirect stands, whatever becomes of its body.
  if (status >= 300) return Effect.orElseSucceed(read, () => toContent(new Uint8Array()))

  // Where closing the connection marks the end, only the content can show that it came early.
  const endsAtClose =
    headers["content-length"] === undefined &&
    headers["transfer-encoding"] === undefined &&
    (showsFraming || headers.connection === "close")
  return endsAtClose ? Effect.filterOrFail(read, isComplete, () => cutShort(call)) : read
}

const isComplete = (content: Content): boolean =>
  Either.isRight(content.json) || !isUnfinishedJson(new TextDecoder().decode(content.bytes))

const applyRule = (
  isThrottled: NonNullable<Settings["isThrottled"]>,
  { status, headers }: Head,
  content: Content
) =>
  Effect.try({
    try: () =>
      isThrottled({
        status,
        headers,
        get body() {
          return Either.getOrUndefined(content.json)
        },
        get text() {
          return Either.getOrElse(content.text, () => "")
        }
      }),
    catch: (cause) =>
      new ConfigurationError({
        option: "isThrottled",
        problem: `it threw "${quote(String(cause))}" on a ${status} response. Make it accept any body.`
      })
  })
