/**
 * The published types of `pagepace/promise` compile with no Effect installed. Wherever they mention
 * one of Effect's types, it means the one of that name here: Effect's own where that is installed.
 */
// biome-ignore-all lint/suspicious/noTsIgnore: whether these fail depends on what the user has

/** @ts-ignore */
import type { HttpClientResponse as Response3 } from "@effect/platform/HttpClientResponse"
/** @ts-ignore */
import type { YieldableError as Error3 } from "effect/Cause"
/** @ts-ignore */
import type { Redacted as InstalledRedacted } from "effect/Redacted"

/** The compiler lets everything be of a type whose module is missing. */
type IfFound<Type, Then, Else> = { is: unknown } extends { is: Type } ? Else : Then

export type YieldableError = IfFound<Response3, Error3, Error>

export type HttpClientResponse = IfFound<Response3, Response3, PlainResponse>

interface PlainResponse {
  readonly status: number
  readonly headers: Readonly<Record<string, string>>
}

export type Redacted<A = string> = IfFound<InstalledRedacted, InstalledRedacted<A>, never>

/** No option of the promise API takes one. */
export type HttpClientRequest = never

/** Milliseconds, or such as `"10 seconds"`. */
export type DurationInput = number | `${number} ${Unit}` | `${number} ${Unit}s`

type Unit = "milli" | "second" | "minute" | "hour" | "day" | "week"

export type VoidIfEmpty<Fields> = Fields
