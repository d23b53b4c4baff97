import { Effect, Layer, Stream } from "effect"
import { Checkpoint, PagedResource } from "pagepace"
import { NodePagepace } from "pagepace/node"
import { RedisCheckpoint } from "pagepace/redis"
import { FakeApi } from "pagepace/testing"
import { describe, expect, it } from "vitest"
import { needs } from "../../../test/support/programs.js"
import { freshPrefix, run, useRedis } from "./support.js"

describe.runIf(needs("redis-server"))("RedisCheckpoint", () => {
  const redis = useRedis()
  const open = (prefix, lease?) =>
    Effect.flatMap(
      Layer.build(RedisCheckpoint.layer({ url: redis.url, prefix, lease })),
      (context) =>
        Effect.provide(
          Effect.flatMap(Checkpoint.Checkpoint, (checkpoints) => checkpoints.open("job")),
          context
        )
    )
  const save = (prefix, state, keys) =>
    Effect.scoped(Effect.flatMap(open(prefix), (slot) => slot.save(state, keys)))
  const redisCall = (call) => Effect.promise(() => call(redis.client))
  const stateKey = (prefix) => redisCall(async (client) => (await client.keys(`${prefix}*}`))[0])

  it("gives back the last state and every key", () =>
    run(function* () {
      const prefix = freshPrefix()
      yield* save(prefix, { page: 1 }, ["a", "b"])
      yield* save(prefix, { page: 2 }, ["c"])
      expect((yield* open(prefix)).saved).toEqual({ state: { page: 2 }, keys: ["a", "b", "c"] })
      const keys = yield* redisCall((client) => client.keys(`${prefix}*`))
      expect(keys).toHaveLength(3)
      for (const key of keys) expect(yield* redisCall((c) => c.pttl(key))).toBeGreaterThan(0)
    }))

  it("is held by one live run, beyond the length of a lease", () =>
    run(function* () {
      const prefix = freshPrefix()
      yield* open(prefix, 1500)
      yield* Effect.sleep(2000)
      expect((yield* Effect.flip(open(prefix))).reason).toBe("Locked")
    }))

  it("does not let a run that lost its lock overwrite its successor", () =>
    run(function* () {
      const prefix = freshPrefix()
      const sleeper = yield* open(prefix)
      yield* sleeper.save({ page: 1 }, [])
      const key = yield* stateKey(prefix)
      yield* redisCall((client) => client.del(`${key}:lock`))
      yield* save(prefix, { page: 9 }, [])
      expect((yield* Effect.flip(sleeper.save({ page: 2 }, []))).reason).toBe("Locked")
    }))

  it.each([
    ["Damaged", (client, key) => client.set(key, "{")],
    ["Damaged", (client, key) => client.del(`${key}:keys`)],
    ["NewerVersion", (client, key) => client.set(key, '{"version":2}')]
  ])("refuses one that is %s", (reason, spoil) =>
    run(function* () {
      const prefix = freshPrefix()
      yield* save(prefix, {}, ["a"])
      const key = yield* stateKey(prefix)
      yield* redisCall((client) => spoil(client, key))
      expect((yield* Effect.flip(open(prefix))).reason).toBe(reason)
    })
  )

  it("lets a second run go on where the first one failed", () =>
    run(function* () {
      let broken = true
      const intercept = ({ url }) =>
        broken && url.searchParams.get("page") === "4" ? { status: 404 } : undefined
      const { url } = yield* FakeApi.serve({ items: 60, pageSize: 10, intercept })
      const ids = []
      const job = PagedResource.stream(
        PagedResource.make({ request: url, checkpoint: "job" })
      ).pipe(
        Stream.runForEach((item) => Effect.sync(() => ids.push(item.id))),
        Effect.provide([NodePagepace.layer(), RedisCheckpoint.layer({ url: redis.url })])
      )
      yield* Effect.flip(job)
      expect(ids).toHaveLength(30)
      broken = false
      yield* job
      expect(ids).toEqual(Array.from({ length: 60 }, (_, index) => index + 1))
    }))
})
