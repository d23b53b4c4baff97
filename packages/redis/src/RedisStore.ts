/**
 * One quota for many processes. Redis holds the state and tells the time; the arithmetic stays in
 * the limiter, and a write goes through only if nobody else has written since the read.
 */
import { createHash } from "node:crypto"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { type ConfigurationError, QuotaStore } from "pagepace"
import { type Connection, connect, type Options, type RedisFailure, script } from "./connection.js"

export type { Options } from "./connection.js"

type Snapshot = readonly [seconds: string, micros: string, value: string]

const snapshot = `
local value = redis.call('GET', KEYS[1]) or ''
local time = redis.call('TIME')
`

const read = script(`${snapshot} return { time[1], time[2], value }`)

/** Gives nothing once written, or the newer state. Finding our own write there is a repeat. */
const swap = script(`${snapshot}
if value == ARGV[2] then return false end
if redis.sha1hex(value) ~= ARGV[1] then return { time[1], time[2], value } end
redis.call('SET', KEYS[1], ARGV[2], 'PX', ARGV[3])
return false
`)

const modify = <A>(
  redis: Connection,
  name: string,
  change: (stored: string | undefined, now: number) => QuotaStore.Change<A>
): Effect.Effect<A, RedisFailure> => {
  const keys = [redis.key("quota", name)]
  const attempt = ([seconds, micros, stored]: Snapshot): Effect.Effect<A, RedisFailure> => {
    const now = Number(seconds) * 1000 + Number(micros) / 1000
    const { result, write } = change(stored || undefined, now)
    if (write === undefined) return Effect.succeed(result)
    const expected = createHash("sha1").update(stored).digest("hex")
    return Effect.flatMap(
      redis.run<Snapshot | null>(swap, keys, [expected, write.value, write.ttlMs]),
      (newer) => (newer === null ? Effect.succeed(result) : attempt(newer))
    )
  }
  return Effect.flatMap(redis.run<Snapshot>(read, keys, []), attempt)
}

/** Provide it to `RateLimiter.layer`. It connects in the background, and again after a break. */
export const layer = (options: Options): Layer.Layer<QuotaStore.QuotaStore, ConfigurationError> =>
  Layer.scoped(
    QuotaStore.QuotaStore,
    Effect.map(
      connect(options),
      (redis): QuotaStore.Service => ({
        leaseMs: redis.leaseMs,
        modify: (name, change) =>
          Effect.mapError(
            modify(redis, name, change),
            ({ message }) => new QuotaStore.StoreError({ message })
          )
      })
    )
  )
