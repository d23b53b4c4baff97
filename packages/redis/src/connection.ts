/**
 * One connection to Redis, for the scripts that the store and the checkpoints run.
 */
import { createHash } from "node:crypto"
import * as Data from "effect/Data"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Redacted from "effect/Redacted"
import type * as Scope from "effect/Scope"
import { Cluster, Redis } from "ioredis"
import { ConfigurationError } from "pagepace"

/** How to reach Redis. */
export interface Options {
  /** Such as `redis://localhost:6379`, or `rediss://` for TLS. */
  readonly url: string | Redacted.Redacted<string>
  /** Treat `url` as one node of a Redis Cluster. Default false. */
  readonly cluster?: boolean | undefined
  /** Starts every key. Default `pagepace`. */
  readonly prefix?: string | undefined
  /** How long to keep trying while Redis is down. Default 30 seconds. */
  readonly timeout?: Duration.DurationInput | undefined
  /** How long a process that has gone silent keeps what it holds. Default 15 seconds. */
  readonly lease?: Duration.DurationInput | undefined
}

export class RedisFailure extends Data.TaggedError("RedisFailure")<{ readonly message: string }> {}

export interface Script {
  readonly source: string
  readonly sha: string
}

export const script = (source: string): Script => ({
  source,
  sha: createHash("sha1").update(source).digest("hex")
})

export interface Connection {
  readonly leaseMs: number
  /** A key that shows nothing of `name`, which may be a token. Its parts share a Cluster slot. */
  readonly key: (kind: string, name: string) => string
  /** Keeps trying until the timeout, so a script must be safe to run twice. */
  readonly run: <A>(
    script: Script,
    keys: ReadonlyArray<string>,
    args: ReadonlyArray<string | number>
  ) => Effect.Effect<A, RedisFailure>
}

const RETRY_MS = 100
const LONGEST_COMMAND_MS = 5000

/** Waiting does not mend a wrong password, a missing right or a key of another type. */
const PERMANENT = /^(NOAUTH|WRONGPASS|NOPERM|WRONGTYPE|ERR (AUTH|invalid password|DB index))/

const checkUrl = (url: Options["url"]): Effect.Effect<URL, ConfigurationError> => {
  const text = typeof url === "string" ? url : Redacted.value(url)
  if (/^rediss?:\/\/./.test(text) && URL.canParse(text)) return Effect.succeed(new URL(text))
  const problem = "expected an address such as redis://localhost:6379."
  return Effect.fail(new ConfigurationError({ option: "Redis url", problem }))
}

const checkMillis = (
  option: string,
  input: Duration.DurationInput
): Effect.Effect<number, ConfigurationError> => {
  const ms = Duration.toMillis(Option.getOrElse(Duration.decodeUnknown(input), () => Duration.zero))
  if (ms > 0 && Number.isFinite(ms)) return Effect.succeed(Math.ceil(ms))
  const problem = 'expected a duration above 0, such as "30 seconds".'
  return Effect.fail(new ConfigurationError({ option, problem }))
}

const open = (url: URL, cluster: boolean, timeoutMs: number): Redis | Cluster => {
  const commandTimeout = Math.min(timeoutMs, LONGEST_COMMAND_MS)
  const settings = {
    commandTimeout,
    maxRetriesPerRequest: 0,
    disconnectTimeout: RETRY_MS,
    // After a failover the address leads to the new primary, but an open connection stays with the
    // old one, which is a replica now or says nothing at all.
    reconnectOnError: ({ message }: Error) => /\b(READONLY|MASTERDOWN)\b/.test(message),
    socketTimeout: commandTimeout
  }
  if (!cluster) return new Redis(url.href, { ...settings, retryStrategy: () => RETRY_MS })
  return new Cluster([{ host: url.hostname, port: Number(url.port || 6379) }], {
    clusterRetryStrategy: () => RETRY_MS,
    redisOptions: {
      ...settings,
      username: decodeURIComponent(url.username),
      password: decodeURIComponent(url.password),
      ...(url.protocol === "rediss:" ? { tls: {} } : {})
    }
  })
}

const messageOf = (error: unknown): string =>
  error instanceof Error
    ? error.message || String((error as NodeJS.ErrnoException).code)
    : String(error)

export const connect = (
  options: Options
): Effect.Effect<Connection, ConfigurationError, Scope.Scope> =>
  Effect.gen(function* () {
    const url = yield* checkUrl(options.url)
    const timeoutMs = yield* checkMillis("timeout", options.timeout ?? "30 seconds")
    const leaseMs = yield* checkMillis("lease", options.lease ?? "15 seconds")
    let closed = false
    const client = yield* Effect.acquireRelease(
      Effect.sync(() => open(url, options.cluster ?? false, timeoutMs)),
      (client) =>
        Effect.sync(() => {
          closed = true
          client.disconnect()
        })
    )

    // A command that fails for want of a connection does not say why there is none.
    let connectionProblem: string | undefined
    client.on("error", (error: unknown) => {
      connectionProblem = messageOf(error)
    })
    client.on("ready", () => {
      connectionProblem = undefined
    })

    // Real time, not Effect's clock: TestClock cannot bring a server back.
    const persist = async <A>(send: () => Promise<A>): Promise<A> => {
      const giveUpAt = performance.now() + timeoutMs
      while (true) {
        try {
          return await send()
        } catch (error) {
          const problem = connectionProblem ?? messageOf(error)
          if (closed || PERMANENT.test(problem) || performance.now() >= giveUpAt) {
            const fix = "Check that it is running, and the address and password in its URL."
            throw new RedisFailure({ message: `Redis at ${url.host} failed: ${problem}. ${fix}` })
          }
          await new Promise((resolve) => setTimeout(resolve, RETRY_MS))
        }
      }
    }

    const run: Connection["run"] = <A>(
      { source, sha }: Script,
      keys: ReadonlyArray<string>,
      args: ReadonlyArray<string | number>
    ) => {
      const values = [...keys, ...args.map(String)]
      const send = (): Promise<unknown> =>
        client.evalsha(sha, keys.length, values).catch((error: unknown) => {
          if (!messageOf(error).startsWith("NOSCRIPT")) throw error
          return client.eval(source, keys.length, values)
        })
      return Effect.tryPromise({
        try: () => persist(send) as Promise<A>,
        catch: (error) => error as RedisFailure
      })
    }

    const key: Connection["key"] = (kind, name) => {
      const digest = createHash("sha256").update(name).digest("hex").slice(0, 32)
      return `${options.prefix ?? "pagepace"}:${kind}:{${digest}}`
    }
    return { leaseMs, key, run }
  })
