/** Does an operation return a list, and where are its items? */
import { fields, formatPath, type Keys, lists, normalize } from "pagepace/internal"
import { namesForPath } from "../names.js"
import type { Operation } from "./operations.js"
import { isPaged } from "./query.js"
import { type Shape, shapeOf } from "./shapes.js"
import type { Spec } from "./spec.js"

/** An operation that returns a list. */
export interface Listing extends Operation {
  readonly item: Shape
  /** The path of the items, if the reply has other lists that could be taken for them. */
  readonly items: string | undefined
}

interface Found {
  readonly keys: Keys
  readonly item: Shape
}

/** Objects that an API wraps its list in, as in `_embedded.orders` or `hits.hits`. */
const WRAPPER = /^(data|results?|response|embedded|hits|payload|body|d|query|page)$/

/** Fields of an envelope that are not about paging. */
const FRAME =
  /^(ok|success|status|code|message|msg|object|kind|etag|type|errors?|requestid|version)$/

const PAGING_FIELDS = [
  fields.totalItems,
  fields.count,
  fields.hasMore,
  fields.next,
  fields.cursor,
  fields.vague,
  fields.container,
  fields.size,
  fields.totalPages
]

const isOfEnvelope = (name: string): boolean =>
  [FRAME, ...PAGING_FIELDS].some((pattern) => pattern.test(normalize(name)))

const arraysIn = (spec: Spec, shape: Shape, own: string, above: Keys = []): Array<Found> =>
  [...shape.properties].flatMap(([key, schemas]) => {
    const [name, keys, field] = [normalize(key), [...above, key], shapeOf(spec, schemas)]
    if (lists.never.test(name)) return []
    if (field.type === "array") return [{ keys, item: shapeOf(spec, field.items) }]
    const isWrapper = above.length < 2 && (WRAPPER.test(name) || name === own)
    return isWrapper && !field.properties.has("id") ? arraysIn(spec, field, own, keys) : []
  })

const inEnvelope = (spec: Spec, operation: Operation): Listing | undefined => {
  const { reply, path } = operation
  const own = normalize(namesForPath(path)[0] ?? "")
  const hasPages = isPaged(operation)
  // One thing has an id, or is asked for by one, and may have lists of its own.
  if (!hasPages && (reply.properties.has("id") || /\}\/?$/.test(path))) return undefined
  const arrays = arraysIn(spec, reply, own)
  const nameOf = ({ keys }: Found) => normalize(keys.at(-1) ?? "")
  const likely = arrays.filter((array) => !lists.seldom.test(nameOf(array)))
  const isAlone = ({ keys: [key] }: Found) =>
    likely.length === 1 &&
    (hasPages || [...reply.properties.keys()].every((name) => name === key || isOfEnvelope(name)))
  const found =
    arrays.find((array) => nameOf(array) === own) ??
    likely.find((array) => lists.items.test(nameOf(array))) ??
    likely.find(isAlone)
  const items = arrays.length > 1 ? found && formatPath(found.keys) : undefined
  return found && { ...operation, item: found.item, items }
}

/** `undefined` for an operation that returns anything else. */
export const listingOf = (spec: Spec, operation: Operation): Listing | undefined => {
  const { type, items } = operation.reply
  return type === "array"
    ? { ...operation, item: shapeOf(spec, items), items: undefined }
    : inEnvelope(spec, operation)
}
