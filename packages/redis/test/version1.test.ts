/**
 * Redis as the first release left it. Every later release must open these keys.
 */
import { Effect, Layer } from "effect"
import { Checkpoint, Limit, QuotaStore, RateLimiter } from "pagepace"
import { RedisCheckpoint, RedisStore } from "pagepace/redis"
import { beforeAll, describe, expect, it } from "vitest"
import { needs } from "../../../test/support/programs.js"
import stored from "./fixtures/version-1/keys.json" with { type: "json" }
import { run, useRedis } from "./support.js"

describe.runIf(needs("redis-server"))("state of version 1", () => {
  const redis = useRedis()
  beforeAll(async () => {
    for (const [key, value] of Object.entries(stored)) {
      await (Array.isArray(value)
        ? redis.client.rpush(key, ...value)
        : redis.client.set(key, value))
    }
  })

  const states = Object.values(stored).filter((value) => value.includes("writtenAt"))
  const writtenAt = Math.max(...states.map((text) => JSON.parse(text).writtenAt))

  /** The status of a key, with Redis' clock put back to when the fixture was written. */
  const statusOf = (key, options = {}) =>
    run(function* () {
      const context = yield* Layer.build(RedisStore.layer({ url: redis.url }))
      const store = yield* Effect.provide(QuotaStore.QuotaStore, context)
      const modify = (name, change) => store.modify(name, (text) => change(text, writtenAt))
      const limiter = yield* Effect.provideService(
        RateLimiter.make(options),
        QuotaStore.QuotaStore,
        {
          ...store,
          modify
        }
      )
      return yield* limiter.status(key)
    })

  it("keeps what was spent of declared limits", async () => {
    const status = await statusOf("declared", { limits: [Limit.parse("100/day")] })
    expect(status.quotas.map((quota) => quota.remaining).slice(0, 2)).toEqual([93, 43])
    expect(status).toMatchObject({ concurrency: 4, wait: { reason: "declared" } })
    expect(status.wait.inMs).toBeGreaterThan(6_900_000)
  })

  it("keeps announced quotas", async () => {
    expect((await statusOf("announced")).quotas).toMatchObject([
      { limit: 60, remaining: 41 },
      { limit: 900, remaining: 650 }
    ])
  })

  it("keeps a pause and a learned window", async () => {
    const { quotas, wait } = await statusOf("window")
    expect(quotas).toMatchObject([{ source: "learned", limit: 3, windowMs: 3_600_000 }])
    expect(wait.inMs).toBeGreaterThan(3_500_000)
  })

  it("keeps a learned rate", async () => {
    const { quotas } = await statusOf("rate")
    expect(quotas).toMatchObject([{ source: "learned", windowMs: 1000 }])
    expect(quotas[0].limit).toBeGreaterThan(10)
  })

  it("keeps a checkpoint", () =>
    run(function* () {
      const context = yield* Layer.build(RedisCheckpoint.layer({ url: redis.url }))
      const slot = yield* (yield* Effect.provide(Checkpoint.Checkpoint, context)).open("job")
      expect(slot.saved).toEqual({ state: { page: 3 }, keys: ['"a"', '"b"'] })
    }))
})
