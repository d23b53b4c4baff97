/** The clients of a source's lists, which all take their permits from one limiter. */
import { statSync } from "node:fs"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Redacted from "effect/Redacted"
import type * as Scope from "effect/Scope"
import { type ConfigurationError, RateLimiter } from "pagepace"
import { layerOf, type Platform, type Services } from "pagepace/internal"
import { NodeTransport, TokenFile } from "pagepace/node"
import type { ProjectList, Source } from "./file/read.js"

const loadRedis = Effect.promise(() => {
  // Node resolves no symbolic link, such as pnpm's to ioredis, while its last `stat` was of a pipe.
  statSync(process.execPath)
  return import("pagepace/redis")
})

const platform: Platform = {
  transport: NodeTransport.layer,
  tokenFile: TokenFile.make,
  redisStore: (url) =>
    Layer.unwrapEffect(
      Effect.map(loadRedis, ({ RedisStore }) => RedisStore.layer({ url: Redacted.make(url) }))
    )
}

/** A request needs a permit from both. Only the shared limiter hears the server's answers. */
const within = (shared: RateLimiter.Service, own: RateLimiter.Service): RateLimiter.Service => ({
  ...shared,
  acquire: (options, restore) =>
    Effect.flatMap(own.acquire(options, restore), (first) =>
      shared.acquire(options, restore).pipe(
        Effect.onError(() => first.release),
        Effect.map((second) => ({
          waitedMs: first.waitedMs + second.waitedMs,
          report: (answer) => second.report(answer),
          release: Effect.zipRight(second.release, first.release)
        }))
      )
    )
})

export interface Connected {
  readonly limiter: RateLimiter.Service
  /** Gives an effect the client of one list. */
  readonly as: <A, E, R>(
    list: ProjectList,
    effect: Effect.Effect<A, E, R>
  ) => Effect.Effect<A, E, Exclude<R, Services>>
}

export const connect = (
  source: Source
): Effect.Effect<Connected, ConfigurationError, Scope.Scope> =>
  Effect.gen(function* () {
    const services = yield* Layer.build(layerOf(source.connection, platform))
    const limiter = Context.get(services, RateLimiter.RateLimiter)
    const clients = new Map<string, Context.Context<Services>>()
    for (const { clientKey, connection, ownPace } of source.lists) {
      if (clients.has(clientKey)) continue
      const own = ownPace && (yield* RateLimiter.make({ ...ownPace, learn: false }))
      const layer = layerOf(connection, platform, own ? within(limiter, own) : limiter)
      clients.set(clientKey, yield* Layer.build(Layer.fresh(layer)))
    }
    return {
      limiter,
      as: ({ clientKey }, effect) =>
        Effect.provide(effect, clients.get(clientKey) as Context.Context<Services>)
    }
  })
