/** The GET operations of a spec, in one form for OpenAPI 2 and 3. */
import { type Shape, shapeOf } from "./shapes.js"
import { asList, asNode, asText, type Node, type Spec } from "./spec.js"

export interface Parameter {
  readonly name: string
  /** `path`, `query`, `header` or `cookie`. */
  readonly place: string
  readonly isRequired: boolean
  readonly description: string
  readonly shape: Shape
  /** For an array: all that it can hold, as the values of the pairs that would carry them. */
  readonly everything?: ReadonlyArray<string>
}

export interface Operation {
  /** With its `{parameters}`. */
  readonly path: string
  readonly parameters: ReadonlyArray<Parameter>
  /** Of the JSON that it answers with. */
  readonly reply: Shape
  readonly isDeprecated: boolean
  /** Its own, or else those that it inherits. */
  readonly servers: ReadonlyArray<unknown>
  readonly security: ReadonlyArray<unknown> | undefined
}

const everythingIn = (spec: Spec, node: Node, { items }: Shape): ReadonlyArray<string> => {
  const values = asList(shapeOf(spec, items).keywords.enum).map(asText)
  const isRepeated = spec.root.swagger ? node.collectionFormat === "multi" : node.explode !== false
  return isRepeated || values.length === 0 ? values : [values.join(",")]
}

/** An object in the query stands for its fields, as `updated[gte]` or as plain names. */
const parametersIn = (spec: Spec, node: Node): ReadonlyArray<Parameter> => {
  const [name, place] = [asText(node.name), asText(node.in)]
  // OpenAPI 2 has the schema's keywords on the parameter itself.
  const shape = shapeOf(spec, [node.schema ?? node])
  const description = `${asText(node.description)} ${asText(shape.keywords.description)}`
  const whole = { name, place, isRequired: node.required === true, description, shape }
  const isDeep = node.style === "deepObject"
  if (shape.type === "array") return [{ ...whole, everything: everythingIn(spec, node, shape) }]
  if (place !== "query" || shape.properties.size === 0 || node.explode === false) return [whole]
  return Array.from(shape.properties, ([field, schemas]) => {
    const own = shapeOf(spec, schemas)
    return {
      name: isDeep ? `${name}[${field}]` : field,
      place,
      isRequired: whole.isRequired && asList(shape.keywords.required).includes(field),
      description: asText(own.keywords.description),
      shape: own
    }
  })
}

/** An operation's parameter replaces the path's of the same name and place. */
const parametersOf = (spec: Spec, holders: ReadonlyArray<Node>): ReadonlyArray<Parameter> => {
  const all = holders
    .flatMap(({ parameters }) => asList(parameters))
    .flatMap((parameter) => parametersIn(spec, spec.resolve(parameter)))
  return [...new Map(all.map((one) => [`${one.place} ${one.name}`, one])).values()]
}

const replyOf = (spec: Spec, operation: Node): Shape => {
  const responses = asNode(operation.responses)
  const status = ["200", "206", "2XX", "2xx", "default"].find((code) => code in responses)
  const response = spec.resolve(responses[status ?? ""])
  const media = Object.entries(asNode(response.content)).filter(([type]) =>
    /json|\*\/\*/i.test(type)
  )
  const [, chosen] = media.find(([type]) => type.startsWith("application/json")) ?? media[0] ?? []
  return shapeOf(spec, [response.schema ?? asNode(chosen).schema])
}

export const operationsOf = (spec: Spec): ReadonlyArray<Operation> =>
  Object.entries(spec.resolve(spec.root.paths)).flatMap(([path, entry]) => {
    if (!path.startsWith("/")) return []
    const item = spec.resolve(entry)
    if (!item.get) return []
    const operation = spec.resolve(item.get)
    const security = operation.security ?? spec.root.security
    return {
      // Some specs tell operations on one path apart by a fragment.
      path: path.replace(/#.*/s, "").replace(/^\/+/, "/"),
      parameters: parametersOf(spec, [item, operation]),
      reply: replyOf(spec, operation),
      isDeprecated: operation.deprecated === true,
      servers:
        [operation, item, spec.root]
          .map(({ servers }) => asList(servers))
          .find(({ length }) => length) ?? [],
      security: security === undefined ? undefined : asList(security)
    }
  })
