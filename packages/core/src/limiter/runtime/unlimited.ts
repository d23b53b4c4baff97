import * as Effect from "effect/Effect"
import type { Permit, Service } from "../../RateLimiter.js"
import { verdictOf } from "./permit.js"
import { answerReader } from "./time.js"

/** Never waits, but still tells a rejection from other answers. */
export const unlimited: Effect.Effect<Service> = Effect.map(Effect.clock, (clock) => {
  const read = answerReader(clock, [])
  const permit: Permit = {
    waitedMs: 0,
    report: (answer) => Effect.sync(() => verdictOf(read(answer, 0))),
    release: Effect.void
  }
  const idle = { inFlight: 0, waiting: 0, quotas: [], concurrency: undefined, wait: undefined }
  return {
    withPermit: (effect) => effect,
    withPermitIfAvailable: (effect) => Effect.asSome(effect),
    acquire: () => Effect.succeed(permit),
    status: () => Effect.succeed(idle),
    drain: () => Effect.void,
    update: () => Effect.void
  }
})
