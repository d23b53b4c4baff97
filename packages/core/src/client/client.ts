/**
 * The way of a request: its settings, then attempts until one gives the final response.
 */
import * as HttpClient from "@effect/platform/HttpClient"
import type { HttpClientRequest } from "@effect/platform/HttpClientRequest"
import type { HttpClientResponse } from "@effect/platform/HttpClientResponse"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { ConfigurationError } from "../ConfigurationError.js"
import {
  clockOf,
  contextOf,
  isTraced,
  logsDebug,
  metricLabelsOf,
  type RunningFiber,
  readRef
} from "../compat/index.js"
import type { Service as Limiter } from "../RateLimiter.js"
import { type Answered, attempt, type Refresh } from "./attempt/attempt.js"
import type { PendingRequest, Services } from "./attempt/pending.js"
import { Renewals } from "./attempt/renewal.js"
import { isTransient, Retries } from "./attempt/retries.js"
import { inSpan, warnOnce } from "./attempt/telemetry.js"
import { currentBudget } from "./budget.js"
import { type ApiError, InvalidRequestError } from "./errors.js"
import { currentOverrides } from "./overrides.js"
import { Bare403s } from "./refusal/bare403.js"
import { resolveSettings } from "./request/home.js"
import { knownClients } from "./request/identity.js"
import {
  encodeMultipart,
  isHome,
  isReplayable,
  isSafeToRepeat,
  type Outgoing,
  prepare,
  redirect,
  redirectStatuses
} from "./request/outgoing.js"
import { type Token, tokenFor } from "./request/token.js"
import { rejectedError, statusError } from "./response/read.js"
import type { Settings } from "./settings.js"

/**
 * The client. It succeeds with the response, its body already read, for any status that it does not
 * retry, and fails with an `ApiError` once the retries end.
 */
export class ApiClient extends Context.Tag("pagepace/ApiClient")<
  ApiClient,
  HttpClient.HttpClient.With<ApiError>
>() {}

type FinalResponse = Effect.Effect<HttpClientResponse, ApiError>

/** Turns the errors that are thrown while a request is put together into failures. */
export const preparing = <A, E>(
  prepared: () => Effect.Effect<A, E>
): Effect.Effect<A, E | ApiError> => {
  try {
    return prepared()
  } catch (error) {
    const isRefusal = error instanceof ConfigurationError || error instanceof InvalidRequestError
    return isRefusal ? Effect.fail(error) : Effect.die(error)
  }
}

/** A platform client that paces, retries and follows redirects. */
export const makeClient = (
  services: Services,
  own: Settings
): HttpClient.HttpClient.With<ApiError> => {
  const execute = (request: HttpClientRequest): FinalResponse =>
    Effect.withFiberRuntime((fiber) =>
      preparing(() => {
        const pending = plan(services, own, request, fiber)
        return warnOnce(services.warned, pending.settings.warnings, start(pending))
      })
    )
  const client = HttpClient.makeWith<ApiError, never, ApiError, never>(
    (request) => Effect.flatMap(request, execute),
    Effect.succeed
  )
  knownClients.set(client, { own, derived: [] })
  return client
}

/** The program's own client, if the context has one. */
export const clientIn = (context: Context.Context<never>): object | undefined =>
  Context.getOrElse(context, ApiClient, () => undefined)

const plan = (
  services: Services,
  own: Settings,
  request: HttpClientRequest,
  fiber: RunningFiber
): PendingRequest => {
  const overrides = readRef(fiber, currentOverrides)
  const ambient = (): object | undefined => clientIn(contextOf(fiber))
  const { settings, keptFor } = resolveSettings(own, overrides, request, ambient)
  const outgoing = prepare(request, settings, keptFor)
  const { renewable, renewing } = settings
  return {
    services,
    settings,
    clock: clockOf(fiber),
    labels: metricLabelsOf(fiber),
    logsDebug: logsDebug(fiber),
    isTraced: isTraced(fiber),
    renewals:
      renewable && !renewing && isHome(outgoing) ? new Renewals(tokenFor(renewable)) : undefined,
    budget: readRef(fiber, currentBudget),
    bare403s: new Bare403s(),
    outgoing
  }
}

const start = (pending: PendingRequest): FinalResponse => {
  const { renewals, outgoing } = pending
  if (outgoing.body._tag === "FormData") {
    return Effect.flatMap(encodeMultipart(outgoing, outgoing.body.formData), (encoded) =>
      start({ ...pending, outgoing: encoded })
    )
  }
  const attempts = new Attempts(pending)
  const token = renewals?.token
  if (!token || token.current) return attempts.next()
  return Effect.flatMap(renew(pending, token, token.version), () => attempts.next())
}

/** Makes attempts until one gives the final response, or the retry policy gives up. */
class Attempts {
  readonly #retries: Retries
  readonly #priority: number

  constructor(private readonly pending: PendingRequest) {
    this.#retries = new Retries(pending)
    this.#priority = pending.outgoing.priority
  }

  next(): FinalResponse {
    const { pending } = this
    const sent = pending.isTraced
      ? inSpan(pending, (span) => attempt(pending, refresh, span))
      : attempt(pending, refresh)
    return Effect.matchEffect(sent, {
      onSuccess: (answered) => this.#afterAnswer(answered),
      onFailure: (error) =>
        isTransient(error) && isSafeToRepeat(pending.settings, pending.outgoing)
          ? this.#again(this.#retries.afterFailure(error))
          : Effect.fail(error)
    })
  }

  /** A request that has queued once goes before its equals, as others may be waiting on it. */
  #again(ready: Effect.Effect<unknown, ApiError>): FinalResponse {
    return Effect.flatMap(ready, () => {
      this.pending.outgoing = { ...this.pending.outgoing, priority: this.#priority + 0.5 }
      return this.next()
    })
  }

  #afterAnswer(answered: Answered): FinalResponse {
    const { response, assessment, deadToken } = answered
    const { status, headers } = response
    const { pending } = this
    const { settings, outgoing, renewals } = pending
    if (assessment.rejected) return this.#again(this.#retries.afterRejection(answered))
    if (status === 429) return Effect.fail(rejectedError(response, 1, undefined))
    if (redirectStatuses.has(status) && headers.location && settings.maxRedirects > 0) {
      const moved = redirect(outgoing, status, headers.location, settings.maxRedirects)
      const follow = (next: Outgoing): void => void Object.assign(pending, { outgoing: next })
      return this.#again(Effect.map(moved, follow))
    }
    if (renewals && deadToken !== undefined) {
      renewals.count()
      const renewed = renew(pending, renewals.token, deadToken)
      return isReplayable(outgoing) ? this.#again(renewed) : Effect.as(renewed, response)
    }
    if (pending.services.policy.statuses.has(status) && isSafeToRepeat(settings, outgoing)) {
      const retry = (error: ApiError): Effect.Effect<void, ApiError> =>
        this.#retries.afterFailure(error, assessment.retryAfterMs)
      return this.#again(Effect.flatMap(statusError(response), retry))
    }
    return Effect.succeed(response)
  }
}

const refresh: Refresh = (pending) => {
  const { renewals, clock, outgoing } = pending
  const token = renewals?.token
  const isStale = token?.current && clock.unsafeCurrentTimeMillis() >= token.current.staleAtMs
  return isStale && isHome(outgoing) ? renew(pending, token, token.version) : undefined
}

/**
 * A token endpoint may have a quota of its own, so its answers teach the API's limiter nothing. Its
 * requests still count there, unless the token expires: those who wait for it may hold every permit.
 */
const limiterForRenewal = ({ limiter, unlimited }: Services, token: Token): Limiter => ({
  ...unlimited,
  maxWaitMs: limiter.maxWaitMs,
  acquire: (options, restore) =>
    Effect.flatMap(unlimited.acquire(options, restore), (free) =>
      token.expires
        ? Effect.succeed(free)
        : Effect.map(limiter.acquire(options, restore), ({ waitedMs, release }) => ({
            waitedMs,
            report: free.report,
            release
          }))
    )
})

const renew = (
  { services, settings, outgoing }: PendingRequest,
  token: Token,
  version: number
): Effect.Effect<void, ApiError> => {
  const client = makeClient(
    { ...services, limiter: limiterForRenewal(services, token) },
    {
      ...settings,
      homeOrigin: outgoing.homeOrigin,
      streamScope: undefined,
      streamIf: undefined,
      idempotent: undefined,
      cost: undefined,
      maxWait: settings.trial ? undefined : settings.maxWait,
      trial: undefined,
      once: undefined,
      mostFailures: undefined,
      linkedFrom: undefined,
      claim: undefined
    }
  )
  const aheadOfAll = { renewing: true, priority: Number.MAX_SAFE_INTEGER }
  return Effect.locally(token.renew(version, client, outgoing), currentOverrides, [aheadOfAll])
}
