import { statSync } from "node:fs"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Redacted from "effect/Redacted"
import type { Platform } from "pagepace/internal"
import { NodeTransport, TokenFile } from "pagepace/node"

const loadRedis = Effect.promise(() => {
  // Node resolves no symbolic link, such as pnpm's to ioredis, while its last `stat` was of a pipe.
  statSync(process.execPath)
  return import("pagepace/redis")
})

/** What the command's connections run on. */
export const platform: Platform = {
  transport: NodeTransport.layer,
  tokenFile: TokenFile.make,
  redisStore: (url) =>
    Layer.unwrapEffect(
      Effect.map(loadRedis, ({ RedisStore }) => RedisStore.layer({ url: Redacted.make(url) }))
    )
}
