import * as Headers from "@effect/platform/Headers"
import * as Effect from "effect/Effect"
import type * as Runtime from "effect/Runtime"
import type { Transport } from "pagepace"
import type { Dispatcher } from "undici"
import { toUpload, watchUpload } from "./upload.js"

/** What the exchange is waiting for. No timeout of its own applies to `source`. */
type Phase = "connect" | "write" | "source" | "read"

const longestTimerMs = 2 ** 31 - 1

/** undici's names are lower-case already, which `Headers.fromInput` would spend time on. */
const toHeaders = (raw: Record<string, string | Array<string> | undefined>): Headers.Headers => {
  const headers: Record<string, string> = Object.create(Object.getPrototypeOf(Headers.empty))
  for (const name in raw) {
    const value = raw[name]
    if (value !== undefined) headers[name] = typeof value === "string" ? value : value.join(", ")
  }
  return headers as Headers.Headers
}

/** One request on undici's dispatch API. Its timer runs only while a fiber waits on it. */
export class UndiciExchange implements Transport.Exchange, Dispatcher.DispatchHandler {
  #controller: Dispatcher.DispatchController | undefined
  #phase: Phase
  #deadlineMs = Infinity
  /** When the present wait times out, and why. */
  #dueAtMs = Infinity
  #dueFor: keyof Transport.Call["timeoutsMs"] = "response"
  #timer: NodeJS.Timeout | undefined
  #timerAtMs = Infinity
  #wake: (() => void) | undefined

  #head: Transport.Head | undefined
  #chunks: Array<Uint8Array> = []
  #bufferedBytes = 0
  #done = false
  #fault: Transport.Fault | undefined

  /** In a pool of limited size, a request that has no connection yet may only be queued. */
  constructor(
    private readonly dispatcher: Dispatcher,
    private readonly call: Transport.Call,
    mayQueue: boolean
  ) {
    this.#phase = mayQueue ? "source" : "connect"
  }

  get head(): Effect.Effect<Transport.Head, Transport.Fault> {
    const send = (runtime?: Runtime.Runtime<never>) => {
      this.#dispatch(runtime)
      return this.#waitFor(() => this.#head)
    }
    return this.call.body._tag === "Empty"
      ? Effect.suspend(send)
      : Effect.flatMap(Effect.runtime<never>(), send)
  }

  get read(): Effect.Effect<Transport.Portion, Transport.Fault> {
    return Effect.suspend(() => this.#waitFor(() => this.#takePortion()))
  }

  get close(): Effect.Effect<void> {
    return Effect.sync(() => {
      if (!this.#done) this.#fail({ _tag: "Network", cause: "the response was closed" })
    })
  }

  onRequestStart(controller: Dispatcher.DispatchController): void {
    this.#controller = controller
    if (this.#fault) this.#abort()
    else this.#enter("read")
  }

  onResponseStart(
    _: unknown,
    status: number,
    raw: Record<string, string | Array<string> | undefined>
  ): void {
    if (status < 200) return
    const cookies = raw["set-cookie"] ?? []
    const setCookies = typeof cookies === "string" ? [cookies] : cookies
    this.#head = { status, headers: toHeaders(raw), setCookies }
    if (this.call.isStream(this.#head)) this.#deadlineMs = Infinity
    this.#wake?.()
  }

  onResponseData(controller: Dispatcher.DispatchController, chunk: Uint8Array): void {
    this.#chunks.push(chunk)
    this.#bufferedBytes += chunk.length
    if (this.#bufferedBytes > this.call.bufferBytes) controller.pause()
    this.#wake?.()
  }

  onResponseEnd(): void {
    this.#done = true
    this.#wake?.()
  }

  onResponseError(_: unknown, cause: Error & { code?: string }): void {
    const isOurs = /INVALID_ARG|NOT_SUPPORTED|REQ_CONTENT_LENGTH/.test(cause.code ?? "")
    this.#fault ??= { _tag: isOurs ? "Request" : "Network", cause }
    this.#wake?.()
  }

  #dispatch(runtime: Runtime.Runtime<never> | undefined): void {
    const { method, url, headers, body, timeoutsMs } = this.call
    const upload = runtime && toUpload(body, runtime)
    const watched =
      upload &&
      watchUpload(upload, {
        onPhase: (phase) => this.#enter(phase),
        onSourceError: (cause) => this.#fail({ _tag: "Request", cause })
      })
    this.#deadlineMs = performance.now() + timeoutsMs.response
    this.dispatcher.dispatch(
      {
        origin: url.origin,
        path: url.pathname + url.search,
        method,
        headers: upload ? { ...upload.headers, ...headers } : headers,
        // undici takes any async iterable, though its types do not say so.
        body: (watched ?? null) as Uint8Array | null
      },
      this
    )
  }

  #takePortion(): Transport.Portion | undefined {
    if (this.#chunks.length === 0 && !this.#done) return undefined
    const portion = { chunks: this.#chunks, done: this.#done }
    this.#chunks = []
    this.#bufferedBytes = 0
    return portion
  }

  /** Gives what `take` finds, waiting for it if need be. What arrived before a fault still counts. */
  #waitFor<A>(take: () => A | undefined): Effect.Effect<A, Transport.Fault> {
    const poll = () => {
      const found = take()
      if (found !== undefined) return Effect.succeed(found)
      return this.#fault && Effect.fail(this.#fault)
    }
    return (
      poll() ??
      Effect.async((resume) => {
        this.#wake = () => {
          this.#stopWaiting()
          // Taken when the fiber runs, by which time the rest of this packet has been parsed.
          resume(Effect.suspend(() => this.#waitFor(take)))
        }
        this.#startTimer()
        this.#controller?.resume()
        if (this.#fault) this.#wake?.()
        // A handler is costly, and whoever gives up on the head closes the exchange.
        return this.#head && Effect.sync(() => this.#stopWaiting())
      })
    )
  }

  #stopWaiting(): void {
    this.#wake = undefined
    this.#timerAtMs = Infinity
    clearTimeout(this.#timer)
  }

  #enter(phase: Phase): void {
    this.#phase = phase
    if (this.#wake) this.#startTimer()
  }

  #startTimer(): void {
    const phase = this.#head ? "read" : this.#phase
    const nowMs = performance.now()
    const endsAtMs = phase === "source" ? Infinity : nowMs + this.call.timeoutsMs[phase]
    this.#dueAtMs = Math.min(endsAtMs, this.#deadlineMs)
    this.#dueFor = phase !== "source" && endsAtMs < this.#deadlineMs ? phase : "response"
    // A timer that is due sooner is left to run, and sets the next.
    if (this.#dueAtMs < this.#timerAtMs) this.#setTimer(nowMs)
  }

  #setTimer(nowMs: number): void {
    clearTimeout(this.#timer)
    const dueInMs = Math.min(Math.max(this.#dueAtMs - nowMs, 0), longestTimerMs)
    this.#timerAtMs = nowMs + dueInMs
    // After a spell of busy work, timers run before the sockets are read. So let those go first.
    this.#timer = setTimeout(() => setImmediate(() => this.#checkTime()), dueInMs)
  }

  #checkTime(): void {
    const nowMs = performance.now()
    if (!this.#wake) return
    if (nowMs < this.#dueAtMs) this.#setTimer(nowMs)
    else this.#fail({ _tag: "Timeout", phase: this.#dueFor })
  }

  #fail(fault: Transport.Fault): void {
    this.#fault ??= fault
    this.#abort()
    this.#wake?.()
  }

  #abort(): void {
    this.#controller?.abort(new Error("The request was given up."))
  }
}
