import { STATUS_CODES } from "node:http"
import * as Effect from "effect/Effect"
import { resourceOf } from "pagepace/internal"
import { Sync, Target } from "pagepace/sync"
import * as NodeTransport from "../NodeTransport.js"
import * as TokenFile from "../TokenFile.js"
import type { PromisePlatform } from "./platform.js"

/** undici, with proxies and private CAs, files and databases. */
export const onNode: PromisePlatform = {
  transport: NodeTransport.layer,
  tokenFile: TokenFile.make,
  sync: (list) => {
    const { into = "", ...options } = list.table
    return Effect.provide(Sync.run(resourceOf(list), { ...options }), Target.layer(into))
  },
  statusTexts: STATUS_CODES
}
