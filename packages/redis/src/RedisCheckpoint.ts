/**
 * Checkpoints in Redis, so that a job can go on from another machine.
 */
import { randomUUID } from "node:crypto"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type * as Scope from "effect/Scope"
import { Checkpoint, type ConfigurationError } from "pagepace"
import { type Connection, connect, type Options, type RedisFailure, script } from "./connection.js"

export type { Options } from "./connection.js"

const VERSION = 1

/** Counted from the last save or open, so that an abandoned job does not stay for good. */
const KEEP_MS = 90 * 24 * 60 * 60 * 1000

// KEYS: the lock, the state, the de-duplication keys. ARGV[1]: the holder. ARGV[2]: its lease.
const takeLock = `
local holder = redis.call('GET', KEYS[1])
if holder and holder ~= ARGV[1] then return false end
redis.call('SET', KEYS[1], ARGV[1], 'PX', ARGV[2])
`
const keep = `
redis.call('PEXPIRE', KEYS[2], ${KEEP_MS})
redis.call('PEXPIRE', KEYS[3], ${KEEP_MS})
`
const load = script(`${takeLock} ${keep}
return { redis.call('GET', KEYS[2]) or '', redis.call('LRANGE', KEYS[3], 0, -1) }`)

const renew = script(`${takeLock} return 1`)

/** ARGV[3]: the state last seen, which tells whether another run has been here. ARGV[4]: the new one. */
const save = script(`${takeLock}
local stored = redis.call('GET', KEYS[2]) or ''
if stored == ARGV[4] then return 1 end
if stored ~= '' and stored ~= ARGV[3] then return false end
redis.call('SET', KEYS[2], ARGV[4])
for index = 5, #ARGV do redis.call('RPUSH', KEYS[3], ARGV[index]) end
${keep} return 1`)

const unlock = script(
  `if redis.call('GET', KEYS[1]) == ARGV[1] then redis.call('DEL', KEYS[1]) end return 1`
)

type Reason = Checkpoint.CheckpointError["reason"]

const refuse = (
  reason: Reason,
  message: string
): Effect.Effect<never, Checkpoint.CheckpointError> =>
  Effect.fail(new Checkpoint.CheckpointError({ reason, message }))

const storageError = ({ message }: RedisFailure): Checkpoint.CheckpointError =>
  new Checkpoint.CheckpointError({ reason: "Storage", message })

interface Envelope {
  readonly version?: unknown
  readonly keyCount?: unknown
  readonly state?: unknown
}

const decode = (
  key: string,
  text: string,
  keys: ReadonlyArray<string>
): Effect.Effect<Checkpoint.Saved | undefined, Checkpoint.CheckpointError> =>
  Effect.gen(function* () {
    if (text === "" && keys.length === 0) return undefined
    const parsed = Effect.try((): Envelope => JSON.parse(text) ?? {})
    const { version, keyCount, state } = yield* Effect.orElseSucceed(parsed, (): Envelope => ({}))
    if (version === VERSION && keyCount === keys.length) return { state, keys }
    return yield* typeof version === "number" && version > VERSION
      ? refuse("NewerVersion", `The checkpoint ${key} is from a newer pagepace. Upgrade to use it.`)
      : refuse(
          "Damaged",
          `The checkpoint ${key} is damaged. Delete it and ${key}:keys to start afresh.`
        )
  })

const open = (
  redis: Connection,
  name: string
): Effect.Effect<Checkpoint.Slot, Checkpoint.CheckpointError, Scope.Scope> =>
  Effect.gen(function* () {
    const key = redis.key("checkpoint", name)
    const keys = [`${key}:lock`, key, `${key}:keys`]
    const holder = [randomUUID(), redis.leaseMs]
    const locked = refuse(
      "Locked",
      `Another run holds the checkpoint "${name}". Wait until it ends; if it has died, try again in ${redis.leaseMs / 1000} s.`
    )

    yield* Effect.addFinalizer(() =>
      Effect.ignore(Effect.timeout(Effect.interruptible(redis.run(unlock, keys, holder)), 1000))
    )
    const found = yield* Effect.mapError(
      redis.run<readonly [string, ReadonlyArray<string>] | null>(load, keys, holder),
      storageError
    )
    if (found === null) return yield* locked
    yield* Effect.ignore(redis.run(renew, keys, holder)).pipe(
      Effect.delay(redis.leaseMs / 3),
      Effect.forever,
      Effect.interruptible,
      Effect.forkScoped
    )

    let [stored] = found
    let keyCount = found[1].length
    return {
      saved: yield* decode(key, ...found),
      save: (state, newKeys) =>
        Effect.gen(function* () {
          const count = keyCount + newKeys.length
          const next = JSON.stringify({ version: VERSION, keyCount: count, state })
          const args = [...holder, stored, next, ...newKeys]
          const written = yield* Effect.mapError(redis.run(save, keys, args), storageError)
          if (written === null) return yield* locked
          stored = next
          keyCount = count
        })
    }
  })

/** Provides `Checkpoint`. A checkpoint that nobody has touched for 90 days is dropped. */
export const layer = (options: Options): Layer.Layer<Checkpoint.Checkpoint, ConfigurationError> =>
  Layer.scoped(
    Checkpoint.Checkpoint,
    Effect.map(connect(options), (redis) => ({ open: (name: string) => open(redis, name) }))
  )
