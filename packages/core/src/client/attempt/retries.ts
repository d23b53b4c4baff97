/**
 * Whether a request gets another attempt, and the wait before it.
 */
import * as Effect from "effect/Effect"
import { stepsOf } from "../../compat/index.js"
import type { Step } from "../../compat/types.js"
import { WaitTooLongError } from "../../limiter/errors.js"
import { toMillis } from "../../text/duration.js"
import type { ApiError } from "../errors.js"
import type { History } from "../refusal/history.js"
import { isReplayable } from "../request/outgoing.js"
import { rejectedError } from "../response/read.js"
import type { ApiResponse } from "../response/response.js"
import { sleepMs } from "../wire/watchdog.js"
import type { Answered } from "./attempt.js"
import type { PendingRequest } from "./pending.js"
import { observe } from "./telemetry.js"

/** Whether a failure on the way may pass by itself. */
export const isTransient = (error: ApiError): boolean =>
  error._tag === "TimeoutError" || (error._tag === "NetworkError" && error.transient)

const TRIES_OF_A_TRIAL = 3

/** A server may accept all requests but one. That one ends after this many times `rejections`. */
const MOST_IN_PATIENCE = 20

/** One request's use of the retry policy. Each method waits for the next try, or fails for good. */
export class Retries {
  #retries = 0
  #rejections = 0
  #failures = 0
  #step: Step<ApiError> | undefined
  /** How many requests the server had accepted when it last called its quota spent. */
  #acceptedWhenSpent: number | undefined

  constructor(private readonly pending: PendingRequest) {}

  /** Spends one step of the schedule. */
  afterFailure(error: ApiError, retryAfterMs = 0): Effect.Effect<void, ApiError> {
    const { mostFailures = Infinity } = this.pending.settings
    if (this.#isLastTrial() || ++this.#failures >= mostFailures) return Effect.fail(error)
    const nowMs = this.pending.clock.unsafeCurrentTimeMillis()
    this.#step ??= stepsOf(this.pending.services.policy.schedule)
    return Effect.flatMap(this.#step(nowMs, error), (backoffMs) =>
      backoffMs === undefined ? Effect.fail(error) : this.#wait(error, retryAfterMs, backoffMs)
    )
  }

  /** Spends no retries. The limiter sets the wait, unless it is one that never waits. */
  afterRejection({ response, assessment }: Answered): Effect.Effect<void, ApiError> {
    const { pending } = this
    const { retryAfterMs } = assessment
    const rejections = ++this.#rejections
    const error = rejectedError(response, rejections, retryAfterMs)
    const backoffMs = retryAfterMs ? 0 : Math.min(100 * 2 ** (rejections - 1), 30_000)
    const next: Effect.Effect<void, ApiError> = this.#givesUp(response)
      ? Effect.fail(error)
      : Effect.flatMap(pending.services.limiter.status(pending.outgoing.key), ({ wait }) =>
          wait ? this.#wait(error, 0, 0) : this.#wait(error, retryAfterMs ?? 0, backoffMs)
        )
    return observe(pending, { _tag: "Rejected", status: response.status, retryAfterMs }, next)
  }

  #isLastTrial(): boolean {
    const { trial, mostFailures } = this.pending.settings
    return (
      trial !== undefined && mostFailures === undefined && this.#retries + 1 >= TRIES_OF_A_TRIAL
    )
  }

  /** Some servers name a short wait for a quota that returns tomorrow. One try shows that. */
  #isStillSpent({ accepted }: History): boolean {
    const before = this.#acceptedWhenSpent
    this.#acceptedWhenSpent = accepted
    return before === accepted
  }

  /** Rejections alone end no request while the server goes on accepting others. */
  #givesUp({ lasting }: ApiResponse): boolean {
    const { services, settings, outgoing, clock } = this.pending
    if (settings.trial === "impatient" || this.#isLastTrial()) return true
    if (!isReplayable(outgoing)) return true
    const history = services.historyOf(outgoing.key)
    if (lasting === "spent" && this.#isStillSpent(history)) return true
    const { rejections, patienceMs = 0 } = services.policy
    const silentMs = clock.unsafeCurrentTimeMillis() - history.acceptedAtMs
    const isHealthy = silentMs < patienceMs && this.#rejections <= rejections * MOST_IN_PATIENCE
    return this.#rejections > rejections && !isHealthy
  }

  /** `maxWait` cuts our own backoff short. What the server asks for is waited whole, or not at all. */
  #wait(error: ApiError, askedMs: number, backoffMs: number): Effect.Effect<void, ApiError> {
    const { settings, services } = this.pending
    const given = settings.maxWait === undefined ? undefined : toMillis(settings.maxWait)
    const maxWaitMs = given ?? services.limiter.maxWaitMs ?? Infinity
    if (askedMs > maxWaitMs) {
      const status = error._tag === "StatusError" ? error.status : undefined
      return Effect.fail(new WaitTooLongError({ waitMs: askedMs, maxWaitMs, status }))
    }
    // A trial's `maxWait` only says that it is not worth quota.
    const longestMs = settings.trial ? (services.limiter.maxWaitMs ?? Infinity) : maxWaitMs
    const waitMs = Math.max(askedMs, Math.min(backoffMs, longestMs))
    const retry = ++this.#retries
    const wait = waitMs > 0 ? sleepMs(waitMs) : Effect.void
    return observe(this.pending, { _tag: "Retry", error, retry, waitMs }, wait)
  }
}
