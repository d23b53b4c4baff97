/**
 * What `derive`, `withOptions` and the library itself put over a client's own options.
 */
import * as Effect from "effect/Effect"
import * as FiberRef from "effect/FiberRef"
import type * as Scope from "effect/Scope"
import type { Options } from "./options.js"
import type { HeaderRecord } from "./request/headers.js"
import type { Reader } from "./response/content.js"

/** The one origin that an effect's credentials go to, once it is known. */
export interface Claim {
  origin: string | undefined
  /** The `ApiClient` that was in context where the credentials were given. */
  readonly client: object | undefined
}

/** Options, and what only the library sets. */
export interface Overrides extends Options {
  /** The scope that a streamed response lives in. */
  readonly streamScope?: Scope.Scope | undefined
  /** Which 2xx responses are streamed. */
  readonly streamIf?: ((headers: HeaderRecord) => boolean) | undefined
  /** Reads a body that is not JSON, within the attempt that brought it. */
  readonly reader?: Reader | undefined
  /** Marks the requests of `auth.renew`, which carry no token and may go to another origin. */
  readonly renewing?: boolean | undefined
  /** A guess at how a list goes on, which is worth few tries. */
  readonly trial?: "patient" | "impatient" | undefined
  /** The most attempts that may fail, where the caller has something better to try. Rejections are not counted. */
  readonly mostFailures?: number | undefined
  /** The server holds the place in the list, so only a rejected request may be repeated. */
  readonly once?: boolean | undefined
  /** The URL is a server's link, in a list that the user asked for by this URL. */
  readonly linkedFrom?: string | undefined
  readonly claim?: Claim | undefined
}

/** Weakest first. */
export const currentOverrides = FiberRef.unsafeMake<ReadonlyArray<Overrides>>([])

/** Puts overrides on every request of an effect. */
export const withOverrides = <A, E, R>(
  effect: Effect.Effect<A, E, R>,
  overrides: Overrides
): Effect.Effect<A, E, R> =>
  Effect.locallyWith(effect, currentOverrides, (outer) => [...outer, overrides])

/**
 * Marks requests as trials, which get three tries at most. Unless `mayWait`, one that would wait for
 * quota fails with a `WaitTooLongError`, and one that is rejected with a `RejectedError`.
 */
export const asTrial = <A, E, R>(
  effect: Effect.Effect<A, E, R>,
  { mayWait }: { readonly mayWait: boolean }
): Effect.Effect<A, E, R> =>
  withOverrides(effect, mayWait ? { trial: "patient" } : { trial: "impatient", maxWait: 0 })
