import * as HttpClient from "@effect/platform/HttpClient"
import type { HttpClientRequest } from "@effect/platform/HttpClientRequest"
import type { HttpClientResponse } from "@effect/platform/HttpClientResponse"
import * as Effect from "effect/Effect"
import { ConfigurationError } from "../ConfigurationError.js"
import type * as RetryPolicy from "../RetryPolicy.js"
import { attempt, type Sender } from "./attempt.js"
import { type ApiError, InvalidRequestError } from "./errors.js"
import {
  encodeMultipart,
  isHome,
  isReplayable,
  type Outgoing,
  prepare,
  redirect,
  redirectStatuses
} from "./outgoing.js"
import { statusError } from "./read.js"
import { isSafeToRepeat, isTransient, Retries } from "./retries.js"
import { currentOverrides, refine, type Settings } from "./settings.js"
import { inSpan, isTraced } from "./telemetry.js"
import { type Token, tokenFor } from "./token.js"

/** The services behind a client. */
export interface Services extends Sender {
  readonly policy: RetryPolicy.Service
}

/** A platform client that paces, retries and follows redirects. */
export const makeClient = (
  services: Services,
  own: Settings
): HttpClient.HttpClient.With<ApiError> => {
  const execute = (request: HttpClientRequest) =>
    Effect.withFiberRuntime<HttpClientResponse, ApiError>((fiber) => {
      try {
        const settings = fiber.getFiberRef(currentOverrides).reduce(refine, own)
        return send(services, settings, prepare(request, settings), isTraced(fiber))
      } catch (error) {
        const isRefusal =
          error instanceof ConfigurationError || error instanceof InvalidRequestError
        return isRefusal ? Effect.fail(error) : Effect.die(error)
      }
    })
  return HttpClient.makeWith<ApiError, never, ApiError, never>(
    Effect.flatMap(execute),
    Effect.succeed
  )
}

/** Makes attempts until one gives the final response, or the retry policy gives up. */
const send = (
  services: Services,
  settings: Settings,
  first: Outgoing,
  traced: boolean
): Effect.Effect<HttpClientResponse, ApiError> =>
  Effect.gen(function* () {
    let outgoing =
      first.body._tag === "FormData" ? yield* encodeMultipart(first, first.body.formData) : first
    const retries = new Retries(services.policy, services.limiter, settings)
    const { renewable, renewing } = settings
    const token = renewable && !renewing && isHome(first) ? tokenFor(renewable) : undefined
    let renewals = 0
    if (token && !token.authorization) yield* renew(services, settings, first, token, token.version)

    while (true) {
      const result = yield* Effect.either(
        traced
          ? inSpan(settings, outgoing, (span) => attempt(services, settings, outgoing, token, span))
          : attempt(services, settings, outgoing, token)
      )
      // A request that has queued once goes before its equals, as others may be waiting on it.
      outgoing = { ...outgoing, priority: first.priority + 0.5 }

      if (result._tag === "Left") {
        const mayRetry = isTransient(result.left) && isSafeToRepeat(settings, outgoing)
        if (!mayRetry) return yield* Effect.fail(result.left)
        yield* retries.afterFailure(outgoing, result.left)
        continue
      }

      const { response, verdict, tokenVersion, waitedMs } = result.right
      const { status, headers } = response
      if (verdict.rejected || status === 429) {
        yield* retries.afterRejection(outgoing, result.right)
      } else if (redirectStatuses.has(status) && headers.location && settings.maxRedirects > 0) {
        outgoing = yield* redirect(outgoing, status, headers.location, settings.maxRedirects)
      } else if (status === 401 && token && isHome(outgoing) && mayRenew(renewals, waitedMs)) {
        renewals++
        yield* renew(services, settings, outgoing, token, tokenVersion)
        if (!isReplayable(outgoing)) return response
      } else if (services.policy.statuses.has(status) && isSafeToRepeat(settings, outgoing)) {
        yield* retries.afterFailure(outgoing, yield* statusError(response), verdict.retryAfterMs)
      } else {
        return response
      }
    }
  })

/** Once, unless the new token may itself have expired during a long wait for quota. */
const mayRenew = (renewals: number, waitedMs: number) => renewals < (waitedMs > 10_000 ? 3 : 1)

/** The caller holds no permit here, so renewal cannot deadlock with those who wait for it. */
const renew = (
  services: Services,
  settings: Settings,
  outgoing: Outgoing,
  token: Token,
  version: number
) => {
  const client = makeClient(services, {
    ...settings,
    homeOrigin: outgoing.homeOrigin,
    streamScope: undefined,
    streamIf: undefined,
    idempotent: undefined,
    cost: undefined
  })
  const aheadOfAll = { renewing: true, priority: Number.MAX_SAFE_INTEGER }
  return Effect.locally(token.renew(version, client, outgoing), currentOverrides, [aheadOfAll])
}
