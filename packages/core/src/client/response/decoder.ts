import type { StandardSchemaV1 } from "@standard-schema/spec"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Predicate from "effect/Predicate"
import { type EffectSchema, effectValidator, isEffectSchema } from "../../compat/index.js"
import type { Issues, Validate } from "../../compat/types.js"
import { quote, REDACTED, toSecrets } from "../../text/redact.js"
import { isSecretName } from "../../text/secretNames.js"

/** A schema from `effect/Schema`, @effect/schema or any Standard Schema library. */
export type AnySchema = EffectSchema | StandardSchemaV1

/** The type that a schema decodes to. */
export type TypeOf<S> = S extends EffectSchema
  ? S["Type"]
  : S extends StandardSchemaV1
    ? StandardSchemaV1.InferOutput<S>
    : unknown

/** Why a value does not fit its schema. */
export interface DecodeIssue {
  /** Such as `price.value` or `tags[2]`; empty for the value itself. */
  readonly path: string
  /** Safe to print. */
  readonly message: string
}

/**
 * Decodes one value. Where the schema is synchronous and the value fits, the effect is an
 * `Either.Right`, so a hot loop can test it with `Either.isEither` and never run it.
 */
export type Decoder<A> = (value: unknown) => Effect.Effect<A, DecodeIssue>

type Path = ReadonlyArray<PropertyKey>

/** Whether `makeDecoder` can use this value. */
export const isSchema = (value: unknown): value is AnySchema =>
  isEffectSchema(value) || Predicate.hasProperty(value, "~standard")

/** Prepares a schema for decoding many values. */
export const makeDecoder = <S extends AnySchema>(schema: S): Decoder<TypeOf<S>> => {
  const validate = isEffectSchema(schema)
    ? effectValidator(schema)
    : standardValidator(schema as StandardSchemaV1)
  return (value) => {
    const result = validate(value)
    const fits = Either.isEither(result) && Either.isRight(result)
    return (
      fits ? result : Effect.catchAll(result, (issues) => recastIntegers(validate, value, issues))
    ) as Effect.Effect<TypeOf<S>, DecodeIssue>
  }
}

const standardValidator = (schema: StandardSchemaV1): Validate => {
  const toEither = (result: StandardSchemaV1.Result<unknown>): Either.Either<unknown, Issues> =>
    result.issues
      ? Either.left(
          result.issues.map(({ message, path = [] }) => ({
            message,
            path: Array.from(path, (step) => (typeof step === "object" ? step.key : step))
          }))
        )
      : Either.right(result.value)
  return (value) => {
    const result = schema["~standard"].validate(value)
    return result instanceof Promise
      ? Effect.flatMap(
          Effect.promise(() => result),
          toEither
        )
      : toEither(result)
  }
}

/**
 * JSON has one kind of integer, but we parse it as a number or a bigint by its size. So a big one
 * that the schema refused is offered as a string, and a small one wherever it ends as a bigint.
 */
const recastIntegers = (validate: Validate, original: unknown, issues: Issues) =>
  Effect.gen(function* () {
    let value = original
    let remaining = issues
    const refused = (test: (field: unknown) => boolean) =>
      remaining.map(({ path }) => path).filter((path) => test(getAt(original, path)))

    for (const { test, recast, mustEndAsBigint } of recasts) {
      const paths = refused(test)
      if (paths.length === 0) continue
      const copies = new Set<unknown>()
      for (const path of paths) {
        value = setAt(value, path, recast(getAt(original, path) as number), copies)
      }
      const result = yield* Effect.either(validate(value))
      if (Either.isLeft(result)) remaining = result.left
      else if (!mustEndAsBigint) return result.right
      else if (paths.every((path) => Predicate.isBigInt(getAt(result.right, path)))) {
        return result.right
      }
    }
    const stillRefused = new Set(remaining.map(({ path }) => formatPath(path)))
    const issue = issues.find(({ path }) => stillRefused.has(formatPath(path))) ?? remaining[0]
    return yield* Effect.fail(describe(original, issue ?? { path: [], message: "is invalid" }))
  })

const recasts = [
  { test: Predicate.isBigInt, recast: String, mustEndAsBigint: false },
  { test: Number.isSafeInteger, recast: BigInt, mustEndAsBigint: false },
  { test: Number.isSafeInteger, recast: String, mustEndAsBigint: true }
]

const describe = (value: unknown, { path, message }: Issues[number]): DecodeIssue => {
  const field = getAt(value, path)
  const isSecret = typeof field === "string" && isSecretName(String(path.at(-1) ?? ""))
  const hint = Predicate.isBigInt(field)
    ? " (an integer beyond 2^53: take it as a bigint or a string)"
    : ""
  const secrets = toSecrets(isSecret ? [[field, REDACTED]] : [])
  // The request's secrets are masked later, so the cut must not leave half of one.
  const quoted = quote(message, secrets).replace(/[^\s"]+…$/, "…")
  return { path: quote(formatPath(path)), message: quoted + hint }
}

const formatPath = (path: Path): string =>
  path
    .map((key) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`))
    .join("")
    .replace(/^\./, "")

const getAt = (value: unknown, path: Path): unknown =>
  path.reduce(
    (parent, key) => (Predicate.hasProperty(parent, key) ? parent[key] : undefined),
    value
  )

/** Leaves `value` as it is. Each container is copied once, and then changed in place. */
const setAt = (
  value: unknown,
  [key, ...rest]: Path,
  field: unknown,
  copies: Set<unknown>
): unknown => {
  if (key === undefined) return field
  const copy = copies.has(value) ? value : Array.isArray(value) ? [...value] : { ...Object(value) }
  copies.add(copy)
  copy[key] = setAt(getAt(value, [key]), rest, field, copies)
  return copy
}
