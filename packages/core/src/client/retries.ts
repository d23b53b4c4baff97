import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as ScheduleDecision from "effect/ScheduleDecision"
import * as ScheduleIntervals from "effect/ScheduleIntervals"
import type * as RateLimiter from "../RateLimiter.js"
import type * as RetryPolicy from "../RetryPolicy.js"
import type { Answered } from "./attempt.js"
import { type ApiError, RejectedError } from "./errors.js"
import { isReplayable, type Outgoing, whereOf } from "./outgoing.js"
import type { Settings } from "./settings.js"
import { observe } from "./telemetry.js"
import { sleepMs } from "./watchdog.js"

/** Whether a request may be sent again when the server may already have acted on it. */
export const isSafeToRepeat = (settings: Settings, outgoing: Outgoing): boolean =>
  isReplayable(outgoing) &&
  (settings.idempotent ?? (outgoing.method !== "POST" && outgoing.method !== "PATCH"))

/** Whether a failure on the way may pass by itself. */
export const isTransient = (error: ApiError): boolean =>
  error._tag === "TimeoutError" || (error._tag === "NetworkError" && error.transient)

/** One request's use of the retry policy. Each method waits for the next try, or fails for good. */
export class Retries {
  #retries = 0
  #rejections = 0
  #scheduleState: unknown

  constructor(
    private readonly policy: RetryPolicy.Service,
    private readonly limiter: RateLimiter.Service,
    private readonly settings: Settings
  ) {
    this.#scheduleState = policy.schedule.initial
  }

  /** Spends one step of the schedule. */
  afterFailure(
    outgoing: Outgoing,
    error: ApiError,
    retryAfterMs = 0
  ): Effect.Effect<void, ApiError> {
    return Effect.gen(this, function* () {
      const nowMs = yield* Clock.currentTimeMillis
      const [state, , decision] = yield* this.policy.schedule.step(
        nowMs,
        error,
        this.#scheduleState
      )
      if (ScheduleDecision.isDone(decision)) return yield* Effect.fail(error)
      this.#scheduleState = state
      const backoffMs = ScheduleIntervals.start(decision.intervals) - nowMs
      yield* this.#wait(outgoing, error, Math.max(backoffMs, retryAfterMs))
    })
  }

  /** Spends no retries. The limiter sets the wait, unless it is one that never waits. */
  afterRejection(
    outgoing: Outgoing,
    { response, verdict }: Answered
  ): Effect.Effect<void, ApiError> {
    return Effect.gen(this, function* () {
      const { status } = response
      const { retryAfterMs } = verdict
      const rejections = ++this.#rejections
      yield* observe(this.settings, outgoing, { _tag: "Rejected", status, retryAfterMs })
      const error = new RejectedError({
        ...whereOf(outgoing),
        status,
        rejections,
        retryAfterMs,
        response
      })
      if (rejections > this.policy.rejections || !isReplayable(outgoing)) return yield* error

      const { wait } = yield* this.limiter.status(outgoing.key)
      const ownWaitMs = retryAfterMs || Math.min(100 * 2 ** (rejections - 1), 30_000)
      yield* this.#wait(outgoing, error, wait?.inMs ? 0 : ownWaitMs)
    })
  }

  #wait(outgoing: Outgoing, error: ApiError, waitMs: number): Effect.Effect<void> {
    const told = observe(this.settings, outgoing, {
      _tag: "Retry",
      error,
      retry: ++this.#retries,
      waitMs
    })
    return waitMs > 0 ? Effect.zipRight(told, sleepMs(waitMs)) : told
  }
}
