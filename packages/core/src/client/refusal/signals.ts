/**
 * What the client tells the limiter beyond status and headers: by the user's rule, by the body's
 * words, or by a 403 that has none. And whether the answer calls for a new token.
 */
import * as Either from "effect/Either"
import { ConfigurationError } from "../../ConfigurationError.js"
import { quote } from "../../text/redact.js"
import type { PendingRequest } from "../attempt/pending.js"
import type { ThrottleCandidate } from "../options.js"
import { isSafeToRepeat } from "../request/outgoing.js"
import { secretsIn } from "../request/secrets.js"
import type { Issued } from "../request/token.js"
import type { Content } from "../response/content.js"
import type { Settings } from "../settings.js"
import type { Head } from "../wire/wire.js"
import { readBody, type Signals } from "./body.js"

/** Whether the report must wait for the body. A download's need not, and may take long. */
export const needsBody = (settings: Settings, { status, headers }: Head): boolean =>
  status >= 400 ||
  settings.isThrottled !== undefined ||
  /json|xml|^text\/|^$/i.test(headers["content-type"] ?? "")

const toCandidate = ({ status, headers }: Head, content: Content): ThrottleCandidate => ({
  status,
  headers,
  get body() {
    return Either.getOrUndefined(content.data)
  },
  get text() {
    return Either.getOrElse(content.text, () => "")
  }
})

const isBare403 = ({ status }: Head, content: Content): boolean =>
  status === 403 && Either.getOrUndefined(content.data) === undefined

/** A trial may have asked for what is forbidden, and a request without its credentials surely has. */
const mayTryAgain = ({ settings, outgoing }: PendingRequest, content: Content): boolean =>
  isSafeToRepeat(settings, outgoing) && !settings.trial && !content.asked.keptFor

/** Gives an error if the user's rule throws. */
export const readSignals = (
  pending: PendingRequest,
  head: Head,
  content: Content,
  carried: Issued | undefined
): Signals | ConfigurationError => {
  const signals = readBody(head.status, content)
  try {
    if (pending.settings.isThrottled?.(toCandidate(head, content))) {
      return { ...signals, throttled: true, cause: undefined }
    }
  } catch (cause) {
    const problem = `it threw "${quote(String(cause), secretsIn(content.asked))}" on a ${head.status} response. Make it accept any body.`
    return new ConfigurationError({ option: "isThrottled", problem })
  }
  if (carried && !signals.throttled && (signals.cause ?? "denied") === "denied") {
    const nowMs = pending.clock.unsafeCurrentTimeMillis()
    const isTokenDead = pending.renewals?.isCalledFor(head, content, carried, nowMs)
    if (isTokenDead) return { ...signals, isTokenDead }
  }
  const isExplained = signals.throttled || signals.cause
  if (isExplained || !isBare403(head, content) || !mayTryAgain(pending, content)) return signals
  if (pending.services.policy.rejections === 0) return signals
  const usualWaitMs = pending.bare403s.next(pending.services.historyOf(pending.outgoing.key))
  return usualWaitMs === undefined ? signals : { throttled: true, usualWaitMs }
}
