/**
 * OAuth 2, by client credentials or by refresh token. A token is renewed before it runs out, and
 * when the API refuses it.
 */
import * as Config from "effect/Config"
import type { ConfigError } from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { ApiClient, derive } from "./ApiClient.js"
import type { ConfigurationError } from "./ConfigurationError.js"
import { makeAuth } from "./oauth/grants.js"
import type { Options } from "./oauth/options.js"

export type { Options, Slot, Store, Tokens } from "./oauth/options.js"

/**
 * Signs in the `ApiClient` that is provided to it. Token requests use that client's transport and
 * retries.
 */
export const layer = (options: Options): Layer.Layer<ApiClient, ConfigurationError, ApiClient> =>
  Layer.effect(
    ApiClient,
    Effect.zipWith(ApiClient, makeAuth(options), (client, auth) =>
      derive(client, { auth, homeOrigin: options.homeOrigin })
    )
  )

/** Like {@link layer}, with options from `Config`. */
export const layerConfig = (
  options: Config.Config.Wrap<Options>
): Layer.Layer<ApiClient, ConfigurationError | ConfigError, ApiClient> =>
  Layer.unwrapEffect(Effect.map(Config.unwrap(options), layer))
