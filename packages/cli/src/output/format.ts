import { stringifyJson } from "../../../core/src/text/json.js"

/** One page's items. */
export type Items = ReadonlyArray<unknown>

/** How items become text. */
export interface Format {
  /** The flags that chose it. A job cannot be resumed in another format. */
  readonly name: string
  /** The text for some items, never none, when `before` have been written. */
  readonly encode: (items: Items, before: number) => string
  /** The text after the last of `count` items. */
  readonly closing: (count: number) => string
  /**
   * For a format that must see every item first. `encode` then writes to a spool, and this turns
   * the spool's lines into the output, reading them as often as it likes.
   */
  readonly convert?: (lines: () => Iterable<string>) => Iterable<string>
}

const MARK = "~|~"

/** Printing a page in one call, with a mark between its items, takes about half the time. */
const eachAsJson = (items: Items): ReadonlyArray<string> => {
  const marked: Array<unknown> = []
  for (const item of items) marked.push(item, MARK)
  marked.pop()
  const texts = stringifyJson(marked).slice(1, -1).split(`,"${MARK}",`)
  const someItemHoldsMark = texts.length !== items.length || items.includes(MARK)
  return someItemHoldsMark ? items.map(stringifyJson) : texts
}

const joinAsJson = (items: Items, separator: string) => eachAsJson(items).join(separator)

/** One item a line. */
export const ndjson: Format = {
  name: "--format ndjson",
  encode: (items) => `${joinAsJson(items, "\n")}\n`,
  closing: () => ""
}

/** One array. A job that fails leaves it open, so that no parser takes a part for the whole. */
export const json: Format = {
  name: "--format json",
  encode: (items, before) => (before === 0 ? "[\n" : ",\n") + joinAsJson(items, ",\n"),
  closing: (count) => (count === 0 ? "[]\n" : "\n]\n")
}
