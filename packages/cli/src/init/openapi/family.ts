/** Fills in a path's parameters: from the user, from the spec, or from the items of the list above it. */
import { normalize } from "pagepace/internal"
import { isPlainPath } from "../fields.js"
import { slugOf } from "../names.js"
import type { Listing } from "./listing.js"
import { type Chosen, encode, encodeChosen, presetOf } from "./query.js"

/** A list that others may be children of. */
export interface Parent {
  /** Its path, filled in. */
  readonly path: string
  /** What its children's placeholders call it. */
  readonly word: string
  readonly fields: ReadonlyArray<string>
  readonly key: string | undefined
}

const PARAMETER = /\{([^{}]*)\}/g

/** The same for `/orders/{id}/lines/` and `/orders/{order_id}/lines.json`. */
export const patternOf = (path: string): string =>
  path.replace(PARAMETER, "{}").replace(/(\/|\.json|\.\{\})$/, "")

/** `{order_id}` is an order's `order_id` or `id`, and `{issue_number}` an issue's `number`. */
const fieldFor = (parameter: string, { fields, key }: Parent): string | undefined => {
  const wanted = normalize(parameter)
  const words = slugOf(parameter).split("_")
  const named = (name: string | undefined) => fields.find((field) => normalize(field) === name)
  const field = named(wanted) ?? named(words.at(-1))
  const found = field ?? (/(id|pk|key)$/.test(wanted) && /id$/i.test(key ?? "") ? key : undefined)
  return found !== undefined && isPlainPath(found) && !/[:\\]/.test(found) ? found : undefined
}

/** A path with its values, and the parameters that have none. */
export interface FilledPath<P> {
  readonly path: string
  readonly parent: P | undefined
  readonly missing: ReadonlyArray<string>
}

/** Keeps the characters that give a path its shape. */
const encodeLiteral = (text: string): string => text.replace(/[^\w/?&=.~%+;-]+/gu, encode)

/** `parents` are by the pattern of their path. */
export const fillPath = <P extends Parent>(
  { path, parameters }: Listing,
  parents: ReadonlyMap<string, P>,
  chosen: Chosen
): FilledPath<P> => {
  const parts = path.split(PARAMETER)
  const missing: Array<string> = []
  let [filled, template] = ["", ""]
  let parent: P | undefined
  for (const [at, part] of parts.entries()) {
    const before = template
    template += at % 2 === 0 ? part : `{${part}}`
    if (at % 2 === 0) {
      filled += encodeLiteral(part)
      continue
    }
    const declared = parameters.find(({ name, place }) => place === "path" && name === part)
    const [own, preset] = [chosen.get(part), declared && presetOf(declared)]
    const above =
      own === undefined && before.endsWith("/") ? parents.get(patternOf(before)) : undefined
    const field = above && fieldFor(part, above)
    if (above && field) {
      // The parent's own path has settled all that stands before.
      filled = `${above.path.replace(/(\/|\.json)$/, "")}/{{${above.word}:${field}}}`
      parent = above
      missing.length = 0
    } else if (own !== undefined) filled += encodeChosen(own)
    else if (preset !== undefined) filled += encode(preset)
    else missing.push(part)
  }
  return { path: filled, parent, missing }
}
