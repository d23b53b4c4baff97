/** A digest of all that decides which items a job gives. Credentials may change between runs. */
import * as Effect from "effect/Effect"
import type { ConfigurationError } from "../../ConfigurationError.js"
import { ApiClient } from "../../client/client.js"
import { identityOf, settingsOf } from "../../client/request/identity.js"
import type { Settings } from "../../client/settings.js"
import { checking } from "../../options/validate.js"
import { stringifyJson } from "../../text/json.js"
import { credentialsAmong, mask } from "../../text/redact.js"
import { hash } from "../hash.js"
import { normalize } from "../read/names.js"
import { argumentsOf, type Template } from "../request/template.js"
import type { Options } from "../resource.js"
import { asked } from "../route/parameters.js"
import { Paginator } from "../strategy.js"
import { olderRequestParts } from "./olderFingerprints.js"
import { rulesOf } from "./options.js"

/** These differ from run to run, and select nothing. */
const TRACING_HEADER = /^(traceparent|tracestate|x-(request|correlation)-id)$/

const requestParts = (template: Template, settings: Settings): ReadonlyArray<unknown> => {
  // A cursor to start from looks like a credential, and is none.
  const start = argumentsOf(template).filter(({ key }) => asked.cursor.test(normalize(key)))
  try {
    return [identityOf(template.request, settings, TRACING_HEADER), start.map(({ value }) => value)]
  } catch {
    // It has a placeholder where only a value may stand, or will be refused when it is sent.
    return [template.request.method, template.request.url, template.text]
  }
}

/** The digest of a job's options, as a version of the checkpoint has it. */
export const fingerprint = (
  options: Options<never>,
  version: number
): Effect.Effect<string, ConfigurationError, ApiClient | Paginator> =>
  Effect.gen(function* () {
    const { dedupe, maxItems, maxPages } = options
    const given = options.paginator ?? (yield* Paginator)
    const { template, strategy, items, shard } = yield* checking(() => rulesOf(options, given))
    const settings = yield* settingsOf(yield* ApiClient)
    const request =
      version < 3
        ? yield* olderRequestParts(template, settings.named, version)
        : requestParts(template, settings)
    const text = stringifyJson([
      ...request,
      // A size that is not a number selects nothing, and a resumed walk keeps the one that it has.
      Object.entries(strategy)
        .filter(([, value]) => value !== undefined && typeof value !== "function")
        .filter(([name, value]) => name !== "size" || typeof value === "number")
        .sort(),
      items,
      shard && [shard.index, shard.count],
      typeof dedupe === "function" ? "function" : dedupe,
      [maxItems, maxPages]
    ])
    return hash(version === 1 ? text : mask(text, credentialsAmong(settings.named)))
  })
