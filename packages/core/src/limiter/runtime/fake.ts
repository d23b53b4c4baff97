import * as Effect from "effect/Effect"
import { answerReader } from "../headers/reader.js"
import type { Permit, PermitOptions, RateLimitError, Service } from "../service.js"
import { assess } from "./permit.js"

/** Counts nothing and waits only for `beforeCall`, but still tells a rejection from other answers. */
export const fake = (
  beforeCall: (options: PermitOptions) => Effect.Effect<unknown, RateLimitError>
): Effect.Effect<Service> =>
  Effect.map(Effect.clock, (clock) => {
    const read = answerReader(clock, [])
    const admit = (options: PermitOptions = {}): Effect.Effect<unknown, RateLimitError> =>
      Effect.suspend(() => beforeCall(options))
    const permit: Permit = {
      waitedMs: 0,
      report: (answer) => Effect.sync(() => assess(read(answer, 0))),
      release: Effect.void
    }
    const idle = { inFlight: 0, waiting: 0, quotas: [], concurrency: undefined, wait: undefined }
    return {
      withPermit: (effect, options) => Effect.zipRight(admit(options), effect),
      withPermitIfAvailable: (effect, options) =>
        admit({ ...options, maxWait: 0 }).pipe(
          Effect.as(Effect.asSome(effect)),
          Effect.catchTag("WaitTooLongError", () => Effect.succeed(Effect.succeedNone)),
          Effect.flatten
        ),
      acquire: (options, restore = Effect.interruptible) =>
        Effect.as(restore(admit(options)), permit),
      status: () => Effect.succeed(idle),
      drain: () => Effect.void,
      update: () => Effect.void
    }
  })
