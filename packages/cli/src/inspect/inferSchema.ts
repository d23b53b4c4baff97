/** Writes the source of an `effect/Schema` that accepts every sample. */

type Fields = Readonly<Record<string, unknown>>

/** Below this depth a guess from one page is more noise than help. */
const MAX_DEPTH = 6

const isRecord = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value)

const keySource = (key: string) => {
  if (key === "__proto__") return `["__proto__"]`
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key)
}

const struct = (samples: ReadonlyArray<Fields>, depth: number) => {
  const keys = [...new Set(samples.flatMap(Object.keys))]
  // An empty Struct would say nothing of the fields that later pages may have.
  if (keys.length === 0) return "Schema.Record({ key: Schema.String, value: Schema.Unknown })"
  const indent = "  ".repeat(depth)
  const fields = keys.map((key) => {
    const values = samples.filter((sample) => Object.hasOwn(sample, key)).map((it) => it[key])
    const schema = inferSchema(values, depth + 1)
    const field = values.length < samples.length ? `Schema.optional(${schema})` : schema
    return `${indent}  ${keySource(key)}: ${field}`
  })
  return `Schema.Struct({\n${fields.join(",\n")}\n${indent}})`
}

const PRIMITIVES = {
  string: "Schema.String",
  number: "Schema.Number",
  bigint: "Schema.BigIntFromSelf",
  boolean: "Schema.Boolean"
}

/** The schema's source. A field that some samples lack is optional. */
export const inferSchema = (samples: ReadonlyArray<unknown>, depth = 0): string => {
  const types = new Set<string>(samples.map((sample) => typeof sample))
  // An id beyond 2^53 may have smaller ones after it.
  if (types.has("bigint")) types.add("number")
  const records = samples.filter(isRecord)
  const arrays = samples.filter(Array.isArray)
  if (depth > MAX_DEPTH) return "Schema.Unknown"

  const members = [
    ...Object.entries(PRIMITIVES).flatMap(([type, schema]) => (types.has(type) ? [schema] : [])),
    ...(records.length > 0 ? [struct(records, depth)] : []),
    ...(arrays.length > 0 ? [`Schema.Array(${inferSchema(arrays.flat(), depth)})`] : [])
  ]
  if (members.length === 0) return "Schema.Unknown"
  const union = members.length === 1 ? members.join() : `Schema.Union(${members.join(", ")})`
  return samples.includes(null) ? `Schema.NullOr(${union})` : union
}
