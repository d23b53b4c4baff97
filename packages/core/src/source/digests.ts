/** The items that a job has had, by the digests of their keys, in 23 bytes each at most. */
import { STAMP } from "../paging/audit/prints.js"
import { Seen } from "../paging/audit/seen.js"
import { hash } from "../paging/hash.js"
import { stringifyJson } from "../text/json.js"

/** Checkpoints hold these. */
export const digestOf = (key: unknown): string => hash(stringifyJson(key))

/** The audit's table keeps its stamp in the low bits of a content. The count goes above them. */
const ONCE = STAMP + 1

const print = new Int32Array(3)

/** Counts how often it holds each digest. */
export class Digests {
  readonly #table = new Seen()
  #size = 0

  constructor(digests: Iterable<string> = []) {
    for (const digest of digests) this.add(digest)
  }

  get isEmpty(): boolean {
    return this.#size === 0
  }

  /** Tells whether the digest is new. */
  add(digest: string): boolean {
    return this.#change(digest, 1) === 0
  }

  /** Takes one of the digest out, and tells whether there was one. */
  remove(digest: string): boolean {
    return this.#size > 0 && this.#change(digest, -1) > 0
  }

  /** Gives the count from before the change. */
  #change(digest: string, by: 1 | -1): number {
    const dash = digest.indexOf("-")
    const high = Number.parseInt(digest.slice(dash + 1), 36) | 0
    const low = Number.parseInt(digest.slice(0, dash), 36) | 0
    const count = Math.floor(this.#table.get(high, low) / ONCE)
    if (count + by < 0) return 0
    print.set([high, low, (count + by) * ONCE + 1])
    this.#table.add(print)
    this.#size += by
    return count
  }
}
