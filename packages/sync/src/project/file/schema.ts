/** The JSON Schema of a project file, for editors. The build writes it to `dist/project.schema.json`. */
import { KEYS, schemaDefinitions, schemaProperties, type values } from "pagepace/internal"
import { IGNORED_KEY } from "./levels.js"

type JsonSchema = values.JsonSchema

const withHeaders = (properties: Record<string, JsonSchema>): Record<string, JsonSchema> => ({
  ...properties,
  headers: { ...properties.header, description: "A map from each header's name to its value" }
})

const object = (properties: JsonSchema, required: string): JsonSchema => ({
  type: "object",
  properties,
  required: [required],
  additionalProperties: false
})

const mapOf = (name: string): JsonSchema => ({
  type: "object",
  minProperties: 1,
  additionalProperties: { $ref: `#/$defs/${name}` }
})

export const jsonSchema = (): JsonSchema => {
  const prune = {
    type: ["boolean", "string"],
    description:
      "Delete rows that are gone: in every run, or when the last prune is as old as, say, 7d"
  }
  const keys: Record<string, JsonSchema> = { ...withHeaders(schemaProperties(KEYS.list)), prune }
  const { url: _, ...ofTop } = keys
  const definitions = schemaDefinitions()
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "A pagepace project",
    ...object({ ...ofTop, sources: mapOf("source") }, "sources"),
    patternProperties: { [IGNORED_KEY.source]: true },
    $defs: {
      ...definitions,
      child: { ...definitions.child, properties: withHeaders(schemaProperties(KEYS.each)) },
      source: object({ ...keys, lists: mapOf("list") }, "lists"),
      list: { ...object(keys, "url"), type: ["string", "object"] }
    }
  }
}
