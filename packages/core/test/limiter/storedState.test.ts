import { Effect } from "effect"
import { QuotaStore, RateLimiter } from "pagepace"
import { expect, it } from "vitest"
import stored from "./fixtures/version-2/state.json" with { type: "json" }
import { exchange, underTestClock } from "./support.js"

it("opens a shared state of version 2, and writes it under the same names", () =>
  underTestClock(
    Effect.gen(function* () {
      let text = JSON.stringify(stored)
      const modify = (_key, change) =>
        Effect.sync(() => {
          const { result, write } = change(text, stored.writtenAt)
          text = write?.value ?? text
          return result
        })
      const limiter = yield* Effect.provideService(RateLimiter.make(), QuotaStore.QuotaStore, {
        leaseMs: 15_000,
        modify
      })
      expect((yield* limiter.status()).quotas).toMatchObject([{ limit: 60, remaining: 41 }])
      yield* exchange(limiter, {})
      yield* limiter.status()
      expect(JSON.parse(text).key).toMatchObject({
        heardAt: stored.writtenAt,
        inferred: { announced: [{ isScouting: false, word: { remaining: 40 } }] }
      })
    })
  ))
