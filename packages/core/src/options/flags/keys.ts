/** Which keys may stand where in a project file, and their JSON Schema. */
import { type Definition, FLAGS, split } from "../definitions.js"
import type { JsonSchema } from "./values.js"

const fitsChild = ({ to, isForWholeJob }: Definition): boolean =>
  to === undefined ||
  (!isForWholeJob && ["request", "resource", "paginator"].includes(split(to)[0]))

/** The keys of an outermost list, of a child in `each`, and of one in `with`. */
export const KEYS: Readonly<Record<"list" | "each" | "with", ReadonlyArray<string>>> = {
  list: ["url", ...Object.keys(FLAGS)],
  each: ["url", ...Object.entries(FLAGS).flatMap(([flag, row]) => (fitsChild(row) ? flag : []))],
  with: ["url", "header", "request", "data", "input", "delimiter"]
}

/** The `properties` of a JSON Schema for these keys. It needs {@link schemaDefinitions} beside it. */
export const schemaProperties = (keys: ReadonlyArray<string>): Record<string, JsonSchema> =>
  Object.fromEntries(
    keys.map((key) => {
      const flag = FLAGS[key]
      return [key, flag ? { description: flag.help, ...flag.takes.schema } : { type: "string" }]
    })
  )

/** The `$defs` that the properties refer to. */
export const schemaDefinitions = (): Record<string, JsonSchema> => ({
  child: {
    type: ["string", "object"],
    properties: schemaProperties(KEYS.each),
    required: ["url"],
    additionalProperties: false
  }
})
