/** What a schema describes, once its `$ref`, `allOf`, `oneOf` and `anyOf` are merged into it. */
import { wordsOf } from "../../inspect/changedField.js"
import { asList, asNode, asText, type Node, type Spec } from "./spec.js"

/** A schema's own level. What lies below is merged only when it is asked for, so circles do no harm. */
export interface Shape {
  /** `array`, `object`, `string` and so on, or none if the schema does not say. */
  readonly type: string
  /** Its other keywords, such as `format`, `default` and `maximum`. */
  readonly keywords: Node
  /** All the schemas that it has for its elements, and for each property. */
  readonly items: ReadonlySet<unknown>
  readonly properties: ReadonlyMap<string, ReadonlySet<unknown>>
}

/** A schema that is made of more than this is cut short. */
const MOST_PARTS = 200

/** The shape that some schemas have together. */
export const shapeOf = (spec: Spec, schemas: Iterable<unknown> = []): Shape => {
  const parts = new Set([...schemas].map(asNode))
  const items = new Set<unknown>()
  const properties = new Map<string, Set<unknown>>()
  let keywords: Node = {}
  let type = ""
  for (const part of parts) {
    if (parts.size < MOST_PARTS) {
      if (typeof part.$ref === "string") parts.add(spec.follow(part))
      for (const other of [part.allOf, part.oneOf, part.anyOf].flatMap(asList)) {
        parts.add(asNode(other))
      }
    }
    keywords = { ...part, ...keywords }
    type ||= asText([part.type].flat().find((name) => name !== "null"))
    if (part.items) items.add(part.items)
    for (const [name, schema] of Object.entries(asNode(part.properties))) {
      properties.set(name, (properties.get(name) ?? new Set()).add(schema))
    }
  }
  type ||= (items.size > 0 && "array") || (properties.size > 0 && "object") || ""
  return { type, keywords, items, properties }
}

const TIME = "2020-01-01T00:00:00Z"

/** Many specs give a time no format. */
const NAMED_LIKE_TIME = /\b(at|on|date|time|timestamp|gmt|utc|updated|modified)$/

/** The finders of keys and times look one object deep. */
const DEPTH = 2

/** A made-up item of a shape, so that the rules for real items can find its key and time of change. */
export const exampleOf = (spec: Spec, shape: Shape, name = "", depth = 0): unknown => {
  const { type, keywords, properties } = shape
  if (type === "object" && depth < DEPTH) {
    return Object.fromEntries(
      Array.from(properties, ([name, schemas]) => [
        name,
        exampleOf(spec, shapeOf(spec, schemas), name, depth + 1)
      ])
    )
  }
  if (!["string", "integer", "number", ""].includes(type)) return null
  const isTime = /date|time/i.test(asText(keywords.format)) || NAMED_LIKE_TIME.test(wordsOf(name))
  return isTime ? TIME : "text"
}
