/**
 * The limiter as a service: Effect's side of the lanes.
 */
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Runtime from "effect/Runtime"
import type * as Scope from "effect/Scope"
import type { ConfigurationError } from "../../ConfigurationError.js"
import { checking } from "../../options/validate.js"
import { QuotaStore, StoreError } from "../../QuotaStore.js"
import { type CostTooHighError, costTooHigh } from "../errors.js"
import { answerReader } from "../headers/reader.js"
import type { Departure } from "../model.js"
import type {
  Options,
  Permit,
  PermitOptions,
  RateLimitError,
  Restore,
  Service
} from "../service.js"
import { describe } from "../status.js"
import type { Declaration } from "../step.js"
import { isDeparture, Lane, type Waiter } from "./lane.js"
import { DEFAULT_KEY, Lanes } from "./lanes.js"
import { type Local, MemoryLedger } from "./ledger.js"
import { checkCall, checkDeclaration, checkMaxWait, checkOptions } from "./options.js"
import { makePermit } from "./permit.js"
import { SharedLedger } from "./sharedLedger.js"
import { stopwatch, timers } from "./time.js"
import type { TurnResult } from "./turn.js"

const NO_OPTIONS: PermitOptions = {}

/** How long a closing limiter waits for a shared store to take its last events. */
const LAST_WRITE_MS = 1000

const checkFits = (cost: number, { limits }: Declaration): void => {
  for (const limit of limits) {
    const error = costTooHigh(cost, limit)
    if (error) throw error
  }
}

const afterTurn = (lane: Lane): Effect.Effect<TurnResult<Waiter>, StoreError> =>
  Effect.async((resume) =>
    lane.observe((outcome) =>
      resume(outcome instanceof StoreError ? Effect.fail(outcome) : Effect.succeed(outcome))
    )
  )

const answerTo = (waiter: Waiter): Effect.Effect<void> =>
  Effect.async<void>((resume) => {
    const wake = (): void => {
      const { warning, answer } = waiter
      waiter.wake = waiter.warning = undefined
      if (answer !== undefined) resume(Effect.void)
      else if (warning === undefined) waiter.wake = wake
      else resume(Effect.zipRight(Effect.logWarning(warning), answerTo(waiter)))
    }
    wake()
  })

const SEVERAL_KEYS =
  "The limiter's status() was given no key, and several are in use. It tells of the one used last. Name a key: ApiClient's is the request's origin."

export const make = (options: Options): Effect.Effect<Service, ConfigurationError, Scope.Scope> =>
  Effect.gen(function* () {
    const settings = yield* checking(() => checkOptions(options))
    const { policy } = settings
    const clock = yield* Effect.clock
    const runtime = yield* Effect.runtime<never>()
    const store = Option.getOrUndefined(yield* Effect.serviceOption(QuotaStore))

    let declaration = settings.declaration
    const now = stopwatch(clock)
    const local: Local = { now, declaration: () => declaration }
    const reader = { now, read: answerReader(clock, settings.dialects) }
    const surroundings = { policy, now, setTimer: timers(clock, runtime) }
    const fork = (effect: Effect.Effect<void>): void =>
      void Runtime.runFork(runtime, Effect.interruptible(effect))
    const membership = store && { ...local, store, fork, id: crypto.randomUUID() }
    const lanes = new Lanes((key) => {
      const ledger = membership
        ? new SharedLedger(`${settings.name}:${key}`, membership)
        : new MemoryLedger(local)
      return new Lane(key, ledger, surroundings)
    })

    const warnOfSeveralKeys = yield* Effect.once(Effect.logWarning(SEVERAL_KEYS))

    /** Runs `use` once the call may leave. Interruption is masked, but for the wait. */
    const whenGranted = <A, E, R>(
      { key = DEFAULT_KEY, cost = 1, priority = 0, maxWait }: PermitOptions,
      kind: "plain" | "impatient" | "reporting",
      restore: Restore,
      use: (
        lane: Lane,
        sent: Departure,
        askedAt: number,
        grantedAt: number
      ) => Effect.Effect<A, E, R>
    ): Effect.Effect<A, E | RateLimitError, R> => {
      let maxWaitMs = kind === "impatient" ? 0 : settings.maxWaitMs
      try {
        checkCall(cost, priority)
        checkFits(cost, declaration)
        if (maxWait !== undefined) maxWaitMs = checkMaxWait(maxWait)
      } catch (error) {
        return Effect.fail(error as ConfigurationError | CostTooHighError)
      }
      const lane = lanes.forCall(key)
      const askedAt = now()
      const reports = kind === "reporting"
      const sent = lane.admit(cost, reports, askedAt)
      if (sent !== undefined) return use(lane, sent, askedAt, askedAt)
      const waiter: Waiter = {
        cost,
        priority,
        maxWaitMs,
        reports,
        patient: kind !== "impatient",
        askedAt,
        stage: "new",
        answer: undefined,
        warning: undefined,
        wake: undefined,
        previous: undefined,
        next: undefined
      }
      const proceed = (): Effect.Effect<A, E | RateLimitError, R> => {
        const answer = waiter.answer as NonNullable<Waiter["answer"]>
        return isDeparture(answer) ? use(lane, answer, askedAt, now()) : Effect.fail(answer)
      }
      lane.ask(waiter)
      if (waiter.answer !== undefined) return proceed()
      // Interruption is masked here already, and `onInterrupt` would pay to mask it again.
      return Effect.matchCauseEffect(restore(answerTo(waiter)), {
        onSuccess: proceed,
        onFailure: (cause) => {
          lane.withdraw(waiter)
          return Effect.failCause(cause)
        }
      })
    }

    const toPermit = (
      lane: Lane,
      sent: Departure,
      askedAt: number,
      grantedAt: number
    ): Effect.Effect<Permit> => Effect.succeed(makePermit(lane, sent, askedAt, grantedAt, reader))

    const run = <A, E, R>(
      effect: Effect.Effect<A, E, R>,
      options: PermitOptions,
      kind: "plain" | "impatient"
    ): Effect.Effect<A, E | RateLimitError, R> =>
      Effect.uninterruptibleMask((restore) =>
        whenGranted(options, kind, restore, (lane, sent) => {
          // Fewer steps than `ensuring`, which shows when the limit never binds.
          const end = <Result>(result: Result): Result => {
            lane.tell({ _tag: "Ended", sent, answered: false })
            return result
          }
          return Effect.matchCauseEffect(restore(effect), {
            onFailure: (cause) => end(Effect.failCause(cause)),
            onSuccess: (value) => end(Effect.succeed(value))
          })
        })
      )

    yield* Effect.addFinalizer(() => {
      const unsaved = lanes.all().filter((lane) => lane.hasUnsavedEvents())
      const saved = Effect.forEach(unsaved, afterTurn, { concurrency: "unbounded" })
      const flush = Effect.ignore(Effect.timeout(Effect.interruptible(saved), LAST_WRITE_MS))
      return Effect.ensuring(
        unsaved.length > 0 ? flush : Effect.void,
        Effect.sync(() => {
          for (const lane of lanes.all()) lane.stopTimer()
        })
      )
    })

    return {
      maxWaitMs: settings.maxWaitMs,

      withPermit: (effect, options = NO_OPTIONS) => run(effect, options, "plain"),

      withPermitIfAvailable: (effect, options = NO_OPTIONS) =>
        // The effect's own failures are kept apart, as it may use another limiter.
        run(Effect.exit(effect), { ...options, maxWait: undefined }, "impatient").pipe(
          Effect.asSome,
          Effect.catchTag("WaitTooLongError", () => Effect.succeedNone),
          Effect.flatMap(Effect.transposeOption)
        ),

      acquire: (options = NO_OPTIONS, restore) => {
        const granted = Effect.suspend(() =>
          whenGranted(options, "reporting", restore ?? Effect.interruptible, toPermit)
        )
        return restore ? granted : Effect.uninterruptible(granted)
      },

      status: (key) =>
        Effect.gen(function* () {
          const [lane, ...others] = key === undefined ? lanes.implied() : [lanes.get(key)]
          if (others.length > 0) yield* warnOfSeveralKeys
          const turn = yield* afterTurn(lane)
          const { cost = 1, reports = false } = lane.queue.first ?? {}
          const next = { cost, reports, ahead: 0, waitedMs: 0 }
          return describe(policy, turn.state, next, lane.queue.size, turn.now)
        }),

      drain: (key) =>
        Effect.suspend(() => {
          const drainedAt = now()
          const drain = (lane: Lane): void =>
            lane.tell({ _tag: "Drained", agoMs: now() - drainedAt })
          if (key === undefined) lanes.beforeFirstCall = drain
          const meant = key === undefined ? lanes.implied() : [lanes.get(key)]
          meant.forEach(drain)
          return Effect.forEach(meant, afterTurn, { discard: true })
        }),

      update: ({ limits = declaration.limits, concurrency = declaration.concurrency }) =>
        checking(() => checkDeclaration({ limits, concurrency })).pipe(
          Effect.flatMap((next) => {
            declaration = next
            return Effect.forEach(lanes.all(), afterTurn, { discard: true })
          })
        )
    }
  })
