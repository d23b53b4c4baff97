import { mkdtempSync, rmSync } from "node:fs"
import { connect, createServer } from "node:net"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { Effect, Fiber, Layer, Redacted } from "effect"
import { Redis } from "ioredis"
import { RedisStore } from "pagepace/redis"
import { describe, expect, it, onTestFinished, vi } from "vitest"
import { freePort, needs, startProgram, startRedis } from "../../../test/support/programs.js"
import { freshPrefix, limiterOn, run, time, useRedis } from "./support.js"

const remaining = (limiter) => Effect.map(limiter.status(), ({ quotas }) => quotas[0].remaining)

it("refuses an address that is not Redis', without showing it", () =>
  run(function* () {
    const error = yield* Effect.flip(Layer.build(RedisStore.layer({ url: "http://a:hunter2@b" })))
    expect(error._tag).toBe("ConfigurationError")
    expect(error.message).not.toContain("hunter2")
  }))

it("waits and then fails while Redis is down, and never goes unthrottled", () =>
  run(function* () {
    const port = yield* Effect.promise(freePort)
    const url = Redacted.make(`redis://:hunter2@127.0.0.1:${port}`)
    const limiter = yield* limiterOn({ url, timeout: 300 }, {})
    const call = vi.fn()
    const before = yield* time
    const error = yield* Effect.flip(limiter.withPermit(Effect.sync(call)))
    expect((yield* time) - before).toBeGreaterThan(299)
    expect(error._tag).toBe("StoreError")
    expect(error.message).toContain(`127.0.0.1:${port}`)
    expect(JSON.stringify(error) + error.message).not.toContain("hunter2")
    expect(call).not.toHaveBeenCalled()
  }))

describe.runIf(needs("redis-server"))("Redis", () => {
  const redis = useRedis()

  it("goes on after its scripts are flushed and its keys evicted, keeping what was spent", () =>
    run(function* () {
      const limiter = yield* limiterOn({ url: redis.url }, { limits: ["5/h"] })
      yield* limiter.withPermit(Effect.void)
      yield* limiter.status()
      yield* Effect.promise(() => redis.client.multi().script("FLUSH").flushall().exec())
      yield* limiter.withPermit(Effect.void)
      expect(yield* remaining(limiter)).toBe(3)
    }))

  it.each(["a replica", "silent"])("follows a failover that leaves the old primary %s", (fate) =>
    run(function* () {
      const [old, next] = yield* Effect.promise(() => Promise.all([startRedis(), startRedis()]))
      let primary = old
      const pipes = []
      const address = createServer((socket) => {
        const upstream = connect(primary.port, "127.0.0.1").on("error", () => {})
        pipes.push(socket.on("error", () => {}))
        socket.pipe(upstream).pipe(socket)
      })
      const port = yield* Effect.promise(freePort)
      address.listen(port, "127.0.0.1")
      const admin = new Redis(old.url)
      onTestFinished(async () => {
        admin.disconnect()
        address.close()
        await Promise.all([old.stop(), next.stop()])
      })
      const store = { url: `redis://127.0.0.1:${port}`, timeout: "20 seconds" }
      const limiter = yield* limiterOn(store, { limits: ["5/h"] })
      yield* limiter.withPermit(Effect.void)
      yield* limiter.status()

      primary = next
      if (fate === "silent") for (const socket of pipes) socket.unpipe()
      else yield* Effect.promise(() => admin.replicaof("127.0.0.1", next.port))
      yield* limiter.withPermit(Effect.void)
      expect(yield* remaining(limiter)).toBe(3)
    })
  )

  it("goes on after a restart", () =>
    run(function* () {
      const first = yield* Effect.promise(() => startRedis())
      const limiter = yield* limiterOn({ url: first.url }, { limits: ["5/h"] })
      yield* limiter.withPermit(Effect.promise(first.stop))
      const waiting = yield* Effect.fork(limiter.withPermit(Effect.succeed("went")))
      yield* Effect.sleep(200)
      expect(waiting.unsafePoll()).toBeNull()
      onTestFinished((yield* Effect.promise(() => startRedis(first.port))).stop)
      expect(yield* Fiber.join(waiting)).toBe("went")
      expect(yield* remaining(limiter)).toBe(3)
    }))

  it("frees a dead process's permits when its lease ends", () =>
    run(function* () {
      const store = { url: redis.url, prefix: freshPrefix(), lease: 600 }
      const before = yield* time
      // Closing the scope cuts the connection with the permit still held.
      yield* Effect.scoped(Effect.flatMap(limiterOn(store, { concurrency: 1 }), (l) => l.acquire()))
      const survivor = yield* limiterOn(store, { concurrency: 1 })
      expect((yield* survivor.withPermit(time)) - before).toBeGreaterThan(599)
    }))

  it("gives every key a TTL and a hash tag, and stores no secret", () =>
    run(function* () {
      const prefix = freshPrefix()
      const limiter = yield* limiterOn({ url: redis.url, prefix }, { limits: ["5/h"] })
      yield* limiter.withPermit(Effect.void, { key: "token-hunter2" })
      yield* limiter.status("token-hunter2")
      const keys = yield* Effect.promise(() => redis.client.keys(`${prefix}*`))
      expect(keys).toEqual([expect.stringMatching(/:quota:\{[0-9a-f]{32}\}$/)])
      expect(yield* Effect.promise(() => redis.client.pttl(keys[0]))).toBeGreaterThan(3_500_000)
      expect(yield* Effect.promise(() => redis.client.get(keys[0]))).not.toContain("hunter2")
    }))

  it("says at once that a password is wrong", async () => {
    const port = await freePort()
    const args = [
      "--port",
      `${port}`,
      "--bind",
      "127.0.0.1",
      "--save",
      "",
      "--requirepass",
      "right"
    ]
    onTestFinished(await startProgram("redis-server", args, port))
    await run(function* () {
      const store = { url: `redis://:wrong@127.0.0.1:${port}`, timeout: "1 hour" }
      const error = yield* Effect.flip((yield* limiterOn(store, {})).withPermit(Effect.void))
      expect(error.message).toMatch(/WRONGPASS|NOAUTH/)
    })
  })

  it("works on a Redis Cluster", async () => {
    const [port, busPort] = [await freePort(), await freePort()]
    const folder = mkdtempSync(join(tmpdir(), "pagepace-cluster-"))
    const args = `--port ${port} --bind 127.0.0.1 --cluster-enabled yes --cluster-port ${busPort} --cluster-announce-ip 127.0.0.1`
    const stop = await startProgram(
      "redis-server",
      [...args.split(" "), "--save", "", "--dir", folder],
      port
    )
    const admin = new Redis(port, "127.0.0.1")
    onTestFinished(async () => {
      admin.disconnect()
      await stop()
      rmSync(folder, { recursive: true })
    })
    await admin.call("CLUSTER", "ADDSLOTSRANGE", 0, 16383)
    await run(function* () {
      const store = { url: `redis://127.0.0.1:${port}`, cluster: true }
      const limiter = yield* limiterOn(store, { limits: ["5/h"] })
      yield* limiter.withPermit(Effect.void)
      expect(yield* remaining(limiter)).toBe(4)
    })
  })
})
