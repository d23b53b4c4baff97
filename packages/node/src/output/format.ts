/** Some items, each as its own JSON text. */
export type Texts = ReadonlyArray<string>

/** How items become a file's text. */
export interface Format {
  /** Checkpoints hold it, as a job cannot be resumed in another format. */
  readonly name: string
  /** The text for some items, never none, when `before` have been written. */
  readonly encode: (items: Texts, before: number) => string
  /** The text after the last of `count` items. */
  readonly closing: (count: number) => string
  /**
   * For a format that must see every item first. `encode` then writes to a spool, and this turns
   * the spool's lines into the output, reading them as often as it likes.
   */
  readonly convert?: (lines: () => Iterable<string>) => Iterable<string>
  /** What the user should hear, once every item is written. */
  readonly warning?: () => string | undefined
}

/** One item a line. */
export const ndjson: Format = {
  name: "--format ndjson",
  encode: (items) => `${items.join("\n")}\n`,
  closing: () => ""
}

/** One array. A job that fails leaves it open, so that no parser takes a part for the whole. */
export const json: Format = {
  name: "--format json",
  encode: (items, before) => (before === 0 ? "[\n" : ",\n") + items.join(",\n"),
  closing: (count) => (count === 0 ? "[]\n" : "\n]\n")
}
