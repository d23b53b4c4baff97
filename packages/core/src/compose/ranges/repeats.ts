/** The keys by which an item is known when another range brings it again. */
import type { Options } from "../../paging/resource.js"
import { digestOf } from "../../source/digests.js"
import type { Records } from "../../source/source.js"
import { stringifyJson } from "../../text/json.js"
import { keyReader } from "../itemKey.js"
import type { Span } from "./formats.js"

/** Edits move the odd item from one range to another, so a few such signs are needed. */
const LEAST_STRAYS = 3

export class Keys {
  /** For messages. */
  readonly name: string
  /** False if the caller wants the repeats. */
  readonly areWanted: boolean
  readonly #read: ReturnType<typeof keyReader>
  /** The range that each range's first item came in. */
  readonly #firsts = new Map<string, Span>()
  #strays = 0

  constructor(options: Options<never>, paths: ReadonlyArray<string> | undefined) {
    this.areWanted = paths?.length !== 0
    this.name = String(
      (this.areWanted && paths) ||
        (typeof options.dedupe === "function" ? "key" : (options.dedupe ?? "id"))
    )
    this.#read = keyReader(options, this.areWanted ? paths : undefined)
  }

  /** A digest of each item's key. There is none where it is missing, or different items share it. */
  of({ page, raws }: Records): Array<string | undefined> {
    const keys = raws.map((raw, at) => {
      const key = this.#read(raw, page.items[at])
      return key === undefined ? undefined : digestOf(key)
    })
    if (new Set(keys).size === keys.length) return keys
    const texts = raws.map((raw) => stringifyJson(raw))
    const lastText = new Map(keys.map((key, at) => [key, texts[at]]))
    const shared = new Set(keys.filter((key, at) => lastText.get(key) !== texts[at]))
    return keys.map((key) => (shared.has(key) ? undefined : key))
  }

  /** Notes a page, and tells whether items keep coming in ranges that lie apart. */
  showIgnoredBounds(
    keys: ReadonlyArray<string | undefined>,
    span: Span,
    isFirstPage: boolean
  ): boolean {
    const isStray = (key: string | undefined): boolean => {
      const other = key === undefined ? undefined : this.#firsts.get(key)
      return other !== undefined && (other.to < span.from || span.to < other.from)
    }
    if (keys.some(isStray)) this.#strays++
    else if (isFirstPage && keys[0] !== undefined) this.#firsts.set(keys[0], span)
    return this.#strays >= LEAST_STRAYS
  }

  /** Forgets the ranges so far. */
  startOver(): void {
    this.#firsts.clear()
    this.#strays = 0
  }
}
