/**
 * What a flag can take. The command line gives text, and a list of texts for a flag that repeats.
 * A project file may also give a number, a boolean, one value for a list, or a map for pairs.
 */
import * as Limit from "../../Limit.js"
import type { Field } from "../../paging/strategy.js"
import { toMillis } from "../../text/duration.js"
import { parse as parseTime } from "../../text/time.js"
import type { Context } from "./context.js"
import { UsageError } from "./UsageError.js"

/** A part of a JSON Schema. */
export type JsonSchema = Readonly<Record<string, unknown>>

/** `flag` is spelled as messages name it. Throws a `UsageError`. */
type Read<Given, A> = (given: Given, flag: string, context: Context) => A

/** How a value is written, and read. */
export interface Value<A> {
  /** What the help shows, such as `TIME`. A switch has none. */
  readonly hint?: string
  readonly isRepeatable?: true
  readonly schema: JsonSchema
  readonly read: Read<unknown, A>
}

/** One flag. */
export interface Flag<A = unknown> {
  readonly takes: Value<A>
  readonly help: string
  readonly short?: string
}

/** Whether a project file gave a map. */
export const isMap = (given: unknown): given is Readonly<Record<string, unknown>> =>
  typeof given === "object" && given !== null && !Array.isArray(given)

const refuse = (flag: string, expected: string, typed: string): never => {
  throw new UsageError(`${flag} takes ${expected}, not "${typed}".`)
}

const SCALAR: JsonSchema = { type: ["string", "number"] }

/** The error quotes nothing, as the value may hold a secret. */
const textOf = (given: unknown, flag: string): string => {
  if (["string", "number", "bigint", "boolean"].includes(typeof given)) return String(given)
  if (given === null) throw new UsageError(`${flag} needs a value.`)
  throw new UsageError(`${flag} takes one value, not a ${isMap(given) ? "map" : "list"}.`)
}

/** One value, read from its text. */
export const scalar = <A>(hint: string, read: Read<string, A>, schema = SCALAR): Value<A> => ({
  hint,
  schema,
  read: (given, flag, context) => read(textOf(given, flag), flag, context)
})

/** A value that is written like another, and read one step further. */
export const map = <A, B>(value: Value<A>, step: Read<A, B>): Value<B> => ({
  ...value,
  read: (given, flag, context) => step(value.read(given, flag, context), flag, context)
})

export const repeatable = <A>(value: Value<A>): Value<ReadonlyArray<A>> => ({
  ...value,
  isRepeatable: true,
  schema: { anyOf: [value.schema, { type: "array", items: value.schema }] },
  read: (given, flag, context) => [given].flat().map((one) => value.read(one, flag, context))
})

/** A repeatable flag of names with values, such as `a=1`, which a project writes as a map. */
export const pairs = (value: Value<string>, separator: string): Value<ReadonlyArray<string>> => {
  const texts = repeatable(value)
  const joined = (given: object, flag: string): Array<string> =>
    Object.entries(given).flatMap(([name, values]) =>
      [values].flat().map((one) => name + separator + textOf(one, `${flag}.${name}`))
    )
  return {
    ...texts,
    schema: { anyOf: [texts.schema, { type: "object", additionalProperties: texts.schema }] },
    read: (given, flag, context) =>
      texts.read(isMap(given) ? joined(given, flag) : given, flag, context)
  }
}

/** A switch. */
export const on: Value<boolean> = {
  schema: { type: "boolean" },
  read: (given, flag) =>
    typeof given === "boolean" ? given : refuse(flag, "true or false", textOf(given, flag))
}

/** A switch that turns something off. */
export const off: Value<boolean> = map(on, (isGiven) => !isGiven)

/** Any text, the empty one too. */
export const anyText = (hint: string): Value<string> => scalar(hint, (typed) => typed)

export const text = (hint: string): Value<string> =>
  scalar(hint, (typed, flag) => typed || refuse(flag, "a value", typed))

export const name: Value<string> = text("NAME")

/** A tab is hard to type. */
export const delimiter: Value<string> = map(text("CHAR"), (typed) =>
  typed.replace(/^(tab|\\t)$/i, "\t")
)

/** A path in JSON. */
export const path: Value<string> = text("PATH")

export const count = (least: number, most = Number.MAX_SAFE_INTEGER, hint = "N"): Value<number> =>
  scalar(hint, (typed, flag) => {
    const isWhole = /^(\d+|\d{1,3}([,_]\d{3})+)$/.test(typed.trim())
    const value = isWhole ? Number(typed.replace(/[,_]/g, "")) : Number.NaN
    const range = most === Number.MAX_SAFE_INTEGER ? `${least} or more` : `${least} to ${most}`
    return value >= least && value <= most ? value : refuse(flag, `a whole number, ${range}`, typed)
  })

/** A page size. */
export const pageSize: Value<"max" | "default" | number> = scalar(
  "N|max|default",
  (typed, flag, context) => {
    if (typed === "max" || typed === "default") return typed
    if (!/^\d/.test(typed)) refuse(flag, "a whole number, max or default", typed)
    return count(1).read(typed, flag, context)
  }
)

export const zeroOrOne = count(0, 1, "0|1") as Value<0 | 1>

/** In bytes. */
export const mebibytes: Value<number> = map(count(1, 500, "MIB"), (size) => size * 2 ** 20)

export const oneOf = <const Name extends string>(
  hint: string,
  names: ReadonlyArray<Name>
): Value<Name> =>
  scalar(
    hint,
    (typed, flag) =>
      names.find((name) => name === typed.toLowerCase()) ??
      refuse(flag, `one of ${names.join(", ")}`, typed),
    { enum: names }
  )

/** Names with commas between them, or in a project a list. */
export const names = (hint: string): Value<ReadonlyArray<string>> => {
  const { schema, read } = repeatable(
    scalar(hint, (typed, flag) => {
      const names = typed.split(",").map((name) => name.trim())
      return names.includes("") ? refuse(flag, "names with commas between them", typed) : names
    })
  )
  return map({ hint, schema, read }, (lists) => lists.flat())
}

/** `30s`, `1.5 hours` or `1h30m`, in milliseconds. A bare number is seconds, as in curl. */
export const time: Value<number> = scalar(
  "TIME",
  (typed, flag) =>
    toMillis(/^\d*\.?\d+$/.test(typed.trim()) ? `${typed.trim()}s` : typed) ??
    refuse(flag, "a duration such as 500ms, 30s, 10m or 2h", typed)
)

/** It stays as typed, so that `--from 7d --resume` is the same job tomorrow. */
export const when = (option: string): Value<string> =>
  map(text("WHEN"), (typed) => {
    parseTime(typed, Date.now(), option)
    return typed
  })

/** It stays as typed, so that `inspect` can print it. */
export const rate: Value<string> = map(text("RATE"), (typed) => {
  Limit.parse(typed)
  return typed
})

/** `30%` or `0.3`. */
export const share: Value<number> = scalar("SHARE", (typed, flag) => {
  const value = typed.endsWith("%") ? Number(typed.slice(0, -1)) / 100 : Number(typed || "none")
  return value >= 0 && value < 1 ? value : refuse(flag, "a share below 100%, such as 30%", typed)
})

/** `2/4`: the second worker of four. */
export const shard: Value<{ index: number; count: number }> = scalar("I/N", (typed, flag) => {
  const [, index = 0, count = 0] = /^\s*(\d+)\s*\/\s*(\d+)\s*$/.exec(typed)?.map(Number) ?? []
  return index >= 1 && index <= count
    ? { index, count }
    : refuse(flag, "this worker's number and how many there are, from 1/4 to 4/4 for four", typed)
})

/** A path, `header:NAME`, or `last:PATH` in the last item. */
export const cursorField: Value<Field | { lastItem: string }> = map(text("FIELD"), (typed) => {
  const [, prefix, rest = ""] = /^(header|last):(.+)$/.exec(typed) ?? []
  if (prefix === "header") return { header: rest }
  return prefix === "last" ? { lastItem: rest } : typed
})

export const field: Value<Field> = map(cursorField, (field, _, { spell }) => {
  if (typeof field === "string" || "header" in field) return field
  throw new UsageError(`Only ${spell("cursor-path")} takes last:PATH.`)
})

export const fieldOrNone: Value<Field | false> = map(field, (field) => field !== "none" && field)

/** A test of whether a response holds the text. */
export const textInBody: Value<(response: { readonly text: string }) => boolean> = map(
  text("TEXT"),
  (typed) => (response) => response.text.includes(typed)
)

/** Text in which `{{env:NAME}}` and `{{file:PATH}}` are filled in. */
export const secret = (hint: string): Value<string> =>
  map(text(hint), (typed, _, { expand }) => expand(typed))

export const url: Value<string> = map(text("URL"), (typed, _, { expandInUrl }) =>
  expandInUrl(typed).trim()
)

/** The path of a file. */
export const file: Value<string> = map(text("FILE"), (typed, _, { locate }) => locate(typed))

/** An SQLite file. Whatever looks like an address is left for `Target` to judge. */
export const database: Value<string> = map(secret("TARGET"), (into, _, { locate }) =>
  /^[\w+.-]{2,}:|^:|=/.test(into) ? into : locate(into)
)

/** The text of a PEM file. */
export const certificate: Value<string> = map(text("FILE"), (path, flag, { readText }) => {
  const pem = readText(path)
  if (pem.includes("-----BEGIN")) return pem
  throw new UsageError(`${path} is not a PEM certificate. Give ${flag} one that starts -----BEGIN.`)
})

export const scopes: Value<string> = map(repeatable(text("SCOPE")), (scopes) => scopes.join(" "))

/** The fields of a token request. A name that is given twice gets a list. */
export const parameters: Value<Record<string, string | Array<string>>> = map(
  pairs(text("NAME=VALUE"), "="),
  (texts, flag, { expand }) => {
    const fields = new Map<string, string | Array<string>>()
    for (const typed of texts) {
      const [, name, value = ""] = /^\s*([^=]+?)\s*=(.*)$/s.exec(typed) ?? []
      if (name === undefined) {
        throw new UsageError(`${flag} takes NAME=VALUE, such as audience=https://api.example.com.`)
      }
      const earlier = fields.get(name)
      fields.set(name, earlier === undefined ? expand(value) : [earlier, expand(value)].flat())
    }
    return Object.fromEntries(fields)
  }
)
