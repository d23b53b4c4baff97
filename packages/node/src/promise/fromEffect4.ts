/**
 * Options that an application made with Effect 4. `pagepace/promise` runs on an Effect 3 of its own,
 * and only the application's Effect can read these values, so it is loaded when one turns up.
 */
import * as Predicate from "effect/Predicate"
import * as Redacted from "effect/Redacted"
import { ConfigurationError } from "pagepace"

const isSecret = (value: unknown): boolean =>
  Predicate.hasProperty(value, "~effect/Redacted") && !Redacted.isRedacted(value)

const isSchema = (value: unknown): boolean =>
  Predicate.hasProperty(value, "~effect/Schema/Schema") &&
  !Predicate.hasProperty(value, "~standard")

/** Whether it holds options, as opposed to being one, as a URL or a schema is. */
const isContainer = (value: unknown): value is object =>
  Array.isArray(value) ||
  value instanceof Map ||
  (Predicate.isRecord(value) &&
    [Object.prototype, null].includes(Object.getPrototypeOf(value)) &&
    !("~standard" in value))

/** A body is the server's business, and may be large. */
const entriesOf = (container: object): Array<[string, unknown]> =>
  container instanceof Map
    ? [...container]
    : Object.entries(container).filter(([name]) => name !== "body")

/** Whether any option, however deep, needs `fromEffect4`. */
export const holdsEffect4 = (value: unknown): boolean =>
  isSecret(value) ||
  isSchema(value) ||
  (isContainer(value) && entriesOf(value).some(([, inner]) => holdsEffect4(inner)))

const toOwnSecret = async (secret: unknown, option: string): Promise<unknown> => {
  // Bundlers pass over a missing module where its import is inside a `try`.
  try {
    const { value } = await import("effect/Redacted")
    return Redacted.make(value(secret as Redacted.Redacted))
  } catch {
    const problem = "the Effect that made this Redacted is out of reach. Give Redacted.value(it)."
    throw new ConfigurationError({ option, problem })
  }
}

const toStandardSchema = async (schema: unknown, option: string): Promise<unknown> => {
  // By a computed name, or every bundle would hold all of Schema.
  const name = ["effect", "Schema"].join("/")
  try {
    return (await import(/* webpackIgnore: true */ /* @vite-ignore */ name)).toStandardSchemaV1(
      schema
    )
  } catch {
    const problem = "Effect 4's Schema is out of reach. Give Schema.toStandardSchemaV1(it)."
    throw new ConfigurationError({ option, problem })
  }
}

const convert = async (value: unknown, option: string): Promise<unknown> => {
  if (isSecret(value)) return toOwnSecret(value, option)
  if (isSchema(value)) return toStandardSchema(value, option)
  if (!isContainer(value) || !holdsEffect4(value)) return value
  const entries = await Promise.all(
    entriesOf(value).map(async ([name, inner]) => {
      return [name, await convert(inner, option ? `${option}.${name}` : name)] as const
    })
  )
  if (Array.isArray(value)) return entries.map(([, inner]) => inner)
  return value instanceof Map ? new Map(entries) : { ...value, ...Object.fromEntries(entries) }
}

/** The options, with values that we can read. Rejects with a `ConfigurationError`. */
export const fromEffect4 = <Options>(options: Options): Promise<Options> =>
  convert(options, "") as Promise<Options>
