import type * as Clock from "effect/Clock"
import type { MetricLabels } from "../../compat/index.js"
import type * as RateLimiter from "../../RateLimiter.js"
import type { Budget } from "../budget.js"
import type { Bare403s } from "../refusal/bare403.js"
import type { History } from "../refusal/history.js"
import type { Outgoing } from "../request/outgoing.js"
import type { Settings } from "../settings.js"
import type { Wire } from "../wire/wire.js"
import type { Service as Policy } from "./policy.js"
import type { Renewals } from "./renewal.js"

/** The services behind a client. */
export interface Services {
  readonly wire: Wire
  /** Whether the wire shows HTTP/1.1's framing headers as they were sent. */
  readonly showsFraming: boolean
  readonly limiter: RateLimiter.Service
  /** For renewing a token while a permit is held. It never waits. */
  readonly unlimited: RateLimiter.Service
  readonly policy: Policy
  readonly historyOf: (key: string) => History
  /** The warnings that have been given. */
  readonly warned: Set<string>
}

/** One request, through all its attempts. */
export interface PendingRequest {
  readonly services: Services
  readonly settings: Settings
  readonly clock: Clock.Clock
  readonly labels: MetricLabels
  readonly logsDebug: boolean
  readonly isTraced: boolean
  /** For a request that carries a token which can be renewed. */
  readonly renewals: Renewals | undefined
  readonly budget: Budget | undefined
  readonly bare403s: Bare403s
  /** The request as it now stands, after any redirects. */
  outgoing: Outgoing
}
