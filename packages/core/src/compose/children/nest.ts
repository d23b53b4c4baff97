/** Puts children into their item: into its value, and into its text, which stays as it was sent. */
import * as JsonText from "../../JsonText.js"
import { isObject } from "../../paging/path.js"

/** A value, and the JSON that it came as. */
export interface Sent {
  readonly value: unknown
  readonly text: string
}

/** An item's children, by name. */
export type Nested = ReadonlyArray<readonly [name: string, child: Sent]>

/** The child of an item that has none. */
export const NOTHING: Sent = { value: null, text: "null" }

/** An item that is no object, such as a bare id, moves to this field. */
const VALUE = "value"

/** A list of items, as one value. */
export const listOf = (items: ReadonlyArray<Sent>): Sent => ({
  value: items.map(({ value }) => value),
  text: `[${items.map(({ text }) => text).join(",")}]`
})

/** A copy of the item, of the same class, with its children. */
export const nestValue = (item: unknown, children: Nested): unknown => {
  const own = isObject(item) ? item : { [VALUE]: item }
  const fields = Object.fromEntries(children.map(([name, { value }]) => [name, value]))
  return Object.setPrototypeOf({ ...own, ...fields }, Object.getPrototypeOf(own))
}

const member = ([name, text]: readonly [string, string]): string =>
  `${JSON.stringify(name)}:${text}`

/** The item's text with its children: each at the end, or in place of a field of its name. */
export const nestText = (item: string, children: Nested): string => {
  const own = JsonText.fields(item) ?? new Map([[VALUE, item]])
  for (const [name, { text }] of children) own.set(name, text)
  return `{${Array.from(own, member).join(",")}}`
}

/** The item with its children. */
export const nest = ({ value, text }: Sent, children: Nested): Sent => ({
  value: nestValue(value, children),
  text: nestText(text, children)
})
