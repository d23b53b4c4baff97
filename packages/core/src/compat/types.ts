/** The types that the two versions of `index.ts` share. */
import type { Effect } from "effect/Effect"

/** Takes one step of a schedule. It gives the wait in milliseconds, or nothing at the end. */
export type Step<Input> = (nowMs: number, input: Input) => Effect<number | undefined>

/** Every way in which a value misses its schema. */
export type Issues = ReadonlyArray<{
  readonly path: ReadonlyArray<PropertyKey>
  readonly message: string
}>

/** Where the schema is synchronous and the value fits, the effect is an `Either.Right`. */
export type Validate = (value: unknown) => Effect<unknown, Issues>

/** Why an `HttpClient` failed. */
export interface PlatformFailure {
  readonly reason: "Transport" | "Encode" | "InvalidUrl" | "StatusCode" | "Decode" | "EmptyBody"
  readonly cause: unknown
}
