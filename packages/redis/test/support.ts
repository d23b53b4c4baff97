import { randomUUID } from "node:crypto"
import { Effect, Layer } from "effect"
import { Redis } from "ioredis"
import { RateLimiter } from "pagepace"
import { RedisStore } from "pagepace/redis"
import { afterAll, beforeAll } from "vitest"
import { startRedis } from "../../../test/support/programs.js"

/** A Redis for the tests of one `describe`, and a client to look into it. */
export const useRedis = () => {
  const redis = {}
  beforeAll(async () => {
    Object.assign(redis, await startRedis())
    redis.client = new Redis(redis.url)
  })
  afterAll(async () => {
    redis.client.disconnect()
    await redis.stop()
  })
  return redis
}

/** A limiter with a connection of its own, as another process would have. */
export const limiterOn = (store, options) =>
  Effect.flatMap(Layer.build(RedisStore.layer(store)), (context) =>
    Effect.provide(RateLimiter.make(options), context)
  )

export const freshPrefix = () => `test-${randomUUID()}`

export const run = (body) => Effect.runPromise(Effect.scoped(Effect.gen(body)))

export const time = Effect.sync(() => performance.now())
